namespace Tacit;

/// <summary>The ways to write a result.</summary>
public enum Format
{
    /// <summary>For people: the verdict, the reasons, and trees drawn with line characters.</summary>
    Text,

    /// <summary>The whole record, on one line.</summary>
    Json,

    /// <summary>One row of tab-separated fields.</summary>
    Tsv,

    /// <summary>The word, a tab, and the best guess at its morphemes, as in the SIGMORPHON 2022 task.</summary>
    Segments,

    /// <summary>The trees in labelled brackets, on one line.</summary>
    Brackets,

    /// <summary>An SVG document with a picture of each tree.</summary>
    Svg,

    /// <summary>A LaTeX fragment: a gb4e example with its gloss and its forest trees.</summary>
    Latex,
}
