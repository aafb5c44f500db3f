using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Web.Files.Planning.Rates;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Import;

/// <summary>The files' rates as a rate sheet, with one load priced, for the planner to hold against the contract.</summary>
public partial class TariffPreview
{
    private const int MostShown = 100, ExampleStops = 2, ExampleKm = 200;

    private List<IGrouping<string, Rate>> _sheets = [];
    private string? _chosen;

    [CascadingParameter]
    private ImportPreview Preview { get; set; } = null!;

    private IGrouping<string, Rate> Shown => _sheets.Find(sheet => sheet.Key == _chosen) ?? _sheets[0];

    private List<int> Zones => [.. Shown.Select(rate => rate.Zone).Distinct().Order().Take(MostShown)];

    private IFirm? Firm => Preview.Reading.Data.Firms.Concat(Preview.Known.Firms).FirstOrDefault(firm => firm.Firm == Shown.First().Firm);

    private CardTerms Terms => Firm?.Card ?? default;

    private (string Title, string Legend) Unit => Terms.Measure switch
    {
        CardMeasure.Kg => ("kg", T("Prices are per kg unless marked as flat.")),
        CardMeasure.LoadingMetres => (T("Loading metres"), T("Prices are per loading metre unless marked as flat.")),
        _ => (T("Units"), T("Prices are per unit unless marked as flat.")),
    };

    private List<ZoneRange> Ranges => [.. Preview.Reading.Data.Zones.Concat(Preview.Known.Zones).Where(range => range.Firm == Shown.First().Firm)];

    protected override void OnParametersSet() => _sheets = [.. Preview.Reading.Data.Rates.GroupBy(SheetOf)];

    private static string SheetOf(Rate rate)
    {
        var sheet = rate.Firm.IsCarrier ? T($"{rate.Firm} (carrier) from {rate.DepotId}") : T($"{rate.Firm} from {rate.DepotId}|depot");
        return rate.VehicleTypeId is { } truck ? T($"{sheet}, {truck} trucks") : sheet;
    }

    /// <summary>Only English writes the label in lower case there.</summary>
    private static string Words(PriceLine line)
    {
        var label = line.LabelWords.ToString();
        return $"{line.ArithmeticWords} ({(label == line.LabelWords.English ? char.ToLowerInvariant(label[0]) + label[1..] : label)})";
    }

    private static string Price(Rate rate)
    {
        var price = rate.PricePerTour is { } flat ? T($"{flat} flat") : T($"{rate.PricePerUnit:#,0.00####}");
        price = rate.Minimum is { } least ? T($"{price}, at least {least}") : price;
        return rate.Maximum is { } most ? T($"{price}, at most {most}") : price;
    }

    private IEnumerable<string> ZoneNames()
    {
        var ranges = Ranges.ToLookup(range => range.Zone);
        return Zones.Select(zone => ranges[zone].FirstOrDefault()?.Label ?? T($"Zone {zone}"));
    }

    /// <summary>A row begins wherever some zone's price does, and above each upper end.</summary>
    private IEnumerable<(string Loads, IEnumerable<string> Cells)> Rows()
    {
        var (zones, byZone, gap) = (Zones, Shown.OrderBy(rate => rate.From).ToLookup(rate => rate.Zone), RateMeasure.GapOf(Terms));
        var starts = Shown.Select(rate => rate.From).Union(Shown.Select(rate => rate.To + gap).OfType<decimal>()).Order().ToList();
        return starts.Take(MostShown).Select((from, at) => (
            at + 1 == starts.Count ? T($"{from:#,0.###} and more")
                : starts[at + 1] <= from + gap ? T($"{from:#,0.###}") : T($"{from:#,0.###}–{starts[at + 1] - gap:#,0.###}"),
            zones.Select(zone => byZone[zone].LastOrDefault(rate => rate.From <= from) is not { } rate ? "–"
                : from > rate.To ? T("no price") : rate.From == from ? Price(rate) : "↑")));
    }

    private (string Words, List<PriceLine> Lines)? Example()
    {
        var zone = Zones[Math.Min(1, Zones.Count - 1)];
        var ladder = Shown.Where(rate => rate.Zone == zone).OrderBy(rate => rate.From).ToList();
        var (rate, terms) = (ladder[Math.Min(3, ladder.Count / 2)], Terms);
        var quantity = Math.Max(rate.From, terms.Step);
        var (load, weight) = terms.Measure == CardMeasure.Kg ? (default(Load), Weight.FromKg(quantity))
            : (Load.FromUnits(quantity / terms.PerUnit), default);
        var card = Firm is null ? null : new RateCard(Firm, Ranges, ladder, []);
        if (card?.Freight(rate.DepotId, zone, load, weight, rate.VehicleTypeId) is not { } freight)
        {
            return null;
        }

        var words = T($"{terms.Words(quantity)} to zone {card.ZoneName(zone)}");
        if (Firm is not Provider provider)
        {
            return (T($"For example, the freight for {words}"), [.. new FreightWords(card, freight, load, weight).Lines()]);
        }

        var haul = new Haul(rate.DepotId, rate.VehicleTypeId, weight, [], Distance.FromKm(ExampleKm)) { Load = load, Stops = ExampleStops };
        return (provider.PricePerKm == 0 ? T($"For example, {words} with {ExampleStops} stops")
                : T($"For example, {words} with {ExampleStops} stops and {ExampleKm} km"),
            [.. new Tariff(provider, Ranges, ladder).Price(haul, [zone])!.Lines]);
    }
}
