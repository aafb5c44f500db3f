using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Wording;

using static System.FormattableString;

namespace DssDr.Domain.Agreements;

/// <summary>A tour of an approved plan as its provider knows it.</summary>
internal sealed class HandedTour : Agreement
{
    public const int LongestTruckDetail = 40;

    /// <summary>"T270111-07": the date and a number that the date never uses again. <see cref="TourSerials"/> chooses it.</summary>
    public string Reference { get; private set; } = "";

    public string ProviderId { get; private set; } = "";

    public Tour Tour { get; private set; } = null!;

    /// <summary>Its place in the approved plan, from 1.</summary>
    public int Number { get; private set; }

    public TourFigures Figures { get; private set; } = null!;

    /// <summary>With a refusal: the provider has no truck on this date beyond those of its other tours.</summary>
    public bool RefusesMore { get; private set; }

    /// <summary>Null where it is not known.</summary>
    public TourState? StateBeforeLoss { get; private set; }

    /// <summary>The truck's number plate, where the provider has given it.</summary>
    public string? Plate { get; private set; }

    public string? DriverPhone { get; private set; }

    public override string FirmId => ProviderId;

    public override Phrase Name => Phrase.AsIs(Reference);

    public override IReadOnlyList<string> OrderIds => Tour.Orders;

    public static HandedTour Issue(Day day, int serial, int number, PricedTour tour) => new()
    {
        Reference = Invariant($"T{day.Date:yyMMdd}-{serial:00}"),
        DeliveryDate = day.Date,
        ProviderId = tour.Tour.ProviderId,
        Tour = tour.Tour,
        Number = number,
        Figures = TourFigures.Of(day, tour),
    };

    /// <inheritdoc cref="TourRemainder.OrdersLeft"/>
    public List<Order> OrdersLeft(Day day) => Tour.OrdersLeft(day);

    /// <inheritdoc cref="TourRemainder.Remainder"/>
    public Tour? Remainder(Day day) => Tour.Remainder(day);

    /// <summary>
    /// The one definition of the same tour: it still stands, and the later one has its provider, its truck type and exactly
    /// the orders that are left. A tour that was refused or lost its truck never goes on.
    /// </summary>
    public bool GoesOnAs(Day day, Tour later) =>
        Stands && later.ProviderId == ProviderId && later.VehicleTypeId == Tour.VehicleTypeId && Remainder(day) is { } left && later.Carries(left.Orders);

    /// <summary>What is left of it, at the agreed departure unless that now breaks a rule which another departure would keep.</summary>
    public Tour? AsAgreed(Day day)
    {
        var left = Remainder(day);
        if (left is null || Figures.Departure is not { } agreed)
        {
            return left;
        }

        var free = Evaluator.Evaluate(day, left with { Departure = null });
        if (left.Departure is null && free.Timetable?.Departure.Seconds == agreed.Seconds)
        {
            return left;
        }

        var held = Evaluator.Evaluate(day, left with { Departure = agreed });
        return held.Violations.All(free.Violations.Contains) ? held.Tour : free.Tour;
    }

    /// <summary>Whether the later tour has another sequence, price or times. One of release 0.1 that merely gains times has not.</summary>
    public bool DiffersFrom(PricedTour later) =>
        Tour with { Departure = later.Tour.Departure, Agreed = later.Tour.Agreed } != later.Tour || Figures.Cost != later.Cost
        || (Figures.Starts is null ? later.Tour.Departure is not null : Figures.Starts != TourFigures.StartsOf(later));

    public void CarryOver(Day day, int number, PricedTour later, bool isChanged)
    {
        (Tour, Number, Figures) = (later.Tour, number, TourFigures.Of(day, later));
        if (isChanged)
        {
            Amend();
        }
    }

    /// <param name="seen">This tour as the planner saw it.</param>
    public void Refuse(Agreement seen, bool noMoreTrucks, Signature by, string? reason)
    {
        Record(seen, TourState.Refused, by, reason);
        (RefusesMore, Plate, DriverPhone) = (noMoreTrucks, null, null);
    }

    /// <summary>Null keeps what is stored, and empty clears it.</summary>
    public void NameTruck(string? plate, string? driverPhone)
    {
        (plate, driverPhone) = (plate?.Trim() ?? Plate ?? "", driverPhone?.Trim() ?? DriverPhone ?? "");
        RefusalException.Unless(
            plate.Length <= LongestTruckDetail && !plate.Any(char.IsControl),
            T($"A plate is one line of at most {LongestTruckDetail} characters. Nothing was changed."));
        RefusalException.Unless(
            driverPhone.Length == 0
            || (driverPhone.Length <= LongestTruckDetail && driverPhone.Count(char.IsAsciiDigit) >= 3 && !driverPhone.Any(char.IsControl)),
            T($"The driver's phone is a number such as +49 170 1234567, of at most {LongestTruckDetail} characters. Nothing was changed."));
        (Plate, DriverPhone) = (plate.Length == 0 ? null : plate, driverPhone.Length == 0 ? null : driverPhone);
    }

    public void Lose(Signature by)
    {
        RefusalException.Unless(Stands, T($"{Reference} is not a tour that {ProviderId} is to drive."));
        StateBeforeLoss = State;
        Set(TourState.Lost, by);
    }

    /// <summary>The loss was a mistake: the provider's answer holds again.</summary>
    public void UndoLoss(Signature by)
    {
        RefusalException.Unless(State == TourState.Lost, T($"{Reference} is not marked as having lost its truck. Nothing was changed."));
        Set(StateBeforeLoss ?? TourState.Offered, by);
    }

    protected override object?[] Terms() => [Tour.VehicleTypeId, .. Tour.Depots, .. Tour.Stops, Figures.Cost.Cents, Figures.Starts];

    /// <summary>How the price is explained is no term: a revision rewords what an earlier release stored.</summary>
    protected override bool HasTermsOf(Agreement other) =>
        other is HandedTour tour && tour.Tour == Tour && (tour.Figures with { Arithmetic = Figures.Arithmetic }) == Figures;
}
