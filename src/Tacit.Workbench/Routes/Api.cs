using System.Text;
using System.Text.Json;
using Tacit.Rendering;
using Tacit.Text;
using Tacit.Workbench.Hosting;
using Tacit.Workbench.Sources;

namespace Tacit.Workbench.Routes;

/// <summary>The routes. Their paths and fields are kept for good, and docs/workbench.md lists them.</summary>
internal sealed class Api(Folder? folder)
{
    private static readonly string[] GrammarFields = ["grammar", "edits"], AnalysisFields = [.. GrammarFields, "input", "max", "trace", "derivation", "triangles"];
    private readonly GrammarCache cache = new();

    public Func<Request, string>? Find(string path) => path switch
    {
        "/api/grammars" => Route([], (json, _) => List(json)),
        "/api/read" => Route(["file"], Read),
        "/api/save" => Route(["file", "text", "version"], Save),
        "/api/lint" => Route(GrammarFields, Lint),
        "/api/parse" => Route(AnalysisFields, (json, request) => AnalysisRoute.Write(json, request, GrammarOf(request), generates: false)),
        "/api/generate" => Route(AnalysisFields, (json, request) => AnalysisRoute.Write(json, request, GrammarOf(request), generates: true)),
        "/api/paradigm" => Route([.. GrammarFields, "input"], (json, request) => ParadigmRoute.Write(json, request, GrammarOf(request))),
        "/api/check" => Route([.. GrammarFields, "data"], (json, request) => CheckRoute.Write(json, request, GrammarOf(request))),
        _ => null,
    };

    private static Func<Request, string> Route(string[] fields, Action<Utf8JsonWriter, Request> write) => request =>
    {
        request.Allow(fields);
        return Json.Object(json => write(json, request));
    };

    private Compilation Compile(Request request) => cache.Get(request.File("grammar"), new(folder, request.Texts("edits")));

    private Grammar GrammarOf(Request request) => Compile(request).Grammar(request.Cancellation);

    private void List(Utf8JsonWriter json)
    {
        json.WriteObjects("bundled", BundledFiles.Grammars, (own, path) =>
        {
            own.WriteString("name", Path.GetFileNameWithoutExtension(path));
            own.WriteString("file", path);
            own.WriteString("description", BundledFiles.Description(path));
        });
        json.WriteIfAny("folder", folder?.Root);
        json.WriteStrings("files", folder?.Grammars() ?? []);
    }

    private void Read(Utf8JsonWriter json, Request request)
    {
        var (file, draft) = (request.File("file"), new Draft(folder, []));
        json.WriteIfAny("version", draft.Version(file));
        using var stream = draft.Open(file);
        if (stream.Length > Guards.RequestBytes) throw new Refusal(413, $"{file.Path} is too large to edit here: the limit is {Guards.RequestBytes >> 20} MB");

        // Not a TextFile, which respells typeset characters: this text may be saved again.
        var (lines, text) = (new LineReader(stream, file.Path, Guards.RequestBytes) { Whole = Limits.Default }, new StringBuilder());
        while (lines.ReadLine() is { } line) text.Append(line).Append('\n');
        json.WriteString("text", text.ToString());
    }

    private void Save(Utf8JsonWriter json, Request request)
    {
        var file = request.File("file");
        if (folder is null || file.IsBundled) throw new Refusal(422, folder is null ? "'tacit serve' was given no folder to save in" : "only a file of the folder can be saved, and its name starts with ./");
        json.WriteString("version", folder.Save(file.Path, request.Text("text"), request.OptionalText("version")));
    }

    private void Lint(Utf8JsonWriter json, Request request)
    {
        var compilation = Compile(request);
        json.WriteObjects("diagnostics", compilation.Diagnostics(request.Cancellation), (own, diagnostic) => JsonFormat.WriteDiagnostic(own, diagnostic, Draft.NameOf(diagnostic.File)));
        json.WriteStrings("files", compilation.Files);
    }
}
