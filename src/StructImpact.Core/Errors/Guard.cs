using System.Globalization;
using System.Runtime.CompilerServices;

namespace StructImpact.Core;

/// <summary>Checks of user input. Each returns the value, or throws an error naming it and the remedy.</summary>
internal static class Guard
{
    /// <summary>Builds the error with culture-independent numbers.</summary>
    public static InvalidInputException Invalid(FormattableString message) => new(message.ToString(CultureInfo.InvariantCulture));

    public static InvalidInputException Invalid(FormattableString problem, FormattableString remedy) => Invalid($"{problem} {remedy}");

    public static LimitExceededException TooLarge(FormattableString message) => new(message.ToString(CultureInfo.InvariantCulture));

    public static LimitExceededException TooLarge(FormattableString problem, FormattableString remedy) => TooLarge($"{problem} {remedy}");

    public static T NotNull<T>(T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class => value ?? throw Invalid($"{name} is null. Give a value.");

    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct, Enum =>
        Enum.IsDefined(value) ? value : throw Invalid($"{name} is {value}. Give one of {string.Join(", ", Enum.GetNames<T>())}.");

    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsFinite(value) ? value : throw Invalid($"{name} is {value}. Give a finite number.");

    public static Vector3D Finite(Vector3D value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsFinite(value.Length) ? value : throw Invalid($"{name} is {value}. Give finite components.");

    /// <summary>Returns the unit vector along a direction that must not be zero.</summary>
    public static Vector3D Direction(Vector3D value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Finite(value, name).Length > 0 ? value.Normalized() : throw Invalid($"{name} is {value}. Give a direction of non-zero length.");

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Finite(value, name) > 0 ? value : throw Invalid($"{name} is {value:G6}. Give a value above zero.");

    public static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Finite(value, name) >= 0 ? value : throw Invalid($"{name} is {value:G6}. Give zero or more.");

    public static double InRange(double value, double min, double max, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= min && value <= max ? value : throw Invalid($"{name} is {value:G6}. Give a value from {min:G6} to {max:G6}.");

    public static int InRange(int value, int min, int max, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= min && value <= max ? value : throw Invalid($"{name} is {value}. Give a value from {min} to {max}.");

    /// <summary>A stress or modulus in Pa that must lie between two bounds given in MPa.</summary>
    public static double Stress(double value, double minMPa, double maxMPa, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= minMPa * Units.MPa && value <= maxMPa * Units.MPa
            ? value
            : throw Invalid(
                $"{name} is {value:G6} Pa, outside {minMPa:G6} to {maxMPa:G6} MPa. Values are SI: multiply by MPa or GPa, as in 30 * MPa.");

    /// <summary>A length that must lie between two bounds, all in m.</summary>
    public static double Length(double value, double min, double max, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= min && value <= max
            ? value
            : throw Invalid(
                $"{name} is {value:G6} m, outside {min:G6} to {max:G6} m. Values are SI: multiply by mm or cm, as in 250 * mm.");
}
