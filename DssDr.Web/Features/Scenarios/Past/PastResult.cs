using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Scenarios.Past;

/// <summary>What was paid for a day's compared orders, and what the plan for the same orders costs.</summary>
/// <param name="Bound">No plan costs less. Null where nothing is proven.</param>
/// <param name="LeftOut">How many of its orders are on neither side.</param>
internal sealed record PastDay(DateOnly Date, int Orders, Money Paid, Money Cost, Money? Bound, int LeftOut)
{
    internal Money Saving => Paid - Cost;

    internal string Proof => Orders == 0 ? T("set apart")
        : Bound == Cost ? T("proven cheapest") : Bound is { } bound ? T($"no plan is below {bound:C}") : T("not proven");
}

/// <param name="Credits">See <see cref="PastOrders.Credits"/>.</param>
internal sealed record PastResult(
    IReadOnlyList<PastDay> Days, Money Credits, IReadOnlyList<OmittedOrder> LeftOut, IReadOnlyList<Phrase> Assumptions)
{
    /// <summary>Beyond this, a misread file or a missing fee is likelier than better planning.</summary>
    private const int LargePercent = 30;

    internal int Orders => Days.Sum(day => day.Orders);

    internal Money Paid => Days.Total(day => day.Paid) + Credits;

    internal Money Cost => Days.Total(day => day.Cost);

    /// <summary>Negative where the plans cost more. Null where no order could be compared.</summary>
    internal Money? Saving => Orders == 0 ? null : Paid - Cost;

    internal decimal? Percent => Paid.Cents > 0 ? Saving?.Amount * 100 / Paid.Amount : null;

    internal string Verdict => Saving switch
    {
        null => T("None of the file's orders can be compared."),
        { Cents: > 0 } saving => T($"The plans would have cost {saving:C} less than was paid."),
        { Cents: < 0 } => T($"The plans would have cost {Cost - Paid:C} more than was paid."),
        _ => T("The plans would have cost the same as was paid."),
    };

    internal string Coverage => T($"Orders compared: {Orders:#,0} of {Orders + LeftOut.Count:#,0}. "
        + $"Days compared: {Days.Count(day => day.Orders > 0):#,0} of {Days.Count:#,0}.");

    internal string? Doubt => Math.Abs(Percent ?? 0) <= LargePercent ? null
        : T("The difference is unusually large. Before you quote it, check that the amounts are net freight and counted once, "
            + "and that the stored tariffs hold all fees and surcharges.");
}
