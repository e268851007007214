using BenchmarkDotNet.Attributes;
using StructImpact.Core;

namespace StructImpact.Benchmarks;

/// <summary>The sparse solver on the patterns of a small shell and a large solid. The set-up prints the operation count.</summary>
[MemoryDiagnoser]
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "Disposed by the global clean-up.")]
public class SolverBenchmarks
{
    private WorkerTeam team = null!;
    private SymmetricMatrix matrix = null!;
    private SparseLdlt solver = null!;
    private double[] rightSide = [];

    [Params("shell 25x25", "solid 61x20x20")]
    public string Grid { get; set; } = "";

    [Params(1, 2)]
    public int Threads { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        matrix = Grid == "shell 25x25" ? GridMatrix(25, 25, 1, 6) : GridMatrix(61, 20, 20, 3);
        team = new(Threads);
        solver = new(matrix, team);
        solver.Factor(matrix);
        rightSide = new double[matrix.Size];
        Console.WriteLine($"// {matrix.Size} equations, {solver.FactorEntries} entries, {solver.FactorFlops / 1e9:G4} GFLOP");
    }

    [GlobalCleanup]
    public void CleanUp() => team.Dispose();

    [Benchmark]
    public long Analyse() => new FactorLayout(matrix, SparseLdlt.MaxEntries).Entries;

    [Benchmark]
    public int Factor() => solver.Factor(matrix).NegativePivots;

    [Benchmark]
    public void Solve()
    {
        Array.Fill(rightSide, 1);
        solver.Solve(rightSide);
    }

    private static SymmetricMatrix GridMatrix(int nx, int ny, int nz, int unknowns)
    {
        var cells =
            from i in Enumerable.Range(0, nx - 1)
            from j in Enumerable.Range(0, ny - 1)
            from k in Enumerable.Range(0, Math.Max(1, nz - 1))
            select (
                from corner in Enumerable.Range(0, nz > 1 ? 8 : 4)
                from unknown in Enumerable.Range(0, unknowns)
                select (((i + corner % 2) * ny + j + corner / 2 % 2) * nz + k + corner / 4) * unknowns + unknown).ToArray();
        var grid = SymmetricMatrix.FromCliques(nx * ny * nz * unknowns, [.. cells]);
        Array.Fill(grid.Values, -1);
        for (int equation = 0; equation < grid.Size; equation++)
        {
            grid.Diagonal(equation) = (nz > 1 ? 27 : 9) * unknowns;
        }

        return grid;
    }
}
