using DssDr.Optimization.Model;
using DssDr.Optimization.Selection.Pooling;

namespace DssDr.Optimization.Selection;

/// <summary>The two sides of a branch, each with an estimate of how much it raises the bound.</summary>
internal sealed record Split(FractionalSum On, double Down, double Up)
{
    /// <summary>A region counts double: on hard days its branches shorten the search by more than their trials show.</summary>
    public double Score => Math.Max(Math.Min(Down, Up), 1) * Math.Pow(Math.Max(Math.Max(Down, Up), 1), 0.5) * (On.Sum.Kind == SumKind.Region ? 2 : 1);

    public Branch Side(bool up) => new(On.Sum, (int)Math.Floor(On.Value) + (up ? 1 : 0), up);
}

/// <summary>
/// Chooses the sum to branch on by trying the promising ones for a few pivots each. What it learns about each sum and each
/// family of sums picks the ones to try next time. Any choice is exact, since every plan lies on one of the two sides.
/// </summary>
internal sealed class Brancher(Instance instance)
{
    // Many sums get a short trial, and the best few a longer one.
    private const int Entrants = 20, ShortTrial = 10, Finalists = 3, LongTrial = 40;

    private readonly FractionalSums _sums = new(instance.Fleets, instance.Stores.Length);
    private readonly Dictionary<long, double> _rates = [];
    private readonly double[] _familyTotals = new double[FractionalSum.Families], _familyCounts = new double[FractionalSum.Families];
    private readonly Lock _gate = new();

    /// <summary>Null where every sum is whole.</summary>
    /// <param name="gap">A rise that closes a side.</param>
    public Split? Choose(Master master, double gap, int depth, CancellationToken stop)
    {
        var sums = _sums.Of(master.State.Columns);
        sums.RemoveAll(s => master.State.Pools?.Blurs(s.Sum) == true);
        if (sums.Find(s => s.Sum.Kind == SumKind.Unplanned) is { } unplanned)
        {
            return new Split(unplanned, 0, 0);
        }

        sums = Promising(sums.FindAll(s => !NamesBusyOrder(s.Sum)) is { Count: > 0 } telling ? telling : sums, depth < 2 ? 2 * Entrants : Entrants);
        if (sums.Count == 0)
        {
            return null;
        }

        master.BeginProbes([.. sums.ConvertAll(s => s.Sum)], stop);
        List<Split> splits = [];
        foreach (var sum in sums)
        {
            splits.Add(Try(sum, ShortTrial));
        }

        Learn(splits);
        splits.Sort((a, b) => b.Score.CompareTo(a.Score));
        var best = splits.GetRange(0, Math.Min(Finalists, splits.Count)).ConvertAll(split => Try(split.On, LongTrial)).MaxBy(split => split.Score);
        return best;

        Split Try(FractionalSum sum, int pivots)
        {
            stop.ThrowIfCancellationRequested();
            var (row, floor) = (sums.IndexOf(sum), Math.Floor(sum.Value));
            return new Split(sum, master.Probe(row, -1, floor, pivots, gap), master.Probe(row, floor + 1, instance.Orders.Length + 1, pivots, gap));
        }
    }

    private static double Balance(FractionalSum sum) => Math.Min(sum.Fraction, 1 - sum.Fraction) * Math.Sqrt(Math.Max(sum.Fraction, 1 - sum.Fraction));

    /// <summary>A branch on one of a busy store's orders looks strong when tried, but pricing then puts a like order in its place.</summary>
    private bool NamesBusyOrder(Sum sum) =>
        sum.Kind is SumKind.Single or SumKind.OrderOn or SumKind.OrderPair && (instance.IsBusy(instance.StoreOf[sum.A]) || (sum.Kind == SumKind.OrderPair && instance.IsBusy(instance.StoreOf[sum.B])));

    /// <summary>Half are the best of those tried before, and half are new ones from the families that have done best.</summary>
    private List<FractionalSum> Promising(List<FractionalSum> sums, int count)
    {
        List<Split> tried = [], untried = [];
        lock (_gate)
        {
            var total = _familyTotals.Sum() / (1 + _familyCounts.Sum());
            foreach (var sum in sums)
            {
                var known = _rates.TryGetValue(sum.Key, out var rate);
                var prior = sum.Sum.Kind switch { SumKind.Tours or SumKind.Region => 4, SumKind.Visits => 2, SumKind.StorePair or SumKind.Single => 1.5, _ => 1 };
                rate = known ? rate : sum.Promise * (_familyTotals[sum.Family] + (3 * prior * (total + 1))) / (_familyCounts[sum.Family] + 3);

                // How many trucks go to a store that fills many is the first thing to settle.
                rate *= !known && sum.Sum.Kind == SumKind.Visits && instance.IsPooled(sum.Sum.A) ? 100 : 1;
                (known ? tried : untried).Add(new Split(sum, rate * Balance(sum), 0));
            }
        }

        tried.Sort((a, b) => b.Down.CompareTo(a.Down));
        untried.Sort((a, b) => b.Down.CompareTo(a.Down));
        var old = Math.Min(tried.Count, Math.Max(count / 2, count - untried.Count));
        return [.. tried.Take(old).Concat(untried).Take(count).Select(split => split.On)];
    }

    private void Learn(List<Split> splits)
    {
        lock (_gate)
        {
            foreach (var split in splits)
            {
                var rate = split.Score / Math.Max(0.05, Balance(split.On));
                _rates[split.On.Key] = _rates.TryGetValue(split.On.Key, out var before) ? (before + rate) / 2 : rate;
                _familyTotals[split.On.Family] += rate;
                _familyCounts[split.On.Family]++;
            }
        }
    }
}
