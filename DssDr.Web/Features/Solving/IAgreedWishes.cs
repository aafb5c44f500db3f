using DssDr.Domain;
using DssDr.Domain.Wishes;

namespace DssDr.Web.Features.Solving;

/// <summary>What was agreed with the firms binds every solve of a date, and so do the standing rules.</summary>
internal interface IAgreedWishes
{
    /// <summary>The planner's wishes, together with and overruled by the firms' answers; then what the standing rules can have.</summary>
    Task<IReadOnlyList<Wish>> WishesAsync(Day day, IReadOnlyList<Wish> own);
}
