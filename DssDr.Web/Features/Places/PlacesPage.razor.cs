using DssDr.Domain.Network;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Places;

/// <summary>All places on a map, with those that need a look listed beside it.</summary>
public partial class PlacesPage
{
    private const int MostListed = 500;

    private PlaceSurvey? _survey;
    private List<Pin> _pins = [];
    private PinMap _map = null!;

    /// <summary>The store that the next click on the map places.</summary>
    private string? _placing;

    [Inject]
    private PlaceDesk Desk { get; set; } = null!;

    [Inject]
    private DataStore Store { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    private bool MayMove => Access.Has(PlaceDesk.Keepers);

    private protected override void Subscribe() => Store.Changed += Refresh;

    private protected override void Unsubscribe() => Store.Changed -= Refresh;

    private protected override async Task LoadAsync()
    {
        var survey = _survey = await Desk.SurveyAsync();
        var offTheRoads = survey.Snapped.Select(warning => warning.PlaceId).ToHashSet();
        _pins = [.. survey.Places.Select(place => PinOf(place) with { Draggable = MayMove })];

        Pin PinOf(IPlace place) => offTheRoads.Contains(place.Id) ? Pin.At(place, "lost", $"{place.PostalCode} · off the roads")
            : survey.Approximate.Contains(place.Id) ? Pin.At(place, "approximate", $"{place.PostalCode} · approximate")
            : Pin.At(place, place is Depot ? "depot" : "", place.PostalCode);
    }

    /// <summary>It asks first, because a drag that was meant for the map is easily made.</summary>
    private async Task MoveAsync(string? placeId, GeoPoint to)
    {
        if (!MayMove || _survey!.Places.FirstOrDefault(place => place.Id == placeId) is not { } place)
        {
            return;
        }

        _placing = null;
        var way = place.Location == default ? "" : $"That is {place.Location.MetresTo(to) / 1000:#,0.0} km from where it was. ";
        try
        {
            var effect = $"{way}Fetched and estimated distances follow; uploaded ones and stored plans do not.";
            if (await Dialogs.ShowMessageBoxAsync($"Put {place.Id} {place.Name} here?", effect, "Move the pin", cancelText: "Cancel") == true)
            {
                await Desk.MoveAsync(place.Id, to);
                return;
            }
        }
        catch (Exception fault) when (Refusal.Explain(fault) is { } reason)
        {
            Snackbar.Add(reason, Severity.Warning);
        }

        // Another list is drawn again, which puts the pin back.
        _pins = [.. _pins];
    }
}
