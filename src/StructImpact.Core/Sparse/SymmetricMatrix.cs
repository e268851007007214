using System.Buffers;
using System.Runtime.CompilerServices;

namespace StructImpact.Core;

/// <summary>The lower triangle of a sparse symmetric matrix by columns. Rows ascend, so each column starts with its diagonal.</summary>
internal sealed class SymmetricMatrix(int[] columnStarts, int[] rows)
{
    public int Size => ColumnStarts.Length - 1;

    public int[] ColumnStarts { get; } = columnStarts;

    public int[] Rows { get; } = rows;

    public double[] Values { get; } = new double[rows.Length];

    /// <summary>
    /// A zero matrix in which all equations of each clique are coupled. Indices of <paramref name="size"/> or more are left out.
    /// </summary>
    public static SymmetricMatrix FromCliques(int size, IReadOnlyList<int[]> cliques)
    {
        var touching = new List<int[]>?[size];
        foreach (int[] clique in cliques)
        {
            foreach (int equation in clique)
            {
                if (equation < size)
                {
                    (touching[equation] ??= []).Add(clique);
                }
            }
        }

        int[] starts = new int[size + 1];
        int[] lastColumn = new int[size];
        var rows = new List<int>();
        for (int column = 0; column < size; column++)
        {
            rows.Add(column);
            foreach (int[] clique in touching[column] ?? [])
            {
                foreach (int row in clique)
                {
                    if (row > column && row < size && lastColumn[row] != column + 1)
                    {
                        lastColumn[row] = column + 1;
                        rows.Add(row);
                    }
                }
            }

            starts[column + 1] = rows.Count;
            System.Runtime.InteropServices.CollectionsMarshal.AsSpan(rows)[starts[column]..].Sort();
        }

        return new(starts, [.. rows]);
    }

    /// <summary>A zero matrix with the same pattern.</summary>
    public SymmetricMatrix Blank() => new(ColumnStarts, Rows);

    /// <summary>The same matrix without the zeros off its diagonal.</summary>
    public SymmetricMatrix WithoutZeros()
    {
        (int[] starts, List<int> kept) = (new int[Size + 1], []);
        for (int column = 0; column < Size; column++)
        {
            for (int slot = ColumnStarts[column]; slot < ColumnStarts[column + 1]; slot++)
            {
                if (Values[slot] != 0 || Rows[slot] == column)
                {
                    kept.Add(slot);
                }
            }

            starts[column + 1] = kept.Count;
        }

        var lean = new SymmetricMatrix(starts, [.. kept.ConvertAll(slot => Rows[slot])]);
        kept.ConvertAll(slot => Values[slot]).CopyTo(lean.Values);
        return lean;
    }

    /// <summary>Adds a multiple of a matrix whose pattern lies within this one's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddScaled(double factor, SymmetricMatrix other)
    {
        for (int column = 0; column < Size; column++)
        {
            for (int from = other.ColumnStarts[column], to = ColumnStarts[column]; from < other.ColumnStarts[column + 1]; to++)
            {
                if (Rows[to] == other.Rows[from])
                {
                    Values[to] += factor * other.Values[from++];
                }
            }
        }
    }

    public ref double Diagonal(int equation) => ref Values[ColumnStarts[equation]];

    /// <summary>
    /// Adds a full, symmetric, row-major block. Indices of <see cref="Size"/> or more (supports) are left out,
    /// and so are couplings outside the pattern, which leaves contact that was not foreseen with its diagonal terms.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<int> equations, ReadOnlySpan<double> block)
    {
        int size = Size;
        int[] rows = Rows;
        for (int j = 0; j < equations.Length; j++)
        {
            int column = equations[j];
            if (column >= size)
            {
                continue;
            }

            int first = ColumnStarts[column];
            int end = ColumnStarts[column + 1];
            int slot = first;
            for (int i = 0; i < equations.Length; i++)
            {
                int row = equations[i];
                if (row < column || row >= size)
                {
                    continue;
                }

                // A node's equations are consecutive, so the next slot is usually the one wanted.
                if (slot >= end || rows[slot] != row)
                {
                    int found = rows.AsSpan(first, end - first).IndexOf(row);
                    if (found < 0)
                    {
                        continue;
                    }

                    slot = first + found;
                }

                Values[slot++] += block[j * equations.Length + i];
            }
        }
    }

    /// <summary>Adds factor · w · wᵀ, leaving out what <see cref="Add"/> does.</summary>
    public void AddOuterProduct(ReadOnlySpan<int> equations, ReadOnlySpan<double> weights, double factor)
    {
        int count = equations.Length;
        double[] block = ArrayPool<double>.Shared.Rent(count * count);
        for (int j = 0; j < count; j++)
        {
            for (int i = 0; i < count; i++)
            {
                block[j * count + i] = factor * weights[i] * weights[j];
            }
        }

        Add(equations, block);
        ArrayPool<double>.Shared.Return(block);
    }

    /// <summary>Adds factor · A · x to y.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public void MultiplyAdd(double factor, ReadOnlySpan<double> x, Span<double> y)
    {
        int[] rows = Rows;
        double[] values = Values;
        for (int column = 0; column < Size; column++)
        {
            double scaled = factor * x[column];
            double sum = values[ColumnStarts[column]] * x[column];
            for (int slot = ColumnStarts[column] + 1, end = ColumnStarts[column + 1]; slot < end; slot++)
            {
                y[rows[slot]] += values[slot] * scaled;
                sum += values[slot] * x[rows[slot]];
            }

            y[column] += factor * sum;
        }
    }
}
