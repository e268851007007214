using static StructImpact.Units;

namespace StructImpact.Validation.Slabs;

/// <summary>Tables 3 and 4 of Miyamoto, Ishibashi and King (1995): handrails under the tabulated force, and ramped to failure.</summary>
internal sealed class MiyamotoHandrails() : SuitePart("papers")
{
    private const double Peak = 30.86 * tf;

    private static readonly Patch Bumper = Patch.Centred(2, 0.75, 0.6, 0.1);
    private static readonly Concrete Normal = Concrete.Normal(300 * kgf / cm2);
    private static readonly Concrete HighStrength = Concrete.HighStrength(800 * kgf / cm2);
    private static readonly Concrete Fibre = Concrete.SteelFibre(300 * kgf / cm2);

    public override void Run(SuiteRun run)
    {
        run.Note("Handrails, assumed: SD345 bars at 4 cm cover, HRC of 800 kgf/cm², SFRC with 1% of fibres, "
            + "a half-sine with the tabulated peak and rate.");
        var rc1 =
            Check(run, "RC1", Handrail(13, 13), 4.20, new(30.86, 3.10, 21.62, 30.12, 30.2, 10.22, null, 151.1, 10300, 1620, "PS"), null);
        var rc2 = Check(run, "RC2", Handrail(20, 13), 4.34, new(30.81, 1.15, 22.33, 30.60, 30.6, 9.33, null, 143.4, 2960, 591, "PS"), null);
        var rc3 = Check(run, "RC3", Handrail(20, 20), 4.14,
            new(30.86, 0.50, 23.24, null, null, 1.80, null, 123.5, 1020, 363.6, "-", 2.99, 1.62),
            new(43.08, 1.41, 25.70, 40.20, 40.4, 7.55, null, 224.0, 5540, 1070, "B"));
        var hrc = Check(run, "HRC1", Handrail(13, 13).Of(HighStrength), 4.14,
            new(30.86, 0.323, null, null, null, 1.76, 505.2, 105.4, 549.1, 210.4, "-", 5.25, 2.48),
            new(75.39, 2.93, 60.1, 73.1, 73.3, 10.4, 2580, 686.0, 18750, 3395, "PS"));
        var sfrc = Check(run, "SFRC1", Handrail(13, 13).Of(Fibre), 4.14,
            new(30.86, 0.680, 24.7, null, null, 1.65, 1056, 140.3, 1489, 556.6, "-", 4.47, 2.22),
            new(56.54, 3.89, 26.9, 53.4, 54.1, 5.70, 3531, 385.9, 18330, 3400, "PS"));
        Check(run, "HRC3", Handrail(13, 13).Of(HighStrength).WithThickness(20 * cm), 4.17,
            new(30.86, 0.615, null, null, null, 1.70, 1045, 120.4, 1133, 499.2, "-", 3.34, 1.70),
            new(58.59, 2.81, 42.7, 56.9, 56.9, 5.90, 30000, 411.6, 12940, 2909, "PS"));

        Rank(run, "RC1 < RC2 < RC3", rc1, rc2, rc3);
        Rank(run, "RC1 < HRC", rc1, hrc);
        Rank(run, "RC1 < SFRC", rc1, sfrc);
        Miyamoto.Refine(run, "RC3 under the tabulated force", Handrail(20, 20), Pulse(4.14));
        Miyamoto.Refine(run, "RC3 under the car", Handrail(20, 20), Impactor.Chain([600, 300, 300], 2000 * kgf / cm).At(7.5).On(Bumper));
    }

    // The car presses on the front, so the tension steel lies there.
    private static Slab Handrail(int tensionBars, int compressionBars) => Slab.Rectangular(4, 1.075, 0.25).Of(Normal)
        .Reinforce(Face.Front, Direction.Y, Bars.D13.Count(tensionBars), 4 * cm)
        .Reinforce(Face.Back, Direction.Y, Bars.D13.Count(compressionBars), 4 * cm)
        .Reinforce(Face.Both, Direction.X, Bars.D13.Count(8), 5.3 * cm)
        .Fix(Edge.Bottom);

    private static SlabLoad Pulse(double rate) => SlabLoad.Force(TimeSeries.HalfSine(Peak, 2 * Peak / (rate * tf / ms)), Bumper);

    // The capacities: the failure load of a ramp at one common rate, and the pulse that just fails the handrail.
    private static (double Ramp, double Pulse) Check(
        SuiteRun run, string name, Slab slab, double rate, PrintedCase design, PrintedCase? ultimate)
    {
        EnergyCheck check = slab.CheckEnergyCriterion(Pulse(rate));
        Miyamoto.Tabulate(run, name, check, design, ultimate);
        bool isCommon = rate == 4.14;
        return (
            (isCommon ? check.Ultimate! : slab.Analyse(SlabLoad.Ramp(4.14 * tf / ms, Bumper))).Limit!.Force,
            Peak * (isCommon ? check : (SlabCheck)slab.CheckLoadCriterion(Pulse(4.14))).TrueMargin!.Value);
    }

    private static void Rank(SuiteRun run, string order, params (double Ramp, double Pulse)[] capacities) => run.Target(
        $"Handrail capacity, {order}",
        capacities.Zip(capacities.Skip(1)).All(pair => pair.First.Ramp < pair.Second.Ramp && pair.First.Pulse < pair.Second.Pulse),
        $"ramp {string.Join(", ", capacities.Select(c => $"{c.Ramp / tf:F1}"))} tf; "
        + $"pulse {string.Join(", ", capacities.Select(c => $"{c.Pulse / tf:F1}"))} tf");
}
