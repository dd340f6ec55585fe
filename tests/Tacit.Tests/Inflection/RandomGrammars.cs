using CsCheck;

namespace Tacit.Tests.Inflection;

/// <summary>Small .dm grammars that use every kind of item, context and rule, with homophones and overlapping nodes.</summary>
internal static class RandomGrammars
{
    private static readonly Gen<string> Bundle = Gen.OneOf("[+a]", "[-a]", "[+b]", "[+c]", "[+a +b]", "[-b +c]", "[k:x]", "[k:y +c]");

    private static readonly Gen<string> Context = Gen.OneOf(
        Gen.Const(""), Gen.Const(""), Gen.Const(""),
        Gen.Select(Gen.OneOf("/ {0} _", "/ original {0} _", "/ {0} ... _", "/ original {0} ... _", "/ _ {0}", "/ _ ... {0}", "/ -i ... _ {0}", "/ {0} _ ... {0}", "/ {{pi -i}} _"), Bundle,
            (shape, bundle) => string.Format(null, shape, bundle)));

    private static readonly Gen<string> Item = Gen.Select(Gen.OneOf("∅", "∅", "-a", "-i", "-ia", "-p", "a-", "pa-", "ti"), Bundle, Gen.Bool, Context,
        (sound, target, partly, context) => $"{sound} <-> {target} {(partly ? $"deletes {target.Split(' ')[0].TrimEnd(']')}]" : "")} {context}");

    private static readonly Gen<string> Rule = Gen.OneOf(
        "rule i -> a / a !V* _", "rule V -> ∅ / _ + V", "rule ∅ -> t / V _ V", "rule optional p -> t / _ i", "rule a -> i / _ # when [+b]",
        "readjust i -> a when [+c] [k:x]", "rule ia -> i", "rule ∅ -> a / p _ #", "readjust a -> ∅ / _ # when [+strong]", "rule optional ∅ -> i / _ + p");

    public static Gen<string> Any { get; } = Gen.Select(
        Gen.OneOf("S A B", "S A? B", "S (A | B) C?", "S A? A? C", "A S B", "S A@1 C A@1", "S C B A"), Item.Array[3, 8], Gen.OneOf(Gen.Const(Array.Empty<string>()), Rule.Array[1, 3]), Gen.Int[0, 9],
        (word, items, rules, option) => $"""
            letters V = a i
            node S = {(word[0] == 'S' && option % 2 == 0 ? "stem" : "[+root] | [+root +strong]")}
            node A = [±a ±b]
            node B = [+a +b] | [k:x] | [k:y] & ([+c] | [])
            node C = [-b +c] | [+c] | [k:x +a]
            word = {word}
            stem pi ta : [+n]
            stem pa : [+n +strong]
            {(option == 1 ? "consume all" : option == 2 ? "contexts original" : "")}
            pi <-> [+root]
            {string.Join('\n', items)}
            -i <-> [-a]
            {string.Join('\n', rules)}
            """.Replace("stem pi ta : [+n]\nstem pa : [+n +strong]", word[0] == 'S' && option % 2 == 0 ? "stem pi ta : [+n]\nstem pa : [+n +strong]\nnode Unused = [+root]" : ""));
}
