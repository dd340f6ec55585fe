using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Tacit.English.VerbNet;
using Tacit.Tests.Support;

namespace Tacit.Tests.Text;

/// <summary>Every kind of file, in every form that people save it in, gives what its plain form gives.</summary>
public partial class SavedFileTests
{
    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    private static readonly Dictionary<string, Func<string, byte[]>> Forms = new()
    {
        ["a byte-order mark"] = text => Utf8("\uFEFF" + text),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes("\uFEFF" + text.ReplaceLineEndings("\r\n")),
        ["unmarked UTF-16"] = Encoding.BigEndianUnicode.GetBytes,
        ["Windows-1252"] = Western.GetBytes,
        ["Windows-1252 from a word processor"] = text => Western.GetBytes(Curled(text).Replace(' ', '\u00A0')),
        ["CRLF"] = text => Utf8(text.ReplaceLineEndings("\r\n") + "\u001A"),
        ["CR"] = text => Utf8(text.ReplaceLineEndings("\r")),
        ["NFD"] = text => Utf8(text.Normalize(NormalizationForm.FormD)),
        ["non-breaking spaces"] = text => Utf8(text.Replace(' ', '\u00A0')),
        ["smart quotes"] = text => Utf8(Curled(text)),
        ["minus signs"] = text => Utf8(text.Replace('-', '−').Replace('*', '∗')),
        ["ligatures"] = text => Utf8(text.Replace("fi", "ﬁ").Replace("fl", "ﬂ")),
        ["soft hyphens"] = text => Utf8(BetweenLetters().Replace(text, "\u00AD")),
        ["zero-width spaces"] = text => Utf8(text.Replace(" ", "\u200B ").Replace("\n", "\u200E\n")),
        ["page breaks"] = text => Utf8(text.Replace("\n", "\n\f")),
    };

    public static TheoryData<string> Notations => [.. Samples.Notations];

    public static TheoryData<string> Layouts => [.. Samples.Of("data").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Notations))]
    public void A_grammar_and_what_it_includes(string notation)
    {
        using var scratch = new Scratch();
        string main = scratch.Write($"main.{notation}", $"include sample.{notation}\n");
        AllAgree(Samples.Text(notation), bytes =>
        {
            File.WriteAllBytes(scratch[$"sample.{notation}"], bytes);
            return string.Concat(from path in new[] { main, scratch[$"sample.{notation}"] }
                                 from line in Command.Run(["parse", "-g", path, "-f", "json", .. Samples.Inputs(notation)]).Lines
                                 select line);
        }, "\"ok\":true");
    }

    [Theory]
    [InlineData("parse", "cfg", "Zoë found the coffee field\nO'Neill flew in the café\n")]
    [InlineData("parse", "mg", "the fine café Zoë find -s\n")]
    [InlineData("parse", "dm", "cafés\nice floes\nfields\n")]
    [InlineData("word", "words", "\"défiler\" flew re-filers' café-field\n")]
    [InlineData("generate", "dm", "fée\tN;PL;DAT\nice floe [-pl] [case:dat]\nfield N;SG;NOM\n")]
    public void A_file_of_inputs(string command, string notation, string inputs) => AllAgree(inputs, bytes =>
        string.Concat(Command.Piped(bytes, command, "-g", Samples.Of(notation)[0], "-f", "json").Records.Select(record => record.GetProperty("analyses").ToString())), "label");

    [Fact]
    public void Sentences_and_verbs_of_english() => AllAgree("Bob didn't fill the café's \"fine\" bottle.\nBob re-bottled the wine.\nfill\n", bytes =>
    {
        var (english, reader) = (Checkout.Bundled("english"), new Tacit.Text.LineReader(new MemoryStream(bytes), "f", 1000));
        return $"{english.Parse(reader.ReadLine()!).Analyses[0].Meaning} {english.Parse(reader.ReadLine()!).Analyses[0].Meaning} {string.Join(' ', english.DescribeVerb(reader.ReadLine()!).Classes!)}";
    }, "9.8");

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_data_file(string name)
    {
        using var scratch = new Scratch();
        AllAgree(File.ReadAllText(Checkout.Case($"samples/data/{name}")), bytes =>
        {
            File.WriteAllBytes(scratch[name], bytes);
            return Command.Run("check", "-g", "turkish-nouns", scratch[name]).Output;
        }, "accuracy");
    }

    [Fact]
    public void A_class_of_VerbNet() => AllAgree(Samples.Text("verbnet"), bytes => string.Join(' ', VerbNetReader.Read(new MemoryStream(bytes), "f", new(), _ => { })
        .SelectMany(own => own.Members.Concat(own.Frames.SelectMany(frame => frame.Slots).Select(slot => slot.Value)).Prepend(own.Id))), "flambé fizz_out");

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    public void The_locale_changes_nothing(string locale)
    {
        static string Everything() => string.Concat(Samples.Notations.SelectMany(notation =>
        {
            var grammar = Grammar.Load(Samples.Of(notation)[0]);
            return Samples.Inputs(notation).SelectMany(input => new[] { input, input.ToUpperInvariant() }).Select(input => Samples.Show(grammar, input)).Concat(grammar.Lint().Select(finding => $"{finding}"));
        }))
            + string.Concat(Samples.Of("data").SelectMany(path => ((string[])["text", "json"]).Select(format => Command.Run("check", "-g", "turkish-nouns", "-f", format, path).Output)))
            + Samples.Show(Checkout.Bundled("english"), "I FILLED IT WITH 1,000.5 ICE CUBES.") + Samples.Show(Checkout.Bundled("english-words"), "INVISIBILITY");
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        string expected = Everything();
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = new(locale);

        Assert.Equal("0,5", $"{0.5}");
        Assert.Equal(expected, Everything());
    }

    [Fact]
    public void The_locale_of_the_process_changes_nothing()
    {
        using var scratch = new Scratch();
        string commands = $"tacit parse -g '{Samples.Of("pcfg")[0]}' -f json 'ZOË FLEW IN FIELDS'; tacit check -g turkish-nouns --layout list '{Checkout.Case("samples/data/list.txt")}'";
        string[] outputs = [.. ((string[])["C", "tr_TR.UTF-8", "de_DE.UTF-8"]).Select(locale => Shell.Run(scratch, $"export LC_ALL={locale}; {commands}").Output)];

        Assert.Matches(@"(?s)""probability"":0\.0.*accuracy \d+\.\d%", Assert.Single(outputs.Distinct()));
    }

    [Fact]
    public void A_guess_at_the_code_page_is_named_in_every_kind_of_file()
    {
        using var scratch = new Scratch();
        var turkish = CodePagesEncodingProvider.Instance.GetEncoding(1254)!;
        File.WriteAllBytes(scratch["g.cfg"], turkish.GetBytes("# Türkçe\nS -> 'dağ'\n"));
        File.WriteAllBytes(scratch["words.txt"], turkish.GetBytes("ev\ndağ\n"));

        foreach (string[] call in (string[][])[["parse", "-g", scratch["g.cfg"], "dağ"], ["parse", "-g", "turkish-nouns", "-i", scratch["words.txt"]], ["check", "-g", "turkish-nouns", scratch["words.txt"]]])
            Assert.Matches("(?s):2:.* not UTF-8, so it is read as Windows-1252, which gives '+dað'.* save the file as UTF-8", Command.Run(call).Errors);
    }

    [Fact]
    public void Punctuation_that_all_code_pages_share_is_no_guess() =>
        Assert.Empty(Command.Piped(Western.GetBytes("“ev” – ev’de…"), "word", "-g", "turkish-nouns").Errors);

    [Theory]
    [InlineData("g.mg", "a :: v\nε :: =v c")]
    [InlineData("g.dm", "node A = [+a]\n-∅ ↔ [+a]\nword = A")]
    [InlineData("g.mg", "a :: c[f:?v, g: ?v]\nb :: c :: λx. x")]
    [InlineData("g.dm", "word = A? A\nnode A = [−pl]")]
    [InlineData("g.cfg", "S -> A\nA → 'a'")]
    [InlineData("g.words", "category n\nrule e -> ∅ / _ +\na : n")]
    public void A_symbol_that_a_code_page_lost_is_named(string name, string grammar)
    {
        using var scratch = new Scratch();

        Assert.Matches($@"{name}:2:\d+: warning: this '\?' may be a symbol .* code page", Command.Run("parse", "-g", scratch.Write(name, Encoding.ASCII.GetString(Encoding.ASCII.GetBytes(grammar))), "a").Errors);
    }

    [Fact]
    public void No_grammar_of_the_project_seems_to_have_lost_one() => Assert.Empty(
        from path in Directory.GetFiles(Path.Combine(Checkout.Root, "grammars"), "*", SearchOption.AllDirectories).Concat(Samples.Notations.SelectMany(Samples.Of))
        where Samples.Notations.Contains(Path.GetExtension(path)[1..])
        let text = File.ReadAllText(path).Where(char.IsAscii)
        let mark = new Tacit.Text.TextFile(new MemoryStream(Utf8(string.Concat(text))), path, new()).Loss(Path.GetExtension(path))
        where mark is not null
        select $"{mark?.Line.Text}");

    [Fact]
    public void A_letter_that_a_code_page_lost_from_data_is_named() =>
        Assert.Contains("input:3: the '?' in 'k?zlar' may be a letter", Command.Piped("? ev\nev mi?\nk?zlar\n", "check", "-g", "turkish-nouns", "-").Errors);

    [Theory]
    [InlineData("binary", "is a binary file")]
    [InlineData("pdf", "is a binary file")]
    [InlineData("folder", "is a folder|has no .xml files")]
    [InlineData("missing", "there is no file")]
    public void What_is_not_a_text_file_gets_one_line_from_every_command(string kind, string message)
    {
        using var scratch = new Scratch();
        string path = scratch["f.words"];
        if (kind == "folder") Directory.CreateDirectory(path);
        else if (kind != "missing") File.WriteAllBytes(path, kind == "pdf" ? Utf8("%PDF-1.7\n") : [.. Enumerable.Range(0, 600).Select(i => (byte)(1 + i * 37 % 255))]);
        string[][] calls = [.. AsGrammar(path), ["parse", "-g", "turkish-nouns", "-i", path], ["word", "-g", "turkish-nouns", "-i", path], ["generate", "-g", "turkish-nouns", "-i", path],
            ["check", "-g", "turkish-nouns", path], ["import-verbnet", path]];

        Assert.All(calls.Select(call => Command.Run(call)), run => Assert.Matches($@"\A2 error: .*({message}).*\n\z", $"{run.Status} {run.Output}{run.Errors}"));
    }

    [Theory]
    [MemberData(nameof(Notations))]
    public void A_circle_of_includes_is_one_error_from_every_command(string notation)
    {
        using var scratch = new Scratch();
        string path = scratch.Write($"a.{notation}", $"include ./a.{notation}\n");

        Assert.All(AsGrammar(path).Select(call => Command.Run(call)), run => Assert.Matches(@"\A2 .*: error: includes go round in a circle: .*\n  include .*\n +\^+\n\z", $"{run.Status} {run.Output}{run.Errors}"));
    }

    private static string[][] AsGrammar(string path) =>
        [["lint", path], ["check", "-g", "turkish-nouns", "--against", path, "-"], .. ((string[])["parse", "word", "generate", "verb", "check", "tables"]).Select(command => new[] { command, "-g", path, "-" })];

    private static void AllAgree(string text, Func<byte[], string> read, string sign)
    {
        string expected = read(Utf8(text));
        Assert.Contains(sign, expected);
        Assert.All(Forms, form => Assert.Equal(expected, read(form.Value(text))));
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static string Curled(string text) => Opening().Replace(text, quote => quote.Value == "'" ? "‘" : "“").Replace('\'', '’').Replace('"', '”');

    [GeneratedRegex(@"(?<=^|[\s(\[=,])['""]")]
    private static partial Regex Opening();

    [GeneratedRegex(@"(?<=\p{L})(?=\p{L})")]
    private static partial Regex BetweenLetters();
}
