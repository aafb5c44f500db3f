using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Files;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Import;

public partial class ImportPage
{
    private IReadOnlyList<SourceFile> _files = [];
    private ImportOptions _options = Fresh;
    private ImportPreview? _preview, _stored;
    private string? _refusal;
    private bool _isBusy;

    [Inject]
    private Importer Importer { get; set; } = null!;

    private static ImportOptions Fresh => new() { Asks = true };

    private (string Icon, Color Colour, string Title, string Text) Verdict => _preview! switch
    {
        { Log.FaultCount: > 0 and var faults } =>
            (Icons.Material.Outlined.ErrorOutline, Color.Error, T($"{Format.Count(faults, "fault")} to mend"),
                T("Nothing is stored. Mend the files and choose them again, or map their columns below.")),
        { Log.Questions.Count: > 0 and var open } =>
            (Icons.Material.Outlined.HelpOutline, Color.Warning, T($"{Format.Count(open, "question")} for you"),
                T("Nothing is stored until you have answered below.")),
        { ChangesAnything: false } =>
            (Icons.Material.Outlined.DoneAll, Color.Success, T("Nothing new"), T("All that these files hold is already stored.")),
        var preview => (Icons.Material.Outlined.FactCheck, Color.Primary, T("Ready to import"), Summary(preview)),
    };

    private static string Summary(ImportPreview preview)
    {
        var dates = preview.Dates switch
        {
            [] => null,
            [var only] => T($"The orders are for {Format.LongDate(only)}."),
            var all => T($"The orders are for {all.Count} dates, from {Format.Date(all[0])} to {Format.Date(all[^1])}."),
        };
        var changes = preview.Changes;
        var (added, changed, removed) = (changes.Sum(c => c.Added), changes.Sum(c => c.Changed), changes.Sum(c => c.Removed));
        var counts = T($"{Format.Count(added, "row")} added, {changed:#,0} changed, {removed:#,0} removed.");
        return dates is null ? counts : $"{counts} {dates}";
    }

    private Task ChooseAsync(IReadOnlyList<SourceFile> files)
    {
        // An answer is about what a file held. A mended file of the same name is asked about again.
        var replaced = _files.Except(files).Any();
        var lots = _options.Lots.Select(lot => lot.Intersect(files).ToList()).Append([.. files.Except(_files)]).Where(lot => lot.Count > 0).ToList();
        (_files, _preview, _stored) = (files, null, null);
        return ReadAsync(files.Count == 0 ? Fresh : _options with { Lots = lots, Answers = replaced ? null : _options.Answers });
    }

    private Task AnswerAsync(string key, string value) =>
        ReadAsync(_options with { Answers = new Dictionary<string, string>(_options.Answers ?? new Dictionary<string, string>()) { [key] = value } });

    private Task ReadAsync(ImportOptions options)
    {
        var files = _files;
        _options = options;
        return RunAsync(async () =>
        {
            var preview = files.Count == 0 ? null : await Importer.PreviewAsync(files, options);

            // Of readings that overlap, only that of the latest choice counts.
            _preview = ReferenceEquals(options, _options) ? preview : _preview;
        });
    }

    private Task ConfirmAsync() => _isBusy || _preview is not { } preview ? Task.CompletedTask : RunAsync(async () =>
    {
        var result = await Importer.ConfirmAsync(preview);
        if (result.IsStored)
        {
            // The outcome needs only the counts, and the rows may be millions.
            _stored = new([], new(), new(new(), new(), [])) { Changes = result.Changes, Dates = result.Dates };
            (_files, _options, _preview) = ([], Fresh, null);
        }
        else
        {
            (_preview, _refusal) = (result,
                T("Someone has changed the data in the meantime, so nothing was stored. The preview now shows what the import would do."));
        }
    });

    private async Task RunAsync(Func<Task> work)
    {
        var options = _options;
        (_isBusy, _refusal) = (true, null);
        StateHasChanged();
        try
        {
            await work();
        }
        catch (Exception fault) when ((Refusal.Explain(fault) ?? MemoryFault.Explain(fault)) is { } why)
        {
            _refusal = why;
        }
        finally
        {
            _isBusy &= !ReferenceEquals(options, _options) && _files.Count > 0;
            StateHasChanged();
        }
    }
}
