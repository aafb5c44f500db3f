using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Domain.Tariffs.Versions;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Tariffs;

/// <summary>Asks for a draft's name.</summary>
public partial class NameDialog
{
    private string _title = "", _name = "";
    private string? _fault;
    private Func<string, Task> _save = null!;
    private bool _isOpen;

    [Inject]
    private Drafts Drafts { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    internal void Open(string title, string name, Func<string, Task> save)
    {
        (_title, _name, _save, _fault, _isOpen) = (title, name, save, null, true);
        StateHasChanged();
    }

    /// <summary>Copies the contract to a new draft and opens it.</summary>
    internal void StartDraft(Contract contract) =>
        Open(T($"New draft for {Format.Firm(contract.Terms)}"), T($"Offer of {Format.Date(Clock.Today())}"),
        async name => Navigation.NavigateTo(VersionWords.Href(contract.Firm, await Drafts.CreateAsync(name, contract))));

    private async Task SaveAsync()
    {
        _fault = string.IsNullOrWhiteSpace(_name) ? T("Give the draft a name.") : null;
        if (!_isOpen || _fault is not null)
        {
            return;
        }

        try
        {
            _isOpen = false;
            await _save(_name);
        }
        catch (Exception fault) when (Refusal.Explain(fault) is { } reason)
        {
            (_isOpen, _fault) = (true, reason);
        }
    }
}
