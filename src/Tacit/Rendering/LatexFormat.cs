using System.Text;

namespace Tacit.Rendering;

/// <summary>Results as numbered gb4e examples. They use no macros of their own, so they can be pasted into any paper.</summary>
internal static class LatexFormat
{
    public const string Needs = "% Needs \\usepackage{forest,adjustbox,booktabs,gb4e}\\noautomath\n";

    // The empty box gives a run with no inputs a page.
    public const string Ending = "\\leavevmode\n\\end{document}\n";

    public const string Preamble = """
        % For IPA and for scripts other than Latin, compile with lualatex.
        \documentclass{article}
        \usepackage[margin=2cm]{geometry}
        \usepackage{iftex}
        \ifPDFTeX
          \usepackage[T1]{fontenc}
          \usepackage{lmodern}
        \else
          \usepackage{fontspec}
          \ifLuaTeX % Letters that the main font lacks come from these, where they are installed.
            \def\fallbacks{}
            \IfFontExistsTF{DejaVu Serif}{\edef\fallbacks{\fallbacks "DejaVu Serif:mode=node",}}{}
            \IfFontExistsTF{Noto Serif CJK SC}{\edef\fallbacks{\fallbacks "Noto Serif CJK SC:mode=node",}}{}
            \directlua{luaotfload.add_fallback("others", {\fallbacks})}
            \defaultfontfeatures{RawFeature={fallback=others}}
          \fi
          \IfFontExistsTF{Charis SIL}{\setmainfont{Charis SIL}}{}
        \fi
        \tracinglostchars=3 % A letter that no font has is an error, not a gap.
        \usepackage{forest,adjustbox,booktabs,gb4e}\noautomath
        \pagestyle{empty}
        \begin{document}

        """;

    public static void Append(Result result, IReadOnlyCollection<string> triangles, StringBuilder output)
    {
        string input = Escape(TextFormat.Shown(result));
        output.Append("\\begin{exe}\n");
        if (!result.Ok || result.Analyses.Count == 0)
        {
            string remarks = string.Concat(TextFormat.Remarks(result).Select(remark => $"\\endgraf{{\\footnotesize {Escape((" " + remark).Replace(" '", " ‘")[1..])}\\endgraf}}\n"));
            output.Append("\\ex[").Append(TextFormat.Mark(result)).Append("]{").Append(Example(input, remarks, result.Nearest, triangles)).Append("}\n");
        }
        foreach (var analysis in result.Analyses)
        {
            string gloss = analysis.Morphemes is null ? "" : InterlinearGloss.Of(analysis);
            output.Append("\\ex ").Append(Example(analysis.Text is { } text ? Escape(text) : input, gloss, analysis, triangles)).Append('\n');
        }
        output.Append("\\end{exe}\n\n");
    }

    /// <summary>Shrinks what would run off the page.</summary>
    public static string Fitted(string box) => $"\\begin{{adjustbox}}{{max width=\\linewidth, max totalheight=.85\\textheight}}\n{box}\\end{{adjustbox}}\n";

    /// <summary>Text that TeX prints as it is. Tacit's own symbols become commands, so that pdfLaTeX can set them.</summary>
    public static string Escape(string text) => string.Concat(text.Select((c, i) => c switch
    {
        '#' or '$' or '%' or '&' or '_' or '{' or '}' => $"\\{c}",
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '`' => @"\textasciigrave{}",
        '"' => @"\textquotedbl{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '′' => "$'$",
        '∅' => @"$\emptyset$",
        '√' => @"$\surd$",
        '−' => "$-$",
        '↔' => @"$\leftrightarrow$",

        // Doubled, these would fuse into a dash or a quotation mark.
        '-' or '\'' or ',' when i > 0 && text[i - 1] == c => $"\\kern0pt{c}",
        _ => char.IsControl(c) || char.IsWhiteSpace(c) ? " " : c.ToString(),
    }));

    // The minipage keeps a tree on the same page as its words. The argument of \ex[*] may hold \endgraf, but not \par.
    private static string Example(string words, string notes, Analysis? analysis, IReadOnlyCollection<string> triangles) =>
        $"\\begin{{minipage}}[t]{{\\linewidth}}\\strut {words}\n{notes}{(analysis is null ? "" : "\\endgraf\\medskip\n" + Fitted(ForestTree.Of(analysis.Tree, triangles)))}\\end{{minipage}}";
}
