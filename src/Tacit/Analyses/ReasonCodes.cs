namespace Tacit.Analyses;

/// <summary>The values of <see cref="Reason.Code"/>.</summary>
internal static class ReasonCodes
{
    public const string Empty = "empty";
    public const string NotAWord = "not-a-word";
    public const string UnknownRoot = "unknown-root";
    public const string Spelling = "spelling";
    public const string Category = "category";
    public const string Selection = "selection";
    public const string Linking = "linking";
    public const string UniqueFeature = "unique-feature";
    public const string PrefixOrder = "prefix-order";
    public const string AdjunctIdentification = "adjunct-identification";
    public const string Parameter = "parameter";
    public const string Incomplete = "incomplete";
    public const string Input = "input";
    public const string UnknownFeature = "unknown-feature";
    public const string UnknownTag = "unknown-tag";
    public const string UnknownStem = "unknown-stem";
    public const string Ineffable = "ineffable";
    public const string Leftover = "leftover";
    public const string Blocked = "blocked";
    public const string Context = "context";
    public const string MissingAffix = "missing-affix";
    public const string Order = "order";
    public const string UnknownWord = "unknown-word";
    public const string FeatureClash = "feature-clash";
    public const string MissingSponsor = "missing-sponsor";
    public const string UnusedSponsor = "unused-sponsor";
    public const string Pieces = "pieces";
    public const string Agreement = "agreement";
    public const string Frame = "frame";
    public const string ShortestMove = "shortest-move";
    public const string Island = "island";
    public const string MissingArgument = "missing-argument";
    public const string UncheckedFeature = "unchecked-feature";

    /// <summary>The grammar lacks some part of the input, and so has not judged it.</summary>
    public static bool IsUnknown(string code) => code is UnknownWord or UnknownRoot or UnknownStem or UnknownFeature or UnknownTag;
}
