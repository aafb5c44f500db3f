using DssDr.Domain.Tariffs;
using DssDr.Web.Features.Scenarios.Fields;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>An entry of the menu "Add a change", with the values that its form starts from.</summary>
internal sealed record ChangeKind(string Group, string Name, string Help, Type Type, Func<Choices, Change> Blank)
{
    private const string Prices = "Prices and terms", Partners = "Providers and carriers", Stores = "Stores and days";

    public static IReadOnlyList<ChangeKind> All { get; } =
    [
        Kind(Prices, "A draft tariff", "The draft prices every chosen day, as it stands when you run the scenario.",
            c => c.Snapshot.Tariffs.Drafts.LastOrDefault() is { } draft ? DraftTariff.Of(draft) : new DraftTariff(0, "")),
        Kind(Prices, "An uploaded offer", "A rate sheet, or tables of rates, zones, providers, fleets or carriers. What it leaves out stays as it is.", _ => UploadedOffer.None),
        Kind(Prices, "Rates by a percentage", "For all rates, or for chosen zones and loads. Stop fees, tolls and minimum charges stay.", c => new RateChange(Choices.First(c.Providers), -5)),
        Kind(Prices, "A fee, limit or surcharge", "Sets one term of a contract.", _ => new TermChange(null, Term.Detour, 25)),
        Kind(Prices, "Carriers' prices", "The base fee and both prices of a shipment.", _ => new CarrierPriceChange(null, -5)),
        Kind(Partners, "A fleet", "The trucks that a provider offers on each day.", c => new FleetChange(Choices.First(c.Providers), Choices.First(c.Trucks), 1, IsRelative: true)),
        Kind(Partners, "Add a provider", "It starts with another's terms, zones and fleet. Further changes can adjust each of them.", c => new AddProvider("", Choices.First(c.Providers), 0)),
        Kind(Partners, "Drop a provider", "Its orders go to the others.", c => new DropProvider(Choices.First(c.Providers))),
        Kind(Partners, "Add a carrier", "It takes single orders.", _ => new AddCarrier(new Carrier("", "", 0, 0, 0))),
        Kind(Partners, "Drop a carrier", "Its shipments go to the others, or onto tours.", c => new DropCarrier(Choices.First(c.Carriers))),
        Kind(Stores, "Demand up or down", "Loads grow or shrink. Whole pallets stay whole, and each day's total follows the percentage.", _ => new DemandChange(10)),
        Kind(Stores, "Open a store", "It orders like a store that you have, on the same days.", _ => new OpenStore("", "", default, "", 100)),
        Kind(Stores, "Close a store", "Its orders lapse, or go to another store.", _ => new CloseStore("")),
        Kind(Stores, "Move a store's weekday", "In each chosen week. The new day joins the scenario if it is not chosen.", _ => new MoveStoreDay("", DayOfWeek.Monday, DayOfWeek.Tuesday)),
        Kind(Stores, "Move a whole date", "For a public holiday. Both dates join the scenario.", c => new MoveDate(c.Snapshot.Dates[0], c.Snapshot.Dates[0].AddDays(1))),
    ];

    public static ChangeKind Of(Change change) => All.Single(kind => kind.Type == change.GetType());

    private static ChangeKind Kind<T>(string group, string name, string help, Func<Choices, T> blank)
        where T : Change => new(group, name, help, typeof(T), blank);
}
