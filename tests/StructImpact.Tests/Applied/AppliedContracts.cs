using StructImpact.Tests.Contracts;
using static StructImpact.Units;

namespace StructImpact.Tests.Applied;

public class MaekawaSpringContract() : MaterialContract(() => MaterialPoint.Of(Laws.Maekawa(Concrete.Normal(30 * MPa), 0.1)), 0.006);

public class FukuuraContract() : MaterialContract(() => MaterialPoint.Of(Laws.Fukuura(Steel.SD345)), 0.03);

public class HybridBarContract() : MaterialContract(
    () => MaterialPoint.Of(Laws.HybridBar(BarRestraint.OfTies(Bars.D13, Bars.D6, 0.07, 0.28, 5, 0.02, Concrete.Normal(30 * MPa)))), 0.03);

/// <summary>A reinforced block of 0.9 × 0.4 × 0.5 m. A grid lies along the axes, so the only turns it can follow exchange them.</summary>
public class SolidLatticeContract() : ElementContract(0.18 * 2400)
{
    protected override Vector3D Turn(Vector3D point) => new(point.Z, point.X, point.Y);

    protected override void Build(Model model, Func<Vector3D, Vector3D> turn)
    {
        Vector3D counts = turn(new(3, 2, 2));
        model.AddAppliedElements(ElementBlock.Solid(turn(new(0.9, 0.4, 0.5)), (int)counts.X, (int)counts.Y, (int)counts.Z)
            .Of(Concrete.Normal(30 * MPa)).Reinforce(Bars.D25, turn(new(0, 0.05, 0.08)), turn(new(0.9, 0.05, 0.08))));
    }
}

public class PlanarLatticeContract() : ElementContract(0.18 * 2400, freeModes: 3)
{
    protected override Vector3D SpinAxis => Vector3D.UnitY;

    protected override Vector3D Turn(Vector3D point) => new(point.Z, point.Y, point.X);

    protected override void Build(Model model, Func<Vector3D, Vector3D> turn)
    {
        (Vector3D size, Vector3D counts) = (turn(new(0.9, 0, 0.5)), turn(new(4, 0, 3)));
        model.AddAppliedElements(ElementBlock.Planar(size.X, size.Z, 0.4, (int)counts.X, (int)counts.Z)
            .Of(Concrete.Normal(30 * MPa)).Reinforce(Bars.D25, turn(new(0, 0, 0.06)), turn(new(0.9, 0, 0.06))));
    }
}
