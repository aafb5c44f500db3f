namespace DssDr.Domain.Agreements.Billing;

/// <summary>An order that was carried, but did not reach its store. It stays on its date, with its cost.</summary>
internal sealed record Undelivered(DateOnly DeliveryDate, string OrderId, string Reason)
{
    public string RecordedBy { get; init; } = "";

    public DateTime RecordedAt { get; init; }
}
