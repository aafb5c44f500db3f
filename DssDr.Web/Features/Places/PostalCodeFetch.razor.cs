using DssDr.Web.Data;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Features.Places;

/// <summary>An admin's one press for a country's postal codes. It proposes the country whose stores need them most.</summary>
public partial class PostalCodeFetch
{
    private const string UsualCountry = "DE";

    private string? _country;
    private TestOutcome? _outcome;
    private bool _isBusy;

    [Parameter]
    public EventCallback OnFetched { get; set; }

    [Inject]
    private RoadSettings Settings { get; set; } = null!;

    [Inject]
    private IOptions<PlacesOptions> Options { get; set; } = null!;

    protected override async Task OnInitializedAsync() => _country = await Settings.NeediestCountryAsync() ?? UsualCountry;

    private async Task FetchAsync()
    {
        (_isBusy, _outcome) = (true, null);
        try
        {
            var country = _country!.Trim().ToUpperInvariant();
            _outcome = new(true, $"{country}: {await Settings.FetchPostalCodesAsync(country)}");
            _country = await Settings.NeediestCountryAsync() ?? country;
            await OnFetched.InvokeAsync();
        }
        catch (Exception fault) when (Refusal.Explain(fault) is { } why)
        {
            _outcome = new(false, why);
        }
        finally
        {
            _isBusy = false;
        }
    }
}
