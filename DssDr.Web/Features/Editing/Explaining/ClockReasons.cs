using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Network;
using DssDr.Domain.Plans;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Plans;

namespace DssDr.Web.Features.Editing.Explaining;

/// <summary>What windows have to do with an answer. They count as the cause where the same day without them allows what was asked.</summary>
internal sealed class ClockReasons(PlanEditor editor)
{
    private readonly Lazy<Day> _alwaysOpen = new(() => new Day(editor.Day.Date, editor.Day.Data with { Windows = [] }));

    /// <summary>A sentence for the order's store and its depot, where closed.</summary>
    public IEnumerable<Reason> Closures(string orderId)
    {
        var order = editor.Day.Orders[orderId];
        var (store, depot) = (editor.Day.Stores[order.StoreId], editor.Day.Depots[order.DepotId]);
        if (editor.Day.HoursOf(store).IsClosed)
        {
            yield return new(T($"{Named(store)} is closed all day, so it takes neither a tour nor a shipment."));
        }

        if (editor.Day.HoursOf(depot).IsClosed)
        {
            yield return new(T($"{Named(depot)} is closed all day, so no tour can load there."));
        }
    }

    /// <summary>A further sentence where only the hours keep the tour from being valid; else nothing.</summary>
    public string Cause(PricedTour tour)
    {
        var bound = tour.Visits.Select(v => v.Place).Where(place => !editor.Day.HoursOf(place).IsAlways).ToList();
        return tour.IsValid || bound.Count == 0 || !WithoutHours(tour.Tour).IsValid ? ""
            : " " + T($"The hours are the cause: {bound.Select(place => $"{Named(place)} {editor.Day.HoursOf(place)}"):semicolon}.");
    }

    /// <summary>Why the tour begins when it does, why it waits, and why it calls in this sequence.</summary>
    public IEnumerable<Reason> Times(int index)
    {
        var tour = editor.Plan.Tours[index];
        if (tour.Timetable is not { } times)
        {
            yield return new(T("This plan was made without clock times. Solve the day again to get them."));
            yield break;
        }

        var late = tour.Violations.Where(v => v.Rule == Rule.Window).ToList();
        yield return late.Count > 0 ? new(Late(index, late)) : Departure(index, times);
        foreach (var wait in times.Spells.Where(spell => spell.Activity == Activity.Wait))
        {
            var sooner = tour.Tour.Departure is null && late.Count == 0 && Tightest(tour, times) is { } tight && tight.Call < wait.Call
                ? " " + T($"Leaving later would miss {Named(tour.Visits[tight.Call].Place)}, which closes at {tight.Closes}.") : "";
            var place = Named(tour.Visits[wait.Call].Place);
            yield return new(T($"It waits {Format.Hours(wait.Length)} at {place}, which opens at {wait.To}.") + sooner);
        }

        if (tour.Visits.Count > 2)
        {
            yield return Sequence(index);
        }
    }

    private static string Named(IPlace place) => place.Name.Length == 0 || place.Name == place.Id ? place.Id : $"{Format.Name(place)} ({place.Id})";

    private static string Route(PricedTour tour) => string.Join(" → ", tour.Visits.Select(v => Format.Name(v.Place)));

    private PricedTour WithoutHours(Tour tour) =>
        Evaluator.Evaluate(_alwaysOpen.Value,
            LeastBadSequence.Find(_alwaysOpen.Value, tour.Orders, tour.ProviderId, tour.VehicleTypeId, tour.Departure));

    private string Late(int index, List<Violation> late) => T($"It misses a window: {PlanWords.Rules(late)}.") + " " + (
        editor.Depart(index, null).Tour is { Timetable: { } free } freed && freed.Violations.All(v => v.Rule != Rule.Window)
            ? T($"The fixed departure is the cause: beginning at {free.Departure}, it would be in time.")
            : T("No departure mends that in this sequence."));

    private Reason Departure(int index, Timetable times)
    {
        var tour = editor.Plan.Tours[index];
        if (tour.Tour.Departure is not null && editor.Depart(index, null) is { Tour: { Timetable: { } free } freed } edit)
        {
            return new(
                T($"Its departure is fixed at {times.Departure}, and its {Format.Hours(tour.Duration)} count from there. "
                + $"Left free, it would begin at {free.Departure} and take {Format.Hours(freed.Duration)}."), edit);
        }

        if (Tightest(tour, times) is not { } tight)
        {
            return new(T($"No window binds it, so it begins at the usual time, {times.Departure}."));
        }

        var place = Named(tour.Visits[tight.Call].Place);
        return new(T($"It begins at {times.Departure}: no departure makes it shorter.") + " " + (times.Room is { Seconds: >= 60 } room
            ? T($"It could leave up to {Format.Hours(room)} later, as {place} closes at {tight.Closes}.")
            : T($"It could leave no later, as {place} closes at {tight.Closes}.")));
    }

    /// <summary>The call whose window a later departure would miss first.</summary>
    private (int Call, ClockTime Closes)? Tightest(PricedTour tour, Timetable times) => (
        from work in times.Calls
        let window = editor.Day.HoursOf(tour.Visits[work.Call].Place).At(work.From.Seconds)
        where window is not null
        let waited = times.Spells.Where(spell => spell.Activity == Activity.Wait && spell.Call <= work.Call).Total(spell => spell.Length)
        orderby window.Value.Closes - work.From + waited
        select ((int, ClockTime)?)(work.Call, window.Value.Closes)).FirstOrDefault();

    private Reason Sequence(int index)
    {
        var tour = editor.Plan.Tours[index];
        if (!tour.IsValid && editor.Assign(index, tour.Tour.ProviderId, tour.Tour.VehicleTypeId) is { Tour: { IsValid: true } best } edit)
        {
            return new(T($"In the sequence {Route(best)} it would keep every rule. “Change” offers it as the best sequence."), edit);
        }

        var direct = Evaluator.Evaluate(editor.Day, WithoutHours(tour.Tour).Tour);
        var (route, saved, cost) = (Route(direct), Format.Km(tour.Driven - direct.Driven), PlanWords.MoreOrLess(direct.Cost - tour.Cost));
        return new(
            direct.Driven >= tour.Driven ? T("The hours do not lengthen its way: without them, no shorter sequence was found.")
            : direct.IsValid ? T($"The sequence {route} is {saved} shorter, keeps the rules too, and would cost {cost}.")
            : T($"The sequence {route} is {saved} shorter, but would break a rule: {PlanWords.Rules(direct.Violations)}."));
    }
}
