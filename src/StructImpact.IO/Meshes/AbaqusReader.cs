using static StructImpact.IO.AbaqusKeyword;

namespace StructImpact.IO;

/// <summary>The geometry of an Abaqus input file: each instance of each part, placed, with its own numbering and sets.</summary>
internal sealed class AbaqusReader(MeshDraft draft)
{
    private readonly SortedSet<string> leftOut = new(StringComparer.Ordinal);

    public static bool TryRead(TextFile file, string? folder, MeshDraft draft)
    {
        List<AbaqusKeyword> keywords = ReadAll(file, folder);
        if (!keywords.Exists(keyword => keyword.Name == "NODE"))
        {
            return false;
        }

        new AbaqusReader(draft).Read(keywords);
        return true;
    }

    /// <summary>An instance is moved by its first data line, then turned about the axis through two points by its second.</summary>
    private static Func<Vector3D, Vector3D> Placement(AbaqusKeyword instance)
    {
        double[] move = instance.Data.Count > 0 ? Reals(instance.Data[0], 0, 3) : new double[3];
        double[] turn = instance.Data.Count > 1 ? Reals(instance.Data[1], 0, 7) : new double[7];
        (Vector3D shift, Vector3D origin) = (new(move[0], move[1], move[2]), new(turn[0], turn[1], turn[2]));
        if (turn[6] == 0)
        {
            return point => point + shift;
        }

        Vector3D axis = new Vector3D(turn[3], turn[4], turn[5]) - origin;
        axis = axis.Length > 0
            ? axis.Normalized()
            : throw instance.Data[1].Error($"the axis of rotation has no length. Give two different points.");
        (double sin, double cos) = double.SinCosPi(turn[6] / 180);
        return point =>
        {
            Vector3D arm = point + shift - origin;
            return origin + cos * arm + sin * axis.Cross(arm) + (1 - cos) * axis.Dot(arm) * axis;
        };
    }

    /// <summary>Empty and missing fields are zero.</summary>
    private static double[] Reals(FileLine line, int first, int count)
    {
        string[] fields = Fields(line);
        return [.. Enumerable.Range(first, count).Select(i => i < fields.Length && fields[i].Length > 0 ? line.Real(fields[i]) : 0)];
    }

    private void Read(List<AbaqusKeyword> keywords)
    {
        Dictionary<string, List<AbaqusKeyword>> parts = new(StringComparer.OrdinalIgnoreCase);
        List<(AbaqusKeyword Keyword, List<AbaqusKeyword> Body)> instances = [];
        List<AbaqusKeyword> model = [];
        List<AbaqusKeyword> body = model;
        Stack<AbaqusKeyword> open = [];
        foreach (AbaqusKeyword keyword in keywords)
        {
            switch (keyword.Name)
            {
                case "PART":
                    open.Push(keyword);
                    body = MeshDraft.Entry(parts, keyword.Required("NAME"));
                    break;
                case "INSTANCE":
                    open.Push(keyword);
                    instances.Add((keyword, body = []));
                    break;
                case "ASSEMBLY":
                    open.Push(keyword);
                    break;
                case "ENDPART" or "ENDINSTANCE" or "ENDASSEMBLY":
                    open.TryPop(out _);
                    body = model;
                    break;
                case "NGEN" or "NFILL" or "NCOPY" or "NMAP" or "ELGEN" or "ELCOPY":
                case "SYSTEM" when keyword.Data.Count > 0:
                case "NODE" when keyword["SYSTEM"] is not (null or "R" or "r"):
                    throw keyword.At.Error(
                        $"*{keyword.Name} generates or transforms nodes, which is not supported. Export all nodes in x, y, z.");
                case "NODE" or "ELEMENT" or "NSET" or "ELSET" or "SURFACE":
                    body.Add(keyword);
                    break;
                case not ("HEADING" or "PREPRINT" or "SYSTEM"):
                    leftOut.Add(TextFile.Excerpt(keyword.At.Text.Split(',')[0].Trim()));
                    break;
            }
        }

        if (open.TryPeek(out AbaqusKeyword? unclosed))
        {
            throw unclosed.At.Error($"*{unclosed.Name} has no *END {unclosed.Name}: the file is cut short. Export it again.");
        }

        foreach ((AbaqusKeyword instance, List<AbaqusKeyword> own) in instances)
        {
            List<AbaqusKeyword> part = parts.GetValueOrDefault(instance.Required("PART"))
                ?? throw instance.At.Error($"the part '{instance["PART"]}' is not defined. Export the whole model.");
            Place(instance.Required("NAME"), [.. part, .. own], Placement(instance));
        }

        foreach ((string name, List<AbaqusKeyword> part) in instances.Count == 0 ? parts : [])
        {
            Place(name, part, point => point);
        }

        Place("", model, point => point);
        if (leftOut.Count > 0)
        {
            draft.Warnings.Add($"Only nodes, elements and sets are imported. Left out: {string.Join(", ", leftOut.Take(30))}.");
        }
    }

    private void Place(string instance, List<AbaqusKeyword> body, Func<Vector3D, Vector3D> placement)
    {
        var sets = new AbaqusSets(draft, instance);
        foreach (AbaqusKeyword keyword in body.OrderBy(
            keyword => keyword.Name switch { "NODE" => 0, "ELEMENT" => 1, "SURFACE" => 3, _ => 2 }))
        {
            draft.Spend(keyword.Data.Count + 1);
            switch (keyword.Name)
            {
                case "NODE":
                    int[] nodes = [.. keyword.Data.Select(line => ReadNode(line, instance, placement))];
                    sets.Join(draft.NodeSets, keyword["NSET"], nodes);
                    break;
                case "ELEMENT":
                    sets.Join(draft.ElementSets, keyword["ELSET"], ReadElements(keyword, instance, sets));
                    break;
                case "SURFACE" when keyword["TYPE"]?.ToUpperInvariant() is not (null or "ELEMENT" or "NODE"):
                    leftOut.Add($"*Surface of type {TextFile.Excerpt(keyword["TYPE"])}");
                    break;
                default:
                    sets.Read(keyword);
                    break;
            }
        }
    }

    private int ReadNode(FileLine line, string instance, Func<Vector3D, Vector3D> placement) =>
        Fields(line) is [var number, _, ..] && Reals(line, 1, 3) is [var x, var y, var z]
            ? draft.AddNode(line, instance, line.Whole(number), placement(new(x, y, z)))
            : throw line.Error($"the node has no coordinates: it is cut short or damaged. Export it again.");

    private List<int> ReadElements(AbaqusKeyword keyword, string instance, AbaqusSets sets)
    {
        string type = keyword.Required("TYPE").ToUpperInvariant();
        (MeshShape shape, bool structural) = type switch
        {
            ['C', '3', 'D', '8', ..] => (MeshShape.Hexahedron, true),
            ['S', '4', ..] => (MeshShape.Quadrilateral, true),
            ['C', 'P', 'S' or 'E', '4', ..] or ['M', '3', 'D', '4', ..] or "SFM3D4" or "SFM3D4R" => (MeshShape.Quadrilateral, false),
            "T3D2" or "T2D2" => (MeshShape.Line, false),
            "B21" or "B23" or "B31" or "B33" => (MeshShape.Line, true),
            _ => throw keyword.At.Error(
                $"elements of type {TextFile.Excerpt(type)} are not supported. Mesh with C3D8, S4, CPS4, CPE4 or T3D2 and their variants."),
        };
        int needed = MeshDraft.CornerCount(shape) + 1;
        List<int> elements = [];
        List<string> fields = [];
        foreach (FileLine line in keyword.Data)
        {
            fields.AddRange(Fields(line));
            if (fields.Count == needed)
            {
                long number = line.Whole(fields[0]);
                IEnumerable<int> corners = fields.Skip(1).Select(node => sets.Node(line, node));
                elements.Add(draft.AddElement(line, new MeshElement(number, instance, shape, [.. corners]) { IsStructural = structural }));
                fields.Clear();
            }
            else if (fields.Count > needed || !line.Text.TrimEnd().EndsWith(',') || line == keyword.Data[^1])
            {
                throw line.Error(
                    $"expected {needed - 1} nodes for a {type} but found {fields.Count - 1}: it is cut short or damaged. Export it again.");
            }
        }

        return elements;
    }
}
