namespace StructImpact.Studies;

/// <summary>Our own generator, because stored studies need a sequence that no runtime version can change.</summary>
internal sealed class SplitMix(int seed)
{
    private ulong state = (ulong)seed;

    /// <summary>A number strictly between 0 and 1.</summary>
    public double Next()
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return (((bits ^ (bits >> 31)) >> 34) + 0.5) / (1 << 30);
    }

    public int[] Permutation(int count)
    {
        int[] order = [.. Enumerable.Range(0, count)];
        for (int i = count - 1; i > 0; i--)
        {
            int other = (int)(Next() * (i + 1));
            (order[i], order[other]) = (order[other], order[i]);
        }

        return order;
    }
}
