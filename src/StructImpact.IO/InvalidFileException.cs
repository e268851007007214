namespace StructImpact;

/// <summary>A file is missing, cut short, ambiguous or not in a known format. The message names the cause and the remedy.</summary>
public sealed class InvalidFileException : StructImpactException
{
    internal InvalidFileException(string source, int? line, FormattableString problem, Exception? cause = null)
        : base(FormattableString.Invariant($"{source}{(line is null ? "" : ", line ")}{line}: {problem}"), cause)
    {
        Line = line;
    }

    /// <summary>The line at fault, counted from one, or null if the fault is not on one line.</summary>
    public int? Line { get; }
}
