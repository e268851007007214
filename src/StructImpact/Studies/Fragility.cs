using StructImpact.Reporting;
using StructImpact.Studies;

namespace StructImpact;

/// <summary>A fitted value with its confidence bounds.</summary>
public readonly record struct Estimate
{
    internal Estimate(double value, double lower, double upper) => (Value, Lower, Upper) = (value, lower, upper);

    /// <summary>The most likely value.</summary>
    public double Value { get; }

    /// <summary>The lower bound.</summary>
    public double Lower { get; }

    /// <summary>The upper bound.</summary>
    public double Upper { get; }
}

/// <summary>A lognormal fragility curve, P(failure) = Φ(ln(intensity / median) / dispersion), fitted by maximum likelihood.</summary>
public sealed class Fragility : Reportable
{
    private const int MostLevels = 20;

    private readonly string title;
    private readonly StudyVariable measure;
    private readonly Trial[] trials;
    private readonly (string Label, string Text)[] inputs;
    private readonly ProbitFit fit;
    private readonly double reach;

    internal Fragility(
        string title, StudyVariable measure, Trial[] trials, double confidence, string[] warnings, (string, string)[] inputs, int undecided)
    {
        (this.title, this.measure, this.trials, this.inputs) = (title, measure, trials, inputs);
        (Confidence, Undecided) = (Guard.InRange(confidence, 0.5, 0.999), undecided);
        CheckOverlap(string.Join(' ', warnings));
        fit = new ProbitFit(trials);
        if (!(fit.Dispersion is > 0 and < 20))
        {
            throw NotRising();
        }

        reach = fit.Reach(confidence);
        Median = Around(fit.Median, fit.MedianError);
        Dispersion = Around(fit.Dispersion, fit.DispersionError);
        bool outside = fit.Median < trials.Min(trial => trial.Intensity) || fit.Median > trials.Max(trial => trial.Intensity);
        Warnings = outside
            ? [.. warnings, "The median lies outside the intensities that were run, so it is extrapolated."]
            : warnings.AsReadOnly();

        Estimate Around(double value, double logError) =>
            new(value, value * Math.Exp(-reach * logError), value * Math.Exp(reach * logError));
    }

    /// <summary>The intensity at which half fail, in SI units.</summary>
    public Estimate Median { get; }

    /// <summary>The standard deviation of the logarithm of the intensity at failure.</summary>
    public Estimate Dispersion { get; }

    /// <summary>The confidence level of every pair of bounds.</summary>
    public double Confidence { get; }

    /// <summary>How many cases gave no verdict, and were left out of the fit.</summary>
    public int Undecided { get; }

    /// <summary>What a checker should know before trusting the curve.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Fits a curve to independent outcomes from any source.</summary>
    /// <exception cref="InvalidInputException">Failures and survivals do not overlap, so no curve fits best.</exception>
    public static Fragility Fit(IEnumerable<(double Intensity, bool Failed)> outcomes, double confidence = 0.9) => new(
        "Outcomes", StudyVariable.Parse("intensity"), [.. Guard.NotNull(outcomes).Select(o => new Trial(o.Intensity, o.Failed, 0))],
        confidence, [], [], 0);

    /// <summary>The probability of failure at an intensity in SI units.</summary>
    public Estimate Probability(double intensity)
    {
        if (Guard.NotNegative(intensity) == 0)
        {
            return default;
        }

        (double score, double error) = fit.At(intensity);
        return new(ProbitFit.Phi(score), ProbitFit.Phi(score - reach * error), ProbitFit.Phi(score + reach * error));
    }

    /// <summary>The most likely intensity, in SI units, at which failure has a probability.</summary>
    public double IntensityAt(double probability) => fit.Median * Math.Exp(Uncertain.Normal(0, fit.Dispersion).Quantile(probability));

    internal override void Describe(Report report)
    {
        string level = $"{100 * Confidence:G3}%";
        report.Title = $"Fragility: {title}";
        report.Verdict(Standing.Neutral, $"The probability of failure is 5% at {measure.Name} {measure.Unit.Format(IntensityAt(0.05))}, "
            + $"and 50% at {measure.Unit.Format(fit.Median)}.");
        report.Inputs.AddRange(inputs);
        report.Assume("The intensity at failure is lognormal. The bounds cover the scatter of the sample, not errors of the model.");
        report.Method("Maximum likelihood on each case's failure or survival, with bounds from the curvature of the likelihood.");
        if (fit.Clusters > 1)
        {
            report.Method($"Cases under one record go together, so the bounds are widened to those of {fit.Clusters} independent records.");
        }

        report.Value("Median", Bounded(Median, measure.Unit));
        report.Value("Dispersion", Bounded(Dispersion, new("", 1)));
        int failures = trials.Count(trial => trial.Failed);
        report.Value("Cases", $"{failures} failed, {trials.Length - failures} survived, {Undecided} without a verdict");
        report.Warn(Warnings);
        ReportTable table = report.Table(
            "Probability of failure", (measure.Name, measure.Quantity), "Cases", "Failed", ("Fitted", Quantity.Percent),
            ("Lower", Quantity.Percent), ("Upper", Quantity.Percent));
        foreach ((double intensity, int count, int failed) in Levels())
        {
            Estimate fitted = Probability(intensity);
            table.Row(intensity, count, failed, Math.Round(fitted.Value, 3), Math.Round(fitted.Lower, 3), Math.Round(fitted.Upper, 3));
        }

        report.Figure("Fragility curve", () => Curve(level));

        string Bounded(Estimate estimate, DisplayUnit unit) =>
            $"{unit.Format(estimate.Value)} ({level} bounds {unit.Format(estimate.Lower)} to {unit.Format(estimate.Upper)})";
    }

    private Chart Curve(string level)
    {
        (double least, double most) = (0.8 * trials.Min(trial => trial.Intensity), 1.1 * trials.Max(trial => trial.Intensity));
        double[] xs = [.. Enumerable.Range(0, 151).Select(i => double.Lerp(least, most, i / 150.0))];
        Estimate[] curve = Array.ConvertAll(xs, Probability);
        return new Chart(measure.Axis, new("Probability of failure", Quantity.Percent, Min: -0.03, Max: 1.03))
            .Line("lognormal fit", xs, curve.Select(point => point.Value))
            .Band($"{level} bounds", xs, curve.Select(point => point.Lower), curve.Select(point => point.Upper))
            .Points("share that failed", Levels().Select(at => at.Intensity), Levels().Select(at => (double)at.Failed / at.Count));
    }

    /// <summary>The cases at each intensity, or in ten equal groups if the intensities are many.</summary>
    private IEnumerable<(double Intensity, int Count, int Failed)> Levels()
    {
        Trial[] sorted = [.. trials.OrderBy(trial => trial.Intensity)];
        Trial[][] levels = [.. sorted.GroupBy(trial => trial.Intensity).Select(level => level.ToArray())];
        return (levels.Length <= MostLevels ? levels : sorted.Chunk((sorted.Length + 9) / 10))
            .Select(level => (level.Average(trial => trial.Intensity), level.Length, level.Count(trial => trial.Failed)));
    }

    private void CheckOverlap(string warnings)
    {
        ILookup<bool, double> at = trials.ToLookup(trial => trial.Failed, trial => Guard.Positive(trial.Intensity, measure.Name));
        if (at.Count < 2)
        {
            throw Guard.Invalid(
                $"{at[true].Count()} cases failed and {at[false].Count()} survived; a curve needs both. Widen the range. {warnings}");
        }

        if (at[false].Max() <= at[true].Min())
        {
            (string below, string above) = (measure.Unit.Format(at[true].Min()), measure.Unit.Format(at[false].Max()));
            throw Guard.Invalid(
                $"No case failed below {below} and none survived above {above}, so no scatter can be fitted. Run more cases there.");
        }

        if (at[true].Max() <= at[false].Min())
        {
            throw NotRising();
        }
    }

    private InvalidInputException NotRising() =>
        Guard.Invalid(
            $"Failures do not become more frequent as {measure.Name} grows. Give an input that measures the hazard, or more cases.");
}
