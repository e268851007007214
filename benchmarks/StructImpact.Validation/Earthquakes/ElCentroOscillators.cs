using static StructImpact.Units;

namespace StructImpact.Validation;

/// <summary>Integrates linear oscillators under a real record, against the exact solution for a piecewise-linear load.</summary>
internal sealed class ElCentroOscillators() : SuitePart("papers")
{
    private const double DampingRatio = 0.02;

    /// <summary>It does not divide the record's 0.02 s.</summary>
    private const double Step = 0.0017;

    public override void Run(SuiteRun run)
    {
        if (RealMotions.ElCentro(run) is not { } motion)
        {
            return;
        }

        double[] periods = [0.5, 1, 2];
        ResponseSpectrum exact = motion.Spectrum(DampingRatio, periods);
        foreach (TimeIntegration method in (TimeIntegration[])[TimeIntegration.CentralDifference, TimeIntegration.Newmark])
        {
            foreach (double period in periods)
            {
                double peak = PeakSway(motion, Math.Tau / period, method.WithStep(Step));
                run.Within($"El Centro, {period} s, {method}: peak in mm", peak / mm, exact.DisplacementAt(period) / mm, 0.005);
            }
        }
    }

    private static double PeakSway(GroundMotion motion, double omega, TimeIntegration method)
    {
        var model = new Model();
        (Node ground, Node mass) = (model.AddNode(0, 0, 0), model.AddNode(1, 0, 0));
        model.Fix(ground);
        model.AddMass(mass, 1, Freedom.X);
        model.AddSpring(ground, mass, Vector3D.UnitX, Laws.Elastic(omega * omega), 2 * DampingRatio * omega);
        var sway = Probe.Displacement(mass, Freedom.X);
        return Analysis.Of(model).Record(sway).Then(Stage.Dynamic(motion.Duration, Load.GroundAcceleration(motion)).Using(method))
            .Run()[sway].Peak;
    }
}
