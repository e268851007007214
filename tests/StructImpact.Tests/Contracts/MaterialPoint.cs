using System.Runtime.InteropServices;
using StructImpact.Materials;

namespace StructImpact.Tests.Contracts;

/// <summary>One point of any material, driven through the kernel that the engine uses.</summary>
public abstract class MaterialPoint
{
    /// <summary>The number of strain components.</summary>
    public abstract int Size { get; }

    /// <summary>The bits of the committed state. Setting them resumes from such a snapshot.</summary>
    public abstract byte[] State { get; set; }

    /// <summary>The stress and the row-major tangent of a trial strain. The committed state must not change.</summary>
    public abstract (double[] Stress, double[] Tangent) Propose(double[] strain, double timeStep = 0);

    /// <summary>Accepts the last trial.</summary>
    public abstract void Commit();

    public static MaterialPoint Of(UniaxialMaterial law) => new LaneDispatch().Create(new UniaxialFactory(law));

    public static MaterialPoint Of(PlaneStressMaterial law, double size = 0.1, double barReserve = 0) =>
        new LaneDispatch().Create(new PlaneFactory(law, size, barReserve));

    /// <summary>Moves to a strain in one step and returns the stress.</summary>
    public double[] Step(double[] strain, double timeStep = 0)
    {
        double[] stress = Propose(strain, timeStep).Stress;
        Commit();
        return stress;
    }

    private sealed class UniaxialFactory(UniaxialMaterial law) : ILaneFactory<MaterialPoint>
    {
        public MaterialPoint Create<TLane>()
            where TLane : unmanaged, ILane<TLane> => new Uniaxial<TLane>(law);
    }

    private sealed class PlaneFactory(PlaneStressMaterial law, double size, double barReserve) : ILaneFactory<MaterialPoint>
    {
        public MaterialPoint Create<TLane>()
            where TLane : unmanaged, ILane<TLane> => new Plane<TLane>(law, size, barReserve);
    }

    private abstract class Buffered<TLane>(int stateSize) : MaterialPoint
        where TLane : unmanaged, ILane<TLane>
    {
        protected LaneArray<TLane> Committed { get; private set; } = new(stateSize);

        protected LaneArray<TLane> Trial { get; private set; } = new(stateSize);

        public override byte[] State
        {
            get => [.. MemoryMarshal.AsBytes(Committed.Span)];
            set => value.CopyTo(MemoryMarshal.AsBytes(Committed.Span));
        }

        public override void Commit() => (Committed, Trial) = (Trial, Committed);

        protected static double[] LastLanes(params TLane[] values) =>
            Array.ConvertAll(values, value => LaneMath.At(ref value, TLane.Count - 1));
    }

    private sealed class Uniaxial<TLane> : Buffered<TLane>
        where TLane : unmanaged, ILane<TLane>
    {
        private readonly UniaxialKernel<TLane> kernel;

        public Uniaxial(UniaxialMaterial law)
            : base(law.StateSize)
        {
            kernel = law.CreateKernel<TLane>();
            kernel.Initialize(ref Committed[0]);
        }

        public override int Size => 1;

        public override (double[] Stress, double[] Tangent) Propose(double[] strain, double timeStep = 0)
        {
            kernel.Update(strain[0], 0.1, timeStep, ref Committed[0], ref Trial[0], out TLane stress, out TLane tangent);
            return (LastLanes(stress), LastLanes(tangent));
        }
    }

    private sealed class Plane<TLane> : Buffered<TLane>
        where TLane : unmanaged, ILane<TLane>
    {
        private readonly PlaneKernel<TLane> kernel;
        private readonly LaneArray<PlaneBatch<TLane>> batch = new(1);

        public Plane(PlaneStressMaterial law, double size, double barReserve)
            : base(4 * law.StateSize)
        {
            kernel = law.CreateKernel<TLane>();
            (batch[0].SizeX, batch[0].SizeY, batch[0].WantsTangent) = (size, size, true);
            (batch[0].IsBonded, batch[0].Points[3].BarReserve.X) = (barReserve > 0, barReserve);
            for (int i = 0; i < 4; i++)
            {
                kernel.Initialize(ref Committed[i * law.StateSize]);
            }
        }

        public override int Size => 3;

        public override (double[] Stress, double[] Tangent) Propose(double[] strain, double timeStep = 0)
        {
            ref PlaneExchange<TLane> point = ref batch[0].Points[3];
            (point.Strain.X, point.Strain.Y, point.Strain.Shear, batch[0].TimeStep) = (strain[0], strain[1], strain[2], timeStep);
            kernel.Update(ref batch[0], ref Committed[0], ref Trial[0]);
            PlaneStiffnessLanes<TLane> d = point.Tangent;
            return (
                LastLanes(point.Stress.X, point.Stress.Y, point.Stress.Shear),
                LastLanes(d.X, d.XY, d.XShear, d.XY, d.Y, d.YShear, d.XShear, d.YShear, d.Shear));
        }
    }
}
