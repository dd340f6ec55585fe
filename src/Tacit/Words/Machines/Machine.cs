using System.Collections.Immutable;
using System.Numerics;
using Tacit.Text;
using Tacit.Words.Notation;
using Tacit.Words.Theory;

namespace Tacit.Words.Machines;

/// <summary>An analysis, with the actions that the machine had taken when it accepted.</summary>
internal sealed record Run(Phrase Word, int Actions, IReadOnlyList<string>? Trace);

/// <summary>
/// The shift-reduce machine on one cut of a word. Every model forks where the word is truly ambiguous: at a morpheme with
/// several entries, and at the scope of a prefix. A resolving model forks nowhere else, and counts the actions on each path.
/// The others also fork at each conflict in the table, shift first, and count their dead ends too.
/// </summary>
/// <param name="table">The model's table.</param>
/// <param name="model">The way to run it.</param>
/// <param name="reductions">What the rules build.</param>
/// <param name="input">Each morpheme's possible terminals.</param>
/// <param name="tracing">Record each action.</param>
internal sealed class Machine(LrTable table, Model model, Reductions reductions, Item[][] input, bool tracing)
{
    private const int StepCost = 10;
    private static readonly Item?[] EndOfWord = [null];
    private readonly XBarGrammar grammar = table.Grammar;
    private readonly Stack<(Configuration At, Rule? Reduce)> agenda = [];
    private ImmutableStack<string> everyStep = [];
    private int everyAction;

    /// <summary>The actions taken so far, on all paths.</summary>
    public int Actions => everyAction;

    public IEnumerable<Run> Runs(WorkBudget budget)
    {
        LookAhead(new(new(table.Start, -1, null, null), null, 0, []), null);
        while (agenda.TryPop(out var choice))
        {
            budget.Spend(StepCost);
            var (at, rule) = choice;
            if (rule is null) Shift(at);
            else if (rule.Kind != RuleKind.Start) Reduce(at, rule);
            else if (at.Top.Value is Phrase phrase)
            {
                Configuration? accepted = null;
                foreach (var word in reductions.Accept(phrase))
                {
                    accepted ??= Act(at, () => "accept", at.Top);
                    var steps = model.Resolves ? accepted.Steps : everyStep;
                    if (tracing) steps = steps.Pop(out string last).PushRepairs(model.Covert == Covert.SecondStage ? null : phrase, word).Push(last);
                    yield return new(word, model.Resolves ? accepted.Actions : everyAction, tracing ? [.. steps.Reverse()] : null);
                }
            }
        }
    }

    private void Shift(Configuration at)
    {
        var item = at.Next!;
        int terminal = Terminal(item);
        LookAhead(Act(at, () => $"shift {item.Text}{(item.Entry.Name is { } head ? $" ({head})" : "")}", new(at.Top.State.Row.Next[terminal]!, terminal, item, at.Top)), item);
    }

    private void LookAhead(Configuration at, Item? shifted)
    {
        int morpheme = shifted?.Morpheme + 1 ?? 0;
        Item?[] choices = shifted?.Following is { } following ? [following] : morpheme < input.Length ? input[morpheme] : EndOfWord;
        for (int i = choices.Length - 1; i >= 0; i--) Schedule(at with { Next = choices[i] });
    }

    private void Reduce(Configuration at, Rule rule)
    {
        if (rule.Right.Length == 0)
        {
            Schedule(Act(at, () => $"reduce {grammar.Show(rule, rule.Left)}", new(at.Top.State.Row.Next[rule.Left]!, rule.Left, null, at.Top)));
            return;
        }
        var (left, under) = (at.Top.Below!, at.Top.Below!.Below!);
        foreach (var phrase in reductions.Build(rule, left.Value, at.Top.Value, model.LeftSpecifiers).Reverse())
        {
            // A repair, or a suffix that keeps its base's category, can make another category than the rule names.
            int symbol = rule.Kind == RuleKind.Bar ? grammar.Bars[phrase.Category] : rule.Kind == RuleKind.AdjoinToPhrase ? grammar.Phrases[phrase.Category] : rule.Left;
            var before = at;
            if (tracing && rule.Kind is RuleKind.Bar or RuleKind.AdjoinToPhrase && (rule.Kind == RuleKind.Bar ? left : at.Top).Value is Phrase bare)
                (before, everyStep) = (at with { Steps = at.Steps.PushRepairs(bare, phrase.Base!) }, everyStep.PushRepairs(bare, phrase.Base!));
            Schedule(Act(before, () => $"reduce {grammar.Show(rule, symbol)}", new(under.State.Row.Next[symbol]!, symbol, phrase, under)));
        }
    }

    private void Schedule(Configuration at)
    {
        int terminal = Terminal(at.Next);
        var row = at.Top.State.Row;
        var rules = row.Reductions[terminal];
        for (int i = rules.Length - 1; i >= 0; i--)
        {
            if (model.Resolves ? Resolution.Reduces(rules[i], Top(at), at.Next) : rules[i].Kind != RuleKind.Empty || HasRoomForEmpty(at)) agenda.Push((at, rules[i]));
        }
        if (row.Next[terminal] is not null && (!model.Resolves || Resolution.Shifts(Top(at), at.Next!))) agenda.Push((at, null));
    }

    private StackTop Top(Configuration at) => at.Top switch
    {
        { Symbol: var symbol, Below.Symbol: var below } when symbol == grammar.Empty => grammar.Bars.Contains(below) ? StackTop.Specifier : StackTop.Complement,
        { Symbol: var symbol } when grammar.Bars.Contains(symbol) => StackTop.Bar,
        { Symbol: var symbol } when symbol == grammar.Prefix && InsideHead(at.Top) => StackTop.InternalPrefix,
        _ => StackTop.Other,
    };

    private bool InsideHead(Cell cell)
    {
        while (cell.Symbol == grammar.Prefix) cell = cell.Below!;
        return cell.Symbol == grammar.Empty;
    }

    // With left specifiers the table predicts empty positions without end (note 12 of the selection paper).
    private bool HasRoomForEmpty(Configuration at)
    {
        int room = 1 + input.Skip(at.Next?.Morpheme ?? input.Length).Sum(uses => uses.Max(item => Math.Max(1, item.Listed.Heads.Length)));
        for (var cell = at.Top; cell.Symbol == grammar.Empty; cell = cell.Below!) room--;
        return room > 0;
    }

    private Configuration Act(Configuration at, Func<string> describe, Cell top)
    {
        everyAction++;
        if (!tracing) return at with { Top = top, Actions = at.Actions + 1 };
        var symbols = new Stack<string>();
        for (var cell = top; cell.Below is not null; cell = cell.Below) symbols.Push(grammar.Names[cell.Symbol]);
        string step = $"{(model.Resolves ? at.Actions + 1 : everyAction),3}  {Typography.Pad(describe(), 26)} {string.Join(' ', symbols)}";
        everyStep = everyStep.Push(step);
        return at with { Top = top, Actions = at.Actions + 1, Steps = at.Steps.Push(step) };
    }

    private int Terminal(Item? item) => item switch
    {
        null => grammar.End,
        { Entry.IsPrefix: true } => grammar.Prefix,
        { Entry.Category: Entry.SameCategory } => BitOperations.TrailingZeroCount(item.Entry.SelectedCategories),
        _ => item.Entry.Category,
    };

    private sealed record Cell(LrTable.State State, int Symbol, object? Value, Cell? Below);

    private sealed record Configuration(Cell Top, Item? Next, int Actions, ImmutableStack<string> Steps);
}

file static class Steps
{
    /// <summary>Notes the silent heads that <paramref name="after"/> has and <paramref name="before"/> lacks.</summary>
    public static ImmutableStack<string> PushRepairs(this ImmutableStack<string> steps, Phrase? before, Phrase after) =>
        after.Parts().Except(before?.Parts() ?? [], ReferenceEqualityComparer.Instance).Cast<Phrase>()
            .Where(part => !ReferenceEquals(part, part.Overt) && (before is null || !Repair.SameSilence(before, after)))
            .Aggregate(steps, (all, part) => all.Push($"     repair: insert a silent {part.Item.Entry.Name ?? (part.Item.Entry.IsPrefix ? "prefix" : "suffix")}"));
}
