using System.Collections.Immutable;
using StructImpact.Analyses;
using StructImpact.Elements;

namespace StructImpact;

/// <summary>A general model, the stages it goes through and what to record. Each call returns a new analysis.</summary>
public sealed class Analysis
{
    private const long MaxShapeValues = 500_000_000;

    private readonly Model model;
    private readonly ImmutableArray<Stage> stages;
    private readonly ImmutableArray<Probe> probes;
    private readonly int shapeCount;

    private Analysis(Model model, ImmutableArray<Stage> stages, ImmutableArray<Probe> probes, int shapeCount) =>
        (this.model, this.stages, this.probes, this.shapeCount) = (model, stages, probes, shapeCount);

    /// <summary>An analysis with no stages yet. The model is read when the analysis runs.</summary>
    public static Analysis Of(Model model) => new(Guard.NotNull(model), [], [], 0);

    /// <summary>The analysis with one more stage.</summary>
    public Analysis Then(Stage stage) => new(model, stages.Add(Guard.NotNull(stage)), probes, shapeCount);

    /// <summary>The analysis recording these quantities too, at every step.</summary>
    public Analysis Record(params IEnumerable<Probe> probes) =>
        new(model, stages, [.. this.probes, .. Guard.NotNull(probes).Select(probe => Guard.NotNull(probe))], shapeCount);

    /// <summary>
    /// The analysis keeping the whole deformed shape at the start of each stage and at up to 10,000 even intervals through it.
    /// </summary>
    public Analysis RecordShapes(int count) => new(model, stages, probes, Guard.InRange(count, 1, 10_000));

    /// <summary>Runs the stages in turn, until one does not complete.</summary>
    /// <exception cref="SingularModelException">A static or implicit stage meets a part that nothing holds.</exception>
    public AnalysisResult Run(RunOptions? options = null)
    {
        if (stages.IsEmpty)
        {
            throw Guard.Invalid($"The analysis has no stage. Add one with Then, as in Then(Stage.Static(Load.Gravity)).");
        }

        int mostSamples = CheckedSamples();
        using var simulation = new Simulation(model, options);
        List<StageResult> results = RunStages(simulation, mostSamples);
        return new(
            results,
            [.. simulation.Warnings(results)],
            shapeCount > 0 ? [.. simulation.Structure.Groups.Select(group => group.Cells().ToArray())] : []);
    }

    /// <summary>The lowest natural modes of the model as its stages, if any, leave it.</summary>
    public ModalResult Modes(int count, RunOptions? options = null)
    {
        int mostSamples = CheckedSamples();
        using var simulation = new Simulation(model, options);
        return simulation.Modes(count, RunStages(simulation, mostSamples));
    }

    // Refuses to record more than fits in memory, and returns the samples that a history may keep.
    private int CheckedSamples()
    {
        if ((long)shapeCount * stages.Length * model.Nodes.Count * EquationMap.PerNode > MaxShapeValues)
        {
            throw Guard.TooLarge(
                $"{shapeCount} shapes a stage of {model.Nodes.Count} nodes pass the limit of {MaxShapeValues} values. Record fewer.");
        }

        return Recorder.SamplesFor((long)probes.Distinct().Count() * stages.Length);
    }

    private List<StageResult> RunStages(Simulation simulation, int mostSamples)
    {
        var results = new List<StageResult>();
        foreach (Stage stage in stages.TakeWhile(_ => results.Count == 0 || results[^1].Outcome == RunOutcome.Completed))
        {
            results.Add(simulation.Run(stage, probes, shapeCount: shapeCount, mostSamples: mostSamples));
        }

        return results;
    }
}
