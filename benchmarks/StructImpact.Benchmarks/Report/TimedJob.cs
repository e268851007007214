using StructImpact.Tests.Shells;
using StructImpact.Validation;
using static StructImpact.Units;

namespace StructImpact.Benchmarks;

/// <summary>One of the library's main jobs, from building its model to its result.</summary>
/// <param name="Name">Its name on the command line.</param>
/// <param name="Run">Runs it at its usual size, or with about ten times the elements, and describes the model.</param>
internal sealed record TimedJob(string Name, Func<bool, RunOptions, string> Run)
{
    public static IReadOnlyList<TimedJob> All { get; } =
    [
        new("slab", (isLarge, options) => Slab(isLarge ? 72 : 24, options)),
        new("implicit", (isLarge, options) => Cantilever(isLarge, TimeIntegration.Newmark.WithStep(1e-4), options)),
        new("explicit", (isLarge, options) => Cantilever(isLarge, TimeIntegration.CentralDifference, options)),
        new("locking-free", (isLarge, options) =>
            Cantilever(isLarge, TimeIntegration.CentralDifference, options, HexahedronForm.LockingFree)),
        new("pounding", Pounding),
        new("column", Column),
    ];

    private static string Slab(int side, RunOptions options) => Describe(
        side * side, SlabPulseProblem.Build(side, TimeIntegration.Newmark.WithStep(0.05 * ms)).Analysis.Run(options).Stages[0].Steps);

    private static string Cantilever(bool isLarge, TimeIntegration method, RunOptions options, HexahedronForm form = HexahedronForm.Plain)
    {
        int side = isLarge ? 26 : 12;
        return Describe(4 * side * side * side, CantileverProblem.Run(side, method, options, form).Count - 1);
    }

    // Its first 20 ms. At ten times the nodes the factor of its gravity stage would pass the limit, so the large model has about four.
    private static string Pounding(bool isLarge, RunOptions options)
    {
        PoundingResult result =
            TamaiBridge.Collision().WithElementSize(TamaiBridge.PaperSize / (isLarge ? 1.7 : 1)).At(3).For(20 * ms).Run(options);
        return $"{result.NodeCount} nodes, {result.Steps} steps";
    }

    // The validation's planar pier, pushed to a drift of 2%.
    private static string Column(bool isLarge, RunOptions options)
    {
        int across = isLarge ? 38 : 12;
        Column column = KurodaPiers.Of1996.WithBundledBars().WithElementsAcross(across);
        long steps = Pier.Carrying(column, KurodaPiers.DeckMass).Pushover(0.02 * column.Height, options).Steps;
        return Describe(across * (int)Math.Round(across * column.Height / KurodaPiers.Side), steps);
    }

    private static string Describe(int elements, long steps) => $"{elements} elements, {steps} steps";
}
