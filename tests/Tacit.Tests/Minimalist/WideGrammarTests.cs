namespace Tacit.Tests.Minimalist;

/// <summary>Agree, adjunction, hopping, coordination, islands, weights, templates and roles.</summary>
public class WideGrammarTests
{
    private static readonly Grammar English = Grammar.FromText("""
        plus covert
        islands specifiers
        values plural = we they

        template verb(case)
          =d:theme +k[case:$case] =d:agent v:predicate
            :: \y x. self with {agent: x, theme: y}
        template either
          use verb(acc)
          =d:agent v:predicate @2 :: \x. self with {agent: x}

        list use either
          see help
        sleep :: =d:agent v:predicate :: \x. self with {agent: x}
        think :: =c =d:agent v:predicate
        try   :: =inf =d:agent v:predicate :: \event x. fill 'pro x (self with {agent: x, to: event})
        to    :: =v +k[case:null] inf :: \event. event
        ε     :: d -k[case:null] :: hole 'pro

        Kim, Lee :: d -k[num:sg, case:!null]
        cats     :: d -k[num:pl, case:!null]
        cats     :: d -k[num:pl, case:!null] @1 :: {jazz-fans}
        she      :: d -k[num:sg, case:nom]
        who      :: d -k[num:sg, case:!null] -wh
        friends of :: =d +k[case:acc] d -k[num:pl, case:!null]

        -s :: v==> ++k[num:sg, case:nom] t :: \v. v
        ε  :: =v ++k[num:pl, case:nom] t
        ε  :: =t c
        ε  :: =t ++wh c
        often :: adv :: \event. event with {rate: self}
        adjoin adv >> v
        adjoin v << adv @1
        and :: &v &v v :: \second first. self first second
        and :: &d &d d -k[num:pl, case:!null] :: \second first. self first second
        """, "g.mg");

    [Theory]
    [InlineData("Kim see -s cats", 2)]
    [InlineData("Kim often sleep -s", 1)]
    [InlineData("Kim sleep -s often", 1)]
    [InlineData("Kim and Lee sleep", 1)]
    [InlineData("cats sleep and see Kim", 2)]
    [InlineData("cats sleep and sleep and sleep", 4)]
    [InlineData("who cats see and help", 2)]
    [InlineData("who cats see and help Kim", 0)]
    [InlineData("who cats see Kim and help", 0)]
    [InlineData("who Kim see -s friends of", 1)]
    [InlineData("who friends of see Kim", 0)]
    [InlineData("Kim and who sleep", 0)]
    public void Counts_are_exact(string sentence, int count) => Assert.Equal(count, English.Parse(sentence).Count);

    [Fact]
    public void A_phrase_that_leaves_both_conjuncts_has_one_reading_in_both() => Assert.Equal(
        ["(and (sleep :agent (cats)) (see :agent (cats) :theme (kim)))", "(and (sleep :agent (jazz-fans)) (see :agent (jazz-fans) :theme (kim)))"],
        English.Parse("cats sleep and see Kim", new() { Max = 9 }).Analyses.Select(a => a.Meaning));

    [Theory]
    [InlineData("Kim and Lee see cats", "see agent Kim, see agent Lee, see theme cats")]
    [InlineData("Kim try -s to help Lee", "try agent Kim, help agent Kim, help theme Lee")]
    [InlineData("who cats think Kim see -s", "think agent cats, see theme who, see agent Kim")]
    public void Roles_are_read_off_the_derivation(string sentence, string roles)
    {
        var result = English.Parse(sentence);

        Assert.Equal(roles, string.Join(", ", result.Analyses[0].Roles!.Select(role => $"{result.Tokens[role.Predicate]} {role.Name} {result.Tokens[role.Argument]}")));
    }

    [Theory]
    [InlineData("Kim see -s dogs", "unknown-word", "no word 'dogs'")]
    [InlineData("cats sleep -s", "agreement", "'-s' needs num:sg, but 'cats' has pl")]
    [InlineData("Kim see -s she", "agreement", "needs case:acc, but 'she' has nom")]
    [InlineData("who friends of see Kim", "island", "'who' would have to move out of a specifier")]
    [InlineData("Kim think -s", "missing-argument", "'think' lacks an argument: nothing is there for its =c")]
    [InlineData("see -s Kim Lee", "order", "the grammar has '")]
    public void A_rejection_says_what_a_syntactician_would(string sentence, string code, string message) =>
        Assert.Contains(English.Parse(sentence).Why, reason => reason.Code == code && reason.Message.Contains(message));

    [Theory]
    [InlineData("who :: d -wh\nsleeps :: =d c", "sleeps who", "unchecked-feature", "the -wh of 'who' is never checked")]
    [InlineData("kim :: d\nwho :: d -wh\nsleeps :: =d +wh c", "sleeps kim", "unchecked-feature", "the +wh of 'sleeps' finds no -wh")]
    [InlineData("who, what :: d -wh\nsees :: =d =d +wh +wh c", "what who sees", "shortest-move", "wait to check -wh at the same time")]
    [InlineData("a :: =d c\nb :: n {d}\nε :: d", "a", "missing-sponsor", "needs 1 empty d")]
    [InlineData("a :: c\nb :: c", "a b", "pieces", "[c a] [c b]")]
    public void The_first_reason_is_the_broken_condition(string lexicon, string sentence, string code, string message)
    {
        var reason = Grammar.FromText(lexicon, "g.mg").Parse(sentence).Why[0];

        Assert.Equal(code, reason.Code);
        Assert.Contains(message, reason.Message);
    }

    [Fact]
    public void The_derived_tree_has_traces_and_the_derivation_tree_has_operations()
    {
        var grammar = Grammar.FromText("who :: d -wh\nsleep :: =d v\n-s :: >v +wh c", "g.mg");

        Assert.Equal("[cP [d_1 who] [c′ [c [v_2 sleep] [c -s]] [vP [v(t)_2 ∅] [d(t)_1 ∅]]]]", grammar.Parse("who sleep -s").Analyses[0].Tree.ToString());
        Assert.Equal("[Overt Move [Right Incorporate [>v +wh c -s] [Simple Merge [=d v sleep] [d -wh who]]]]", grammar.Parse("who sleep -s", new() { Derivation = true }).Analyses[0].Tree.ToString());
    }
}
