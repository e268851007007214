using StructImpact.Analyses;
using StructImpact.Elements;
using StructImpact.Reporting;

namespace StructImpact;

/// <summary>The worst damage at any of an element's eight points, by the end of a run.</summary>
public readonly record struct ElementDamage
{
    /// <summary>Tamai's mark of crushing: an ultimate strain of 0.0035 less its elastic part.</summary>
    internal const double CrushingStrain = 0.002;

    internal ElementDamage(Vector3D centre, Vector3D size, double crackWidth, double plasticStrain) =>
        (Centre, Size, CrackWidth, PlasticStrain) = (centre, size, crackWidth, plasticStrain);

    /// <summary>The element's centre, in m.</summary>
    public Vector3D Centre { get; }

    /// <summary>Its sides along x, y and z, in m.</summary>
    public Vector3D Size { get; }

    /// <summary>The widest that a crack has been, in m.</summary>
    public double CrackWidth { get; }

    /// <summary>The equivalent plastic strain.</summary>
    public double PlasticStrain { get; }

    /// <summary>Whether the plastic strain has reached 0.002.</summary>
    public bool IsCrushed => PlasticStrain >= CrushingStrain;

    internal ElementDamage MirroredInX() => new(Centre with { X = -Centre.X }, Size, CrackWidth, PlasticStrain);

    /// <summary>The damage of a solid that was cut from a <see cref="BoxGrid"/>.</summary>
    internal static ElementDamage[] Of(Simulation simulation, Solid solid)
    {
        SolidDamage damage = simulation.Structure.Groups.OfType<HexGroup>().First(group => group.Solid == solid).Damage();
        return [.. Enumerable.Range(0, solid.ElementCount).Select(solid.Shape).Select((shape, i) =>
            new ElementDamage(
                shape.Centre, new(shape.Side(0), shape.Side(1), shape.Side(2)), damage.CrackWidth[i], damage.PlasticStrain[i]))];
    }

    /// <summary>Adds the crack and crushing maps of an elevation, showing the worst element on each line of sight.</summary>
    internal static void AddMaps(Report report, string view, IEnumerable<ElementDamage> elements, int across)
    {
        report.Figure(
            $"Cracks, {view}",
            () => Draw("Crack width", Quantity.Displacement, null, e => e.CrackWidth),
            "The widest on each line of sight.");
        report.Figure(
            $"Crushing, {view}",
            () => Draw("Plastic strain", Quantity.Percent, CrushingStrain, e => e.PlasticStrain),
            "The largest on each line of sight. The darkest concrete is crushed.");

        Map Draw(string label, Quantity quantity, double? max, Func<ElementDamage, double> value)
        {
            var map = new Map(label, quantity) { Across = across == 0 ? "x" : "y", Up = "z", Max = max };
            foreach (var line in elements.GroupBy(e => (Math.Round(e.Centre[across], 6), Math.Round(e.Centre.Z, 6))))
            {
                ((double x, double z), double dx, double dz) = (line.Key, line.First().Size[across] / 2, line.First().Size.Z / 2);
                map.Cell(line.Max(value), (x - dx, z - dz), (x + dx, z - dz), (x + dx, z + dz), (x - dx, z + dz));
            }

            return map;
        }
    }
}
