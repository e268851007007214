using static StructImpact.Units;

namespace StructImpact.Validation;

/// <summary>Seeded random piers under a pulse, from elastic to destroyed, each with long steps and with plain ones.</summary>
internal sealed class PierSweep() : SuitePart("robustness")
{
    private const int Count = 24;

    /// <summary>The drift beyond which a pier is breaking up, and two runs need no longer agree.</summary>
    private const double BreakingDrift = 0.03;

    private static readonly RunOptions OneThread = new() { Threads = 1 };

    public override void Run(SuiteRun run)
    {
        var cases = new List<(ShakingResult Quick, ShakingResult Plain)>();
        for (int seed = 0; seed < Count; seed++)
        {
            (Pier pier, GroundMotion motion) = Draw(new(seed), seed);
            run.Attempt($"pier {seed}", () =>
            {
                (ShakingResult quick, ShakingResult plain) =
                    (pier.Shake(motion, OneThread), pier.WithPlainSteps().Shake(motion, OneThread));
                cases.Add((quick, plain));
                (PierResponse a, PierResponse b) = (quick.Piers[0], plain.Piers[0]);
                Console.WriteLine(
                    $"{seed,2} {pier.Column,-34} {quick.Outcome,-17} {a.FailureMode,-12} drift {a.PeakDrift:P2} against {b.PeakDrift:P2} "
                    + $"in {(double)quick.Steps / plain.Steps:F2} of the steps");
                run.Table("piers", "seed", "column", "outcome", "mode", "drift", "plain_outcome", "plain_mode", "plain_drift", "at_rest")
                    .Add(
                        seed,
                        $"{pier.Column}",
                        quick.Outcome,
                        a.FailureMode,
                        a.PeakDrift,
                        plain.Outcome,
                        b.FailureMode,
                        b.PeakDrift,
                        quick.IsAtRest);
            });
        }

        ShakingResult[] all = [.. cases.SelectMany(pair => new[] { pair.Quick, pair.Plain })];
        run.AtMost("shaken piers that did not converge", all.Count(result => result.Outcome == RunOutcome.DidNotConverge), 0);
        run.AtMost("their largest energy imbalance", all.Max(result => result.Energy.Imbalance), 0.02);
        run.AtLeast("their least work on materials and contacts, over the input", all.Min(LeastLoss), -0.02);
        double[] changes = [.. cases.Where(pair => pair.Plain.Piers[0].PeakDrift < BreakingDrift)
            .Select(pair => Math.Abs(pair.Quick.Piers[0].PeakDrift / pair.Plain.Piers[0].PeakDrift - 1)).Order()];
        run.AtMost("the median change of peak drift by long steps, in piers that do not break up,", changes[changes.Length / 2], 0.01);
        run.Note($"of those {changes.Length} piers, the three that change most do so by {changes[^1]:P1}, {changes[^2]:P1} and {changes[^3]:P1}");
        run.Note($"{cases.Count(pair => pair.Plain.HasCollapsed)} of {cases.Count} piers collapse with plain steps, and "
            + $"{cases.Count(pair => pair.Plain.HasCollapsed != pair.Quick.HasCollapsed)} change their fate with long ones");
    }

    // An unstable spring or contact gives out energy, which the balance alone would not show.
    private static double LeastLoss(ShakingResult result) =>
        result.Energy.Balances.Min(balance => Math.Min(balance.Dissipated, balance.Contact)) / result.Energy.Balances.Max(
            balance => balance.Input);

    private static (Pier, GroundMotion) Draw(Random random, int seed)
    {
        double Between(double low, double high) => low + (high - low) * random.NextDouble();
        (double depth, double strength) = (Between(1.5, 3.5), Between(20, 50) * MPa);
        (double width, double height) = (depth * Between(0.7, 1.4), depth * Between(2, 4));
        (bool isCircular, bool isSolid) = (seed % 3 == 1, seed % 4 == 3);
        Column column = isCircular ? Column.Circular(depth, height) : Column.Rectangular(width, depth, height);
        double area = isCircular ? Math.PI / 4 * depth * depth : width * depth;
        column = (seed % 5 == 4 && !isSolid ? column.Hollow(0.3 * depth) : column).Of(Concrete.Normal(strength))
            .Reinforce(Bars.D51.Count(2 * (int)(Between(0.005, 0.03) * area / Bars.D51.Area / 2 + 2)), cover: 80 * mm)
            .WithTies(random.Next(2) == 0 ? Bars.D13 : Bars.D25, Between(0.12, 0.4))
            .WithRules(seed % 6 == 2 ? AppliedElementRules.Kuroda : new() { PoissonCoupling = seed % 6 == 5 })
            .WithElementsAcross(isSolid ? 4 : random.Next(4, 9)).WithBundledBars();
        Pier pier = Pier.Carrying(isSolid ? column.InThreeDimensions() : column, Between(0.04, 0.15) * area * strength / g)
            .WithDampingRatio(Between(0, 0.1));
        return (pier, GroundMotion.Of(TimeSeries.HalfSine(Between(0.1, 1.3) * g, Between(0.2, 0.6)))
            .Rotated(isSolid ? Between(0, 90) * deg : 0));
    }
}
