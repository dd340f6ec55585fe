using Tacit.Minimalist.Notation;
using Tacit.Text;

namespace Tacit.Minimalist.Shapes;

/// <summary>Features in numbers, with the values of their variables.</summary>
internal sealed record FeatureList(Feature[] Features, ValueSet[] Variables);

/// <summary>A compiled body.</summary>
internal sealed class LexicalHead(int number, Body body, FeatureList list)
{
    public int Number => number;

    public Body Body => body;

    public FeatureList List => list;

    public Feature[] Features => list.Features;

    public int Category { get; } = list.Features.First(feature => feature.Kind == FeatureKind.Category).Name;

    /// <summary>The categories and licensees that it cannot do without, and those that it has.</summary>
    public int[] Needs => field ??= [.. Features.Where(feature => feature.IsNeeded).Select(feature => feature.Key)];

    public int[] Gives => field ??= [.. Features.Where(feature => feature.Kind.IsGiven()).Select(feature => feature.Key)];

    /// <summary>The numbers of the meetings in which it selects.</summary>
    public int[] Meetings { get; set; } = [];
}

/// <summary>An entry: its words' numbers, its head, and what a use of it adds to the sponsors' bag.</summary>
internal sealed record Item(Entry Entry, int[] Words, LexicalHead Head, int[] Balance);

/// <summary>An adjunction's two sides as one list, the adjunct's first, so that they share variables.</summary>
internal sealed record AdjunctionRule(int Number, Adjunction Text, FeatureList List)
{
    public Feature[] Adjunct { get; } = List.Features[..Text.Adjunct.Length];

    public Feature[] Host { get; } = List.Features[Text.Adjunct.Length..];

    public Probe AdjunctProbe { get; } = new(List.Features[0], List.Variables);

    public Probe HostProbe { get; } = new(List.Features[Text.Adjunct.Length], List.Variables);
}

/// <summary>A Minimalist grammar in numbers.</summary>
internal sealed class Lexicon
{
    private readonly OrderedDictionary<string, int> names = [];
    private readonly Dictionary<Body, LexicalHead> heads = [];
    private readonly HashSet<int> headMoved;
    private readonly ILookup<(FeatureKind, int), Probe> licensors;

    // The places where each word starts an entry, as a chain. Place 0 ends it.
    private readonly int[] lastPlaces;
    private readonly (int Listing, int Word, int Earlier)[] places;
    private readonly Item[]?[] byFirstWord;
    private readonly uint[] bits;

    public Lexicon(MinimalistGrammar grammar, Diagnostics diagnostics)
    {
        Grammar = grammar;
        int count = grammar.Listings.Sum(listing => listing.Words.Count), used = 0;
        (Words, lastPlaces, places) = (new(count), new int[count], new (int, int, int)[count + 1]);
        List<Entry> silent = [];
        foreach (var (number, listing) in grammar.Listings.Index())
        {
            Array.ForEach(listing.Bodies, AddHead);
            for (int i = 0; i < listing.Words.Count; i++)
            {
                string text = listing.Words[i].Text;
                if (text.Length == 0)
                {
                    silent.AddRange(listing.EntriesOf(listing.Words[i]));
                    continue;
                }
                int first = text.Contains(' ') ? Array.ConvertAll(text.Split(' '), Words.Add)[0] : Words.Add(text);
                if (first >= lastPlaces.Length) Array.Resize(ref lastPlaces, 2 * first);
                places[++used] = (number, i, lastPlaces[first]);
                lastPlaces[first] = used;
            }
        }
        foreach (var body in grammar.Morphology.SpareBodies) AddHead(body);
        Adjunctions = [.. grammar.Adjunctions.Select((rule, i) => new AdjunctionRule(i, rule, Compile([.. rule.Adjunct, .. rule.Host])))];
        Starts = [.. grammar.Starts.DefaultIfEmpty(new(FeatureKind.Category, "c", default)).Select(start => Compile([start]))];
        headMoved = [.. heads.Values.SelectMany(head => head.Features).Where(feature => feature.Kind.MovesHead()).Select(feature => feature.Name)];
        licensors = heads.Values.SelectMany(head => head.Features.Where(feature => feature.Kind.Licenses()).Select(feature => (feature, head.List.Variables)))
            .ToLookup(own => (own.feature.Kind, own.feature.Name), own => new Probe(own.feature, own.Variables));
        HasHeadlessRemnants = heads.Values.Any(head => headMoved.Contains(head.Category) && head.Features[^1].Kind == FeatureKind.Licensee);
        HasHopping = heads.Values.Any(head => head.Features[0].Kind is FeatureKind.HopLeft or FeatureKind.HopRight);
        AbsorbsLicensees = Adjunctions.Any(rule => rule.Adjunct.Length > 1) || heads.Values.Any(head => head.Features[0].Kind == FeatureKind.Conjoin);
        Kinds = [.. heads.Keys.SelectMany(body => body.Sponsors).Select(name => name.Text).Distinct()];
        (Silent, byFirstWord) = (Distinct(silent), new Item[]?[Words.Count]);
        Meetings = new(heads.Values, Adjunctions);
        bits = new uint[names.Count];
        var licensees = heads.Values.SelectMany(head => head.Features).Where(feature => feature.Kind == FeatureKind.Licensee).Select(feature => feature.Name).Distinct();
        foreach (var (i, name) in licensees.Take(grammar.Movers == 1 ? 32 : 0).Index()) bits[name] = 1u << i;
        Check(diagnostics);
    }

    public MinimalistGrammar Grammar { get; }

    public WordList Words { get; }

    public Item[] Silent { get; }

    /// <summary>Every entry, for tools. Parsing builds only those of the words that it meets.</summary>
    public Item[] Items => field ??= Distinct(Grammar.Entries);

    public IEnumerable<LexicalHead> Heads => heads.Values;

    public AdjunctionRule[] Adjunctions { get; }

    public FeatureList[] Starts { get; }

    public Meetings Meetings { get; }

    /// <summary>How many names of features, attributes and values there are.</summary>
    public int NameCount => names.Count;

    /// <summary>The names of the silent entries that need a sponsor.</summary>
    public string[] Kinds { get; }

    /// <summary>A conjunction or an adjunction may check a licensee without any movement.</summary>
    public bool AbsorbsLicensees { get; }

    /// <summary>A phrase may lose its head and then move, and so come before that head.</summary>
    public bool HasHeadlessRemnants { get; }

    public bool HasHopping { get; }

    public string NameOf(int number) => names.GetAt(number).Key;

    public Item[] StartingWith(int word) => word == WordList.Unknown ? [] : byFirstWord[word] ??= Distinct(EntriesOf(word));

    public Item ItemOf(Entry entry) => new(entry, [], heads[entry.Body], BalanceOf(entry));

    /// <summary>A bit for a licensee that two waiting phrases cannot share; 0 where they can, or when the bits have run out.</summary>
    public uint BitOf(int name) => bits[name];

    public bool IsFlat(int category) => !headMoved.Contains(category);

    /// <summary>Whether licensors exist to check them all covertly. With their variables, only those that agree count.</summary>
    public bool CanStay(Feature[] licensees, ValueSet[]? variables = null) => Array.TrueForAll(licensees, feature => IsLicensed(FeatureKind.Check, feature, variables));

    public bool CanTravel(Feature[] licensees, ValueSet[]? variables = null) => Array.Exists(licensees, feature => IsLicensed(FeatureKind.Attract, feature, variables));

    public IEnumerable<string> NamesIn(ValueSet values) => values.Listed.Select(NameOf);

    private void AddHead(Body body)
    {
        if (!heads.ContainsKey(body)) heads[body] = new(heads.Count, body, Compile(body.Features));
    }

    /// <summary>The entries that start with a word, with those that repeat another.</summary>
    public IEnumerable<Entry> EntriesOf(int word)
    {
        var found = new Stack<(Listing Listing, int Word)>();
        for (int at = word >= 0 && word < lastPlaces.Length ? lastPlaces[word] : 0; at != 0; at = places[at].Earlier) found.Push((Grammar.Listings[places[at].Listing], places[at].Word));
        return found.SelectMany(place => place.Listing.EntriesOf(place.Listing.Words[place.Word]));
    }

    private Item[] Distinct(IEnumerable<Entry> entries) => [.. entries.DistinctBy(entry => (string.Join(' ', entry.Words), entry.Label, entry.Body.Text))
        .Select(entry => new Item(entry, Array.ConvertAll(entry.Words, Words.Find), heads[entry.Body], BalanceOf(entry)))];

    private bool IsLicensed(FeatureKind kind, Feature licensee, ValueSet[]? variables) =>
        variables is null ? licensors.Contains((kind, licensee.Name)) : licensors[(kind, licensee.Name)].Any(new Probe(licensee, variables).Meets);

    private int[] BalanceOf(Entry entry) =>
        Kinds.Length == 0 ? [] : [.. Kinds.Select(kind => entry.Body.Sponsors.Count(name => name.Text == kind) - (entry.Words.Length == 0 && entry.Name == kind ? 1 : 0))];

    private FeatureList Compile(FeatureText[] features)
    {
        List<ValueSet> variables = [];
        List<string?> variableNames = [];
        int VariableOf(AgreeText agree)
        {
            int variable = agree.Variable is null ? -1 : variableNames.IndexOf(agree.Variable);
            if (variable < 0)
            {
                variable = variables.Count;
                variables.Add(ValueSet.Any);
                variableNames.Add(agree.Variable);
            }
            if (agree.Values.Length > 0) variables[variable] = variables[variable].Intersect(new([.. agree.Values.Select(Number).Distinct().Order()], agree.Negated));
            return variable;
        }
        Feature[] compiled = [.. features.Select(feature => new Feature(feature.Kind == FeatureKind.Check && !Grammar.PlusIsCovert ? FeatureKind.Attract : feature.Kind, Number(feature.Name),
            feature.IsOptional, [.. feature.Agree.Select(agree => (Number(agree.Attribute), VariableOf(agree))).Order()]))];
        return new(compiled, [.. variables]);
    }

    private int Number(string name)
    {
        names.TryAdd(name, names.Count, out int number);
        return number;
    }

    private void Check(Diagnostics diagnostics)
    {
        if (diagnostics.HasErrors) return;
        var categories = heads.Keys.Select(body => body.Category.Name).ToHashSet();
        var selectors = heads.Keys.SelectMany(body => body.Features).Where(feature => feature.Kind.Selects()).Concat(Grammar.Adjunctions.SelectMany(rule => new[] { rule.Adjunct[0], rule.Host[0] }));
        foreach (var feature in selectors.Concat(Grammar.Starts).Where(feature => !categories.Contains(feature.Name)))
        {
            // A fragment may well select what it does not have yet; a near miss is surely a slip.
            string? hint = Wording.Suggest(feature.Name, categories);
            diagnostics.Add(new(feature.Span, $"nothing has the category '{feature.Name}'", hint, isError: hint is not null && feature.Name.Length > 3 && !feature.IsOptional || Grammar.Starts is [var only] && only == feature) { Code = DiagnosticCodes.Undefined });
        }
        if (Grammar.Starts.Count == 0 && !categories.Contains("c") && Grammar.Listings.Count > 0)
            diagnostics.Error(Grammar.Listings[0].Bodies[0].Span, "nothing has the start category, which is c unless the grammar names another", "name it: start CATEGORY");
        var silent = Silent.Select(item => item.Entry.Name).ToHashSet();
        foreach (var name in heads.Keys.SelectMany(body => body.Sponsors).Where(name => !silent.Contains(name.Text)))
            diagnostics.Error(name.Span, $"no silent entry has the name or category '{name.Text}'", Wording.Suggest(name.Text, silent));
        foreach (var item in Silent.Where(item => item.Entry.Body.Sponsors.Length > 0))
            diagnostics.Error(item.Entry.Body.Sponsors[0].Span, "a silent entry cannot sponsor", "the words of the input must bound the bag");
    }
}
