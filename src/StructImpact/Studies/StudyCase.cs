using StructImpact.Studies;

namespace StructImpact;

/// <summary>One set of inputs, as a <see cref="Study"/> hands it to the analysis.</summary>
public sealed class StudyCase
{
    private readonly StudyPlan plan;
    private readonly double[] values;

    internal StudyCase(StudyPlan plan, int index, double[] values, RunOptions options) =>
        (this.plan, Index, this.values, Options) = (plan, index, values, options);

    /// <summary>Its place in the study, counted from zero.</summary>
    public int Index { get; }

    /// <summary>The options to run it with: its share of the threads, and the study's cancellation.</summary>
    public RunOptions Options { get; }

    /// <summary>The record of an incremental analysis, scaled to this case's intensity.</summary>
    public GroundMotion Motion => field ??= plan.Records.IsEmpty
        ? throw Guard.Invalid($"The study has no records. Call Incremental to give it some.")
        : plan.Scaled(plan.Records[(int)this[StudyPlan.RecordInput]], this[StudyPlan.IntensityInput]);

    /// <summary>An input in SI units, by its name with or without the unit.</summary>
    public double this[string name] => StudyVariable.IndexOf(plan.Inputs, name) is >= 0 and var index
        ? values[index]
        : throw Guard.Invalid($"The study has no input '{name}'. Its inputs are {StudyVariable.Listed(plan.Inputs)}.");
}
