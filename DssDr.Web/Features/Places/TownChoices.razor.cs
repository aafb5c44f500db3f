using DssDr.Domain.Network;
using DssDr.Web.Data.Places.Towns;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Places;

/// <summary>Offers the towns that a store without a place may be in.</summary>
public partial class TownChoices
{
    private IReadOnlyList<KnownTown> _towns = [];

    [Parameter, EditorRequired]
    public IPlace Place { get; set; } = null!;

    [Parameter]
    public EventCallback<GeoPoint> OnChosen { get; set; }

    protected override void OnParametersSet() =>
        _towns = Place is Store { Town: not null } store ? new TownPlacer([]).Find(store).Choices : [];
}
