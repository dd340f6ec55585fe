using System.Runtime.ExceptionServices;
using Tacit.Text;

namespace Tacit.Checking;

/// <summary>The outcomes of one data set, and those under an older grammar if there is one.</summary>
internal sealed record Section(DataSet Data, Outcome[] Outcomes, Outcome[]? Before)
{
    /// <summary>What a report lists: all that did not simply pass, or else all that the change turned.</summary>
    public IEnumerable<(Outcome Now, Outcome? Before)> Findings => Outcomes.Select((now, i) => (Now: now, Before: Before?[i]))
        .Where(item => item.Before is { } old ? old.Fails != item.Now.Fails || old.Derived != item.Now.Derived : item.Now.Status != Status.Passed);
}

/// <summary>A grammar held against data.</summary>
internal sealed record Report(List<Section> Sections, List<UnusedEntry>? Unused)
{
    public List<string>? Extra { get; init; }

    /// <summary>No item fails; or, against an older grammar, none fails that passed before.</summary>
    public bool Ok => !Sections.SelectMany(section => section.Findings).Any(item => item.Now.Fails && item.Before?.Fails != true);

    public static Report Of(Grammar grammar, Grammar? old, List<DataSet> data, Options options, int threads, Action? judged = null, CancellationToken cancellation = default)
    {
        var usage = old is null ? new Usage(grammar.Engine) : null;
        Outcome Now(Datum datum)
        {
            var outcome = Outcome.Of(datum, grammar, options, cancellation);
            if (datum.Judgment != Judgment.Bad && usage is not null)
            {
                foreach (var analysis in outcome.Result!.Analyses) usage.Add(analysis);
                if (datum.Segments is not null && outcome.Result.Nearest is { } nearest) usage.Add(nearest);
            }
            return outcome.Status == Status.Passed ? outcome with { Result = null, Witness = null } : outcome;
        }
        Outcome Before(Datum datum) => Outcome.Of(datum, old, options, cancellation) with { Result = null, Witness = null };
        var sections = data.ConvertAll(set => new Section(set, Each(set.Items, threads, Now, judged), old is null ? null : Each(set.Items, threads, Before, judged)));
        return new(sections, usage?.Unused());
    }

    private static Outcome[] Each(List<Datum> items, int threads, Func<Datum, Outcome> judge, Action? judged)
    {
        var outcomes = new Outcome[items.Count];
        ExceptionDispatchInfo? failure = null;
        int taken = -1;
        void Work()
        {
            try
            {
                for (int i; failure is null && (i = Interlocked.Increment(ref taken)) < outcomes.Length; judged?.Invoke()) outcomes[i] = judge(items[i]);
            }
            catch (Exception e)
            {
                failure ??= ExceptionDispatchInfo.Capture(e);
            }
        }
        var workers = Enumerable.Range(0, Stacks.Threads(threads)).Select(_ => Stacks.Start(Work)).ToList();
        workers.ForEach(worker => worker.Join());
        failure?.Throw();
        return outcomes;
    }
}
