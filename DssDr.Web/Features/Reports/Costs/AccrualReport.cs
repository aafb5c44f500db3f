using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Agreements.Costs;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Reports.Costs;

/// <summary>What the firms had carried and not yet invoiced at a cut-off date.</summary>
public sealed class AccrualReport
{
    private readonly Dictionary<FirmId, string> _names;

    /// <param name="charges">All up to the cut-off, each with what was invoiced by then.</param>
    internal AccrualReport(DateOnly from, DateOnly cutOff, List<(Charge Charge, Money Invoiced)> charges, IEnumerable<IFirm> firms)
    {
        _names = firms.ToDictionary(firm => firm.Firm, firm => firm.Name);
        (CutOff, All, Open) = (cutOff, Accrual.Of(charges, from), charges.FindAll(Accrual.IsOpen));
        Unpriced = charges.Count(each => each.Charge.LacksPrice && each.Charge.Date >= from);
    }

    internal DateOnly CutOff { get; }

    internal IReadOnlyList<Accrual> All { get; }

    internal IEnumerable<Accrual> Firms => All.Where(firm => !firm.IsAtCost);

    internal IEnumerable<Accrual> OwnTrucks => All.Where(firm => firm.IsAtCost);

    /// <summary>The work behind the accruals, earliest first.</summary>
    internal IReadOnlyList<(Charge Charge, Money Invoiced)> Open { get; }

    /// <summary>The period's tours and shipments without a price.</summary>
    internal int Unpriced { get; }

    internal string NameOf(FirmId firm) => Format.Cut(_names.GetValueOrDefault(firm, ""));
}
