using DssDr.Domain.Tariffs;

namespace DssDr.Domain.Agreements;

/// <summary>A firm's own word on one tour or consignment, given with no planner in between.</summary>
/// <param name="Reference">The work's <see cref="Agreement.Key"/>. Any one of its orders names a consignment too.</param>
/// <param name="Digest">The <see cref="Agreement.Digest"/> of the terms that the firm was shown.</param>
internal sealed record Answer(string Reference, string Digest, bool Accepts)
{
    /// <summary>A refusal needs one.</summary>
    public string? Reason { get; init; }

    /// <summary>With a tour's refusal: the provider has no further truck on this date.</summary>
    public bool NoMoreTrucks { get; init; }

    /// <summary>With a tour's acceptance. Null keeps what is stored and empty clears it; likewise the phone.</summary>
    public string? Plate { get; init; }

    public string? DriverPhone { get; init; }

    /// <summary>The firm was shown the work as unanswered, so this answer is not meant to take back an acceptance.</summary>
    public bool SawNoAnswer { get; init; }

    /// <summary>Another firm's work is as unknown as work that does not exist.</summary>
    public Agreement WorkIn(DayAgreements agreements, FirmId firm) =>
        agreements.Of(firm)
            .Where(work => work.Key == Reference || (work is HandedShipment && work.OrderIds.Contains(Reference)))
            .MaxBy(work => work.WithdrawnInRevision ?? int.MaxValue)
        ?? throw Refusal(firm.IsCarrier
            ? T($"{firm} has no shipment of that reference on this date.")
            : T($"{firm} has no tour of that reference on this date."));

    /// <summary>
    /// An acceptance can be taken back until the delivery date ends, since the planner must learn of a truck that will not come.
    /// Only a planner lifts a refusal, since the work may have been promised to another firm.
    /// </summary>
    public static bool CanDecline(Agreement work, DateOnly today) => work.AwaitsAnswer || (work.Stands && today <= work.DeliveryDate);

    /// <summary>Records it. The same answer again changes nothing.</summary>
    /// <param name="approved">The day of the approved plan.</param>
    /// <returns>Whether the answer is new. A plate or a phone alone is not.</returns>
    public bool Record(Agreement work, Day approved, Signature by, DateOnly today)
    {
        var tour = work as HandedTour;
        if (!Accepts && work.State == TourState.Refused && !(NoMoreTrucks && tour is { IsCurrent: true, RefusesMore: false }))
        {
            return false;
        }

        if (Obstacle(work, approved, today) is { } obstacle)
        {
            throw Refusal(obstacle);
        }

        var isNew = !Accepts || work.AwaitsAnswer;
        if (Accepts)
        {
            tour?.NameTruck(Plate, DriverPhone);
        }

        if (!Accepts && tour is not null)
        {
            tour.Refuse(tour, NoMoreTrucks, by, Reason);
        }
        else if (isNew)
        {
            work.Record(work, Accepts ? TourState.Accepted : TourState.Refused, by, Reason);
        }

        return isNew;
    }

    private static RefusalException Refusal(string obstacle) => new(T($"{obstacle} Nothing was changed."));

    /// <summary>These words go to the firm, so they name no planner.</summary>
    private string? Obstacle(Agreement work, Day approved, DateOnly today) => work switch
    {
        { IsCurrent: false } => T($"A revision has withdrawn {work.Name}."),
        { State: TourState.Lost } => T($"{work.Name} is recorded as having lost its truck. Please call the planner."),
        { State: TourState.Refused } when Accepts => T($"You have declined {work.Name}. To take it after all, please call the planner."),
        _ when work.Digest(approved) != Digest => T($"A revision has changed {work.Name}. Check its new terms and answer again."),
        HandedShipment when !string.IsNullOrWhiteSpace(Plate + DriverPhone) => T("A plate and a driver's phone are kept for tours only."),
        _ when Accepts => null,
        _ when string.IsNullOrWhiteSpace(Reason) => T($"Give a reason for declining {work.Name}."),
        { State: TourState.Accepted, IsAmended: false } when SawNoAnswer => T($"In the meantime, {work.Name} was recorded as accepted."),
        { Stands: true } when !CanDecline(work, today) =>
            T($"You have accepted {work.Name}, and its date has passed. Please call the planner."),
        _ => null,
    };
}
