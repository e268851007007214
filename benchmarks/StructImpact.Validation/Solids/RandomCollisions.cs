using static StructImpact.Units;

namespace StructImpact.Validation;

/// <summary>Plausible struck beams and poundings, each drawn from its own seed, on coarse meshes and otherwise default settings.</summary>
internal sealed class RandomCollisions(int seed)
{
    private readonly Random random = new(seed);

    /// <summary>Runs the case: a pounding for every third seed, else a beam.</summary>
    public (RunOutcome Outcome, double Imbalance, string Summary) Run(RunOptions? options = null)
    {
        if (seed % 3 == 0)
        {
            PoundingResult pounding = DrawPounding().Run(options);
            return (pounding.Outcome, pounding.Energy.Imbalance, pounding.Summary() + pounding.FitSpring());
        }

        BeamImpactResult beam = StrikeBeam(options);
        return (beam.Outcome, beam.Energy.Imbalance, beam.Summary());
    }

    private BeamImpactResult StrikeBeam(RunOptions? options)
    {
        double depth = Between(0.15, 1.2), width = depth * Between(0.4, 1.2), span = depth * Between(3, 12);
        double area = Between(0.003, 0.025) * width * depth;
        int count = Math.Max(random.Next(1, 5), (int)(area / 1e-3) + 1);
        BarSet bars = Bars.OfArea(area / count).Of(Steel.Grade(Between(300, 600) * MPa)).Count(count);
        ReinforcedBeam beam = ReinforcedBeam.Rectangular(width, depth, span, depth * Between(0.3, 2)).Of(DrawConcrete())
            .WithBottomBars(bars, depth * Between(0.05, 0.15)).WithElementSize(depth / random.Next(3, 6));
        beam = Sometimes() ? beam.WithTopBars(bars, 0.1 * depth) : beam;
        beam = Sometimes() ? beam.WithStirrups(Bars.OfDiameter(0.02 * depth), depth * Between(0.2, 0.8)) : beam;
        beam = Sometimes() ? beam.WithBearings(depth * Between(0.1, 0.5), holdDown: Sometimes()) : beam;

        // From a tap to several times what the beam can absorb.
        double mass = 2400 * width * depth * span * Between(0.1, 5);
        double speed = Math.Min(30, Math.Sqrt(2 * area * 400 * MPa * depth * Between(0.002, 0.5) / mass));
        Impactor impactor = Sometimes() ? Impactor.Rigid(mass) : Impactor.Chain([mass / 2, mass / 2], mass * Between(1e5, 1e7));
        return beam.Strike(
            impactor.At(speed), depth * Between(0.2, 1), Sometimes() ? 0 : span * (random.NextDouble() - 0.5) * 0.6, options);
    }

    private Pounding DrawPounding()
    {
        double width = Between(3, 8), depth = Between(1, 2.4), parapet = Between(0.5, 1);
        Abutment abutment = Abutment.Wall(width * Between(0.9, 1.2), Between(1, 5), parapet + Between(0.5, 1.5))
            .WithParapet(depth + Between(0.1, 0.8), parapet).Of(DrawConcrete())
            .Reinforce(Bars.OfDiameter(Between(16, 32) * mm).Every(Between(0.125, 0.3)), Bars.D16.Every(0.25), Between(0.04, 0.1));
        bool backfill = Sometimes(), footing = Sometimes();
        abutment = backfill ? abutment.WithBackfill(SolidMaterial.Backfill(Between(3, 50)), Between(1, 3)) : abutment;
        abutment = footing ? abutment.WithFooting(Between(0.3, 2), Between(0.5, 3), Between(0.8, 1.5)) : abutment;
        abutment = Sometimes() ? abutment.WithWings(Between(1, 3), Between(0.4, 0.7)) : abutment;
        abutment = backfill && footing && Sometimes() ? abutment.SlidingOnBase() : abutment;
        Pounding pounding = Pounding.Of(BoxGirder.SingleCell(width, depth, depth * Between(4, 9)), abutment)
            .At(Between(0.2, 4)).WithElementSize(Between(0.7, 1.2)).For(0.06);
        pounding = Sometimes() ? pounding.WithFriction(Between(0.2, 0.8)) : pounding;
        return random.Next(4) == 0 ? pounding.AsTamai() : pounding;
    }

    private Concrete DrawConcrete() => random.Next(6) switch
    {
        0 => Concrete.HighStrength(Between(60, 120) * MPa),
        1 => Concrete.SteelFibre(Between(30, 70) * MPa, Between(0.004, 0.02)),
        _ => Concrete.Normal(Between(18, 55) * MPa),
    };

    private bool Sometimes() => random.Next(2) == 0;

    // Evenly spread in the logarithm.
    private double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
}
