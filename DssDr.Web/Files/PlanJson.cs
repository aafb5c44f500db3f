using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Optimization;

namespace DssDr.Web.Files;

/// <summary>The JSON plan file. It is written field by field, since a serialiser would cost the command a tenth of a second to start.</summary>
internal static class PlanJson
{
    public const string ContentType = "application/json";

    private const int FormatVersion = 1;
    private const string FixedDeparture = "fixed_departure", AgreedAmount = "agreed_price", AgreedReason = "agreed_reason";

    private static readonly string[] MomentFormats = ["s", "yyyy-MM-ddTHH:mm"];

    private static JsonWriterOptions Layout => new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>Loads the writer and its encoder, which a first plan would otherwise wait for.</summary>
    public static void Rehearse()
    {
        using var json = new Utf8JsonWriter(Stream.Null, Layout);
        json.WriteStringValue("A text that is long enough to be searched in blocks, with a × in it.");
    }

    public static void Write(Stream stream, Day day, SolveResult result, bool byHand = false)
    {
        using var json = new Utf8JsonWriter(stream, Layout);
        json.WriteStartObject();
        json.WriteNumber("format_version", FormatVersion);
        json.WriteString("delivery_date", day.Date.ToString("O", CultureInfo.InvariantCulture));
        json.WriteString("status", JsonNamingPolicy.SnakeCaseLower.ConvertName(result.Status().ToString()));
        json.WriteString("currency", Currency.Installed.Code);
        json.WriteNumber("prices_missing", result.Plan.Unpriced);
        json.WriteNumber("total_cost", Amount(result.Plan.Cost));
        WriteOptional(json, "lower_bound", result.LowerBound is { } bound ? Amount(bound) : null);
        WriteOptional(json, "gap_percent", result.GapPercent);
        json.WriteString("method", PlanWording.Method(result.Method, byHand));
        json.WriteString("summary", In(CultureInfo.InvariantCulture, () => PlanWording.Proof(result, byHand)));
        json.WriteNumber("estimated_legs", result.Plan.EstimatedLegs);
        WriteTexts(json, "notes", In(CultureInfo.InvariantCulture, () => PlanWording.Notes(result)));
        var index = 0;
        WriteObjects(json, "tours", result.Plan.Tours, (writer, tour) => WriteTour(writer, day.Date, tour, result.Plan.TagOf(index++)));
        WriteObjects(json, "shipments", result.Plan.Shipments, WriteShipment);
        WriteObjects(json, "unplanned", result.Plan.Plan.Unplanned, WriteUnplanned);
        if (day.Data.Orders.Where(order => order.PartOf is not null).ToList() is [_, ..] parts)
        {
            WriteObjects(json, "parts", parts, WritePart);
        }

        WriteStatistics(json, result.Statistics);
        json.WriteEndObject();
    }

    /// <summary>Reads a plan's decisions. Its figures are left out: the evaluator derives them again.</summary>
    /// <exception cref="InvalidDataException">It is not a plan file; the message says why.</exception>
    public static Plan Read(Stream stream)
    {
        try
        {
            // The reader follows a byte-order mark, which Windows shells add.
            using var text = new StreamReader(stream, leaveOpen: true);
            using var document = JsonDocument.Parse(text.ReadToEnd(), new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
            var plan = document.RootElement;
            return new Plan(
                List(plan, "tours", tour => ReadTour(plan, tour)),
                Has(plan, "shipments") ? List(plan, "shipments", ReadShipment) : [],
                Has(plan, "unplanned") ? List(plan, "unplanned", u => new UnplannedOrder(Text(u, "order"), Has(u, "reason") ? Text(u, "reason") : "")) : []);
        }
        catch (JsonException e)
        {
            throw new InvalidDataException(T($"This is not a plan file: its JSON breaks off or is faulty in line {e.LineNumber + 1}."), e);
        }
        catch (InvalidOperationException e)
        {
            throw new InvalidDataException(T("This is not a plan file: it holds text that is not valid Unicode."), e);
        }
    }

    private static Tour ReadTour(JsonElement plan, JsonElement tour) =>
        new(Text(tour, "provider"), Text(tour, "vehicle_type"), Texts(tour, "depots"), Texts(tour, "stops"), Texts(tour, "orders"))
        {
            Departure = Has(tour, FixedDeparture) ? ReadDeparture(Text(plan, "delivery_date"), Text(tour, FixedDeparture)) : null,
            Agreed = ReadAgreed(tour),
        };

    private static Duration ReadDeparture(string deliveryDate, string text)
    {
        var date = Format.ParseIsoDate(deliveryDate)
            ?? throw new InvalidDataException(T($"\"delivery_date\" is {Format.Quote(deliveryDate)}, not a date such as 2027-01-11."));
        return DateTime.TryParseExact(text, MomentFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var moment)
            && moment - date.ToDateTime(default) is { TotalDays: >= -1 and <= 1 } since
            ? new Duration((long)since.TotalSeconds)
            : throw new InvalidDataException(
                T($"\"{FixedDeparture}\" is {Format.Quote(text)}, not a time on the delivery date or the day before, "
                    + $"such as {deliveryDate}T06:30:00."));
    }

    private static Shipment ReadShipment(JsonElement shipment) => new(Text(shipment, "order"), Text(shipment, "carrier"))
    {
        Consignment = Has(shipment, "consignment") && Text(shipment, "consignment") is { Length: > 0 } name ? name : null,
        Agreed = ReadAgreed(shipment),
    };

    private static AgreedPrice? ReadAgreed(JsonElement work)
    {
        if (!Has(work, AgreedAmount))
        {
            return null;
        }

        var price = work.GetProperty(AgreedAmount);
        try
        {
            return price.ValueKind == JsonValueKind.Number && price.TryGetDecimal(out var amount)
                ? AgreedPrice.Checked(amount, Has(work, AgreedReason) ? Text(work, AgreedReason) : null)
                : throw new InvalidDataException(
                T($"\"{AgreedAmount}\" is {Format.Short(price.GetRawText())}, not a number such as 450.00."));
        }
        catch (RefusalException e)
        {
            throw new InvalidDataException(T($"\"{AgreedAmount}\" and \"{AgreedReason}\": {e.Message}"), e);
        }
    }

    private static void WriteAgreed(Utf8JsonWriter json, AgreedPrice? agreed)
    {
        if (agreed is not null)
        {
            json.WriteNumber(AgreedAmount, Amount(agreed.Price));
            json.WriteString(AgreedReason, agreed.Reason);
        }
    }

    private static void WriteTour(Utf8JsonWriter json, DateOnly date, PricedTour priced, TourTag tag)
    {
        json.WriteString("provider", priced.Tour.ProviderId);
        json.WriteString("vehicle_type", priced.Tour.VehicleTypeId);
        WriteTexts(json, "depots", priced.Tour.Depots);
        WriteTexts(json, "stops", priced.Tour.Stops);
        WriteTexts(json, "orders", priced.Tour.Orders);
        json.WriteNumber("cost", Amount(priced.Cost));
        json.WriteNumber("load_units", priced.Load.Units);
        WriteOptional(json, "zone", PlanWording.ByCard(priced.Price)?.Zone);
        json.WriteNumber("km", priced.Length.Km);
        json.WriteNumber("minutes", Math.Round(priced.Duration.Minutes, 2));
        json.WriteNumber("detour_percent", Math.Round(priced.DetourPercent, 2));
        json.WriteNumber("driven_km", priced.Driven.Km);
        json.WriteString("label", tag.ToString());
        json.WriteNumber("weight_kg", priced.Weight.Kg);
        json.WriteString("zone_name", PlanWording.ByCard(priced.Price)?.ZoneName);
        WriteOptional(json, "billed_quantity", PlanWording.ByCard(priced.Price)?.Billed);
        json.WriteString("measure", PlanWording.Measure(priced.Price));
        WriteAgreed(json, priced.Tour.Agreed);
        if (PlanTimes.Of(date, priced) is { } times)
        {
            WriteTimes(json, times);
        }
    }

    private static void WriteTimes(Utf8JsonWriter json, PlanTimes times)
    {
        WriteTexts(json, "starts", times.Starts);
        json.WriteString("ends", times.Ends);
        json.WriteString(FixedDeparture, times.FixedDeparture);
        WriteOptional(json, "room_minutes", times.RoomMinutes);
        json.WriteNumber("driving_minutes", times.DrivingMinutes);
        WriteObjects(json, "breaks", times.Breaks, WritePause);
        WriteObjects(json, "waits", times.Waits, WritePause);
        WriteOptional(json, "way_back_km", times.WayBackKm);
    }

    private static void WritePause(Utf8JsonWriter json, PlanPause pause)
    {
        json.WriteString("starts", pause.Starts);
        json.WriteString("ends", pause.Ends);
        json.WriteString("before", pause.Before);
    }

    private static void WriteShipment(Utf8JsonWriter json, PricedShipment priced)
    {
        json.WriteString("order", priced.Shipment.OrderId);
        json.WriteString("carrier", priced.Shipment.CarrierId);
        json.WriteNumber("cost", Amount(priced.Cost));
        WriteAgreed(json, priced.Shipment.Agreed);
        if (priced.Shipment.Consignment is { } consignment)
        {
            json.WriteString("consignment", consignment);
        }
    }

    private static void WriteUnplanned(Utf8JsonWriter json, UnplannedOrder order)
    {
        json.WriteString("order", order.OrderId);
        json.WriteString("reason", order.Reason);
    }

    private static void WritePart(Utf8JsonWriter json, Order part)
    {
        json.WriteString("order", part.Id);
        json.WriteString("part_of", part.PartOf);
        json.WriteNumber("load_units", part.Load.Units);
        json.WriteNumber("weight_kg", part.Weight.Kg);
    }

    private static void WriteStatistics(Utf8JsonWriter json, SolveStatistics statistics)
    {
        json.WriteStartObject("statistics");
        json.WriteNumber("seconds", Seconds(statistics.Elapsed));
        json.WriteNumber("build_tours_seconds", Seconds(statistics.BuildTours));
        json.WriteNumber("price_tours_seconds", Seconds(statistics.PriceTours));
        json.WriteNumber("choose_seconds", Seconds(statistics.Choose));
        json.WriteNumber("routes", statistics.Routes);
        json.WriteNumber("tours_priced", statistics.ToursPriced);
        json.WriteNumber("nodes", statistics.Nodes);
        json.WriteEndObject();

        static decimal Seconds(TimeSpan time) => (long)time.TotalMilliseconds / 1000m;
    }

    /// <summary>A product keeps its two decimals: 811.20, not 811.2.</summary>
    private static decimal Amount(Money money) => money.Cents * 0.01m;

    private static void WriteOptional(Utf8JsonWriter json, string name, decimal? value)
    {
        if (value is { } number)
        {
            json.WriteNumber(name, number);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    private static void WriteTexts(Utf8JsonWriter json, string name, IReadOnlyList<string> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    private static void WriteObjects<T>(Utf8JsonWriter json, string name, IReadOnlyList<T> items, Action<Utf8JsonWriter, T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(json, item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static bool Has(JsonElement owner, string name) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null;

    private static T[] List<T>(JsonElement owner, string name, Func<JsonElement, T> read) =>
        Has(owner, name) && owner.GetProperty(name) is { ValueKind: JsonValueKind.Array } list
            ? [.. list.EnumerateArray().Select(read)]
            : throw new InvalidDataException(P($"This is not a plan file: the list \"{name}\" is missing."));

    private static string[] Texts(JsonElement owner, string name) => List(owner, name, item => AsText(item, name));

    private static string Text(JsonElement owner, string name) => AsText(Has(owner, name) ? owner.GetProperty(name) : default, name);

    private static string AsText(JsonElement value, string name) => value.ValueKind switch
    {
        JsonValueKind.String => value.GetString()!,
        JsonValueKind.Number => value.GetRawText(),
        _ => throw new InvalidDataException(T($"This is not a plan file: \"{name}\" is missing or is not text.")),
    };
}
