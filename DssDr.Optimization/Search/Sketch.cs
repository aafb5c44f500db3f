using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Search;

/// <summary>A draft as it once was. Nothing leaves the search but through here, where it is checked and priced exactly.</summary>
internal sealed class Sketch(Draft draft)
{
    private readonly int[] _orders = draft.Carried.ToArray(), _stops = draft.Sequence.ToArray();
    private readonly ulong _key = draft.Key;
    private Candidate? _tour;

    public int Fleet { get; } = draft.Fleet;

    /// <summary>On its own fleet; null where that is not valid.</summary>
    public Candidate? Tour(SearchDay day) => _tour ??= On(Fleet, day);

    public Candidate? On(int fleet, SearchDay day)
    {
        var quote = new TourQuotes(day.Instance, _stops, TourQuotes.AsGiven).Best(_orders, fleet);
        return day.Preferred(_key, _orders, fleet) is { } preferred && !(quote?.Cost < preferred.Cost) ? preferred
            : quote is null ? null
            : day.Instance.Make(_orders, fleet, quote.Cost, _stops);
    }
}
