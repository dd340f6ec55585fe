using Tacit.Minimalist.Notation;

namespace Tacit.Minimalist.Shapes;

internal enum Manner
{
    Complement,
    Specifier,
    HeadMovement,
    RightConjunct,
    LeftConjunct,
    Adjunct,
}

/// <summary>Where hosts and partners find each other: those of one category and manner, or those of adjunctions that join the same categories.</summary>
internal sealed record Meeting(int Number, Manner Manner, int Partner, AdjunctionRule[] Rules)
{
    public bool PartnerIsOnLeft { get; } = Manner is Manner.Specifier or Manner.LeftConjunct || Rules is [{ Text.OnLeft: true }, ..];
}

/// <summary>A part that a shape can play in a meeting. Rules has a bit for each of the meeting's adjunctions that it fits.</summary>
internal readonly record struct Part(Meeting Meeting, bool IsHost, Fate Fate, ulong Rules);

/// <summary>All the meetings of a lexicon.</summary>
internal sealed class Meetings
{
    private readonly Dictionary<(int, Manner), Meeting> bySelector = [];
    private readonly ILookup<int, Meeting> byPartner, byHost;

    public Meetings(IEnumerable<LexicalHead> heads, AdjunctionRule[] adjunctions)
    {
        foreach (var head in heads)
        {
            head.Meetings = [.. head.Features.Index().Where(own => own.Item.Kind.Selects()).Select(own => Open(own.Item.Name, MannerOf(own.Item, own.Index == 0)).Number)];
        }
        foreach (var rules in adjunctions.GroupBy(rule => (rule.Host[0].Name, rule.Adjunct[0].Name, rule.Adjunct.Length, rule.Text.OnLeft)).SelectMany(alike => alike.Chunk(64)))
            All.Add(new(All.Count, Manner.Adjunct, rules[0].Adjunct[0].Name, rules));
        byPartner = All.ToLookup(meeting => meeting.Partner);
        byHost = All.Where(meeting => meeting.Manner == Manner.Adjunct).ToLookup(meeting => meeting.Rules[0].Host[0].Name);
    }

    public List<Meeting> All { get; } = [];

    /// <summary>A lenient chart wants the clashes too, so there every adjunction fits.</summary>
    public IEnumerable<Part> PartsOf(Shape shape, Operations operations, bool lenient)
    {
        ulong Fitting(Meeting meeting, bool isHost)
        {
            ulong bits = meeting.Manner == Manner.Adjunct ? 0UL : 1;
            for (int i = 0; i < meeting.Rules.Length; i++) bits |= lenient || shape.Probe.Meets(isHost ? meeting.Rules[i].HostProbe : meeting.Rules[i].AdjunctProbe) ? 1UL << i : 0;
            return bits;
        }

        if (shape.First.Kind.Selects()) yield return new(bySelector[(shape.First.Name, MannerOf(shape.First, shape.IsLexical))], true, Fate.Settled, 1);
        if (shape.First.Kind != FeatureKind.Category) yield break;
        foreach (var meeting in shape.CopyOf is null ? byHost[shape.First.Name] : [])
        {
            if (Fitting(meeting, isHost: true) is not 0 and ulong rules) yield return new(meeting, true, Fate.Settled, rules);
        }
        foreach (var meeting in byPartner[shape.First.Name])
        {
            int checkedFeatures = meeting.Rules is [var first, ..] ? first.Adjunct.Length : 1;
            if (checkedFeatures > shape.Features.Length || Fitting(meeting, isHost: false) is not (not 0 and ulong rules)) continue;
            foreach (var fate in meeting.Manner is Manner.LeftConjunct or Manner.RightConjunct ? [Fate.Settled] : operations.Fates(shape, checkedFeatures))
            {
                if (shape.CopyOf is null || fate == Fate.Travels) yield return new(meeting, false, fate, rules);
            }
        }
    }

    private static Manner MannerOf(Feature selector, bool isFirst) => selector.Kind.MovesHead() ? Manner.HeadMovement
        : selector.Kind == FeatureKind.Conjoin ? isFirst ? Manner.RightConjunct : Manner.LeftConjunct
        : isFirst ? Manner.Complement : Manner.Specifier;

    private Meeting Open(int category, Manner manner)
    {
        if (bySelector.TryGetValue((category, manner), out var known)) return known;
        All.Add(new(All.Count, manner, category, []));
        return bySelector[(category, manner)] = All[^1];
    }
}
