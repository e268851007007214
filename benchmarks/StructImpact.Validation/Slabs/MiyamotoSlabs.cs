using static StructImpact.Units;

namespace StructImpact.Validation.Slabs;

/// <summary>Tables 5 and 6 of Miyamoto, Ishibashi and King (1995): a slab that may not crack, and safety factors against speed.</summary>
internal sealed class MiyamotoSlabs() : SuitePart("papers")
{
    // Speed, peak force, deflection, impulse, TE, DE and the two factors; then the ultimate load, deflection, impulse, TE and DE.
    private static readonly double[][] Table6 =
    [
        [20, 2.38, 0.151, 5.670, 30.60, 19.03, 5.61, 4.38, 15.5, 1.46, 49.21, 1490, 724.0],
        [30, 3.57, 0.227, 8.506, 68.85, 42.82, 7.66, 3.48, 19.0, 2.29, 49.49, 3070, 868.0],
        [40, 4.76, 0.303, 11.34, 122.4, 76.13, 4.26, 2.07, 16.7, 2.13, 57.26, 2633, 796.0],
        [50, 5.95, 0.409, 14.88, 204.8, 121.6, 3.89, 2.08, 18.2, 2.19, 54.00, 2890, 916.4],
        [60, 7.14, 0.539, 18.40, 321.1, 185.4, 3.55, 1.69, 17.2, 1.93, 40.43, 2502, 686.8],
        [70, 8.33, 0.694, 21.67, 476.8, 267.3, 2.93, 1.63, 19.6, 1.95, 42.29, 2729, 852.5],
        [80, 9.52, 0.810, 25.94, 633.5, 370.0, 3.09, 1.51, 19.8, 1.95, 39.08, 2948, 838.7],
        [90, 10.7, 1.14, 28.56, 992.7, 516.6, 2.62, 1.42, 22.3, 2.36, 43.97, 4011, 1130],
    ];

    public override void Run(SuiteRun run)
    {
        run.Note("Table 5, assumed: held down on four edges, D19 at 16 cm with 5 cm cover, a 40 cm square patch, "
            + "half-sines with the tabulated peaks and rates.");
        Slab shield = Slab.Rectangular(2.5, 2.5, 0.4).Reinforce(Face.Both, Direction.Both, Bars.D19.Every(16 * cm), 5 * cm)
            .Support(Edge.All);
        SlabLoad Missile(double peak, double rate) =>
            SlabLoad.Force(TimeSeries.HalfSine(peak * tf, 2 * peak / rate * ms), Patch.Centred(1.25, 1.25, 0.4, 0.4));
        Miyamoto.Tabulate(
            run, "CR1", shield.Of(Concrete.Normal(300 * kgf / cm2)).CheckEnergyCriterion(Missile(106.6, 71.1), LimitState.Cracking),
            new(106.6, 0.253, 106.6, null, null, null, null, 96.32, 2044, 855.6, "-"), null);
        Miyamoto.Tabulate(
            run, "CRH1", shield.Of(Concrete.HighStrength(800 * kgf / cm2)).CheckEnergyCriterion(Missile(56.65, 62.5), LimitState.Cracking),
            new(56.65, 0.582, null, null, null, null, null, 241.9, 5337, 3108, "-", 1.29, 1.15),
            new(171.9, 0.582, 171.9, null, null, null, null, 236.6, 6747, 3478, "-"));

        run.Note("Table 6, assumed: held down on two lines 1.2 m apart, D10 at 7.5 cm with 2 cm cover, a 15 cm square patch, "
            + "half-sines of 4.15 ms.");
        Slab slab = Slab.Rectangular(1.3, 1.3, 0.13).Of(Concrete.Normal(300 * kgf / cm2))
            .Reinforce(Face.Both, Direction.Both, Bars.D10.Every(7.5 * cm), 2 * cm).SupportAtX(0.05).SupportAtX(1.25);
        static SlabLoad Blow(double peak) =>
            SlabLoad.Force(TimeSeries.HalfSine(peak * tf, 4.15 * ms), Patch.Centred(0.65, 0.65, 0.15, 0.15));
        foreach (double[] row in Table6)
        {
            Miyamoto.Tabulate(run, FormattableString.Invariant($"{row[0]} cm/s"), slab.CheckEnergyCriterion(Blow(row[1])),
                new(row[1], row[2], null, null, null, null, null, row[3], row[4], row[5], "-", row[6], row[7]),
                new(row[8], row[9], null, null, null, null, null, row[10], row[11], row[12], "-"));
        }

        Miyamoto.Refine(run, "Table 6 at 90 cm/s", slab, Blow(Table6[^1][1]));
    }
}
