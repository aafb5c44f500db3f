using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.Results;

namespace DssDr.Web.Features.Scenarios.DeliveryDays;

/// <summary>One move, verified alone by solving both of its days again.</summary>
/// <param name="Estimate">The saving that it promised before that.</param>
/// <param name="MoreUnplanned">How many more orders nothing can carry after it.</param>
internal sealed record Proposal(MoveStoreDay Move, string StoreName, Load Load, Money Estimate, Saving Saving, int MoreUnplanned)
{
    /// <summary>The saving that may be shown: none where the move leaves orders behind.</summary>
    internal Saving? Fair => MoreUnplanned > 0 ? null : Saving;

    internal string? Warning => MoreUnplanned switch
    {
        > 0 => T($"{Format.Count(MoreUnplanned, "more order")} not carried"),
        < 0 => T($"Carries {Format.Count(-MoreUnplanned, "more order")}"),
        _ => null,
    };

    internal bool Pays => Fair?.Amount.Cents > 0;
}

/// <param name="Considered">How many moves the rules allow.</param>
/// <param name="Proposals">The largest saving first.</param>
/// <param name="Set">The moves of <paramref name="Together"/>, which is null without any.</param>
internal sealed record DaySearchResult(int Considered, IReadOnlyList<Proposal> Proposals, IReadOnlyList<MoveStoreDay> Set, Comparison? Together);
