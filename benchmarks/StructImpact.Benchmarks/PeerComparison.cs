using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace StructImpact.Benchmarks;

/// <summary>
/// Runs the cantilever at 8,281 nodes in CalculiX and here, one thread each, and compares processor time and peak displacement.
/// </summary>
internal static class PeerComparison
{
    /// <summary>Returns 0 when every target is met, 1 on a miss, and 2 when CalculiX could not be run.</summary>
    public static int Run(string deckFolder)
    {
        if (!File.Exists(Path.Combine(deckFolder, "ccx_block.py")) || !File.Exists(Path.Combine(deckFolder, "ccx_read.py")))
        {
            Console.Error.WriteLine($"'{deckFolder}' does not hold ccx_block.py and ccx_read.py. Give the folder of the deck generators.");
            return 2;
        }

        DirectoryInfo scratch = Directory.CreateTempSubdirectory("structimpact-peers-");
        try
        {
            string decks = Path.GetFullPath(deckFolder);
            bool isExplicitMet =
                Compare("explicit", TimeIntegration.CentralDifference, ["--explicit", "--every", "10"], 15, 0.01, decks, scratch.FullName);
            bool isImplicitMet = Compare("implicit", TimeIntegration.Newmark.WithStep(1e-4), [], 60, 0.001, decks, scratch.FullName);
            return isExplicitMet && isImplicitMet ? 0 : 1;
        }
        catch (Exception error) when (error is Win32Exception or InvalidOperationException or FormatException)
        {
            Console.Error.WriteLine($"{error.Message} The comparison needs python3 and ccx (Debian's calculix-ccx) on the path.");
            return 2;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static bool Compare(
        string name, TimeIntegration method, string[] flags, double leastRatio, double tolerance, string decks, string scratch)
    {
        Console.WriteLine($"Running the {name} cantilever in CalculiX, which takes minutes...");
        string deck = Execute(scratch, "python3", [Path.Combine(decks, "ccx_block.py"), "48", "12", "12", .. flags]).Output;
        File.WriteAllText(Path.Combine(scratch, name + ".inp"), deck);
        double peerSeconds = Execute(scratch, "ccx", name).Seconds;
        double peerPeak = Execute(scratch, "python3", Path.Combine(decks, "ccx_read.py"), name + ".dat").Output
            .Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1)
            .Max(line => double.Parse(line.Split(',')[1], CultureInfo.InvariantCulture));

        TimeSpan before = Environment.CpuUsage.TotalTime;
        double peak = CantileverProblem.Run(12, method).Peak;
        double seconds = (Environment.CpuUsage.TotalTime - before).TotalSeconds;
        bool met = peerSeconds / seconds >= leastRatio && Math.Abs(peak / peerPeak - 1) <= tolerance;
        Console.WriteLine(
            $"{(met ? "met   " : "MISSED")} {name}: CalculiX {peerSeconds:F1} s, StructImpact {seconds:F2} s, "
            + $"ratio {peerSeconds / seconds:F1} (at least {leastRatio}); "
            + $"peak {peak * 1e3:F4} mm against {peerPeak * 1e3:F4} mm (within {100 * tolerance}%)");
        return met;
    }

    private static (string Output, double Seconds) Execute(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true };
        start.Environment["OMP_NUM_THREADS"] = start.Environment["OPENBLAS_NUM_THREADS"] = "1";
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        double seconds = 0;

        // A process's time cannot be read once it has ended, so the last reading stands.
        while (!process.WaitForExit(50))
        {
            try
            {
                seconds = process.TotalProcessorTime.TotalSeconds;
            }
            catch (Exception error) when (error is Win32Exception or InvalidOperationException)
            {
                process.WaitForExit();
            }
        }

        return process.ExitCode == 0
            ? (output.Result, seconds)
            : throw new InvalidOperationException($"{program} ended with code {process.ExitCode}.");
    }
}
