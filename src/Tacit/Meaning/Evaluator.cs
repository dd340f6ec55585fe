using System.Text;
using Tacit.Text;

namespace Tacit.Meaning;

/// <summary>Reduces meanings lazily, by evaluation rather than substitution, within a step limit; and prints them as s-expressions.</summary>
internal sealed class Evaluator
{
    private const int MostSteps = 200_000, Deepest = 20_000;
    private readonly List<string> printing = [];
    private SourceSpan? latest;
    private int steps, depth;

    public int Steps => steps;

    /// <param name="term">A closed term.</param>
    /// <param name="word">What <c>self</c> names; null for a silent entry.</param>
    /// <param name="origin">Kept with the frame of <c>self</c>.</param>
    public Thunk Delay(Term term, string? word = null, object? origin = null) => new(() => Evaluate(term, new(null, null, new Value.Frame(word, [], origin))));

    public Thunk Apply(Thunk function, Thunk argument) => new(() =>
    {
        using var level = Descend();
        return Apply(function.Value, argument);
    });

    public string Print(Thunk meaning)
    {
        var text = new StringBuilder();
        Print(meaning.Value, text);
        return text.ToString();
    }

    /// <summary>A value, looking through filled holes.</summary>
    public static Value Resolve(Value value)
    {
        for (int hops = 0; value is Value.Hole { Filler: { } filler } && hops < Deepest; hops++) value = filler.Value;
        return value;
    }

    private Value Evaluate(Term term, Scope scope)
    {
        using var level = Descend();
        switch (term)
        {
            case Term.Variable variable:
                return scope[variable.Depth].Value;
            case Term.Lambda lambda:
                return Close(lambda, scope);
            case Term.Application application:
                var function = Evaluate(application.Function, scope);
                latest = application.Span;
                return Apply(function, Later(application.Argument, scope));
            case Term.Frame frame:
                var parts = new (string?, Thunk)[frame.Parts.Length];
                for (int i = 0; i < parts.Length; i++) parts[i] = (frame.Parts[i].Key, Later(frame.Parts[i].Value, scope));
                return new Value.Frame(frame.Head, parts);
            case Term.With with:
                var (extended, addition) = (Resolve(Evaluate(with.Base, scope)), Later(with.Addition, scope));
                return extended is Value.Frame own && addition.Value is Value.Frame more ? own with { Parts = [.. own.Parts, .. more.Parts] } : new Value.Stuck(extended, addition, IsWith: true);
            case Term.Fill fill:
                var body = Evaluate(fill.Body, scope);
                FillHoles(body, fill.Name, Later(fill.Value, scope));
                return body;
            default:
                return term is Term.Hole hole ? new Value.Hole(hole.Name) : term is Term.Symbol symbol ? new Value.Symbol(symbol.Name) : scope.Self;
        }
    }

    private Value.Function Close(Term.Lambda lambda, Scope scope) => new(lambda.Name, argument => Evaluate(lambda.Body, new(argument, scope, scope.Self)));

    private Thunk Later(Term term, Scope scope) => term is Term.Variable variable ? scope[variable.Depth] : new(() => Evaluate(term, scope));

    // A frame takes an argument as a further part, so a word with no meaning of its own still records what it was merged with.
    private static Value Apply(Value function, Thunk argument) => Resolve(function) switch
    {
        Value.Function lambda => lambda.Body(argument),
        Value.Frame frame => frame with { Parts = [.. frame.Parts, (null, argument)] },
        var other => new Value.Stuck(other, argument, IsWith: false),
    };

    private void FillHoles(Value value, string name, Thunk filler)
    {
        using var level = Descend();
        if (value is Value.Hole { Filler: null } hole && hole.Name == name) hole.Filler = filler;
        else if (value is Value.Hole { Filler: { } inner } && inner != filler) FillHoles(inner.Value, name, filler);
        foreach (var part in value is Value.Stuck stuck ? [stuck.Base, stuck.Operand.Value] : (Value[])[]) FillHoles(part, name, filler);
        foreach (var (_, part) in (value as Value.Frame)?.Parts ?? []) FillHoles(part.Value, name, filler);
    }

    private void Print(Value value, StringBuilder text)
    {
        using var level = Descend();
        switch (value = Resolve(value))
        {
            case Value.Function function:
                string name = function.Name;
                for (int n = 2; printing.Contains(name); n++) name = function.Name + n;
                printing.Add(name);
                Print(function.Body(Thunk.Of(new Value.Symbol(name))), text.Append("(lambda (").Append(name).Append(") "));
                printing.RemoveAt(printing.Count - 1);
                break;
            case Value.Frame frame:
                int start = text.Append('(').Length;
                text.Append(frame.Head);
                foreach (var (key, part) in frame.Parts) Print(part.Value, text.Append(text.Length > start ? " " : "").Append(key is null ? "" : $":{key} "));
                break;
            case Value.Stuck stuck:
                Print(stuck.Base, text.Append(stuck.IsWith ? "(with " : "("));
                Print(stuck.Operand.Value, text.Append(' '));
                break;
            default:
                text.Append(value is Value.Hole hole ? $"({hole.Name})" : ((Value.Symbol)value).Name);
                return;
        }
        text.Append(')');
    }

    private Level Descend()
    {
        Stacks.Check();
        if (++steps > MostSteps || ++depth > Deepest)
            throw new LimitException($"a meaning does not end within {MostSteps} steps and {Deepest} levels{(latest is { } at ? $"; it was last at {at}:{at.Start + 1}, {Typography.Shorten(at.Text)}" : "")}");
        return new(this);
    }

    private readonly ref struct Level(Evaluator evaluator)
    {
        public void Dispose() => evaluator.depth--;
    }

    private sealed record Scope(Thunk? Innermost, Scope? Outer, Value.Frame Self)
    {
        public Thunk this[int outward] => outward == 0 ? Innermost! : Stacks.Check(Outer!)[outward - 1];
    }
}
