using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Units;
using DssDr.Web.Data;
using DssDr.Web.Features.HandOver;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Reports.Invoices;

internal sealed record InvoiceRow(int Id, string ProviderId, string FileName, string RecordedBy, DateTime RecordedAt, int Lines, long Cents);

/// <summary>Sets invoices against the approved tours and the invoices recorded before.</summary>
internal sealed class InvoiceBook(IDbContextFactory<AppDbContext> contexts, DataStore data, ApprovedDays approved)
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

    /// <summary>Each charge delivered up to a date, with the part of it that invoices dated up to the cut-off cover.</summary>
    public Task<List<(Charge Charge, Money Invoiced)>> InvoicedAsync(DateOnly upTo, DateOnly cutOff) => data.ReadAsync((connection, db) =>
    {
        var tolerance = db.Set<Tolerance>().AsNoTracking().SingleOrDefault() ?? new();
        var lines = db.Set<Invoice>().AsNoTracking().AsEnumerable().Where(invoice => invoice.Date <= cutOff)
            .SelectMany(invoice => invoice.Lines, (invoice, line) => (invoice.Firm, Line: line))
            .ToLookup(each => (each.Firm, each.Line.Target), each => each.Line);
        return approved.Read(connection, db, DateOnly.MinValue, upTo).SelectMany(day => day.Charges)
            .Select(c => (c, c.InvoicedBy([.. c.Targets.SelectMany(target => lines[(c.Firm, target)])], tolerance))).ToList();
    });

    private static async Task<InvoiceCheck> CheckAsync(AppDbContext db, Invoice invoice)
    {
        var references = invoice.Lines.Select(line => line.Reference).Distinct().ToList();
        var named = await db.Set<HandedTour>().AsNoTracking().Where(t => EF.Parameter(references).Contains(t.Reference)).ToListAsync();
        var provider = InvoiceCheck.ProviderOf(invoice, named);

        var recorded = db.Set<Invoice>().Where(i => i.ProviderId == provider);
        var earlier = await recorded.Where(i => invoice.Id == 0 || i.Id < invoice.Id)
            .SelectMany(i => i.Lines, (i, line) => new { line.Reference, i.FileName, line.Cents })
            .Where(line => EF.Parameter(references).Contains(line.Reference))
            .Select(line => new EarlierLine(line.Reference, line.FileName, line.Cents)).ToListAsync();

        var dates = named.Where(t => t.ProviderId == provider).Select(t => (DateOnly?)t.DeliveryDate).ToList();
        var (first, last) = (dates.Min(), dates.Max());
        var unrecorded = await db.Set<HandedTour>().AsNoTracking()
            .Where(t => t.ProviderId == provider && t.DeliveryDate >= first && t.DeliveryDate <= last)
            .Where(t => !recorded.Any(i => i.Lines.Any(line => line.Reference == t.Reference)))
            .OrderBy(t => t.Reference).ToListAsync();
        return InvoiceCheck.Of(invoice with { ProviderId = provider }, named, earlier, unrecorded);
    }
}
