using DssDr.Web.Components;
using DssDr.Web.Data;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Accounts.Admin;

public partial class PeoplePage
{
    private List<Person> _people = [];
    private FormDialog _form = null!;
    private Person? _edited;
    private string _name = "";
    private string _userName = "";
    private Role _roles;

    [Inject]
    private People People { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    protected override Task OnInitializedAsync() => LoadAsync();

    /// <summary>An admin may just have given up that role.</summary>
    private async Task LoadAsync()
    {
        _people = Access.Has(Role.Admin) ? await People.ListAsync() : [];
        StateHasChanged();
    }

    private bool IsLocked(Person person) => person.LockoutEnd > Clock.GetUtcNow();

    private (string Text, string? Tone) State(Person person) => person switch
    {
        { Disabled: true } => (T("Disabled"), null),
        _ when IsLocked(person) => (T("Locked out"), "bad"),
        { MustChangePassword: true } => (T("Must choose a password"), "warn"),
        _ => (T("Active"), "good"),
    };

    private void Edit(Person? person)
    {
        (_edited, _name, _userName, _roles) = (person, person?.Name ?? "", person?.UserName ?? "", person?.Roles ?? Role.None);
        _form.Open();
    }

    private async Task SaveAsync()
    {
        try
        {
            await (_edited is null ? ShowPasswordAsync(_name, _userName, await People.AddAsync(_userName, _name, _roles)) : People.UpdateAsync(_edited, _name, _roles));
        }
        finally
        {
            await LoadAsync();
        }
    }

    private async Task ResetAsync(Person person)
    {
        if (await ConfirmAsync(T($"Reset the password of {person.Name}?"),
            T("They are signed out at once, and get a password for one sign-in."), T("Reset")))
        {
            await TryAsync(async () => await ShowPasswordAsync(person.Name, person.UserName, await People.ResetPasswordAsync(person.Id)));
        }
    }

    private async Task ToggleAsync(Person person)
    {
        if (person.Disabled || await ConfirmAsync(T($"Disable {person.Name}?"),
            T("They are signed out at once. Their plans and their history stay."), T("Disable")))
        {
            await TryAsync(() => People.SetDisabledAsync(person.Id, !person.Disabled));
        }
    }

    private async Task<bool> ConfirmAsync(string question, string text, string yes) =>
        await Dialogs.ShowMessageBoxAsync(question, text, yes, cancelText: T("Cancel")) == true;

    private Task ShowPasswordAsync(string name, string? userName, string password) =>
        SecretDialog.ShowAsync(Dialogs, T($"Password for {name}"),
            T($"Pass it on with the user name “{userName?.Trim()}”. They choose their own when they sign in."), password);

    private async Task TryAsync(Func<Task> change)
    {
        try
        {
            await change();
        }
        catch (Exception fault) when (Refusal.Explain(fault) is { } why)
        {
            Snackbar.Add(why, Severity.Error);
        }

        await LoadAsync();
    }
}
