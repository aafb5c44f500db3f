using DssDr.Domain.Units;

namespace DssDr.Domain.Agreements.Billing;

/// <summary>An invoice set against what its firm is owed, and against the invoices recorded before it.</summary>
/// <param name="Work">The worst findings first.</param>
/// <param name="Unbilled">The firm's work, between the invoice's first and last delivery date, that no invoice bills.</param>
internal sealed record InvoiceCheck(Invoice Invoice, IReadOnlyList<BilledWork> Work, IReadOnlyList<Charge> Unbilled, Tolerance Tolerance)
{
    public Money Billed => Work.Total(w => w.Billed);

    /// <summary>Without what is accepted or within the tolerance.</summary>
    public Money Overcharged =>
        Work.Where(w => w is { Differs: true, Difference.Cents: > 0, Decision: not { IsAccepted: true } }).Total(w => w.Difference);

    public List<BilledWork> Disputed => [.. Work.Where(w => w.Decision is { IsAccepted: false })];

    public int Undecided => Work.Count(w => w is { Differs: true, Decision: null });

    /// <param name="invoice">With its lines matched.</param>
    /// <param name="work">All work of the dates that the invoice spans, whether or not anything is owed for it.</param>
    /// <param name="earlier">The lines of the firm's invoices that were recorded before it.</param>
    /// <param name="later">Those of the ones recorded after it.</param>
    public static InvoiceCheck Of(
        Invoice invoice, IReadOnlyList<Charge> work, IEnumerable<EarlierLine> earlier, IEnumerable<EarlierLine> later, Tolerance tolerance)
    {
        var firm = invoice.Firm;
        var named = work.Where(c => c.Firm == firm || !(firm.IsCarrier || c.Firm.IsCarrier))
            .SelectMany(c => c.Targets, (charge, target) => (target, charge)).ToDictionary();
        var before = earlier.ToLookup(each => Subject(each.Line));
        var billed = invoice.Lines.OrderBy(line => line.Row).GroupBy(Subject)
            .Select(lines => new BilledWork(firm, [.. lines], [.. before[lines.Key]], named.GetValueOrDefault(lines.Key), tolerance)).ToList();

        var own = billed.Select(w => w.Charge).OfType<Charge>().ToList();
        var (first, last) = (own.Min(c => (DateOnly?)c.Date), own.Max(c => (DateOnly?)c.Date));
        var seen = invoice.Lines.Concat(later.Select(each => each.Line)).Select(Subject).Concat(before.Select(lines => lines.Key)).ToHashSet();

        // Nobody bills the shipper's own trucks, so trucks at cost are awaited only from a provider that bills some.
        var billsAtCost = own.Exists(c => c.IsAtCost);
        var unbilled = work.Where(c => c.Firm == firm && c.IsDue && c.Date >= first && c.Date <= last)
            .Where(c => (billsAtCost || !c.IsAtCost) && !seen.Contains(c.Targets.First()));
        return new(
            invoice,
            [.. billed.OrderBy(w => w.Verdict).ThenByDescending(w => Math.Abs(w.Difference.Cents))],
            [.. unbilled.OrderBy(c => c.Date).ThenBy(c => c.Key, StringComparer.Ordinal)],
            tolerance);

        // The lines for the orders of one consignment belong together.
        (DateOnly? Date, string Key) Subject(InvoiceLine line) => named.GetValueOrDefault(line.Target)?.Targets.First() ?? line.Target;
    }

    public int Count(Verdict verdict) => Work.Count(w => w.Verdict == verdict);
}
