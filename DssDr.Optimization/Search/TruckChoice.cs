using System.Runtime.CompilerServices;

namespace DssDr.Optimization.Search;

/// <summary>
/// Ends a step: each changed tour takes the cheapest free truck, is shipped if that is cheaper, or trades trucks with another tour.
/// </summary>
internal sealed class TruckChoice(SearchDay day, DraftPlan plan, DraftPricer pricer, Fines fines, Dice dice)
{
    private const int MostPartners = 40;

    /// <summary>The other tours that do not pay are left to the annealing, as they may still grow.</summary>
    private const double Dissolving = 0.7;

    public void Apply()
    {
        var changed = plan.Touched.Count;
        for (var i = 0; i < changed; i++)
        {
            if (plan.Drafts[plan.Touched[i]] is { StopCount: > 0 } draft)
            {
                pricer.PriceAll(draft);
                Take(draft, Cheapest(draft));
                if (fines.Weigh(draft.Bill) - (fines.Slope * draft.Bill.Driven) > plan.Shipments.Extra(draft.Carried)
                    && dice.Chance(Dissolving))
                {
                    plan.Close(plan.Touched[i], DraftPlan.Shipped);
                }
            }
        }

        for (var i = 0; i < changed && day.Terms.Length > 1; i++)
        {
            if (plan.Drafts[plan.Touched[i]] is { StopCount: > 0 } draft)
            {
                Trade(draft);
            }
        }
    }

    /// <summary>Of its own fleet and those with a free truck.</summary>
    private int Cheapest(Draft draft)
    {
        var (best, least) = (draft.Fleet, fines.Weigh(draft.Offers[draft.Fleet].Bill));
        for (var fleet = 0; fleet < day.Terms.Length; fleet++)
        {
            if (plan.Trucks[fleet] > 0 && fines.Weigh(draft.Offers[fleet].Bill) is var weight && weight < least)
            {
                (best, least) = (fleet, weight);
            }
        }

        return best;
    }

    private void Take(Draft draft, int fleet)
    {
        plan.Refit(draft, fleet);
        (draft.Bill, draft.Pickup) = draft.Offers[fleet];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Trade(Draft draft)
    {
        var (partner, most, own) = (-1, 0.01, fines.Weigh(draft.Bill));
        var count = Math.Min(plan.Slots, MostPartners);
        for (int i = 0, slot = dice.Below(plan.Slots); i < count; i++, slot = slot + 1 == plan.Slots ? 0 : slot + 1)
        {
            var other = plan.Drafts[slot];
            if (other.StopCount > 0 && other.Fleet != draft.Fleet
                && own + fines.Weigh(other.Bill) - fines.Weigh(draft.Offers[other.Fleet].Bill)
                    - fines.Weigh(other.Offers[draft.Fleet].Bill) is var gain
                && gain > most)
            {
                (partner, most) = (slot, gain);
            }
        }

        if (partner >= 0)
        {
            var (offers, fleet) = (plan.Drafts[partner].Offers, draft.Fleet);
            var other = plan.Touch(partner);
            offers.AsSpan().CopyTo(other.Offers);
            Take(draft, other.Fleet);
            Take(other, fleet);
        }
    }
}
