using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning;

/// <summary>The tables with the one description of each column. This part holds what several tables share.</summary>
internal static partial class PlanningTables
{
    private const string StoreWords = "filiale|markt|shop|branch|outlet|filialnummer|marktnummer|kunde|customer|kundennummer"
        + "|empfänger|warenempfänger|ship to|consignee|entladestelle";

    private const string DepotWords = "lager|warehouse|dc|zentrallager|lagernummer|distribution centre|distribution center"
        + "|verteilzentrum|abgangslager|versandlager|start depot|ladestelle|beladestelle";

    private const string ProviderWords = "spedition|spediteur|forwarder|freight forwarder|lsp|dienstleister|logistikdienstleister"
        + "|transportdienstleister|anbieter|haulier";

    private const string TruckWords = "fahrzeugtyp|truck type|lkw typ|fahrzeugart|fahrzeugklasse|vehicle|truck|fahrzeug|lkw|type|typ";

    private const string NameWords = "bezeichnung|description|firma|company|ort|city|town|stadt";

    private const string PostalWords = "plz|postleitzahl|postcode|zip|zip code|postal";

    private const string CountryWords = "land|country code|länderkennzeichen|ländercode|lkz";

    private const string UnitsWords = "units|stellplätze|palettenstellplätze|palettenplätze|pallet spaces|paletten|pallets"
        + "|ladeeinheiten|anzahl paletten|anzahl stellplätze|stellplatz|stpl|load|ladung";

    private const string PerUnitWords = "preis pro einheit|preis je einheit|preis pro stellplatz|preis je stellplatz|preis pro palette"
        + "|preis je palette|price per pallet|rate per unit|rate per pallet|unit price|price/unit|price/pallet|preis/palette"
        + "|preis/stellplatz|stellplatzpreis|palettenpreis|stückpreis|€/unit|€/pallet|€/palette|€/stellplatz|eur/palette"
        + "|eur/stellplatz|per unit|per pallet|pro palette|pro stellplatz";

    public static PlanningTable[] All =>
        field ??= [Depots, Stores, Orders, VehicleTypes, Providers, Fleets, Zones, Rates, Carriers, Distances, Fees, Windows, Shipper];

    /// <summary>Those that a whole day must have.</summary>
    public static IEnumerable<PlanningTable> Needed => All.Except([Distances, Fees, Windows, Shipper]);

    /// <summary>By its name or a synonym.</summary>
    public static PlanningTable? Find(string name) =>
        Array.Find(All, table => table.Name == name) ?? Array.Find(All, table => table.Keys.Contains(Names.Key(name)));

    private static Field Id<T>(string name, Phrase label, Func<T, string> get, Func<T, string, T> set, string aliases)
        where T : class =>
        Field.Of(name, label, Measures.Text, get, set, aliases)
            with
        { Required = true, IsKey = true, IsFixed = true, StoredAs = "Id", Longest = Field.LongestId };

    private static IEnumerable<Referent> AnyStore(PlanningData data) => data.Stores.Select(s => new Referent(s.Id, s.Name));

    private static IEnumerable<Referent> AnyDepot(PlanningData data) => data.Depots.Select(d => new Referent(d.Id, d.Name));

    private static IEnumerable<Referent> AnyPlace(PlanningData data) => AnyDepot(data).Concat(AnyStore(data));

    private static IEnumerable<Referent> AnyProvider(PlanningData data) => data.Providers.Select(p => new Referent(p.Id, p.Name));

    private static IEnumerable<Referent> AnyCarrier(PlanningData data) => data.Carriers.Select(c => new Referent(c.Id, c.Name));

    private static IEnumerable<Referent> AnyTruckType(PlanningData data) => data.VehicleTypes.Select(v => new Referent(v.Id, null));
}
