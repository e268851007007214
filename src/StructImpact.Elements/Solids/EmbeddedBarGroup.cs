using System.Runtime.CompilerServices;
using StructImpact.Materials;

namespace StructImpact.Elements;

/// <summary>Embedded bars of one law.</summary>
internal abstract class EmbeddedBarGroup : ElementGroup
{
    /// <summary>Whether the segments stand for the bars' bending rather than their stretching.</summary>
    public bool Bends { get; init; }

    public abstract UniaxialMaterial Law { get; }

    /// <summary>The largest stretching strain, of either sign, that any segment has had.</summary>
    public double PeakStrain => Math.Max(PeakStrainOf(stirrups: false), PeakStrainOf(stirrups: true));

    /// <summary>The same of the stirrups alone, or of the other bars.</summary>
    public abstract double PeakStrainOf(bool stirrups);
}

/// <summary>Segments of bar, a lane to each. They take no stiffness-proportional damping: the solid round them has it.</summary>
internal sealed class EmbeddedBarGroup<TLane> : EmbeddedBarGroup, IParallelWork
    where TLane : unmanaged, ILane<TLane>
{
    private const int BlocksPerItem = 32;
    private const int MostTerms = 48;

    private readonly int count;
    private readonly bool[] isStirrup;
    private readonly UniaxialMaterial law;
    private readonly UniaxialKernel<TLane> kernel;
    private readonly int stateSize;
    private readonly WorkerTeam team;
    private readonly ForceScatter scatter;

    // A block's terms are the corners and directions that any of its segments uses, which are fewest for bars along an axis.
    private readonly int[] termStarts;
    private readonly int[] equations;
    private readonly LaneArray<TLane> weights;
    private readonly LaneArray<TLane> volumes;
    private readonly LaneArray<TLane> lengths;
    private (LaneArray<TLane> States, LaneArray<Response> Responses) committed, proposed;
    private TrialMotion motion;

    public EmbeddedBarGroup(BarSegment[] segments, UniaxialMaterial law, BuildContext context)
    {
        this.law = law;
        count = segments.Length;
        isStirrup = Array.ConvertAll(segments, segment => segment.IsStirrup);
        kernel = law.CreateKernel<TLane>();
        stateSize = law.StateSize;
        team = context.Team;
        SparseVector[][] blocks = [.. segments.Select(segment => SparseVector.From(
            segment.Terms.SelectMany(term => context.Equations.Along(term.Node, term.Weight)))).Chunk(TLane.Count)];
        termStarts = new int[blocks.Length + 1];
        for (int block = 0; block < blocks.Length; block++)
        {
            termStarts[block + 1] = termStarts[block] + blocks[block].Max(measure => measure.Indices.Length);
        }

        equations = new int[termStarts[^1] * TLane.Count];
        Array.Fill(equations, context.Equations.Spare);
        weights = new(termStarts[^1]);
        (volumes, lengths) = (new(blocks.Length), new(blocks.Length));

        // Spare lanes are updated too, and a law may divide by its length.
        lengths[blocks.Length - 1] = 1;
        for (int segment = 0; segment < count; segment++)
        {
            (int block, int lane) = Math.DivRem(segment, TLane.Count);
            LaneMath.At(ref volumes[block], lane) = segments[segment].Volume;
            LaneMath.At(ref lengths[block], lane) = segments[segment].Length;
            for (int i = 0; i < blocks[block][lane].Indices.Length; i++)
            {
                equations[(termStarts[block] + i) * TLane.Count + lane] = blocks[block][lane].Indices[i];
                LaneMath.At(ref weights[termStarts[block] + i], lane) = blocks[block][lane].Weights[i];
            }
        }

        scatter = new(equations, context);
        committed = (new(blocks.Length * stateSize), new(blocks.Length));
        proposed = (new(blocks.Length * stateSize), new(blocks.Length));
        for (int block = 0; block < blocks.Length; block++)
        {
            kernel.Initialize(ref committed.States[block * stateSize]);
        }
    }

    public override UniaxialMaterial Law => law;

    public override double PeakStrainOf(bool stirrups) => Enumerable.Range(0, Bends ? 0 : count)
        .Where(segment => isStirrup[segment] == stirrups)
        .Select(segment => LaneMath.At(ref committed.Responses[segment / TLane.Count].PeakStrain, segment % TLane.Count))
        .DefaultIfEmpty().Max();

    // Stretching stays within a hexahedron, which has already coupled its equations.
    public override IEnumerable<int[]> Cliques() => Enumerable.Range(0, Bends ? count : 0).Select(segment =>
    {
        int[] rows = new int[MostTerms];
        return rows[..Terms(segment, rows, new double[MostTerms])];
    });

    public override void AddForces(in TrialMotion trial, double[] forces)
    {
        motion = trial;
        team.Run(this, (volumes.Length + BlocksPerItem - 1) / BlocksPerItem);
        scatter.AddTo(forces);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Execute(int item, int worker)
    {
        ref double displacement = ref motion.Displacement[0];
        for (int block = item * BlocksPerItem; block < Math.Min(volumes.Length, (item + 1) * BlocksPerItem); block++)
        {
            TLane strain = default;
            for (int term = termStarts[block]; term < termStarts[block + 1]; term++)
            {
                strain = TLane.MultiplyAdd(weights[term], TLane.Gather(ref displacement, ref equations[term * TLane.Count]), strain);
            }

            ref Response response = ref proposed.Responses[block];
            ref TLane state = ref proposed.States[block * stateSize];
            ref TLane before = ref committed.States[block * stateSize];
            kernel.Update(strain, lengths[block], motion.TimeStep, ref before, ref state, out response.Stress, out response.Tangent);
            response.PeakStrain = TLane.Max(committed.Responses[block].PeakStrain, TLane.Abs(strain));
            TLane force = response.Stress * volumes[block];
            for (int term = termStarts[block]; term < termStarts[block + 1]; term++)
            {
                TLane.Store(force * weights[term], ref scatter.Slots[term * TLane.Count]);
            }
        }
    }

    public override void AddTangent(in TrialMotion trial, double velocityFactor, SymmetricMatrix matrix)
    {
        Span<int> rows = stackalloc int[MostTerms];
        Span<double> own = stackalloc double[MostTerms];
        for (int segment = 0; segment < count; segment++)
        {
            (int block, int lane) = Math.DivRem(segment, TLane.Count);
            int terms = Terms(segment, rows, own);
            double stiffness = LaneMath.At(ref proposed.Responses[block].Tangent, lane) * LaneMath.At(ref volumes[block], lane);
            matrix.AddOuterProduct(rows[..terms], own, stiffness);
        }
    }

    public override void Commit(in TrialMotion trial) => (committed, proposed) = (proposed, committed);

    public override void AddStepBounds(StepBounds bounds)
    {
        int[] rows = new int[MostTerms];
        double[] own = new double[MostTerms];
        for (int segment = 0; segment < count; segment++)
        {
            int terms = Terms(segment, rows, own);
            double total = own.Take(terms).Sum(Math.Abs) * law.Stiffness * LaneMath.At(ref volumes[0], segment);
            for (int i = 0; i < terms; i++)
            {
                bounds.Stiffness[rows[i]] += total * Math.Abs(own[i]);
            }
        }
    }

    public override ElementEnergy Energy()
    {
        TLane stored = default;
        for (int block = 0; block < volumes.Length; block++)
        {
            stored += kernel.StoredEnergy(committed.Responses[block].Stress, ref committed.States[block * stateSize]) * volumes[block];
        }

        return new(TLane.Sum(stored));
    }

    private int Terms(int segment, Span<int> rows, Span<double> own)
    {
        (int block, int lane) = Math.DivRem(segment, TLane.Count);
        for (int term = termStarts[block]; term < termStarts[block + 1]; term++)
        {
            rows[term - termStarts[block]] = equations[term * TLane.Count + lane];
            own[term - termStarts[block]] = LaneMath.At(ref weights[term], lane);
        }

        return termStarts[block + 1] - termStarts[block];
    }

    private struct Response
    {
        public TLane Stress;
        public TLane Tangent;
        public TLane PeakStrain;
    }
}
