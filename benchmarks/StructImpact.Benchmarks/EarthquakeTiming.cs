using System.Diagnostics;
using StructImpact.Validation;
using static StructImpact.Units;

namespace StructImpact.Benchmarks;

/// <summary>
/// Times piers and bridges through 20 s of shaking, or through its strongest part and scaled up, and a step against the model's
/// size.
/// </summary>
internal static class EarthquakeTiming
{
    private const double Shaking = 20;
    private const double Settling = 2;
    private const double StrongFrom = 4;

    private static readonly Column Shaft = KurodaPiers.Of1996.WithBundledBars();

    /// <summary>Returns 0 if the target is met, else 1.</summary>
    /// <param name="what">pier, bridge or scaling.</param>
    /// <param name="threads">The threads to use.</param>
    /// <param name="seconds">How much of the motion to run.</param>
    public static int Run(string what, int threads, double seconds = Shaking) => what switch
    {
        "pier" =>
            Whole(Pier.Carrying(Shaft.WithElementsAcross(18), KurodaPiers.DeckMass).Shake, components: 1, threads, seconds, limit: 60),
        "bridge" => Whole(KurodaPiers.Span(elementsAcross: 9).Shake, components: 2, threads, seconds, limit: 600),
        _ => Scaling(threads),
    };

    private static int Whole(Func<GroundMotion, RunOptions, ShakingResult> shake, int components, int threads, double seconds, double limit)
    {
        GroundMotion motion = GroundMotion.Synthetic(seed: 1, 0.7 * g, Shaking, components: components);
        bool isWhole = seconds >= Shaking;
        motion = isWhole ? motion : motion.Window(StrongFrom, StrongFrom + Shaking);
        using var clock = new StepClock(isWhole ? 2 : seconds / (Shaking + Settling));
        ShakingResult result = shake(motion, clock.Options(threads));
        double factor = isWhole ? 1 : (Shaking + Settling) / result.Frames[^1].Time;
        (double wall, double processor) = (clock.SetUp + factor * clock.Wall, clock.SetUp + factor * clock.Processor);
        using var process = Process.GetCurrentProcess();
        double megabytes = process.PeakWorkingSet64 / 1e6;
        bool met = result.Outcome != RunOutcome.DidNotConverge && wall < limit && megabytes < 2000;
        Console.WriteLine(
            $"{(met ? "met" : "MISSED")}: {result.Frames[0].Elements.Count} elements, {factor * result.Steps:F0} steps, {wall:F0} s "
            + $"(at most {limit}; {processor:F0} s of processor time) and {megabytes:F0} MB{(isWhole ? "" : $", scaled by {factor:F1}")}; "
            + $"peak drift {result.Piers[0].PeakDrift:P1}, with {string.Join(", ", result.Piers[0].Events.Select(seen => seen.Kind))}");
        return met ? 0 : 1;
    }

    private static int Scaling(int threads)
    {
        GroundMotion motion = GroundMotion.Of(TimeSeries.HalfSine(g, 0.02));
        (int, long) Shaken(Column column, RunOptions options)
        {
            ShakingResult result = Pier.Carrying(column, KurodaPiers.DeckMass).Shake(motion, options);
            return (result.Frames[0].Elements.Count, result.Steps);
        }

        (string Name, Func<RunOptions, (int Elements, long Steps)>[] Sizes)[] cases =
        [
            ("planar pier",
                [options => Shaken(Shaft.WithElementsAcross(18), options), options => Shaken(Shaft.WithElementsAcross(57), options)]),
            ("solid pier", [options => Shaken(Shaft.InThreeDimensions().WithElementsAcross(7), options), options =>
                Shaken(Shaft.InThreeDimensions().WithElementsAcross(15), options)]),
            ("loose blocks", [options => Sliding(32, options), options => Sliding(101, options)]),
        ];
        bool met = true;
        foreach ((string name, Func<RunOptions, (int, long)>[] sizes) in cases)
        {
            // The best of three, of which the first also warms the code up.
            (int Elements, double Step)[] found = [.. sizes.Select(run => Enumerable.Range(0, 3).Select(_ =>
            {
                using var clock = new StepClock(run == sizes[0] ? 0.2 : 0.01);
                (int elements, long steps) = run(clock.Options(threads));
                return (Elements: elements, Step: (threads == 1 ? clock.Processor : clock.Wall) / steps);
            }).MinBy(timing => timing.Step))];
            double growth = 10 * found[1].Step / found[1].Elements / (found[0].Step / found[0].Elements);
            Console.WriteLine(
                $"{(growth <= 13 ? "met" : "MISSED")}: {name}, {1e6 * found[0].Step:F0} µs a step for {found[0].Elements} elements and "
                + $"{1e6 * found[1].Step:F0} µs for {found[1].Elements}: {growth:F1} times for ten times as many (at most 13)");
            met &= growth <= 13;
        }

        return met ? 0 : 1;
    }

    // Separate cubes that slide over the ground fast enough to call for a search every few dozen steps.
    private static (int, long) Sliding(int side, RunOptions options)
    {
        const double Cube = 0.1;
        double length = (2 * side - 1) * Cube;
        ElementBlock block = ElementBlock.Solid(new(length, length, Cube), 2 * side - 1, 2 * side - 1, 1)
            .Of(Concrete.Normal(30 * MPa)).WithRules(new() { SpringsPerSide = 1 });
        for (int gap = 1; gap < 2 * side - 1; gap += 2)
        {
            block = block.Without(new(gap * Cube, 0, 0), new((gap + 1) * Cube, length, Cube))
                .Without(new(0, gap * Cube, 0), new(length, (gap + 1) * Cube, Cube));
        }

        var model = new Model();
        IReadOnlyList<Node> cubes = model.AddAppliedElements(block).Nodes;
        model.EnableCollisions(groundLevel: 0);
        return (cubes.Count, Analysis.Of(model).Then(Stage.Dynamic(0.5, Load.Gravity).WithVelocity(cubes, new(20, 0, 0))).Run(options)
            .Stages[0].Steps);
    }

    /// <summary>Times the dynamic stage of a run from its progress, and cancels it at a share of the way.</summary>
    private sealed class StepClock(double share) : IProgress<RunProgress>, IDisposable
    {
        private readonly CancellationTokenSource source = new();
        private readonly Stopwatch watch = Stopwatch.StartNew();
        private TimeSpan? processorAtStart;

        public double SetUp { get; private set; }

        public double Wall { get; private set; }

        public double Processor { get; private set; }

        public RunOptions Options(int threads) => new() { Threads = threads, Progress = this, Cancellation = source.Token };

        public void Report(RunProgress value)
        {
            if (value.Activity is "Gravity" or "Building the model")
            {
                return;
            }

            SetUp = processorAtStart is null ? watch.Elapsed.TotalSeconds : SetUp;
            processorAtStart ??= Environment.CpuUsage.TotalTime;
            (Wall, Processor) =
                (watch.Elapsed.TotalSeconds - SetUp, (Environment.CpuUsage.TotalTime - processorAtStart.Value).TotalSeconds);
            if (value.Fraction >= share)
            {
                source.Cancel();
            }
        }

        public void Dispose() => source.Dispose();
    }
}
