namespace StructImpact.Validation;

/// <summary>The record of JR Takatori in the Kobe earthquake of 1995, component 000.</summary>
internal static class Takatori
{
    private const string FileName = "Kobe1995_TAK-000.txt";

    /// <summary>Looks in the data folder and in the records beside it; null, and listed as skipped, if it is absent.</summary>
    public static GroundMotion? Read(SuiteRun run)
    {
        string[] folders = ["plain", "", "records/plain", "../records/plain"];
        return run.Find(folders.SelectMany(folder => run.List(folder, FileName)).FirstOrDefault(FileName)) is { } path
            ? GroundRecord.Read(path, unit: Units.g, step: 0.01).ToMotion()
            : null;
    }
}
