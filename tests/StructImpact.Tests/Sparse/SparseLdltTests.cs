using CsCheck;

namespace StructImpact.Tests.Sparse;

public class SparseLdltTests
{
    [Fact]
    public void RandomIndefiniteSystemsAreSolvedAndTheirNegativeEigenvaluesCounted()
    {
        var systems = Gen.Select(Gen.Int[0, 400], Gen.Int[0, 300], Gen.Int[1, 130], Gen.Int);
        foreach ((int size, int cliqueCount, int largest, int seed) in systems.Draw(60, seed: 1))
        {
            var random = new Random(seed);
            int[][] cliques = [.. Enumerable.Range(0, cliqueCount).Select(c =>
                Enumerable.Range(0, c < 2 ? largest : 3).Select(_ => random.Next(size + 1)).ToArray())];
            var matrix = Dominant(SymmetricMatrix.FromCliques(size, cliques), random);

            // By Gershgorin's theorem a dominant matrix has as many negative eigenvalues as negative diagonals.
            int negative = size / 3;
            for (int equation = 0; equation < negative; equation++)
            {
                matrix.Diagonal(equation) *= -1;
            }

            using var team = new WorkerTeam(1);
            var solver = new SparseLdlt(matrix, team);
            solver.Factor(matrix).Should().Be(new FactorStatus(negative, -1));
            Error(solver, matrix, out _).Should().BeLessThan(1e-12);
        }
    }

    [Fact]
    public void AnyThreadCountGivesTheSameBits()
    {
        var matrix = Dominant(Grid(18, 13, 13, 3), new(1));
        double[][] solutions = [.. Enumerable.Range(1, 3).Select(threads =>
        {
            using var team = new WorkerTeam(threads);
            var solver = new SparseLdlt(matrix, team);
            solver.FactorEntries.Should().BeGreaterThan(1_000_000, "smaller systems are solved on one thread");
            solver.Factor(matrix);
            Error(solver, matrix, out double[] solution).Should().BeLessThan(1e-12);
            Error(solver, matrix, out double[] rounded, mayRound: true).Should().BeInRange(1e-12, 1e-6);
            return (double[])[.. solution, .. rounded];
        })];

        solutions[1].Should().Equal(solutions[0]);
        solutions[2].Should().Equal(solutions[0]);
    }

    [Fact]
    public void TheRoundedFactorFollowsANewMatrix()
    {
        SymmetricMatrix pattern = Grid(12, 8, 8, 3);
        using var team = new WorkerTeam(1);
        var solver = new SparseLdlt(pattern, team);
        foreach (int seed in (int[])[1, 2])
        {
            SymmetricMatrix matrix = Dominant(pattern.Blank(), new(seed));
            solver.Factor(matrix);
            Error(solver, matrix, out _, mayRound: true).Should().BeInRange(1e-12, 1e-6);
        }
    }

    [Fact]
    public void AFloatingPartIsReportedAndTheSolutionStaysFinite()
    {
        int[][] springs = [[0, 6], [0, 1], [1, 2], [3, 4], [4, 5]];
        var matrix = SymmetricMatrix.FromCliques(6, springs);
        Array.ForEach(springs, spring => matrix.Add(spring, [0.7, -0.7, -0.7, 0.7]));
        using var team = new WorkerTeam(1);
        var solver = new SparseLdlt(matrix, team);

        solver.Factor(matrix).SingularEquation.Should().BeInRange(3, 5);
        double[] x = [0, 0, 0.7, 1, 1, 1];
        solver.Solve(x);
        x[2].Should().BeApproximately(3, 1e-12);
        x.Should().OnlyContain(value => double.IsFinite(value));
        solver.Factor(matrix.Blank()).SingularEquation.Should().NotBe(-1);
    }

    [Fact]
    public void DissectionNeedsFarLessThanABand()
    {
        using var team = new WorkerTeam(1);
        new SparseLdlt(Grid(100, 100, 1, 2), team).FactorEntries.Should().BeLessThan(20_000 * 200 / 2);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    public void ASharedProductHasTheBitsOfAPlainOne(int threads)
    {
        var random = new Random(3);
        int[][] scattered = [.. Enumerable.Range(0, 9000).Select(_ => Enumerable.Range(0, 10).Select(_ => random.Next(3001)).ToArray())];
        var matrix = Dominant(SymmetricMatrix.FromCliques(3001, scattered), random);
        double[] x = [.. Enumerable.Range(0, matrix.Size).Select(_ => random.NextDouble())], plain = [.. x], shared = [.. x];
        using var team = new WorkerTeam(threads);

        matrix.MultiplyAdd(x, plain);
        new SharedProduct(matrix, team).MultiplyAdd(x, shared);

        shared.Should().Equal(plain);
    }

    [Fact]
    public void ThePatternCouplesExactlyTheEquationsThatShareAClique()
    {
        // Equations 0 to 2 are one node's, 5 and 6 are in no clique, and 9 is a support.
        int[][] cliques = [[0, 1, 2, 7], [2, 1, 0, 3, 4, 9], [4, 8, 4]];

        var matrix = SymmetricMatrix.FromCliques(9, cliques);

        Enumerable.Range(0, 9).Select(column => string.Concat(matrix.Rows[matrix.ColumnStarts[column]..matrix.ColumnStarts[column + 1]]))
            .Should().Equal("012347", "12347", "2347", "34", "48", "5", "6", "7", "8");
    }

    [Fact]
    public void FactorisingAndSolvingAllocateNothing()
    {
        var matrix = Dominant(Grid(9, 9, 1, 6), new(2));
        using var team = new WorkerTeam(1);
        var solver = new SparseLdlt(matrix, team);
        double[] x = new double[matrix.Size];
        solver.Factor(matrix);
        solver.Solve(x);

        long before = GC.GetAllocatedBytesForCurrentThread();
        solver.Factor(matrix);
        solver.Solve(x);
        (GC.GetAllocatedBytesForCurrentThread() - before).Should().Be(0);
    }

    [Fact]
    public void AFactorPastTheLimitIsRefused()
    {
        using var team = new WorkerTeam(1);
        FluentActions.Invoking(() => new SparseLdlt(Grid(9, 9, 9, 3), team, entryLimit: 10_000))
            .Should().Throw<LimitExceededException>().WithMessage("*2187 equations*");
    }

    private static double Error(SparseLdlt solver, SymmetricMatrix matrix, out double[] solution, bool mayRound = false)
    {
        double[] exact = [.. Enumerable.Range(0, matrix.Size).Select(i => Math.Sin(i + 1))];
        solution = new double[matrix.Size];
        matrix.MultiplyAdd(exact, solution);
        solver.Solve(solution, mayRound);
        return solution.Zip(exact, (a, b) => Math.Abs(a - b)).Sum() / Math.Max(1, matrix.Size);
    }

    private static SymmetricMatrix Dominant(SymmetricMatrix matrix, Random random)
    {
        for (int column = 0; column < matrix.Size; column++)
        {
            matrix.Diagonal(column) += 0.1;
            for (int slot = matrix.ColumnStarts[column] + 1; slot < matrix.ColumnStarts[column + 1]; slot++)
            {
                matrix.Values[slot] = random.NextDouble() - 0.5;
                matrix.Diagonal(column) += Math.Abs(matrix.Values[slot]);
                matrix.Diagonal(matrix.Rows[slot]) += Math.Abs(matrix.Values[slot]);
            }
        }

        return matrix;
    }

    private static SymmetricMatrix Grid(int nx, int ny, int nz, int unknowns) => SymmetricMatrix.FromCliques(nx * ny * nz * unknowns, [..
        from i in Enumerable.Range(0, nx - 1)
        from j in Enumerable.Range(0, ny - 1)
        from k in Enumerable.Range(0, Math.Max(1, nz - 1))
        select (
            from corner in Enumerable.Range(0, nz > 1 ? 8 : 4)
            from unknown in Enumerable.Range(0, unknowns)
            select (((i + corner % 2) * ny + j + corner / 2 % 2) * nz + k + corner / 4) * unknowns + unknown).ToArray()]);
}
