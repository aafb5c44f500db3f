using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Plans;

/// <summary>Locks and wishes belong to the day. This names each one that a new version loses or shrinks without a person asking.</summary>
internal static class WishNotices
{
    /// <param name="meant">The wishes that the author removes or changes on purpose.</param>
    public static IEnumerable<string> Between(PlanReport before, PlanReport after, IReadOnlyList<Wish> meant) =>
        before.Wishes.Where(wish => !after.Wishes.Holds(wish) && !meant.Holds(wish))
            .Select(wish => $"{Subject(wish, before)} {Fate(wish, after)}.");

    private static string Subject(Wish wish, PlanReport report) =>
        wish is KeepTour kept && report.Result.Plan.Plan.Tours.ToList().IndexOf(kept.Tour) is >= 0 and var index
            ? $"The lock on tour {report.Result.Plan.TagOf(index)}, “{WishWords.Of(wish, report.Day)}”,"
            : $"The {(wish is KeepTour ? "lock" : "wish")} “{WishWords.Of(wish, report.Day)}”";

    private static string Fate(Wish wish, PlanReport after) => WishCheck.StillApplying(after.Day, [wish]) switch
    {
        [] => "was removed, since the day no longer has what it names",
        var left when left.All(after.Wishes.Holds) && Orders(wish).Where(id => SplitWishes.IsSplit(after.Day, id)).ToList() is [_, ..] split =>
            $"holds on after the split of {Format.WholeList(split)}, for {Format.WholeList(left.SelectMany(Orders).Distinct())}",
        [var left] when after.Wishes.Holds(left) && Deal.Of(left) is not null =>
            $"holds on without {Cancelled(wish, left, after.Day)}. Its price stays until you agree another",
        [var left] when after.Wishes.Holds(left) => $"holds on without {Cancelled(wish, left, after.Day)}",
        [KeepTour left] when after.Wishes.OfType<KeepTour>().Any(now => now.Tour with { Departure = null } == left.Tour) =>
            "holds on for what is left of it, at the departure that its provider has accepted",
        _ when Deal.In(after.Wishes).Any(deal => !deal.IsAllowedBy(wish)) => "was removed, since an agreed price overrules it",
        _ when after.Origin == PlanOrigin.Edited && wish is KeepConsignment => "was removed, since its consignment is gone",
        _ when after.Origin == PlanOrigin.Edited => "was removed, since its tour is gone",
        _ => "was removed, since a firm's answer or a newer wish overrules it",
    };

    private static string Cancelled(Wish wish, Wish left, Day day)
    {
        List<string> lost = [.. Orders(wish).Except(Orders(left))];
        var (what, verb) = (Format.WholeList(lost), lost.Count == 1 ? "was" : "were");
        return lost.Count == 0 ? "the places for which it has no order"
            : $"{what}, which {verb} {(lost.Exists(day.Orders.ContainsKey) ? "cancelled or redirected" : "cancelled")}";
    }

    private static IReadOnlyList<string> Orders(Wish wish) => wish switch
    {
        KeepTour kept => kept.Tour.Orders,
        KeepConsignment kept => kept.Orders,
        KeepTogether together => together.Orders,
        KeepApart apart => apart.Orders,
        AlwaysShip always => [always.OrderId],
        NeverShip never => [never.OrderId],
        _ => [],
    };
}
