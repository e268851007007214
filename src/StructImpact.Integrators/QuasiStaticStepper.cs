using System.Numerics;
using System.Runtime.CompilerServices;

namespace StructImpact.Integrators;

/// <summary>One equation driven along a path by explicit steps that are too slow for inertia to matter.</summary>
internal sealed record QuasiStaticPlan : StagePlan
{
    public required int Control { get; init; }

    /// <summary>The displacements to visit, from where the stage starts.</summary>
    public required double[] Path { get; init; }

    /// <summary>The largest movement of the control in a step.</summary>
    public required double Increment { get; init; }

    /// <summary>The steps that the slowest vibration takes. The control gathers speed over as many.</summary>
    public required double Period { get; init; }

    public override double End => Path.Length;
}

/// <summary>
/// Central difference with the smallest stable masses and a unit step. It needs no convergence, so brittle events cannot stop it.
/// Damping acts on the change of the unbalanced force, not on velocity, so it does not resist steady motion.
/// </summary>
internal sealed class QuasiStaticStepper(Engine engine, QuasiStaticPlan plan, StageRun run)
{
    /// <summary>The strength of each of two lead filters, one tuned to the slowest vibration and one well above it.</summary>
    private const double Lead = 0.25;

    private const double FilterSpacing = 8;
    private const double MassMargin = 1.05;

    /// <summary>
    /// How much more sharply the control stops than it starts. Stopping excites nothing, since all velocities fall with it.
    /// </summary>
    private const double Braking = 8;

    private readonly MotionState state = engine.State;
    private readonly IStructure structure = engine.Structure;
    private readonly double[] inverseMass = new double[engine.Structure.FreeCount];
    private readonly double[] mass = new double[engine.Structure.FreeCount];
    private readonly double[] velocity = new double[engine.Structure.FreeCount];
    private readonly double[] slowMean = new double[engine.Structure.FreeCount];
    private readonly double[] fastMean = new double[engine.Structure.FreeCount];
    private double[] displacement = [.. engine.State.Displacement];
    private double[] force = new double[engine.Structure.Length];
    private double position;
    private int reached;

    public void Run()
    {
        StageRun.StepCount(plan.Path.Zip([0, .. plan.Path], (to, from) => Math.Abs(to - from)).Sum(), plan.Increment);
        Begin();
        double[] path = plan.Path;
        bool running = run.Accept(0);
        while (running && reached < path.Length)
        {
            // A leg runs on through every point that lies in the same direction.
            int last = reached;
            while (last + 1 < path.Length && (path[last + 1] - path[last]) * (path[last] - position) >= 0)
            {
                last++;
            }

            running = Follow(last);
        }

        engine.Ledger.AddWork(0, 0, engine.Ledger.ScaledKinetic);
        engine.Ledger.ScaledKinetic = 0;
        engine.SustainedLoad[plan.Control] += state.LoadFactor;
    }

    private void Begin()
    {
        var bounds = new StepBounds(new double[structure.Length], new double[structure.Length], 0);
        structure.AddStepBounds(bounds);
        for (int i = 0; i < inverseMass.Length; i++)
        {
            mass[i] = MassMargin * (1 + 2 * Lead) * bounds.Stiffness[i] / 4;
            inverseMass[i] = mass[i] > 0 ? 1 / mass[i] : 0;
        }

        Array.ForEach([plan.Control, .. plan.Held], equation => inverseMass[equation] = 0);
        engine.Ledger.ChangeVelocities(Enumerable.Range(0, inverseMass.Length), [], consistentMass: false);
        engine.SustainedLoad.CopyTo(state.ExternalForce, 0);
        state.LoadFactor = 0;
    }

    private bool Follow(int last)
    {
        double[] path = plan.Path;
        double direction = Math.Sign(path[last] - position);
        double gain = plan.Increment / plan.Period;
        for (double speed = 0; reached <= last;)
        {
            double remaining = direction * (path[last] - position);
            double next = Math.Min(Math.Min(speed + gain, plan.Increment), Math.Min(remaining, Math.Sqrt(2 * Braking * gain * remaining)));
            if (!Advance(direction * next, next < speed ? next / speed : 1))
            {
                run.Fail(EquilibriumSolver.Largest(velocity));
                return false;
            }

            speed = next;
            position = next < remaining ? position + direction * next : path[last];
            while (reached <= last && direction * (path[reached] - position) <= 0)
            {
                reached++;
            }

            double from = reached == 0 ? 0 : path[reached - 1];
            if (!run.Accept(reached > last ? reached : reached + (position - from) / (path[reached] - from)))
            {
                return false;
            }
        }

        return true;
    }

    private bool Advance(double move, double slowing)
    {
        int wideEnd = inverseMass.Length - inverseMass.Length % 4;
        (double filtered, double kinetic) = Vector.IsHardwareAccelerated && Vector<double>.Count >= 4
            ? Accelerate<Lane256>(0, wideEnd, slowing)
            : Accelerate<Lane64>(0, wideEnd, slowing);
        (double restFiltered, double restKinetic) = Accelerate<Lane64>(wideEnd, inverseMass.Length, slowing);
        double ofDamping = filtered + restFiltered + (1 - slowing * slowing) * engine.Ledger.ScaledKinetic;
        displacement[plan.Control] += move;
        var trial = new TrialMotion(displacement, state.Displacement, state.Velocity, 0, 0) { IsExplicit = true };
        structure.Evaluate(trial, force);
        double ofControl = 0.5 * move * (force[plan.Control] + state.InternalForce[plan.Control]);
        double onElements = ofControl + 0.5 * (VectorMath.Dot(velocity, force) + VectorMath.Dot(velocity, state.InternalForce));
        if (!double.IsFinite(onElements))
        {
            return false;
        }

        structure.Commit(trial);
        engine.Ledger.AddWork(ofControl + VectorMath.Dot(velocity, engine.SustainedLoad), onElements, ofDamping);
        engine.Ledger.ScaledKinetic = kinetic + restKinetic;
        (state.Displacement, displacement) = (displacement, state.Displacement);
        (state.InternalForce, force) = (force, state.InternalForce);
        state.ExternalForce[plan.Control] = state.InternalForce[plan.Control];
        state.LoadFactor = state.InternalForce[plan.Control] - engine.SustainedLoad[plan.Control];
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Filtered, double Kinetic) Accelerate<TLane>(int first, int end, double slowing)
        where TLane : unmanaged, ILane<TLane>
    {
        (double[] load, double[] resisting, double[] from, double[] to) =
            (engine.SustainedLoad, state.InternalForce, state.Displacement, displacement);
        TLane slowMemory = 1 / (1 + 2 * Math.PI / plan.Period);
        TLane fastMemory = 1 / (1 + 2 * Math.PI * FilterSpacing / plan.Period);
        TLane work = 0, kinetic = 0;
        for (int i = first; i < end; i += TLane.Count)
        {
            TLane unbalanced = TLane.Load(in load[i]) - TLane.Load(in resisting[i]);
            TLane slow = (unbalanced - TLane.Load(in slowMean[i])) * slowMemory;
            TLane fast = (unbalanced - TLane.Load(in fastMean[i])) * fastMemory;
            TLane.Store(unbalanced - slow, ref slowMean[i]);
            TLane.Store(unbalanced - fast, ref fastMean[i]);
            TLane lead = Lead * (slow + fast);
            TLane before = TLane.Load(in velocity[i]) * slowing;
            TLane after = before + (unbalanced + lead) * TLane.Load(in inverseMass[i]);
            TLane.Store(after, ref velocity[i]);
            TLane.Store(TLane.Load(in from[i]) + after, ref to[i]);
            work -= lead * (before + after);
            kinetic += TLane.Load(in mass[i]) * after * after;
        }

        return (0.5 * TLane.Sum(work), 0.5 * TLane.Sum(kinetic));
    }
}
