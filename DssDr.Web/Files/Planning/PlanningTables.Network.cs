using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Tables;
using static DssDr.Web.Files.Columns.Field;
using static DssDr.Web.Files.Columns.Measures;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning;

// What is to be carried, and between which places.
internal static partial class PlanningTables
{
    public static PlanningTable<Depot> Depots { get; } = new(
        "depots", "depot|lager|läger|warehouses|zentrallager|distribution centres|distribution centers|dcs",
        new("", "", "", default, default), data => data.Depots, rows => new() { Depots = rows },
    [
        Id("depot", P($"Depot"), (Depot d) => d.Id, (d, v) => d with { Id = v }, DepotWords + "|id|nr|nummer|code"),
        Of("name", P($"Name"), Text, (Depot d) => d.Name, (d, v) => d with { Name = v }, "depot name|lagername|" + NameWords),
        Of("postal_code", P($"Postal code"), Text, (Depot d) => d.PostalCode, (d, v) => d with { PostalCode = v }, PostalWords)
            with { IsPostal = true },
        Latitude<Depot>((d, at) => d with { Location = at }) with { IsAsked = true },
        Longitude<Depot>((d, at) => d with { Location = at }) with { IsAsked = true },
        Of("loading_minutes", P($"Loading|time"), Minutes, (Depot d) => d.Loading, (d, v) => d with { Loading = v },
            "loading time|loading|ladezeit|beladezeit|beladedauer|ladedauer|beladung|lademinuten|load time")
            with { Required = true, StoredAs = "LoadingSeconds", Doubt = MayBeHours },
        new("country", CellType.Text, CountryWords),
        Street((Depot d) => d.Street, (d, v) => d with { Street = v }),
        Town((Depot d) => d.Town, (d, v) => d with { Town = v }),
        Phone((Depot d) => d.Phone, (d, v) => d with { Phone = v }),
        Email((Depot d) => d.Email, (d, v) => d with { Email = v }),
        Language((Depot d) => d.Language, (d, v) => d with { Language = v }),
        .. HoursColumns("opens", "closes", "hours"),
    ]);

    public static PlanningTable<Store> Stores { get; } = new(
        "stores", "store|filialen|märkte|shops|branches|outlets|kunden|customers|filialliste|filialstamm",
        new("", "", "", default, default), data => data.Stores, rows => new() { Stores = rows },
    [
        Id("store", P($"Store"), (Store s) => s.Id, (s, v) => s with { Id = v }, StoreWords + "|id|nr|nummer|code"),
        Of("name", P($"Name"), Text, (Store s) => s.Name, (s, v) => s with { Name = v }, "store name|filialname|marktname|" + NameWords),
        Of("postal_code", P($"Postal code"), Text, (Store s) => s.PostalCode, (s, v) => s with { PostalCode = v }, PostalWords)
            with { Required = true, IsPostal = true, Help = P($"With its leading zeros") },
        OrByPostalCode(Latitude<Store>((s, at) => s with { Location = at }), P($"Longitude"), P($"Degrees north. Empty: by postal code")),
        OrByPostalCode(Longitude<Store>((s, at) => s with { Location = at }), P($"Latitude"),
            P($"Degrees east. Uploaded distances do not follow a move. Empty: by postal code")),
        Of("service_minutes", P($"Service|time"), Minutes, (Store s) => s.Service, (s, v) => s with { Service = v },
            "service time|service|servicezeit|entladezeit|entladedauer|unloading time|unloading minutes|unloading|entladung"
            + "|standzeit|stoppzeit|stop time|abladezeit|serviceminuten")
            with { Required = true, StoredAs = "ServiceSeconds", Doubt = MayBeHours, Help = P($"The time that a stop here takes") },
        Of("vehicle_types", P($"Truck types"), Several, (Store s) => s.VehicleTypes, (s, v) => s with { VehicleTypes = v },
            "fahrzeugtypen|truck types|lkw typen|allowed vehicle types|allowed truck types|allowed vehicles|allowed trucks"
            + "|erlaubte fahrzeugtypen|erlaubte fahrzeuge|zulässige fahrzeugtypen|zulässige fahrzeuge|vehicle type|fahrzeugtyp"
            + "|truck type|vehicles|fahrzeuge|trucks")
            with { Choices = AnyTruckType, EmptyWords = P($"all|trucks"), Help = P($"Those that can unload here. None ticked: all.") },
        Of("country", P($"Country"), TextOrNone, (Store s) => s.Country, (s, v) => s with { Country = v }, CountryWords)
            with { IsPostal = true, Help = P($"As in the zones, such as DE") },
        Of("region", P($"Region"), TextOrNone, (Store s) => s.Region, (s, v) => s with { Region = v },
            "gebiet|vertriebsregion|planungsregion|area|bezirk"),
        Street((Store s) => s.Street, (s, v) => s with { Street = v }),
        Town((Store s) => s.Town, (s, v) => s with { Town = v }),
        Phone((Store s) => s.Phone, (s, v) => s with { Phone = v }),
        Email((Store s) => s.Email, (s, v) => s with { Email = v }),
        Language((Store s) => s.Language, (s, v) => s with { Language = v }),
        Note("delivery_note", P($"Delivery note|remark"), (Store s) => s.DeliveryNote, (s, v) => s with { DeliveryNote = v },
            "delivery notes|delivery instructions|anlieferhinweis|anlieferhinweise|lieferhinweis|lieferhinweise|fahrerhinweis"),
        Detail("cost_centre", P($"Cost centre"), (Store s) => s.CostCentre, (s, v) => s with { CostCentre = v },
            "cost center|kostenstelle|kostenstellennummer|kst|kostl"),
        .. HoursColumns("opens", "closes", "hours"),
    ]);

    public static PlanningTable<Order> Orders { get; } = new(
        "orders", "order|aufträge|auftrag|bestellungen|filialaufträge|lieferungen|deliveries|auftragsliste|sendungen",
        new("", default, "", "", default), data => data.Orders, rows => new() { Orders = rows },
    [
        Id("order", P($"Order"), (Order o) => o.Id, (o, v) => o with { Id = v },
            "auftrag|auftragsnummer|bestellung|bestellnummer|lieferschein|lieferscheinnummer|sendung|sendungsnummer|po|id|nr|nummer"
            + "|lieferung|lieferungsnummer|liefernummer|auslieferung|vbeln|delivery|delivery note|outbound delivery|verkaufsbeleg"
            + "|vertriebsbeleg|sales order|sales document|einkaufsbeleg|ebeln|belegnummer|beleg")
            with { IsFixed = false },
        Of("delivery_date", P($"Delivery date"), Date, (Order o) => o.DeliveryDate, (o, v) => o with { DeliveryDate = v },
            "liefertermin|lieferdatum|liefertag|delivery day|anlieferdatum|anliefertag|zustelldatum|anlieferung|due date|termin|date"
            + "|datum|lfdat|lieferdat|liefdatum|deliv date|wunschlieferdatum|vdatu|edatu") with { IsImplied = true, IsKey = true, IsFilter = true },
        Of("store", P($"Store"), Text, (Order o) => o.StoreId, (o, v) => o with { StoreId = v },
            StoreWords + "|destination|ziel|kunwe|warenempf|ship to party|kunnr")
            with { Required = true, Choices = AnyStore, StoredAs = "StoreId" },
        Of("depot", P($"Depot"), Text, (Order o) => o.DepotId, (o, v) => o with { DepotId = v },
            DepotWords + "|origin|quelle|versandstelle|vstel|vst|shipping point|lieferwerk|supplying plant")
            with { IsImplied = true, Choices = AnyDepot, IsFilter = true, StoredAs = "DepotId" },
        Of("load_units", P($"Load|quantity"), Units, (Order o) => o.Load, (o, v) => o with { Load = v },
            UnitsWords + "|le|anz pal|anz paletten|anzahl pal|palettenanzahl|palettenzahl|anz stellplätze|anz stpl|anzahl ep|anz ep"
            + "|europaletten|ep|epal|pal|plt|no of pallets|number of pallets|" + UnitWords.LoadingMetres
            + "|menge|quantity|qty|anzahl")
            with { Required = true, IsAsked = true, Instead = "weight_kg", StoredAs = "LoadHundredths", Help = P($"Pallet spaces") },
        Of("weight_kg", P($"Weight"), Kilograms, (Order o) => o.Weight, (o, v) => o with { Weight = v },
            "weight|gewicht|bruttogewicht|gross weight|gesamtgewicht|total weight|kg|btgew|brgew|bruttogew|gesamtgew") with { StoredAs =
                "WeightGrams" },
        Note("remark", P($"Remark"), (Order o) => o.Remark, (o, v) => o with { Remark = v },
            "order remark|order note|auftragsbemerkung|lieferhinweis|anlieferhinweis|delivery instructions"),
        Of("latest_date", P($"Latest date"), Date.OrNone(), (Order o) => o.LatestDate, (o, v) => o with { LatestDate = v },
            "latest delivery date|latest delivery day|last delivery date|deliver by date|delivery date to|latest delivery|deliver by"
            + "|no later than|not later than|spätester liefertermin|spätestes lieferdatum|spätester liefertag|spätester termin"
            + "|spätestes datum|spätester anliefertermin|spätestes anlieferdatum|letzter liefertermin|liefertermin bis|lieferdatum bis"
            + "|späteste lieferung|spätestens am")
            with { IsDescriptive = true, IsOccasional = true, Help = P($"Optional; until when it may be held back") },
        Trace(Of("ordered_for", P($"Ordered for"), Date.OrNone(), (Order o) => o.OrderedFor, (o, v) => o with { OrderedFor = v }, "")),
        Trace(Of("part_of", P($"Part of"), TextOrNone, (Order o) => o.PartOf, (o, v) => o with { PartOf = v }, "")),
        Trace(Of("attempt", P($"Attempt"), Whole, (Order o) => o.Attempt, (o, v) => o with { Attempt = v == 1 ? 0 : v }, "")),
        .. HoursColumns("opens", "closes", "hours"),
    ]);

    public static PlanningTable<Road> Distances { get; } = new(
        "distances", "distance|entfernungen|distanzen|entfernungsmatrix|distanzmatrix|distance matrix|strecken|roads|fahrzeiten"
            + "|driving times|travel times|durations|km|minutes|minuten|matrix",
        new("", "", null, default), data => data.Roads, rows => new() { Roads = rows },
    [
        Of("from", P($"From|place"), Text, (Road r) => r.From, (r, v) => r with { From = v },
            "von|origin|start|source|quelle|startort|abgang")
            with { Required = true, IsKey = true, Choices = AnyPlace, StoredAs = "FromId" },
        Of("to", P($"To|place"), Text, (Road r) => r.To, (r, v) => r with { To = v }, "nach|destination|ziel|target|zielort|bis")
            with { Required = true, IsKey = true, Choices = AnyPlace, StoredAs = "ToId" },
        Of("km", P($"Distance"), Kilometres.OrNone(), (Road r) => r.Distance, (r, v) => r with { Distance = v },
            "distance|entfernung|distanz|strecke|kilometres|kilometers|kilometer|road distance|driving distance|length|länge")
            with { Required = true, MayBeEmpty = true, StoredAs = "Metres", EmptyWords = P($"no road"),
                Help = P($"Empty: there is no road") },
        Of("minutes", P($"Driving time"), Minutes, (Road r) => r.Duration, (r, v) => r with { Duration = v },
            "duration|fahrzeit|driving time|travel time|drive time|dauer|fahrtzeit|fahrdauer|fahrtdauer|minuten|time|zeit|min")
            with { Most = 1_000_000, StoredAs = "Seconds", IsEmptyIn = r => ((Road)r).Distance is null,
                Help = P($"Needed where there is a road") },
    ]);

    private static Field Trace(Field field) => field with { IsDescriptive = true, IsOccasional = true, IsTrace = true };

    private static Field Latitude<T>(Func<T, GeoPoint, T> move)
        where T : class, IPlace =>
        Of("latitude", P($"Latitude"), Degrees, (T p) => p.Location.Latitude, (p, v) => move(p, p.Location with { Latitude = v }),
            "breitengrad|lat|breite|geografische breite|geo breite") with
        {
            Least = -90,
            Most = 90,
            Help = P($"Degrees north"),
        };

    private static Field Longitude<T>(Func<T, GeoPoint, T> move)
        where T : class, IPlace =>
        Of("longitude", P($"Longitude"), Degrees, (T p) => p.Location.Longitude, (p, v) => move(p, p.Location with { Longitude = v }),
            "längengrad|lon|lng|long|länge|geografische länge|geo länge") with
        {
            Least = -180,
            Most = 180,
            Help = P($"Degrees east. Uploaded distances do not follow a move."),
        };

    /// <summary>A store's coordinates may be empty, which the data holds as 0/0.</summary>
    private static Field OrByPostalCode(Field degrees, Phrase other, Phrase help) => degrees with
    {
        IsEmptyIn = row => ((Store)row).Location == default,
        EmptyWords = P($"no place yet"),
        GoesWith = other,
        Help = help,
    };

    private static Phrase? MayBeHours(decimal minutes) =>
        minutes is > 0 and < 2 ? P($"Read as {Figure(minutes)} minutes. For hours, write 1:00 or put (h) in the title.") : null;
}
