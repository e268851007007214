using static StructImpact.Units;

namespace StructImpact.Tests.Shells;

/// <summary>A 1.3 m square slab with 1% of steel each way at each face, on two supports, under a 200 kN pulse.</summary>
internal static class SlabPulseProblem
{
    /// <summary>The analysis on a mesh of 12 or 24 elements each way, and its probe of the centre.</summary>
    public static (Analysis Analysis, Probe Centre) Build(int elements, TimeIntegration method, double duration = 10 * ms)
    {
        int n = elements / 12;
        PlaneStressMaterial concrete = Laws.PlaneConcrete(Concrete.Normal(30 * MPa) with
        {
            Modulus = 30 * GPa,
            TensileStrength = 3 * MPa,
            IsRateSensitive = false,
        });
        Steel steel = Steel.Grade(500 * MPa, 500 * MPa + 2 * GPa * 0.75 * (0.12 - 0.0025)) with { IsRateSensitive = false };
        (PlaneStressMaterial?, double)[] half =
            [(concrete, 12.2 * mm), (concrete, 12.2 * mm), (null, 2.6 * mm), (concrete, 19 * mm), (concrete, 19 * mm)];
        ShellSection section = ShellSection.Layered([.. half, .. Enumerable.Reverse(half)], 2400).WithShearFactor(1);
        foreach (int side in (int[])[-1, 1])
        {
            Bar bar = Bars.OfArea(130 * mm2).Of(steel);
            section = section.WithBars(bar, 100 * mm, side * 39.95 * mm).WithBars(bar, 100 * mm, side * 38.65 * mm, 90 * deg);
        }

        var grid = new ShellGrid(
            ShellGrid.Lines(-0.65, (-0.6, n), (-0.075, 4 * n), (0.075, 2 * n), (0.6, 4 * n), (0.65, n)),
            ShellGrid.Lines(-0.65, (-0.075, 5 * n), (0.075, 2 * n), (0.65, 5 * n)),
            _ => section);
        grid.Fix([.. grid.Column(n), .. grid.Column(^(n + 1))], Freedom.Z);
        grid.Fix(grid.Column(6 * n), Freedom.X);
        grid.Fix(grid.Row(6 * n), Freedom.Y);
        var centre = Probe.Displacement(grid[6 * n, 6 * n], Freedom.Z);
        Load pulse = grid.OnCentralSquare(0.15).Following(TimeSeries.HalfSine(200 * kN, 5 * ms));

        // The problem asks for a residual of 20 N, and its forces have a norm of up to 60 kN.
        DynamicStage pulsed = Stage.Dynamic(duration, pulse).Using(method).WithTolerance(3e-4);
        return (Analysis.Of(grid.Model).Record(centre).Then(pulsed), centre);
    }
}
