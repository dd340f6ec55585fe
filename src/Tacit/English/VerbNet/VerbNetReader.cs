using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Tacit.Text;

namespace Tacit.English.VerbNet;

/// <summary>One element of a frame's syntax: NP, VERB, PREP, LEX, ADV or ADJ, its value, and its positive restrictions.</summary>
internal sealed record Slot(string Kind, string Value, string[] Restrictions);

internal sealed record Frame(string Name, Slot[] Slots);

/// <summary>A class or a subclass, with the frames that it inherits as well as its own.</summary>
internal sealed record VerbNetClass(string Id, string[] Members, Frame[] Frames);

/// <summary>Reads the XML of VerbNet 3.x. A class is known by its ID, whatever its file is called, and roles are taken from the frames.</summary>
internal static partial class VerbNetReader
{
    /// <summary>The classes in a file, or in a folder's files.</summary>
    public static List<VerbNetClass> Read(string path, Limits limits, Action<string> note)
    {
        if (!Path.Exists(path)) throw new FileNotFoundException($"there is no file or folder {path}");
        string[] files = Directory.Exists(path) ? [.. Directory.GetFiles(path, "*.xml", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive }).Order(StringComparer.Ordinal)] : [path];
        return files.Length == 0 ? throw new InvalidDataException($"{path} has no .xml files; name the folder that holds VerbNet's classes") : [.. files.SelectMany(file => ReadFile(file, limits, note))];
    }

    /// <summary>The classes in one file. Editors change its encoding and leave its declaration, so the bytes decide.</summary>
    public static List<VerbNetClass> Read(Stream stream, string path, Limits limits, Action<string> note)
    {
        var file = new TextFile(stream, path, limits);
        if (file.TooLong is [var line, ..]) throw new InvalidDataException($"{line.Whole}: {limits.LineTooLong}");
        if (file.Guess is { } guess) note(CodePage.Note(guess));
        string text = string.Join('\n', file.Lines.Select(line => line.Text)), typed = Typography.Plain(text);

        // Curly quotes are text within straight ones, and otherwise stand for them.
        var root = Parse(path, text.Contains('"') ? text : typed, limits);
        return root.Name.LocalName == "VNCLASS" ? Stacks.Run(() => Classes(path, root, [])) : throw new InvalidDataException($"{path}: the top element is {root.Name.LocalName}, where VerbNet has VNCLASS");
    }

    private static List<VerbNetClass> ReadFile(string path, Limits limits, Action<string> note)
    {
        using var stream = Files.Open(path);
        return Read(stream, path, limits, note);
    }

    private static XElement Parse(string path, string text, Limits limits)
    {
        XmlReader Open() => XmlReader.Create(new StringReader(text), new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null });
        try
        {
            using XmlReader trial = Open(), reader = Open();
            while (trial.Read())
            {
                if (trial.Depth > limits.Nesting) throw new InvalidDataException($"{path}:{((IXmlLineInfo)trial).LineNumber}: elements are {limits.NestedTooDeeply}");
            }
            return XElement.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException e)
        {
            throw new InvalidDataException($"{path}:{Math.Max(1, e.LineNumber)}: this is not well-formed XML: {Typography.Shorten(e.Message.ReplaceLineEndings(" "), 200)}", e);
        }
    }

    private static List<VerbNetClass> Classes(string path, XElement element, Frame[] inherited)
    {
        Stacks.Check();
        string place = $"{path}:{((IXmlLineInfo)element).LineNumber}";
        if (Value(element, "ID") is not { Length: > 0 } id) throw new InvalidDataException($"{place}: this class has no ID");
        Frame[] frames = [.. inherited, .. element.Elements("FRAMES").Elements("FRAME").Select(frame => new Frame(Value(frame.Element("DESCRIPTION"), "primary"), [.. frame.Elements("SYNTAX").Elements().Select(SlotOf)]))];
        string[] members = [.. element.Elements("MEMBERS").Elements("MEMBER").Select(member => Value(member, "name").TrimStart('?')).Where(name => name.Length > 0).Distinct()];
        return [new(id, members, frames), .. element.Elements("SUBCLASSES").Elements("VNSUBCLASS").SelectMany(subclass => Classes(path, subclass, frames))];
    }

    private static Slot SlotOf(XElement slot) => new(slot.Name.LocalName, Value(slot, "value"),
        [.. slot.Descendants().Where(restriction => Value(restriction, "Value") == "+").Select(restriction => Value(restriction, "type"))]);

    private static string Value(XElement? element, string attribute) => Spaces().Replace(Typography.Plain((string?)element?.Attribute(attribute) ?? ""), " ").Trim();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
