using System.Text.Json;
using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Web.Data;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Reports.Invoices;

/// <param name="Invoice">Without its lines.</param>
internal sealed record InvoiceRow(Invoice Invoice, int Lines, long Cents);

/// <summary>Sets invoices against what is owed and the invoices recorded before.</summary>
internal sealed class InvoiceBook(IDbContextFactory<AppDbContext> contexts, DataStore data, ApprovedDays approved)
{
    private const string Driven = "SELECT ProviderId, DeliveryDate FROM HandedTours WHERE Reference IN (SELECT value FROM json_each($0))";

    /// <summary>Compares as <see cref="CarrierLines.Loose"/> does.</summary>
    private const string Shipped = """
        SELECT CarrierId, DeliveryDate, ltrim(upper(OrderId), '0') AS Loose FROM HandedShipments
        WHERE Loose IN (SELECT value FROM json_each($0))
        """;

    /// <summary>The last recorded first.</summary>
    public async Task<List<InvoiceRow>> RecordedAsync(int count)
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await db.Set<Invoice>().OrderByDescending(i => i.Id).Take(count).Select(i => new InvoiceRow(
            new Invoice(i.ProviderId, i.FileName, i.FileHash)
            {
                Id = i.Id,
                IsCarrier = i.IsCarrier,
                InvoiceDate = i.InvoiceDate,
                RecordedBy = i.RecordedBy,
                RecordedAt = i.RecordedAt,
            },
            i.Lines.Count,
            i.Lines.Sum(line => line.Cents))).ToListAsync();
    }

    /// <summary>The providers, then the carriers, that have had work.</summary>
    public async Task<List<FirmId>> FirmsAsync()
    {
        await using var db = await contexts.CreateDbContextAsync();
        var providers = await db.Set<HandedTour>().Select(t => t.ProviderId).Distinct().Order().ToListAsync();
        var carriers = await db.Set<HandedShipment>().Select(s => s.CarrierId).Distinct().Order().ToListAsync();
        return [.. providers.Select(id => new FirmId(id)), .. carriers.Select(id => new FirmId(id, IsCarrier: true))];
    }

    public async Task<Dictionary<FirmId, string>> NamesAsync() =>
        (await data.LoadAsync(orders: false, roads: false)).Firms.ToDictionary(firm => firm.Firm, firm => firm.Name);

    public Task<Tolerance> ToleranceAsync() => data.ReadAsync((_, db) => ToleranceIn(db));

    public Task<InvoiceCheck?> OpenAsync(int id) => data.ReadAsync((connection, db) =>
        db.Set<Invoice>().AsNoTracking().SingleOrDefault(i => i.Id == id) is { } invoice ? Check(connection, db, invoice) : null);

    /// <summary>An invoice without a firm gets the one that has most of its work. A file that is recorded is checked as that record.</summary>
    public Task<InvoiceCheck> CheckAsync(Invoice invoice) => data.ReadAsync((connection, db) =>
        Check(connection, db, db.Set<Invoice>().AsNoTracking().SingleOrDefault(i => i.FileHash == invoice.FileHash) ?? invoice));

    /// <summary>Each charge delivered up to a date, with the part of it that invoices dated up to the cut-off cover.</summary>
    public Task<List<(Charge Charge, Money Invoiced)>> InvoicedAsync(DateOnly upTo, DateOnly cutOff) => data.ReadAsync((connection, db) =>
    {
        var tolerance = ToleranceIn(db);
        var lines = db.Set<Invoice>().AsNoTracking().AsEnumerable().Where(invoice => invoice.Date <= cutOff)
            .SelectMany(invoice => invoice.Lines, (invoice, line) => (invoice.Firm, Line: line))
            .ToLookup(each => (each.Firm, each.Line.Target), each => each.Line);
        return approved.Read(connection, db, DateOnly.MinValue, upTo).SelectMany(day => day.Charges)
            .Select(c => (c, c.InvoicedBy([.. c.Targets.SelectMany(target => lines[(c.Firm, target)])], tolerance))).ToList();
    });

    private static Tolerance ToleranceIn(AppDbContext db) => db.Set<Tolerance>().AsNoTracking().SingleOrDefault() ?? new();

    /// <summary>The firm and the date of each piece of work that the lines may name.</summary>
    private static List<(FirmId Firm, DateOnly Date, string? Order)> Mentions(SqliteConnection connection, Invoice invoice)
    {
        var references = invoice.Lines.Select(line => line.Reference).Distinct().ToList();
        var tours = JsonSerializer.Serialize(references.Select(InvoiceLine.ReferenceIn));
        var orders = JsonSerializer.Serialize(references.SelectMany(CarrierLines.Names).Select(CarrierLines.Loose));
        return
        [
            .. connection.Query(Driven, row => (new FirmId(row.Text()), row.Date(), (string?)null), tours),
            .. connection.Query(Shipped, row => (new FirmId(row.Text(), IsCarrier: true), row.Date(), (string?)row.Text()), orders),
        ];
    }

    private InvoiceCheck Check(SqliteConnection connection, AppDbContext db, Invoice invoice)
    {
        var mentions = Mentions(connection, invoice);
        var firm = invoice.ProviderId.Length > 0 || mentions.Count == 0 ? invoice.Firm
            : mentions.GroupBy(each => each.Firm, each => each.Order)
                .MaxBy(own => (own.Key.IsCarrier ? own.Distinct().Count() : own.Count(), own.Count()))!.Key;
        var dates = mentions.Where(each => firm.IsCarrier ? each.Firm == firm : !each.Firm.IsCarrier).Select(each => each.Date).ToList();
        List<Charge> work = dates.Count == 0 ? [] : [.. approved.Read(connection, db, dates.Min(), dates.Max()).SelectMany(day => day.AllWork)];
        var isEarlier = db.Set<Invoice>().AsNoTracking().Where(i => i.ProviderId == firm.Id && i.IsCarrier == firm.IsCarrier && i.Id != invoice.Id)
            .AsEnumerable().SelectMany(i => i.Lines, (i, line) => (i.Id, Line: new EarlierLine(i.FileName, line)))
            .ToLookup(each => invoice.Id == 0 || each.Id < invoice.Id, each => each.Line);
        var lines = invoice.Id != 0 ? invoice.Lines
            : firm.IsCarrier ? CarrierLines.Match(invoice.Lines, work.Where(c => c.Firm == firm), isEarlier[true].Select(each => each.Line))
            : invoice.Lines.ConvertAll(line => new InvoiceLine(line.Row, InvoiceLine.ReferenceIn(line.Reference), line.Cents));
        var matched = invoice with { ProviderId = firm.Id, IsCarrier = firm.IsCarrier, Lines = lines };
        return InvoiceCheck.Of(matched, work, isEarlier[true], isEarlier[false], ToleranceIn(db));
    }
}
