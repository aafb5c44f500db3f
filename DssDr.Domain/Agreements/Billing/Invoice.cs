using System.Globalization;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using DssDr.Domain.Tariffs;

namespace DssDr.Domain.Agreements.Billing;

/// <summary>What a firm billed in one file. Until it is recorded, its <see cref="Id"/> is 0.</summary>
/// <param name="ProviderId">The firm, which may be a carrier.</param>
internal sealed record Invoice(string ProviderId, string FileName, string FileHash)
{
    public int Id { get; init; }

    public List<InvoiceLine> Lines { get; init; } = [];

    public string RecordedBy { get; init; } = "";

    public DateTime RecordedAt { get; init; }

    public bool IsCarrier { get; init; }

    /// <summary>Null until it is read, entered or recorded, and for an invoice of release 0.1.</summary>
    public DateOnly? InvoiceDate { get; init; }

    public FirmId Firm => new(ProviderId, IsCarrier);

    /// <summary>Of a recorded invoice: the day from which accruals count it.</summary>
    public DateOnly Date => InvoiceDate ?? DateOnly.FromDateTime(RecordedAt);
}

/// <summary>A difference that was accepted or disputed. It is stored as JSON under these names.</summary>
/// <param name="Cents">The difference. Once that is another, the decision no longer holds.</param>
/// <param name="Note">That of a dispute goes to the firm.</param>
internal sealed record Decision(bool IsAccepted, long Cents, string Note, string By, DateTime At)
{
    [JsonIgnore]
    public string Words => IsAccepted ? T("Accepted|difference") : T("Disputed");
}

/// <param name="Row">As a spreadsheet shows it.</param>
/// <param name="Reference">As the file has it, until a check finds that it is a tour's.</param>
/// <param name="Cents">Negative for a credit.</param>
internal sealed partial record InvoiceLine(int Row, string Reference, long Cents)
{
    /// <summary>The delivery date that the file gives.</summary>
    public DateOnly? StatedDate { get; init; }

    /// <summary>On a carrier's invoice: the order that the line was matched to. It is fixed when the invoice is recorded.</summary>
    public string? OrderId { get; init; }

    /// <summary>With <see cref="OrderId"/>: its delivery date.</summary>
    public DateOnly? CarriedOn { get; init; }

    /// <summary>The carrier had this order number on several dates, and the file does not tell which it means.</summary>
    public bool IsDateAssumed { get; init; }

    public Decision? Decision { get; set; }

    /// <summary>As <see cref="Charge.Targets"/> has it. A tour's reference needs no date.</summary>
    public (DateOnly? Date, string Key) Target => (CarriedOn, OrderId ?? Reference);

    /// <summary>"t270111 7" and "270111/07" are both T270111-07, as is "Waiting time, T270111-07". Other texts stay as they are.</summary>
    public static string ReferenceIn(string text) =>
        Pattern().Match(Quoted().Matches(text) is [var only] ? only.Value : text) is { Success: true, Groups: var parts }
            ? string.Create(CultureInfo.InvariantCulture, $"T{parts[1].Value}-{int.Parse(parts[2].ValueSpan, CultureInfo.InvariantCulture):00}")
            : text;

    /// <summary>Whether it names a tour of a date that exists. A long order number is hardly ever taken for one.</summary>
    public static bool NamesTour(string text) => ReferenceIn(text) is var reference && Quoted().Match(reference).Length == reference.Length
        && reference.Length > 0 && DateOnly.TryParseExact(reference[1..7], "yyMMdd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _);

    [GeneratedRegex(@"\bT[0-9]{6}-[0-9]{1,5}\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^(?:tour\s*)?t?\s*([0-9]{6})[\s\-–_/.]*([0-9]{1,5})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Pattern();
}
