using System.Numerics;
using System.Runtime.CompilerServices;

namespace DssDr.Optimization.Bounding;

/// <summary>
/// A line of a knapsack: a stop with what it costs, or one of the stop's orders with its cells and its cost less its share.
/// </summary>
/// <param name="Order">-1 for a stop.</param>
/// <param name="End">The line after the stop's last order. A sum reads it only of a stop.</param>
internal readonly record struct Line(int Store, int Order, int Cells, float Cost, int End);

/// <summary>
/// A knapsack over stops and their orders, by load and by the stops that are left. It knows nothing of roads, depots or weights, so no
/// real way to complete a tour has a lower freight and costs, less shares, than it gives.
/// </summary>
internal sealed class Completions
{
    /// <summary>With more stops than this, they are not counted.</summary>
    public const int MostCounted = 7;

    private float[] _table = [], _scratch = [];
    private int _width, _stride, _layers, _step;

    /// <summary>The layer for so many more stops.</summary>
    public int Layer(int stops) => Math.Min(stops, _layers - 1);

    public void Begin(int cells, int stops)
    {
        (_layers, _step) = stops > MostCounted ? (1, 0) : (stops + 1, 1);
        _width = (cells + Vector<float>.Count - 1) / Vector<float>.Count * Vector<float>.Count;
        _stride = 2 * _width;
        Ensure(ref _scratch, 2 * _layers * _stride);
    }

    /// <summary>From a line on, with the cells that are taken. An order's line takes its stop as paid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float At(int line, int stops, int cell) => _table[(((line * _layers) + Layer(stops)) * _width) + cell];

    /// <summary>Works out only the best completion over all the lines, for <see cref="With"/>. That is quicker than a table.</summary>
    /// <param name="first">The farthest store's orders, of which a tour has at least one.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe float Sum(float[] freights, ReadOnlySpan<Line> first, ReadOnlySpan<Line> lines)
    {
        var (width, stride) = (_width, _stride);
        _scratch.AsSpan(0, 2 * _layers * stride).Fill(float.PositiveInfinity);
        fixed (float* rows = _scratch)
        {
            var work = rows + (_layers * stride);
            Take(first, freights, rows, work);
            for (var layer = 1; layer < _layers; layer++)
            {
                new Span<float>(rows, width).CopyTo(new(rows + (layer * stride), width));
            }

            // All layers take an order before any takes the next, so that no row is read just after it was written.
            var (size, up) = ((_layers - _step) * stride, _step * stride);
            for (var stop = 0; stop < lines.Length; stop = lines[stop].End)
            {
                var last = lines[stop].End - 1;
                var source = rows;
                for (var line = stop + 1; line < last; line++, source = work)
                {
                    for (var at = size - stride; at >= 0; at -= stride)
                    {
                        Shift(source + at, work + at, lines[line], width);
                    }
                }

                Vector<float> fee = new(lines[stop].Cost), cost = new(lines[last].Cost);
                for (var at = size - stride; at >= 0; at -= stride)
                {
                    float* without = source + at, with = without + lines[last].Cells, row = rows + at + up;
                    for (nint cell = 0; cell < width; cell += Vector<float>.Count)
                    {
                        var called = Vector.MinNative(Vector.Load(without + cell), Vector.Load(with + cell) + cost) + fee;
                        Vector.MinNative(Vector.Load(row + cell), called).Store(row + cell);
                    }
                }
            }

            return rows[(_layers - 1) * stride];
        }
    }

    /// <summary>After <see cref="Sum"/>: no tour that has the stop at this line comes to less.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe float With(ReadOnlySpan<Line> lines, int stop)
    {
        fixed (float* rows = _scratch)
        {
            float* source = rows + ((_layers - 1 - _step) * _stride), work = rows + (_layers * _stride);
            var least = float.PositiveInfinity;
            for (var line = stop + 1; line < lines[stop].End; line++, source = work)
            {
                least = float.MinNative(least, source[lines[line].Cells] + lines[line].Cost);
                Shift(source, work, lines[line], _width);
            }

            return least + lines[stop].Cost;
        }
    }

    /// <summary>Fills the table for <see cref="At"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe void Fill(float[] freights, ReadOnlySpan<Line> lines)
    {
        var (width, size) = (_width, _layers * _width);
        Ensure(ref _table, (lines.Length + 1) * size);
        fixed (float* table = _table)
        {
            for (var layer = 0; layer < _layers; layer++)
            {
                var last = new Span<float>(table + (lines.Length * size) + (layer * width), width);
                last.Fill(float.PositiveInfinity);
                freights.CopyTo(last);
            }

            for (var line = lines.Length - 1; line >= 0; line--)
            {
                var (cost, cells) = (new Vector<float>(lines[line].Cost), lines[line].Cells);
                float* row = table + (line * size), next = row + size, without = table + (lines[line].End * size);
                for (var at = 0; at < size && lines[line].Order >= 0; at += width)
                {
                    // Past the layer's end lies the next layer, which a truck that is too full must not reach.
                    for (var cell = 0; cell < width; cell += Vector<float>.Count)
                    {
                        var taken = cell + cells + Vector<float>.Count <= width ? Vector.Load(next + at + cell + cells)
                            : Vector.ConditionalSelect(Vector.LessThan(Vector<int>.Indices, new(width - cell - cells)),
                                Vector.Load(next + at + Math.Min(width, cell + cells)), new Vector<float>(float.PositiveInfinity));
                        Vector.MinNative(Vector.Load(next + at + cell), taken + cost).Store(row + at + cell);
                    }
                }

                for (var at = 0; at < size && lines[line].Order < 0; at += Vector<float>.Count)
                {
                    var skipped = Vector.Load(without + at);
                    var below = at - (_step * width);
                    (below < 0 ? skipped : Vector.MinNative(skipped, Vector.Load(next + below) + cost)).Store(row + at);
                }
            }
        }
    }

    /// <summary>Adds the orders of the best completion from a line on.</summary>
    public void Trace(ReadOnlySpan<Line> lines, int line, int stops, int cell, List<int> orders)
    {
        for (stops = Layer(stops); line < lines.Length;)
        {
            var skip = lines[line].Order < 0 ? lines[line].End : line + 1;
            if (At(line, stops, cell) >= At(skip, stops, cell))
            {
                line = skip;
                continue;
            }

            if (lines[line].Order >= 0)
            {
                orders.Add(lines[line].Order);
            }

            (stops, cell, line) = (stops - (lines[line].Order < 0 ? _step : 0), cell + lines[line].Cells, line + 1);
        }
    }

    /// <summary>With room for a vector that is read past the end and then masked.</summary>
    private static void Ensure(ref float[] array, int length) =>
        array = array.Length >= length + Vector<float>.Count ? array : new float[(length * 3 / 2) + Vector<float>.Count];

    /// <summary>Rows are followed by as many infinite cells. Going up, a row may be its own source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Shift(float* source, float* target, in Line order, int width)
    {
        var cost = new Vector<float>(order.Cost);
        var shifted = source + order.Cells;
        for (nint cell = 0; cell < width; cell += Vector<float>.Count)
        {
            Vector.MinNative(Vector.Load(source + cell), Vector.Load(shifted + cell) + cost).Store(target + cell);
        }
    }

    /// <summary>Writes the row for at least one of the orders.</summary>
    private unsafe void Take(ReadOnlySpan<Line> orders, float[] freights, float* row, float* work)
    {
        freights.CopyTo(new Span<float>(work, _width));
        foreach (ref readonly var order in orders)
        {
            for (var cell = 0; cell < _width; cell++)
            {
                row[cell] = float.MinNative(row[cell], work[cell + order.Cells] + order.Cost);
            }

            Shift(work, work, order, _width);
        }
    }
}
