using static StructImpact.Units;

namespace StructImpact.Validation;

/// <summary>
/// Tamai's five collisions at the paper's size, with the paper's materials, and the two extreme ones with the default materials.
/// The dimensions are assumed, so the printed results are set beside ours and are no target.
/// </summary>
internal sealed class TamaiPounding() : SuitePart("papers")
{
    private static readonly Dictionary<double, (double? Force, double? Duration, double Deformation)> Printed = new()
    {
        [1.0] = (20_000, 40, 5),
        [2.5] = (null, null, 20),
        [3.0] = (60_000, 65, 25),
    };

    public override void Run(SuiteRun run)
    {
        run.Note("Tamai 2007: the dimensions are assumed (see docs/validation/pounding.md) and were not adjusted to the printed results.");
        Pounding collision = TamaiBridge.Collision();
        foreach (double speed in (double[])[1, 1.5, 2, 2.5, 3])
        {
            Collide(run, "paper's laws", collision.AsTamai(), speed);
        }

        Collide(run, "default laws", collision, 1);
        Collide(run, "default laws", collision, 3);
    }

    private static void Collide(SuiteRun run, string laws, Pounding collision, double speed)
    {
        string name = $"{speed:F1} m/s, {laws}";
        PoundingResult result = collision.At(speed).Run();
        SpringFit fit = result.FitSpring();
        Console.WriteLine($"{name}: {result.NodeCount} nodes, {result.Force.Peak / kN:F0} kN, {result.ContactDuration / ms:F0} ms, " +
            $"{result.ParapetDeformation / mm:F1} mm; {fit.Spring}");
        run.Table(
            "tamai-pounding", "case", "nodes", "force_5ms_kN", "force_1ms_kN", "duration_ms", "impulse_kNs", "A_mm", "C_mm", "A_from_C_mm",
            "k1_kN_mm", "c1_kNs_mm", "k2_kN_mm", "c2_kNs_mm", "slope_error", "peak_error", "impulse_error", "misfit").Add(
            name, result.NodeCount, result.Force.Peak / kN, result.ShockForce.Peak / kN, result.ContactDuration / ms, result.Impulse / kN,
            result.ParapetTop.Peak / mm, result.ParapetFoot.Peak / mm, result.ParapetDeformation / mm,
            fit.Spring.K1 / 1e6, fit.Spring.C1 / 1e6, fit.Spring.K2 / 1e6, fit.Spring.C2 / 1e6,
            fit.SlopeError, fit.PeakError, fit.ImpulseError, fit.Misfit);
        if (Printed.TryGetValue(speed, out var printed))
        {
            run.Compare("tamai-printed", name, "parapet deformation, mm", result.ParapetDeformation / mm, printed.Deformation);
            if (printed is ({ } force, { } duration, _))
            {
                run.Compare("tamai-printed", name, "peak force, kN", result.Force.Peak / kN, force);
                run.Compare("tamai-printed", name, "duration, ms", result.ContactDuration / ms, duration);
            }
        }

        run.AtMost($"Tamai {name}: energy imbalance", result.Energy.Imbalance, 0.02);
        run.AtMost(
            $"Tamai {name}: largest error of the fitted spring", Math.Max(fit.SlopeError, Math.Max(fit.PeakError, fit.ImpulseError)), 0.1);
        result.SaveReport(run.OutputPath($"tamai-{speed:F1}-{laws.Split('\'', ' ')[0]}.html"));
    }
}

/// <summary>The springs of Tamai's Table 2 struck by 350 t, against an independent integration of the same equations.</summary>
internal sealed class TamaiSprings() : SuitePart("papers")
{
    public override void Run(SuiteRun run)
    {
        Strike(new(800e6, 60e6, 35_000e6, 100e6), 1, 31_100, 46);
        Strike(new(150e6, 30e6, 35_000e6, 300e6), 3, 72_100, 75);

        void Strike(ImpactSpring spring, double speed, double peak, double duration)
        {
            TimeSeries force = spring.Strike(350 * tonne, speed).Force;
            run.Within($"Tamai's spring at {speed} m/s: peak in kN", force.Peak / kN, peak, 0.01);
            run.Within($"Tamai's spring at {speed} m/s: duration in ms", force.EndTime / ms, duration, 0.02);
        }
    }
}
