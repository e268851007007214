using static StructImpact.Units;

namespace StructImpact.Validation;

/// <summary>A plausible pier, and a pulse that leaves it anything from elastic to destroyed.</summary>
internal sealed class RandomPiers(int number) : SeededDraws(number)
{
    private readonly int seed = number;

    public (Pier Pier, GroundMotion Motion) Draw()
    {
        (double depth, double strength) = (Between(1.5, 3.5), Between(20, 50) * MPa);
        (double width, double height) = (depth * Between(0.7, 1.4), depth * Between(2, 4));
        (bool isCircular, bool isSolid) = (seed % 3 == 1, seed % 4 == 3);
        Column column = isCircular ? Column.Circular(depth, height) : Column.Rectangular(width, depth, height);
        double area = isCircular ? Math.PI / 4 * depth * depth : width * depth;
        column = (seed % 5 == 4 && !isSolid ? column.Hollow(0.3 * depth) : column).Of(Concrete.Normal(strength))
            .Reinforce(Bars.D51.Count(2 * (int)(Between(0.005, 0.03) * area / Bars.D51.Area / 2 + 2)), cover: 80 * mm)
            .WithTies(Random.Next(2) == 0 ? Bars.D13 : Bars.D25, Between(0.12, 0.4))
            .WithRules(seed % 6 == 2 ? AppliedElementRules.Kuroda : new() { PoissonCoupling = seed % 6 == 5 })
            .WithElementsAcross(isSolid ? 4 : Random.Next(4, 9)).WithBundledBars();
        Pier pier = Pier.Carrying(isSolid ? column.InThreeDimensions() : column, Between(0.04, 0.15) * area * strength / g)
            .WithDampingRatio(Between(0, 0.1));
        return (pier, GroundMotion.Of(TimeSeries.HalfSine(Between(0.1, 1.3) * g, Between(0.2, 0.6)))
            .Rotated(isSolid ? Between(0, 90) * deg : 0));
    }
}
