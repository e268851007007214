namespace StructImpact.Reporting;

internal sealed record ChartAxis(string Label, Quantity Quantity, bool Logarithmic = false, double? Min = null, double? Max = null);

internal enum SeriesStyle
{
    Line,
    Dashed,
    Points,
    Band,
}

/// <summary>One curve; a band spans from <paramref name="Y"/> to <paramref name="Upper"/>.</summary>
internal sealed record ChartSeries(string Label, SeriesStyle Style, double[] X, double[] Y, double[]? Upper = null);

/// <summary>Lines and points on two axes. A series with an empty label stays out of the legend.</summary>
internal sealed class Chart(ChartAxis x, ChartAxis y) : Figure
{
    public ChartAxis X => x;

    public ChartAxis Y => y;

    public List<ChartSeries> Series { get; } = [];

    public List<(string Label, double At)> Levels { get; } = [];

    /// <summary>Histories against time, in ms or s as suits their length.</summary>
    public static Chart History(string label, Quantity quantity, params IEnumerable<(string Label, TimeSeries Series)> histories)
    {
        (string Label, TimeSeries Series)[] all = [.. histories];
        double end = all.Select(history => history.Series.EndTime).DefaultIfEmpty().Max();
        var empty = new Chart(new("Time", Quantity.TimeUpTo(end)), new(label, quantity));
        return all.Aggregate(empty, (chart, history) => chart.Line(history.Label, history.Series));
    }

    public static Chart History(string label, Quantity quantity, TimeSeries history) => History(label, quantity, ("", history));

    public Chart Line(string label, TimeSeries history) => Line(label, history.Times, history.Values);

    public Chart Line(string label, IEnumerable<double> xs, IEnumerable<double> ys) => Add(new(label, SeriesStyle.Line, [.. xs], [.. ys]));

    public Chart Dashed(string label, IEnumerable<double> xs, IEnumerable<double> ys) =>
        Add(new(label, SeriesStyle.Dashed, [.. xs], [.. ys]));

    public Chart Points(string label, IEnumerable<double> xs, IEnumerable<double> ys) =>
        Add(new(label, SeriesStyle.Points, [.. xs], [.. ys]));

    /// <summary>A shaded range in the colour of the series before it.</summary>
    public Chart Band(string label, IEnumerable<double> xs, IEnumerable<double> lower, IEnumerable<double> upper) =>
        Add(new(label, SeriesStyle.Band, [.. xs], [.. lower], [.. upper]));

    /// <summary>A labelled horizontal rule, such as a capacity.</summary>
    public Chart Level(string label, double value)
    {
        Levels.Add((label, value));
        return this;
    }

    public override string ToSvg(string title, UnitSystem units) => ChartPainter.Paint(this, title, units);

    public override IEnumerable<DataColumn> Columns(UnitSystem units)
    {
        foreach (ChartSeries series in Series)
        {
            string name = series.Label.Length > 0 ? $"{y.Label}, {series.Label}" : y.Label;
            yield return DataColumn.Of(x.Label, x.Quantity.In(units), series.X);
            yield return DataColumn.Of(series.Upper is null ? name : name + ", lower", y.Quantity.In(units), series.Y);
            if (series.Upper is not null)
            {
                yield return DataColumn.Of(name + ", upper", y.Quantity.In(units), series.Upper);
            }
        }
    }

    private Chart Add(ChartSeries series)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(series.Y.Length, series.X.Length);
        Series.Add(series);
        return this;
    }
}
