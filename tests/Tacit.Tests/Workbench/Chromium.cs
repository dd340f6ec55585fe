using Microsoft.Playwright;
using Tacit.Workbench.Hosting;

namespace Tacit.Tests.Workbench;

/// <summary>One browser for a class of tests, started when the first needs it.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private IPlaywright? playwright;
    private IBrowser? browser;

    /// <summary>A profile of its own, with empty storage.</summary>
    public async Task<IBrowserContext> NewProfile()
    {
        string? program = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator)
            .SelectMany(folder => new[] { Path.Combine(folder, "chromium"), Path.Combine(folder, "chromium-browser") }).FirstOrDefault(File.Exists);
        Assert.SkipWhen(program is null, "chromium is not on the PATH; .ci/run lists the packages");
        Assert.SkipWhen(Page.Missing is not null, Page.Missing ?? "");
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = program,
            Args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", "--disable-gpu", "--no-first-run"],
        });
        Assertions.SetDefaultExpectTimeout(60_000);
        return await browser.NewContextAsync();
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null) await browser.DisposeAsync();
        playwright?.Dispose();
    }
}
