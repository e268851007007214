using static StructImpact.Units;

namespace StructImpact.Tests.Docs;

/// <summary>The examples of collapse.md that are not in its sample.</summary>
public class CollapseExamples
{
    [Fact]
    public void ShakeABridge()
    {
        Column shaft = Column.Rectangular(2.4, 2.4, 4.8).Of(Concrete.Normal(30 * MPa))
            .Reinforce(Bars.D32, 4, 4, 0.06).WithTies(Bars.D25, 0.8).WithElementsAcross(3);
        GroundMotion motion = GroundMotion.Of(TimeSeries.HalfSine(1.5 * g, 0.4));

        var bridge = Bridge.SimpleSpan(span: 40 * m, fixedPier: shaft)
            .WithGirder(mass: 700 * tonne, width: 10 * m, depth: 2 * m)
            .WithMovableBearing(seatLength: 50 * cm, friction: 0.1)
            .StoppingAtFall();
        ShakingResult result = bridge.Shake(motion.Rotated(45 * deg));

        result.IsUnseated.Should().BeTrue();
        result.SeatMovement!.Last.Should().BeApproximately(0.5, 0.05);
        result.Frames[^1].Time.Should().BeLessThan(result.UnseatingTime!.Value + 1);
    }

    [Fact]
    public void DropABlock()
    {
        var model = new Model();
        AppliedElements block = model.AddAppliedElements(
            ElementBlock.Planar(1 * m, 0.5 * m, 0.5 * m, alongX: 4, alongZ: 2, corner: new(0, 0, 0.2 * m)).Of(Concrete.Normal(30 * MPa)));
        model.EnableCollisions(friction: 0.6, restitution: 0.4, groundLevel: 0);
        AnalysisResult drop = Analysis.Of(model).Then(Stage.Dynamic(0.8 * s, Load.Gravity)).Run();

        drop.FinalShape.Displacement(block.Nodes[0]).Z.Should().BeApproximately(-0.2, 1e-3);
    }
}
