namespace Tacit.Text;

/// <summary>Counts the steps spent on one input, and is where cancellation is noticed.</summary>
internal sealed class WorkBudget(long limit, CancellationToken cancellation)
{
    private const int StepsBetweenChecks = 4096;
    private long spent;
    private long nextCheck;

    /// <summary>What the error says that the steps were for.</summary>
    public string Task { get; init; } = "the analysis";

    public void Spend(long steps = 1)
    {
        spent += steps;
        if (spent >= nextCheck) Check();
    }

    /// <summary>A budget of its own for a side task, which may run out without harm.</summary>
    public WorkBudget Part(long steps) => new(Math.Min(steps, limit), cancellation);

    private void Check()
    {
        cancellation.ThrowIfCancellationRequested();
        if (spent > limit) throw new LimitException($"{Task} needs more than {limit} steps (--max-work raises the limit)");
        nextCheck = Math.Min(spent + StepsBetweenChecks, limit == long.MaxValue ? limit : limit + 1);
    }
}

/// <summary>Ends the work on one input; the caller turns it into that input's error.</summary>
internal sealed class LimitException(string message) : Exception(message);
