namespace StructImpact.Validation;

/// <summary>Records from the data folder or the records beside it. Each is null, and listed as skipped, if it is absent.</summary>
internal static class RealMotions
{
    /// <summary>JR Takatori in the Kobe earthquake of 1995, component 000.</summary>
    public static GroundMotion? Takatori(SuiteRun run) => Read(run, "Kobe1995_TAK-000.txt", step: 0.01);

    /// <summary>El Centro in the Imperial Valley earthquake of 1940, north to south.</summary>
    public static GroundMotion? ElCentro(SuiteRun run) => Read(run, "ElCentro.txt", step: 0.02);

    private static GroundMotion? Read(SuiteRun run, string fileName, double step)
    {
        string[] folders = ["plain", "", "records/plain", "../records/plain"];
        return run.Find(folders.SelectMany(folder => run.List(folder, fileName)).FirstOrDefault(fileName)) is { } path
            ? GroundRecord.Read(path, Units.g, step).ToMotion()
            : null;
    }
}
