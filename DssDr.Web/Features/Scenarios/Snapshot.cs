using System.Collections.Immutable;
using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Timetables;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.Changes;

namespace DssDr.Web.Features.Scenarios;

/// <summary>An immutable copy of the data of some dates. A scenario is a function from one snapshot to another.</summary>
/// <param name="Tables">For each date: its orders, fleets and tariffs in force, with all stores, their fees and hours, and no roads.</param>
/// <param name="Tariffs">Where changes find drafts and dated surcharges.</param>
internal sealed record Snapshot(ImmutableSortedDictionary<DateOnly, PlanningData> Tables, IReadOnlyList<Road> Roads, TariffBook Tariffs)
{
    /// <summary>The standing rules, which bind every solve of a run.</summary>
    public IReadOnlyList<StandingRule> Rules { get; init; } = [];

    /// <summary>The dated fleet rows that give a provider fewer trucks than its everyday row does.</summary>
    public IReadOnlyList<Fleet> Limits { get; init; } = [];

    /// <summary>What had to be assumed to make it.</summary>
    public IReadOnlyList<Phrase> Notices { get; init; } = [];

    public IReadOnlyList<DateOnly> Dates => [.. Tables.Keys];

    /// <summary>Any date's tables, for what all dates share: the places, the trucks, and who the providers and carriers are.</summary>
    public PlanningData Network => Tables.Values.First();

    /// <summary>A snapshot of tables that hold for all the dates alike.</summary>
    public static Snapshot Of(PlanningData data, IEnumerable<DateOnly> dates) =>
        new(dates.ToImmutableSortedDictionary(date => date, date => OnDate(date, data)), data.Roads, new TariffBook([], []))
        {
            Limits = [.. LimitsIn(data)],
        };

    public static IEnumerable<Fleet> LimitsIn(PlanningData data) => data.Fleets.Where(dated => dated.Date is not null
        && data.Fleets.Any(usual => usual.Date is null && AreOneFleet(usual, dated) && dated.Available < usual.Available));

    public static PlanningData OnDate(DateOnly date, PlanningData data)
    {
        var day = new Day(date, data with { Roads = [] }).Data;
        var windows = data.Windows.GroupBy(row => row.PlaceId).SelectMany(place => Window.On(date, [.. place]));
        return day with { Stores = data.Stores, Fees = data.Fees, Windows = [.. windows] };
    }

    /// <summary>A provider's trucks of one type, on each date that has any.</summary>
    public IEnumerable<Fleet> Fleets(string providerId, string vehicleTypeId) =>
        Tables.Values.SelectMany(day => day.Fleets).Where(fleet => fleet.ProviderId == providerId && fleet.VehicleTypeId == vehicleTypeId);

    /// <summary>A number of trucks that was set for every day, held to the date's own limit.</summary>
    public Fleet Limited(DateOnly date, Fleet fleet) =>
        Limits.FirstOrDefault(limit => limit.Date == date && AreOneFleet(limit, fleet)) is { } own && own.Available < fleet.Available
            ? fleet with { Available = own.Available }
            : fleet;

    public Hours HoursOn(DateOnly date, string placeId) =>
        Tables[date].Windows.Where(row => row.PlaceId == placeId).ToList() is [_, ..] rows
            ? new(rows.Select(row => row.Opening).OfType<Opening>())
            : Hours.Always;

    /// <summary>"07:00 to 12:00", or where the dates differ "07:00 to 16:00 (Mon, Thu); 07:00 to 12:00 (Fri)".</summary>
    public Phrase HoursInWords(string placeId, IEnumerable<DateOnly> dates)
    {
        var kinds = dates.GroupBy(date => HoursOn(date, placeId).Words).ToList();
        return kinds is [var only] ? only.Key : P($"{kinds.ConvertAll(days => P($"{days.Key} ({Weekdays(days):comma})")):semicolon}");

        static IEnumerable<Phrase> Weekdays(IEnumerable<DateOnly> days) =>
            days.DistinctBy(day => day.DayOfWeek).Select(day => P($"{day:ddd}"));
    }

    public Day DayOn(DateOnly date) => new(date, Tables[date] with { Roads = Roads });

    /// <exception cref="RefusalException">A change does not fit the data; the message names it.</exception>
    public Snapshot With(params IEnumerable<Change> changes) => changes.Aggregate(this, (snapshot, change) =>
    {
        try
        {
            return change.Apply(snapshot);
        }
        catch (RefusalException problem)
        {
            throw new RefusalException(P($"“{change.Words}”: {problem.Words}"));
        }
    });

    public Snapshot Map(Func<PlanningData, PlanningData> change) => Map((_, data) => change(data));

    public Snapshot Map(Func<DateOnly, PlanningData, PlanningData> change) =>
        this with { Tables = Tables.ToImmutableSortedDictionary(entry => entry.Key, entry => change(entry.Key, entry.Value)) };

    public void Demand(Firms firms) => Demand(firms.Thing, firms.Id, firms.In(Network).Select(firm => firm.Id));

    public void DemandStore(string? id) => Demand(Thing.Store, id, Network.Stores.Select(s => s.Id));

    public static void Demand(Thing kind, string? id, IEnumerable<string> known) =>
        RefusalException.Unless(id is null || known.Contains(id), id is "" ? kind.Unchosen() : kind.Unknown(id));

    public static void DemandNew(Thing kind, string id, IEnumerable<string> known)
    {
        RefusalException.Unless(id.Trim().Length is > 0 and <= 60, kind.Uncoded());
        RefusalException.Unless(!known.Contains(id, StringComparer.OrdinalIgnoreCase), P($"The code {id} is already in use."));
    }

    private static bool AreOneFleet(Fleet a, Fleet b) => a.ProviderId == b.ProviderId && a.VehicleTypeId == b.VehicleTypeId;
}
