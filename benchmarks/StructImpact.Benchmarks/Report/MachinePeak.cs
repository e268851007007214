using System.Diagnostics;
using System.Runtime.CompilerServices;
using StructImpact.Core;

namespace StructImpact.Benchmarks;

/// <summary>What one core can do at best: multiply-adds held in registers, and one stream read from memory.</summary>
internal sealed record MachinePeak(double OperationsPerSecond, double BytesPerSecond)
{
    public static MachinePeak Measure() => new LaneDispatch().Create(new Probe());

    private sealed class Probe : ILaneFactory<MachinePeak>
    {
        private const int Rounds = 50_000_000;
        private const int Bytes = 1 << 30;

        public MachinePeak Create<TLane>()
            where TLane : unmanaged, ILane<TLane>
        {
            var values = new LaneArray<TLane>(Bytes / Unsafe.SizeOf<TLane>());
            values.Span.Fill(1);
            return new(2.0 * 12 * TLane.Count * Rounds / Best(() => MultiplyAdd<TLane>(0.5)), Bytes / Best(() => Read(values)));
        }

        private static double Best(Func<double> work) => Enumerable.Range(0, 5).Min(_ =>
        {
            var clock = Stopwatch.StartNew();
            work();
            return clock.Elapsed.TotalSeconds;
        });

        // Twelve independent chains hide the latency of each.
        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        private static double MultiplyAdd<TLane>(TLane x)
            where TLane : unmanaged, ILane<TLane>
        {
            TLane a = 1, b = 2, c = 3, d = 4, e = 5, f = 6, g = 7, h = 8, i = 9, j = 10, k = 11, l = 12;
            for (int round = 0; round < Rounds; round++)
            {
                (a, b, c) = (TLane.MultiplyAdd(a, x, x), TLane.MultiplyAdd(b, x, x), TLane.MultiplyAdd(c, x, x));
                (d, e, f) = (TLane.MultiplyAdd(d, x, x), TLane.MultiplyAdd(e, x, x), TLane.MultiplyAdd(f, x, x));
                (g, h, i) = (TLane.MultiplyAdd(g, x, x), TLane.MultiplyAdd(h, x, x), TLane.MultiplyAdd(i, x, x));
                (j, k, l) = (TLane.MultiplyAdd(j, x, x), TLane.MultiplyAdd(k, x, x), TLane.MultiplyAdd(l, x, x));
            }

            return TLane.Sum(a + b + c + d + e + f + g + h + i + j + k + l);
        }

        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        private static double Read<TLane>(LaneArray<TLane> values)
            where TLane : unmanaged, ILane<TLane>
        {
            TLane even = 0, odd = 0;
            for (int i = 0; i < values.Length; i += 2)
            {
                (even, odd) = (even + values[i], odd + values[i + 1]);
            }

            return TLane.Sum(even + odd);
        }
    }
}
