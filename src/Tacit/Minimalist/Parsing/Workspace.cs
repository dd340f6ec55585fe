using Tacit.Minimalist.Shapes;

namespace Tacit.Minimalist.Parsing;

/// <summary>What one thread keeps from one chart to the next.</summary>
internal sealed class Workspace(Lexicon lexicon)
{
    public ShapeTable Table { get; } = new(lexicon);

    public Parties Parties { get; } = new();

    /// <summary>How many charts it has served.</summary>
    public int Charts { get; set; }
}
