using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Tacit.Cli;

/// <summary>Ends each command's help with examples. A test runs them all in a shell.</summary>
internal sealed class Examples(HelpAction help) : SynchronousCommandLineAction
{
    public static Dictionary<string, (string Purpose, string Line)[]> ByCommand => new()
    {
        ["tacit"] =
        [
            ("The tree and the meaning of a sentence", "tacit parse \"Bob rebottled the wine.\""),
            ("The morphemes of a word", "tacit word unhappiness"),
            ("A command's flags and examples", "tacit check --help"),
        ],
        ["parse"] =
        [
            ("Why a sentence is bad", "tacit parse \"Tom poured the glass with milk.\""),
            ("A record for each line of a file, with your own grammar", "tacit parse -g mine.cfg -i sentences.txt -f json -o records.jsonl"),
            ("A tree for a handout", "tacit parse -g incorporation \"Bob shelf -ed the book\" -f svg -o tree.svg"),
        ],
        ["word"] =
        [
            ("A line for each word", "tacit word \"The swimmers rebottled blorfable wine.\""),
            ("The morphemes of a corpus", "tacit word -f segments < corpus.txt"),
            ("The parser's steps", "tacit word -g asymmetry-english --trace computerize"),
        ],
        ["generate"] =
        [
            ("A form from a lemma and its tags", "tacit generate -g turkish-nouns \"ev N;LOC(PL)\""),
            ("A whole paradigm", "tacit generate -g arabic-jussive --all"),
            ("A grammar's shortest sentences", "tacit generate -g mine.cfg --all --length 4"),
        ],
        ["lint"] = [("The faults of your grammar", "tacit lint mine.cfg"), ("The same for an editor or a script", "tacit lint mine.cfg -f json")],
        ["verb"] = [("Two verbs that differ in their alternations", "tacit verb pour fill")],
        ["check"] =
        [
            ("Judgments as pasted from a paper", "tacit check -g mine.cfg judgments.txt"),
            ("Only the verdicts that a change turned", "tacit check -g mine.cfg --against old.cfg judgments.txt"),
        ],
        ["import-verbnet"] = [("A grammar to give to 'tacit parse -g'", "tacit import-verbnet verbnet3.4 -o verbnet.mg")],
        ["grammars"] = [("What comes with Tacit", "tacit grammars"), ("A copy to edit", "tacit grammars --copy turkish-nouns --to drafts")],
        ["tables"] = [("The machines' actions on two words", "tacit tables readable formalize")],
        ["serve"] = [("The bundled grammars", "tacit serve"), ("Those of this folder too, on a port of your choice", "tacit serve --port 8080 .")],
        ["completion"] =
        [
            ("In ~/.bashrc", "eval \"$(tacit completion bash)\""),
            ("In ~/.zshrc", "eval \"$(tacit completion zsh)\""),
            ("In ~/.config/fish/config.fish", "tacit completion fish | source"),
            ("In PowerShell's $PROFILE", "tacit completion powershell | Out-String | Invoke-Expression"),
        ],
    };

    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        int status = help.Invoke(parseResult);
        var examples = ByCommand[parseResult.CommandResult.Command.Name].Select(example => $"  # {example.Purpose}\n  {example.Line}\n");
        parseResult.InvocationConfiguration.Output.Write($"Examples:\n{string.Join('\n', examples)}");
        return status;
    }
}
