using StructImpact.Core;

namespace StructImpact.Benchmarks;

/// <summary>Runs the kernels on the usual vectors and counts their arithmetic. For one thread only.</summary>
internal sealed class CountingLanes : LaneDispatch
{
    /// <summary>Additions, multiplications, divisions and roots, in every lane. Comparisons and scalar code are left out.</summary>
    public static long Operations { get; set; }

    public override TResult Create<TResult>(ILaneFactory<TResult> factory) => base.Create(new Wrapper<TResult>(factory));

    private sealed class Wrapper<TResult>(ILaneFactory<TResult> factory) : ILaneFactory<TResult>
    {
        public TResult Create<TLane>()
            where TLane : unmanaged, ILane<TLane> => factory.Create<CountingLane<TLane>>();
    }
}

internal readonly struct CountingLane<TLane>(TLane inner) : ILane<CountingLane<TLane>>
    where TLane : unmanaged, ILane<TLane>
{
    private readonly TLane inner = inner;

    public static int Count => TLane.Count;

    public static implicit operator CountingLane<TLane>(double value) => new(value);

    public static CountingLane<TLane> operator +(CountingLane<TLane> a, CountingLane<TLane> b) => Counted(a.inner + b.inner, 1);

    public static CountingLane<TLane> operator -(CountingLane<TLane> a, CountingLane<TLane> b) => Counted(a.inner - b.inner, 1);

    public static CountingLane<TLane> operator *(CountingLane<TLane> a, CountingLane<TLane> b) => Counted(a.inner * b.inner, 1);

    public static CountingLane<TLane> operator /(CountingLane<TLane> a, CountingLane<TLane> b) => Counted(a.inner / b.inner, 1);

    public static CountingLane<TLane> operator -(CountingLane<TLane> a) => new(-a.inner);

    public static CountingLane<TLane> operator &(CountingLane<TLane> a, CountingLane<TLane> b) => new(a.inner & b.inner);

    public static CountingLane<TLane> operator |(CountingLane<TLane> a, CountingLane<TLane> b) => new(a.inner | b.inner);

    public static CountingLane<TLane> operator <(CountingLane<TLane> a, CountingLane<TLane> b) => new(a.inner < b.inner);

    public static CountingLane<TLane> operator >(CountingLane<TLane> a, CountingLane<TLane> b) => new(a.inner > b.inner);

    public static CountingLane<TLane> Load(ref readonly double source) => new(TLane.Load(in source));

    public static CountingLane<TLane> Widen(ref readonly float source) => new(TLane.Widen(in source));

    public static void Store(CountingLane<TLane> value, ref double destination) => TLane.Store(value.inner, ref destination);

    public static CountingLane<TLane> Gather(ref double source, ref int indices) => new(TLane.Gather(ref source, ref indices));

    public static CountingLane<TLane> MultiplyAdd(CountingLane<TLane> a, CountingLane<TLane> b, CountingLane<TLane> c) =>
        Counted(TLane.MultiplyAdd(a.inner, b.inner, c.inner), 2);

    public static CountingLane<TLane> Sqrt(CountingLane<TLane> a) => Counted(TLane.Sqrt(a.inner), 1);

    public static CountingLane<TLane> Abs(CountingLane<TLane> a) => new(TLane.Abs(a.inner));

    public static CountingLane<TLane> Min(CountingLane<TLane> a, CountingLane<TLane> b) => new(TLane.Min(a.inner, b.inner));

    public static CountingLane<TLane> Max(CountingLane<TLane> a, CountingLane<TLane> b) => new(TLane.Max(a.inner, b.inner));

    public static CountingLane<TLane> Select(CountingLane<TLane> mask, CountingLane<TLane> whereTrue, CountingLane<TLane> whereFalse) =>
        new(TLane.Select(mask.inner, whereTrue.inner, whereFalse.inner));

    public static bool Any(CountingLane<TLane> mask) => TLane.Any(mask.inner);

    public static double Sum(CountingLane<TLane> a) => TLane.Sum(a.inner);

    public static CountingLane<TLane> MantissaToExponent(CountingLane<TLane> a) => new(TLane.MantissaToExponent(a.inner));

    public static CountingLane<TLane> ExponentToMantissa(CountingLane<TLane> a) => new(TLane.ExponentToMantissa(a.inner));

    private static CountingLane<TLane> Counted(TLane result, int operations)
    {
        CountingLanes.Operations += operations * TLane.Count;
        return new(result);
    }
}
