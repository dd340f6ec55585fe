namespace Tacit.Words.Machines;

/// <summary>When a machine deals with silent heads.</summary>
internal enum Covert
{
    /// <summary>A routine inserts them when a reduction would fail.</summary>
    Repair,

    /// <summary>They are empty rules of the grammar, predicted like any other.</summary>
    InGrammar,

    /// <summary>A second pass adds them to the finished overt structure.</summary>
    SecondStage,
}

/// <summary>One of the papers' machines.</summary>
/// <param name="Name">What <c>--model</c> calls it.</param>
/// <param name="Resolves">It settles conflicts by rules (23) and (25) of the parsing paper, where the others backtrack.</param>
/// <param name="LeftSpecifiers">Specifiers precede their heads.</param>
/// <param name="Covert">When it deals with silent heads.</param>
internal sealed record Model(string Name, bool Resolves, bool LeftSpecifiers, Covert Covert)
{
    public static readonly Model Deterministic = new("deterministic", Resolves: true, LeftSpecifiers: false, Covert.Repair);

    public static readonly IReadOnlyList<Model> All =
    [
        Deterministic,
        new("left-specifier", Resolves: false, LeftSpecifiers: true, Covert.Repair),
        new("right-specifier", Resolves: false, LeftSpecifiers: false, Covert.Repair),
        new("single-stage", Resolves: false, LeftSpecifiers: false, Covert.InGrammar),
        new("two-stage", Resolves: false, LeftSpecifiers: false, Covert.SecondStage),
    ];

    public XBarOptions Options => new(LeftSpecifiers, SilentHeads: Covert == Covert.InGrammar);
}
