using DssDr.Domain.Network;
using DssDr.Web.Data;
using DssDr.Web.Features.Scenarios.Fields;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>The fields of any change.</summary>
public partial class ChangeForm
{
    private static readonly IReadOnlyList<Choice> Terms = Choice.Of(Enum.GetValues<Term>(), term => TermRule.Of(term).Name);
    private static readonly IReadOnlyList<Choice> FleetCounts = Choice.Of([true, false], relative => relative ? "More or fewer than now" : "The whole fleet");

    [Parameter, EditorRequired]
    public Change Value { get; set; } = null!;

    [Parameter]
    public EventCallback<Change> ValueChanged { get; set; }

    [Parameter, EditorRequired]
    public Choices Choices { get; set; } = null!;

    [Inject]
    private DataStore Data { get; set; } = null!;

    private Task Set(Change change) => ValueChanged.InvokeAsync(change);

    private TermChange WithTerm(TermChange change, Term term) => change with
    {
        Term = term,
        Value = Choices.Network.Providers.Where(p => change.ProviderId is null || p.Id == change.ProviderId).Select(TermRule.Of(term).Get).FirstOrDefault(),
    };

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
