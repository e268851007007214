using static StructImpact.Units;

namespace StructImpact.Validation;

/// <summary>Plausible struck beams and poundings, each drawn from its own seed, on coarse meshes and otherwise default settings.</summary>
internal sealed class RandomCollisions(int seed) : SeededDraws(seed)
{
    private readonly bool isPounding = seed % 3 == 0;

    /// <summary>Runs the case: a pounding for every third seed, else a beam.</summary>
    public (RunOutcome Outcome, double Imbalance, string Summary) Run(RunOptions? options = null)
    {
        if (isPounding)
        {
            PoundingResult pounding = DrawPounding().Run(options);
            return (pounding.Outcome, pounding.Energy.Imbalance, pounding.Summary() + pounding.FitSpring());
        }

        BeamImpactResult beam = StrikeBeam(options);
        return (beam.Outcome, beam.Energy.Imbalance, beam.Summary());
    }

    private BeamImpactResult StrikeBeam(RunOptions? options)
    {
        double depth = Spread(0.15, 1.2), width = depth * Spread(0.4, 1.2), span = depth * Spread(3, 12);
        double area = Spread(0.003, 0.025) * width * depth;
        int count = Math.Max(Random.Next(1, 5), (int)(area / 1e-3) + 1);
        BarSet bars = Bars.OfArea(area / count).Of(Steel.Grade(Spread(300, 600) * MPa)).Count(count);
        ReinforcedBeam beam = ReinforcedBeam.Rectangular(width, depth, span, depth * Spread(0.3, 2)).Of(DrawConcrete())
            .WithBottomBars(bars, depth * Spread(0.05, 0.15)).WithElementSize(depth / Random.Next(3, 6));
        beam = Sometimes() ? beam.WithTopBars(bars, 0.1 * depth) : beam;
        beam = Sometimes() ? beam.WithStirrups(Bars.OfDiameter(0.02 * depth), depth * Spread(0.2, 0.8)) : beam;
        beam = Sometimes() ? beam.WithBearings(depth * Spread(0.1, 0.5), holdDown: Sometimes()) : beam;

        // From a tap to several times what the beam can absorb.
        double mass = 2400 * width * depth * span * Spread(0.1, 5);
        double speed = Math.Min(30, Math.Sqrt(2 * area * 400 * MPa * depth * Spread(0.002, 0.5) / mass));
        Impactor impactor = Sometimes() ? Impactor.Rigid(mass) : Impactor.Chain([mass / 2, mass / 2], mass * Spread(1e5, 1e7));
        return beam.Strike(
            impactor.At(speed), depth * Spread(0.2, 1), Sometimes() ? 0 : span * (Random.NextDouble() - 0.5) * 0.6, options);
    }

    private Pounding DrawPounding()
    {
        double width = Spread(3, 8), depth = Spread(1, 2.4), parapet = Spread(0.5, 1);
        Abutment abutment = Abutment.Wall(width * Spread(0.9, 1.2), Spread(1, 5), parapet + Spread(0.5, 1.5))
            .WithParapet(depth + Spread(0.1, 0.8), parapet).Of(DrawConcrete())
            .Reinforce(Bars.OfDiameter(Spread(16, 32) * mm).Every(Spread(0.125, 0.3)), Bars.D16.Every(0.25), Spread(0.04, 0.1));
        bool backfill = Sometimes(), footing = Sometimes();
        abutment = backfill ? abutment.WithBackfill(SolidMaterial.Backfill(Spread(3, 50)), Spread(1, 3)) : abutment;
        abutment = footing ? abutment.WithFooting(Spread(0.3, 2), Spread(0.5, 3), Spread(0.8, 1.5)) : abutment;
        abutment = Sometimes() ? abutment.WithWings(Spread(1, 3), Spread(0.4, 0.7)) : abutment;
        abutment = backfill && footing && Sometimes() ? abutment.SlidingOnBase() : abutment;
        Pounding pounding = Pounding.Of(BoxGirder.SingleCell(width, depth, depth * Spread(4, 9)), abutment)
            .At(Spread(0.2, 4)).WithElementSize(Spread(0.7, 1.2)).For(0.06);
        pounding = Sometimes() ? pounding.WithFriction(Spread(0.2, 0.8)) : pounding;
        return Random.Next(4) == 0 ? pounding.AsTamai() : pounding;
    }

    private Concrete DrawConcrete() => Random.Next(6) switch
    {
        0 => Concrete.HighStrength(Spread(60, 120) * MPa),
        1 => Concrete.SteelFibre(Spread(30, 70) * MPa, Spread(0.004, 0.02)),
        _ => Concrete.Normal(Spread(18, 55) * MPa),
    };

    private bool Sometimes() => Random.Next(2) == 0;
}
