using System.Diagnostics;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Bounding;

/// <summary>
/// Makes a plan of the fractional one behind the bound: settles the tours that it uses most, fits the shares of the other orders again,
/// and so on. It sees the whole day's trucks and loads at once, which a search of a large day needs very long for. It proves nothing.
/// </summary>
internal sealed class ShareDive(Instance instance, Checks checks, ShareFitter fitter, CancellationToken stop)
{
    /// <summary>A step settles this part of the tours that are left, and any that the fractional plan all but takes whole.</summary>
    private const double Part = 0.04, Whole = 0.8, Reach = 0.03;

    private const int StepsPerPass = 4, FitsPerStep = 2;

    private readonly List<Candidate> _settled = [];

    /// <summary>
    /// The tours and consignments. What is left is best shipped. When time runs short, it makes do with the columns it has.
    /// </summary>
    public List<Candidate> Run(Func<TimeSpan?> timeLeft)
    {
        var (took, goesOn) = (TimeSpan.Zero, true);
        while (goesOn)
        {
            var began = Stopwatch.GetTimestamp();
            if (!(timeLeft() < 3 * took))
            {
                var pass = fitter.Begin(0, instance.Thresholds.FamilySteps / 4);
                fitter.Add(checks.Others(pass));
                Array.ForEach(checks.Stores, store => fitter.Add(checks.Tours(store, pass).Where(column => !column.IsGuessed)));
                fitter.Fit(Reach, stop);
            }

            goesOn = Settle();
            for (var step = 1; step < StepsPerPass && goesOn; step++)
            {
                Settle();
            }

            took = Stopwatch.GetElapsedTime(began);
        }

        return _settled;
    }

    /// <summary>False where no column in use is a valid tour or consignment.</summary>
    private bool Settle()
    {
        for (var round = 0; round < FitsPerStep; round++)
        {
            fitter.Fit(Reach, stop);
        }

        var used = fitter.Used();
        var (wanted, before) = (Math.Ceiling(Part * used.Sum(column => column.Amount)), _settled.Count);
        foreach (var column in used)
        {
            if (_settled.Count - before >= wanted && column.Amount < Whole)
            {
                break;
            }

            stop.ThrowIfCancellationRequested();
            if (fitter.IsOpen(column) && Quote(column) is { } candidate)
            {
                _settled.Add(candidate);
                fitter.Settle(column);
            }
        }

        fitter.Forget(column => !fitter.IsOpen(column));
        return _settled.Count > before;
    }

    private Candidate? Quote(Column column)
    {
        int[] orders = [.. column.Orders.Order()];
        if (column.Fleet < 0)
        {
            return instance.Consignments.Join(orders);
        }

        var trucks = new int[instance.Fleets.Length];
        trucks[column.Fleet] = 1;
        return Array.Find(instance.Preferred, tour => tour.Fleet == column.Fleet && tour.Orders.AsSpan().SequenceEqual(orders))
            ?? TourQuotes.Cheapest(instance, orders, trucks);
    }
}
