namespace StructImpact.Validation;

/// <summary>Seeded random piers under a pulse, each with long steps and with plain ones.</summary>
internal sealed class PierSweep() : SuitePart("robustness")
{
    private const int Count = 24;

    /// <summary>The drift beyond which a pier is breaking up, and two runs need no longer agree.</summary>
    private const double BreakingDrift = 0.03;

    /// <summary>The share by which long steps may lower a peak drift before a stronger pulse is tried.</summary>
    private const double Agreement = 0.02;

    private static readonly RunOptions OneThread = new() { Threads = 1 };

    public override void Run(SuiteRun run)
    {
        var cases = new List<(ShakingResult Quick, ShakingResult Plain, double Shortfall)>();
        for (int seed = 0; seed < Count; seed++)
        {
            (Pier pier, GroundMotion motion) = new RandomPiers(seed).Draw();
            run.Attempt($"pier {seed}", () =>
            {
                ShakingResult quick = pier.Shake(motion, OneThread), plain = pier.WithPlainSteps().Shake(motion, OneThread);
                double shortfall = Shortfall(pier, motion, quick, plain);
                cases.Add((quick, plain, shortfall));
                Console.WriteLine(
                    $"{seed,2} {pier.Column,-34} {quick.Outcome,-17} {quick.Piers[0].FailureMode,-12} drift {Drift(quick):P2} "
                    + $"against {Drift(plain):P2} in {(double)quick.Steps / plain.Steps:F2} of the steps");
                run.Table("piers", "seed", "column", "outcome", "drift", "plain_outcome", "plain_drift", "shortfall")
                    .Add(seed, $"{pier.Column}", quick.Outcome, Drift(quick), plain.Outcome, Drift(plain), shortfall);
            });
        }

        ShakingResult[] all = [.. cases.SelectMany(pair => new[] { pair.Quick, pair.Plain })];
        run.AtMost("shaken piers that did not converge", all.Count(result => result.Outcome == RunOutcome.DidNotConverge), 0);
        run.AtMost("their largest energy imbalance", all.Max(result => result.Energy.Imbalance), 0.02);
        run.AtLeast("their least work on materials and contacts, over the input", all.Min(LeastLoss), -0.02);
        run.AtMost("the most by which a pulse must be raised for long steps to do the same harm,", cases.Max(pair => pair.Shortfall), 0.05);
        double[] changes = [.. cases.Where(pair => Drift(pair.Plain) < BreakingDrift)
            .Select(pair => Drift(pair.Quick) / Drift(pair.Plain) - 1).OrderBy(Math.Abs)];
        run.Note($"in the {changes.Length} piers that do not break up, long steps change the peak drift by "
            + $"{Math.Abs(changes[changes.Length / 2]):P1} at the median, "
            + $"and most by {changes[^1]:P1}, {changes[^2]:P1} and {changes[^3]:P1}");
        run.Note($"{cases.Count(pair => pair.Plain.HasCollapsed)} of {cases.Count} piers collapse with plain steps, and "
            + $"{cases.Count(pair => pair.Plain.HasCollapsed != pair.Quick.HasCollapsed)} change their fate with long ones");
    }

    private static double Drift(ShakingResult result) => result.Piers[0].PeakDrift;

    // Near failure a drift jumps about with the least change, so the error of long steps is measured on the motion, in whole per cent.
    private static double Shortfall(Pier pier, GroundMotion motion, ShakingResult quick, ShakingResult plain)
    {
        const int MostPercent = 20;
        int percent = 0;
        while (percent < MostPercent && !quick.HasCollapsed && (plain.HasCollapsed || Drift(quick) < (1 - Agreement) * Drift(plain)))
        {
            quick = pier.StoppingAtFall().Shake(motion.Scaled(1 + ++percent / 100.0), OneThread);
        }

        return percent / 100.0;
    }

    // An unstable spring or contact gives out energy, which the balance alone would not show.
    private static double LeastLoss(ShakingResult result) =>
        result.Energy.Balances.Min(balance => Math.Min(balance.Dissipated, balance.Contact))
        / result.Energy.Balances.Max(balance => balance.Input);
}
