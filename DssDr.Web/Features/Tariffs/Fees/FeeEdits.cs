using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Features.Tariffs.Fees;

/// <summary>Changes to a contract's fees.</summary>
internal static class FeeEdits
{
    public static IReadOnlyList<Field> Fields { get; } = [.. PlanningTables.Fees.Fields.Where(field => field.Name is not ("provider" or "carrier"))];

    /// <param name="old">The fee to replace; null adds one.</param>
    /// <param name="texts">What is typed for each of <see cref="Fields"/>.</param>
    public static (Contract, Phrase) Put(Contract contract, Fee? old, IReadOnlyList<string> texts, PlanningData network)
    {
        RefusalException.Unless(old is null || contract.Fees.Contains(old),
            T("Someone has just changed or removed this fee. Nothing was changed."));
        var known = (contract with { Rates = [] }).ApplyTo(network);
        var fee = ContractRow.Read(PlanningTables.Fees, new Fee("", "").For(contract.Firm), old, Fields.Zip(texts), known, Fault);
        RefusalException.Unless(
            !contract.Fees.Any(other => other != old && PlanningTables.Fees.HaveSameKey(fee, other)),
                T($"The fee {Name(fee)} exists already."));
        return old is null
            ? (contract with { Fees = [.. contract.Fees, fee] }, P($"Added the fee {Name(fee)}"))
            : (contract with { Fees = [.. contract.Fees.Select(other => other == old ? fee : other)] }, P($"Changed the fee {Name(fee)}"));
    }

    public static (Contract, Phrase) Remove(Contract contract, Fee fee) =>
        (contract with { Fees = [.. contract.Fees.Where(other => other != fee)] }, P($"Removed the fee {Name(fee)}"));

    private static Phrase Name(Fee fee) => P($"“{fee.Name}” at {fee.Span()}");

    private static string? Fault(Fee fee) =>
        (fee.StoreId is null ? fee.PostalFrom is null : (fee.PostalFrom ?? fee.PostalTo ?? fee.Country) is not null)
            ? T("Give either a store, or postal codes with their country.")
        : fee.Amount == default && fee.PerUnit == 0 ? T("Give an amount, a price per unit or both.")
        : null;
}
