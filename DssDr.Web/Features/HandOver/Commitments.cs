using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;

namespace DssDr.Web.Features.HandOver;

/// <summary>Turns the providers' answers into wishes for the engine.</summary>
internal static class Commitments
{
    /// <summary>Accepted tours stay, refused ones do not return, and offered ones change only for more than <paramref name="worth"/>.</summary>
    /// <param name="own">The planner's wishes. A lock that goes against an answer is left out.</param>
    public static IReadOnlyList<Wish> Wishes(Day day, IReadOnlyList<HandedTour> tours, IReadOnlyList<Wish> own, Money worth)
    {
        if (tours.Count == 0)
        {
            return own;
        }

        List<Wish> binding =
        [
            .. Left(TourState.Accepted).Select(tour => new KeepTour(tour)),
            .. tours.Where(t => t.State == TourState.Refused).Select(t => new RefusedTour(t.ProviderId, t.Tour.Orders)),
        ];
        var lost = Left(TourState.Lost).ToList();
        var kept = own.Where(wish => wish switch
        {
            KeepTour locked => !binding.Contains(locked) && !lost.Contains(locked.Tour) && binding.TrueForAll(b => b.Allows(locked.Tour)),
            RefusedTour or PreferTour => false,
            _ => true,
        });
        return WishCheck.StillApplying(day, [.. binding, .. kept, .. Left(TourState.Offered).Select(tour => new PreferTour(tour, worth))]);

        IEnumerable<Tour> Left(TourState state) => tours.Where(t => t.IsCurrent && t.State == state).Select(t => t.Remainder(day)).OfType<Tour>();
    }
}
