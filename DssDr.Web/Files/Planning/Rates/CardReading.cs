using DssDr.Domain;
using DssDr.Domain.Tariffs;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning.Rates;

/// <summary>The terms that a rate sheet settles for its firm: what its bands measure, and which zone of a tour is billed.</summary>
internal sealed class CardReading(ReadContext context)
{
    private readonly Dictionary<FirmId, IFirm> _firms = context.Options.Known.Firms.DistinctBy(firm => firm.Firm).ToDictionary(firm => firm.Firm);
    private readonly Dictionary<FirmId, (CardMeasure Measure, Finding Where)> _measured = [];
    private readonly Dictionary<FirmId, IFirm> _changed = [];
    private readonly HashSet<FirmId> _read = [];

    public IEnumerable<IFirm> Firms => _firms.Values;

    public IFirm? Find(FirmId firm) => _firms.GetValueOrDefault(firm);

    public CardTerms TermsOf(FirmId firm) => Find(firm)?.Card ?? default;

    public void Define(IEnumerable<IFirm> read)
    {
        foreach (var firm in read)
        {
            _firms[firm.Firm] = firm;
            _read.Add(firm.Firm);
        }
    }

    /// <summary>Records what some of the firm's bands are in. All of them must agree, as a card has one measure.</summary>
    public void Measure(FirmId id, CardMeasure measure, Finding where)
    {
        var (was, now) = (TermsOf(id), TermsOf(id) with { Measure = measure });
        if (!_measured.TryAdd(id, (measure, where)) && _measured[id].Measure != measure)
        {
            context.Log.Fault(where with
            {
                Words = P($"These rates are in {now.Unit}, "
                    + $"but those of {id} in {SourceName(_measured[id].Where.Source)} are in {was.Unit}. "
                    + $"A firm has one measure: add a second provider or carrier for one of the two."),
            });
        }
        else if (was.Measure != measure && _read.Contains(id) && was.Measure != CardMeasure.Units && HasColumn(id, "measure"))
        {
            context.Log.Fault(where with { Words = P($"These rates are in {now.Unit}, but the measure of {id} is given as {was.Unit}.") });
        }
        else if (was.Measure != measure && Find(id) is { } firm)
        {
            // A step of 100 kg means nothing in pallets.
            Change(firm.WithCard(_read.Contains(id) && HasColumn(id, "round_up_to") ? now : now with { RoundUpTo = null }));
            context.Log.Warn(where.Source, P($"The bands are in {now.Unit}, so {id} now bills by {now.Unit}."));
        }
        else if (was.Measure != measure)
        {
            context.Log.Fault(where with
            {
                Words =
                P($"These rates are in {now.Unit}. Add {id} with this measure first, or with this file.")
            });
        }
    }

    /// <summary>Billing a tour's highest zone takes for granted that it is the dearest.</summary>
    /// <param name="sheet">Where a forwarder's sheet holds the rates. Null for the clean form, which is read as it stands.</param>
    public void SettleBilledZone(FirmId id, IEnumerable<Rate> rates, string? sheet)
    {
        if (Find(id) is not Provider { BillsDearestStop: false } provider || (_read.Contains(id) && HasColumn(id, "bill_by")))
        {
            return;
        }

        var isMadeUp = context.Areas.Has(id);
        if (ZoneOrder.FirstBreach(provider.Card, rates, anyLoad: isMadeUp) is not var (lower, higher))
        {
            return;
        }

        var doubt = P($"{id}'s zone {Figure(higher)} is cheaper than its zone {Figure(lower)}, "
            + $"so a tour's highest zone is not its dearest.");
        if (isMadeUp)
        {
            Change(provider with { BillsDearestStop = true });
            context.Log.Note(sheet ?? "", P($"{id}'s prices are by postal code, so a tour is billed by its dearest stop."));
        }
        else if (sheet is null && context.Log.Given(Topics.BillBy) is null)
        {
            context.Log.Warn("", P($"{doubt} The highest is billed, unless the provider's bill_by is dearest_stop."));
        }
        else if (context.Log.Ask(
            Topics.BillBy,
            new(sheet ?? "", null, id.Id, doubt),
            new("dearest-stop", P($"a tour is billed by its dearest stop")),
            new("highest-zone", P($"a tour is billed by its highest zone"))) == "dearest-stop")
        {
            Change(provider with { BillsDearestStop = true });
        }
    }

    /// <summary>With the firms whose terms were changed, be they read or stored.</summary>
    public PlanningData Complete(PlanningData read)
    {
        foreach (var (id, (measure, where)) in _measured.Where(one => !_read.Contains(one.Key) && _changed.ContainsKey(one.Key)))
        {
            var stored = context.Options.Known;
            var left = stored.Rates.Where(rate => rate.Firm == id).Select(rate => rate.DepotId)
                .Except(read.Rates.Where(rate => rate.Firm == id).Select(rate => rate.DepotId)).ToList();
            if (stored.Firms.First(firm => firm.Firm == id).Card is var was && was.Measure != measure && left.Count > 0)
            {
                context.Log.Fault(where.Source, P($"{id}'s rates from {Few(left)} are in {was.Unit}, and a firm has one measure. "
                    + $"Give its rates from all depots, or add a second provider or carrier for these."));
            }
        }

        List<IFirm> firms = [.. read.Firms.Select(firm => _firms[firm.Firm]), .. _changed.Values.Where(firm => !_read.Contains(firm.Firm))];
        return _changed.Count == 0 ? read : read with { Providers = [.. firms.OfType<Provider>()], Carriers = [.. firms.OfType<Carrier>()] };
    }

    private void Change(IFirm firm) => _firms[firm.Firm] = _changed[firm.Firm] = firm;

    private bool HasColumn(FirmId firm, string column) =>
        context.SheetsOf(firm.IsCarrier ? PlanningTables.Carriers : PlanningTables.Providers).Exists(sheet => sheet.Header!.PositionOf(column) >= 0);
}
