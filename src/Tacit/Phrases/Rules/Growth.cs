using Tacit.Text;

namespace Tacit.Phrases.Rules;

/// <summary>
/// Watches the phrases over one stretch of words for a rule that keeps making its own daughter's features larger.
/// Whether that ever ends cannot be decided, so after a generous number of rounds the parse stops and names the rule.
/// </summary>
internal sealed class Growth
{
    private const int MostRounds = 40, RoundsToWatch = 3, MostWatched = 500;
    private readonly Dictionary<Constituent, int> rounds = [];
    private int watched;

    public void Clear()
    {
        rounds.Clear();
        watched = 0;
    }

    /// <summary>Notes a new phrase, and the daughter that covers the same words. Using up a sponsored node is progress.</summary>
    public void Note(Rule rule, Constituent? daughter, Constituent mother)
    {
        if (daughter is null || daughter.Bag != mother.Bag) return;
        bool grew = mother.Sign.Code.Length > daughter.Sign.Code.Length;
        int round = rounds.GetValueOrDefault(daughter) + (grew ? 1 : 0);
        if (round > 0) rounds[mother] = round;
        if (grew && (round > MostRounds || round > RoundsToWatch && ++watched > MostWatched))
        {
            throw new LimitException($"the rule {rule} makes ever larger categories without taking a word. To bound it, give it an empty daughter "
                + "that a word must sponsor: add T to its right side, the rule T ->, and {T} after a word");
        }
    }
}
