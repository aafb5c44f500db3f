using DssDr.Web.Data;
using DssDr.Web.Features.Places;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.HandOver.Post;

/// <summary>Where an admin sets the mail server, the reply deadline and answers by link.</summary>
public partial class MailSettingsPage
{
    private MailSettingsForm? _form;
    private TestOutcome? _test;
    private string? _news;
    private bool _isBusy;

    [Inject]
    private MailSettingsDesk Desk { get; set; } = null!;

    [Inject]
    private Outbox Outbox { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    private MailSettingsForm Form => _form!;

    protected override async Task OnInitializedAsync() => _form = new(await Outbox.SettingsAsync());

    /// <summary>What every text field of the form has in common.</summary>
    private Dictionary<string, object?> Field(string name) => new()
    {
        [nameof(MudTextField<>.Variant)] = Variant.Outlined,
        [nameof(MudTextField<>.Margin)] = Margin.Dense,
        [nameof(MudTextField<>.Immediate)] = true,
        [nameof(MudTextField<>.Error)] = Form.Faults.ContainsKey(name),
        [nameof(MudTextField<>.ErrorText)] = Form.Faults.GetValueOrDefault(name),
    };

    private Task TestAsync() => BusyAsync(async () =>
    {
        _test = null;
        _test = await Desk.TestAsync(Form);
    });

    private Task SaveAsync() => BusyAsync(async () =>
    {
        try
        {
            _news = await Desk.SaveAsync(Form) ? null : T("Not saved. Mend the marked entries.");
            if (_news is null)
            {
                _form = new(await Outbox.SettingsAsync());
                Snackbar.Add(T("Saved the settings."));
            }
        }
        catch (ConflictException)
        {
            var newer = await Outbox.SettingsAsync();
            _news = T($"Not saved, as a colleague has just set: {MailSettingsDesk.News(Form.Stored, newer)}. "
                + $"The form now shows that with your own entries. Look it over and save again.");
            _form = Form.Over(newer);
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
            _news = await Refusal.OfAsync(work) ?? _news;
        }
        finally
        {
            _isBusy = false;
        }
    }
}
