using System.Globalization;
using System.Text.RegularExpressions;
using DssDr.Domain;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Tariffs.Rates;

/// <summary>The rows and columns that the grid shows. A contract holds only filled cells, so this remembers the empty ones.</summary>
internal sealed partial class RateAxes
{
    public const int MostLoads = 200, MostZones = 2000;

    private readonly Dictionary<(string Depot, string? Truck), SortedSet<decimal>> _loads = [];
    private readonly Dictionary<string, SortedSet<int>> _zones = [];

    /// <summary>A grid without rates starts with the loads of the others. It leaves out the zones that only other depots have.</summary>
    public RateSheet Sheet(Contract contract, string depotId, string? truck = null, RateFigure? figure = null)
    {
        var own = contract.Rates.Where(rate => rate.DepotId == depotId && rate.VehicleTypeId == truck).ToList();
        if (!_loads.TryGetValue((depotId, truck), out var loads))
        {
            loads = _loads[(depotId, truck)] = own.Count > 0 ? [] : [.. contract.Rates.Select(rate => rate.From)];
        }

        loads.UnionWith(own.Select(rate => rate.From));
        var zones = _zones[depotId] = _zones.GetValueOrDefault(depotId) ?? [];
        zones.UnionWith(contract.Zones.Where(range => range.HoldsFrom(depotId)).Select(range => range.Zone));
        zones.UnionWith(contract.Rates.Where(rate => rate.DepotId == depotId).Select(rate => rate.Zone));
        return new RateSheet(contract, depotId, [.. loads], [.. zones], truck) { Figure = figure ?? RateFigure.Price };
    }

    /// <param name="text">Such as "8, 16, 26", "5-34" or "0,5; 3,2".</param>
    /// <param name="expectsDecimals">Whether "3,2" is one load, to a reader whose decimal mark is the comma.</param>
    public void AddLoads(string depotId, string text, string? truck = null, bool expectsDecimals = false)
    {
        var parts = Format.DecimalMark == ',' && (expectsDecimals || text.Contains(';')) ? ListMark().Split(text) : text.Split(',', ';');
        var loads = parts.Select(part => part.Trim()).Where(part => part.Length > 0).SelectMany(Loads).Union(_loads[(depotId, truck)]).ToList();
        _loads[(depotId, truck)] = loads.Count <= MostLoads ? [.. loads] : throw TooManyLoads();
    }

    public void RemoveLoads(string depotId, CellRange range, string? truck = null) =>
        _loads[(depotId, truck)].RemoveWhere(load => load >= range.FromLoad && load <= range.ToLoad);

    /// <summary>The depot's rows and columns become those of the contract again.</summary>
    public void Forget(string depotId)
    {
        _loads.Keys.Where(grid => grid.Depot == depotId).ToList().ForEach(grid => _loads.Remove(grid));
        _zones.Remove(depotId);
    }

    public void AddZone(string depotId) => _zones[depotId].Add(_zones[depotId].Count < MostZones
        ? _zones[depotId].Max + 1 : throw new RefusalException(T($"The grid takes up to {MostZones} zones.")));

    private static RefusalException TooManyLoads() => new(T($"The grid takes up to {MostLoads} loads."));

    private static IEnumerable<decimal> Loads(string part)
    {
        var ends = part.Split(['-', '–'], StringSplitOptions.TrimEntries);
        if (ends is [var low, var high] && Whole(low) is { } first && Whole(high) is { } last && last >= first && last <= RateFigure.Quantities.Most)
        {
            return last - first < MostLoads ? Enumerable.Range(first, last - first + 1)
                .Select(load => (decimal)load) : throw TooManyLoads();
        }

        return [RateFigure.Quantities.Read(part).Value ?? throw new RefusalException(
            T($"“{Format.Short(part)}” is no load. Enter where the rows start, such as 8; 16; "
                + $"26 or 3{Format.DecimalMark}2, or 5-34 for a row each."))];

        static int? Whole(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    [GeneratedRegex(@";|,(?![0-9])")]
    private static partial Regex ListMark();
}
