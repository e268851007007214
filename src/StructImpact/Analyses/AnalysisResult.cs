using StructImpact.Analyses;
using StructImpact.Elements;
using StructImpact.Reporting;

namespace StructImpact;

/// <summary>The result of an <see cref="Analysis"/>. Its histories, shape and energy are those of the last stage that ran.</summary>
public sealed partial class AnalysisResult : Reportable
{
    internal AnalysisResult(List<StageResult> stages, string[] warnings, Cell[][] cells)
    {
        Stages = stages.AsReadOnly();
        Warnings = warnings.AsReadOnly();
        Cells = cells;
    }

    /// <summary>The stages that ran, in order.</summary>
    public IReadOnlyList<StageResult> Stages { get; }

    /// <summary>Why the run ended.</summary>
    public RunOutcome Outcome => Stages[^1].Outcome;

    /// <summary>What a checker should know before trusting the result.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The energy balance.</summary>
    public EnergyAccount Energy => Stages[^1].Energy;

    /// <summary>The displacements at the end.</summary>
    public Shape FinalShape => Stages[^1].Shapes[^1];

    /// <summary>The cells of each element group; empty unless shapes were asked for.</summary>
    internal Cell[][] Cells { get; }

    /// <inheritdoc cref="StageResult.this[Probe]"/>
    public TimeSeries this[Probe probe] => Stages[^1][probe];

    internal override void Describe(Report report)
    {
        report.Title = "Analysis";
        report.Verdict(Outcome.IsConclusive() ? Standing.Neutral : Standing.Undecided, Outcome.InWords());
        report.Input("Nodes", $"{FinalShape.Nodes.Count}");
        foreach ((Probe probe, TimeSeries history) in Stages[^1].Histories)
        {
            report.Value(
                probe.Name, $"peak {report.Format(history.Peak, probe.Quantity)}, last {report.Format(history.Last, probe.Quantity)}");
        }

        report.Value("Energy imbalance", Energy.Imbalance, Quantity.Percent);
        report.Warn(Warnings);
        foreach ((int index, StageResult stage) in Stages.Index())
        {
            string prefix = index == Stages.Count - 1 ? "" : $"Stage {index + 1}: ";
            report.Method($"Stage {index + 1}: {(stage.Stage as DynamicStage)?.Method.ToString() ?? "static"}, {stage.Steps} steps, " +
                $"{stage.StepChanges.Count(change => change.Cause == StepChangeCause.Cutback)} cutbacks.");
            ChartAxis time = RunDescription.TimeAxis(stage);
            foreach ((Probe probe, TimeSeries history) in stage.Histories)
            {
                report.Figure(prefix + probe.Name, () => new Chart(time, new(probe.Name, probe.Quantity)).Line("", history));
            }

            report.Figure(prefix + "Energy", () => RunDescription.EnergyChart(stage.Energy, time));
        }
    }
}
