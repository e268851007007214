using System.Runtime.InteropServices;

namespace StructImpact.IO;

/// <summary>VTK's numbers for the shapes of cells.</summary>
internal enum VtkCellType : byte
{
    Vertex = 1,
    Line = 3,
    Polygon = 7,
    Quad = 9,
    Hexahedron = 12,
}

/// <summary>An unstructured grid at one time, in SI units.</summary>
internal sealed record VtkFrame(
    double Time,
    IReadOnlyList<Vector3D> Points,
    IReadOnlyList<(VtkCellType Type, int[] Points)> Cells,
    IReadOnlyList<(string Name, Vector3D[] Values)> PointFields,
    IReadOnlyList<(string Name, double[] Values)> CellFields);

/// <summary>Writes frames for ParaView: the last one as a .vtu file, or all of them beside a .pvd file that lists them.</summary>
internal static class VtkSeries
{
    public static void Save(string path, IEnumerable<VtkFrame> frames)
    {
        switch (Path.GetExtension(Guard.NotNull(path)).ToUpperInvariant())
        {
            case ".VTU":
                AtomicFile.WriteText(path, writer => Write(writer, frames.Last()));
                break;
            case ".PVD":
                SaveAll(path, frames);
                break;
            default:
                throw Guard.Invalid($"'{path}' ends in neither .pvd nor .vtu. Give .pvd for every frame, or .vtu for the last.");
        }
    }

    /// <summary>An old list goes first and the new one is written last, so no list names a missing frame or mixes two runs.</summary>
    private static void SaveAll(string path, IEnumerable<VtkFrame> frames)
    {
        List<string> entries = [];
        foreach (VtkFrame frame in frames)
        {
            if (entries.Count == 0)
            {
                AtomicFile.Delete(path);
            }

            string file = Frame(entries.Count);
            AtomicFile.WriteText(Beside(file), writer => Write(writer, frame));
            entries.Add($"<DataSet timestep=\"{Csv.Cell(frame.Time)}\" part=\"0\" file=\"{Markup.Escape(file)}\"/>\n");
        }

        for (int surplus = entries.Count; File.Exists(Beside(Frame(surplus))); surplus++)
        {
            AtomicFile.Delete(Beside(Frame(surplus)));
        }

        AtomicFile.WriteText(path, $"{Opening("Collection")}{string.Concat(entries)}</Collection>\n</VTKFile>\n");

        string Frame(int index) => $"{Path.GetFileNameWithoutExtension(path)}-frames/{index:D5}.vtu";

        string Beside(string file) => Path.Combine(Path.GetDirectoryName(path)!, file);
    }

    private static string Opening(string type) =>
        $"<?xml version=\"1.0\"?>\n"
        + $"<VTKFile type=\"{type}\" version=\"0.1\" byte_order=\"{(BitConverter.IsLittleEndian ? "Little" : "Big")}Endian\">\n"
        + $"<{type}>\n";

    private static void Write(TextWriter writer, VtkFrame frame)
    {
        writer.Write(
            $"{Opening("UnstructuredGrid")}<Piece NumberOfPoints=\"{frame.Points.Count}\" NumberOfCells=\"{frame.Cells.Count}\">\n");
        writer.WriteLine("<Points>");
        WriteArray<Vector3D>(writer, "Float64", "Points", [.. frame.Points], components: 3);
        writer.WriteLine("</Points>\n<Cells>");
        int end = 0;
        WriteArray<int>(writer, "Int32", "connectivity", [.. frame.Cells.SelectMany(cell => cell.Points)]);
        WriteArray<int>(writer, "Int32", "offsets", [.. frame.Cells.Select(cell => end += cell.Points.Length)]);
        WriteArray<byte>(writer, "UInt8", "types", [.. frame.Cells.Select(cell => (byte)cell.Type)]);
        writer.WriteLine("</Cells>");
        writer.WriteLine(frame.PointFields is [var first, ..] ? $"<PointData Vectors=\"{Markup.Escape(first.Name)}\">" : "<PointData>");
        foreach ((string name, Vector3D[] values) in frame.PointFields)
        {
            WriteArray<Vector3D>(writer, "Float64", name, values, components: 3);
        }

        writer.WriteLine("</PointData>\n<CellData>");
        foreach ((string name, double[] values) in frame.CellFields)
        {
            WriteArray<double>(writer, "Float64", name, values);
        }

        writer.WriteLine("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>");
    }

    /// <summary>Inline binary: the count of bytes, then the bytes, together in base 64.</summary>
    private static void WriteArray<T>(TextWriter writer, string type, string name, ReadOnlySpan<T> values, int components = 1)
        where T : unmanaged
    {
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(values);
        string width = components > 1 ? $" NumberOfComponents=\"{components}\"" : "";
        writer.Write($"<DataArray type=\"{type}\" Name=\"{Markup.Escape(name)}\"{width} format=\"binary\">");
        writer.Write(Convert.ToBase64String([.. BitConverter.GetBytes(bytes.Length), .. bytes]));
        writer.WriteLine("</DataArray>");
    }
}
