using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Data;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>What a negotiator should know about one change before running it.</summary>
/// <param name="Problem">Why it cannot be applied.</param>
/// <param name="Notice">What is probably not intended.</param>
public sealed record ChangeReview(Change Change, string? Problem, string? Notice)
{
    /// <summary>Applies the changes one by one, passing over any with a problem.</summary>
    internal static (IReadOnlyList<ChangeReview> Reviews, Snapshot After) Of(Snapshot snapshot, IEnumerable<Change> changes)
    {
        List<ChangeReview> reviews = [];
        foreach (var change in changes)
        {
            try
            {
                var after = change.Apply(snapshot);
                reviews.Add(new(change, null, NoticeFor(change, snapshot, after)));
                snapshot = after;
            }
            catch (RefusalException problem)
            {
                reviews.Add(new(change, problem.Message, null));
            }
        }

        return (reviews, snapshot);
    }

    private static string? NoticeFor(Change change, Snapshot before, Snapshot after)
    {
        if (Fingerprint.OfValues(before.Tables) == Fingerprint.OfValues(after.Tables))
        {
            return T("This changes nothing on the chosen days.");
        }

        var network = after.Network;
        if (network.Providers.FirstOrDefault(p => before.Network.Providers.All(known => known.Id != p.Id) && network.Fleets.All(f => f.ProviderId != p.Id)) is { } idle)
        {
            return T($"{idle.Id} is new and brings no trucks. It gets tours only with a change of fleet after this one.");
        }

        return ClosedDoors(after).Except(ClosedDoors(before)).ToList() is [_, ..] closed
            ? T($"Nothing carries the orders of a store that is closed that day: {Format.List(closed)}.")
            : NoticeOfKind(change, before.Network, after);
    }

    private static IEnumerable<string> ClosedDoors(Snapshot snapshot) =>
        from date in snapshot.Dates
        from store in snapshot.Tables[date].Orders.Select(o => o.StoreId).Distinct()
        where snapshot.HoursOn(date, store).IsClosed
        select T($"{store} on {date:short}|date");

    private static string? NoticeOfKind(Change change, PlanningData before, Snapshot after)
    {
        var network = after.Network;
        return change switch
        {
            FleetChange fleet => fleet.WithoutPrice(after) ?? fleet.HeldDown(after),
            TermChange term => term.WithoutCard(after)?.ToString(),
            UploadedOffer => UploadedOffer.FormulaNotice(before, network),
            OpenStore open => NoticeFor(network.Stores.First(s => s.Id == open.Id), network),
            _ => null,
        };
    }

    private static string NoticeFor(Store opened, PlanningData network)
    {
        var fees = network.Fees.Where(fee => fee.Holds(opened)).Select(fee => fee.Name).Distinct().ToList();
        var served = network.Providers.Any(p => HasZone(p) || GoesAnywhere(p))
            ? T("Distances to the new store are estimates.")
            : network.Carriers.Any(c => network.CardOf(c).HasRates ? HasZone(c) : c.HasFormula)
                ? T($"No provider has a zone for {opened.PostalCode}, so only carriers serve it.")
            : T($"No provider or carrier has a zone for {opened.PostalCode}, so nothing carries its orders.");
        return fees.Count == 0 ? served
            : $"{served} {(fees.Count == 1 ? T($"It pays the fee {fees}.") : T($"It pays the fees {fees}."))}";

        bool GoesAnywhere(Provider provider) =>
            network.CardOf(provider).Zones.Length == 0 && network.Fleets.Any(f => f.ProviderId == provider.Id && f.IsAtCost);

        bool HasZone(IFirm firm) => network.CardOf(firm) is var card
            && network.Depots.Any(depot =>
                card.ZoneOf(opened, depot.Id, Leg.Estimate(depot.Location, opened.Location).Distance) is not null);
    }
}
