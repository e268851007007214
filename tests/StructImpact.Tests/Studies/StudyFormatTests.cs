using StructImpact.Tests.Files;

namespace StructImpact.Tests.Studies;

/// <summary>
/// Pins format 1, which users' folders are in. The hash and the samples were computed outside the library, with Python's SHA-256
/// and the published SplitMix64.
/// </summary>
public sealed class StudyFormatTests : IDisposable
{
    private const string Stamp = """
        "format":1,"study":"8d055f9422a5194fbcea62f5439a76d9ed168d8496ca14db9eaf3c7e7f72ba91"
        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void AFolderInFormat1IsRead()
    {
        Directory.CreateDirectory(folder["cases/000"]);
        File.WriteAllText(folder["study.json"], $$"""{{{Stamp}},"library":"0.0.1","name":"Pinned","cases":2}""");
        File.WriteAllText(folder["cases/000/000001.json"], $$"""
            {{{Stamp}},"library":"0.0.2","case":1,"status":"Failed","inputs":[],"message":"",
             "outputs":[{"name":"sway","value":0.012,"shownIn":"mm"},{"name":"reach","value":3,"shownIn":"cubits"}]}
            """);

        StudyResult result = Pinned(peak: 0.1).Collect();

        result.Cases.Select(row => row.Status).Should().Equal(CaseStatus.NotRun, CaseStatus.Failed);
        (result.Cases[1]["sway (mm)"], result.Cases[1]["reach"]).Should().Be((0.012, 3));
        result.Warnings.Should().ContainMatch("*0.0.1*").And.ContainMatch("*0.0.2*");
    }

    [Fact]
    public void ACaseIsWrittenInFormat1WithItsValuesInSI()
    {
        string library = typeof(Study).Assembly.GetName().Version!.ToString(3);

        Pinned(peak: 0.1).Run();

        File.ReadAllText(folder["cases/000/000000.json"]).Should().Be($$"""
            {{{Stamp}},"library":"{{library}}","case":0,"status":"Survived",
            "inputs":[{"name":"record","value":0,"shownIn":""},{"name":"intensity","value":3,"shownIn":"g"},
            {"name":"cover","value":0.5083941470365971,"shownIn":"mm"}],
            "outputs":[{"name":"sway","value":0.012,"shownIn":"mm"}],"message":""}
            """.ReplaceLineEndings("") + "\n");
    }

    [Fact]
    public void ARecordThatDiffersInItsLastBitIsTheSameStudy()
    {
        Pinned(peak: 0.1).Run();

        Pinned(Math.BitIncrement(0.1)).Collect().Outcome.Should().Be(RunOutcome.Completed);
        Pinned(0.1001).Invoking(study => study.Collect()).Should().Throw<InvalidInputException>().WithMessage("*different study*");
    }

    [Fact]
    public void ASeedGivesTheSameHypercubeInEveryVersion() =>
        Study.Of("Sample", _ => CaseResult.NotRun).Vary("u", Uncertain.Uniform(0, 1)).LatinHypercube(4, seed: 1).Run()
            .Cases.Select(row => row["u"]).Should().Equal(0.1110898043261841, 0.36106617527548224, 0.9407235978869721, 0.7193371717585251);

    private Study Pinned(double peak) => Study.Of("Pinned", _ => CaseResult.Of(RunOutcome.Completed, false).With("sway(mm)", 0.012))
        .Incremental([GroundMotion.Of(TimeSeries.Uniform(0.5, [0, peak, 0]))], [3])
        .Vary("cover (mm)", Uncertain.Uniform(0, 1)).LatinHypercube(2, seed: 7).StoredIn(folder.Root);
}
