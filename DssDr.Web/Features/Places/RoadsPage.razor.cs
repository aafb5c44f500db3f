using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Roads;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using MudBlazor;

namespace DssDr.Web.Features.Places;

/// <summary>Where an admin sets the routing server, the geocoder and the postal codes.</summary>
public partial class RoadsPage
{
    private const int MostUploadedMegabytes = 200, MostCountriesNamed = 12;

    private RoadSetupForm? _form;
    private List<(string Country, int Codes)> _countries = [];
    private TestOutcome? _routerTest, _geocoderTest, _upload, _news;
    private bool _isBusy;

    [Inject]
    private RoadSettings Settings { get; set; } = null!;

    [Inject]
    private ServerTrials Trials { get; set; } = null!;

    [Inject]
    private OutsideServers Servers { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    private RoadSetupForm Form => _form!;

    private string Countries => _countries.Count switch
    {
        0 => T("No postal codes are known yet."),
        <= MostCountriesNamed =>
            T($"Known postal codes: {string.Join(", ", _countries.Select(c => $"{c.Country} {Format.Number(c.Codes)}"))}"),
        _ => T($"Known: {Format.Count(_countries.Sum(c => c.Codes), "postal code")} of {_countries.Count} countries"),
    };

    protected override async Task OnInitializedAsync()
    {
        await CountAsync();
        _form = new(await Servers.LoadSetupAsync());
    }

    /// <summary>What every text field of the form has in common.</summary>
    private Dictionary<string, object?> Field(string name) => new()
    {
        [nameof(MudTextField<>.Variant)] = Variant.Outlined,
        [nameof(MudTextField<>.Margin)] = Margin.Dense,
        [nameof(MudTextField<>.Immediate)] = true,
        [nameof(MudTextField<>.Error)] = Form.Faults.ContainsKey(name),
        [nameof(MudTextField<>.ErrorText)] = Form.Faults.GetValueOrDefault(name),
    };

    private async Task CountAsync() => _countries = await Settings.CountPostalCodesAsync();

    private void ChooseService(RoadService service)
    {
        Form.Choose(service);
        _routerTest = null;
    }

    private Task TestRouterAsync() => BusyAsync(async () => _routerTest = await Trials.TestRouterAsync(Form));

    private Task TestGeocoderAsync() => BusyAsync(async () => _geocoderTest = await Trials.TestGeocoderAsync(Form));

    private Task SaveAsync() => BusyAsync(async () =>
    {
        try
        {
            if (await Settings.SaveAsync(Form))
            {
                (_form, _news) = (new(await Servers.LoadSetupAsync()), null);
                Snackbar.Add(T("Saved the settings."));
            }
        }
        catch (ConflictException)
        {
            var newer = await Servers.LoadSetupAsync();
            var news = T($"Not saved, as a colleague has just set: {RoadSettings.News(Form.Stored, newer)}. "
                + $"The form now shows that with your own entries. Look it over and save again.");
            (_form, _news) = (Form.Over(newer), new(false, news));
        }
    });

    private async Task ForgetAsync()
    {
        var effect = T("They have to be fetched again, which makes sense when the server has a newer map. "
            + "Uploaded distances and stored plans stay as they are.");
        if (await Dialogs.ShowMessageBoxAsync(T("Discard all fetched roads?"), effect, T("Discard"), cancelText: T("Cancel")) == true)
        {
            await BusyAsync(Settings.ForgetRoadsAsync);
        }
    }

    private Task UploadAsync(IBrowserFile? file) => file is null ? Task.CompletedTask : BusyAsync(async () =>
    {
        try
        {
            await using var upload = file.Size <= MostUploadedMegabytes << 20
                ? file.OpenReadStream(file.Size)
                : throw new InvalidDataException(
                    T($"The file is larger than {MostUploadedMegabytes} MB. Upload the zip, or only the countries that you deliver to."));
            using var content = new MemoryStream((int)file.Size);
            await upload.CopyToAsync(content);
            content.Position = 0;
            _upload = new(true, await Settings.AddPostalCodesAsync(file.Name, content));
            await CountAsync();
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or TimeoutException)
        {
            _upload = new(false, $"{file.Name}: {fault.Message}");
        }
    });

    private async Task BusyAsync(Func<Task> work)
    {
        if (_isBusy)
        {
            return;
        }

        _isBusy = true;
        try
        {
            await work();
        }
        catch (Exception fault) when (Refusal.Explain(fault) is { } reason)
        {
            Snackbar.Add(reason, Severity.Warning);
        }
        finally
        {
            _isBusy = false;
        }
    }
}
