namespace StructImpact.Tests.Integrators;

/// <summary>A mass on a spring along x.</summary>
internal sealed class Oscillator
{
    public Oscillator(UniaxialMaterial law, double mass = 1, double dashpot = 0)
    {
        Ground = Model.AddNode(0, 0, 0);
        Mass = Model.AddNode(1, 0, 0);
        Model.Fix(Ground);
        Model.AddMass(Mass, mass, Freedom.X);
        Spring = Model.AddSpring(Ground, Mass, Vector3D.UnitX, law, dashpot);
    }

    public static TheoryData<string> Methods => ["central difference", "Newmark", "HHT", "Houbolt", "classic Houbolt"];

    public Model Model { get; } = new();

    public Node Ground { get; }

    public Node Mass { get; }

    public Spring Spring { get; }

    public Probe Displacement => Probe.Displacement(Mass, Freedom.X);

    public Probe Velocity => Probe.Velocity(Mass, Freedom.X);

    public Probe Acceleration => Probe.Acceleration(Mass, Freedom.X);

    public Analysis Analysis => Analysis.Of(Model).Record(Displacement, Velocity, Acceleration, Probe.LoadFactor);

    public static TimeIntegration Method(string name) => name switch
    {
        "Newmark" => TimeIntegration.Newmark,
        "HHT" => TimeIntegration.Hht(-0.2),
        "Houbolt" => TimeIntegration.Houbolt,
        "classic Houbolt" => TimeIntegration.ClassicHoubolt,
        _ => TimeIntegration.CentralDifference,
    };

    public Load Push(double force) => Load.Force(Mass, force * Vector3D.UnitX);

    /// <summary>Pulls the mass aside with a force and lets go.</summary>
    public AnalysisResult Release(double force, double duration, TimeIntegration method, Damping damping = default) =>
        Analysis.Then(Stage.Static(Push(force)))
            .Then(Stage.Dynamic(duration, Push(-force)).Using(method).WithDamping(damping).WithTolerance(1e-11)).Run();
}

/// <summary>
/// Elastic to a peak, then falling in a straight line to zero, with secant unloading. The state is the largest extension.
/// </summary>
internal sealed class SofteningSpring(double stiffness, double peak, double endExtension) : UniaxialMaterial<double>
{
    public override double Stiffness => stiffness;

    public override UniaxialResponse Update(double strain, UniaxialContext context, in double committed, out double trial)
    {
        double start = peak / stiffness;
        trial = Math.Max(committed, Math.Abs(strain));
        if (trial <= start)
        {
            return new(stiffness * strain, stiffness);
        }

        double secant = peak * Math.Max(0, endExtension - trial) / (endExtension - start) / trial;
        return new(secant * strain, trial > committed && secant > 0 ? -peak / (endExtension - start) : secant);
    }
}
