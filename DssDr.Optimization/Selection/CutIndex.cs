using System.Runtime.CompilerServices;

namespace DssDr.Optimization.Selection;

/// <summary>For each order, the cuts that it is in. A tour's coefficients then follow from its few orders alone.</summary>
internal sealed class CutIndex
{
    private readonly int[] _start;
    private readonly Entry[] _entries;

    public CutIndex(int orders, List<(Cut Cut, int Number)> cuts)
    {
        _start = new int[orders + 2];
        foreach (var (cut, number) in cuts)
        {
            Size = Math.Max(Size, number + 1);
            foreach (var order in cut.Orders)
            {
                _start[order + 2]++;
            }
        }

        for (var order = 0; order < orders; order++)
        {
            _start[order + 2] += _start[order + 1];
        }

        _entries = new Entry[_start[^1]];
        foreach (var (cut, number) in cuts)
        {
            for (var i = 0; i < cut.Orders.Length; i++)
            {
                _entries[_start[cut.Orders[i] + 1]++] = new Entry(number, (short)cut.Weights[i], (short)cut.Divisor);
            }
        }
    }

    /// <summary>One more than the highest number of a cut.</summary>
    public int Size { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Entry> Of(int order) => _entries.AsSpan(_start[order], _start[order + 1] - _start[order]);

    internal readonly record struct Entry(int Cut, short Weight, short Divisor);
}
