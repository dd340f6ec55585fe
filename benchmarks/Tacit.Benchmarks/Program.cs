using Tacit.Benchmarks;

Dictionary<string, Action<Bench>> suites = new()
{
    ["words"] = Suites.Words,
    ["inflection"] = Suites.Inflection,
    ["phrases"] = Suites.Phrases,
    ["minimalist"] = Suites.Minimalist,
    ["english"] = Suites.English,
};
if (args is not [var tacit, .. var chosen] || !chosen.All(suites.ContainsKey))
{
    Console.Error.WriteLine($"usage: Tacit.Benchmarks out/tacit [{string.Join(" | ", suites.Keys)}]...");
    return 2;
}
try
{
    using var bench = new Bench(tacit);
    foreach (string name in chosen.Length > 0 ? chosen : [.. suites.Keys]) suites[name](bench);
    return 0;
}
catch (IOException e)
{
    Console.Error.WriteLine($"error: {e.Message}");
    return 1;
}
