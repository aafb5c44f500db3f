using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.Fields;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>An entry of the menu "Add a change", with the values that its form starts from.</summary>
internal sealed record ChangeKind(Phrase Group, Phrase Name, Phrase Help, Type Type, Func<Choices, Change> Blank)
{
    private static readonly Phrase
        Prices = P($"Prices and terms"), Partners = P($"Providers and carriers"), Stores = P($"Stores and days");

    public static IReadOnlyList<ChangeKind> All { get; } =
    [
        Kind(Prices, P($"A draft tariff"), P($"The draft prices every chosen day, as it stands when you run the scenario."),
            c => c.Snapshot.Tariffs.Drafts.LastOrDefault() is { } draft ? DraftTariff.Of(draft) : new DraftTariff(0, Phrase.Empty)),
        Kind(Prices, P($"An uploaded offer"), P($"Tables of rates, zones, fees, terms or fleets. What it leaves out stays as it is."),
            _ => UploadedOffer.None),
        Kind(Prices, P($"Rates by a percentage"),
            P($"For all rates, or for chosen zones and loads. Fees, tolls and the minimum charge stay."),
            c => new RateChange(c.FirstFirm.Id, -5) { IsCarrier = c.FirstFirm.IsCarrier }),
        Kind(Prices, P($"A term of a contract"), P($"A stop fee, a limit, diesel, toll, or how loads are billed."),
            _ => new TermChange(null, Term.Detour, 25)),
        Kind(Prices, P($"A fee at stores"), P($"Such as for a tail lift. Set its price to 0 to be rid of it."),
            c => c.UsualFee(c.FirstWithFees)),
        Kind(Partners, P($"A fleet"), P($"The trucks that a provider offers on each day."),
            c => new FleetChange(Choices.First(c.Providers), Choices.First(c.Trucks), 1, IsRelative: true)),
        Kind(Partners, P($"Costs of own trucks"), P($"These trucks are then billed by tour, km and hour, and not by rates."),
            c => c.UsualCosts())
            with { IsOffered = c => c.Snapshot.Tables.Values.Any(day => day.Fleets.Any(fleet => fleet.IsAtCost)) },
        Kind(Partners, P($"Add own trucks"),
            P($"Own or leased trucks that return to their depot, with drivers' breaks and no detour limit."),
            c => new AddOwnFleet("", Choices.First(c.Trucks), 2, TruckCosts.Of(null)) { TourMinutes = 540, MaxStops = 3 }),
        Kind(Partners, P($"Add a firm like another"),
            P($"It starts with the other's terms, zones, fees and fleet. Further changes can adjust them."),
            c => new AddFirm("", c.FirstFirm.Id!, 0) { IsCarrier = c.FirstFirm.IsCarrier }),
        Kind(Partners, P($"Add a carrier by formula"), P($"It takes single orders, at a base fee and prices per unit and km."),
            _ => new AddCarrier(new Carrier("", "", 0, 0, 0))),
        Kind(Partners, P($"Drop a firm"), P($"Its orders go to the others."),
            c => new DropFirm(c.FirstFirm.Id!) { IsCarrier = c.FirstFirm.IsCarrier }),
        Kind(Stores, P($"Demand up or down"),
            P($"Loads and weights grow or shrink. Whole pallets stay whole, and each day's total follows the percentage."),
            _ => new DemandChange(10)),
        Kind(Stores, P($"Receiving and loading hours"),
            P($"Wider, shifted or always open. A day on which a place is closed stays closed."),
            _ => new WindowChange(HoursEdit.Widen) { EarlierMinutes = 60, LaterMinutes = 60, ShiftMinutes = 60 })
            with { IsOffered = c => c.Snapshot.Tables.Values.Any(day => day.Windows.Count > 0) },
        Kind(Stores, P($"Open a store"), P($"It orders like a store that you have, on the same days and with its hours."),
            _ => new OpenStore("", "", default, "", 100)),
        Kind(Stores, P($"Close a store"), P($"Its orders lapse, or go to another store."), _ => new CloseStore("")),
        Kind(Stores, P($"Move a store's weekday"), P($"In each chosen week. The new day joins the scenario if it is not chosen."),
            _ => new MoveStoreDay("", DayOfWeek.Monday, DayOfWeek.Tuesday)),
        Kind(Stores, P($"Move a whole date"), P($"For a public holiday. Both dates join the scenario."),
            c => new MoveDate(c.Snapshot.Dates[0], c.Snapshot.Dates[0].AddDays(1))),
    ];

    /// <summary>False where the data has nothing that it could change.</summary>
    public Func<Choices, bool> IsOffered { get; private init; } = _ => true;

    public static ChangeKind Of(Change change) => All.Single(kind => kind.Type == change.Current.GetType());

    private static ChangeKind Kind<T>(Phrase group, Phrase name, Phrase help, Func<Choices, T> blank)
        where T : Change => new(group, name, help, typeof(T), blank);
}
