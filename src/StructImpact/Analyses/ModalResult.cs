using StructImpact.Analyses;
using StructImpact.Reporting;

namespace StructImpact;

/// <summary>The lowest natural modes of a model, lowest first.</summary>
public sealed class ModalResult : Reportable
{
    internal ModalResult(RunOutcome outcome, double[] frequencies, Shape[] shapes, string[] warnings) =>
        (Outcome, Frequencies, Shapes, Warnings) = (outcome, frequencies.AsReadOnly(), shapes.AsReadOnly(), warnings.AsReadOnly());

    /// <summary>
    /// Why the run ended. There are no modes if it was cancelled or a stage did not converge; if the modes themselves did not,
    /// they are the last estimates.
    /// </summary>
    public RunOutcome Outcome { get; }

    /// <summary>The frequency of each mode, in Hz; zero for rigid motion.</summary>
    public IReadOnlyList<double> Frequencies { get; }

    /// <summary>The shape of each, scaled to a modal mass of one.</summary>
    public IReadOnlyList<Shape> Shapes { get; }

    /// <summary>What a checker should know before trusting the result.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal override void Describe(Report report)
    {
        report.Title = "Natural modes";
        report.Verdict(Outcome.IsConclusive() ? Standing.Neutral : Standing.Undecided, Outcome.InWords());
        report.Warn(Warnings);
        ReportTable table = report.Table("Modes", "Mode", ("Frequency", Quantity.Frequency));
        foreach ((int index, double frequency) in Frequencies.Index())
        {
            table.Row(index + 1, frequency);
        }
    }
}
