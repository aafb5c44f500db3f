using DssDr.Domain.Agreements;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;

namespace DssDr.Web.Features.HandOver.Answers;

/// <summary>One firm's work on one date. The page is written from this alone, so it cannot show another firm's.</summary>
public sealed class AnswerSheet
{
    internal AnswerSheet(ApprovedDay approved, FirmId firm, DateOnly today)
    {
        (Date, Edition, Today, IsCarrier) = (approved.Day.Date, approved.Edition, today, firm.IsCarrier);
        (Firm, Shipper) = (approved.Addresses.NameOf(firm), approved.Addresses.Shipper);
        var own = approved.Agreements.Of(firm).ToList();
        var current = own.Where(work => work.IsCurrent).SelectMany(work => work.OrderIds).ToHashSet();
        Rows =
        [
            .. own.Where(work => work.IsCurrent || ((work.IsCalledOff || work.IsOff) && !IsIssuedAgain(work)))
                .DistinctBy(work => work.Key).Select(work => AnswerRow.Of(approved, work)),
        ];

        bool IsIssuedAgain(Agreement work) => work is HandedShipment && work.OrderIds.All(current.Contains);
    }

    internal DateOnly Date { get; }

    internal DateOnly Today { get; }

    internal string Edition { get; }

    internal string Firm { get; }

    internal bool IsCarrier { get; }

    internal Contact Shipper { get; }

    internal List<AnswerRow> Rows { get; }

    internal List<AnswerRow> Open => Rows.FindAll(row => row.Work.AwaitsAnswer);

    internal bool IsSaved { get; private set; }

    /// <summary>Why the last answer was not taken.</summary>
    internal string? Refusal { get; private set; }

    /// <summary>The answer that was not taken, so that its fields are filled in again.</summary>
    internal Answer? Typed { get; private set; }

    internal AnswerSheet With(bool isSaved = false, string? refusal = null, Answer? typed = null)
    {
        (IsSaved, Refusal, Typed) = (isSaved, refusal, typed);
        return this;
    }
}
