using Tacit.Inflection.Notation;
using Tacit.Spelling;
using Tacit.Text;

namespace Tacit.Inflection.Inputs;

/// <summary>The features that some stems share. The first one written is their category.</summary>
internal sealed class StemClass(int[] bundle, int category, string citation)
{
    public int[] Bundle => bundle;

    public int Category => category;

    /// <summary>What the lemma has after the stem.</summary>
    public string Citation => citation;
}

/// <summary>A lemma with its class. <c>PrefixLength</c> is how much of it is a prefix that readjustment leaves alone.</summary>
internal readonly record struct Stem(string Lemma, StemClass Class, int PrefixLength = 0, bool IsGuess = false)
{
    public string Letters => Class.Citation.Length == 0 ? Lemma : Lemma[..^Class.Citation.Length];
}

/// <summary>Stems are inserted late and do not compete (section 10.3): they come from a list, or are guessed from their shape.</summary>
internal sealed class StemLexicon
{
    private readonly Dictionary<string, StemClass[]> listed = [];
    private readonly Dictionary<int[], StemClass> classes = new(Sequences.Comparer);
    private readonly (StemClass Class, ContextAutomaton Ending)[] guesses;

    public StemLexicon(DmGrammar grammar, FeatureTable features, Diagnostics diagnostics)
    {
        var citations = grammar.Citations.ConvertAll(c => (Features: features.Resolve(c.Features, diagnostics), c.Ending));
        StemClass ClassOf(Bracket bracket, params IEnumerable<string> more)
        {
            int[] bundle = [.. bracket.Names.Concat(more).Select(features.Add).Append(FeatureTable.Root).Order()];
            classes.TryAdd(bundle, new(bundle, features.Add(bracket.Features[0].Text), citations.Find(c => c.Features.All(bundle.Contains)).Ending ?? ""));
            return classes[bundle];
        }

        // A stem that a context names gets a feature of its own.
        var named = grammar.Items.SelectMany(item => item.Contexts).SelectMany(context => context.Sounds).Select(sound => grammar.Alphabet.Learn(sound.Text, withAbstracts: false)).ToHashSet();
        (Bracket? Features, StemClass? Class) last = default;
        foreach (var (lemma, bracket) in grammar.Stems)
        {
            if (!ReferenceEquals(bracket, last.Features)) last = (bracket, ClassOf(bracket));
            var own = named.Contains(lemma) ? ClassOf(bracket, FeatureTable.RootSign + grammar.Alphabet.Decode(lemma)) : last.Class!;
            if (!lemma.EndsWith(own.Citation, StringComparison.Ordinal) || lemma.Length == own.Citation.Length)
                diagnostics.Error(bracket.Span, $"'{grammar.Alphabet.Decode(lemma)}' is not a stem followed by '{grammar.Alphabet.Decode(own.Citation)}', as a lemma with these features must be");
            else listed[lemma] = listed.TryGetValue(lemma, out var others) ? [.. others.Union([own])] : [own];
        }
        guesses = [.. grammar.Guesses.Select(guess => (ClassOf(guess.Features), new ContextAutomaton([guess.Ending], leftward: true)))];
        GuessedClasses = [.. guesses.Select(guess => guess.Class).Distinct()];
        Prefixes = [.. grammar.StemPrefixes.Distinct()];
    }

    public IEnumerable<StemClass> Classes => classes.Values;

    public StemClass[] GuessedClasses { get; }

    public string[] Prefixes { get; }

    public IEnumerable<Stem> Listed => listed.SelectMany(entry => entry.Value.Select(own => new Stem(entry.Key, own)));

    /// <summary>A lemma's entries. In a category where it is not listed, it follows a listed lemma that it has under a prefix, or else the first guess that fits.</summary>
    public List<Stem> Find(string lemma)
    {
        var found = new List<Stem>(1);
        foreach (var own in listed.GetValueOrDefault(lemma) ?? []) found.Add(new(lemma, own));
        foreach (string prefix in Prefixes)
        {
            if (lemma.StartsWith(prefix, StringComparison.Ordinal) && listed.TryGetValue(lemma[prefix.Length..], out var bases))
                found.AddRange([.. bases.Where(own => !Has(found, own.Category)).Select(own => new Stem(lemma, own, prefix.Length))]);
        }
        foreach (var (own, ending) in guesses)
        {
            if (!Has(found, own.Category) && lemma.Length > own.Citation.Length && lemma.EndsWith(own.Citation, StringComparison.Ordinal) && ending.Matches(ending.Start, lemma) != 0)
                found.Add(new(lemma, own, IsGuess: true));
        }
        return found;
    }

    private static bool Has(List<Stem> stems, int category)
    {
        foreach (var stem in stems)
        {
            if (stem.Class.Category == category) return true;
        }
        return false;
    }
}
