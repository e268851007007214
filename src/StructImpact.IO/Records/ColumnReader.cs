using System.Collections.Immutable;
using System.Text.RegularExpressions;
using static StructImpact.IO.RecordSource;

namespace StructImpact.IO;

/// <summary>Plain text: one column of acceleration, or time and up to three.</summary>
internal static partial class ColumnReader
{
    [GeneratedRegex($@"\b(?:dt|time step)\s*[=:]\s*(?<value>{Number})\s*(?<unit>ms)?", Options)]
    private static partial Regex StatedStep { get; }

    public static ImmutableArray<RecordChannel> Read(RecordSource source)
    {
        NumberTable table = TableParser.Parse(source.File, source.DecimalComma);
        int header = table.RowLines[0];
        NumberColumn? time = table.Columns.Length > 1 && !HasOnlyAccelerations(table) ? table.TimeColumn() : null;
        NumberColumn[] columns = table.Beside(time);
        if (columns.Any(column => column.Unit?.Kind == UnitKind.Acceleration))
        {
            columns = Array.FindAll(columns, column => column.Unit?.Kind == UnitKind.Acceleration);
        }

        if (columns.Length > 3 || (time is { Fault: null } && time.Values.Distinct().Count() < time.Values.Length / 2.0))
        {
            throw source.File.Error(
                $"the {table.Columns.Length} columns are not time and 1 to 3 accelerations. Give one sample to a line, or decimalComma.");
        }

        string? statedUnit = source.Find(PeerReader.StatedUnit, 0, Math.Min(header, 200))?.Text();
        if (time is null)
        {
            HeaderLine? stated = source.Find(StatedStep, 0, Math.Min(header, 200));
            double? step = stated?.Number() * (stated?.Text("unit") is { Length: > 0 } ? Units.ms : 1);
            return [.. columns.Select((column, c) => source.Channel(Name(column, c), column.Numbers, Unit(column), step))];
        }

        double[] times = Times(source, table, time);
        return [.. columns.Select((column, c) => source.Channel(Name(column, c), times, column.Numbers, Unit(column)))];

        double Unit(NumberColumn column) => source.Unit(column.Unit?.Symbol ?? statedUnit);

        static string Name(NumberColumn column, int index) =>
            column.Heading.StartsWith("column ", StringComparison.Ordinal) ? $"{index + 1}" : column.Name;
    }

    private static bool HasOnlyAccelerations(NumberTable table) => table.Columns.All(column =>
        column.Unit?.Kind == UnitKind.Acceleration || column.Name.ToUpperInvariant() is "NS" or "EW" or "UD" or "X" or "Y" or "Z");

    /// <summary>Times from zero, in s unless the heading says otherwise. Those uneven only by rounding are made even.</summary>
    private static double[] Times(RecordSource source, NumberTable table, NumberColumn column)
    {
        if (column.Unit is { Kind: not UnitKind.Time })
        {
            throw source.File.Error($"the first column, '{column.Heading}', is not time. Give time and acceleration.");
        }

        double[] times = table.Times(column, column.Unit?.Size ?? 1);
        double step = source.Step((times[^1] - times[0]) / Math.Max(1, times.Length - 1));
        if (times.Index().All(time => Math.Abs(time.Item - times[0] - time.Index * step) < 0.26 * step))
        {
            return [.. times.Select((_, i) => i * step)];
        }

        source.Warnings.Add("The times are unevenly spaced, or rows are missing. The record is taken as linear between its samples.");
        return [.. times.Select(time => time - times[0])];
    }
}
