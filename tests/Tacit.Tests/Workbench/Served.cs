using System.Collections.Concurrent;
using System.Net.Http.Json;
using System.Text.Json;
using Tacit.Tests.Support;
using Tacit.Workbench.Hosting;

namespace Tacit.Tests.Workbench;

/// <summary>A server on a free port, over the folder "served" of a scratch folder.</summary>
internal sealed class Served : IDisposable
{
    private readonly ConcurrentQueue<string> faults = [];

    public Served(TimeSpan? timeLimit = null, bool hasFolder = true)
    {
        Directory.CreateDirectory(Scratch["served"]);
        Server = new(0, hasFolder ? new(Scratch["served"]) : null, faults.Enqueue) { TimeLimit = timeLimit ?? TimeSpan.FromMinutes(10) };
        Client = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Server.Address, Timeout = TimeSpan.FromMinutes(3) };
    }

    public Scratch Scratch { get; } = new();

    public Server Server { get; }

    public HttpClient Client { get; }

    public string Write(string name, string text) => Scratch.Write(Path.Combine("served", name), text);

    public async Task<JsonElement> Post(string route, object request, int status = 200, CancellationToken cancellation = default)
    {
        using var response = await Client.PostAsJsonAsync($"/api/{route}", request, cancellation);
        string text = await response.Content.ReadAsStringAsync(cancellation);
        Assert.True((int)response.StatusCode == status, $"{(int)response.StatusCode}: {text[..Math.Min(text.Length, 500)]}");
        return JsonDocument.Parse(text, new() { MaxDepth = 1000 }).RootElement;
    }

    public async Task<string> Refusal(string route, object request, int status) => (await Post(route, request, status)).Text("error");

    public void Dispose()
    {
        Client.Dispose();
        Server.Dispose();
        Scratch.Dispose();
        Assert.Empty(faults);
    }
}

internal static class JsonFields
{
    public static string Text(this JsonElement json, string name) => json.GetProperty(name).ToString();

    public static JsonElement[] List(this JsonElement json, string name) => [.. json.GetProperty(name).EnumerateArray()];
}
