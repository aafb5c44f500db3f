using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Agreements.Billing;

internal enum ExtraKind
{
    Waiting,
    SecondAttempt,
    Cancellation,
    Other,
}

/// <summary>What a firm is owed for a tour or a consignment beyond its price. No revision changes it.</summary>
/// <param name="WorkKey">A tour's reference, or the order that was a consignment's first when this was recorded.</param>
internal sealed record Extra(DateOnly DeliveryDate, string FirmId, bool IsCarrier, string WorkKey, ExtraKind Kind, long Cents)
{
    private const decimal Most = 1_000_000;

    public int Id { get; init; }

    /// <summary>The store that caused it, if one did.</summary>
    public string? StoreId { get; init; }

    /// <summary>For the shipper's own people. No firm sees it.</summary>
    public string Note { get; init; } = "";

    public string RecordedBy { get; init; } = "";

    public DateTime RecordedAt { get; init; }

    public FirmId Firm => new(FirmId, IsCarrier);

    public Money Amount => new(Cents);

    public static Phrase Words(ExtraKind kind) => kind switch
    {
        ExtraKind.Waiting => P($"Waiting time"),
        ExtraKind.SecondAttempt => P($"Second attempt"),
        ExtraKind.Cancellation => P($"Cancellation fee"),
        _ => P($"Other extra"),
    };

    /// <exception cref="RefusalException">The amount or the note will not do.</exception>
    public static Extra On(Charge charge, ExtraKind kind, decimal amount, string? storeId, string? note, Signature by)
    {
        RefusalException.Unless(
            amount is >= 0.01m and <= Most && amount == Math.Round(amount, 2),
            T($"An extra is an amount from {Format.Amount(0.01m)} to {Format.Amount(Most)}, with at most two decimals."));
        var remark = Remark.Checked(note);
        RefusalException.Unless(kind != ExtraKind.Other || remark.Length > 0, T("Say in the note what this extra is for."));
        return new(charge.Date, charge.Firm.Id, charge.Firm.IsCarrier, charge.Key, kind, Money.FromAmount(amount).Cents)
        {
            StoreId = storeId,
            Note = remark,
            RecordedBy = by.Name,
            RecordedAt = by.At,
        };
    }
}
