using DssDr.Web.Files.Tables;
using static DssDr.Web.Files.Tables.CellType;

namespace DssDr.Web.Files.Planning;

/// <summary>The ten tables and the names that people give them and their columns. The upper bounds catch slips, not real values.</summary>
internal static class PlanningTables
{
    private const int MostUnits = 10_000, MostMinutes = 100_000, MostMoney = 1_000_000, MostKg = 1_000_000;

    private const string
        StoreWords = "filiale|markt|shop|branch|outlet|filialnummer|marktnummer|kunde|customer|kundennummer|empfänger|warenempfänger|ship to|consignee|entladestelle",
        DepotWords = "lager|warehouse|dc|zentrallager|lagernummer|distribution centre|distribution center|verteilzentrum|abgangslager|versandlager|start depot|ladestelle|beladestelle",
        ProviderWords = "spedition|spediteur|forwarder|freight forwarder|lsp|dienstleister|logistikdienstleister|transportdienstleister|anbieter|haulier",
        TruckWords = "fahrzeugtyp|truck type|lkw typ|fahrzeugart|fahrzeugklasse|vehicle|truck|fahrzeug|lkw|type|typ",
        NameWords = "bezeichnung|description|firma|company|ort|city|town|stadt",
        PostalWords = "plz|postleitzahl|postcode|zip|zip code|postal",
        CountryWords = "land|country code|länderkennzeichen|ländercode|lkz",
        UnitsWords = "units|stellplätze|palettenstellplätze|palettenplätze|pallet spaces|paletten|pallets|ladeeinheiten|anzahl paletten|anzahl stellplätze|stellplatz|stpl|load|ladung",
        PerUnitWords = "preis pro einheit|preis je einheit|preis pro stellplatz|preis je stellplatz|preis pro palette|preis je palette|price per pallet|rate per unit|rate per pallet|unit price"
            + "|price/unit|price/pallet|preis/palette|preis/stellplatz|stellplatzpreis|palettenpreis|stückpreis|€/unit|€/pallet|€/palette|€/stellplatz|eur/palette|eur/stellplatz|per unit|per pallet|pro palette|pro stellplatz";

    public static TableSpec Depots { get; } = new("depots", "depot|lager|läger|warehouses|zentrallager|distribution centres|distribution centers|dcs",
    [
        new("depot", Text, DepotWords + "|id|nr|nummer|code") { Required = true },
        new("name", Text, "depot name|lagername|" + NameWords),
        new("postal_code", Text, PostalWords),
        Latitude, Longitude,
        new("loading_minutes", Minutes, "loading time|loading|ladezeit|beladezeit|beladedauer|ladedauer|beladung|lademinuten|load time") { Required = true, Most = MostMinutes },
        new("country", Text, CountryWords),
    ]);

    public static TableSpec Stores { get; } = new("stores", "store|filialen|märkte|shops|branches|outlets|kunden|customers|filialliste|filialstamm",
    [
        new("store", Text, StoreWords + "|id|nr|nummer|code") { Required = true },
        new("name", Text, "store name|filialname|marktname|" + NameWords),
        new("postal_code", Text, PostalWords) { Required = true },
        Latitude, Longitude,
        new("service_minutes", Minutes, "service time|service|servicezeit|entladezeit|entladedauer|unloading time|unloading minutes|unloading|entladung|standzeit|stoppzeit|stop time|abladezeit|serviceminuten")
            { Required = true, Most = MostMinutes },
        new("vehicle_types", Text, "fahrzeugtypen|truck types|lkw typen|allowed vehicle types|allowed truck types|allowed vehicles|allowed trucks|erlaubte fahrzeugtypen|erlaubte fahrzeuge"
            + "|zulässige fahrzeugtypen|zulässige fahrzeuge|vehicle type|fahrzeugtyp|truck type|vehicles|fahrzeuge|trucks"),
        new("country", Text, CountryWords),
        new("region", Text, "gebiet|vertriebsregion|planungsregion|area|bezirk"),
    ]);

    public static TableSpec Orders { get; } = new("orders", "order|aufträge|auftrag|bestellungen|filialaufträge|lieferungen|deliveries|auftragsliste|sendungen",
    [
        new("order", Text, "auftrag|auftragsnummer|bestellung|bestellnummer|lieferschein|lieferscheinnummer|sendung|sendungsnummer|po|id|nr|nummer") { Required = true },
        new("delivery_date", Date, "liefertermin|lieferdatum|liefertag|delivery day|anlieferdatum|anliefertag|zustelldatum|anlieferung|due date|termin|date|datum"),
        new("store", Text, StoreWords + "|destination|ziel") { Required = true },
        new("depot", Text, DepotWords + "|origin|quelle"),
        new("load_units", Load, UnitsWords + "|le|menge|quantity|qty|anzahl") { Required = true, Most = MostUnits },
        new("weight_kg", Kilograms, "weight|gewicht|bruttogewicht|gross weight|gesamtgewicht|total weight|kg") { Most = MostKg },
    ]);

    public static TableSpec VehicleTypes { get; } = new("vehicle_types", "vehicle type|fahrzeugtypen|truck types|lkw typen|fahrzeugarten|vehicles|trucks|fahrzeuge|lkw",
    [
        new("vehicle_type", Text, TruckWords + "|id|name|bezeichnung") { Required = true },
        new("capacity_units", Load, "capacity|kapazität|ladekapazität|max units|" + UnitsWords) { Required = true, Most = MostUnits },
        new("max_weight_kg", Kilograms, "max weight|maximum weight|nutzlast|payload|max gewicht|maximalgewicht|maximales gewicht|höchstgewicht|zuladung|max nutzlast|weight limit|weight|gewicht") { Most = MostKg },
    ]);

    public static TableSpec Providers { get; } = new("providers", "provider|speditionen|spediteure|forwarders|lsps|dienstleister|logistikdienstleister|anbieter|hauliers|konditionen|terms",
    [
        new("provider", Text, ProviderWords + "|id|nr|nummer|code|kürzel") { Required = true },
        new("name", Text, "provider name|" + NameWords),
        new("stop_fee", Money, "stoppgebühr|stopgebühr|stopppauschale|stoppkosten|stoppzuschlag|fee per stop|price per stop|cost per stop|stop charge|drop fee|preis pro stopp|kosten pro stopp|entladegebühr")
            { Required = true, Most = MostMoney },
        new("max_detour_percent", Percent, "max detour|maximum detour|detour limit|detour|max umweg|maximaler umweg|umweg|umweggrenze") { Required = true, Most = 10_000 },
        new("max_tour_minutes", Minutes, "max tour duration|max duration|maximum duration|max tour time|max tour|duration limit|tour duration|max tourdauer|maximale tourdauer|max dauer|maximale dauer|max tourzeit|tourdauer")
            { Required = true, Most = MostMinutes },
        new("max_stops", Whole, "maximum stops|stop limit|max stopps|maximale stopps|max anzahl stopps|max entladestellen|max drops") { Least = 1, Most = MostUnits },
        new("driver_breaks", YesNo, "breaks|lenkpausen|fahrerpausen|pausen|lenkzeitpausen"),
        new("free_stops", Whole, "freie stopps|freistopps|kostenlose stopps|inklusivstopps|included stops|stops included|free drops") { Most = MostUnits },
        new("minimum_charge", Money, "min charge|minimum price|minimum freight|minimum|mindestfracht|mindestpreis|mindestbetrag|mindestentgelt") { Most = MostMoney },
        new("bill_next_break", YesNo, "next break|nächste staffel|günstigere staffel|bestabrechnung|alternativberechnung"),
        new("surcharge_percent", Percent, "surcharge|diesel surcharge|fuel surcharge|dieselzuschlag|dieselfloater|treibstoffzuschlag|kraftstoffzuschlag|diesel|zuschlag") { Least = -100, Most = 1000 },
        new("price_per_km", Money, "toll per km|toll|maut pro km|maut je km|maut|preis pro km|preis je km|km preis|kilometerpreis|price/km|preis/km") { Most = 10_000 },
    ]);

    public static TableSpec Fleets { get; } = new("fleets", "fleet|flotten|flotte|fuhrpark|fuhrparks|kontingente|verfügbarkeit|availability",
    [
        Provider,
        new("vehicle_type", Text, TruckWords) { Required = true },
        new("available", Whole, "verfügbar|trucks available|available trucks|verfügbare fahrzeuge|verfügbare lkw|anzahl fahrzeuge|anzahl lkw|anzahl|kontingent|count|number of trucks|quantity|trucks|fahrzeuge")
            { Required = true, Most = MostMoney },
        new("date", Date, "delivery date|datum|liefertermin|lieferdatum|liefertag"),
    ]);

    public static TableSpec Zones { get; } = new("zones", "zone|zonen|tarifzonen|zoneneinteilung|plz zonen|postal zones|tariff zones|zonenplan",
    [
        Provider,
        new("postal_from", Text, "postal code from|from postal code|postcode from|from postcode|zip from|from zip|plz von|von plz|plz ab|ab plz|postleitzahl von|von postleitzahl|from|von"
            + "|postal codes|postcodes|zip codes|postleitzahlen|plz bereiche|plz bereich|plz gebiete|plz gebiet|leitregionen|leitregion|prefixes|prefix|postal prefixes|postal areas|postal code|" + PostalWords)
            { Required = true, MayBeEmpty = true },
        new("postal_to", Text, "postal code to|to postal code|postcode to|to postcode|zip to|to zip|plz bis|bis plz|postleitzahl bis|bis postleitzahl|to|bis"),
        Zone,
        new("country", Text, CountryWords),
    ]);

    public static TableSpec Rates { get; } = new("rates", "rate|tarife|tarif|tariffs|tariff|preise|prices|frachtraten|frachtsätze|frachttarif|raten|rate sheet|rate card|preisliste|price list|preismatrix|offer|angebot",
    [
        Provider,
        new("depot", Text, DepotWords + "|from depot|ab lager|origin"),
        Zone,
        new("from_units", Text, "units from|from pallets|pallets from|min units|ab stellplätze|ab stellplätzen|ab stellplatz|stellplätze ab|stellplätze von|von stellplätze|ab paletten|paletten ab|paletten von"
            + "|von paletten|ab einheiten|ab menge|menge ab|ab stpl|from|ab|von"),
        new("to_units", Text, "up to units|units up to|units to|up to pallets|pallets up to|to pallets|pallets to|max units|bis stellplätze|bis stellplätzen|bis stellplatz|stellplätze bis|bis paletten|paletten bis"
            + "|bis einheiten|bis menge|menge bis|bis stpl|up to|to|bis"),
        new("units", Text, UnitsWords + "|load units|staffel|mengenstaffel|band|break|menge|quantity|anzahl"),
        new("price_per_unit", Money, PerUnitWords) { Most = MostMoney },
        new("price_per_tour", Money, "preis pro tour|preis je tour|tourpreis|tourenpreis|pauschale|pauschalpreis|flat price|flat rate|rate per tour|price per trip|price per truck|price/tour|preis/tour|€/tour|per tour|pro tour")
            { Most = MostMoney },
        new("price", Money, "preis|rate|fracht|freight|frachtsatz|betrag|amount") { Most = MostMoney },
        new("price_basis", Text, "basis|preisbasis|preisart|price type|abrechnung|per"),
    ]);

    public static TableSpec Carriers { get; } = new("carriers", "carrier|common carriers|stückgut|stückgutspeditionen|stückgutdienstleister|frachtführer|sammelgut|paketdienste|groupage",
    [
        new("carrier", Text, "common carrier|frachtführer|stückgutspedition|stückgutdienstleister|paketdienst|" + ProviderWords + "|id|nr|nummer|code|kürzel") { Required = true },
        new("name", Text, "carrier name|" + NameWords),
        new("base_fee", Money, "grundgebühr|grundpreis|basispreis|base price|base charge|fixed fee|sendungspauschale|pauschale") { Required = true, MayBeEmpty = true, Most = MostMoney },
        new("price_per_unit", Money, PerUnitWords) { Required = true, Most = MostMoney },
        new("price_per_unit_km", Money, "price per unit and km|price per unit per km|price per pallet km|price per pallet and km|preis pro einheit und km|preis pro einheit km|preis pro stellplatz und km|preis je stellplatz und km"
            + "|preis pro stellplatz km|preis pro palette und km|preis je palette und km|preis pro palettenkilometer|preis pro palette km") { Required = true, MayBeEmpty = true, Most = 10_000 },
        new("max_units", Load, "maximum units|max load|max pallets|max stellplätze|maximale stellplätze|max paletten|max einheiten|höchstmenge") { Most = MostUnits },
    ]);

    public static TableSpec Distances { get; } = new("distances", "distance|entfernungen|distanzen|entfernungsmatrix|distanzmatrix|distance matrix|strecken|roads|fahrzeiten|driving times|travel times|durations|km|minutes|minuten|matrix",
    [
        new("from", Text, "von|origin|start|source|quelle|startort|abgang") { Required = true },
        new("to", Text, "nach|destination|ziel|target|zielort|bis") { Required = true },
        new("km", Kilometres, "distance|entfernung|distanz|strecke|kilometres|kilometers|kilometer|road distance|driving distance|length|länge") { Required = true, MayBeEmpty = true, Most = 2_000_000 },
        new("minutes", Minutes, "duration|fahrzeit|driving time|travel time|drive time|dauer|fahrtzeit|fahrdauer|fahrtdauer|minuten|time|zeit|min") { Most = 1_000_000 },
    ]);

    public static TableSpec[] All { get; } = [Depots, Stores, Orders, VehicleTypes, Providers, Fleets, Zones, Rates, Carriers, Distances];

    private static ColumnSpec Latitude => new("latitude", Degrees, "breitengrad|lat|breite|geografische breite|geo breite") { Least = -90, Most = 90 };

    private static ColumnSpec Longitude => new("longitude", Degrees, "längengrad|lon|lng|long|länge|geografische länge|geo länge") { Least = -180, Most = 180 };

    private static ColumnSpec Provider => new("provider", Text, ProviderWords + "|carrier|frachtführer");

    private static ColumnSpec Zone => new("zone", Text, "tarifzone|tariff zone|zonen|zones|preiszone|entfernungszone") { Required = true };

    /// <summary>By its name or a synonym.</summary>
    public static TableSpec? Find(string name) => Array.Find(All, table => table.Name == name) ?? Array.Find(All, table => table.Keys.Contains(Names.Key(name)));
}
