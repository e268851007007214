using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace StructImpact.Reporting;

/// <summary>Draws a chart. Only this class touches OxyPlot, so a summary never loads it.</summary>
internal static class ChartPainter
{
    private const int MostPoints = 4000;

    // Okabe and Ito's colours, which colour-blind readers can tell apart.
    private static ReadOnlySpan<uint> Colours => [0xFF0072B2, 0xFFD55E00, 0xFF009E73, 0xFFCC79A7, 0xFFE69F00, 0xFF56B4E9, 0xFF333333];

    public static string Paint(Chart chart, string title, UnitSystem units)
    {
        (double xSize, double ySize) = (chart.X.Quantity.In(units).Size, chart.Y.Quantity.In(units).Size);
        var model = new PlotModel
        {
            Title = Plain(title),
            TitleFontSize = 16,
            DefaultFont = "Arial",
            DefaultFontSize = 14,
            Culture = CultureInfo.InvariantCulture,
            Background = OxyColors.White,
            PlotAreaBorderColor = OxyColors.Gray,
            Padding = new OxyThickness(8, 8, 22, 8),
        };
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomCenter,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendMargin = 0,
            LegendPadding = 6,
            LegendSymbolLength = 24,
        });
        model.Axes.Add(AxisOf(chart.X, AxisPosition.Bottom, units, chart.Series.SelectMany(series => series.X)));
        model.Axes.Add(AxisOf(chart.Y, AxisPosition.Left, units, chart.Series.SelectMany(series => series.Y.Concat(series.Upper ?? []))
            .Concat(chart.Levels.Select(level => level.At))));

        int colour = -1;
        foreach (ChartSeries series in chart.Series)
        {
            colour = series.Style == SeriesStyle.Band ? Math.Max(colour, 0) : colour + 1;
            Series drawn =
                SeriesOf(series, colour, PointsOf(series.X, series.Y, series.Style), PointsOf(series.X, series.Upper ?? [], series.Style));
            drawn.Title = series.Label.Length > 0 ? Plain(series.Label) : null;
            model.Series.Add(drawn);
        }

        foreach ((int index, (string label, double at)) in chart.Levels.Index())
        {
            if (Shows(chart.Y, at))
            {
                model.Annotations.Add(new LineAnnotation
                {
                    Type = LineAnnotationType.Horizontal,
                    Y = at / ySize,
                    Text = Plain(label),
                    FontSize = 12,
                    Color = OxyColors.DimGray,
                    LineStyle = LineStyle.Dash,
                    TextLinePosition = 1 - 0.3 * (index % 3),
                });
            }
        }

        return Inlinable(SvgExporter.ExportToString(model, Figure.Width, Figure.Height, isDocument: false, new TextRuler()));

        IEnumerable<DataPoint> PointsOf(double[] xs, double[] ys, SeriesStyle style) =>
            (style == SeriesStyle.Points ? Enumerable.Range(0, ys.Length) : Thinned(xs, ys))
            .Where(i => Shows(chart.X, xs[i]) && Shows(chart.Y, ys[i])).Select(i => new DataPoint(xs[i] / xSize, ys[i] / ySize));
    }

    /// <summary>The samples to draw of a long curve: the extremes of each run of them, so that no peak is lost.</summary>
    internal static IEnumerable<int> Thinned(double[] xs, double[] ys)
    {
        if (ys.Length <= MostPoints)
        {
            return Enumerable.Range(0, ys.Length);
        }

        return Enumerable.Range(0, ys.Length).Chunk(4 * ys.Length / MostPoints)
            .SelectMany(run => new[] { run.MinBy(i => xs[i]), run.MaxBy(i => xs[i]), run.MinBy(i => ys[i]), run.MaxBy(i => ys[i]) }.Order())
            .Prepend(0).Append(ys.Length - 1).Distinct();
    }

    private static bool Shows(ChartAxis axis, double value) => double.IsFinite(value) && (value > 0 || !axis.Logarithmic);

    private static Series SeriesOf(ChartSeries series, int index, IEnumerable<DataPoint> points, IEnumerable<DataPoint> upper)
    {
        OxyColor colour = OxyColor.FromUInt32(Colours[index % Colours.Length]);
        if (series.Style == SeriesStyle.Band)
        {
            var band =
                new AreaSeries { Color = OxyColors.Transparent, Color2 = OxyColors.Transparent, Fill = OxyColor.FromAColor(45, colour) };
            band.Points.AddRange(points);
            band.Points2.AddRange(upper);
            return band;
        }

        if (series.Style == SeriesStyle.Points)
        {
            var scatter =
                new ScatterSeries { MarkerType = MarkerType.Circle, MarkerSize = series.X.Length > 100 ? 2.5 : 4, MarkerFill = colour };
            scatter.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
            return scatter;
        }

        var line = new LineSeries
        {
            Color = colour,
            StrokeThickness = series.X.Length > 1000 ? 1.6 : 2,
            LineStyle = series.Style == SeriesStyle.Dashed ? LineStyle.Dash : index < Colours.Length ? LineStyle.Solid : LineStyle.Dot,
            Dashes = series.Style == SeriesStyle.Dashed ? [9, 6] : null,
            LineJoin = LineJoin.Round,
            MinimumSegmentLength = 0.5,
        };
        line.Points.AddRange(points);
        return line;
    }

    private static Axis AxisOf(ChartAxis description, AxisPosition position, UnitSystem units, IEnumerable<double> values)
    {
        DisplayUnit unit = description.Quantity.In(units);
        double[] shown = [.. values.Where(value => Shows(description, value)).Select(value => value / unit.Size).DefaultIfEmpty(1)];
        (double min, double max) = (shown.Min(), shown.Max());
        Axis axis;
        if (description.Logarithmic)
        {
            axis = new LogarithmicAxis { PowerPadding = false, MinorGridlineStyle = LineStyle.Solid };
            (min, max) = max < 10 * min
                ? (Math.Pow(10, Math.Floor(Math.Log10(min / 1.05))), Math.Pow(10, Math.Ceiling(Math.Log10(max * 1.05))))
                : (min / 1.2, max * 1.2);
        }
        else
        {
            axis = new LinearAxis { IntervalLength = position == AxisPosition.Left ? 45 : 70 };
            double largest = Math.Max(Math.Abs(min), Math.Abs(max));
            double margin = max - min > 1e-6 * largest ? 0.04 * (max - min) : largest > 1e-30 ? 0.1 * largest : 1;

            // Even zero gets a margin, or the frame would hide a spike at the first instant.
            (min, max) = (min - (min == 0 ? margin / 4 : margin), max + margin);
        }

        axis.Minimum = description.Min / unit.Size ?? min;
        axis.Maximum = description.Max / unit.Size ?? max;
        axis.Position = position;
        axis.Title = Plain(unit.Heading(description.Label));
        axis.AxisTitleDistance = 14;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.FromRgb(222, 226, 232);
        axis.MinorGridlineColor = OxyColor.FromRgb(240, 242, 245);
        axis.LabelFormatter = value => value.ToString("G7", CultureInfo.InvariantCulture);
        return axis;
    }

    /// <summary>A zero-width space keeps OxyPlot from reading braces as its subscript and superscript marks.</summary>
    private static string Plain(string text) =>
        Markup.Printable(text).Replace("^{", "^\u200B{", StringComparison.Ordinal).Replace("_{", "_\u200B{", StringComparison.Ordinal);

    /// <summary>Makes the image scale, and its clip names its own, since all the images of a page share one set of names.</summary>
    private static string Inlinable(string svg)
    {
        uint hash = svg.Aggregate(2166136261, (sum, letter) => (sum ^ letter) * 16777619);
        int start = svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1;
        return Sketch.Opening(Figure.Height) + svg[start..]
            .Replace(" font-family=\"Arial\"", "", StringComparison.Ordinal)
            .Replace("id=\"clipPath", $"id=\"c{hash:x}-", StringComparison.Ordinal)
            .Replace("url(#clipPath", $"url(#c{hash:x}-", StringComparison.Ordinal);
    }
}
