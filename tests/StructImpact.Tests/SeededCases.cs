using CsCheck;

namespace StructImpact.Tests;

internal static class SeededCases
{
    /// <summary>The same cases on every run. CsCheck's Sample seeds only its first case, and draws the rest at random.</summary>
    public static T[] Draw<T>(this Gen<T> cases, int count, ulong seed)
    {
        var random = new PCG(1, seed);
        return [.. Enumerable.Range(0, count).Select(sample => cases.Generate(random, null, out _))];
    }
}
