using DssDr.Domain.Agreements.Costs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Places;

namespace DssDr.Web.Features.Reports.Costs;

/// <summary>A band of cost per pallet on the map.</summary>
internal sealed record CostBand(Money Lowest, Money Highest, string Colour);

/// <summary>The map of costs: a store's size shows its cost, and its colour the cost per pallet of the group that it belongs to.</summary>
internal sealed class CostPins
{
    public const string NothingDelivered = "#8a8f98";
    private const int Sizes = 4;

    /// <summary>From light to dark, so that they can be told apart without seeing colour.</summary>
    private static readonly string[] Colours = ["#f6c85f", "#ef9240", "#dd5a3a", "#ad2a4b", "#6b1d5e"];

    public CostPins(CostReport report, CostView view, List<CostGroup> groups)
    {
        Bands = BandsOf([.. groups.Select(group => group.PerPallet).OfType<Money>().Distinct().Order()]);
        var byKey = groups.ToDictionary(group => group.Key);
        var stores = report.Rows.GroupBy(row => row.Store.Id)
            .Select(rows => (Own: CostGroup.Of(rows.Key, rows), Group: Main(rows))).ToList();
        var dearest = Math.Max(1, stores.Select(store => store.Own.Cost.Cents).DefaultIfEmpty().Max());
        HasGrey = stores.Exists(store => store.Group.PerPallet is null);
        Pins =
        [
            .. stores.OrderByDescending(store => store.Own.Cost.Cents).Select(store => Of(store.Own, store.Group)),
            .. report.Depots.Values.Select(depot =>
                Pin.At(depot, "depot",
                    view.By == CostGrouping.Depot && byKey.TryGetValue(depot.Id, out var own) ? Words(own) : T("Depot"))),
        ];

        // A store may be supplied from several depots, or have changed its region.
        CostGroup Main(IGrouping<string, OrderCost> rows) => byKey[view.By == CostGrouping.Store ? rows.Key
            : rows.GroupBy(row => CostGroup.KeyOf(row, view.By)).MaxBy(part => part.Sum(row => row.Cost.Cents))!.Key];

        Pin Of(CostGroup own, CostGroup group)
        {
            var store = report.Stores[own.Key];
            var size = Math.Clamp((int)Math.Ceiling(Sizes * Math.Sqrt((double)own.Cost.Cents / dearest)), 1, Sizes);
            var shared = view.By == CostGrouping.Store ? "" : $"\n{view.Label(group.Key)}: {Words(group)}";
            return new(store.Id, $"{store.Id} {Format.Cut(store.Name)}\n{Words(own)}{shared}",
                store.Latitude, store.Longitude, $"cost-{size}")
            {
                Colour = ColourOf(group),
            };
        }
    }

    public IReadOnlyList<Pin> Pins { get; }

    public IReadOnlyList<CostBand> Bands { get; }

    public bool HasGrey { get; }

    public string ColourOf(CostGroup group) =>
        group.PerPallet is { } cost ? Bands.First(band => cost <= band.Highest).Colour : NothingDelivered;

    /// <summary>Each holds equally many of the figures.</summary>
    private static List<CostBand> BandsOf(List<Money> rising)
    {
        var count = Math.Min(Colours.Length, rising.Count);
        return
        [
            .. Enumerable.Range(0, count).Select(band => new CostBand(
                rising[band * rising.Count / count],
                rising[((band + 1) * rising.Count / count) - 1],
                Colours[band * (Colours.Length - 1) / Math.Max(1, count - 1)])),
        ];
    }

    private static string Words(CostGroup group) => group.PerPallet is { } each
        ? T($"{Format.Money(group.Cost)}, {Format.Money(each)} a pallet")
        : T($"{Format.Money(group.Cost)}, nothing delivered");
}
