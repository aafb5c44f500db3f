using DssDr.Domain.Tariffs;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts.Keys;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Accounts.Admin;

public partial class KeysPage
{
    private List<ApiKey>? _keys;
    private FormDialog _form = null!;
    private string _name = "";
    private Role _role;
    private FirmId? _firm;
    private List<FirmId> _firms = [];

    [Inject]
    private ApiKeys Keys { get; set; } = null!;

    [Inject]
    private DataStore Data { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    protected override async Task OnInitializedAsync()
    {
        var tables = await Data.LoadAsync(orders: false, roads: false);
        _firms = [.. tables.Firms.Select(firm => firm.Firm)];
        _keys = await Keys.ListAsync();
    }

    private static string Named(FirmId firm) => firm.IsCarrier ? T($"carrier {firm.Id}") : T($"provider {firm.Id}");

    private void Begin()
    {
        (_name, _role, _firm) = ("", Role.Planner, null);
        _form.Open();
    }

    private async Task CreateAsync()
    {
        var secret = await (_role == Role.Firm ? Keys.CreateForAsync(_firm) : Keys.CreateAsync(_name, _role));
        _keys = await Keys.ListAsync();
        StateHasChanged();
        await SecretDialog.ShowAsync(Dialogs, T($"Key for {(_role == Role.Firm ? _firm?.Id : _name)}"),
            T("The system sends it with each request, in the header “Authorization: Bearer” followed by the key."), secret);
    }

    private async Task RevokeAsync(ApiKey key)
    {
        if (await Dialogs.ShowMessageBoxAsync(T($"Revoke {key.Name}?"),
            T("Requests with this key fail from now on. This cannot be undone."), T("Revoke|key"), cancelText: T("Cancel")) == true)
        {
            await Keys.RevokeAsync(key.Id);
            _keys = await Keys.ListAsync();
        }
    }
}
