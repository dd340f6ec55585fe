using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Tacit.English.VerbNet;

/// <summary>One element of a frame's syntax: NP, VERB, PREP, LEX, ADV or ADJ, its value, and its positive restrictions.</summary>
internal sealed record Slot(string Kind, string Value, string[] Restrictions);

internal sealed record Frame(string Name, Slot[] Slots);

/// <summary>A class or a subclass, with the frames that it inherits as well as its own.</summary>
internal sealed record VerbNetClass(string Id, string[] Members, Frame[] Frames);

/// <summary>Reads the XML of VerbNet 3.x. A class is known by its ID, whatever its file is called, and roles are taken from the frames.</summary>
internal static partial class VerbNetReader
{
    private const int DeepestSubclass = 50;

    /// <summary>The classes in a file, or in a folder's files.</summary>
    public static List<VerbNetClass> Read(string path)
    {
        if (!Path.Exists(path)) throw new FileNotFoundException($"there is no file or folder {path}");
        string[] files = Directory.Exists(path) ? [.. Directory.GetFiles(path, "*.xml", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive }).Order(StringComparer.Ordinal)] : [path];
        return files.Length == 0 ? throw new InvalidDataException($"{path} has no .xml files; name the folder that holds VerbNet's classes") : [.. files.SelectMany(ReadFile)];
    }

    private static List<VerbNetClass> ReadFile(string path)
    {
        XElement root;
        try
        {
            using var stream = File.OpenRead(path);
            using var reader = XmlReader.Create(stream, new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null });
            root = XElement.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException e)
        {
            throw new InvalidDataException($"{path}:{Math.Max(1, e.LineNumber)}: this is not well-formed XML: {e.Message}", e);
        }
        return root.Name.LocalName == "VNCLASS" ? [.. Classes(path, root, [], 0)] : throw new InvalidDataException($"{path}: the top element is {root.Name.LocalName}, where VerbNet has VNCLASS");
    }

    private static IEnumerable<VerbNetClass> Classes(string path, XElement element, Frame[] inherited, int depth)
    {
        string place = $"{path}:{((IXmlLineInfo)element).LineNumber}";
        if (depth > DeepestSubclass) throw new InvalidDataException($"{place}: subclasses are nested more than {DeepestSubclass} deep");
        if (Value(element, "ID") is not { Length: > 0 } id) throw new InvalidDataException($"{place}: this class has no ID");
        Frame[] frames = [.. inherited, .. element.Elements("FRAMES").Elements("FRAME").Select(frame => new Frame(Value(frame.Element("DESCRIPTION"), "primary"), [.. frame.Elements("SYNTAX").Elements().Select(SlotOf)]))];
        string[] members = [.. element.Elements("MEMBERS").Elements("MEMBER").Select(member => Value(member, "name").TrimStart('?')).Where(name => name.Length > 0).Distinct()];
        return element.Elements("SUBCLASSES").Elements("VNSUBCLASS").SelectMany(subclass => Classes(path, subclass, frames, depth + 1)).Prepend(new(id, members, frames));
    }

    private static Slot SlotOf(XElement slot) => new(slot.Name.LocalName, Value(slot, "value"),
        [.. slot.Descendants().Where(restriction => Value(restriction, "Value") == "+").Select(restriction => Value(restriction, "type"))]);

    private static string Value(XElement? element, string attribute) => Spaces().Replace((string?)element?.Attribute(attribute) ?? "", " ").Trim();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
