using DssDr.Domain;
using DssDr.Domain.Timetables;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;

namespace DssDr.Web.Features.Network.Week;

/// <summary>Sets the hours of many places at once, checked against the data as it is at that moment.</summary>
internal sealed class HoursEditor(DataStore store, Access access, History history, ReaderClock clock)
{
    public const Role Editors = Role.Planner | Role.Admin;

    private const int Attempts = 3, MostNamed = 20;

    public async Task<List<PlaceWeek>> LoadAsync() => PlaceWeek.AllIn(await store.LoadAsync(orders: false, roads: false));

    /// <summary>False where nothing was stored; the form then says why.</summary>
    [Changes(Editors)]
    public async Task<bool> SaveAsync(HoursForm form)
    {
        access.Demand(Editors);
        for (var attempt = 1; ; attempt++)
        {
            var (revision, isReady) = (store.Revision, false);
            form.Notice = await Refusal.OfAsync(async () =>
            {
                if (await CheckAsync(form) is { } change)
                {
                    isReady = true;
                    await store.SaveAsync(change with { BasedOnRevision = revision });
                }
            });

            // Where someone was quicker by a moment, the next check shows whether it was at these places.
            if (!isReady || form.Notice is null || store.Revision == revision || attempt == Attempts)
            {
                return isReady && form.Notice is null;
            }
        }
    }

    private static Phrase DatesIn(IReadOnlyList<DateOnly> dates) =>
        dates is [var only] ? P($"{only}") : P($"{Phrase.Count(dates.Count, "day")}, {dates.Min()} to {dates.Max()}");

    private static ILookup<string, Window> RowsOf(IEnumerable<PlaceWeek> places) =>
        places.SelectMany(place => place.Rows).ToLookup(row => row.PlaceId);

    /// <summary>Takes in what others have done to the form's places, and refuses once if there is anything.</summary>
    private static void CatchUp(HoursForm form, NewHours change, Dictionary<string, PlaceWeek> now)
    {
        var gone = form.Places.Select(place => place.Id).Where(id => !now.ContainsKey(id)).ToList();
        var changed = form.Places.Where(seen => now.TryGetValue(seen.Id, out var place) && !place.HasRowsOf(seen)).ToList();
        form.Places = [.. form.Places.Select(place => now.GetValueOrDefault(place.Id)).OfType<PlaceWeek>()];
        RefusalException.Unless(form.Places.Count > 0, T("These places have been deleted in the meantime."));
        RefusalException.Unless(gone.Count == 0, T($"Someone has deleted {Format.List(gone)} in the meantime. Save again for the others."));
        if (changed is [var first, ..])
        {
            throw new ConflictException(
                T($"Someone has changed the hours of {Format.List(changed.Select(place => place.Id))} in the meantime. "
                + $"{first.Id} now has {now[first.Id].WordsFor(change)}. Save again to apply your change to that."));
        }
    }

    /// <summary>Null where the form now lists orders that the person has not seen.</summary>
    private async Task<DataChange?> CheckAsync(HoursForm form)
    {
        var change = form.Read();
        CatchUp(form, change, (await LoadAsync()).ToDictionary(place => place.Id));
        var places = form.Places;
        var changed = await Task.Run(() => places
            .Select(place => (Before: place, After: place with { Rows = change.ApplyTo(place.Id, place.Rows) }))
            .Where(pair => !pair.After.HasRowsOf(pair.Before)).ToList());
        var orders = await store.LoadOrdersAsync(change.Dates is [var first, ..] ? first : clock.Today(), DateOnly.MaxValue);
        var known = form.Stranded;
        form.Stranded = NewHours.Stranded(
            orders, RowsOf(changed.Select(pair => pair.Before)), RowsOf(changed.Select(pair => pair.After)));
        if (form.Stranded.Except(known).Any())
        {
            return null;
        }

        var action = change.Dates.Count == 0 ? P($"Changed the hours") : P($"Changed the hours by date ({DatesIn(change.Dates)})");
        return new DataChange
        {
            Remove = new() { Windows = [.. changed.SelectMany(pair => pair.Before.Rows.Except(pair.After.Rows))] },
            Put = new() { Windows = [.. changed.SelectMany(pair => pair.After.Rows.Except(pair.Before.Rows))] },
            History =
            [
                .. from pair in changed
                   group pair.Before.Id by (From: pair.Before.WordsFor(change), To: pair.After.WordsFor(change)) into alike
                   from some in alike.Chunk(MostNamed)
                   select history.Entry("Data", P($"Hours: {some:comma}"), action, alike.Key.From, alike.Key.To),
            ],
        };
    }
}
