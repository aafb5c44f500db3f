using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Plans;

namespace DssDr.Web.Features.Editing.Explaining;

/// <summary>Answers "why?" by making the change that was asked about and letting the evaluator judge it.</summary>
internal sealed class Explainer(PlanEditor editor, IReadOnlyList<Wish> wishes)
{
    private const int NearestTours = 2;

    private readonly ClockReasons _clock = new(editor);

    private PricedPlan Plan => editor.Plan;

    /// <summary>Why the order is a shipment, unplanned, or on its tour.</summary>
    public Explanation WhyHere(string orderId)
    {
        var (move, place) = (editor.Lift([orderId]), PlanSelection.Of(Plan.Plan, orderId)!);
        List<Reason> reasons = [.. wishes.Where(wish => Concerns(wish, orderId)).Select(Wished).Distinct(), .. _clock.Closures(orderId)];
        if (place.Part == PlanPart.Shipment)
        {
            var whole = Plan.ConsignmentOf(orderId)!;
            reasons.Add(new($"{Shipped(whole, orderId)} it {Costs(whole, orderId, "costs")}."));
        }
        else
        {
            reasons.AddRange(place.Part == PlanPart.Unplanned ? [new(Plan.Plan.Unplanned[place.Index].Reason)] : []);
            reasons.Add(move.ToShipments() is { Consignments: [var whole] } shipped
                ? new($"{Shipped(whole, orderId)} it {Costs(whole, orderId, "would cost")}. {Outcome(shipped)}", shipped)
                : new("No carrier takes it as a shipment."));
        }

        reasons.AddRange(BeyondCards([orderId]));
        reasons.AddRange(OnOtherTours(move));
        reasons.Add(move.ToNewTours() is [var own, ..] ? OnTruck("As a tour of its own on", own) : new("No provider has a truck on this day."));
        reasons.Add(place.Part == PlanPart.Tour
            ? Asking($"with {orderId} as a shipment", new AlwaysShip(orderId))
            : Asking($"with {orderId} on a tour", new NeverShip(orderId)));
        var where = place.Part switch
        {
            PlanPart.Tour => $"on tour {Plan.TagOf(place.Index)}",
            PlanPart.Shipment => "a shipment",
            _ => "unplanned",
        };
        return new($"Why is {orderId} {where}?", reasons);
    }

    /// <summary>Why the orders are one consignment, and on no tour.</summary>
    public Explanation WhyTogether(Consignment whole)
    {
        var (move, named) = (editor.Lift(whole.Orders), Format.List(whole.Orders));
        List<Reason> reasons =
        [
            .. wishes.Where(wish => whole.Orders.Any(order => Concerns(wish, order))).Select(Wished).Distinct(),
            .. _clock.Closures(whole.Orders[0]),
            new($"As one consignment with {whole.CarrierId} they {(whole.HasPrice ? $"cost {Format.Money(whole.Cost)}" : "have no price")}."),
            move.ToSingleShipments() is { } single
                ? new($"One by one, each with its cheapest carrier, they would cost {Format.Money(single.Shipments.Total(s => s.Cost))}. "
                    + Outcome(single), single)
                : new($"They cannot go one by one: no carrier takes {Format.List(whole.Orders.Where(IsNotTakenAlone))} alone."),
            .. BeyondCards(whole.Orders),
            .. OnOtherTours(move),
            move.ToNewTours() is [var own, ..] ? OnTruck("As a tour of its own on", own) : new("No provider has a truck on this day."),
            Asking($"with {named} on one tour", new KeepTogether(whole.Orders)),
        ];
        return new($"Why do {named} go together by carrier?", reasons);

        bool IsNotTakenAlone(string order) => new Shipper(editor.Day).Cheapest(editor.Day.Orders[order]) is null;
    }

    public Explanation WhyNotOn(IReadOnlyList<string> orders, int index)
    {
        var (move, named) = (editor.Lift(orders), Format.WholeList(orders));
        var edit = move.ToTour(index);
        List<Reason> reasons = [OnTour(index, edit), .. wishes.Where(wish => !wish.Allows(edit.Tour!.Tour)).Select(Wished).Distinct()];
        if (edit.Broken.Count > 0)
        {
            reasons.Add(move.ToTourOnOtherTruck(index, anyProvider: true) is { } other
                ? OnTruck("On", other)
                : new("No other truck that is still free could drive that tour within the rules."));
        }

        reasons.Add(Asking($"with {named} and the orders of tour {Plan.TagOf(index)} on one tour",
            new KeepTogether([.. Plan.Plan.Tours[index].Orders, .. orders])));
        return new($"Why {(orders.Count == 1 ? "is" : "are")} {named} not on tour {Plan.TagOf(index)}?", reasons);
    }

    /// <summary>Each other provider with the truck that suits the tour best.</summary>
    public Explanation WhyProvider(int index)
    {
        var tour = Plan.Tours[index];
        List<Reason> reasons = [new(tour.Price is null ? $"{tour.Tour.ProviderId} has no price for this tour." : $"On {PlanWords.Truck(tour.Tour)} the tour costs {Format.Money(tour.Cost)}.")];
        reasons.AddRange(tour.Tour.Agreed is { } agreed ? [new($"That price was agreed, for this reason: {agreed.Reason}")] : []);
        var offers = editor.OnOtherTrucks(index).ToLookup(edit => edit.Tour!.Tour.ProviderId);
        foreach (var provider in editor.Day.Data.Contracted().Providers.Select(p => p.Id).Where(id => id != tour.Tour.ProviderId))
        {
            if (offers[provider].MinBy(edit => (edit.Tour!.Violations.Count, edit.SoldOut is not null)) is not { Tour: { } offered } edit)
            {
                reasons.Add(new($"{provider} has no truck on this day."));
                continue;
            }

            // A sold-out provider could still take the tour by giving up another; only a solve can price that.
            var whatIf = edit.SoldOut is not null && offered.IsValid ? Asking($"with {provider} on this tour", new KeepTour(offered.Tour)).WhatIf : null;
            reasons.Add(OnTruck("On", edit) with { WhatIf = whatIf });
            reasons.AddRange(wishes.Where(wish => wish is not KeepTour && !wish.Allows(offered.Tour)).Select(Wished).Distinct());
        }

        reasons.AddRange(wishes.Contains(new KeepTour(tour.Tour)) ? [new("The tour is locked, so no solve gives it to another provider.")] : []);
        return new($"Why does {tour.Tour.ProviderId} drive tour {Plan.TagOf(index)}?", reasons);
    }

    public Explanation WhyTimes(int index) => new($"Why does tour {Plan.TagOf(index)} run at these times?", [.. _clock.Times(index)]);

    private static bool Concerns(Wish wish, string orderId) => wish switch
    {
        AlwaysShip always => always.OrderId == orderId,
        KeepConsignment kept => kept.Orders.Contains(orderId),
        AvoidCarrier avoided => avoided.OrderId == orderId,
        KeepApart apart => apart.Orders.Contains(orderId),
        _ => !wish.AllowsShipping(orderId),
    };

    private static string Shipped(Consignment whole, string orderId) => whole.IsJoined
        ? $"In a consignment with {Format.List(whole.Orders.Except([orderId]))}, by {whole.CarrierId},"
        : $"As a shipment with {whole.CarrierId}";

    private static string Costs(Consignment whole, string orderId, string verb) => !whole.HasPrice ? "has no price"
        : $"{verb} {Format.Money(whole.Parts.First(part => part.Shipment.OrderId == orderId).Cost)}"
            + (whole.IsJoined ? $", its share of {Format.Money(whole.Cost)}" : "");

    private static string Outcome(Edit edit) =>
        $"The plan would cost {PlanWords.MoreOrLess(edit.CostChange)}"
            + (edit.LeftBroken.Count > 0 ? $", and the {edit.Leaves} left behind would break a rule: {PlanWords.Rules(edit.LeftBroken)}." : ".");

    private Reason OnTruck(string lead, Edit edit)
    {
        var (tour, truck) = (edit.Tour!, PlanWords.Truck(edit.Tour!.Tour));
        return new(
            !tour.IsValid ? $"{lead} {truck} it would break a rule: {PlanWords.Rules(tour.Violations)}.{_clock.Cause(tour)}"
            : edit.SoldOut is { } fleet ? $"{lead} {truck} it would cost {Format.Money(tour.Cost)}, but that fleet is sold out: {fleet.Used - 1} of {fleet.Available} in use."
            : $"{lead} {truck} it would cost {Format.Money(tour.Cost)}. {Outcome(edit)}",
            edit);
    }

    /// <summary>The carriers whose rate cards have no zone or no band for the orders.</summary>
    private IEnumerable<Reason> BeyondCards(IReadOnlyList<string> ids)
    {
        var orders = ids.Select(id => editor.Day.Orders[id]).ToList();
        return from lane in editor.Day.Lanes(orders[0])
               where lane.Card.HasRates && (ids.Count == 1 || lane.Carrier.JoinsOrders)
               from broken in lane.Bill(orders.Total(o => o.Load), orders.Total(o => o.Weight)).Violations
               where broken.Rule is Rule.Zone or Rule.Rates
               select new Reason($"{Format.Local(broken.Message)}.");
    }

    private Reason Wished(Wish wish) => new(wish.Rule is null
        ? $"There is a wish: “{WishWords.Of(wish, editor.Day)}”."
        : $"There is a standing rule: “{WishWords.Of(wish, editor.Day)}”.");

    private Reason OnTour(int index, Edit edit)
    {
        var (before, after) = (Plan.Tours[index], edit.Tour!);
        var truck = after.Tour.VehicleTypeId == before.Tour.VehicleTypeId ? "" : $" on a {after.Tour.VehicleTypeId} truck";
        return new(
            edit.Broken.Count > 0
                ? $"Tour {Plan.TagOf(index)} would break a rule even in its best sequence: {PlanWords.Rules(edit.Broken)}.{_clock.Cause(after)}"
            : $"Tour {Plan.TagOf(index)} could take it{truck}, "
                + $"and would then cost {Format.Money(after.Cost)} instead of {Format.Money(before.Cost)}. {Outcome(edit)}",
            edit);
    }

    /// <summary>The tour that could take it most cheaply, the nearest that cannot, and one that only a window keeps from it.</summary>
    private IEnumerable<Reason> OnOtherTours(OrderMove move)
    {
        var tours = move.ToEachTour();
        var able = tours.Count(t => t.Edit.Broken.Count == 0);
        Reason[] count = tours.Count == 0 ? [] : [new($"{(able == 0 ? "None" : Format.Number(able))} of {Format.Count(tours.Count, move.Sources.Count > 0 ? "other tour" : "tour")} could add it within the rules.")];
        var late = tours.Where(t => t.Edit.Broken.Count > 0 && t.Edit.Broken.All(v => v.Rule == Rule.Window)).Take(1);
        var named = tours.Take(Math.Min(able, 1)).Concat(tours.Skip(able)).Take(NearestTours).UnionBy(late, t => t.Index);
        return count.Concat(named.Select(t => OnTour(t.Index, t.Edit)));
    }

    private Reason Asking(string asked, Wish wish)
    {
        var against = WishConflicts.Find(editor.Day, [.. wishes, wish]).Where(conflict => conflict.Wishes.Contains(wish)).SelectMany(conflict => conflict.Wishes).ToList();
        IReadOnlyList<Wish> kept = [.. wishes.Where(other => !against.Contains(other) && !WishCheck.AreSame(other, wish))];
        var aside = wishes.Any(against.Contains) ? " (the wishes against it set aside)" : "";
        return new("Changing other tours as well may do better.", WhatIf: new WhatIf(asked + aside, wish, kept));
    }
}
