using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StructImpact.Materials;

namespace StructImpact;

/// <summary>What a one-dimensional law answers at a strain.</summary>
/// <param name="Stress">The stress in Pa, or a spring's force in N. Tension is positive.</param>
/// <param name="Tangent">The derivative of the stress by the strain.</param>
public readonly record struct UniaxialResponse(double Stress, double Tangent);

/// <summary>What a one-dimensional law may need besides the strain.</summary>
public readonly record struct UniaxialContext
{
    /// <summary>Makes one, as a test of your own code may need to.</summary>
    public UniaxialContext(double timeStep, double length) => (TimeStep, Length) = (timeStep, length);

    /// <summary>The time since the committed state in s, or zero in a static step.</summary>
    public double TimeStep { get; }

    /// <summary>
    /// The length in m that the point stands for, so that a strain times it is an opening: that of a shell along its fibres, or of an
    /// embedded bar within a hexahedron. It is 1 for a spring, whose strain is its extension already.
    /// </summary>
    public double Length { get; }

    internal static UniaxialContext OfSpring(double timeStep) => new(timeStep, 1);
}

/// <summary>
/// A one-dimensional law: stress against strain, or a spring's force against its extension.
/// Derive from <see cref="UniaxialMaterial{TState}"/> to write one.
/// </summary>
public abstract class UniaxialMaterial
{
    private protected UniaxialMaterial()
    {
    }

    /// <summary>The largest slope the law can take, in Pa (N/m for a spring). It sets the explicit time step.</summary>
    public abstract double Stiffness { get; }

    /// <summary>How many doubles hold one point's state.</summary>
    internal abstract int StateSize { get; }

    internal abstract void Initialize(Span<double> state);

    internal abstract UniaxialResponse Update(double strain, UniaxialContext context, ReadOnlySpan<double> committed, Span<double> trial);

    internal abstract double StoredEnergy(double stress, ReadOnlySpan<double> state);

    /// <summary>The law for a vector of points. Unless a law has its own kernel, each lane is updated in turn.</summary>
    internal virtual UniaxialKernel<TLane> CreateKernel<TLane>()
        where TLane : unmanaged, ILane<TLane> => new LaneByLaneUniaxialKernel<TLane>(this);
}

/// <summary>
/// A one-dimensional law with history. It holds only constants: the engine keeps each point's state,
/// and commits or discards the trial states, so one instance serves any number of points and threads.
/// </summary>
/// <typeparam name="TState">What the law remembers at one point.</typeparam>
public abstract class UniaxialMaterial<TState> : UniaxialMaterial
    where TState : unmanaged
{
    /// <summary>The state before any strain.</summary>
    public virtual TState InitialState => default;

    internal sealed override int StateSize => (Unsafe.SizeOf<TState>() + sizeof(double) - 1) / sizeof(double);

    /// <summary>Computes the response to a total strain. It must depend on its arguments alone.</summary>
    /// <param name="strain">The total strain, or a spring's extension in m. Tension is positive.</param>
    /// <param name="context">The time step, and the length over which a softening law spreads its crack.</param>
    /// <param name="committed">The state at the end of the last accepted step.</param>
    /// <param name="trial">The state to keep if this strain is accepted.</param>
    public abstract UniaxialResponse Update(double strain, UniaxialContext context, in TState committed, out TState trial);

    /// <summary>
    /// The energy that unloading would return, in J/m³ (J for a spring). The default unloads at
    /// <see cref="UniaxialMaterial.Stiffness"/>.
    /// </summary>
    public virtual double StoredEnergy(double stress, in TState state) => 0.5 * stress * stress / Stiffness;

    internal sealed override void Initialize(Span<double> state) => View(state) = InitialState;

    internal sealed override UniaxialResponse Update(
        double strain, UniaxialContext context, ReadOnlySpan<double> committed, Span<double> trial) =>
        Update(strain, context, in View(committed), out View(trial));

    internal sealed override double StoredEnergy(double stress, ReadOnlySpan<double> state) => StoredEnergy(stress, in View(state));

    private static ref TState View(ReadOnlySpan<double> state) => ref Unsafe.As<double, TState>(ref MemoryMarshal.GetReference(state));
}
