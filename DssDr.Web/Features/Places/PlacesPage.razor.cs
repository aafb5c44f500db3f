using DssDr.Domain.Network;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.Options;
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

    /// <summary>It stays once it is shown, so that the outcome can be read after all stores have their places.</summary>
    private bool _offersPostalCodes;

    [Inject]
    private IOptions<PlacesOptions> Options { get; set; } = null!;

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
        _offersPostalCodes |=
            survey.Unplaced.Count + survey.Approximate.Count > 0 && Access.Has(Role.Admin) && Options.Value.PostalCodes is not null;
        var offTheRoads = survey.Snapped.Select(warning => warning.PlaceId).ToHashSet();
        _pins = [.. survey.Places.Select(place => PinOf(place) with { Draggable = MayMove })];

        Pin PinOf(IPlace place) => offTheRoads.Contains(place.Id) ? Pin.At(place, "lost", T($"{place.PostalCode} · off the roads"))
            : survey.Approximate.Contains(place.Id) ? Pin.At(place, "approximate", T($"{place.PostalCode} · approximate"))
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
        var way = place.Location == default ? "" : T($"That is {place.Location.MetresTo(to) / 1000:#,0.0} km from where it was. ");
        try
        {
            var (title, uploaded) = (T($"Put {place.Id} {place.Name} here?"), (await Desk.UploadedAsync(place.Id)).Count);
            var choice = T($"{way}It has {Format.Count(uploaded, "uploaded distance")}. Keep them if only the pin was wrong. "
                + $"If the place has moved, discard them: plans then use fetched or estimated distances.");
            var keeps = await (uploaded == 0
                ? Dialogs.ShowMessageBoxAsync(title, T($"{way}Its distances follow; stored plans do not."), T("Move the pin"),
                    cancelText: T("Cancel"))
                : Dialogs.ShowMessageBoxAsync(title, choice, T("Move and keep them"), T("Move and discard them"), T("Cancel")));
            if (keeps is not null)
            {
                await Desk.MoveAsync(place.Id, to, discardsUploaded: keeps == false);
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
