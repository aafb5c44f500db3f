using System.Runtime.CompilerServices;
using DssDr.Optimization.Costing;
using DssDr.Optimization.Model;

namespace DssDr.Optimization.Bounding;

/// <summary>
/// Moves the shares a limited way towards the highest total that the known columns allow. It is the method of multipliers on the LP of
/// those columns, solved one column at a time, which needs no basis and takes thousands of rows in milliseconds. Nothing rests on its
/// accuracy.
/// </summary>
internal sealed class ShareFitter(Instance instance, double[] first)
{
    private const int Rounds = 3, Sweeps = 10;

    /// <summary>An unused column is forgotten once this part of its cost lies above its shares.</summary>
    private const double Hopeless = 0.1;

    private readonly List<Column> _columns = [];
    private readonly int _orders = instance.Orders.Length;

    /// <summary>
    /// By row, the orders and then the fleets: its price, how far that moves for each unit that is lacking, and its slack.
    /// </summary>
    private readonly double[] _prices = [.. first, .. new double[instance.Fleets.Length]];
    private readonly double[] _steps = new double[first.Length + instance.Fleets.Length];
    private readonly double[] _slack = new double[first.Length + instance.Fleets.Length];

    /// <summary>By row: 1 for an order, the trucks for a fleet, less what has been settled.</summary>
    private readonly int[] _open = [.. first.Select(_ => 1), .. instance.Available];

    private double _penalty = double.PositiveInfinity;

    /// <summary>Whether guessed columns make up a part of the fractional plan that matters.</summary>
    public bool IsGuessing => _columns.Sum(column => column.IsGuessed ? column.Amount : 0) > 0.03 * _columns.Sum(column => column.Amount);

    public double[] Fleets() => Array.ConvertAll(_prices[_orders..], price => Math.Min(0, price));

    /// <param name="margin">The part of each share that is given away.</param>
    public Pass Begin(double margin, long patience)
    {
        var shares = new double[_orders];
        for (var order = 0; order < _orders; order++)
        {
            var share = Math.Min(Single(order), _prices[order]);
            shares[order] = _open[order] == 0 ? Duals.Taken : share - (margin * Math.Abs(share));
        }

        return new(shares, Fleets(), _open[_orders..], patience);
    }

    /// <summary>
    /// Moves the price of an unplanned order towards the one at which the fractional plan leaves about so many behind. That price gives
    /// the best bound on the cost of such plans; at the full penalty, it would be lost in the bound on their number.
    /// </summary>
    public void AimAt(int unplanned)
    {
        int[] orders = [.. Enumerable.Range(0, _orders).Where(order => instance.Singles[order].Fleet == Candidate.Unplanned)];
        var change = Math.Clamp(Math.Sqrt((orders.Sum(order => _slack[order]) + 0.5) / (unplanned + 0.5)), 0.85, 1.15);
        _penalty = unplanned == 0 ? double.PositiveInfinity : change * Math.Min(_penalty, Highest());

        double Highest() => 100 + (1.5 * Math.Abs(orders.Select(order => _prices[order]).OrderDescending().ElementAt(unplanned - 1)));
    }

    public void Add(IEnumerable<Column> columns) => _columns.AddRange(columns);

    public void Forget(Predicate<Column> which) => _columns.RemoveAll(which);

    /// <summary>The columns of the fractional plan, the most used first.</summary>
    public List<Column> Used() => [.. _columns.Where(column => column.Amount > 0).OrderByDescending(column => column.Amount)];

    /// <summary>Whether nothing that is settled stands in its way.</summary>
    public bool IsOpen(Column column) =>
        (column.Fleet < 0 || _open[_orders + column.Fleet] > 0) && Array.TrueForAll(column.Orders, order => _open[order] > 0);

    /// <summary>Takes its orders and its truck out of the rows.</summary>
    public void Settle(Column column)
    {
        Array.ForEach(column.Orders, order => _open[order] = 0);
        if (column.Fleet >= 0)
        {
            _open[_orders + column.Fleet]--;
        }
    }

    /// <summary>One that goes its own way, without the guessed columns and with the full penalty.</summary>
    public ShareFitter Copy()
    {
        var copy = new ShareFitter(instance, first);
        copy.Add(_columns.Where(column => !column.IsGuessed)
            .Select(each => new Column(each.Orders, each.Fleet, each.Cost) { Amount = each.Amount }));
        _prices.CopyTo(copy._prices, 0);
        _slack.CopyTo(copy._slack, 0);
        return copy;
    }

    /// <param name="reach">The part of its size by which the share of an order that nothing carries rises in one round.</param>
    public void Fit(double reach, CancellationToken stop)
    {
        var mean = first.Sum(Math.Abs) / Math.Max(1, _orders);
        for (var order = 0; order < _orders; order++)
        {
            _steps[order] = reach * (Math.Abs(_prices[order]) + (0.1 * Math.Abs(first[order])) + 100);
        }

        for (var fleet = 0; fleet < instance.Fleets.Length; fleet++)
        {
            _steps[_orders + fleet] = reach * (mean + 100 - _prices[_orders + fleet]) * 4 / (_open[_orders + fleet] + 3);
        }

        for (var round = 0; round < Rounds; round++)
        {
            stop.ThrowIfCancellationRequested();
            Recentre();
            var active = _columns.FindAll(column => column.Amount > 0 || Reduced(column) < reach * Math.Abs(column.Cost));
            for (var sweep = 0; sweep < Sweeps; sweep++)
            {
                Sweep(sweep == Sweeps / 2 ? _columns : active);
            }
        }

        _columns.RemoveAll(column => column.Amount == 0 && Reduced(column) > Hopeless * Math.Abs(column.Cost));
    }

    private double Single(int order) =>
        instance.Singles[order] is var single && single.Fleet == Candidate.Unplanned ? Math.Min(single.Cost, _penalty) : single.Cost;

    /// <summary>Moves each price by what its row lacks.</summary>
    private void Recentre()
    {
        for (var row = 0; row < _prices.Length; row++)
        {
            _prices[row] += _steps[row] * (_open[row] - _slack[row]);
        }

        foreach (var column in _columns)
        {
            if (column.Amount > 0)
            {
                Move(column, column.Amount);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(List<Column> columns)
    {
        foreach (var column in columns)
        {
            var reduced = Reduced(column);
            if (reduced < 0 || column.Amount > 0)
            {
                var steps = column.Fleet < 0 ? 0 : _steps[_orders + column.Fleet];
                foreach (var order in column.Orders)
                {
                    steps += _steps[order];
                }

                var change = double.MaxNative(-column.Amount, -reduced / steps);
                column.Amount += change;
                Move(column, change);
            }
        }

        // An order's slack is its single, and a fleet's its idle trucks.
        for (var row = 0; row < _prices.Length; row++)
        {
            var change = double.MaxNative(-_slack[row], (_prices[row] - (row < _orders ? Single(row) : 0)) / _steps[row]);
            (_slack[row], _prices[row]) = (_slack[row] + change, _prices[row] - (change * _steps[row]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Reduced(Column column)
    {
        var reduced = column.Cost - (column.Fleet < 0 ? 0 : _prices[_orders + column.Fleet]);
        foreach (var order in column.Orders)
        {
            reduced -= _prices[order];
        }

        return reduced;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move(Column column, double amount)
    {
        foreach (var order in column.Orders)
        {
            _prices[order] -= amount * _steps[order];
        }

        if (column.Fleet >= 0)
        {
            _prices[_orders + column.Fleet] -= amount * _steps[_orders + column.Fleet];
        }
    }
}
