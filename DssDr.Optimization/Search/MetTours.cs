using System.Runtime.InteropServices;

namespace DssDr.Optimization.Search;

/// <summary>The valid tours that the searchers have met, each set of orders once. Those from the best plans are kept.</summary>
internal sealed class MetTours
{
    private const int Most = 60_000;
    private readonly Dictionary<ulong, (Sketch Tour, double PlanCents)> _met = [];
    private readonly Lock _gate = new();
    private double _limit = double.PositiveInfinity;

    /// <param name="planCents">What the plan that has it costs, fines included.</param>
    public void Add(Draft draft, double planCents)
    {
        if (planCents >= _limit)
        {
            return;
        }

        lock (_gate)
        {
            ref var met = ref CollectionsMarshal.GetValueRefOrAddDefault(_met, draft.Key, out var isKnown);
            met.PlanCents = isKnown ? Math.Min(met.PlanCents, planCents) : planCents;
            if (!isKnown || met.Tour.IsBeatenBy(draft))
            {
                met.Tour = draft.Sketch ??= new Sketch(draft);
            }

            if (_met.Count > Most)
            {
                _limit = Ranked().PlanCents[Most / 2];
                foreach (var (key, (_, cents)) in _met)
                {
                    _ = cents >= _limit && _met.Remove(key);
                }
            }
        }
    }

    /// <summary>Those from the best plans first.</summary>
    public Sketch[] Best(int most)
    {
        lock (_gate)
        {
            return Ranked().Tours[..Math.Min(most, _met.Count)];
        }
    }

    private (Sketch[] Tours, double[] PlanCents) Ranked()
    {
        var (tours, cents, count) = (new Sketch[_met.Count], new double[_met.Count], 0);
        foreach (var met in _met.Values)
        {
            (tours[count], cents[count++]) = met;
        }

        Array.Sort(cents, tours);
        return (tours, cents);
    }
}
