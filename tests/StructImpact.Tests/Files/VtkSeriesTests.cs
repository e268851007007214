using StructImpact.IO;

namespace StructImpact.Tests.Files;

public class VtkSeriesTests
{
    [Fact]
    public void SavingOverASeriesNeverMixesTwoRuns()
    {
        using var folder = new ScratchFolder();
        VtkSeries.Save(folder["run.pvd"], Enumerable.Range(0, 4).Select(Frame));

        Action interrupted = () =>
            VtkSeries.Save(folder["run.pvd"], Enumerable.Range(0, 2).Select(i => i == 0 ? Frame(i) : throw new TimeoutException()));

        interrupted.Should().Throw<TimeoutException>();
        File.Exists(folder["run.pvd"]).Should().BeFalse();
        VtkSeries.Save(folder["run.pvd"], Enumerable.Range(0, 2).Select(Frame));
        Directory.GetFiles(folder["run-frames"]).Select(Path.GetFileName).Should().BeEquivalentTo("00000.vtu", "00001.vtu");
    }

    private static VtkFrame Frame(int time) => new(time, [default], [(VtkCellType.Vertex, [0])], [], []);
}
