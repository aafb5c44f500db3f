using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Files;
using DssDr.Web.Files.RateSheets;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Tariffs.Sheets;

/// <summary>Takes a forwarder's file to a draft or a published card.</summary>
public partial class SheetPage
{
    private readonly Dictionary<string, string> _answers = [];
    private IReadOnlyList<SourceFile> _files = [];
    private ReadLog? _log;
    private SheetJob? _job;

    [SupplyParameterFromQuery(Name = "provider")]
    private string? ProviderId { get; set; }

    [SupplyParameterFromQuery(Name = "carrier")]
    private string? CarrierId { get; set; }

    [SupplyParameterFromQuery(Name = "draft")]
    private string? DraftId { get; set; }

    [Inject]
    private SheetServices Services { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    private FirmId? Firm => (ProviderId ?? CarrierId) is null ? null : FirmId.Of(ProviderId ?? "", CarrierId);

    private string Subtitle => _job is null
        ? Firm is { } firm
            ? T($"The prices of {firm}, as they were sent. You see what your orders would cost before anything is stored.")
            : T("The prices of a firm, as they were sent. You see what your orders would cost before anything is stored.")
        : _job.Open.Layout is { } layout ? _job.Book.Describe(layout) : Format.Some(_files.Select(file => file.Name));

    /// <param name="draftId">A draft to read the card into.</param>
    internal static string Href(FirmId firm, int? draftId = null) =>
        FormattableString.Invariant($"{Addresses.RateSheet}?{firm.Kind}={Uri.EscapeDataString(firm.Id)}{(draftId is null ? "" : "&draft=")}{draftId}");

    private Task ChooseAsync(IReadOnlyList<SourceFile> files)
    {
        _files = files;
        _answers.Clear();
        return OpenAsync();
    }

    private async Task AnswerAsync(string key, string value)
    {
        _answers[key] = value;
        await OpenAsync();
        StateHasChanged();
    }

    private async Task OpenAsync()
    {
        (_job, _log) = (null, null);
        var (files, log) = (_files, new ReadLog(_answers.ToDictionary()));
        if (files.Count == 0)
        {
            return;
        }

        var book = await Task.Run(() => RateBook.Open(files, log));
        if (log.IsSound && book.Sheets.Count == 0)
        {
            log.Fault(files[0].Name, T("There are no cells in it."));
        }

        int? draftId = int.TryParse(DraftId, out var id) ? id : null;
        var job = log.IsSound ? await SheetJob.StartAsync(Services, book, Firm, draftId, Clock.Today()) : null;
        if (files == _files)
        {
            (_job, _log) = (job, log);
            job?.Changed += StateHasChanged;
        }
    }
}
