using System.Text;
using Tacit.Text;

namespace Tacit.Workbench.Sources;

/// <summary>The files as one request sees them: its edits, over the bundled files and the folder's.</summary>
internal sealed class Draft(Folder? folder, Dictionary<string, string> edits)
{
    public Dictionary<string, string> Edits => edits;

    /// <summary>A bundled grammar by its name, a file of the folder by a name with <c>./</c>, or else a bundled file by its path.</summary>
    public static GrammarFile Named(string name) => name.StartsWith("./", StringComparison.Ordinal) ? new(name) : new(BundledFiles.Find(name) ?? name, IsBundled: true);

    /// <summary>The one name of a file, however an <c>include</c> spelled it.</summary>
    public static string NameOf(string path) => path.StartsWith("./", StringComparison.Ordinal) ? Folder.Name(path) ?? path : path;

    /// <summary>The state on disk of a file that is read from there.</summary>
    public string? Version(GrammarFile file) => file.IsBundled || edits.ContainsKey(NameOf(file.Path)) ? null : folder?.Version(file.Path);

    public Stream Open(GrammarFile file) =>
        edits.TryGetValue(NameOf(file.Path), out string? text) ? new MemoryStream(Encoding.UTF8.GetBytes(text))
        : file.IsBundled ? BundledFiles.Open(file.Path)
        : folder?.Open(file.Path) ?? throw new IOException($"{file.Path} is not open, and 'tacit serve' was given no folder to find it in");
}
