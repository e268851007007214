using System.Collections.Immutable;
using StructImpact.IO;

namespace StructImpact;

/// <summary>The nodes, elements and named sets of a Gmsh 2.2 or 4.1 file or an Abaqus input file, checked and in SI units.</summary>
public sealed class ImportedMesh
{
    private readonly MeshDraft draft;

    private ImportedMesh(TextFile file, double unit, string? folder)
    {
        draft = new MeshDraft(file, Guard.InRange(unit, 1e-6, 1e3));
        if (!GmshReader.TryRead(file, draft) && !AbaqusReader.TryRead(file, folder, draft))
        {
            throw file.Error($"there is neither a $MeshFormat section nor a *NODE keyword. Give a Gmsh .msh or an Abaqus .inp file.");
        }

        MeshRepair.Apply(draft);
        (Nodes, Elements, Warnings) = ([.. draft.Nodes], [.. draft.Elements], [.. draft.Warnings]);
        SetNames = [.. draft.ElementSets.Keys.Union(draft.NodeSets.Keys, StringComparer.OrdinalIgnoreCase).Order(StringComparer.Ordinal)];
    }

    /// <summary>The nodes, in the order of the file.</summary>
    public ImmutableArray<MeshNode> Nodes { get; }

    /// <summary>The elements, those that only mark boundaries included.</summary>
    public ImmutableArray<MeshElement> Elements { get; }

    /// <summary>The names of the sets. A Gmsh group without one is "Volume 1", "Surface 2", "Curve 3" or "Point 4".</summary>
    public ImmutableArray<string> SetNames { get; }

    /// <summary>What was repaired or left out.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Reads a mesh, whose format is found from its contents.</summary>
    /// <param name="path">The file.</param>
    /// <param name="unit">The unit of its coordinates, such as <see cref="Units.mm"/>. Neither format states one.</param>
    /// <exception cref="InvalidFileException">The file is unreadable or cut short, or has an unsupported or tangled element.</exception>
    public static ImportedMesh Read(string path, double unit) => new(TextFile.Read(path), unit, Path.GetDirectoryName(path));

    /// <summary>Reads a mesh from text, as <see cref="Read"/> does from a file.</summary>
    public static ImportedMesh Parse(string text, double unit) => new(new TextFile("The mesh", Guard.NotNull(text)), unit, null);

    /// <summary>
    /// The place in <see cref="Nodes"/> of the node with a number in the file. The instance is needed only if several have it.
    /// </summary>
    public int NodeIndex(long number, string? instance = null) => Numbered(draft.NodeIndices, "node", number, instance);

    /// <summary>The element with a number in the file. The instance is needed only if several have it.</summary>
    public MeshElement Element(long number, string? instance = null) =>
        Elements[Numbered(draft.ElementIndices, "element", number, instance)];

    /// <summary>The places in <see cref="Nodes"/> of a set's nodes, or of the nodes of its elements. Case is ignored.</summary>
    public ImmutableArray<int> NodeSet(string name) => draft.NodeSets.TryGetValue(FullName(name), out SortedSet<int>? nodes)
        ? [.. nodes]
        : [.. ElementSet(name).SelectMany(element => element.Nodes).Distinct().Order()];

    /// <summary>The elements of a set. Case is ignored.</summary>
    public ImmutableArray<MeshElement> ElementSet(string name) =>
        draft.ElementSets.TryGetValue(FullName(name), out SortedSet<int>? elements)
        ? [.. elements.Select(index => Elements[index])]
        : throw Guard.Invalid($"The set '{name}' holds nodes only. Give a set of elements: {Listed(draft.ElementSets.Keys)}.");

    /// <summary>The counts, extent, sets and warnings.</summary>
    public override string ToString() => string.Join('\n', [
        FormattableString.Invariant($"{draft.File.Name}: {Nodes.Length} nodes from {draft.Corner(Math.Min)} to {draft.Corner(Math.Max)} m"),
        .. Elements.CountBy(element => (element.Shape, element.IsBoundary)).Select(group =>
            $"  {group.Key.Shape}: {group.Value}{(group.Key.IsBoundary ? " marking boundaries" : "")}"),
        $"  Sets: {Listed(SetNames)}",
        .. Warnings.Select(warning => $"Warning: {warning}")]);

    private static string Listed(IEnumerable<string> names) =>
        string.Join(", ", names.Take(40).Select(name => $"'{name}'").DefaultIfEmpty("none"));

    private static int Numbered(Dictionary<string, Dictionary<long, int>> indices, string what, long number, string? instance)
    {
        string[] owners = [.. indices.Keys.Where(owner =>
            indices[owner].ContainsKey(number) && (instance is null || owner.Equals(instance, StringComparison.OrdinalIgnoreCase)))];
        return owners switch
        {
            [var only] => indices[only][number],
            [] => throw Guard.Invalid(
                $"The mesh has no {what} {number}{(instance is null ? "" : $" in '{instance}'")}. Give a number from the file."),
            _ => throw Guard.Invalid($"Several instances have a {what} {number}. Name one of {Listed(owners)}."),
        };
    }

    /// <summary>An instance's set is "Instance.Set", and answers to "Set" if no other does.</summary>
    private string FullName(string name) =>
        SetNames.FirstOrDefault(set => set.Equals(Guard.NotNull(name), StringComparison.OrdinalIgnoreCase))
        ?? (SetNames.Where(set => set.EndsWith("." + name, StringComparison.OrdinalIgnoreCase)).ToArray() is [var only] ? only : null)
        ?? throw Guard.Invalid($"The mesh has no single set '{name}'. Its sets are: {Listed(SetNames)}.");
}
