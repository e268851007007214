using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StructImpact.Materials;

namespace StructImpact;

/// <summary>A stress in Pa, or a strain, in a layer's own axes. Tension is positive.</summary>
/// <param name="X">The normal component along x.</param>
/// <param name="Y">The normal component along y.</param>
/// <param name="Shear">The shear stress, or the engineering shear strain.</param>
public readonly record struct PlaneTensor(double X, double Y, double Shear);

/// <summary>The six entries of a symmetric matrix from strain to stress, in Pa.</summary>
/// <param name="X">Stress along x by strain along x.</param>
/// <param name="Y">Stress along y by strain along y.</param>
/// <param name="Shear">Shear stress by shear strain.</param>
/// <param name="XY">Stress along x by strain along y.</param>
/// <param name="XShear">Stress along x by shear strain.</param>
/// <param name="YShear">Stress along y by shear strain.</param>
public readonly record struct PlaneStiffness(double X, double Y, double Shear, double XY, double XShear = 0, double YShear = 0)
{
    /// <summary>The stiffness of an isotropic elastic material in plane stress.</summary>
    public static PlaneStiffness Isotropic(double modulus, double poissonRatio)
    {
        double direct = Guard.Positive(modulus) / (1 - Guard.InRange(poissonRatio, 0, 0.499) * poissonRatio);
        return new(direct, direct, modulus / (2 + 2 * poissonRatio), poissonRatio * direct);
    }

    /// <summary>The stress that a strain gives.</summary>
    public static PlaneTensor operator *(PlaneStiffness d, PlaneTensor strain) => new(
        d.X * strain.X + d.XY * strain.Y + d.XShear * strain.Shear,
        d.XY * strain.X + d.Y * strain.Y + d.YShear * strain.Shear,
        d.XShear * strain.X + d.YShear * strain.Y + d.Shear * strain.Shear);
}

/// <summary>What a plane-stress law answers at a strain.</summary>
/// <param name="Stress">The stress.</param>
/// <param name="Tangent">The tangent. A softening law converges best if it gives its secant instead.</param>
/// <param name="StoredEnergy">The energy that unloading would return, in J/m³.</param>
public readonly record struct PlaneResponse(PlaneTensor Stress, PlaneStiffness Tangent, double StoredEnergy);

/// <summary>What a plane-stress law may need besides the strain.</summary>
public readonly record struct PlaneContext
{
    /// <summary>Makes one, as a test of your own code may need to.</summary>
    public PlaneContext(double timeStep, double sizeX, double sizeY) => (TimeStep, SizeX, SizeY) = (timeStep, sizeX, sizeY);

    /// <summary>The time since the committed state in s, or zero in a static step.</summary>
    public double TimeStep { get; }

    /// <summary>The element's length along x in m, over which a crack is smeared.</summary>
    public double SizeX { get; }

    /// <summary>The element's length along y in m.</summary>
    public double SizeY { get; }
}

/// <summary>The law of a layer of a shell. Derive from <see cref="PlaneStressMaterial{TState}"/> to write one.</summary>
public abstract class PlaneStressMaterial
{
    private protected PlaneStressMaterial()
    {
    }

    /// <summary>
    /// The stiffest that the law can be. It sets the explicit time step, and its shear entry the transverse shear stiffness.
    /// </summary>
    public abstract PlaneStiffness Stiffness { get; }

    /// <summary>How many doubles hold one point's state.</summary>
    internal abstract int StateSize { get; }

    /// <summary>The longest element that can soften without snapping back, in m.</summary>
    internal virtual double LargestElement => double.PositiveInfinity;

    internal abstract PlaneKernel<TLane> CreateKernel<TLane>()
        where TLane : unmanaged, ILane<TLane>;
}

/// <summary>A plane-stress law with history. Like <see cref="UniaxialMaterial{TState}"/> it holds only constants.</summary>
/// <typeparam name="TState">What the law remembers at one point.</typeparam>
public abstract class PlaneStressMaterial<TState> : PlaneStressMaterial
    where TState : unmanaged
{
    /// <summary>The state before any strain.</summary>
    public virtual TState InitialState => default;

    internal sealed override int StateSize => (Unsafe.SizeOf<TState>() + sizeof(double) - 1) / sizeof(double);

    /// <summary>Computes the response to a total strain. It must depend on its arguments alone.</summary>
    /// <param name="strain">The total strain.</param>
    /// <param name="context">The time step and the element's size.</param>
    /// <param name="committed">The state at the end of the last accepted step.</param>
    /// <param name="trial">The state to keep if this strain is accepted.</param>
    public abstract PlaneResponse Update(PlaneTensor strain, PlaneContext context, in TState committed, out TState trial);

    internal sealed override PlaneKernel<TLane> CreateKernel<TLane>() => new LaneByLane<TLane>(this);

    // The points' states lie one after another in the block of vectors.
    private sealed class LaneByLane<TLane>(PlaneStressMaterial<TState> law) : PlaneKernel<TLane>
        where TLane : unmanaged, ILane<TLane>
    {
        public override void Initialize(ref TLane state)
        {
            for (int lane = 0; lane < TLane.Count; lane++)
            {
                StateOf(ref state, lane) = law.InitialState;
            }
        }

        public override void Update(ref PlaneBatch<TLane> batch, ref TLane committed, ref TLane trial)
        {
            for (int index = 0; index < 4 * TLane.Count; index++)
            {
                ref PlaneExchange<TLane> point = ref batch.Points[index / TLane.Count];
                int lane = index % TLane.Count;
                ref PlaneLanes<TLane> strain = ref point.Strain;
                PlaneResponse response = law.Update(
                    new(LaneMath.At(ref strain.X, lane), LaneMath.At(ref strain.Y, lane), LaneMath.At(ref strain.Shear, lane)),
                    new(batch.TimeStep, LaneMath.At(ref batch.SizeX, lane), LaneMath.At(ref batch.SizeY, lane)),
                    StateOf(ref committed, index),
                    out StateOf(ref trial, index));
                Spread(response.Stress, ref point.Stress.X, lane);
                Spread(response.Tangent, ref point.Tangent.X, lane);
                LaneMath.At(ref point.StoredEnergy, lane) = response.StoredEnergy;
            }
        }

        private static void Spread<T>(in T values, ref TLane first, int lane)
            where T : unmanaged
        {
            ReadOnlySpan<double> entries = MemoryMarshal.Cast<T, double>(new ReadOnlySpan<T>(in values));
            for (int i = 0; i < entries.Length; i++)
            {
                LaneMath.At(ref Unsafe.Add(ref first, i), lane) = entries[i];
            }
        }

        private ref TState StateOf(ref TLane block, int lane) =>
            ref Unsafe.As<double, TState>(ref LaneMath.At(ref block, lane * law.StateSize));
    }
}
