using DssDr.Web.Data;
using DssDr.Web.Files;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Past;

/// <summary>Reads a file of past orders, shows how it was understood, and starts its study.</summary>
public partial class PastPage
{
    internal const string Address = "scenarios/past";

    private readonly Dictionary<string, string> _answers = [];
    private IReadOnlyList<SourceFile> _files = [];
    private IReadOnlyList<OmittedOrder> _omitted = [];
    private ReadLog? _log;
    private PastOrders? _past;
    private string? _problem;
    private bool? _hasNetwork;
    private bool _isStarted;
    private int _readings;

    [Inject]
    private DataStore Data { get; set; } = null!;

    [Inject]
    private PastLoader Loader { get; set; } = null!;

    [Inject]
    private ScenarioDesk Desk { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    protected override async Task OnInitializedAsync() =>
        _hasNetwork = await Data.LoadAsync(orders: false, roads: false) is { Depots.Count: > 0 } network && network.Firms.Any();

    /// <summary>A study takes one file, so a further one takes the place of the earlier.</summary>
    private Task ChooseAsync(IReadOnlyList<SourceFile> files)
    {
        _files = files.Except(_files).ToList() is [_, ..] added ? added : files;
        _answers.Clear();
        return ReadAsync();
    }

    private Task AnswerAsync(string key, string value)
    {
        _answers[key] = value;
        return ReadAsync();
    }

    private async Task ReadAsync()
    {
        (_past, _problem) = (null, null);
        StateHasChanged();
        var (reading, log) = (++_readings, _files.Count == 0 ? null : new ReadLog(new Dictionary<string, string>(_answers)));
        var past = log is null ? null : await Loader.ReadAsync(_files, log);
        var omitted = past is null ? [] : await Loader.ScreenAsync(past);
        if (reading == _readings)
        {
            (_log, _past, _omitted) = (log, past, omitted);
            StateHasChanged();
        }
    }

    private async Task StartAsync()
    {
        if (_isStarted || _past is not { } past)
        {
            return;
        }

        _isStarted = true;
        _problem = await Refusal.OfAsync(async () =>
        {
            var definition = PastFile.Define(P($"{_files.Select(file => Phrases.SourceName(file.Name))}"), past);
            var id = await Desk.CreateAsync(T("What would we have saved?"), definition);

            // The study exists by now, and its own page says why it cannot run.
            await Refusal.OfAsync(() => Desk.RunAsync(id));
            Navigation.NavigateTo(ScenariosSetup.Address(id));
        });
        _isStarted = _problem is null;
    }
}
