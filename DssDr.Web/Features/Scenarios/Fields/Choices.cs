using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.Changes;

namespace DssDr.Web.Features.Scenarios.Fields;

public sealed record Choice(string Id, string Text)
{
    internal static IReadOnlyList<Choice> Of<T>(IEnumerable<T> values, Func<T, string>? text = null) => [.. values.Select(v => new Choice($"{v}", text?.Invoke(v) ?? $"{v}"))];
}

/// <summary>What the forms offer, taken from the data as the changes so far leave it.</summary>
public sealed class Choices
{
    internal Choices(Snapshot snapshot)
    {
        Snapshot = snapshot;
        Stores = [.. Network.Stores.Select(s => Named(s.Id, s.Name))];
    }

    internal static IReadOnlyList<Choice> Weekdays => Named(MoveStoreDay.Week);

    internal Snapshot Snapshot { get; }

    internal PlanningData Network => Snapshot.Network;

    internal IReadOnlyList<Choice> Stores { get; }

    internal IReadOnlyList<Choice> Providers => [.. Network.Providers.Select(p => Named(p.Id, p.Name))];

    /// <summary>Each provider and carrier, by <see cref="Firms.Key"/>.</summary>
    internal IReadOnlyList<Choice> EachFirm => [.. Network.Firms.Select(Named)];

    /// <summary>The same, and all of either kind.</summary>
    internal IReadOnlyList<Choice> AnyFirms => [.. OfKind(carriers: false), .. Network.Carriers.Count > 0 ? OfKind(carriers: true) : []];

    internal Firms FirstFirm => Firms.Of(Network.Firms.FirstOrDefault()?.Firm ?? new(""));

    internal Firms FirstWithFees => Network.Fees is [var fee, ..] ? Firms.Of(fee.Firm) : FirstFirm;

    internal IReadOnlyList<Choice> Depots => [.. Network.Depots.Select(d => Named(d.Id, d.Name))];

    internal IReadOnlyList<Choice> Trucks =>
        [.. Network.VehicleTypes.Select(v => new Choice(v.Id, T($"{v.Id} ({Format.Load(v.Capacity)} units)")))];

    internal IReadOnlyList<Choice> Regions => Choice.Of(Network.Stores.Select(s => s.Region).OfType<string>().Distinct().Order(StringComparer.Ordinal));

    internal IReadOnlyList<Choice> Drafts => [.. Snapshot.Tariffs.Drafts.Select(DraftTariff.Of).Select(d => new Choice($"{d.VersionId}", d.Name))];

    internal static string NameOf(DayOfWeek weekday) => T($"{weekday}");

    internal static IReadOnlyList<Choice> Named(IEnumerable<DayOfWeek> weekdays) => Choice.Of(weekdays, NameOf);

    internal static string First(IReadOnlyList<Choice> choices) => choices is [var first, ..] ? first.Id : "";

    internal IReadOnlyList<Choice> OfKind(bool carriers)
    {
        var all = new Firms(null, carriers);
        return [new(all.Key, carriers ? T("All carriers") : T("All providers")), .. all.In(Network).Select(Named)];
    }

    /// <summary>One firm's zones by the names on its sheet, or those of all by number.</summary>
    internal IEnumerable<string> Zones(Firms firms)
    {
        var card = firms.Id is null ? null : firms.In(Network).Select(Network.CardOf).FirstOrDefault();
        var numbers = Network.Rates.Where(rate => firms.Covers(rate.Firm)).Select(rate => rate.Zone).Distinct().Order();
        return numbers.Select(zone => card?.ZoneName(zone) ?? $"{zone}");
    }

    internal CardMeasure MeasureOf(Firms firms) => firms.WithRatesIn(Network).Select(firm => firm.Card.Measure).FirstOrDefault();

    internal IEnumerable<Fee> Fees(Firms firm) => Snapshot.Tables.Values.SelectMany(day => day.Fees).Where(fee => firm.Covers(fee.Firm));

    /// <summary>The firm's fee of that name, or else its first, as it is now. A new one where it has none.</summary>
    internal FeeChange UsualFee(Firms firm, string? name = null) =>
        Fees(firm).FirstOrDefault(fee => (name ?? fee.Name) == fee.Name) is { } own
        ? new(firm.Id!, own.Name, own.Amount.Amount, own.PerUnit) { IsCarrier = firm.IsCarrier }
        : new(firm.Id!, "", 0, 0) { IsCarrier = firm.IsCarrier, IsNew = true };

    internal string? FeeNow(FeeChange change) =>
        Span(Fees(change.Firm).Where(fee => fee.Name == change.Name).Select(fee => fee.Amount.Amount), Format.Price);

    /// <summary>"Now 20 %", or "Now 15 % to 25 %" where firms or dates differ.</summary>
    internal string? Now(Firms firms, TermRule rule)
    {
        var values = Snapshot.Tables.Values.SelectMany(day => rule.Holders(day, firms)).Select(rule.Get).Distinct().ToList();
        var span = Span(values.OfType<decimal>(), value => rule.Write(value));
        return rule.IsSwitch && values.Count > 1 ? T("Now yes for some")
            : values is [null] ? T("Now none")
            : values.Contains(null) ? T($"{span}, or none") : span;
    }

    /// <summary>The costs that these trucks have now. What is not named is that of the first trucks at cost.</summary>
    internal TruckCostChange UsualCosts(string? providerId = null, string? truckId = null)
    {
        var fleet = Snapshot.Tables.Values.SelectMany(day => day.Fleets).OrderByDescending(f => f.IsAtCost)
            .FirstOrDefault(f => (providerId ?? f.ProviderId) == f.ProviderId && (truckId ?? f.VehicleTypeId) == f.VehicleTypeId);
        return new(providerId ?? fleet?.ProviderId ?? "", truckId ?? fleet?.VehicleTypeId ?? First(Trucks), TruckCosts.Of(fleet));
    }

    internal string? HoursNow(IReadOnlyList<string> placeIds) =>
        placeIds is [var id] ? T($"Now {Snapshot.HoursInWords(id, Snapshot.Dates)}") : null;

    internal IEnumerable<decimal> Fleet(string? providerId, string? truckId) =>
        Snapshot.Tables.Values.Select(day => (decimal)day.Fleets.Where(f => f.ProviderId == providerId && f.VehicleTypeId == truckId).Sum(f => f.Available));

    internal string? FleetNow(string? providerId, string? truckId) => Span(Fleet(providerId, truckId), Format.Number);

    internal string? DeliveredOn(string storeId) =>
        Snapshot.Tables.Where(day => day.Value.Orders.Any(o => o.StoreId == storeId)).Select(day => day.Key.DayOfWeek).Distinct().ToList() is [_, ..] days
            ? T($"Now on {days:all}|weekdays")
            : storeId.Length == 0 ? null
            : Snapshot.Tables.Count == 1 ? T("No orders on the 1 chosen day") : T($"No orders on the {Snapshot.Tables.Count} chosen days");

    private static Choice Named(IFirm firm) => new(
        Firms.Of(firm.Firm).Key,
        firm.Firm.IsCarrier ? T($"{Named(firm.Id, firm.Name).Text} (carrier)") : Named(firm.Id, firm.Name).Text);

    private static Choice Named(string id, string name) => new(id, name.Length == 0 || name == id ? id : $"{id} · {Format.Cut(name)}");

    private static string? Span(IEnumerable<decimal> values, Func<decimal, string> write) => values.Distinct().Order().ToList() switch
    {
        [] => null,
        [var one] => T($"Now {write(one)}"),
        [var least, .., var most] => T($"Now {write(least)} to {write(most)}"),
    };
}
