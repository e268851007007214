namespace StructImpact.Elements;

/// <summary>A volume of steel whose strain, over a length, is Σ weight · a node's displacement.</summary>
internal sealed record BarSegment((int Node, Vector3D Weight)[] Terms, double Volume, double Length, bool IsStirrup = false);

/// <summary>The embedded bars of a model, by law: their stretching within each hexahedron, and their kinking between two.</summary>
internal sealed class EmbeddedBarPart : ModelPart
{
    // A bar thinner than this share of its element bends too easily to matter as a dowel.
    private const double LeastDowel = 0.2;

    // A fibre this many diameters off the axis, with this share of the volume, has a round bar's bending stiffness and plastic moment.
    private const double FibreOffset = 3 * Math.PI / 32;
    private const double FibreShare = 1 / (16 * FibreOffset * FibreOffset);

    private readonly OrderedDictionary<(UniaxialMaterial Law, bool Bends), List<BarSegment>> segments = [];
    private readonly Dictionary<Steel, UniaxialMaterial> laws = [];

    public UniaxialMaterial LawOf(Steel steel) =>
        laws.TryGetValue(steel, out UniaxialMaterial? law) ? law : laws[steel] = Laws.Bilinear(steel);

    /// <summary>Adds a round bar, or the share of one that lies on this side of a plane of symmetry.</summary>
    public void Add(Solid solid, double area, UniaxialMaterial law, Vector3D[] path, double share = 1, bool isStirrup = false)
    {
        double diameter = Math.Sqrt(4 / Math.PI * area);
        (Vector3D Along, Piece[] Pieces)[] legs =
            [.. path.Zip(path.Skip(1), (from, to) => ((to - from).Normalized(), Cut(solid, from, to)))];
        solid.Model.Budget.Take(legs.Sum(leg => leg.Pieces.Length), 100 + law.StateSize, "pieces of bar");
        foreach ((Vector3D along, Piece[] pieces) in legs)
        {
            foreach (Piece piece in pieces)
            {
                Keep(bends: false, new([.. piece.Slope(along)], share * area * piece.Length, piece.Length, isStirrup));
            }

            Vector3D across = along.Cross(Math.Abs(along.Z) < 0.7 ? Vector3D.UnitZ : Vector3D.UnitX).Normalized();
            foreach ((Piece before, Piece after) in pieces.Zip(pieces.Skip(1)))
            {
                // A sliver of a piece would make the kink as stiff as it liked.
                double length = Math.Max((before.Length + after.Length) / 2, Math.Min(before.Size, after.Size) / 2);
                Vector3D[] normals = diameter > LeastDowel * Math.Max(before.Size, after.Size) ? [across, along.Cross(across)] : [];
                foreach (Vector3D normal in normals)
                {
                    Vector3D weight = FibreOffset * diameter / length * normal;
                    solid.Model.Budget.Take(1, 200 + law.StateSize, "pieces of bar");
                    Keep(bends: true, new([.. after.Slope(weight), .. before.Slope(-weight)], share * FibreShare * area * length, length));
                }
            }
        }

        void Keep(bool bends, BarSegment segment)
        {
            segments.TryAdd((law, bends), []);
            segments[(law, bends)].Add(segment);
        }
    }

    public override void Declare(Span<Freedom> used)
    {
    }

    public override IEnumerable<ElementGroup> Build(BuildContext context) =>
        segments.Select(pair => context.Team.Lanes.Create(new Factory([.. pair.Value], pair.Key.Law, pair.Key.Bends, context)));

    private static Piece[] Cut(Solid solid, Vector3D from, Vector3D to) => [.. solid.Locator.Cut(from, to).Select(cut => new Piece(
        solid.Corners(cut.Element).ToArray(),
        [.. Enumerable.Range(0, 8).Select(c => (HexShape.ShapeFunction(c, cut.To) - HexShape.ShapeFunction(c, cut.From)) / cut.Length)],
        cut.Length,
        solid.Shape(cut.Element).Sides.Longest))];

    /// <summary>The part of a bar within one hexahedron, whose longest side is Size.</summary>
    private sealed record Piece(int[] Nodes, double[] Weights, double Length, double Size)
    {
        /// <summary>The terms of the rate at which the displacement in a direction changes along the bar.</summary>
        public IEnumerable<(int, Vector3D)> Slope(Vector3D direction) => Nodes.Zip(Weights, (node, weight) => (node, weight * direction));
    }

    private sealed class Factory(BarSegment[] segments, UniaxialMaterial law, bool bends, BuildContext context) : ILaneFactory<ElementGroup>
    {
        public ElementGroup Create<TLane>()
            where TLane : unmanaged, ILane<TLane> => new EmbeddedBarGroup<TLane>(segments, law, context) { Bends = bends };
    }
}
