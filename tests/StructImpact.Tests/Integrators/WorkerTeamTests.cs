namespace StructImpact.Tests.Integrators;

public class WorkerTeamTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(9)]
    public void EveryItemIsDoneOnceWhateverTheShares(int size)
    {
        using var team = new WorkerTeam(size);
        var random = new Random(size);
        for (int job = 0; job < 2000; job++)
        {
            var tally = new Tally(new int[random.Next(40)], random.Next(40));
            team.Run(tally, tally.Visits.Length);
            tally.Visits.Count(visits => visits != 1).Should().Be(0);
        }
    }

    [Fact]
    public void AnItemsErrorReachesTheCallerAndTheTeamWorksOn()
    {
        using var team = new WorkerTeam(3);
        var tally = new Tally(new int[20], 0);

        FluentActions.Invoking(() => team.Run(new Tally(new int[19], 0), 20)).Should().Throw<IndexOutOfRangeException>();
        team.Run(tally, 20);

        tally.Visits.Should().OnlyContain(visits => visits == 1);
    }

    // One slow item leaves the rest of its share for others to take.
    private sealed record Tally(int[] Visits, int SlowItem) : IParallelWork
    {
        public void Execute(int item, int worker)
        {
            Thread.SpinWait(item == SlowItem ? 300 : 1);
            Interlocked.Increment(ref Visits[item]);
        }
    }
}
