using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DssDr.Optimization.Selection.Simplex;

/// <summary>The rows or the columns of a sparse matrix, one after another, in buffers that are reused.</summary>
internal sealed class SparseLines
{
    public int[] Start { get; private set; } = new int[64];

    public int[] Index { get; private set; } = new int[256];

    public double[] Value { get; private set; } = new double[256];

    public int Lines { get; private set; }

    public int Entries { get; private set; }

    public void Clear() => (Lines, Entries) = (0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, double value)
    {
        if (Entries == Index.Length)
        {
            Reserve(0, 2 * Entries);
        }

        Index[Entries] = index;
        Value[Entries++] = value;
    }

    public void EndLine()
    {
        if (Lines + 2 > Start.Length)
        {
            Reserve(2 * Start.Length, 0);
        }

        Start[++Lines] = Entries;
    }

    /// <summary>Becomes the transpose of <paramref name="other"/>, whose indices are below <paramref name="lines"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Transpose(SparseLines other, int lines)
    {
        Reserve(lines + 2, other.Entries);
        (Lines, Entries) = (lines, other.Entries);
        var (start, index, value) = (Start, Index, Value);
        Array.Clear(start, 0, lines + 2);
        foreach (var line in other.Index.AsSpan(0, Entries))
        {
            start[line + 2]++;
        }

        for (var line = 0; line < lines; line++)
        {
            start[line + 2] += start[line + 1];
        }

        for (int line = 0, entry = 0; line < other.Lines; line++)
        {
            for (var end = other.Start[line + 1]; entry < end; entry++)
            {
                var at = start[other.Index[entry] + 1]++;
                index[at] = line;
                value[at] = other.Value[entry];
            }
        }
    }

    /// <summary>target += factor × line. The caller vouches that <paramref name="target"/> is long enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void AddTo(double* target, int line, double factor)
    {
        fixed (int* index = Index)
        fixed (double* value = Value)
        {
            for (nint entry = Start[line], end = Start[line + 1]; entry < end; entry++)
            {
                target[index[entry]] += factor * value[entry];
            }
        }
    }

    /// <summary>The same for several vectors that lie side by side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void AddTo(Vector256<double>* target, int line, Vector256<double> factors)
    {
        fixed (int* index = Index)
        fixed (double* value = Value)
        {
            for (nint entry = Start[line], end = Start[line + 1]; entry < end; entry++)
            {
                var at = target + index[entry];
                *at = Vector256.MultiplyAddEstimate(factors, Vector256.Create(value[entry]), *at);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe double Dot(double* other, int line)
    {
        double sum = 0;
        fixed (int* index = Index)
        fixed (double* value = Value)
        {
            for (nint entry = Start[line], end = Start[line + 1]; entry < end; entry++)
            {
                sum += other[index[entry]] * value[entry];
            }
        }

        return sum;
    }

    private void Reserve(int lines, int entries)
    {
        Start = Buffers.Grown(Start, lines);
        Index = Buffers.Grown(Index, entries);
        Value = Buffers.Grown(Value, entries);
    }
}
