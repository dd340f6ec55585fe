using Tacit.Phrases.Notation;
using Tacit.Text;

namespace Tacit.Phrases.Features;

/// <summary>The numbers of a grammar's features and atoms, and the way between written terms and the heap.</summary>
internal sealed class Names
{
    /// <summary>The features under which a phrase carries a node that it sponsors, and one that it has used.</summary>
    public const int Offer = 2, Need = 3;

    private readonly OrderedDictionary<string, int> features = new() { [Term.Structure.Type] = Heap.TypeFeature, [Term.Structure.Slash] = Heap.SlashFeature, ["*offer*"] = Offer, ["*need*"] = Need };
    private readonly OrderedDictionary<string, int> atoms = [];

    public string Feature(int number) => features.GetAt(number).Key;

    public string Atom(int value) => atoms.GetAt(~value).Key;

    /// <summary>Puts a term on the heap. For use while compiling.</summary>
    public int Build(Term term, Heap heap, OrderedDictionary<string, int> variables)
    {
        Stacks.Check();
        switch (term)
        {
            case Term.Atom atom:
                return ~Number(atoms, atom.Text);
            case Term.Variable variable:
                if (!variables.ContainsKey(variable.Name)) variables[variable.Name] = heap.Variable();
                return variables[variable.Name];
            default:
                var structure = (Term.Structure)term;
                var arcs = new (int Feature, int Value)[structure.Features.Count];
                for (int i = 0; i < arcs.Length; i++) arcs[i] = (Number(features, structure.Features[i].Feature), Build(structure.Features[i].Value, heap, variables));
                Array.Sort(arcs);
                int node = heap.Structure(arcs);
                if (structure.Tag is { } tag) heap.Unify(Build(new Term.Variable(tag), heap, variables), node);
                return node;
        }
    }

    /// <summary>A value in NLTK's notation, without the features that are still unbound.</summary>
    public string Show(Heap heap, int value, Func<int, int, bool>? hides = null, int depth = 0)
    {
        value = heap.Find(value);
        if (value < 0) return value == Heap.Absent ? "none" : Atom(value);
        if (heap.IsUnbound(value)) return "?";
        var (name, inside, slash) = Parts(heap, value, hides, depth);
        return name + (inside.Length > 0 || name.Length == 0 ? $"[{inside}]" : "") + slash;
    }

    /// <summary>A category's name, its features without their brackets, and its slash.</summary>
    public (string Name, string Features, string Slash) Parts(Heap heap, int value, Func<int, int, bool>? hides, int depth = 0)
    {
        // Structures may be cyclic, or share so much that writing them out would never end.
        const int Deepest = 12, Longest = 2000;
        string name = "", slash = "";
        var shown = new List<string>();
        int length = 0;
        foreach (var (feature, inner) in heap.Features(value).OrderBy(arc => Feature(arc.Feature), StringComparer.Ordinal))
        {
            if (feature > Heap.SlashFeature && (heap.IsUnbound(inner) || Feature(feature) == "*length*") || hides?.Invoke(feature, inner) == true) continue;
            string text = depth == Deepest || length > Longest ? "…" : Show(heap, inner, hides, depth + 1);
            if (feature == Heap.TypeFeature) name = text;
            else if (feature == Heap.SlashFeature) slash = "/" + text;
            else shown.Add(text is "+" or "-" ? text + Feature(feature) : $"{Feature(feature)}={text}");
            if (feature > Heap.SlashFeature) length += shown[^1].Length;
        }
        return (name, string.Join(',', shown), slash);
    }

    private static int Number(OrderedDictionary<string, int> table, string name)
    {
        table.TryAdd(name, table.Count, out int index);
        return index;
    }
}
