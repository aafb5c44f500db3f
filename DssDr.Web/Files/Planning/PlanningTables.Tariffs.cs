using DssDr.Domain.Tariffs;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning.Postal;
using DssDr.Web.Files.Tables;
using static DssDr.Web.Files.Columns.Field;
using static DssDr.Web.Files.Columns.Measures;

namespace DssDr.Web.Files.Planning;

// What freight costs. Files write zones and loads in words, so the reader takes those columns as text.
internal static partial class PlanningTables
{
    public static PlanningTable<ZoneRange> Zones { get; } = new(
        "zones", "zone|zonen|tarifzonen|zoneneinteilung|plz zonen|postal zones|tariff zones|zonenplan",
        new("", "", "", 0), data => data.Zones, rows => new() { Zones = rows },
    [
        ProviderOf((ZoneRange z) => z.ProviderId, (z, v) => z with { ProviderId = v }) with { Instead = "carrier" },
        Of("postal_from", P($"From postal code"), Text, (ZoneRange z) => z.PostalFrom, (z, v) => z with { PostalFrom = v },
            "postal code from|from postal code|postcode from|from postcode|zip from|from zip|plz von|von plz|plz ab|ab plz"
            + "|postleitzahl von|von postleitzahl|from|von|postal codes|postcodes|zip codes|postleitzahlen|plz bereiche"
            + "|plz bereich|plz gebiete|plz gebiet|leitregionen|leitregion|prefixes|prefix|postal prefixes|postal areas"
            + "|postal code|" + PostalWords)
            with { Required = true, MayBeEmpty = true, Instead = "up_to_km", IsKey = true, IsPostal = true,
                Help = P($"With its leading zeros") },
        Of("postal_to", P($"To postal code"), Text, (ZoneRange z) => z.PostalTo, (z, v) => z with { PostalTo = v },
            "postal code to|to postal code|postcode to|to postcode|zip to|to zip|plz bis|bis plz|postleitzahl bis|bis postleitzahl"
            + "|to|bis") with { IsKey = true, IsPostal = true },
        ZoneOf((ZoneRange z) => z.Zone, (z, v) => z with { Zone = v }) with { Help = P($"1 is nearest") },
        Of("country", P($"Country"), TextOrNone, (ZoneRange z) => z.Country, (z, v) => z with { Country = v }, CountryWords)
            with { IsKey = true, IsPostal = true, EmptyWords = P($"any country") },
        CarrierOf((ZoneRange z) => z.CarrierId, (z, v) => z with { CarrierId = v }),
        Of("depot", P($"Depot"), TextOrNone, (ZoneRange z) => z.DepotId, (z, v) => z with { DepotId = v },
            DepotWords + "|from depot|ab lager")
            with { IsKey = true, Choices = AnyDepot, StoredAs = "DepotId", EmptyWords = P($"any depot") },
        Of("up_to_km", P($"Up to"), Kilometres.OrNone(), (ZoneRange z) => z.UpTo, (z, v) => z with { UpTo = v },
            "to km|km to|km up to|max km|distance up to|bis km|km bis|entfernung bis")
            with { IsKey = true, IsAboveZero = true, Most = 20_000, StoredAs = "UpToMetres",
                Help = P($"From the depot, in place of postal codes") },
        Of("label", P($"Zone's name"), TextOrNone, (ZoneRange z) => z.Label, (z, v) => z with { Label = v },
            "zone label|zone name|zonenname")
            with { Longest = ZoneLabel.Longest, Help = P($"As on the firm's sheet, such as R1") },
    ]);

    public static PlanningTable<Rate> Rates { get; } = new(
        "rates", "rate|tarife|tarif|tariffs|tariff|preise|prices|frachtraten|frachtsätze|frachttarif|raten|rate sheet|rate card"
            + "|preisliste|price list|preismatrix|offer|angebot",
        new("", "", 0, 0, null), data => data.Rates, rows => new() { Rates = rows },
    [
        ProviderOf((Rate r) => r.ProviderId, (r, v) => r with { ProviderId = v }) with { Instead = "carrier" },
        Of("depot", P($"Depot"), Text, (Rate r) => r.DepotId, (r, v) => r with { DepotId = v }, DepotWords + "|from depot|ab lager|origin")
            with { IsImplied = true, IsKey = true, IsFilter = true, Choices = AnyDepot, StoredAs = "DepotId" },
        ZoneOf((Rate r) => r.Zone, (r, v) => r with { Zone = v }) with { IsKey = true, IsAsked = true, Instead = "postal_codes" },
        Of("from_units", P($"From load"), Quantity, (Rate r) => r.From, (r, v) => r with { From = v },
            "units from|from pallets|pallets from|min units|ab stellplätze|ab stellplätzen|ab stellplatz|stellplätze ab"
            + "|stellplätze von|von stellplätze|ab paletten|paletten ab|paletten von|von paletten|ab einheiten|ab menge|menge ab"
            + "|ab stpl|from|ab|von|from kg|kg from|weight from|from weight|ab kg|von kg|kg ab|kg von|gewicht ab|gewicht von|ab gewicht"
            + "|from ldm|ldm from|ab ldm|von ldm|ldm ab|ldm von|ab lademeter|lademeter ab|lademeter von")
            with { Type = CellType.Text, IsImplied = true, IsKey = true, StoredAs = "FromThousandths", Help = P($"In the firm's measure") },
        new("units", CellType.Text, UnitsWords + "|load units|staffel|mengenstaffel|band|break|menge|quantity|anzahl"
            + "|weight band|gewichtsstaffel|gewichtsklasse|kg|weight|gewicht|ldm|lademeter|loading metres"),
        Of("price_per_unit", P($"Price per unit"), Price.OrNone(), (Rate r) => r.PricePerUnit, (r, v) => r with { PricePerUnit = v },
            PerUnitWords) with { Help = P($"Either this") },
        Of("price_per_tour", P($"Price per tour"), Amount.OrNone(), (Rate r) => r.PricePerTour, (r, v) => r with { PricePerTour = v },
            "preis pro tour|preis je tour|tourpreis|tourenpreis|pauschale|pauschalpreis|flat price|flat rate|rate per tour"
            + "|price per trip|price per truck|price/tour|preis/tour|€/tour|per tour|pro tour")
            with { StoredAs = "PricePerTourCents", Help = P($"Or this") },
        new("price", CellType.Money, "preis|rate|fracht|freight|frachtsatz|betrag|amount|price per 100 kg|preis pro 100 kg|preis je 100 kg"
            + "|€/100 kg|eur/100 kg|price per kg|preis pro kg|preis je kg|€/kg|price per ldm|preis pro ldm|preis je ldm|€/ldm") { Most = Price.Most },
        new("price_basis", CellType.Text, "basis|preisbasis|preisart|price type|abrechnung|per"),
        new("postal_codes", CellType.Text, "postal from|postal code from|postcode from|plz von|von plz|postcodes|postleitzahlen|plz bereich"
            + "|plz gebiet|leitregion|prefix|postal prefix|postal area|postcode area|postal code|département|department|" + PostalWords),
        new("postal_to", CellType.Text, "postal code to|postcode to|plz bis|bis plz"),
        new("country", CellType.Text, CountryWords),
        CarrierOf((Rate r) => r.CarrierId, (r, v) => r with { CarrierId = v }),
        Of("to_units", P($"Up to load"), Quantity.OrNone(), (Rate r) => r.To, (r, v) => r with { To = v },
            "up to units|units up to|units to|up to pallets|pallets up to|to pallets|pallets to|max units|bis stellplätze"
            + "|bis stellplätzen|bis stellplatz|stellplätze bis|bis paletten|paletten bis|bis einheiten|bis menge|menge bis"
            + "|bis stpl|up to|to|bis|up to kg|to kg|kg to|weight to|weight up to|bis kg|kg bis|gewicht bis|bis gewicht"
            + "|up to ldm|to ldm|ldm to|bis ldm|ldm bis|bis lademeter|lademeter bis")
            with { Type = CellType.Text, IsAboveZero = true, StoredAs = "ToThousandths",
                Help = P($"Empty: up to the next row, or without end") },
        Of("minimum", P($"Minimum"), Amount.OrNone(), (Rate r) => r.Minimum, (r, v) => r with { Minimum = v },
            "minimum charge|minimum price|min price|mindestpreis|mindestfracht") with { StoredAs = "MinimumCents" },
        Of("maximum", P($"Maximum"), Amount.OrNone(), (Rate r) => r.Maximum, (r, v) => r with { Maximum = v },
            "maximum charge|maximum price|max price|höchstpreis|höchstfracht") with { IsAboveZero = true, StoredAs = "MaximumCents" },
        Of("vehicle_type", P($"Truck type"), TextOrNone, (Rate r) => r.VehicleTypeId, (r, v) => r with { VehicleTypeId = v },
            "fahrzeugtyp|truck type|lkw typ|fahrzeugart|fahrzeugklasse|vehicle|truck|fahrzeug|lkw")
            with { IsKey = true, Choices = AnyTruckType, StoredAs = "VehicleTypeId", EmptyWords = P($"any truck") },
    ]);

    public static PlanningTable<Fee> Fees { get; } = new(
        "fees", "fee|gebühren|nebengebühren|nebenkosten|zuschläge|accessorials|extra charges",
        new("", ""), data => data.Fees, rows => new() { Fees = rows },
    [
        ProviderOf((Fee f) => f.ProviderId, (f, v) => f with { ProviderId = v }) with { Instead = "carrier" },
        CarrierOf((Fee f) => f.CarrierId, (f, v) => f with { CarrierId = v }),
        Of("name", P($"Name"), Text, (Fee f) => f.Name, (f, v) => f with { Name = v },
            "fee|fee name|gebühr|leistung|bezeichnung|description")
            with { Required = true, IsKey = true, IsFilter = true, Longest = LongestId, Help = P($"Such as Tail lift") },
        Of("store", P($"Store"), TextOrNone, (Fee f) => f.StoreId, (f, v) => f with { StoreId = v }, StoreWords)
            with { Required = true, MayBeEmpty = true, Instead = "postal_from", IsKey = true, Choices = AnyStore, StoredAs = "StoreId" },
        Of("postal_from", P($"From postal code"), TextOrNone, (Fee f) => f.PostalFrom, (f, v) => f with { PostalFrom = v },
            "postal code from|from postal code|postcode from|plz von|von plz|postal codes|postal code|" + PostalWords)
            with { IsKey = true, IsPostal = true, Help = P($"In place of a store") },
        Of("postal_to", P($"To postal code"), TextOrNone, (Fee f) => f.PostalTo, (f, v) => f with { PostalTo = v },
            "postal code to|to postal code|postcode to|plz bis|bis plz") with { IsKey = true, IsPostal = true },
        Of("country", P($"Country"), TextOrNone, (Fee f) => f.Country, (f, v) => f with { Country = v }, CountryWords)
            with { IsKey = true, IsPostal = true, EmptyWords = P($"any country") },
        Of("amount", P($"Amount"), Amount, (Fee f) => f.Amount, (f, v) => f with { Amount = v },
            "betrag|price|preis|pauschale|per delivery")
            with { StoredAs = "AmountCents", Help = P($"For each delivery") },
        Of("per_unit", P($"Per unit"), Price, (Fee f) => f.PerUnit, (f, v) => f with { PerUnit = v }, "price per unit|" + PerUnitWords)
            with { Help = P($"For each load unit that is left there") },
    ]);

    private static Field CarrierOf<T>(Func<T, string?> get, Func<T, string?, T> set)
        where T : class =>
        Of("carrier", P($"Carrier"), TextOrNone, get, set, "common carrier|frachtführer|stückgutspedition|paketdienst") with
        {
            IsKey = true,
            IsFilter = true,
            Choices = AnyCarrier,
            StoredAs = "CarrierId",
            Help = P($"In place of a provider"),
        };

    private static Field ZoneOf<T>(Func<T, int> get, Func<T, int, T> set)
        where T : class =>
        Of("zone", P($"Zone"), Whole, get, set, "tarifzone|tariff zone|zonen|zones|preiszone|entfernungszone") with
        {
            Type = CellType.Text,
            Required = true,
            IsFilter = true,
            Least = 1,
            Most = ZoneLabel.Highest,
        };
}
