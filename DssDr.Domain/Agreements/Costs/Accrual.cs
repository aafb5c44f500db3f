using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;

namespace DssDr.Domain.Agreements.Costs;

/// <summary>What one firm has carried and not yet invoiced at the end of a period, at contract prices.</summary>
/// <param name="IsAtCost">Own trucks, which stand apart: no invoice is awaited for them.</param>
/// <param name="Carried">All that is owed for the period's work.</param>
/// <param name="Invoiced">The part of that which invoices cover.</param>
/// <param name="Earlier">What is still not invoiced of the work before the period.</param>
internal sealed record Accrual(FirmId Firm, bool IsAtCost, Money Carried, Money Invoiced, Money Earlier)
{
    /// <summary>Of the period's work.</summary>
    public Money Open => Carried - Invoiced;

    /// <summary>What Finance books at the cut-off.</summary>
    public Money Accrued => IsAtCost ? default : Open + Earlier;

    /// <summary>The largest first. A firm with no work in the period and nothing open is left out.</summary>
    /// <param name="charges">All up to the cut-off, each with what was invoiced by then.</param>
    public static List<Accrual> Of(IEnumerable<(Charge Charge, Money Invoiced)> charges, DateOnly from) =>
    [
        .. charges.Where(each => each.Charge.Date >= from || IsOpen(each))
            .GroupBy(each => (each.Charge.Firm, each.Charge.IsAtCost))
            .Select(own => new Accrual(
                own.Key.Firm,
                own.Key.IsAtCost,
                own.Where(each => each.Charge.Date >= from).Total(each => each.Charge.Owed),
                own.Where(each => each.Charge.Date >= from).Total(each => each.Invoiced),
                own.Where(each => each.Charge.Date < from).Total(each => each.Charge.Owed - each.Invoiced)))
            .OrderByDescending(firm => firm.Accrued).ThenBy(firm => firm.Firm.Id, StringComparer.Ordinal),
    ];

    /// <summary>Whether an invoice is still to come for some of it.</summary>
    public static bool IsOpen((Charge Charge, Money Invoiced) each) => !each.Charge.IsAtCost && each.Invoiced != each.Charge.Owed;
}
