using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Tables;
using static DssDr.Web.Files.Columns.Field;
using static DssDr.Web.Files.Columns.Measures;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning;

// Who carries, with which trucks and on which terms.
internal static partial class PlanningTables
{
    public static PlanningTable<VehicleType> VehicleTypes { get; } = new(
        "vehicle_types", "vehicle type|fahrzeugtypen|truck types|lkw typen|fahrzeugarten|vehicles|trucks|fahrzeuge|lkw",
        new("", default), data => data.VehicleTypes, rows => new() { VehicleTypes = rows },
    [
        Id("vehicle_type", P($"Truck type"), (VehicleType t) => t.Id, (t, v) => t with { Id = v }, TruckWords + "|id|name|bezeichnung"),
        Of("capacity_units", P($"Capacity"), Units, (VehicleType t) => t.Capacity, (t, v) => t with { Capacity = v },
            "capacity|kapazität|ladekapazität|max units|" + UnitsWords + "|" + UnitWords.LoadingMetres)
            with { Required = true, StoredAs = "CapacityHundredths" },
        Of("max_weight_kg", P($"Weight limit"), Kilograms.OrNone(), (VehicleType t) => t.MaxWeight, (t, v) => t with { MaxWeight = v },
            "max weight|maximum weight|nutzlast|payload|max gewicht|maximalgewicht|maximales gewicht|höchstgewicht|zuladung"
            + "|max nutzlast|weight limit|weight|gewicht") with { StoredAs = "MaxWeightGrams", Doubt = MayBeTonnes },
    ]);

    public static PlanningTable<Provider> Providers { get; } = new(
        "providers", "provider|speditionen|spediteure|forwarders|lsps|dienstleister|logistikdienstleister|anbieter|hauliers"
            + "|konditionen|terms",
        new("", "", default, 0, default) { DetourLimit = null }, data => data.Providers, rows => new() { Providers = rows },
    [
        Id("provider", P($"Provider"), (Provider p) => p.Id, (p, v) => p with { Id = v }, ProviderWords + "|id|nr|nummer|code|kürzel"),
        Of("name", P($"Name"), Text, (Provider p) => p.Name, (p, v) => p with { Name = v }, "provider name|" + NameWords),
        Of("stop_fee", P($"Stop fee"), Amount, (Provider p) => p.StopFee, (p, v) => p with { StopFee = v },
            "stoppgebühr|stopgebühr|stopppauschale|stoppkosten|stoppzuschlag|fee per stop|price per stop|cost per stop|stop charge"
            + "|drop fee|preis pro stopp|kosten pro stopp|entladegebühr") with { IsEmptyIn = Never, StoredAs = "StopFeeCents" },
        Of("max_detour_percent", P($"Detour limit"), Percent.OrNone(), (Provider p) => p.DetourLimit, (p, v) => p with { DetourLimit = v },
            "max detour|maximum detour|detour limit|detour|max umweg|maximaler umweg|umweg|umweggrenze")
            with { Doubt = MayBeFraction(below: 1), Help = P($"Over the direct way to the farthest store. Empty: no limit") },
        Of("max_tour_minutes", P($"Duration limit"), Minutes, (Provider p) => p.MaxDuration, (p, v) => p with { MaxDuration = v },
            "max tour duration|max duration|maximum duration|max tour time|max tour|duration limit|tour duration|max tourdauer"
            + "|maximale tourdauer|max dauer|maximale dauer|max tourzeit|tourdauer")
            with { Required = true, StoredAs = "MaxDurationSeconds", Doubt = MayBeShift, Help = P($"With breaks, waits and any way back") },
        Of("max_stops", P($"Stop limit"), Whole.OrNone(), (Provider p) => p.MaxStops, (p, v) => p with { MaxStops = v },
            "maximum stops|stop limit|max stopps|maximale stopps|max anzahl stopps|max entladestellen|max drops") with { Least = 1 },
        Of("driver_breaks", P($"Driver breaks"), YesNo, (Provider p) => p.DriverBreaks, (p, v) => p with { DriverBreaks = v },
            "breaks|lenkpausen|fahrerpausen|pausen|lenkzeitpausen") with { Help = P($"Breaks count towards the duration") },
        Of("free_stops", P($"Free stops"), Whole, (Provider p) => p.FreeStops, (p, v) => p with { FreeStops = v },
            "freie stopps|freistopps|kostenlose stopps|inklusivstopps|included stops|stops included|free drops"),
        .. Charges<Provider>(),
        Of("price_per_km", P($"Toll"), Price, (Provider p) => p.PricePerKm, (p, v) => p with { PricePerKm = v },
            "toll per km|toll|maut pro km|maut je km|maut|preis pro km|preis je km|km preis|kilometerpreis|price/km|preis/km")
            with { Unit = "¤/km", Most = 10_000 },
        .. Measuring<Provider>(),
        Of("bill_by", P($"Zone billed"), BilledZone, (Provider p) => p.BillsDearestStop, (p, v) => p with { BillsDearestStop = v },
            "billed by|zone billed|abrechnung nach|abrechnungszone") with { Help = P($"Of a tour with stores in several zones") },
        Of("max_driving_minutes", P($"Driving limit"), Minutes.OrNone(), (Provider p) => p.MaxDriving, (p, v) => p with { MaxDriving = v },
            "max driving|max driving time|driving limit|max lenkzeit|maximale lenkzeit|lenkzeit")
            with { IsAboveZero = true, StoredAs = "MaxDrivingSeconds", Doubt = MayBeDrivingHours,
                Help = P($"Empty: 9 hours with driver breaks, else none") },
        Of("returns", P($"Returns|term"), YesNo, (Provider p) => p.Returns, (p, v) => p with { Returns = v },
            "returns to depot|round trip|rückfahrt|rückkehr|rundtour") with { Help = P($"A tour ends back at its first depot") },
        .. FirmAddress<Provider>(),
    ]);

    public static PlanningTable<Fleet> Fleets { get; } = new(
        "fleets", "fleet|flotten|flotte|fuhrpark|fuhrparks|kontingente|verfügbarkeit|availability",
        new("", "", 0), data => data.Fleets, rows => new() { Fleets = rows },
    [
        ProviderOf((Fleet f) => f.ProviderId, (f, v) => f with { ProviderId = v }, "|carrier|frachtführer"),
        Of("vehicle_type", P($"Truck type"), Text, (Fleet f) => f.VehicleTypeId, (f, v) => f with { VehicleTypeId = v }, TruckWords)
            with { Required = true, IsKey = true, IsFilter = true, Choices = AnyTruckType, StoredAs = "VehicleTypeId" },
        Of("available", P($"Available"), Whole, (Fleet f) => f.Available, (f, v) => f with { Available = v },
            "verfügbar|trucks available|available trucks|verfügbare fahrzeuge|verfügbare lkw|anzahl fahrzeuge|anzahl lkw|anzahl"
            + "|kontingent|count|number of trucks|quantity|trucks|fahrzeuge") with { Required = true, Unit = "trucks", Most = 1_000_000 },
        Of("date", P($"Date"), Date.OrNone(), (Fleet f) => f.Date, (f, v) => f with { Date = v },
            "delivery date|datum|liefertermin|lieferdatum|liefertag")
            with { IsKey = true, IsFilter = true, EmptyWords = P($"every day"), Help = P($"Empty: every day") },
        Of("cost_per_tour", P($"Cost per tour"), Amount.OrNone(), (Fleet f) => f.CostPerTour, (f, v) => f with { CostPerTour = v },
            "fixed cost|kosten pro tour|kosten je tour|fixkosten")
            with { StoredAs = "CostPerTourCents", Help = P($"With any cost, these trucks are not priced by rates") },
        Of("cost_per_km", P($"Cost per km"), Price.OrNone(), (Fleet f) => f.CostPerKm, (f, v) => f with { CostPerKm = v },
            "kosten pro km|kosten je km|kilometerkosten|kilometersatz") with { Unit = "¤/km", Most = 10_000,
                Help = P($"For all that is driven") },
        Of("cost_per_hour", P($"Cost per hour"), Price.OrNone(), (Fleet f) => f.CostPerHour, (f, v) => f with { CostPerHour = v },
            "hourly cost|kosten pro stunde|kosten je stunde|stundensatz") with { Unit = "¤/h", Most = 100_000,
                Help = P($"With waits and breaks") },
    ]);

    public static PlanningTable<Carrier> Carriers { get; } = new(
        "carriers", "carrier|common carriers|stückgut|stückgutspeditionen|stückgutdienstleister|frachtführer|sammelgut"
            + "|paketdienste|groupage",
        new("", "", 0, 0, 0) { UnitPrice = null }, data => data.Carriers, rows => new() { Carriers = rows },
    [
        Id("carrier", P($"Carrier"), (Carrier c) => c.Id, (c, v) => c with { Id = v },
            "common carrier|frachtführer|stückgutspedition|stückgutdienstleister|paketdienst|" + ProviderWords + "|id|nr|nummer|code"
            + "|kürzel"),
        Of("name", P($"Name"), Text, (Carrier c) => c.Name, (c, v) => c with { Name = v }, "carrier name|" + NameWords),
        Of("base_fee", P($"Base fee"), Price, (Carrier c) => c.BaseFee, (c, v) => c with { BaseFee = v },
            "grundgebühr|grundpreis|basispreis|base price|base charge|fixed fee|sendungspauschale|pauschale")
            with { IsEmptyIn = Never },
        Of("price_per_unit", P($"Price per unit"), Price.OrNone(), (Carrier c) => c.UnitPrice, (c, v) => c with { UnitPrice = v },
            PerUnitWords) with { Help = P($"Empty where its rates give the price") },
        Of("price_per_unit_km", P($"Price per unit and km"), Price, (Carrier c) => c.PricePerUnitKm,
            (c, v) => c with { PricePerUnitKm = v },
            "price per unit and km|price per unit per km|price per pallet km|price per pallet and km|preis pro einheit und km"
            + "|preis pro einheit km|preis pro stellplatz und km|preis je stellplatz und km|preis pro stellplatz km"
            + "|preis pro palette und km|preis je palette und km|preis pro palettenkilometer|preis pro palette km")
            with { IsEmptyIn = Never, Most = 10_000 },
        Of("max_units", P($"Largest load"), Units.OrNone(), (Carrier c) => c.MaxLoad, (c, v) => c with { MaxLoad = v },
            "maximum units|max load|max pallets|max stellplätze|maximale stellplätze|max paletten|max einheiten|höchstmenge|max ldm"
            + "|max lademeter|max loading metres")
            with { StoredAs = "MaxLoadHundredths" },
        Of("max_weight_kg", P($"Weight limit"), Kilograms.OrNone(), (Carrier c) => c.MaxWeight, (c, v) => c with { MaxWeight = v },
            "max weight|maximum weight|weight limit|max gewicht|maximalgewicht|maximales gewicht|höchstgewicht")
            with { IsAboveZero = true, StoredAs = "MaxWeightGrams" },
        Of("joins_orders", P($"Joins orders"), YesNo, (Carrier c) => c.JoinsOrders, (c, v) => c with { JoinsOrders = v },
            "consolidates|consolidation|sendungszusammenfassung|zusammenfassung")
            with { Help = P($"Orders of one depot and store may be billed as one") },
        .. Charges<Carrier>(),
        .. Measuring<Carrier>(),
        .. FirmAddress<Carrier>(),
    ]);

    private static Field ProviderOf<T>(Func<T, string> get, Func<T, string, T> set, string aliases = "")
        where T : class =>
        Of("provider", P($"Provider"), Text, get, set, ProviderWords + aliases) with
        {
            IsImplied = true,
            IsEmptyIn = row => get((T)row).Length == 0,
            IsKey = true,
            IsFilter = true,
            Choices = AnyProvider,
            StoredAs = "ProviderId",
        };

    /// <summary>For a number that is written even where it is 0.</summary>
    private static bool Never(object row) => false;

    private static Phrase? MayBeTonnes(decimal kg) => kg >= 100 ? null
        : P($"A truck that carries under 100 kg is unlikely. For tonnes, title the column \"Max weight (t)\"; for no limit, "
            + $"leave the cell empty.");

    private static Phrase? MayBeShift(decimal minutes) => minutes > 24 ? null
        : P($"Read as {Figure(minutes)} minutes. For hours, write 8:00 or title the column \"Max duration (h)\".");

    private static Phrase? MayBeDrivingHours(decimal minutes) => minutes is 0 or > 24 ? null
        : P($"Read as {Figure(minutes)} minutes. For hours, write 9:00 or title the column \"Max driving (h)\".");

    private static Func<decimal, Phrase?> MayBeFraction(decimal below) => value => value == 0 || Math.Abs(value) >= below ? null
        : P($"Read as {Figure(value)} %. If {Figure(value * 100)} % is meant, write {Figure(value * 100)}.");
}
