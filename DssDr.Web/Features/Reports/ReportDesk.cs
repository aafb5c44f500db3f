using DssDr.Domain;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Reports.Invoices;
using DssDr.Web.Files.Tables;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Reports;

/// <summary>Where people set the factors for CO₂ and record and decide on invoices. Each method throws <see cref="RefusalException"/> for what it refuses.</summary>
internal sealed class ReportDesk(Access access, History history, ApprovalStore store, InvoiceBook book, TimeProvider clock)
{
    public const Role FactorKeepers = Role.Negotiator | Role.Admin, InvoiceKeepers = Role.Negotiator | Role.Approver | Role.Planner;

    public const Role ToleranceKeepers = Role.Negotiator | Role.Approver | Role.Admin;

    private const string Area = "Reports";

    /// <param name="seen">The factors that the person started from.</param>
    [Changes(FactorKeepers)]
    public async Task SaveFactorsAsync(EmissionFactors factors, EmissionFactors? seen = null)
    {
        access.Demand(FactorKeepers);
        await store.ChangeAsync(async db =>
        {
            var stored = await db.Set<EmissionFactors>().AsNoTracking().SingleOrDefaultAsync();
            RefusalException.Unless(seen is null || stored?.IsAsIn(seen) != false,
                T("A colleague has just changed the factors. Nothing was changed."));
            db.Entry(factors.Checked()).State = stored is null ? EntityState.Added : EntityState.Modified;
            history.Add(db, Area, "CO₂", P($"Changed the factors"), (stored ?? new()).Words, factors.Words);
        });
    }

    /// <summary>Keeps the invoice, so that a later one which bills its work again is caught. Returns its number here.</summary>
    [Changes(InvoiceKeepers)]
    public async Task<int> RecordInvoiceAsync(Invoice invoice)
    {
        var actor = access.Demand(InvoiceKeepers);
        RefusalException.Unless(
            invoice.InvoiceDate is null or { Year: >= DateColumn.FirstYear and <= DateColumn.LastYear },
            T($"The invoice date must be between {DateColumn.FirstYear} and {DateColumn.LastYear}."));
        var recorded = invoice;
        await store.ChangeAsync(async db =>
        {
            var matched = (await book.CheckAsync(invoice with { Id = 0 })).Invoice;
            RefusalException.Unless(matched.Id == 0, T($"{matched.RecordedBy} has recorded this file already."));
            RefusalException.Unless(matched.ProviderId.Length > 0, T("Say which firm the invoice is from."));
            recorded = matched with
            {
                RecordedBy = actor.Name,
                RecordedAt = clock.GetUtcNow().UtcDateTime,
                InvoiceDate = invoice.InvoiceDate ?? clock.Today(),
            };
            db.Add(recorded);
            history.Add(db, Area, invoice.FileName, P($"Recorded an invoice of {recorded.ProviderId}"), null, Sum(recorded));
        });
        return recorded.Id;
    }

    /// <param name="seen">The difference as the person saw it on the recorded invoice.</param>
    /// <param name="accepts">False disputes it, and null takes a decision back.</param>
    [Changes(InvoiceKeepers)]
    public async Task DecideAsync(int invoiceId, BilledWork seen, bool? accepts, string? note = null)
    {
        var by = access.Demand(InvoiceKeepers).Signs(clock);
        var remark = Remark.Checked(note);
        await store.ChangeAsync(async db =>
        {
            var check = await book.OpenAsync(invoiceId) ?? throw new RefusalException(T("This invoice is not recorded."));
            var now = check.Work.FirstOrDefault(work => work.Rows == seen.Rows);
            RefusalException.Unless(
                now is { Differs: true } && now.Excess == seen.Excess,
                T($"The difference for {seen.Reference} has changed in the meantime. Nothing was changed."));
            RefusalException.Unless(
                now!.Decision == seen.Decision, T($"A colleague has just decided on {seen.Reference}. Nothing was changed."));
            var decision = accepts is { } isAccepted ? new Decision(isAccepted, now.Excess.Cents, remark, by.Name, by.At) : null;
            foreach (var line in (await db.Set<Invoice>().FindAsync(invoiceId))!.Lines.IntersectBy(now.Lines.Select(l => l.Row), l => l.Row))
            {
                line.Decision = line.Row == now.Lines[0].Row ? decision : null;
            }

            var words = accepts switch
            {
                true => P($"Accepted {now.Difference:signed} for {now.Reference}"),
                false => P($"Disputed {now.Difference:signed} for {now.Reference}"),
                null => P($"Took back the decision on {now.Reference}"),
            };
            history.Add(db, Area, check.Invoice.FileName, words, NoteOf(now.Decision), NoteOf(decision));
        });
    }

    /// <summary>It holds for every invoice, the recorded ones too.</summary>
    /// <param name="seen">The tolerance that the person started from.</param>
    [Changes(ToleranceKeepers)]
    public async Task SaveToleranceAsync(decimal amount, decimal percent, Tolerance? seen = null)
    {
        access.Demand(ToleranceKeepers);
        var tolerance = Tolerance.Of(amount, percent);
        await store.ChangeAsync(async db =>
        {
            var stored = await db.Set<Tolerance>().AsNoTracking().SingleOrDefaultAsync();
            RefusalException.Unless(
                seen is null || seen == (stored ?? new()), T("A colleague has just changed the tolerance. Nothing was changed."));
            db.Entry(tolerance).State = stored is null ? EntityState.Added : EntityState.Modified;
            history.Add(db, Area, P($"Invoice check"), P($"Changed the tolerance"), (stored ?? new()).Words, tolerance.Words);
        });
    }

    [Changes(InvoiceKeepers)]
    public async Task RemoveInvoiceAsync(int id, string? reason = null)
    {
        access.Demand(InvoiceKeepers);
        await store.ChangeAsync(async db =>
        {
            var invoice = await db.Set<Invoice>().FindAsync(id) ?? throw new RefusalException(T("This invoice has been removed already."));
            var why = Remark.Checked(reason);
            var removed = P($"Removed an invoice of {invoice.ProviderId}");
            history.Add(db, Area, invoice.FileName, why.Length > 0 ? P($"{removed}: {why}") : removed, Sum(invoice));
            db.Remove(invoice);
        });
    }

    private static Phrase? NoteOf(Decision? decision) => decision is null ? null : Phrase.AsIs(decision.Note);

    private static Phrase Sum(Invoice invoice)
    {
        var (lines, sum) = (invoice.Lines.Count, new Money(invoice.Lines.Sum(line => line.Cents)));
        return lines == 1 ? P($"{lines} line, {sum:C}") : P($"{lines:number} lines, {sum:C}");
    }
}
