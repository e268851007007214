using static StructImpact.Units;

namespace StructImpact.Validation;

/// <summary>
/// The bridge end of Tamai et al. (2007). Their text gives the girder's width and depth, the parapet's height, the three bar sizes and the
/// backfill. Every other dimension, the spacings and the strengths are assumed.
/// </summary>
internal static class TamaiBridge
{
    /// <summary>The element size that gives about the paper's 24,762 nodes.</summary>
    public const double PaperSize = 0.31;

    public static Pounding Collision()
    {
        BoxGirder girder = BoxGirder.SingleCell(width: 12, depth: 2.2, length: 19.5)
            .WithSection(boxWidth: 7, deck: 0.3, soffit: 0.25, web: 0.5).WithDiaphragm(1);
        Abutment abutment = Abutment.Wall(width: 12, height: 5, thickness: 2)
            .WithParapet(height: 3, thickness: 0.8)
            .WithFooting(toe: 1.5, heel: 2.5, thickness: 1.5)
            .WithWings(length: 2.5, thickness: 0.6)
            .WithBackfill(SolidMaterial.Backfill(nValue: 5), depth: 1.6)
            .Of(Concrete.Normal(24 * MPa))
            .Reinforce(Bars.D29.Every(250 * mm), Bars.D19.Every(250 * mm), cover: 100 * mm)
            .WithTies(Bars.D13, spacing: 500 * mm)
            .SlidingOnBase();
        return Pounding.Of(girder, abutment).WithElementSize(PaperSize);
    }
}
