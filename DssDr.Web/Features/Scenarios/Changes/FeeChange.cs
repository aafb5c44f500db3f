using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>Gives a firm's fee another price wherever it is charged, or adds a fee. A fee of nothing is gone.</summary>
internal sealed record FeeChange(string Id, string Name, decimal Amount, decimal PerUnit) : Change
{
    public bool IsCarrier { get; init; }

    public bool IsNew { get; init; }

    /// <summary>Where a new fee is charged. Empty: at all stores.</summary>
    public IReadOnlyList<string> StoreIds { get; init; } = [];

    internal Firms Firm => new(Id, IsCarrier);

    internal override Phrase Words => IsNew
        ? P($"New fee “{Name}” of {Firm} at {Places(StoreIds)}: {Price}")
        : P($"Fee “{Name}” of {Firm}: {Price}");

    private bool IsFree => Amount == 0 && PerUnit == 0;

    private Phrase Price => IsFree ? P($"none|limit")
        : PerUnit == 0 ? P($"{Amount:price}")
        : Amount == 0 ? P($"{PerUnit:price} a unit")
        : P($"{Amount:price} + {PerUnit:price} a unit");

    internal override Snapshot Apply(Snapshot snapshot)
    {
        snapshot.Demand(Firm);
        RefusalException.Unless(Name.Trim().Length > 0, P($"Give the fee a name."));
        PlanningTables.Fees.Field("amount").Demand(Amount);
        PlanningTables.Fees.Field("per_unit").Demand(PerUnit);
        var isCharged = snapshot.Tables.Values.Any(data => data.Fees.Any(IsChosen));
        if (!IsNew)
        {
            RefusalException.Unless(isCharged, P($"{Id} has no fee “{Name}”."));
            return snapshot.Map(data => data with
            {
                Fees = [.. data.Fees.Where(fee => !(IsFree && IsChosen(fee))).Select(fee => IsChosen(fee) ? Priced(fee) : fee)],
            });
        }

        RefusalException.Unless(!isCharged, P($"{Id} has a fee “{Name}” already. Choose it from the list, or take another name."));
        RefusalException.Unless(!IsFree, P($"Give the fee a price."));
        foreach (var id in StoreIds)
        {
            snapshot.DemandStore(id);
        }

        var added = Priced(new Fee("", Name.Trim()).For(new(Id, IsCarrier)));
        PlanningTables.Fees.Demand(added);
        var stores = StoreIds.Count > 0 ? StoreIds : snapshot.Network.Stores.Select(store => store.Id);
        return snapshot.Map(data => data with { Fees = [.. data.Fees, .. stores.Select(id => added with { StoreId = id })] });
    }

    private bool IsChosen(Fee fee) => Firm.Covers(fee.Firm) && fee.Name == Name.Trim();

    private Fee Priced(Fee fee) => fee with { Amount = Money.FromAmount(Amount), PerUnit = PerUnit };
}
