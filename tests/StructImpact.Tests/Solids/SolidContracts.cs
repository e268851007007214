using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StructImpact.Materials;
using StructImpact.Tests.Contracts;
using static StructImpact.Units;

namespace StructImpact.Tests.Solids;

public class ElasticSolidContract() : MaterialContract(() => SolidPoint.Of(SolidMaterial.Backfill(5)), 0.01);

public class VonMisesContract()
    : MaterialContract(() => SolidPoint.Of(SolidMaterial.VonMises(200 * GPa, 0.3, 7850, 250 * MPa, 2 * GPa)), 0.01);

public class SolidConcreteContract() : MaterialContract(() => SolidPoint.Of(SolidMaterial.Of(Concrete.Normal(30 * MPa))), 0.005, false);

public class SolidFibreConcreteContract()
    : MaterialContract(() => SolidPoint.Of(SolidMaterial.Of(Concrete.SteelFibre(50 * MPa))), 0.02, false);

public class TamaiConcreteContract() : MaterialContract(() => SolidPoint.Of(SolidMaterial.Tamai(Concrete.Normal(24 * MPa))), 0.005, false);

public class ImpactSpringContract() : MaterialContract(() => MaterialPoint.Of(new ImpactSpring(8e8, 6e7, 3.5e10, 1e8).Law), 0.02);

public class PlainHexahedronContract() : HexahedronContract(HexahedronForm.Plain, SolidMaterial.VonMises(200 * GPa, 0.3, 2400, 20 * MPa));

public class LockingFreeHexahedronContract() : HexahedronContract(HexahedronForm.LockingFree, SolidMaterial.Elastic(30 * GPa, 0.3, 2400));

public class ReinforcedHexahedronContract()
    : HexahedronContract(HexahedronForm.LockingFree, SolidMaterial.Of(Concrete.Normal(30 * MPa)), Bars.D51);

public class BeamElementContract() : ElementContract(2400 * 0.06)
{
    // Rotary inertia is lumped along the model's axes, so only a turn that permutes them leaves it unchanged.
    protected override Vector3D Turn(Vector3D point) => new(point.Z, point.X, point.Y);

    protected override void Build(Model model, Func<Vector3D, Vector3D> turn) => model.AddBeam(
        model.AddNode(default),
        model.AddNode(turn(new(0.6, 0.48, 0.64))),
        BeamSection.Rectangle(0.2, 0.3),
        SolidMaterial.Elastic(30 * GPa, 0.2, 2400),
        turn(Vector3D.UnitZ));
}

/// <summary>A unit cube of eight elements whose shared corner is moved off its centre.</summary>
public abstract class HexahedronContract(HexahedronForm form, SolidMaterial material, Bar? bar = null) : ElementContract(2400)
{
    public static Solid AddCube(Model model, SolidMaterial material, HexahedronForm form, Func<Vector3D, Vector3D> turn)
    {
        Node[] nodes = [.. Enumerable.Range(0, 27).Select(i =>
            model.AddNode(turn(i == 13 ? new(0.58, 0.41, 0.55) : 0.5 * new Vector3D(i % 3, i / 3 % 3, i / 9))))];
        int[] ring = [0, 1, 4, 3, 9, 10, 13, 12];
        return model.AddSolid(ring.Select(first => Array.ConvertAll(ring, corner => nodes[first + corner])), material, form);
    }

    protected override void Build(Model model, Func<Vector3D, Vector3D> turn)
    {
        Solid cube = AddCube(model, material, form, turn);
        if (bar is not null)
        {
            model.Embed(cube, bar, turn(new(0, 0.1, 0.2)), turn(new(0.9, 0.8, 0.7)), turn(new(0.2, 1, 0.9)));
        }
    }
}

/// <summary>The last point of a cubic element, with all eight strained alike.</summary>
public static class SolidPoint
{
    public static MaterialPoint Of(SolidMaterial material, double size = 0.1) => new LaneDispatch().Create(new Factory(material, size));

    private sealed class Factory(SolidMaterial material, double size) : ILaneFactory<MaterialPoint>
    {
        public MaterialPoint Create<TLane>()
            where TLane : unmanaged, ILane<TLane> => new Point<TLane>(material.CreateKernel<TLane>(), size);
    }

    private sealed unsafe class Point<TLane>(SolidKernel<TLane> kernel, double size) : MaterialPoint
        where TLane : unmanaged, ILane<TLane>
    {
        private readonly LaneArray<TLane> states = new(16 * kernel.StateSize);
        private readonly LaneArray<ElementMemory<TLane>> memories = new(2);
        private int committed;

        public override int Size => 6;

        // A point that has always been elastic has no state: its slots are never read.
        public override byte[] State
        {
            get => [.. Memory, .. memories[committed].Inelastic == 0 ? [] : Slots];
            set
            {
                value.AsSpan(..Memory.Length).CopyTo(Memory);
                value.AsSpan(Memory.Length..).CopyTo(Slots);
            }
        }

        private Span<byte> Memory => MemoryMarshal.AsBytes(memories.Span.Slice(committed, 1));

        private Span<byte> Slots => MemoryMarshal.AsBytes(states.Span.Slice(8 * kernel.StateSize * committed, 8 * kernel.StateSize));

        public override void Commit() => committed = 1 - committed;

        public override (double[] Stress, double[] Tangent) Propose(double[] strain, double timeStep = 0)
        {
            TLane* values = stackalloc TLane[48 + 48 + 36];
            ElementSize<TLane> sizes = new() { Mean = size, Shortest = size, Longest = size };
            sizes.Metric[0] = sizes.Metric[1] = sizes.Metric[2] = 1 / (size * size);
            for (int i = 0; i < 48; i++)
            {
                values[i] = strain[i % 6];
            }

            var points = new SolidPoints<TLane>
            {
                Strain = values,
                Stress = values + 48,
                Weights = values + 96,
                Size = &sizes,
                CommittedMemory = (ElementMemory<TLane>*)Unsafe.AsPointer(ref memories[committed]),
                TrialMemory = (ElementMemory<TLane>*)Unsafe.AsPointer(ref memories[1 - committed]),
                Committed = (TLane*)Unsafe.AsPointer(ref states[8 * kernel.StateSize * committed]),
                Trial = (TLane*)Unsafe.AsPointer(ref states[8 * kernel.StateSize * (1 - committed)]),
                TimeStep = timeStep,
            };
            kernel.Update(points);
            kernel.Tangent(points, 7, values + 96);
            double[] last = [.. Enumerable.Range(90, 42).Select(i => LaneMath.At(ref values[i], TLane.Count - 1))];
            return (last[..6], last[6..]);
        }
    }
}
