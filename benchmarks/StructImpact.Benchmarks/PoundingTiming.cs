using System.Diagnostics;
using StructImpact.Validation;

namespace StructImpact.Benchmarks;

/// <summary>Times the 25,000-node pounding model over 0.5 s at 3 m/s, on two threads and from a cold start.</summary>
internal static class PoundingTiming
{
    /// <summary>Returns 0 if it completes within 2 minutes and 2 GB, else 1.</summary>
    public static int Run()
    {
        var clock = Stopwatch.StartNew();
        PoundingResult result = TamaiBridge.Collision().At(3).For(0.5).Run(new() { Threads = 2 });
        using var process = Process.GetCurrentProcess();
        (double seconds, double megabytes) = (clock.Elapsed.TotalSeconds, process.PeakWorkingSet64 / 1e6);
        bool met = result.Outcome == RunOutcome.Completed && seconds < 120 && megabytes < 2000;
        Console.WriteLine(result);
        Console.WriteLine($"{(met ? "met" : "MISSED")}: {result.NodeCount} nodes in {seconds:F0} s (at most 120; " +
            $"{process.TotalProcessorTime.TotalSeconds:F0} s of processor time) and {megabytes:F0} MB (at most 2000)");
        return met ? 0 : 1;
    }
}
