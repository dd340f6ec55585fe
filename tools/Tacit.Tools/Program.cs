using Tacit;
using Tacit.Tools.Ranking;
using Tacit.Tools.Roots;
using Tacit.Tools.Sentences;

try
{
    switch (args)
    {
        case ["roots", var wordNet]:
            RootBuilder.Run(wordNet);
            return 0;
        case ["sentence-words", var wordNet]:
            SentenceWords.Run(wordNet);
            return 0;
        case ["fit", var examples, .. var heldOut] when heldOut.Length <= 1:
            RankerFitter.Run(examples, heldOut.FirstOrDefault());
            return 0;
        default:
            Console.Error.WriteLine("""
                Run from the top of the checkout:
                  roots WORDNET_FOLDER       rebuild the roots of english-words from WordNet 3.0
                  sentence-words FOLDER      rebuild the open-class words of english from WordNet 3.0
                  fit EXAMPLES [HELD_OUT]    refit its ranker on segmentations in the SIGMORPHON format
                """);
            return 2;
    }
}
catch (Exception e) when (e is IOException or GrammarException)
{
    Console.Error.WriteLine(e.Message);
    return 2;
}
