using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Tacit.Tests.Support;
using static Microsoft.Playwright.Assertions;

namespace Tacit.Tests.Workbench;

public sealed class PageTests(Chromium chromium) : IClassFixture<Chromium>, IAsyncDisposable
{
    private const string Editor = "#editor .cm-content", Data = "#data .cm-content", StoredArabic = "tacit:file:bundled:inflection/arabic-jussive.dm";
    private readonly Served served = new();
    private readonly ConcurrentQueue<string> faults = [], questions = [];
    private IBrowserContext? profile;
    private IPage page = null!;

    /// <summary>What the user says to a dialog; null is No.</summary>
    private string? answer;

    [Fact]
    public async Task Distributed_Morphology_has_a_coloured_paradigm_insertions_and_live_judgments()
    {
        await Open();
        await Sees("#verdict", "y-aktub-uu");
        await Sees("#score", "✓ 4 of 4 right");
        await Expect(page.Locator("#editor .token-keyword").First).ToHaveTextAsync("node");
        await Sees(".tables", "taktubaa");
        var pieces = await page.Locator(".tables .item").EvaluateAllAsync<string[][]>("all => all.map(piece => [piece.title, getComputedStyle(piece).backgroundColor])");
        Assert.Equal((7, 7, 7), (pieces.DistinctBy(piece => piece[0]).Count(), pieces.DistinctBy(piece => piece[1]).Count(), pieces.DistinctBy(piece => piece[0] + piece[1]).Count()));

        await page.Locator(".tables td button").Nth(2).ClickAsync();
        await Sees("#verdict", "n-aktub   [+aktub] [+1 -3 +pl +dl]");
        await page.ClickAsync("#steps-tab");
        await page.GetByText("insert ∅, consuming [+dl]").ClickAsync();
        await Expect(page.Locator("#tree .later")).ToHaveCountAsync(2);

        await Replace(Editor, (await served.Post("read", new { file = "arabic-jussive" })).Text("text").Replace("-uu ", "-uuna "));
        await Sees(".tables", "yaktubuuna");
        await Sees("#score", "✗ 3 of 4 right");
        await Sees("#failures", "wrongly rejected");
        await Expect(page.Locator("#data .line-bad")).ToHaveTextAsync("(1) a.  yaktubuu");
        await Expect(page.Locator("#data .signs b")).ToHaveTextAsync(["✗", "✓", "✓", "✓"]);
    }

    [Fact]
    public async Task Word_structure_has_an_LR_run_readings_and_reasons()
    {
        await Open("asymmetry-english");
        await Sees("#verdict", "[read -er]");
        await page.ClickAsync("#next-step");
        await page.ClickAsync("#next-step");
        await Sees("#steps [aria-selected=true]", "shift read");
        await Sees("#tree .now", "read");
        await page.FillAsync("#input", "bottle");
        await Sees("#reading", "Reading 1 of 2");
        await page.ClickAsync("#next-reading");
        await Sees("#reading", "Reading 2 of 2");
        await Sees("#tree", "caus");
        await page.FillAsync("#input", "arriver");
        await Sees("#verdict", "-er needs a base with an A-specifier");
    }

    [Fact]
    public async Task Phrase_structure_has_arrows_zoom_and_downloads()
    {
        const string Sentence = "Which book does the student know?";
        await Open("government-binding");
        await Expect(page.Locator("#tree .arrow").First).ToBeAttachedAsync();
        await page.FillAsync("#triangles", "NP");
        await Expect(page.Locator("#tree .triangle").First).ToBeAttachedAsync();
        float fitted = await TreeWidth();
        await page.ClickAsync("#zoom-in");
        Assert.Equal(1.25, await TreeWidth() / fitted, 2);
        await page.ClickAsync("#zoom-fit");
        Assert.Equal(fitted, await TreeWidth());

        string svg = Command.Run("parse", "-g", "government-binding", "--triangles", "NP", "-f", "svg", Sentence).Output;
        Assert.Equal(svg, Encoding.UTF8.GetString(await Download("#svg", "Which-book-does-the-student-know.svg")));
        Assert.Equal(Command.Run("parse", "-g", "government-binding", "--triangles", "NP", "-f", "latex", "--document", Sentence).Output, Encoding.UTF8.GetString(await Download("#latex", "Which-book-does-the-student-know.tex")));
        byte[] png = await Download("#png", "Which-book-does-the-student-know.png");
        Assert.Contains($" width=\"{System.Buffers.Binary.BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16)) / 3}\"", svg);
        Assert.True(png is [0x89, (byte)'P', (byte)'N', (byte)'G', ..] && png.Length > 20_000, "the PNG is blank");
    }

    [Fact]
    public async Task Minimalist_steps_build_the_derivation_tree()
    {
        await Open("incorporation");
        await Sees("#verdict", "(query :event");
        await page.ClickAsync("#next-step");
        await Expect(page.Locator("#derivation")).ToBeCheckedAsync();
        await Expect(page.Locator("#tree .now")).ToHaveCountAsync(3);
        await page.ClickAsync("#all-steps");
        await Expect(page.Locator("#tree .arrow").First).ToBeAttachedAsync();
    }

    [Fact]
    public async Task English_takes_an_edit_to_an_included_file()
    {
        await Open("english");
        await Sees("#verdict", "rebottled: agent Bob, theme wine");
        await page.SelectOptionAsync("#file", "minimalist/english/sorts.mg", new() { Timeout = 60_000 });
        await Expect(page.Locator(Editor)).Not.ToContainTextAsync("include english/");
        await Append(Editor, "include nowhere.mg");
        await Sees("#problems", "there is no bundled file");
        await Sees("#file", "sorts.mg •");
    }

    [Fact]
    public async Task Errors_and_lint_are_underlined_and_text_stays_text()
    {
        const string Markup = "<img/src=x/onerror=alert(1)>";
        await Open();
        answer = "<b>.cfg";
        await page.ClickAsync("#new");
        await Sees("#edited", "Only in this browser");
        await Replace(Editor, "S -> 'a");
        await Expect(page.Locator(".cm-lintRange-error")).ToBeVisibleAsync();
        await Replace(Editor, $"S -> '{Markup}'\nDead -> 'b'");
        await Expect(page.Locator(".cm-lintRange-warning").Last).ToContainTextAsync("Dead");
        await page.FillAsync("#input", Markup);
        await Replace(Data, $"*{Markup}");
        foreach (string place in (string[])["#tree", "#steps", "#failures"]) await Sees(place, Markup);
        await Expect(page.Locator("main img")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Edits_survive_a_reload_until_the_user_agrees_to_drop_them()
    {
        await Open("greek-theme");
        await Sees(Editor, "Greek");
        await Append(Editor, "# mine");
        await Append(Data, "politai");
        await page.FillAsync("#input", "nosoi");
        await page.ReloadAsync();
        await Sees(Editor, "# mine");
        await Sees(Data, "politai");
        await Sees("#verdict", "nos-o-i");
        await page.ClickAsync("#revert");
        Assert.Contains("# mine", Encoding.UTF8.GetString(await Download("#download", "greek-theme.dm")));
        answer = "";
        await page.ClickAsync("#revert");
        await Expect(page.Locator(Editor)).Not.ToContainTextAsync("# mine");
    }

    [Fact]
    public async Task The_first_stored_format_opens_and_what_cannot_be_read_is_kept()
    {
        const string Later = """{"format":2,"pieces":["later"]}""";
        await Open();
        await Store("tacit:judgments:bundled:inflection/arabic-jussive.dm", """{"format":1,"text":"*taktub"}""");
        await Store(StoredArabic, Later);
        await page.ReloadAsync();
        await Sees("#score", "0 of 1");
        await Sees("#notices", "from a later release");
        await Sees(Editor, "jussive");
        await Append(Editor, "# mine");
        await page.ReloadAsync();
        await Sees(Editor, "# mine");
        Assert.Equal(Later, Encoding.UTF8.GetString(await Download("#notices button >> nth=0", "set-aside.json")));
    }

    [Fact]
    public async Task Two_tabs_lose_no_edit()
    {
        await Open();
        var first = page;
        await Open();
        await Append(Editor, "# second\n");
        page = first;
        await Sees(Editor, "# second");
        await Append(Editor, "# first\n");
        await Sees(profile!.Pages[1].Locator(Editor), "# second# first");

        // A tab that was asleep has missed a write, as a tab always misses its own.
        await Store(StoredArabic, """{"format":1,"text":"# unseen"}""");
        await Append(Editor, "# again");
        Assert.Equal("# unseen", Encoding.UTF8.GetString(await Download("#notices button >> nth=0", "set-aside.txt")));
    }

    [Fact]
    public async Task Saving_asks_before_it_replaces_what_changed_on_disk()
    {
        string path = served.Write("own.cfg", "S -> 'a'\n");
        await Open("own.cfg");
        await Sees(Editor, "S -> 'a'");
        await Append(Editor, "S -> 'b'\n");
        await page.Keyboard.PressAsync("ControlOrMeta+s");
        await Expect(page.Locator("#save")).ToBeDisabledAsync();
        Assert.Equal("S -> 'a'\nS -> 'b'\n", File.ReadAllText(path));

        await Append(Editor, "# here");
        served.Write("own.cfg", "S -> 'elsewhere'\n");
        await page.ClickAsync("#save");
        for (int waits = 0; questions.IsEmpty && waits < 6000; waits++) await Task.Delay(10);
        Assert.Contains("changed on disk", Assert.Single(questions));
        Assert.Equal("S -> 'elsewhere'\n", File.ReadAllText(path));
        answer = "";
        await page.ClickAsync("#save");
        await Expect(page.Locator("#save")).ToBeDisabledAsync();
        Assert.EndsWith("# here", File.ReadAllText(path));
    }

    [Fact]
    public async Task Picked_files_open_in_any_encoding_and_include_each_other()
    {
        await Open();
        await page.SetInputFilesAsync("#picker", [
            new FilePayload { Name = "nouns.cfg", MimeType = "text/plain", Buffer = Encoding.Latin1.GetBytes("N -> 'café'\r\n") },
            new FilePayload { Name = "top.cfg", MimeType = "text/plain", Buffer = [0xFF, 0xFE, .. Encoding.Unicode.GetBytes("S -> N\n% include nouns.cfg\n")] }]);
        await Expect(page.Locator("#grammar")).ToHaveValueAsync("./top.cfg");
        await page.FillAsync("#input", "café");
        await Sees("#verdict", "Derived");
        Assert.Empty(Directory.GetFiles(served.Scratch["served"]));
    }

    [Fact]
    public async Task It_works_by_keyboard_and_in_the_dark()
    {
        await Open();
        await Sees(".tables", "taktubaa");
        await Press("Alt+Shift+Digit5", "ArrowDown", "ArrowRight", "Enter");
        await Sees("#verdict", "t-aktub-uu");
        await Sees("#score", "4 of 4");
        await Press("Alt+Shift+Digit2", "ArrowDown", "ArrowDown", "ArrowDown", "ControlOrMeta+Enter");
        await Sees("#reading", "Reading 1 of 2");
        await Press("Alt+Shift+Digit3", "PageDown");
        await Sees("#reading", "Reading 2 of 2");
        float fitted = await TreeWidth();
        await Press("Alt+Shift+Digit4", "-");
        Assert.True(await TreeWidth() < fitted);
        await page.FocusAsync("#paradigm-tab");
        await Press("ArrowRight", "Alt+Shift+Digit5", "ArrowDown", "ArrowDown");
        await Sees("#step", "Step 2 of");
        await Press("Alt+Shift+Digit1", "Tab", "Tab");
        await Expect(page.Locator(Data)).ToBeFocusedAsync();

        await Expect(page.Locator("#analysis-pane")).ToHaveCSSAsync("background-color", "rgb(255, 255, 255)");
        await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await Expect(page.Locator("#analysis-pane")).ToHaveCSSAsync("background-color", new Regex(@"rgb\(\d\d, \d\d, \d\d\)"));
        await page.SelectOptionAsync("#theme", "light");
        await Expect(page.Locator("#analysis-pane")).ToHaveCSSAsync("background-color", "rgb(255, 255, 255)");
    }

    [Fact]
    public async Task The_bundle_carries_its_packages_licences()
    {
        Assert.SkipWhen(Tacit.Workbench.Hosting.Page.Missing is not null, "this build has no page");
        Assert.Matches(@"== @codemirror/view [\d.]+ ==\s+MIT License", await served.Client.GetStringAsync("/licences.txt"));
    }

    public async ValueTask DisposeAsync()
    {
        if (profile is not null) await profile.DisposeAsync();
        served.Dispose();
        Assert.Empty(faults);
    }

    private static Task Sees(ILocator place, string text) => Expect(place).ToContainTextAsync(text);

    private Task Sees(string place, string text) => Sees(page.Locator(place), text);

    private async Task Open(string? grammar = null)
    {
        page = await (profile ??= await chromium.NewProfile()).NewPageAsync();
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Request += (_, request) =>
        {
            if (!request.Url.Contains(served.Server.Address.Authority)) faults.Enqueue($"the page asked for {request.Url}");
        };
        page.Dialog += async (_, dialog) =>
        {
            string? reply = answer;
            questions.Enqueue(dialog.Message);
            await (reply is null ? dialog.DismissAsync() : dialog.AcceptAsync(reply));
        };
        await page.GotoAsync(served.Server.Address.ToString());
        await Sees(Editor, "jussive");
        if (grammar is not null) await page.SelectOptionAsync("#grammar", new SelectOptionValue { Label = grammar });
    }

    private async Task Press(params string[] keys)
    {
        foreach (string key in keys) await page.Keyboard.PressAsync(key);
    }

    private Task Append(string editor, string text) => Type(editor, "ControlOrMeta+End", text);

    private Task Replace(string editor, string text) => Type(editor, "ControlOrMeta+a", text);

    private async Task Type(string editor, string key, string text)
    {
        await page.PressAsync(editor, key);
        await page.Keyboard.InsertTextAsync(text);
    }

    private Task<System.Text.Json.JsonElement?> Store(string key, string value) => page.EvaluateAsync("([key, value]) => localStorage.setItem(key, value)", new[] { key, value });

    private async Task<float> TreeWidth() => (await page.Locator("#tree svg").BoundingBoxAsync())!.Width;

    private async Task<byte[]> Download(string button, string name)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => page.ClickAsync(button));
        Assert.Equal(name, download.SuggestedFilename);
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }
}
