using MathNet.Numerics.LinearAlgebra;

namespace StructImpact.Integrators;

/// <summary>The lowest natural modes of the present state, by subspace iteration. A small shift admits free bodies.</summary>
internal sealed class ModalSolver
{
    private const int MostIterations = 300;

    private readonly IStructure structure;
    private readonly SymmetricMatrix stiffness;
    private readonly SparseLdlt factors;
    private readonly bool[] isHeld;
    private readonly int[] massive;
    private readonly double shift;

    public ModalSolver(Engine engine, int[] held)
    {
        structure = engine.Structure;
        engine.Start();
        var rest = new TrialMotion(engine.State.Displacement, engine.State.Displacement, new double[structure.Length], 0, 0);
        structure.Evaluate(rest, new double[structure.Length]);
        stiffness = structure.CreateMatrix();
        structure.AddTangent(rest, 0, stiffness);
        isHeld = new bool[stiffness.Size];
        Array.ForEach(held, equation => isHeld[equation] = true);
        massive = [.. Enumerable.Range(0, stiffness.Size).Where(i => structure.LumpedMass[i] > 0 && !isHeld[i])];
        shift = 1e-7 * massive.Select(i => stiffness.Diagonal(i) / structure.LumpedMass[i]).Where(ratio => ratio > 0).DefaultIfEmpty(1)
            .Min();
        for (int i = 0; i < stiffness.Size; i++)
        {
            stiffness.Diagonal(i) += shift * structure.LumpedMass[i];
        }

        if (structure.MassCorrection is { } correction)
        {
            stiffness.AddScaled(shift, correction);
        }

        IterationMatrix.CutOff(stiffness, isHeld);
        factors = new(stiffness, engine.Team);
        if (factors.Factor(stiffness).SingularEquation is >= 0 and int equation)
        {
            throw new SingularModelException(structure.Describe(equation));
        }
    }

    /// <summary>Frequencies in Hz and mass-normalised shapes, lowest first: none if cancelled, and estimates if not converged.</summary>
    public (RunOutcome Outcome, (double Frequency, double[] Shape)[] Modes) Solve(int count, RunOptions options)
    {
        if (count < 1 || count > Math.Min(massive.Length, 200))
        {
            throw Guard.Invalid(
                $"count is {count}, and the model has {massive.Length} directions with mass.",
                $"Ask for 1 to {Math.Min(massive.Length, 200)} modes.");
        }

        double[][] basis = StartingBasis(Math.Min(massive.Length, 2 * count + 8));
        double[] values = new double[basis.Length];
        bool hasSettled = false;
        for (int iteration = 0; iteration < MostIterations && !hasSettled; iteration++)
        {
            if (options.Cancellation.IsCancellationRequested)
            {
                return (RunOutcome.Cancelled, []);
            }

            options.Progress?.Report(new("Modes", (double)iteration / MostIterations));
            double[] previous = values;
            (values, basis) = Improve(basis);
            double allowed = 1e-10 * Math.Abs(values[count - 1]) + 1e-6 * shift;
            hasSettled = Enumerable.Range(0, count).All(i => Math.Abs(values[i] - previous[i]) <= allowed);
        }

        options.Progress?.Report(new("Modes", 1));
        return (
            hasSettled ? RunOutcome.Completed : RunOutcome.DidNotConverge,
            [.. Enumerable.Range(0, count).Select(i => (Math.Sqrt(Math.Max(0, values[i] - shift)) / Math.Tau, basis[i]))]);
    }

    private double[][] StartingBasis(int size)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, size).Select(_ =>
        {
            double[] vector = new double[structure.Length];
            Array.ForEach(massive, i => vector[i] = random.NextDouble() - 0.5);
            return vector;
        })];
    }

    // One inverse iteration, orthonormalisation in the mass, and the Rayleigh-Ritz solution in that basis.
    private (double[] Values, double[][] Basis) Improve(double[][] basis)
    {
        double[][] momenta = new double[basis.Length][];
        var reduced = Matrix<double>.Build.Dense(basis.Length, basis.Length);
        for (int j = 0; j < basis.Length; j++)
        {
            double[] vector = basis[j] = ApplyMass(basis[j]);
            factors.Solve(vector.AsSpan(0, stiffness.Size));
            for (int i = 0; i < 2 * j; i++)
            {
                VectorMath.AddScaled(vector, -VectorMath.Dot(vector, momenta[i % j]), basis[i % j]);
            }

            momenta[j] = ApplyMass(vector);
            double scale = 1 / Math.Sqrt(VectorMath.Dot(vector, momenta[j]));
            VectorMath.Combine(vector, scale, vector, 0, vector);
            VectorMath.Combine(momenta[j], scale, momenta[j], 0, vector);
            double[] force = new double[structure.Length];
            stiffness.MultiplyAdd(vector, force);
            for (int i = 0; i <= j; i++)
            {
                reduced[i, j] = reduced[j, i] = VectorMath.Dot(basis[i], force);
            }
        }

        var eigen = reduced.Evd(Symmetricity.Symmetric);
        return ([.. eigen.EigenValues.Select(value => value.Real)], [.. Enumerable.Range(0, basis.Length).Select(mode =>
        {
            double[] shape = new double[structure.Length];
            for (int i = 0; i < basis.Length; i++)
            {
                VectorMath.AddScaled(shape, eigen.EigenVectors[i, mode], basis[i]);
            }

            return shape;
        })]);
    }

    private double[] ApplyMass(double[] vector)
    {
        double[] momentum = new double[structure.Length];
        structure.ApplyMass(vector, momentum);
        for (int i = 0; i < isHeld.Length; i++)
        {
            momentum[i] = isHeld[i] ? 0 : momentum[i];
        }

        return momentum;
    }
}
