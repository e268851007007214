namespace StructImpact.IO;

/// <summary>Gmsh's ASCII formats 2.2 and 4.1. Physical groups become sets.</summary>
internal sealed class GmshReader(TextFile file, MeshDraft draft)
{
    private readonly Dictionary<(long Dimension, long Tag), string> groupNames = [];
    private readonly Dictionary<(long Dimension, long Tag), long[]> groupsOfEntity = [];
    private readonly Dictionary<(long Dimension, long Tag), List<int>> groups = [];
    private readonly Dictionary<string, int> elementOfCorners = [];
    private readonly Queue<string> words = [];
    private int line = -1;
    private string section = "";
    private int repeats;

    private FileLine Here => new(file, line);

    public static bool TryRead(TextFile file, MeshDraft draft)
    {
        if (!file.Lines.Any(text => text.AsSpan().Trim() is "$MeshFormat"))
        {
            return false;
        }

        new GmshReader(file, draft).Read();
        return true;
    }

    private static string TypeName(long type) => type switch
    {
        2 => "3-node triangle",
        4 => "4-node tetrahedron",
        6 => "6-node prism",
        7 => "5-node pyramid",
        8 => "3-node line",
        9 => "6-node triangle",
        10 => "9-node quadrangle",
        11 => "10-node tetrahedron",
        12 => "27-node hexahedron",
        16 => "8-node quadrangle",
        17 => "20-node hexahedron",
        _ => "higher-order element",
    };

    private void Read()
    {
        bool? blocks = null;
        while (++line < file.Lines.Length)
        {
            section = file.Lines[line].Trim();
            switch (section)
            {
                case "$MeshFormat":
                    blocks = ReadVersion();
                    break;
                case "$PhysicalNames":
                    Repeat(Whole(), ReadName);
                    break;
                case "$Entities" when blocks == true:
                    ReadEntities();
                    break;
                case "$Nodes" when blocks == false:
                    Repeat(Whole(), () => ReadNode(Whole(), 0));
                    break;
                case "$Elements" when blocks == false:
                    Repeat(Whole(), ReadTaggedElement);
                    break;
                case "$Nodes" or "$Elements" when blocks == true:
                    ReadBlocks(section == "$Nodes" ? ReadNodeBlock : ReadElementBlock);
                    break;
                case "$PartitionedEntities":
                    throw Here.Error($"the mesh is partitioned. Save it without partitions.");
                case "$Periodic":
                    draft.Warnings.Add("The $Periodic section is left out: its nodes are not tied together.");
                    continue;
                default:
                    continue;
            }

            if (Word(closing: true) != $"$End{section[1..]}")
            {
                throw Here.Error($"{section} holds more than its header states. Export the mesh again.");
            }

            words.Clear();
        }

        foreach (((long dimension, long tag), List<int> members) in groups)
        {
            string kind = dimension switch { 0 => "Point", 1 => "Curve", 2 => "Surface", _ => "Volume" };
            draft.Join(draft.ElementSets, groupNames.GetValueOrDefault((dimension, tag), $"{kind} {tag}"), members);
        }

        if (repeats > 0)
        {
            draft.Warnings.Add(
                $"{repeats} elements repeat others, as format 2.2 does for each further group. Each is kept once, in all its sets.");
        }
    }

    /// <summary>Whether nodes and elements come in blocks, as they do from version 4.1.</summary>
    private bool ReadVersion()
    {
        (double version, long binary, _) = (Real(), Whole(), Word());
        return binary == 0 && version is (>= 2 and < 3) or 4.1
            ? version > 3
            : throw Here.Error($"the format is {(binary == 0 ? "" : "binary ")}{version}. Save the mesh as version 2.2 or 4.1 ASCII.");
    }

    private void ReadName()
    {
        (long Dimension, long Tag) group = (Whole(), Whole());
        string[] quoted = Here.Text.Split('"');
        groupNames[group] = quoted.Length >= 3 ? quoted[1] : Word();
        words.Clear();
    }

    private void ReadEntities()
    {
        long[] counts = Wholes(4);
        for (int dimension = 0; dimension < 4; dimension++)
        {
            Repeat(counts[dimension], () =>
            {
                long tag = Whole();
                Repeat(dimension == 0 ? 3 : 6, () => Word());
                groupsOfEntity[(dimension, tag)] = Wholes(Whole());
                Wholes(dimension == 0 ? 0 : Whole());
            });
        }
    }

    private void ReadBlocks(Func<long> readBlock)
    {
        long[] header = Wholes(4);
        long found = 0;
        Repeat(header[0], () => found += readBlock());
        if (found != header[1])
        {
            throw Here.Error($"expected {header[1]} entries in {section} but found {found}. Export the mesh again.");
        }
    }

    private long ReadNodeBlock()
    {
        (long dimension, _, long parametric, long count) = (Whole(), Whole(), Whole(), Whole());
        Array.ForEach(Wholes(count), number => ReadNode(number, parametric == 0 ? 0 : dimension));
        return count;
    }

    private void ReadNode(long number, long parameters)
    {
        var position = new Vector3D(Real(), Real(), Real());
        draft.AddNode(Here, "", number, position);
        Repeat(parameters, () => Word());
    }

    private long ReadElementBlock()
    {
        (long dimension, long entity, long type, long count) = (Whole(), Whole(), Whole(), Whole());
        Repeat(count, () => ReadElement(Whole(), type, groupsOfEntity.GetValueOrDefault((dimension, entity), [])));
        return count;
    }

    private void ReadTaggedElement() => ReadElement(Whole(), Whole(), Wholes(Whole()) is [not 0 and var group, ..] ? [group] : []);

    private void ReadElement(long number, long type, long[] physicalGroups)
    {
        MeshShape shape = type switch
        {
            15 => MeshShape.Point,
            1 => MeshShape.Line,
            3 => MeshShape.Quadrilateral,
            5 => MeshShape.Hexahedron,
            _ => throw Here.Error(
                $"element {number} is a {TypeName(type)} (type {type}), which is not supported. Use first-order quadrangles or hexahedra."),
        };
        int[] corners = [.. Wholes(MeshDraft.CornerCount(shape)).Select(node => draft.NodeIndex(Here, "", node))];
        string key = string.Join(' ', corners.Order());
        if (elementOfCorners.TryGetValue(key, out int index))
        {
            MeshDraft.Entry(draft.ElementIndices, "").TryAdd(number, index);
            repeats++;
        }
        else
        {
            elementOfCorners[key] = index = draft.AddElement(Here, new MeshElement(number, "", shape, [.. corners]));
        }

        draft.Spend(physicalGroups.Length);
        foreach (long group in physicalGroups)
        {
            // The sign of a group only gives an orientation.
            (long, long) tag = ((long)shape, group < 0 ? -group : group);
            groups.TryAdd(tag, []);
            groups[tag].Add(index);
        }
    }

    private void Repeat(long count, Action read)
    {
        for (long done = 0; done < count; done++)
        {
            if (!HasWord() || words.Peek().StartsWith('$'))
            {
                throw Here.Error(
                    $"expected {count} entries in {section} but found {done}: it is cut short or its header is wrong. Export it again.");
            }

            read();
        }
    }

    private long[] Wholes(long count)
    {
        List<long> numbers = [];
        Repeat(count, () => numbers.Add(Whole()));
        return [.. numbers];
    }

    private long Whole()
    {
        string word = Word();
        return Here.Whole(word);
    }

    private double Real()
    {
        string word = Word();
        return Here.Real(word);
    }

    private string Word(bool closing = false) => HasWord() && (closing || !words.Peek().StartsWith('$'))
        ? words.Dequeue()
        : throw Here.Error($"{section} ends early: the file is cut short. Export it again.");

    private bool HasWord()
    {
        while (words.Count == 0 && line + 1 < file.Lines.Length)
        {
            Array.ForEach(file.Lines[++line].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries), words.Enqueue);
        }

        return words.Count > 0;
    }
}
