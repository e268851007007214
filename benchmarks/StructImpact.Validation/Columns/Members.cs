using static StructImpact.Units;

namespace StructImpact.Validation;

/// <summary>
/// A bar under cyclic strain, a beam that fails in flexure and one that fails in shear, by the same laws and elements as the columns.
/// </summary>
internal sealed class Members() : SuitePart("columns")
{
    private static readonly RunOptions OneThread = new() { Threads = 1 };

    public override void Run(SuiteRun run)
    {
        run.Attempt("bar coupon", () => Coupon(run));
        run.Attempt("Janney beam", () => Janney(run));
        run.Attempt("beam OA1", () => Oa1(run));
    }

    // The source names no grade, so the yield strength is read from the coupon's plateau. The rest is the default steel.
    private static void Coupon(SuiteRun run)
    {
        IReadOnlyList<SpecimenRow> rows = run.Rows("materials/rebar_cyclic_coupon.csv");
        if (rows.Count > 0)
        {
            double[] strains = [.. rows.Select(row => row.Number("strain"))];
            double[] measured = [.. rows.Select(row => row.Number("stress_MPa") * MPa)];
            IReadOnlyList<double> predicted = MaterialTest.Run(Laws.Fukuura(Steel.Grade(525 * MPa)), strains).Stresses;
            double peak = measured.Max(Math.Abs);
            double rms = Math.Sqrt(predicted.Zip(measured, (a, b) => (a - b) * (a - b)).Average());
            run.Compare("members", "bar coupon", "peak stress, MPa", predicted.Max(Math.Abs) / MPa, peak / MPa);
            run.Compare("members", "bar coupon", "work, MPa", LoopScore.WorkOf(strains, [.. predicted]) / MPa,
                LoopScore.WorkOf(strains, measured) / MPa);
            run.AtMost("bar coupon: RMS error over the peak stress", rms / peak, 0.1);
        }
    }

    // Half of the beam, whose middle section is a rigid part that cannot turn.
    private static void Janney(SuiteRun run)
    {
        IReadOnlyList<SpecimenRow> rows = run.Rows("static/janney1956_beam.csv");
        if (rows.Count == 0)
        {
            return;
        }

        const double HalfSpan = 1371.5 * mm;
        const double Height = 304.8 * mm;
        const double Size = HalfSpan / 37.5;
        var model = new Model();
        Bar bar = Bars.OfArea(200 * mm2).Of(Steel.Grade(333 * MPa));
        AppliedElements beam = model.AddAppliedElements(ElementBlock.Planar(43 * Size, Height, 152.4 * mm, 43, 8, new(-Size, 0, 0))
            .Of(Concrete.Normal(36.2 * MPa))
            .Reinforce(bar, new(-Size, 0, 94 * mm), new(42 * Size, 0, 94 * mm), count: 3)
            .WithRigidPart(new(-Size, 0, 0), new(0, 0, Height)));
        Node middle = beam.NodeAt(new(-Size / 2, 0, 0));
        model.Fix(middle, Freedom.X | Freedom.RotationY);
        model.Fix(beam.NodeAt(new(HalfSpan, 0, 0)), Freedom.Z);
        Probe sag = Probe.Displacement(middle, Freedom.Z);
        Stage push = Stage.QuasiStatic(beam.NodeAt(new(HalfSpan / 3, 0, Height)), Freedom.Z, [-40 * mm], 2e-4 * mm, rampSteps: 4000);
        AnalysisResult result = Analysis.Of(model).Then(push).Record(Probe.LoadFactor, sag).Run(OneThread);

        (double Sag, double Value)[] curve =
            [.. result[sag].Values.Zip(result[Probe.LoadFactor].Values, (u, force) => (-u, -force * 2 * HalfSpan / 3))];
        Compare(run, "Janney beam", "moment, kN m", curve,
            [.. rows.Select(row => (row.Number("deflection_mm") * mm, row.Number("moment_kNm") * kN))], 0.08);
    }

    private static void Oa1(SuiteRun run)
    {
        IReadOnlyList<SpecimenRow> rows = run.Rows("static/vecchio_shim2004_OA1.csv");
        if (rows.Count == 0)
        {
            return;
        }

        const double Span = 3660 * mm;
        const double Height = 552 * mm;
        const double Size = Span / 53;
        const double End = 30 * Size;
        Steel steel = Steel.Grade(440 * MPa);
        var model = new Model();
        AppliedElements beam = model.AddAppliedElements(ElementBlock.Planar(2 * End, Height, 305 * mm, 60, 8, new(-End, 0, 0))
            .Of(Concrete.Normal(22.6 * MPa))
            .Reinforce(Bars.OfArea(700 * mm2).Of(steel), new(-End, 0, 64 * mm), new(End, 0, 64 * mm), count: 2)
            .Reinforce(Bars.OfArea(500 * mm2).Of(steel), new(-End, 0, 128 * mm), new(End, 0, 128 * mm), count: 2)
            .WithRigidPart(new(-Size, 0, Height - Size), new(Size, 0, Height)));
        Node plate = beam.NodeAt(new(0, 0, Height));
        Node[] supports = [beam.NodeAt(new(-Span / 2, 0, 0)), beam.NodeAt(new(Span / 2, 0, 0))];
        model.Fix(plate, Freedom.X | Freedom.RotationY);
        Array.ForEach(supports, support => model.Fix(support, Freedom.Z));
        Probe sag = Probe.Displacement(plate, Freedom.Z);
        Stage push = Stage.QuasiStatic(plate, Freedom.Z, [-16 * mm], 3e-4 * mm, rampSteps: 3000);
        AnalysisResult result = Analysis.Of(model).Then(push).Record(Probe.LoadFactor, sag).Run(OneThread);

        (double Sag, double Value)[] curve = [.. result[sag].Values.Zip(result[Probe.LoadFactor].Values, (u, force) => (-u, -force))];
        Compare(run, "beam OA1", "load, kN", curve, [.. rows.Select(row => (row.Number("deflection_mm") * mm, row.Number("load_kN") * kN))],
            0.15);
        run.Compare("members", "beam OA1", "deflection at the peak, mm", curve.MaxBy(point => point.Value).Sag / mm, rows[^1]
            .Number("deflection_mm"));
    }

    private static void Compare(
        SuiteRun run, string name, string quantity, (double Sag, double Value)[] curve, (double Sag, double Value)[] test, double share)
    {
        // The driven node also feels the ringing of each new crack, which a mean over some 500 steps removes.
        curve = [.. curve.Chunk(500).Select(points => (points.Average(point => point.Sag), points.Average(point => point.Value)))];
        foreach ((double sag, double value) in test.Where(point => point.Sag > 0))
        {
            double predicted = curve.MinBy(point => Math.Abs(point.Sag - sag)).Value;
            run.Table("beams", "beam", "deflection_mm", "quantity", "predicted", "measured")
                .Add(name, sag / mm, quantity, predicted / kN, value / kN);
        }

        (double peak, double measured) = (curve.Max(point => point.Value) / kN, test.Max(point => point.Value) / kN);
        (double halfSag, double halfValue) = test.MinBy(point => Math.Abs(point.Value / kN - measured / 2));
        run.Compare("members", name, $"peak {quantity}", peak, measured);
        run.Compare("members", name, "deflection at half the peak, mm", curve.FirstOrDefault(point => point.Value >= halfValue).Sag / mm,
            halfSag / mm);
        run.Within($"{name}: peak", peak, measured, share);
    }
}
