using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Plans;

/// <summary>A price for a whole tour or consignment that was agreed with its haulier, in place of any tariff's.</summary>
/// <param name="Reason">For the approver. The haulier never sees it.</param>
public sealed record AgreedPrice(Money Price, string Reason)
{
    private const decimal Most = 1_000_000_000;

    internal static Phrase Label { get; } = P($"Agreed price");

    /// <exception cref="RefusalException">The amount or the reason cannot be stored.</exception>
    internal static AgreedPrice Checked(decimal amount, string? reason)
    {
        RefusalException.Unless(amount is > 0 and <= Most, P($"The agreed price must be above 0 and at most {Most:#,0}."));
        RefusalException.Unless(amount == Math.Round(amount, 2), P($"The agreed price may have at most two decimals."));
        RefusalException.Unless(!string.IsNullOrWhiteSpace(reason), P($"Give a reason for the agreed price."));
        return new(Money.FromAmount(amount), Remark.Checked(reason));
    }
}
