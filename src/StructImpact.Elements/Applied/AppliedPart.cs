namespace StructImpact.Elements;

/// <summary>All the applied elements of a model, with the bearings and collisions between them, which need the lattices' poses.</summary>
internal sealed class AppliedPart : ModelPart
{
    public List<Lattice> Lattices { get; } = [];

    public List<Bearing> Bearings { get; } = [];

    public CollisionRules? Collisions { get; set; }

    public override void Declare(Span<Freedom> used)
    {
        foreach (Lattice lattice in Lattices)
        {
            foreach (LatticeCell cell in lattice.Cells.Where(cell => cell.IsFilled))
            {
                used[cell.Node.Index] |= lattice.IsPlanar ? Freedom.X | Freedom.Z | Freedom.RotationY : Freedom.All;
            }
        }
    }

    public override IEnumerable<ElementGroup> Build(BuildContext context)
    {
        LatticeGroup[] lattices =
            [.. Lattices.Select((lattice, i) => context.Team.Lanes.Create(new Factory(lattice, context.For(i, Lattices.Count))))];
        List<ElementGroup> groups = [.. lattices];
        if (Bearings.Count > 0)
        {
            groups.Add(new BearingGroup(Bearings, lattices, context.Equations));
        }

        if (Collisions is not null && lattices.Length > 0)
        {
            groups.Add(new CollisionGroup(Collisions, lattices, context));
        }

        return groups;
    }

    private sealed class Factory(Lattice lattice, BuildContext context) : ILaneFactory<LatticeGroup>
    {
        public LatticeGroup Create<TLane>()
            where TLane : unmanaged, ILane<TLane> => new LaneLatticeGroup<TLane>(lattice, context);
    }
}
