using Tacit.Text;

namespace Tacit.Inflection.Inputs;

/// <summary>A UniMorph tag, with any that are nested in it: <c>PSS(1,SG)</c>. The order of sisters does not matter.</summary>
/// <param name="Name">The tag, or <c>{Node}</c> in a template.</param>
/// <param name="Inside">The nested tags.</param>
/// <param name="Start">Where it starts in its text.</param>
internal sealed record Tag(string Name, List<Tag> Inside, int Start)
{
    public string? Slot => Name is ['{', .., '}'] ? Name[1..^1] : null;

    /// <summary>The same for equal tags.</summary>
    public string Canonical { get; } = Inside.Count == 0 ? Name : $"{Name}({string.Join(',', Inside.Select(tag => tag.Canonical).Order(StringComparer.Ordinal))})";

    public IEnumerable<Tag> All => Stacks.Check(Inside).SelectMany(tag => tag.All).Prepend(this);

    /// <summary>Null if the parentheses do not balance.</summary>
    public static List<Tag>? Parse(string text, Limits limits)
    {
        var open = new Stack<(string Name, int Start, List<Tag> Sisters)>();
        var tags = new List<Tag>();
        for (int start = 0, end; start <= text.Length; start = end + 1)
        {
            end = text.AsSpan(start).IndexOfAny(";,()") is >= 0 and int length ? start + length : text.Length;
            string name = text[start..end].Trim();
            if (end < text.Length && text[end] == '(')
            {
                if (open.Count == limits.Nesting) throw new LimitException($"the tags are {limits.NestedTooDeeply}");
                open.Push((name, start, tags));
                tags = [];
                continue;
            }
            if (name.Length > 0) tags.Add(new(name, [], start));
            if (end == text.Length || text[end] != ')') continue;
            if (!open.TryPop(out var head)) return null;
            head.Sisters.Add(new(head.Name, tags, head.Start));
            tags = head.Sisters;
        }
        return open.Count == 0 ? tags : null;
    }
}
