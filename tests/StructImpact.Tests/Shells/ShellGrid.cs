namespace StructImpact.Tests.Shells;

/// <summary>A rectangular mesh of shells on given lines.</summary>
internal sealed class ShellGrid
{
    private readonly double[] xs;
    private readonly double[] ys;
    private readonly Node[,] nodes;

    public ShellGrid(
        double[] xs,
        double[] ys,
        Func<int, ShellSection> sectionOfColumn,
        bool large = false,
        Func<Vector3D, Vector3D>? place = null,
        int firstCorner = 0)
    {
        (this.xs, this.ys) = (xs, ys);
        place ??= point => point;
        nodes = new Node[xs.Length, ys.Length];
        for (int k = 0; k < nodes.Length; k++)
        {
            nodes[k / ys.Length, k % ys.Length] = Model.AddNode(place(new(xs[k / ys.Length], ys[k % ys.Length], 0)));
        }

        for (int i = 0; i + 1 < xs.Length; i++)
        {
            for (int j = 0; j + 1 < ys.Length; j++)
            {
                Node[] ring = [nodes[i, j], nodes[i + 1, j], nodes[i + 1, j + 1], nodes[i, j + 1]];
                ring = [.. ring[firstCorner..], .. ring[..firstCorner]];
                Model.AddShell(ring[0], ring[1], ring[2], ring[3], sectionOfColumn(i), place(Vector3D.UnitX) - place(default), large);
            }
        }
    }

    public Model Model { get; } = new();

    public Node this[Index i, Index j] => nodes[i.GetOffset(xs.Length), j.GetOffset(ys.Length)];

    /// <summary>Lines from a start, each stretch running to an end in a number of equal parts.</summary>
    public static double[] Lines(double start, params (double End, int Parts)[] stretches) =>
        [start, .. stretches.SelectMany((stretch, k) => Enumerable.Range(1, stretch.Parts)
            .Select(i => double.Lerp(k == 0 ? start : stretches[k - 1].End, stretch.End, (double)i / stretch.Parts)))];

    public Node[] Column(Index i) => [.. ys.Select((_, j) => this[i, j])];

    public Node[] Row(Index j) => [.. xs.Select((_, i) => this[i, j])];

    public void Fix(IEnumerable<Node> held, Freedom freedoms = Freedom.All) => held.ToList().ForEach(node => Model.Fix(node, freedoms));

    /// <summary>A total force spread evenly over a line of constant x.</summary>
    public Load OnColumn(Index i, Vector3D force) => Load.Forces(ys.Select((_, j) => (this[i, j], Share(ys, j, ys[0], ys[^1]) * force)));

    /// <summary>A total moment spread evenly over a line of constant x.</summary>
    public Load MomentOnColumn(Index i, Vector3D moment) =>
        ys.Select((_, j) => Load.Moment(this[i, j], Share(ys, j, ys[0], ys[^1]) * moment)).Aggregate((a, b) => a + b);

    /// <summary>A unit force along z on a square about the origin, whose sides are mesh lines.</summary>
    public Load OnCentralSquare(double side) => Load.Forces(xs.SelectMany((_, i) => ys.Select((_, j) =>
        (this[i, j], Share(xs, i, -side / 2, side / 2) * Share(ys, j, -side / 2, side / 2) * Vector3D.UnitZ))));

    private static double Share(double[] lines, int i, double from, double to) =>
        (Math.Clamp(lines[Math.Min(i + 1, lines.Length - 1)], from, to) - Math.Clamp(lines[Math.Max(i - 1, 0)], from, to))
        / (2 * (to - from));
}
