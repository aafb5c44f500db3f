using System.Numerics;
using System.Runtime.CompilerServices;

namespace DssDr.Optimization.Selection.Simplex;

/// <summary>Reusable arrays, and vector arithmetic on lengths that are padded to whole vectors.</summary>
internal static unsafe class Buffers
{
    public static int Padded(int length) => (length + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;

    /// <summary>The array itself if it is long enough, else a longer copy.</summary>
    public static T[] Grown<T>(T[] array, int length)
    {
        if (array.Length < length)
        {
            Array.Resize(ref array, length + (length / 4));
        }

        return array;
    }

    /// <summary>target += factor × source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(double* target, double* source, double factor, int padded)
    {
        var factors = new Vector<double>(factor);
        for (nint i = 0; i < padded; i += Vector<double>.Count)
        {
            Vector.MultiplyAddEstimate(Vector.Load(source + i), factors, Vector.Load(target + i)).Store(target + i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(double* a, double* b, int padded)
    {
        Vector<double> even = default, odd = default;
        nint i = 0;
        for (; i + Vector<double>.Count < padded; i += 2 * Vector<double>.Count)
        {
            even = Vector.MultiplyAddEstimate(Vector.Load(a + i), Vector.Load(b + i), even);
            odd = Vector.MultiplyAddEstimate(Vector.Load(a + i + Vector<double>.Count), Vector.Load(b + i + Vector<double>.Count), odd);
        }

        return Vector.Sum(even + odd + (i < padded ? Vector.Load(a + i) * Vector.Load(b + i) : default));
    }
}
