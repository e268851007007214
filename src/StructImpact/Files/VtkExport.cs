using StructImpact.Elements;
using StructImpact.IO;
using StructImpact.Reporting;

namespace StructImpact;

/// <summary>Exports results for ParaView.</summary>
public static class VtkExport
{
    /// <summary>
    /// Writes a result in SI units: every frame if the path ends in .pvd, the last if it ends in .vtu. A general analysis
    /// gives its recorded shapes with their displacements and fields; another result gives its animation, or else its maps.
    /// </summary>
    /// <exception cref="InvalidInputException">The result has no shapes, animation or map.</exception>
    public static void SaveVtk(this Reportable result, string path) =>
        VtkSeries.Save(path, Guard.NotNull(result) is AnalysisResult analysis ? FramesOf(analysis) : FramesOf(result.Plots()));

    private static IEnumerable<VtkFrame> FramesOf(AnalysisResult result)
    {
        (VtkCellType, int[])[] cells = [.. result.Cells.SelectMany(group => group).Select(cell => (TypeOf(cell.Shape), cell.Nodes))];
        if (result.Cells.Length == 0)
        {
            throw Guard.Invalid($"The analysis kept no shapes. Call RecordShapes before Run, as in RecordShapes(50).");
        }

        // Nodes that only springs or masses use would otherwise be invisible.
        Vector3D[] points = [.. result.FinalShape.Nodes.Select(node => node.Position)];
        int[] loose = [.. Enumerable.Range(0, points.Length).Except(cells.SelectMany(cell => cell.Item2))];
        cells = [.. cells, .. loose.Select(node => (VtkCellType.Vertex, new[] { node }))];
        double start = 0;
        foreach ((int index, StageResult stage) in result.Stages.Index())
        {
            // Each stage's clock starts at zero, in the shape in which the one before ended.
            foreach (Shape shape in stage.Shapes.Skip(index == 0 ? 0 : 1))
            {
                yield return new(
                    start + shape.Time,
                    points,
                    cells,
                    [("Displacement", [.. shape.Nodes.Select(shape.Displacement)]), ("Rotation", [.. shape.Nodes.Select(shape.Rotation)])],
                    [.. shape.Fields.SelectMany(group => group).Select(field => field.Name).Distinct()
                        .Select(name => (name, Field(shape, name)))]);
            }

            start += stage.Shapes[^1].Time;
        }

        double[] Field(Shape shape, string name) =>
        [
            .. shape.Fields.SelectMany(
                (group, g) => Array.Find(group, field => field.Name == name).Values ?? new double[result.Cells[g].Length]),
            .. new double[loose.Length],
        ];
    }

    private static IEnumerable<VtkFrame> FramesOf(IReadOnlyList<Plot> plots)
    {
        if (plots.Select(plot => plot.Figure).OfType<Animation>().FirstOrDefault() is { } animation)
        {
            VtkCellType type = animation is BoxAnimation ? VtkCellType.Hexahedron : VtkCellType.Polygon;
            return animation.Bodies().Select(frame => Separate(frame.Time, frame.Corners, type, [(animation.Label, frame.Values)]));
        }

        Plot[] maps = [.. plots.Where(plot => plot.Figure is Map)];
        if (maps.Length == 0)
        {
            throw Guard.Invalid($"This result has no shapes, animation or map for ParaView. Use SaveCsv for its charts.");
        }

        PlanePoint[][] polygons = [.. ((Map)maps[0].Figure).Cells.Select(cell => cell.Corners)];
        return [Separate(
            0,
            [.. polygons.Select(polygon => Array.ConvertAll(polygon, corner => new Vector3D(corner.X, corner.Y, 0)))],
            VtkCellType.Polygon,
            [.. maps.Select(plot => (plot.Name, ((Map)plot.Figure).Cells))
                .Where(map => map.Cells.SelectMany(cell => cell.Corners).SequenceEqual(polygons.SelectMany(polygon => polygon)))
                .Select(map => (map.Name, map.Cells.Select(cell => cell.Value).ToArray()))])];
    }

    /// <summary>A frame of cells that share no points.</summary>
    private static VtkFrame Separate(double time, Vector3D[][] corners, VtkCellType type, (string, double[])[] fields)
    {
        int next = 0;
        (VtkCellType, int[])[] cells = [.. corners.Select(cell => (type, Array.ConvertAll(cell, _ => next++)))];
        return new(time, [.. corners.SelectMany(cell => cell)], cells, [], fields);
    }

    private static VtkCellType TypeOf(CellShape shape) => shape switch
    {
        CellShape.Point => VtkCellType.Vertex,
        CellShape.Line => VtkCellType.Line,
        CellShape.Quadrilateral => VtkCellType.Quad,
        _ => VtkCellType.Hexahedron,
    };
}
