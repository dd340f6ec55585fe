using System.Net;
using System.Net.NetworkInformation;
using System.Text;
using Tacit.Tests.Support;
using Tacit.Workbench.Hosting;

namespace Tacit.Tests.Workbench;

public sealed class GuardTests : IDisposable
{
    // Each of these lines takes a cubic parse, so the whole check would run for hours.
    private static readonly object Endless = new
    {
        grammar = "./slow.cfg",
        edits = new Dictionary<string, string> { ["./slow.cfg"] = "S -> S S | 'a'" },
        data = string.Concat(Enumerable.Repeat(string.Concat(Enumerable.Repeat("a ", 400)) + "\n", 5000)),
    };

    private readonly Served served = new();

    [Theory]
    [InlineData("Host", "localhost", 200)]
    [InlineData("Host", "elsewhere.example", 403)]
    [InlineData("Host", "127.0.0.1.elsewhere.example", 403)]
    [InlineData("Origin", "http://elsewhere.example", 403)]
    [InlineData("Origin", "http://127.0.0.1:1", 403)]
    [InlineData("Origin", "null", 403)]
    [InlineData("Sec-Fetch-Site", "same-origin", 200)]
    [InlineData("Sec-Fetch-Site", "cross-site", 403)]
    public async Task Another_sites_request_is_refused(string header, string value, int status)
    {
        served.Client.DefaultRequestHeaders.Add(header, value);
        await served.Post("grammars", new { }, status);
    }

    [Fact]
    public void It_listens_on_loopback_alone() =>
        Assert.Equal([IPAddress.Loopback], IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(end => end.Port == served.Server.Address.Port).Select(end => end.Address).Distinct());

    [Theory]
    [InlineData("parse", "{", 400, "not JSON")]
    [InlineData("parse", "[]", 400, "must be a JSON object")]
    [InlineData("parse", """{"grammar":"greek-theme"}""", 400, "needs the field 'input'")]
    [InlineData("parse", """{"gramar":"greek-theme"}""", 400, "did you mean 'grammar'?")]
    [InlineData("parse", """{"grammar":"greek-theme","input":"a","max":-1}""", 400, "'max' must be a whole number")]
    [InlineData("parse", """{"grammar":"greek-theme","input":"\ud800"}""", 400, "not valid Unicode")]
    [InlineData("parse", """{"grammar":"greek","input":"a"}""", 422, "neither a bundled grammar")]
    [InlineData("parse", """{"grammar":"./a\u0000.cfg","input":"a"}""", 400, "must be the name of a file")]
    [InlineData("generate", """{"grammar":"incorporation","input":"a"}""", 422, "does not generate")]
    [InlineData("check", """{"grammar":"greek-theme","data":""}""", 422, "no items")]
    [InlineData("read", """{"file":""}""", 400, "must be the name of a file")]
    [InlineData("nothing", "{}", 404, "nothing at /api/nothing")]
    public async Task A_wrong_request_is_told_what_is_wrong(string route, string body, int status, string message)
    {
        using var response = await served.Client.PostAsync($"/api/{route}", new StringContent(body, Encoding.UTF8, "application/json"));
        Assert.Contains(message, await response.Content.ReadAsStringAsync());
        Assert.Equal(status, (int)response.StatusCode);
    }

    [Fact]
    public async Task A_form_or_a_huge_request_is_refused()
    {
        Assert.Equal(HttpStatusCode.UnsupportedMediaType, (await served.Client.PostAsync("/api/grammars", new StringContent("{}"))).StatusCode);
        served.Client.DefaultRequestHeaders.ExpectContinue = true;
        using var response = await served.Client.PostAsync("/api/parse", new StringContent(new string(' ', Guards.RequestBytes + 1), Encoding.UTF8, "application/json"));
        Assert.Contains("larger than 16 MB", await response.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData("a.cfg", "% include ../outside/private.cfg", "leads out of the folder")]
    [InlineData("a.cfg", "% include ..\\served-too\\private.cfg", "leads out of the folder")]
    [InlineData("a.cfg", "% include OUTSIDE/private.cfg", "leads out of the folder")]
    [InlineData("a.cfg", "% include file-link.cfg", "leads out of the folder")]
    [InlineData("a.cfg", "% include folder-link/private.cfg", "leads out of the folder")]
    [InlineData("a.cfg", "% include winding-link.cfg", "leads out of the folder")]
    [InlineData("a.cfg", "% include circle", "go round in a circle")]
    [InlineData("a.cfg", "% include .hidden.cfg", "is hidden")]
    [InlineData("a.words", "category n\nranker ../outside/private.cfg", "leads out of the folder")]
    [InlineData("a.mg", "a :: c\ninflection ../outside/private.dm", "leads out of the folder")]
    [InlineData("a.mg", "a :: c\ninflection english-verb\nstructure folder-link/private.words", "leads out of the folder")]
    public async Task No_statement_reads_outside_the_folder(string name, string text, string message)
    {
        LayOutside();
        var lint = await served.Post("lint", new { grammar = $"./{name}", edits = new Dictionary<string, string> { [$"./{name}"] = text.Replace("OUTSIDE", served.Scratch["outside"]) } });
        Assert.Contains(message, lint.Text("diagnostics"));
        Assert.DoesNotContain("confidential", lint.GetRawText());
    }

    [Fact]
    public async Task No_route_reads_writes_or_lists_outside_the_folder()
    {
        LayOutside();
        File.CreateSymbolicLink(served.Scratch["served/inner-link.cfg"], served.Write("own.cfg", "S -> 'a'\n"));
        Assert.Equal(["./inner-link.cfg", "./own.cfg"], (await served.Post("grammars", new { })).List("files").Select(file => file.GetString()));
        foreach (string file in (string[])["./../outside/private.cfg", "../outside/private.cfg", served.Scratch["outside/private.cfg"], "./file-link.cfg", "./folder-link/private.cfg", "./folder-link/new.cfg", "./.hidden.cfg"])
        {
            await served.Post("read", new { file }, 422);
            await served.Post("save", new { file, text = "" }, 422);
            Assert.DoesNotContain("confidential", await served.Refusal("parse", new { grammar = file, input = "a" }, 422));
        }
        Assert.Equal(["confidential"], Directory.GetFiles(served.Scratch["outside"]).Select(File.ReadAllText).Distinct());
    }

    [Fact]
    public async Task Without_a_folder_only_bundled_grammars_are_reached()
    {
        using var bare = new Served(hasFolder: false);
        var edits = new Dictionary<string, string> { ["./a.dm"] = "include greek-theme\ninclude Tacit.Tests.deps.json" };
        var fault = Assert.Single((await bare.Post("lint", new { grammar = "./a.dm", edits })).List("diagnostics"));
        Assert.Equal("2", fault.Text("line"));
        Assert.Contains("no folder", fault.Text("message"));
        Assert.Contains("no folder", await bare.Refusal("save", new { file = "./a.dm", text = "" }, 422));
    }

    [Fact]
    public async Task A_dropped_request_stops_its_work()
    {
        using var dropped = new CancellationTokenSource();
        var request = served.Post("check", Endless, cancellation: dropped.Token);
        await Until(() => served.Server.Busy == 1);
        await dropped.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => request);
        await Until(() => served.Server.Busy == 0);
    }

    [Fact]
    public async Task A_request_that_passes_the_time_limit_is_told_so_and_stops()
    {
        using var hurried = new Served(TimeSpan.FromSeconds(1));
        Assert.Contains("more than 1 second", await hurried.Refusal("check", Endless, 503));
        await Until(() => hurried.Server.Busy == 0);
    }

    [Fact]
    public void A_wrong_call_of_serve_gets_one_line()
    {
        Assert.Equal(new(2, "", "error: there is no folder 'nowhere'\n"), Command.Run("serve", "nowhere"));
        Assert.Contains("from 0 to 65535", Command.Run("serve", "--port", "70000").Errors);
        int port = served.Server.Address.Port;
        Assert.Equal(new(2, "", $"error: {Page.Missing ?? $"port {port} is in use, perhaps by another 'tacit serve'; choose another with --port"}\n"), Command.Run("serve", "--port", $"{port}"));
    }

    public void Dispose() => served.Dispose();

    private static async Task Until(Func<bool> holds)
    {
        for (int waits = 0; !holds(); waits++)
        {
            Assert.True(waits < 6000, "the server never came to this state");
            await Task.Delay(10);
        }
    }

    private void LayOutside()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "making a link takes a privilege on Windows");
        foreach (string file in (string[])["outside/private.cfg", "outside/private.dm", "outside/private.words", "served-too/private.cfg", "served/.hidden.cfg"])
        {
            Directory.CreateDirectory(Path.GetDirectoryName(served.Scratch[file])!);
            served.Scratch.Write(file, "confidential");
        }
        foreach (var (link, target) in ((string, string)[])[("file-link.cfg", "../outside/private.cfg"), ("folder-link", served.Scratch["outside"]), ("winding-link.cfg", "folder-link/../served-too/private.cfg"), ("circle", "circle")])
            File.CreateSymbolicLink(served.Scratch[$"served/{link}"], target);
    }
}
