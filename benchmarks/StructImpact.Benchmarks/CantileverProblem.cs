using static StructImpact.Units;

namespace StructImpact.Benchmarks;

/// <summary>A steel cantilever 0.8 × 0.2 × 0.2 m, yielding under a half-sine of 1 MN over 2 ms at its tip, followed for 4 ms.</summary>
internal static class CantileverProblem
{
    /// <summary>The history of the tip, on a mesh of 4n × n × n hexahedra with consistent mass.</summary>
    public static TimeSeries Run(
        int n, TimeIntegration method, RunOptions? options = null, HexahedronForm form = HexahedronForm.Plain)
    {
        var model = new Model();
        SolidMaterial steel = SolidMaterial.VonMises(200 * GPa, 0.3, 7850, yieldStrength: 250 * MPa, hardening: 2 * GPa);
        Solid block = model.AddBlock(default, new(0.8, 0.2, 0.2), steel, (4 * n, n, n), form, consistentMass: true);
        model.Fix(block.Boundary.Facing(-Vector3D.UnitX));
        Load pulse = Load.Force(block.Boundary.Facing(Vector3D.UnitX), Vector3D.UnitZ).Following(TimeSeries.HalfSine(1 * MN, 2 * ms));
        var tip = Probe.Displacement(block.NodeNear(0.8, 0.1, 0.1), Freedom.Z);
        return Analysis.Of(model).Then(Stage.Dynamic(4 * ms, pulse).Using(method)).Record(tip).Run(options ?? new() { Threads = 1 })[tip];
    }
}
