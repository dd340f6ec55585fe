using System.Buffers;
using Tacit.Spelling;
using Tacit.Text;

namespace Tacit.Words.Notation;

/// <summary>Reads the statements of a <c>.words</c> grammar.</summary>
internal sealed class WordsReader
{
    private const int MostCategories = 24, MostFeatures = 64, LongestForm = 500;
    private static readonly SearchValues<char> PlainCharacters = SearchValues.Create("abcdefghijklmnopqrstuvwxyz-.' ");
    private readonly WordGrammar grammar = new();
    private readonly RuleReader rules = new(letters => letters.ToLowerInvariant());
    private readonly Dictionary<Entry, int> entryNumbers = [];
    private readonly Dictionary<string, Action<Scanner>> statements;
    private readonly DescriptionReader descriptions;

    // The list that indented lines add to. A list whose header is broken has no entry, and its lines are passed over.
    private (string File, int? Entry)? list;

    private WordsReader()
    {
        descriptions = new(grammar);
        statements = new()
        {
            ["category"] = line => Declare(line, grammar.Categories, "category", MostCategories),
            ["feature"] = line => Declare(line, grammar.Features, "feature", MostFeatures),
            ["default"] = descriptions.ReadDefault,
            ["parameter"] = line => descriptions.Parameters[line.Name("a parameter").Text] = DescriptionReader.Strength(line),
            ["class"] = ReadClass,
            ["head"] = ReadHead,
            ["unique"] = ReadUnique,
            ["list"] = line => OpenList(line, EntryKind.Root),
            ["attested"] = line => OpenList(line, EntryKind.Attested),
            ["guess"] = line => grammar.Guesses.Add(descriptions.WithProperties(line, descriptions.Description(line, EntryKind.Root))),
            ["compound"] = ReadCompound,
            ["joiners"] = line => grammar.Joiners += Typography.Plain(line.Quoted() ?? throw line.Expected("characters in double quotes")),
            ["ranker"] = line => grammar.Ranker = GrammarSource.FileName(line),
        };
    }

    public static WordGrammar Read(GrammarSource source, bool keepsPlaces = false)
    {
        var reader = new WordsReader();
        if (keepsPlaces) reader.grammar.Written = [];
        foreach (var line in source.ReadLines())
        {
            if (keepsPlaces || !reader.TryReadPlainList(line)) reader.ReadOrReport(line, source.Diagnostics);
        }
        reader.grammar.Rules = reader.rules.Rules;
        if (reader.grammar.Runs.Count == 0 && reader.grammar.Guesses.Count == 0 && !source.Diagnostics.HasErrors)
            source.Diagnostics.Add(new(source.Main.Path, $"{source.Main.Path} has no roots, so it derives no word"));
        return reader.grammar;
    }

    // Nearly every line of a lexicon is an indented row of plain words, which needs no scanner.
    private bool TryReadPlainList(SourceLine line)
    {
        var words = line.Text.AsSpan().TrimStart(' ');
        if (list is not (var file, { } entry) || file != line.File || words.Length == line.Text.Length || words is [] or [.., ' '] || words.Length > LongestForm
            || words.ContainsAnyExcept(PlainCharacters) || words.Contains("  ", StringComparison.Ordinal))
        {
            return false;
        }
        grammar.Runs.Add(new(line.Text, line.Text.Length - words.Length, words.Length, entry));
        return true;
    }

    private void ReadOrReport(SourceLine line, Diagnostics diagnostics) => diagnostics.Recover(() => ReadLine(line));

    private void ReadLine(SourceLine source)
    {
        var line = new Scanner(source);
        if (line.AtEnd) return;
        if (line.Position > 0 && list?.File == source.File)
        {
            if (list.Value.Entry is { } entry) ReadListed(line, entry);
            return;
        }
        list = null;

        // A keyword before ':' or '=' is a root that happens to be spelled like one.
        int start = line.Position;
        string first = line.Word("an entry", ":=").Text;
        bool isForm = line.Next is ':' or '=';
        if (!isForm && statements.TryGetValue(first, out var statement)) statement(line);
        else
        {
            line.Position = start;
            if (isForm || !rules.TryRead(line)) ReadEntry(line);
        }
        line.ExpectEnd();
    }

    private static void Declare(Scanner line, List<Term> terms, string kind, int most)
    {
        var name = line.Name($"a name for the {kind}");
        if (terms.Exists(term => term.Name == name.Text)) throw new NotationException(name.Span, $"the {kind} '{name.Text}' is already declared");
        if (terms.Count == most) throw new NotationException(name.Span, $"a grammar has room for {most} of these");
        terms.Add(new(name.Text, line.Quoted() ?? (kind == "feature" ? $"the feature {name.Text}" : name.Text), name.Span));
    }

    private void ReadClass(Scanner line)
    {
        var name = line.Name("a name for the class");
        line.Expect("=", "write: class transitive = v[+A-spec +A-compl]");
        descriptions.Classes[name.Text] = descriptions.Description(line, EntryKind.Root) with { ClassNote = line.Quoted() };
    }

    private void ReadHead(Scanner line)
    {
        var name = line.Name("a name for the head");
        line.Expect(":", "write: head inc : v  selects n|a  links compl");
        var at = line.Here;
        var head = descriptions.WithProperties(line, descriptions.Description(line, EntryKind.Suffix));
        descriptions.Heads[name.Text] = head.Category == Entry.SameCategory ? throw new NotationException(at, "a head needs a category of its own") : head with { Name = name.Text };
    }

    private void ReadUnique(Scanner line)
    {
        do grammar.Unique |= descriptions.FeatureBit(line);
        while (!line.AtEnd && !line.TakeKeyword("per"));
        while (!line.AtEnd) grammar.EventBoundaries |= 1UL << descriptions.Category(line);
    }

    private void ReadCompound(Scanner line)
    {
        int start = line.Here.Start;
        var modifier = descriptions.Selections(line);
        line.Expect("+", "write: compound n + n");
        var head = descriptions.Selections(line);
        grammar.Compounds.Add(new(modifier, head, line.TakeKeyword("weight") ? line.Integer("a weight", -9, 9) : 0, line.From(start)));
    }

    private void OpenList(Scanner line, EntryKind kind)
    {
        list = (line.Line.File, null);
        list = (line.Line.File, Number(descriptions.WithProperties(line, descriptions.Description(line, kind))));
    }

    private void ReadListed(Scanner line, int entry)
    {
        while (!line.AtEnd)
        {
            if (line.Next is ':' or '=') throw new NotationException(line.Here, "an indented line belongs to the list above it", "start an entry at the margin");
            Add(line.Word("a word", ":="), entry);
        }
    }

    private void ReadEntry(Scanner line)
    {
        var forms = new List<Token>();
        while (line.Next is not (':' or '='))
        {
            if (line.AtEnd)
            {
                throw new NotationException(forms[0].Span, "this line is neither a statement nor an entry",
                    Wording.Suggest(forms[0].Text, [.. statements.Keys, "letters", "rule", "include"]) ?? "an entry has a colon: read : transitive");
            }
            forms.Add(line.Word("a form", ":="));
        }
        var kind = KindOf(forms[0].Text);
        foreach (var other in forms.Where(form => KindOf(form.Text) != kind))
            throw new NotationException(other.Span, "roots, prefixes and suffixes need lines of their own");
        bool spellsOut = line.Take("=");
        if (!spellsOut) line.Expect(":");
        var entry = descriptions.WithProperties(line, kind switch
        {
            EntryKind.Root when spellsOut => Irregular(line),
            EntryKind.Suffix when spellsOut => descriptions.SpellOut(line),
            EntryKind.ExternalPrefix => descriptions.Prefix(line),
            _ => descriptions.Description(line, kind),
        });
        foreach (var form in forms) AddForm(form, entry);
    }

    private static Entry Irregular(Scanner line)
    {
        var parts = new List<Token>();
        do parts.Add(line.Word("a morpheme"));
        while (!line.AtEnd && !DescriptionReader.SeesProperty(line));
        return new(EntryKind.Irregular) { Parts = [.. parts.Select(part => part with { Text = part.Text.ToLowerInvariant() })] };
    }

    private void AddForm(Token form, Entry entry)
    {
        string spelling = form.Text.Trim('-');
        if (Scanner.IsSilence(spelling))
        {
            if (entry.Kind == EntryKind.ExternalPrefix) throw new NotationException(form.Span, "an external prefix must be overt", "only 'internal' ones can be silent");
            grammar.Silent.Add(entry);
            grammar.Written?.Add((form with { Text = "" }, entry));
            return;
        }
        string[] shares = spelling.Split('|');
        if (shares.Length > 1 && (shares.Length != entry.Heads.Length || shares.Contains("")))
            throw new NotationException(form.Span, "'|' divides a suffix among the heads that it spells, one share for each", "write: -iz|e = inc caus");
        if (shares.Length > 1) entry = entry with { Parts = [.. shares.Select(share => form with { Text = share })] };
        Add(form with { Text = string.Concat(shares) }, Number(entry));
    }

    private void Add(Token form, int entry)
    {
        if (form.Text.Length > LongestForm) throw new NotationException(form.Span, $"a form may have {LongestForm} characters at most");
        grammar.Runs.Add(new(form.Text.ToLowerInvariant(), 0, form.Text.Length, entry));
        grammar.Written?.Add((form, grammar.Entries[entry]));
    }

    private int Number(Entry entry)
    {
        if (entryNumbers.TryAdd(entry, grammar.Entries.Count)) grammar.Entries.Add(entry);
        return entryNumbers[entry];
    }

    /// <summary>Tells a suffix, a prefix (of either kind) and a root by the hyphen.</summary>
    public static EntryKind KindOf(string form) =>
        form.StartsWith('-') || Scanner.IsSilence(form) ? EntryKind.Suffix : form.EndsWith('-') ? EntryKind.ExternalPrefix : EntryKind.Root;
}
