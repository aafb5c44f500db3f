using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Search;

/// <summary>
/// A valid draft as it once was. It becomes part of a plan only after <see cref="TourQuotes"/> has checked and priced it.
/// </summary>
internal sealed class Sketch(Draft draft)
{
    private readonly int[] _orders = draft.Carried.ToArray(), _stops = draft.Sequence.ToArray();
    private readonly double[] _cents =
        Array.ConvertAll(draft.Offers, offer => offer.Bill.IsValid ? offer.Bill.Cents : double.PositiveInfinity);
    private readonly int _fleet = draft.Fleet;
    private Candidate? _tour;

    /// <summary>The exact tour for orders in this sequence, or a preferred tour of theirs; null where it is not valid.</summary>
    public static Candidate? Exact(Instance instance, int[] orders, int[] stops, int fleet)
    {
        var tour = new TourQuotes(instance, stops, TourQuotes.AsGiven).Best(orders, fleet) is { } quote
            ? instance.Make(orders, fleet, quote.Cost, stops)
            : null;
        foreach (var preferred in instance.Preferred)
        {
            tour = preferred.Fleet == fleet && !(tour?.Cost < preferred.Cost)
                && preferred.Orders.AsSpan().SequenceEqual(orders) ? preferred : tour;
        }

        return tour;
    }

    /// <summary>On the draft's own fleet.</summary>
    public Candidate? Tour(Instance instance) => _tour ??= Exact(instance, _orders, _stops, _fleet);

    public bool IsBeatenBy(Draft other) => other.Bill.Cents < _cents[other.Fleet] - 0.5;

    /// <summary>Adds it for each fleet that can drive it, at a price that may be off by rounding.</summary>
    public void AddRoughly(Instance instance, List<Candidate> tours)
    {
        var stores = instance.StoresOf(_orders);
        for (var fleet = 0; fleet < _cents.Length; fleet++)
        {
            if (_cents[fleet] < double.PositiveInfinity)
            {
                tours.Add(new Candidate(_orders, stores, fleet, (long)Math.Round(_cents[fleet])) { Sequence = _stops });
            }
        }
    }
}
