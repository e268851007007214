namespace StructImpact.Tests.Integrators;

internal static class StepAssertions
{
    /// <summary>Checks that each step between a history's samples is the first step, or the one that the latest change lists.</summary>
    public static void ShouldListEveryChange(this StageResult stage, TimeSeries history, double firstStep)
    {
        foreach ((double from, double to) in history.Times.Zip(history.Times.Skip(1)))
        {
            double listed = stage.StepChanges.Where(change => change.Time <= from).Select(change => change.Step).LastOrDefault(firstStep);
            (to - from).Should().BeApproximately(listed, 1e-9 * listed);
        }
    }
}
