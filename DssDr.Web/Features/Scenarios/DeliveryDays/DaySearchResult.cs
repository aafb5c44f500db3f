using DssDr.Domain.Units;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.Results;

namespace DssDr.Web.Features.Scenarios.DeliveryDays;

/// <summary>One move, verified alone by solving both of its days again.</summary>
/// <param name="Estimate">The saving that it promised before that.</param>
/// <param name="MoreUnplanned">How many more orders nothing can carry after it.</param>
internal sealed record Proposal(MoveStoreDay Move, string StoreName, Load Load, Money Estimate, Saving Saving, int MoreUnplanned)
{
    internal bool Pays => Saving.Amount.Cents > 0 && MoreUnplanned <= 0;
}

/// <param name="Considered">How many moves the rules allow.</param>
/// <param name="Proposals">The largest saving first.</param>
/// <param name="Set">The moves of <paramref name="Together"/>, which is null without any.</param>
internal sealed record DaySearchResult(int Considered, IReadOnlyList<Proposal> Proposals, IReadOnlyList<MoveStoreDay> Set, Comparison? Together);
