using Tacit.Benchmarks;

Dictionary<string, IEnumerable<Action<Bench>>> suites = new()
{
    ["words"] = [Suites.Words],
    ["inflection"] = [Suites.Inflection],
    ["phrases"] = [Suites.Phrases],
    ["minimalist"] = [Suites.Minimalist],
    ["english"] = [Suites.English],
    ["scale"] = Scale.All,
    ["peers"] = Peers.All,
};
int runs = 5, status = 0;
if (args is [.. var rest, "--runs", var count] && int.TryParse(count, out runs)) args = rest;
if (args is not [var tacit, .. var chosen] || !chosen.All(suites.ContainsKey) || runs < 1)
{
    Console.Error.WriteLine($"usage: Tacit.Benchmarks out/tacit [{string.Join(" | ", suites.Keys)}]... [--runs N]");
    return 2;
}
using var bench = new Bench(tacit, runs);
foreach (string name in chosen.Length > 0 ? chosen : [.. suites.Keys])
{
    foreach (var measure in suites[name])
    {
        try
        {
            measure(bench);
        }
        catch (Exception e) when (e is MissingException or IOException)
        {
            Console.Error.WriteLine($"{name}: not measured: {e.Message}");
            status = 1;
        }
    }
}
return status;
