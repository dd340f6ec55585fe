using CsCheck;

namespace Tacit.Tests.Minimalist;

/// <summary>A random Minimalist grammar, and a generator for it that builds every expression outright, with no spans and no packing.</summary>
internal sealed class NaiveGrammar((string Word, string[] Features)[] entries, int movers, bool islands, string? adjunction)
{
    private const int MostExpressions = 2500;
    private int places;

    private static readonly Gen<(string, string[])> Overt = Gen.Select(
        Gen.OneOf("a", "b"), Gen.OneOf("", "", "=x", "=y", ">x", "<x", ">y", "x==>", "<==y", "=x?"), Gen.OneOf("", "", "", "=x", "+f", "++f", "++g", "=y +f", "+f ++g"),
        Gen.OneOf("x", "x", "y", "c"), Gen.OneOf("", "", "-f", "-g", "-f -g", "-f -f"),
        (word, first, more, category, licensees) => (word, $"{first} {(first == "" ? "" : more)} {category} {(category == "c" ? "" : licensees)}".Split(' ', StringSplitOptions.RemoveEmptyEntries)));

    // Silent entries only lead up to c, so every string has finitely many derivations.
    private static readonly Gen<(string, string[])> Silent = Gen.OneOf("=x c", ">y c", "=y ++f c", "=x +f c", "<y +f ++g c", "=y ++g ++f c", "=x ++f +f c", ">x y -g", "=x =x +f y", "x==> ++f c")
        .Select(features => ("", features.Split(' ')));

    public static Gen<NaiveGrammar> Any { get; } = Gen.Select(Overt.Array[2, 5], Silent.Array[2, 4], Gen.Int[1, 2], Gen.Int[0, 3], Gen.OneOf(null, null, "x >> y", "y << x"),
        (overt, silent, movers, islands, adjunction) =>
            new NaiveGrammar([.. overt.Concat(silent).Concat([("a", ["x", "-f"]), ("b", ["x"]), ("b", ["=x", "y"]), ("", ["=y", "c"])]).DistinctBy(e => e.Item1 + string.Join(' ', e.Item2))], movers, islands == 0, adjunction));

    public override string ToString() => $"plus covert\nmovers {movers}\n{(islands ? "islands specifiers" : "")}\n{(adjunction is null ? "" : "adjoin " + adjunction)}\n"
        + string.Concat(entries.Select(entry => $"{(entry.Word == "" ? "ε" : entry.Word)} :: {string.Join(' ', entry.Features)}\n"));

    /// <summary>A string for each derivation of up to so many words; null if there are too many expressions to list.</summary>
    public List<string>? Sentences(int longest)
    {
        List<Expression> all = [.. entries.Select(entry => new Expression("", entry.Word, "", entry.Features, [], entry.Word.Length, IsLexical: true))];
        for (int i = 0; i < all.Count; i++)
        {
            var made = Alone(all[i]).Concat(all.Take(i + 1).Where(other => other.Length + all[i].Length <= longest)
                .SelectMany(other => ReferenceEquals(other, all[i]) ? Together(other, other) : Together(all[i], other).Concat(Together(other, all[i]))));
            all.AddRange([.. made.Where(e => e.Movers.CountBy(mover => mover.Features[0]).All(count => count.Value <= movers))]);
            if (all.Count > MostExpressions) return null;
        }
        return [.. all.Where(e => e is { Features: ["c"], Movers: [] }).Select(e => string.Join(' ', e.Whole.ToCharArray()))];
    }

    private static IEnumerable<Expression> Alone(Expression e)
    {
        string first = e.Features[0];
        if (first.EndsWith('?')) yield return e with { Features = e.Features[1..], IsLexical = false };
        if (first[0] != '+' || e.Movers.Find(m => m.Features[0] == "-" + first.TrimStart('+')) is not { } mover) yield break;

        // A waiting phrase's words are kept apart, and a mark stands where it is now.
        var moved = e with { Features = e.Features[1..], Movers = e.Movers.FindAll(other => other != mover) };
        if (first.StartsWith("++", StringComparison.Ordinal)) moved = moved.Replace(mover.Mark, "") with { Specifier = mover.Mark + moved.Specifier.Replace(mover.Mark, "") };
        yield return mover.Features.Length == 1 ? moved.Replace(mover.Mark, mover.Words) : moved with { Movers = [mover with { Features = mover.Features[1..] }, .. moved.Movers] };
    }

    private IEnumerable<Expression> Together(Expression host, Expression phrase)
    {
        string first = host.Features[0].TrimEnd('?'), category = phrase.Features[0];
        if (category.Length > 1) yield break;

        // The same expression may be used twice, so its marks are made anew.
        foreach (var inner in phrase.Movers)
        {
            string fresh = NewMark();
            phrase = (phrase with { Movers = phrase.Movers.ConvertAll(m => m.Mark == inner.Mark ? m with { Mark = fresh } : m) }).Replace(inner.Mark, fresh);
        }
        Expression Put(string head, string words, bool onLeft, string[] features)
        {
            var waiting = phrase.Features.Length > 1 ? new Mover(NewMark(), words, phrase.Features[1..]) : null;
            words = waiting?.Mark ?? words;
            return new(onLeft ? words + host.Specifier : host.Specifier, head, onLeft ? host.Complement : host.Complement + words, features,
                [.. waiting is null ? [] : new[] { waiting }, .. phrase.Movers, .. host.Movers], host.Length + phrase.Length, IsLexical: false);
        }
        var (rest, remnant) = (host.Features[1..], phrase.Specifier + phrase.Complement);
        if (first == "=" + category && (host.IsLexical || !islands || phrase.Movers.Count == 0)) yield return Put(host.Head, phrase.Whole, !host.IsLexical, rest);
        if (first == ">" + category) yield return Put(phrase.Head + host.Head, remnant, false, rest);
        if (first == "<" + category) yield return Put(host.Head + phrase.Head, remnant, false, rest);
        if (first == category + "==>") yield return Put("", phrase.Specifier + phrase.Head + host.Head + phrase.Complement, false, rest);
        if (first == "<==" + category) yield return Put("", phrase.Specifier + host.Head + phrase.Head + phrase.Complement, false, rest);
        if (adjunction == $"{category} >> {first}" || adjunction == $"{first} << {category}") yield return Put(host.Head, phrase.Whole, adjunction.Contains('>'), host.Features);
    }

    private string NewMark() => $"<{places++}>";

    private sealed record Mover(string Mark, string Words, string[] Features);

    private sealed record Expression(string Specifier, string Head, string Complement, string[] Features, List<Mover> Movers, int Length, bool IsLexical)
    {
        public string Whole => Specifier + Head + Complement;

        public Expression Replace(string mark, string words) => this with
        {
            Specifier = Specifier.Replace(mark, words),
            Complement = Complement.Replace(mark, words),
            Movers = Movers.ConvertAll(mover => mover with { Words = mover.Words.Replace(mark, words) }),
        };
    }
}
