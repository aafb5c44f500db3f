using DssDr.Domain.Network;
using DssDr.Web.Data;
using DssDr.Web.Features.Scenarios.Fields;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>The fields of any change.</summary>
public partial class ChangeForm
{
    internal static string FirmLabel => T("Provider or carrier");

    private static IReadOnlyList<Choice> Switch => Choice.Of([true, false], isOn => isOn ? T("Yes") : T("No"));

    private static IReadOnlyList<Choice> FleetCounts =>
        Choice.Of([true, false], relative => relative ? T("More or fewer than now") : T("The whole fleet"));

    private static IReadOnlyList<Choice> PlaceKinds => Choice.Of([false, true], depots => depots ? T("Depots") : T("Stores"));

    private static IReadOnlyList<Choice> HoursEdits => Choice.Of(Enum.GetValues<HoursEdit>(), edit => edit switch
    {
        HoursEdit.Widen => T("Widen each window"),
        HoursEdit.Shift => T("Shift each window"),
        _ => T("Always open"),
    });

    [Parameter, EditorRequired]
    public Change Value { get; set; } = null!;

    [Parameter]
    public EventCallback<Change> ValueChanged { get; set; }

    [Parameter, EditorRequired]
    public Choices Choices { get; set; } = null!;

    [Inject]
    private DataStore Data { get; set; } = null!;

    private static IReadOnlyList<Choice> Terms(bool ofCarrier) =>
        Choice.Of(TermRule.All(ofCarrier), term => TermRule.Of(term, ofCarrier).Name);

    private static DropFirm Drop(Firms firm) => new(firm.Id!) { IsCarrier = firm.IsCarrier };

    private static AddFirm For(AddFirm change, Firms like) => change with { LikeId = like.Id!, IsCarrier = like.IsCarrier };

    private Task Set(Change change) => ValueChanged.InvokeAsync(change);

    /// <summary>Loads are asked for in the measure that the firm has now.</summary>
    private RateChange Measured(RateChange change) => change.HasBand ? change : change with { Measure = Choices.MeasureOf(change.Firms) };

    /// <summary>Zones and loads stay chosen only where they mean the same for the other firm.</summary>
    private RateChange For(RateChange change, Firms firms)
    {
        var measure = Choices.MeasureOf(firms);
        return (measure == change.Measure ? change : change with { FromUnits = null, ToUnits = null, Measure = measure }) with
        {
            Id = firms.Id,
            IsCarrier = firms.IsCarrier,
            ZoneNames = [.. change.ZoneNames.Intersect(Choices.Zones(firms))],
        };
    }

    private TermChange For(TermChange change, Firms firms)
    {
        var moved = change with { Id = firms.Id, IsCarrier = firms.IsCarrier };
        return TermRule.All(firms.IsCarrier).Contains(change.Term) ? moved : WithTerm(moved, Term.Surcharge);
    }

    private TermChange WithTerm(TermChange change, Term term)
    {
        var rule = TermRule.Of(term, change.IsCarrier);
        var now = rule.Holders(Choices.Network, change.Firms).Select(rule.Get).FirstOrDefault();
        return change with { Term = term, Value = now };
    }

    /// <summary>A known postal code brings its coordinates.</summary>
    private async Task PlaceAsync(OpenStore store)
    {
        await Set(store);
        var found = (await Data.PlaceAsync([new Store(store.Id, "", store.PostalCode, default, default)]))[0].Location;
        var neighbour = Choices.Network.Stores.FirstOrDefault(s => s.PostalCode == store.PostalCode);
        if ((found == default ? neighbour?.Location : found) is { } place && Value is OpenStore now)
        {
            await Set(now with { Location = place });
        }
    }
}
