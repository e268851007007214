using static StructImpact.Units;

namespace StructImpact.Validation;

/// <summary>Kuroda and Meguro's three findings, under the Takatori record of 1995 scaled up in steps until each occurs.</summary>
internal sealed class KurodaEarthquakes() : SuitePart("papers")
{
    private const int PierMesh = 6;
    private const int BridgeMesh = 4;
    private const double Strongest = 3;

    // Models this small gain nothing from a second thread.
    private static readonly RunOptions OneThread = new() { Threads = 1 };

    public override void Run(SuiteRun run)
    {
        if (RealMotions.Takatori(run)?.Window(1, 13) is not { } motion)
        {
            return;
        }

        run.Attempt("1964 pier", () => OldPier(run, motion));
        run.Attempt("1996 pier", () => NewPier(run, motion));
        run.Attempt("bridge", () => Span(run, motion.Rotated(45 * deg)));
    }

    private static void OldPier(SuiteRun run, GroundMotion motion)
    {
        Column column = KurodaPiers.Of1964.WithElementsAcross(PierMesh);
        List<(double Scale, ShakingResult Result)> ladder =
            ClimbPier(run, "1964 pier", column, motion, (0.5, 0.1), result => result.HasCollapsed);
        (double scale, ShakingResult? sheared) = ladder.Find(rung => HasSheared(rung.Result.Piers[0]));
        double? height = sheared?.Piers[0].FailureHeight;
        run.Target(
            "the 1964 pier fails in shear within half its depth of the cut-off",
            height is { } at && Math.Abs(at - KurodaPiers.CutOff) <= KurodaPiers.Side / 2,
            sheared is null ? "it does not fail in shear" : $"at {height:F1} m, from {scale:F2} times the record");
        (scale, ShakingResult last) = ladder[^1];
        run.Target("the 1964 pier falls", last.HasCollapsed, $"{(last.HasCollapsed ? "from" : "not by")} {scale:F2} times the record");
        last.SaveReport(run.OutputPath("kuroda-1964.html"));

        // How much that last run owes to the mesh and to the limit at which faces separate.
        (string Name, Column Column)[] variants =
        [
            ("1964, 8 across", column.WithElementsAcross(8)),
            ("1964, 10 across", column.WithElementsAcross(10)),
            ("1964, parts at 0.25", column.WithRules(new() { Separation = 0.25 })),
            ("1964, parts at 1", column.WithRules(new() { Separation = 1 })),
        ];
        foreach ((string name, Column variant) in variants)
        {
            Add(run, name, scale, Pier.Carrying(variant, KurodaPiers.DeckMass).StoppingAtFall().Shake(motion.Scaled(scale), OneThread));
        }
    }

    private static void NewPier(SuiteRun run, GroundMotion motion)
    {
        List<(double Scale, ShakingResult Result)> ladder = ClimbPier(
            run, "1996 pier", KurodaPiers.Of1996.WithElementsAcross(PierMesh), motion, (0.75, 0.25),
            result => result.Piers[0].First(ColumnEventKind.BarBuckling) is not null);
        (double scale, ShakingResult result) = ladder[^1];
        PierResponse pier = result.Piers[0];
        run.Target(
            "the 1996 pier bends, buckles its bars and stands",
            pier is { FailureMode: ColumnFailureMode.Flexure, HasCollapsed: false }
                && pier.First(ColumnEventKind.BarBuckling) is not null,
            $"{pier.FailureMode} at {scale:F2} times the record, with {pier.ResidualDisplacement / mm:F0} mm left");
        result.SaveReport(run.OutputPath("kuroda-1996.html"));

        // Once bars buckle the response is chaotic, so long and plain steps are compared over motions that differ by a trifle.
        Pier quick = Pier.Carrying(KurodaPiers.Of1996.WithElementsAcross(PierMesh), KurodaPiers.DeckMass);
        foreach ((string steps, Pier variant) in ((string, Pier)[])[("long", quick), ("plain", quick.WithPlainSteps())])
        {
            IEnumerable<double> peaks = Enumerable.Range(-3, 7)
                .Select(i => variant.Shake(motion.Scaled(scale * (1 + 0.001 * i)), OneThread).Piers[0].PeakDisplacement / mm).Order();
            run.Note($"the 1996 pier's peaks within 0.3% of that scale, with {steps} steps, in mm: "
                + string.Join(' ', peaks.Select(peak => $"{peak:F0}")));
        }
    }

    private static void Span(SuiteRun run, GroundMotion motion)
    {
        Bridge bridge = KurodaPiers.Span(BridgeMesh);
        (double scale, ShakingResult result) = Climb((1.75, 0.25), shaken => shaken.IsUnseated || shaken.HasCollapsed, factor =>
            Add(run, "bridge", factor, bridge.Shake(motion.Scaled(factor), OneThread)))[^1];
        run.Target(
            "the span leaves its 50 cm seat while its piers stand",
            result.IsUnseated && !result.Piers.Any(pier => FallTime(pier) < result.UnseatingTime),
            result.IsUnseated ? $"at {scale:F2} times the record, after {result.UnseatingTime:F1} s" : $"not by {scale:F2} times it");
        result.SaveReport(run.OutputPath("kuroda-bridge.html"));
    }

    private static List<(double, ShakingResult)> ClimbPier(
        SuiteRun run, string name, Column column, GroundMotion motion, (double, double) rungs, Func<ShakingResult, bool> isDone)
    {
        Pier pier = Pier.Carrying(column, KurodaPiers.DeckMass);
        CloughOscillator simple = CloughOscillator.FittedTo(pier.Pushover(0.3 * m, OneThread), pier.Mass);
        run.Note($"the {name}'s oscillator has a period of {simple.Period:F2} s and yields at {simple.YieldForce / (pier.Mass * g):F2} g");
        return Climb(
            rungs, isDone, scale => Add(run, name, scale, pier.Shake(motion.Scaled(scale), OneThread), simple.Shake(motion.Scaled(scale))));
    }

    private static List<(double Scale, ShakingResult Result)> Climb(
        (double From, double Step) rungs, Func<ShakingResult, bool> isDone, Func<double, ShakingResult> shake)
    {
        var ladder = new List<(double Scale, ShakingResult Result)>();
        for (double scale = rungs.From; scale <= Strongest && !(ladder.Count > 0 && isDone(ladder[^1].Result)); scale += rungs.Step)
        {
            ladder.Add((scale, shake(scale)));
        }

        return ladder;
    }

    private static bool HasSheared(PierResponse pier) => pier.FailureMode is ColumnFailureMode.Shear or ColumnFailureMode.FlexureShear;

    private static double? FallTime(PierResponse pier) => pier.First(ColumnEventKind.Collapse)?.Time;

    private static ShakingResult Add(SuiteRun run, string name, double scale, ShakingResult result, OscillatorResult? simple = null)
    {
        PierResponse pier = result.Piers[0];
        double? seat = result.SeatMovement?.Values.Max();
        bool hasBuckled = pier.First(ColumnEventKind.BarBuckling) is not null;
        Console.WriteLine(
            $"{name,-20} × {scale:F2}  {pier.FailureMode,-12} at {pier.FailureHeight:F1} m  peak {pier.PeakDisplacement / mm,5:F0} mm  "
            + $"residual {pier.ResidualDisplacement / mm,5:F0} mm  {(hasBuckled ? "buckles, " : "")}"
            + (FallTime(pier) is { } time ? $"falls at {time:F1} s" : "stands")
            + (simple is null ? "" : $"; Clough {simple.Displacement.Peak / mm:F0} and {simple.ResidualDisplacement / mm:F0} mm")
            + (seat is null ? "" : $"; slides {seat / mm:F0} mm")
            + (result.IsUnseated ? $", unseats at {result.UnseatingTime:F1} s" : ""));
        run.Table(
                "kuroda", "structure", "scale", "mode", "height_m", "peak_mm", "residual_mm", "buckled", "collapse_s", "seat_mm",
                "unseating_s", "at_rest", "clough_peak_mm", "clough_residual_mm", "energy_imbalance")
            .Add(
                name, scale, pier.FailureMode, pier.FailureHeight, pier.PeakDisplacement / mm, pier.ResidualDisplacement / mm, hasBuckled,
                FallTime(pier), seat / mm, result.UnseatingTime, result.IsAtRest, simple?.Displacement.Peak / mm,
                simple?.ResidualDisplacement / mm, result.Energy.Imbalance);
        return result;
    }
}
