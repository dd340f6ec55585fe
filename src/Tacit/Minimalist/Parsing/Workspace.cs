using Tacit.Forests;
using Tacit.Minimalist.Shapes;

namespace Tacit.Minimalist.Parsing;

/// <summary>What one thread keeps from one chart to the next.</summary>
internal sealed class Workspace(ShapeTable table)
{
    private const int MostItemsKept = 8000, MostEdgesKept = 50_000;
    private (ItemTable Items, Forest Forest) storage = (new(), new());

    public ShapeTable Table { get; set; } = table;

    public Parties Parties { get; } = new();

    /// <summary>Empty storage for a chart. The chart that had it last must not be used again.</summary>
    public (ItemTable Items, Forest Forest) Reuse()
    {
        if (storage.Items.Count > MostItemsKept || storage.Forest.EdgeCount > MostEdgesKept) return storage = (new(), new());
        storage.Items.Clear();
        storage.Forest.Clear();
        return storage;
    }
}
