using NormalLaw = MathNet.Numerics.Distributions.Normal;

namespace StructImpact;

/// <summary>The probability distribution of an input of a <see cref="Study"/>, in SI units.</summary>
public sealed class Uncertain
{
    private readonly Func<double, double> quantile;
    private readonly string description;

    private Uncertain(string kind, double[] parameters, FormattableString description, Func<double, double> quantile) =>
        (Kind, Parameters, this.description, this.quantile) = (kind, parameters, FormattableString.Invariant(description), quantile);

    /// <summary>With <see cref="Parameters"/>, what a stored study knows the distribution by. It is part of that format.</summary>
    internal string Kind { get; }

    internal double[] Parameters { get; }

    /// <summary>Equally likely anywhere between two values.</summary>
    public static Uncertain Uniform(double min, double max)
    {
        Guard.InRange(max, Guard.Finite(min), double.MaxValue);
        return new("uniform", [min, max], $"uniform from {min} to {max}", probability => double.Lerp(min, max, probability));
    }

    /// <summary>Normally distributed. It can go below zero, so prefer <see cref="Lognormal"/> for a strength or a size.</summary>
    public static Uncertain Normal(double mean, double standardDeviation)
    {
        Guard.Finite(mean);
        Guard.NotNegative(standardDeviation);
        return new(
            "normal",
            [mean, standardDeviation],
            $"normal, mean {mean}, standard deviation {standardDeviation}",
            probability => mean + standardDeviation * Score(probability));
    }

    /// <summary>Lognormally distributed, with a mean and a coefficient of variation (standard deviation over mean) of up to 5.</summary>
    public static Uncertain Lognormal(double mean, double variation)
    {
        Guard.Positive(mean);
        double sigma = Math.Sqrt(Math.Log(1 + Guard.InRange(variation, 0, 5) * variation));
        return new(
            "lognormal",
            [mean, variation],
            $"lognormal, mean {mean}, coefficient of variation {variation}",
            probability => mean * Math.Exp(sigma * (Score(probability) - sigma / 2)));
    }

    /// <summary>The value that is not exceeded with a probability between 0 and 1.</summary>
    public double Quantile(double probability) => quantile(Guard.InRange(probability, 1e-300, Math.BitDecrement(1.0)));

    /// <summary>The kind of distribution and its parameters.</summary>
    public override string ToString() => description;

    private static double Score(double probability) => NormalLaw.InvCDF(0, 1, probability);
}
