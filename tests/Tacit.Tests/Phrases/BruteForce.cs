using CsCheck;

namespace Tacit.Tests.Phrases;

/// <summary>A random sponsored grammar, and a parser for it that builds every tree.</summary>
internal sealed class BruteForce((string Left, string[] Right)[] rules, (string Left, string Word, string Sponsored)[] entries, bool usesAll)
{
    // Unary rules only go down this list, so that no cycle is free.
    private const string Categories = "SAEF";

    private static readonly Gen<string> Category = Gen.OneOf("S", "S", "A", "A", "E", "F");

    public static Gen<BruteForce> Any { get; } = Gen.Select(
        Gen.Select(Gen.OneOf("S", "S", "A"), Category.Array[1, 3], (left, right) => (left, right)).Where(rule => rule.right.Length > 1 || Categories.IndexOf(rule.right[0][0]) > Categories.IndexOf(rule.left[0])).Array[2, 6],
        Gen.Select(Category, Gen.OneOf("a", "b"), Gen.OneOf("", "E", "E", "F", "EF", "EE"), (left, word, sponsored) => (left, word, sponsored)).Array[2, 5], Gen.Int[0, 3],
        (rules, entries, all) => new BruteForce(rules, [("S", "a", "E"), ("A", "b", "F"), .. entries], all == 0));

    public override string ToString() => $"% start S\n{(usesAll ? "% sponsors all" : "")}\nE ->\nF ->\n"
        + string.Concat(rules.Select(rule => $"{rule.Left} -> {string.Join(' ', rule.Right)}\n"))
        + string.Concat(entries.Select(entry => $"{entry.Left} -> '{entry.Word}' {{{string.Join(", ", entry.Sponsored.ToCharArray())}}}\n"));

    public HashSet<string> Trees(string[] words)
    {
        var known = new Dictionary<(string, int, int, int), List<(string, int, int)>>();
        List<(string Tree, int E, int F)> Phrases(string category, int start, int end, int empties)
        {
            if (known.TryGetValue((category, start, end, empties), out var trees)) return trees;
            var found = new List<(string, int, int)>();
            if (start == end && empties == 1 && category is "E" or "F") found.Add(($"[{category} ∅]", category == "E" ? -1 : 0, category == "F" ? -1 : 0));
            if (end == start + 1 && empties == 0)
                found.AddRange(entries.Where(e => e.Left == category && e.Word == words[start]).Select(e => ($"[{category} {e.Word}]", e.Sponsored.Count('E'), e.Sponsored.Count('F'))));
            foreach (var rule in rules.Where(rule => rule.Left == category && end - start + empties > 0))
                found.AddRange(Daughters(rule.Right, start, end, empties).Select(d => d with { Tree = $"[{category} {d.Tree}]" }));
            return known[(category, start, end, empties)] = [.. found.Distinct()];
        }

        // Each daughter takes at least one word or empty node.
        IEnumerable<(string Tree, int E, int F)> Daughters(string[] right, int start, int end, int empties) => right.Length == 1 ? Phrases(right[0], start, end, empties) :
            from middle in Enumerable.Range(start, end - start + 1)
            from taken in Enumerable.Range(0, empties + 1)
            where middle - start + taken > 0 && end - middle + empties - taken > 0
            from first in Phrases(right[0], start, middle, taken)
            from rest in Daughters(right[1..], middle, end, empties - taken)
            select ($"{first.Tree} {rest.Tree}", first.E + rest.E, first.F + rest.F);

        int most = words.Sum(word => entries.Where(entry => entry.Word == word).Max(entry => entry.Sponsored.Length));
        return [.. Enumerable.Range(0, most + 1).SelectMany(empties => Phrases("S", 0, words.Length, empties))
            .Where(tree => usesAll ? tree is (_, 0, 0) : tree is (_, >= 0, >= 0)).Select(tree => tree.Tree)];
    }
}
