using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Plans;

/// <summary>Locks and wishes belong to the day. This names each one that a new version loses or shrinks without a person asking.</summary>
internal static class WishNotices
{
    /// <param name="meant">The wishes that the author removes or changes on purpose.</param>
    public static IEnumerable<Phrase> Between(PlanReport before, PlanReport after, IReadOnlyList<Wish> meant) =>
        before.Wishes.Where(wish => !after.Wishes.Holds(wish) && !meant.Holds(wish)).Select(wish => Fate(Subject(wish, before), wish, after));

    private static Phrase Subject(Wish wish, PlanReport report) => wish is not KeepTour kept
        ? P($"The wish “{WishWords.Of(wish, report.Day)}”")
        : report.Result.Plan.Plan.Tours.ToList().IndexOf(kept.Tour) is >= 0 and var index
            ? P($"The lock on tour {report.Result.Plan.TagOf(index)}, “{WishWords.Of(wish, report.Day)}”,")
        : P($"The lock “{WishWords.Of(wish, report.Day)}”");

    private static Phrase Fate(Phrase it, Wish wish, PlanReport after) => WishCheck.StillApplying(after.Day, [wish]) switch
    {
        [] => P($"{it} was removed, since the day no longer has what it names."),
        var left when left.All(after.Wishes.Holds) && Orders(wish).Where(id => SplitWishes.IsSplit(after.Day, id)).ToList() is [_, ..] split =>
            P($"{it} holds on after the split of {split:all}, for {left.SelectMany(Orders).Distinct():all}."),
        [var left] when after.Wishes.Holds(left) && Deal.Of(left) is not null =>
            P($"{Shrunk(it, wish, left, after.Day)} Its price stays until you agree another."),
        [var left] when after.Wishes.Holds(left) => Shrunk(it, wish, left, after.Day),
        [KeepTour left] when after.Wishes.OfType<KeepTour>().Any(now => now.Tour with { Departure = null } == left.Tour) =>
            P($"{it} holds on for what is left of it, at the departure that its provider has accepted."),
        _ when Deal.In(after.Wishes).Any(deal => !deal.IsAllowedBy(wish)) => P($"{it} was removed, since an agreed price overrules it."),
        _ when after.Origin == PlanOrigin.Edited && wish is KeepConsignment => P($"{it} was removed, since its consignment is gone."),
        _ when after.Origin == PlanOrigin.Edited => P($"{it} was removed, since its tour is gone."),
        _ => P($"{it} was removed, since a firm's answer or a newer wish overrules it."),
    };

    private static Phrase Shrunk(Phrase it, Wish wish, Wish left, Day day)
    {
        List<string> lost = [.. Orders(wish).Except(Orders(left))];
        return (lost.Count, lost.Exists(day.Orders.ContainsKey)) switch
        {
            (0, _) => P($"{it} holds on without the places for which it has no order."),
            (1, false) => P($"{it} holds on without {lost[0]}, which was cancelled."),
            (1, true) => P($"{it} holds on without {lost[0]}, which was cancelled or redirected."),
            (_, false) => P($"{it} holds on without {lost:all}, which were cancelled."),
            _ => P($"{it} holds on without {lost:all}, which were cancelled or redirected."),
        };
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
