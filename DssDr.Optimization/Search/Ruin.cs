using DssDr.Optimization.Model;

namespace DssDr.Optimization.Search;

/// <summary>
/// Takes a string of consecutive stops out of each of a few tours near one store (Christiaens and Vanden Berghe, 2020), and the shipments
/// among them. That leaves room in several tours at one place.
/// </summary>
internal sealed class Ruin(SearchDay day, DraftPlan plan, DraftPricer pricer, Dice dice)
{
    /// <summary>The stops that a step takes out on average, and a large one.</summary>
    private const double UsualStops = 10, ManyStops = 17;

    /// <summary>The shares of steps that are large, take out a whole tour, gather shipments, and lay a preferred tour.</summary>
    private const double Large = 0.4, WholeTours = 0.05, Gathering = 0.05, Planting = 0.03;

    private const int LongString = 10, LongestString = 30, MostShipments = 20;
    private readonly Instance _instance = day.Instance;
    private readonly bool _limitsDetours = Array.Exists(day.Terms, terms => terms.HasDetourLimit && terms.Detour < 2);

    /// <summary>The orders that were taken out. A few may have found a place again.</summary>
    public List<int> Loose { get; } = [];

    /// <summary>How many tours were taken out whole.</summary>
    public int Closed { get; private set; }

    /// <summary>Whether it took the shipments of a wide area, so that they may fill a new tour.</summary>
    public bool IsGathering { get; private set; }

    public void Apply()
    {
        Loose.Clear();
        (Closed, IsGathering) = (0, dice.Chance(Gathering) && plan.Trucks.AsSpan().ContainsAnyExcept(0));
        var planted = _instance.Preferred.Length > 0 && dice.Chance(Planting)
            ? _instance.Preferred[dice.Below(_instance.Preferred.Length)] : null;
        if (planted is null)
        {
            CutStrings(dice.Below(_instance.Stores.Length));
        }
        else
        {
            MakeRoom(planted);
        }

        Mend();
        if (planted is { Sequence: { } sequence } && plan.Trucks[planted.Fleet] > 0)
        {
            pricer.Price(plan.Lay(planted, sequence));
        }
    }

    private void CutStrings(int seed)
    {
        var isLarge = dice.Chance(Large);
        var longest = Math.Clamp(plan.Stops / Math.Max(1.0, plan.Tours), 1, isLarge ? LongestString : LongString);
        var stops = (isLarge ? ManyStops : UsualStops) * Math.Sqrt((double)_instance.Stores.Length / _instance.Orders.Length);
        var strings = 1 + (int)(dice.Share() * Math.Max(2, (4 * stops / (1 + longest)) - 1));
        var (shipments, seen, isWhole) = (1 + dice.Below(MostShipments), 0, dice.Chance(WholeTours));
        foreach (var store in day.Near(seed, _limitsDetours && dice.Chance(0.6)))
        {
            var count = _instance.OrderCount(store);
            for (int i = 0, offset = count > 1 ? dice.Below(count) : 0; i < count; i++)
            {
                var order = _instance.FirstOrder[store] + (i + offset < count ? i + offset : i + offset - count);
                var slot = plan.PlaceOf[order];
                if (slot == DraftPlan.Shipped && day.MayTour[order] && shipments-- > 0)
                {
                    Take(order);
                }
                else if (slot >= 0 && !plan.IsTouched(slot) && plan.Touched.Count < strings)
                {
                    var length = plan.Drafts[slot].StopCount;
                    Cut(slot, store, isWhole && length <= LongestString ? length : 1 + (int)(dice.Share() * Math.Min(length, longest)));
                    isWhole &= dice.Chance(0.3);
                }
            }

            if (++seen >= stops && plan.Touched.Count >= Math.Min(strings, plan.Tours) && !(IsGathering && shipments > 0))
            {
                return;
            }
        }
    }

    /// <summary>Half the time, some stops in the middle of the string are spared.</summary>
    private void Cut(int slot, int store, int length)
    {
        var draft = plan.Touch(slot);
        var spared = length > 1 && length < draft.StopCount && dice.Chance(0.5) ? 1 + dice.Below(draft.StopCount - length) : 0;
        var (at, span) = (draft.Sequence.IndexOf(store), length + spared);
        var lowest = Math.Max(0, at - span + 1);
        var first = lowest + dice.Below(Math.Min(at, draft.StopCount - span) - lowest + 1);
        var gap = first + 1 + dice.Below(length - 1);
        for (var i = first; i < first + span; i++)
        {
            if (i >= gap && i < gap + spared)
            {
                continue;
            }

            for (var order = _instance.FirstOrder[draft.Stops[i]]; order < _instance.FirstOrder[draft.Stops[i] + 1]; order++)
            {
                if (plan.PlaceOf[order] == slot)
                {
                    Take(order);
                }
            }
        }
    }

    /// <summary>Frees a preferred tour's orders and a truck for it. Insertions alone would seldom hit on it.</summary>
    private void MakeRoom(Candidate preferred)
    {
        foreach (var order in preferred.Orders)
        {
            Take(order);
        }

        for (int i = 0, offset = dice.Below(plan.Slots); i < plan.Slots && plan.Trucks[preferred.Fleet] == 0; i++)
        {
            if (plan.Drafts[(i + offset) % plan.Slots] is { StopCount: > 0 } draft && draft.Fleet == preferred.Fleet)
            {
                TakeAll(draft);
                return;
            }
        }
    }

    private void TakeAll(Draft draft)
    {
        foreach (var order in draft.Carried)
        {
            Take(order);
        }
    }

    /// <summary>With the orders that must stay with it.</summary>
    private void Take(int order)
    {
        foreach (var each in day.Mates[order] ?? new ReadOnlySpan<int>(in order))
        {
            if (plan.PlaceOf[each] is var slot and not DraftPlan.Loose)
            {
                _ = slot >= 0 ? plan.Touch(slot) : null;
                plan.Move(each, DraftPlan.Loose);
                Loose.Add(each);
            }
        }
    }

    /// <summary>Drops the loose orders from their drafts. One that is left without a price or a road is taken out whole.</summary>
    private void Mend()
    {
        foreach (var slot in plan.Touched)
        {
            var draft = plan.Drafts[slot];
            var (orders, stops) = (0, 0);
            foreach (var order in draft.Carried)
            {
                draft.Orders[orders] = order;
                orders += plan.PlaceOf[order] == slot ? 1 : 0;
            }

            foreach (var store in draft.Sequence)
            {
                draft.Stops[stops] = store;
                stops += Calls(slot, store) ? 1 : 0;
            }

            (draft.OrderCount, draft.StopCount) = (orders, stops);
            if (stops > 0)
            {
                draft.Sum(day);
                TryAnotherTruck(draft);
            }

            if (stops == 0 || !draft.Bill.IsPriced)
            {
                Loose.AddRange(draft.Carried);
                plan.Close(slot, DraftPlan.Loose);
                Closed++;
            }
        }
    }

    /// <summary>Now and then, as another fleet's limits and prices may favour another tour.</summary>
    private void TryAnotherTruck(Draft draft)
    {
        if (day.Terms.Length > 1 && dice.Chance(0.1) && dice.Below(day.Terms.Length) is var fleet && plan.Trucks[fleet] > 0
            && pricer.Offer(draft, fleet) is { Bill.IsPriced: true } offer)
        {
            plan.Refit(draft, fleet);
            (draft.Bill, draft.Pickup) = offer;
        }
        else
        {
            pricer.Price(draft);
        }
    }

    private bool Calls(int slot, int store)
    {
        for (var order = _instance.FirstOrder[store]; order < _instance.FirstOrder[store + 1]; order++)
        {
            if (plan.PlaceOf[order] == slot)
            {
                return true;
            }
        }

        return false;
    }
}
