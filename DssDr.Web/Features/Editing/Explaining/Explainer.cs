using DssDr.Domain;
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

    private Day Day => editor.Day;

    /// <summary>Why the order is a shipment, unplanned, or on its tour.</summary>
    public Explanation WhyHere(string orderId)
    {
        var (move, place) = (editor.Lift([orderId]), PlanSelection.Of(Plan.Plan, orderId)!);
        List<Reason> reasons = [.. wishes.Where(wish => Concerns(wish, orderId)).Select(Wished).Distinct(), .. _clock.Closures(orderId)];
        if (place.Part == PlanPart.Shipment)
        {
            reasons.Add(new(Shipped(Plan.ConsignmentOf(orderId)!, orderId, isSo: true)));
        }
        else
        {
            reasons.AddRange(place.Part == PlanPart.Unplanned ? [new(Plan.Plan.Unplanned[place.Index].ReasonWords)] : []);
            reasons.Add(move.ToShipments() is { Consignments: [var whole] } shipped
                ? new($"{Shipped(whole, orderId, isSo: false)} {Outcome(shipped)}", shipped)
                : new(T("No carrier takes it as a shipment.")));
        }

        reasons.AddRange(BeyondCards([orderId]));
        reasons.AddRange(OnOtherTours(move));
        reasons.Add(OnItsOwn(move));
        reasons.Add(place.Part == PlanPart.Tour
            ? Asking($"with {orderId} as a shipment", new AlwaysShip(orderId))
            : Asking($"with {orderId} on a tour", new NeverShip(orderId)));
        var question = place.Part switch
        {
            PlanPart.Tour => T($"Why is {orderId} on tour {Plan.TagOf(place.Index)}?"),
            PlanPart.Shipment => T($"Why is {orderId} a shipment?"),
            _ => T($"Why is {orderId} unplanned?"),
        };
        return new(question, reasons);
    }

    /// <summary>Why the orders are one consignment, and on no tour.</summary>
    public Explanation WhyTogether(Consignment whole)
    {
        var (move, carrier) = (editor.Lift(whole.Orders), Day.CarrierNamed(whole.CarrierId));
        List<Reason> reasons =
        [
            .. wishes.Where(wish => whole.Orders.Any(order => Concerns(wish, order))).Select(Wished).Distinct(),
            .. _clock.Closures(whole.Orders[0]),
            new(whole.HasPrice ? T($"As one consignment with {carrier} they cost {whole.Cost:C}.")
                : T($"As one consignment with {carrier} they have no price.")),
            move.ToSingleShipments() is { } single
                ? new(T($"One by one, each with its cheapest carrier, they would cost {single.Shipments.Total(s => s.Cost):C}.")
                    + " " + Outcome(single), single)
                : new(T($"They cannot go one by one: no carrier takes {whole.Orders.Where(IsNotTakenAlone)} alone.")),
            .. BeyondCards(whole.Orders),
            .. OnOtherTours(move),
            OnItsOwn(move),
            Asking($"with {whole.Orders} on one tour", new KeepTogether(whole.Orders)),
        ];
        return new(T($"Why do {whole.Orders} go together by carrier?"), reasons);

        bool IsNotTakenAlone(string order) => new Shipper(Day).Cheapest(Day.Orders[order]) is null;
    }

    public Explanation WhyNotOn(IReadOnlyList<string> orders, int index)
    {
        var (move, tag) = (editor.Lift(orders), Plan.TagOf(index));
        var edit = move.ToTour(index);
        List<Reason> reasons = [OnTour(index, edit), .. wishes.Where(wish => !wish.Allows(edit.Tour!.Tour)).Select(Wished).Distinct()];
        if (edit.Broken.Count > 0)
        {
            reasons.Add(move.ToTourOnOtherTruck(index, anyProvider: true) is { } other
                ? OnTruck(other)
                : new(T("No other truck that is still free could drive that tour within the rules.")));
        }

        reasons.Add(Asking($"with {orders:all} and the orders of tour {tag} on one tour",
            new KeepTogether([.. Plan.Plan.Tours[index].Orders, .. orders])));
        return new(orders is [var only] ? T($"Why is {only} not on tour {tag}?") : T($"Why are {orders:all} not on tour {tag}?"), reasons);
    }

    /// <summary>Each other provider with the truck that suits the tour best.</summary>
    public Explanation WhyProvider(int index)
    {
        var tour = Plan.Tours[index];
        var own = Day.ProviderNamed(tour.Tour.ProviderId);
        List<Reason> reasons =
            [new(tour.Price is null ? T($"{own} has no price for this tour.")
                : T($"On {Day.TruckOf(tour.Tour)} the tour costs {tour.Cost:C}."))];
        reasons.AddRange(tour.Tour.Agreed is { } agreed ? [new(T($"That price was agreed, for this reason: {agreed.Reason}"))] : []);
        var offers = editor.OnOtherTrucks(index).ToLookup(edit => edit.Tour!.Tour.ProviderId);
        foreach (var provider in Day.Data.Contracted().Providers.Select(p => p.Named()).Where(firm => firm.Id != own.Id))
        {
            if (offers[provider.Id].MinBy(edit => (edit.Tour!.Violations.Count, edit.SoldOut is not null)) is not { Tour: { } offered } edit)
            {
                reasons.Add(new(T($"{provider} has no truck on this day.")));
                continue;
            }

            // A sold-out provider could still take the tour by giving up another; only a solve can price that.
            var whatIf = edit.SoldOut is not null && offered.IsValid ? Asking($"with {provider} on this tour", new KeepTour(offered.Tour)).WhatIf : null;
            reasons.Add(OnTruck(edit) with { WhatIf = whatIf });
            reasons.AddRange(wishes.Where(wish => wish is not KeepTour && !wish.Allows(offered.Tour)).Select(Wished).Distinct());
        }

        reasons.AddRange(wishes.Contains(new KeepTour(tour.Tour))
            ? [new(T("The tour is locked, so no solve gives it to another provider."))] : []);
        return new(T($"Why does {own} drive tour {Plan.TagOf(index)}?"), reasons);
    }

    public Explanation WhyTimes(int index) => new(T($"Why does tour {Plan.TagOf(index)} run at these times?"), [.. _clock.Times(index)]);

    private static bool Concerns(Wish wish, string orderId) => wish switch
    {
        AlwaysShip always => always.OrderId == orderId,
        KeepConsignment kept => kept.Orders.Contains(orderId),
        AvoidCarrier avoided => avoided.OrderId == orderId,
        KeepApart apart => apart.Orders.Contains(orderId),
        _ => !wish.AllowsShipping(orderId),
    };

    private static string Outcome(Edit edit)
    {
        var (change, rules) = (PlanWords.MoreOrLess(edit.CostChange), PlanWords.Rules(edit.LeftBroken));
        return edit.LeftBroken.Count == 0 ? T($"The plan would cost {change}.")
            : edit.LeavesConsignment ? T($"The plan would cost {change}, and the consignment left behind would break a rule: {rules}.")
            : T($"The plan would cost {change}, and the tour left behind would break a rule: {rules}.");
    }

    /// <param name="isSo">Whether the plan has it so, or only could have.</param>
    private string Shipped(Consignment whole, string orderId, bool isSo)
    {
        var (carrier, others) = (Day.CarrierNamed(whole.CarrierId), whole.Orders.Except([orderId]));
        var cost = whole.Parts.First(part => part.Shipment.OrderId == orderId).Cost;
        return (whole.IsJoined, whole.HasPrice, isSo) switch
        {
            (true, false, _) => T($"In a consignment with {others}, by {carrier}, it has no price."),
            (true, _, true) => T($"In a consignment with {others}, by {carrier}, it costs {cost:C}, its share of {whole.Cost:C}."),
            (true, _, _) => T($"In a consignment with {others}, by {carrier}, it would cost {cost:C}, its share of {whole.Cost:C}."),
            (_, false, _) => T($"As a shipment with {carrier} it has no price."),
            (_, _, true) => T($"As a shipment with {carrier} it costs {cost:C}."),
            _ => T($"As a shipment with {carrier} it would cost {cost:C}."),
        };
    }

    private Reason OnItsOwn(OrderMove move) => move.ToNewTours() is [var own, ..]
        ? OnTruck(own, P($"As a tour of its own on {Day.TruckOf(own.Tour!.Tour)}"))
        : new(T("No provider has a truck on this day."));

    private Reason OnTruck(Edit edit) => OnTruck(edit, P($"On {Day.TruckOf(edit.Tour!.Tour)}|truck"));

    /// <param name="so">How it would be driven, as a sentence begins.</param>
    private Reason OnTruck(Edit edit, Phrase so)
    {
        var tour = edit.Tour!;
        return new(
            !tour.IsValid ? T($"{so} it would break a rule: {PlanWords.Rules(tour.Violations)}.") + _clock.Cause(tour)
            : edit.SoldOut is { } fleet
                ? T($"{so} it would cost {tour.Cost:C}, but that fleet is sold out: {fleet.Used - 1} of {fleet.Available} in use.")
            : T($"{so} it would cost {tour.Cost:C}. {Outcome(edit)}"),
            edit);
    }

    /// <summary>The carriers whose rate cards have no zone or no band for the orders.</summary>
    private IEnumerable<Reason> BeyondCards(IReadOnlyList<string> ids)
    {
        var orders = ids.Select(id => Day.Orders[id]).ToList();
        return from lane in Day.Lanes(orders[0])
               where lane.Card.HasRates && (ids.Count == 1 || lane.Carrier.JoinsOrders)
               from broken in lane.Bill(orders.Total(o => o.Load), orders.Total(o => o.Weight)).Violations
               where broken.Rule is Rule.Zone or Rule.Rates
               select new Reason($"{broken.Words}.");
    }

    private Reason Wished(Wish wish) => new(wish.Rule is null
        ? T($"There is a wish: “{WishWords.Of(wish, Day)}”.")
        : T($"There is a standing rule: “{WishWords.Of(wish, Day)}”."));

    private Reason OnTour(int index, Edit edit)
    {
        var (before, after) = (Plan.Tours[index], edit.Tour!);
        var (tag, truck) = (Plan.TagOf(index), after.Tour.VehicleTypeId);
        return new(
            edit.Broken.Count > 0
                ? T($"Tour {tag} would break a rule even in its best sequence: {PlanWords.Rules(edit.Broken)}.") + _clock.Cause(after)
            : truck == before.Tour.VehicleTypeId
                ? T($"Tour {tag} could take it, and would then cost {after.Cost:C} instead of {before.Cost:C}. {Outcome(edit)}")
            : T($"Tour {tag} could take it on a {truck} truck, and would then cost {after.Cost:C} instead of {before.Cost:C}. {Outcome(edit)}"),
            edit);
    }

    /// <summary>The tour that could take it most cheaply, the nearest that cannot, and one that only a window keeps from it.</summary>
    private IEnumerable<Reason> OnOtherTours(OrderMove move)
    {
        var tours = move.ToEachTour();
        var able = tours.Count(t => t.Edit.Broken.Count == 0);
        var all = move.Sources.Count > 0 ? Phrase.Count(tours.Count, "other tour") : Phrase.Count(tours.Count, "tour");
        Reason[] count = tours.Count == 0 ? []
            : [new(able == 0 ? T($"None of {all} could add it within the rules.") : T($"{able:#,0} of {all} could add it within the rules."))];
        var late = tours.Where(t => t.Edit.Broken.Count > 0 && t.Edit.Broken.All(v => v.Rule == Rule.Window)).Take(1);
        var named = tours.Take(Math.Min(able, 1)).Concat(tours.Skip(able)).Take(NearestTours).UnionBy(late, t => t.Index);
        return count.Concat(named.Select(t => OnTour(t.Index, t.Edit)));
    }

    private Reason Asking(Phrase asked, Wish wish)
    {
        var against = WishConflicts.Find(Day, [.. wishes, wish])
            .Where(conflict => conflict.Wishes.Contains(wish)).SelectMany(conflict => conflict.Wishes).ToList();
        IReadOnlyList<Wish> kept = [.. wishes.Where(other => !against.Contains(other) && !WishCheck.AreSame(other, wish))];
        asked = wishes.Any(against.Contains) ? P($"{asked} (the wishes against it set aside)") : asked;
        return new(T("Changing other tours as well may do better."), WhatIf: new WhatIf(asked, wish, kept));
    }
}
