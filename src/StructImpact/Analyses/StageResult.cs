using StructImpact.Analyses;
using StructImpact.Integrators;

namespace StructImpact;

/// <summary>What happened in one stage. Histories start with the initial state, on a clock that starts at zero.</summary>
public sealed class StageResult
{
    internal StageResult(Stage stage, StageRun run, List<(Probe, TimeSeries)> histories, List<Shape> shapes)
    {
        Stage = stage;
        Outcome = run.Outcome;
        Steps = run.Steps;
        StepChanges = run.StepChanges.AsReadOnly();
        Failure = run.Failure;
        Energy = run.Energy();
        Histories = histories;
        Shapes = shapes.AsReadOnly();
    }

    /// <summary>Why the stage ended.</summary>
    public RunOutcome Outcome { get; }

    /// <summary>The number of accepted steps.</summary>
    public long Steps { get; }

    /// <summary>Every cutback, and every other change of step.</summary>
    public IReadOnlyList<StepChange> StepChanges { get; }

    /// <summary>When and where equilibrium was lost; null unless the outcome is <see cref="RunOutcome.DidNotConverge"/>.</summary>
    public ConvergenceFailure? Failure { get; }

    /// <summary>The energy balance through the stage.</summary>
    public EnergyAccount Energy { get; }

    /// <summary>The shapes that <see cref="Analysis.RecordShapes"/> asked for. The last is always the final one.</summary>
    public IReadOnlyList<Shape> Shapes { get; }

    internal Stage Stage { get; }

    internal IReadOnlyList<(Probe Probe, TimeSeries History)> Histories { get; }

    internal IEnumerable<string> Warnings
    {
        get
        {
            if (Failure is not null)
            {
                yield return $"{Failure} This does not mean that the structure fails.";
            }
            else if (Energy.Imbalance > Simulation.ImbalanceLimit)
            {
                yield return FormattableString.Invariant(
                    $"The energy account is open by {100 * Energy.Imbalance:G2}% of the input. Check the result with a shorter step.");
            }
        }
    }

    /// <summary>The history of a probe.</summary>
    /// <exception cref="InvalidInputException">The probe was not recorded.</exception>
    public TimeSeries this[Probe probe] => Histories.FirstOrDefault(recorded => recorded.Probe.Equals(probe)).History
        ?? throw Guard.Invalid($"'{probe}' was not recorded. Pass that probe to Analysis.Record before the run.");
}
