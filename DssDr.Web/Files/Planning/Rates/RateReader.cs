using DssDr.Domain.Tariffs;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning.Rates;

/// <summary>Reads rates from lists and from forwarders' rate sheets.</summary>
internal sealed class RateReader(ReadContext context)
{
    /// <summary>By firm, depot, zone and truck type. Rates for a named depot stand before those for all.</summary>
    private readonly Dictionary<(FirmId, string, int, string?), Ladder> _named = [], _general = [];

    /// <summary>For each firm whose rates are not in the clean form, a sheet that holds them.</summary>
    private readonly Dictionary<FirmId, string> _sheets = [];

    public static List<Rate> Read(ReadContext context)
    {
        var reader = new RateReader(context);
        foreach (var sheet in context.SheetsOf(PlanningTables.Rates))
        {
            if (RateList.Fits(sheet.Header!) || !reader.TryMatrices(sheet))
            {
                reader.Add(RateList.Read(new SheetTable(sheet.Sheet, sheet.Header!, context.Log), context), () => new Captions(sheet.Sheet, 0, sheet.Header!.Row));
            }
        }

        List<Rate> rates = [];
        foreach (var ladder in reader._named.Values)
        {
            ladder.AddTo(rates);
        }

        foreach (var (key, ladder) in reader._general)
        {
            ladder.AddTo(reader._named.ContainsKey(key) ? [] : rates);
        }

        foreach (var own in context.Log.IsSound ? rates.GroupBy(rate => rate.Firm) : [])
        {
            context.Cards.SettleBilledZone(own.Key, own, reader._sheets.GetValueOrDefault(own.Key));
        }

        return rates;
    }

    private bool TryMatrices(SortedSheet sheet)
    {
        var blocks = RateMatrix.FindIn(sheet.Sheet, context.Options.Mappings);
        if (blocks.Count > 0)
        {
            context.MarkAsMatrix(sheet);
        }

        foreach (var (cells, captions) in RateMatrix.Read(blocks, context))
        {
            Add(cells, () => captions);
        }

        return blocks.Count > 0;
    }

    private void Add(List<RateCell> cells, Func<Captions> captions)
    {
        if (cells.Count > 0)
        {
            new RateMeasure(context, captions()).Settle(cells);
        }

        if (cells.Exists(cell => !cell.IsClean || cell.IsPerTour is null || cell.Band.From is null))
        {
            cells = new RateMeaning(context, captions()).Settle(cells);
            cells.ForEach(cell => _sheets.TryAdd(cell.Firm, cell.Run.Sheet.Source));
        }

        if (cells.Find(cell => cell is { Firm.IsCarrier: true, Truck: not null }) is { } odd)
        {
            context.Log.Fault(odd.About(P($"A carrier's rates name no truck type, as it takes consignments on trucks of its own choice.")));
        }

        RateCell? previous = null;
        List<Ladder> ladders = [];
        foreach (var cell in cells)
        {
            if (previous is null || (cell.Firm, cell.Depots, cell.Zone,
                cell.Truck) != (previous.Firm, previous.Depots, previous.Zone, previous.Truck))
            {
                ladders = LaddersOf(previous = cell);
            }

            foreach (var ladder in ladders)
            {
                ladder.Cells.Add(cell);
            }
        }
    }

    private List<Ladder> LaddersOf(RateCell cell)
    {
        var (depots, all) = cell.Depots.Length == 0 ? (context.Depots.All, _general) : (cell.Depots.Split('\0'), _named);
        if (depots.Count == 0 && context.Log.FaultCount == 0)
        {
            context.Log.Fault(cell.About(
                P($"These rates hold from all depots, but there is none yet. Add the depots first, or with this file.")));
        }

        List<Ladder> ladders = [];
        foreach (var depot in depots)
        {
            var key = (cell.Firm, depot, cell.Zone, cell.Truck);
            ladders.Add(all.TryGetValue(key, out var ladder) ? ladder : all[key] = new Ladder(depot, context.Cards.TermsOf(cell.Firm), context.Log));
        }

        return ladders;
    }
}
