using DssDr.Domain.Units;
using DssDr.Web.Data;
using DssDr.Web.Features.HandOver;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Reports.Invoices;

/// <param name="Tours">The worst findings first.</param>
/// <param name="Unbilled">The provider's tours, between the invoice's first and last delivery date, that no invoice bills.</param>
internal sealed record InvoiceCheck(Invoice Invoice, IReadOnlyList<BilledTour> Tours, IReadOnlyList<HandedTour> Unbilled)
{
    public Money Billed => Tours.Total(t => t.Billed);

    public Money Overcharged => Tours.Where(t => t.Difference.Cents > 0).Total(t => t.Difference);

    public int Count(Verdict verdict) => Tours.Count(t => t.Verdict == verdict);
}

internal sealed record InvoiceRow(int Id, string ProviderId, string FileName, string RecordedBy, DateTime RecordedAt, int Lines, long Cents);

/// <summary>Sets invoices against the approved tours and the invoices recorded before.</summary>
internal sealed class InvoiceBook(IDbContextFactory<AppDbContext> contexts)
{
    /// <summary>The last recorded first.</summary>
    public async Task<List<InvoiceRow>> RecordedAsync(int count)
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await db.Set<Invoice>().OrderByDescending(i => i.Id).Take(count)
            .Select(i => new InvoiceRow(i.Id, i.ProviderId, i.FileName, i.RecordedBy, i.RecordedAt, i.Lines.Count, i.Lines.Sum(line => line.Cents))).ToListAsync();
    }

    /// <summary>The providers that have had a tour.</summary>
    public async Task<List<string>> ProvidersAsync()
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await db.Set<HandedTour>().Select(t => t.ProviderId).Distinct().Order().ToListAsync();
    }

    public Task<InvoiceCheck?> OpenAsync(int id) => Task.Run(async () =>
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await db.Set<Invoice>().AsNoTracking().SingleOrDefaultAsync(i => i.Id == id) is { } invoice ? await CheckAsync(db, invoice) : null;
    });

    /// <summary>An invoice without a provider gets the one that has most of its tours. A file that is recorded already is checked as that record.</summary>
    public Task<InvoiceCheck> CheckAsync(Invoice invoice) => Task.Run(async () =>
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await CheckAsync(db, await db.Set<Invoice>().AsNoTracking().SingleOrDefaultAsync(i => i.FileHash == invoice.FileHash) ?? invoice);
    });

    private static async Task<InvoiceCheck> CheckAsync(AppDbContext db, Invoice invoice)
    {
        var references = invoice.Lines.Select(line => line.Reference).Distinct().ToList();
        var tours = await db.Set<HandedTour>().AsNoTracking().Where(t => EF.Parameter(references).Contains(t.Reference)).ToDictionaryAsync(t => t.Reference);
        var provider = invoice.ProviderId.Length > 0 || tours.Count == 0 ? invoice.ProviderId : tours.Values.CountBy(t => t.ProviderId).MaxBy(count => count.Value).Key;
        var recorded = db.Set<Invoice>().Where(i => i.ProviderId == provider);
        var earlier = (await recorded.Where(i => invoice.Id == 0 || i.Id < invoice.Id).SelectMany(i => i.Lines, (i, line) => new { line.Reference, i.FileName, line.Cents })
            .Where(line => EF.Parameter(references).Contains(line.Reference)).ToListAsync()).ToLookup(line => line.Reference, line => new EarlierLine(line.Reference, line.FileName, line.Cents));
        var billed = invoice.Lines.OrderBy(line => line.Row).GroupBy(line => line.Reference)
            .Select(lines => new BilledTour(provider, [.. lines], [.. earlier[lines.Key]], tours.GetValueOrDefault(lines.Key)));

        var dates = tours.Values.Where(t => t.ProviderId == provider).Select(t => (DateOnly?)t.DeliveryDate).ToList();
        var (first, last) = (dates.Min(), dates.Max());
        var others = await db.Set<HandedTour>().AsNoTracking()
            .Where(t => t.ProviderId == provider && t.DeliveryDate >= first && t.DeliveryDate <= last && !recorded.Any(i => i.Lines.Any(line => line.Reference == t.Reference)))
            .OrderBy(t => t.Reference).ToListAsync();
        return new InvoiceCheck(
            invoice with { ProviderId = provider },
            [.. billed.OrderBy(t => t.Verdict).ThenByDescending(t => Math.Abs(t.Difference.Cents))],
            others.FindAll(t => t is { IsCurrent: true, IsOff: false } && !tours.ContainsKey(t.Reference)));
    }
}
