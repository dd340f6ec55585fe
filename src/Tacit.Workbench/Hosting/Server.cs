using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using Tacit.Rendering;
using Tacit.Text;
using Tacit.Workbench.Routes;
using Tacit.Workbench.Sources;

namespace Tacit.Workbench.Hosting;

/// <summary>The page and its routes, on loopback. It listens from the moment it is made.</summary>
internal sealed class Server : IDisposable
{
    private readonly WebApplication app;
    private readonly Workers workers = new();
    private readonly Api api;
    private readonly Action<string> warn;

    /// <exception cref="IOException">The port cannot be had.</exception>
    public Server(int port, Folder? folder, Action<string> warn)
    {
        (api, this.warn) = (new(folder), warn);

        // The empty builder reads no settings from files or the environment, so none can move the server off loopback.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = Guards.RequestBytes;
            kestrel.Listen(IPAddress.Loopback, port);
        });
        app = builder.Build();
        app.Run(Answer);
        try
        {
            app.Start();
        }
        catch (Exception e) when (e is IOException or SocketException)
        {
            ((IDisposable)app).Dispose();
            throw new IOException($"port {port} {(e.InnerException is AddressInUseException ? "is in use, perhaps by another 'tacit serve'" : $"cannot be opened ({e.Message})")}; choose another with --port", e);
        }
        Address = new(app.Urls.Single());
    }

    public Uri Address { get; }

    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>How many requests are being worked on.</summary>
    public int Busy => workers.Busy;

    public void WaitForInterrupt() => app.WaitForShutdown();

    public void Dispose()
    {
        app.StopAsync().GetAwaiter().GetResult();
        ((IDisposable)app).Dispose();
        workers.Dispose();
    }

    private async Task Answer(HttpContext context)
    {
        // The page drops a request that a newer one supersedes, and that cancels its work.
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, app.Lifetime.ApplicationStopping);
        ended.CancelAfter(TimeLimit);
        string text, type = "application/json";
        try
        {
            Guards.Admit(context.Request);
            if (context.Request.Method == "GET" && Page.Find(context.Request.Path.Value ?? "") is { } file) (text, type) = file;
            else text = await Call(context.Request, ended.Token);
        }
        catch (Exception e)
        {
            if (context.RequestAborted.IsCancellationRequested) return;
            (context.Response.StatusCode, string message) = Explain(e);
            text = Json.Object(json => json.WriteString("error", message));
        }
        Guards.Protect(context.Response.Headers);
        context.Response.ContentType = $"{type}; charset=utf-8";
        await context.Response.WriteAsync(text, CancellationToken.None);
    }

    private async Task<string> Call(HttpRequest request, CancellationToken cancellation)
    {
        var route = api.Find(request.Path.Value ?? "") ?? throw new Refusal(404, $"there is nothing at {Typography.Shorten(request.Path)}");
        if (request.Method != "POST") throw new Refusal(405, $"{request.Path} takes POST");
        if (!request.HasJsonContentType()) throw new Refusal(415, "a request must have the Content-Type application/json");
        using var body = await JsonDocument.ParseAsync(request.Body, default, cancellation);
        var call = new Request(body.RootElement.Clone(), cancellation);
        return await workers.Run(() => route(call), cancellation);
    }

    private (int Status, string Message) Explain(Exception failure)
    {
        switch (failure)
        {
            case Refusal refusal: return (refusal.Status, refusal.Message);
            case Microsoft.AspNetCore.Http.BadHttpRequestException bad: return (bad.StatusCode, bad.StatusCode == 413 ? $"the request is larger than {Guards.RequestBytes >> 20} MB" : bad.Message);
            case JsonException json: return (400, $"the request is not JSON: line {json.LineNumber + 1}, byte {json.BytePositionInLine + 1}");
            case OperationCanceledException:
                return (503, app.Lifetime.ApplicationStopping.IsCancellationRequested ? "the workbench is closing"
                    : $"this takes more than {Wording.Count((long)Math.Ceiling(TimeLimit.TotalSeconds), "second")}; the command line has no limit of time");
            case GrammarException broken when broken.Diagnostics.FirstOrDefault(diagnostic => diagnostic.IsError) is { } first:
                return (422, first.Line == 0 ? first.Message : $"the grammar has an error at {Draft.NameOf(first.File)}:{first.Line}: {first.Message}");
            case IOException or InvalidDataException or UnauthorizedAccessException or LimitException or NotSupportedException: return (422, failure.Message);
            default:
                warn($"error: {failure}");
                return (500, $"Tacit itself failed: {failure.Message}");
        }
    }
}
