using DssDr.Domain;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Features.HandOver.Outcomes;
using DssDr.Web.Features.Reports.Invoices;
using DssDr.Web.Files;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;

using static System.FormattableString;

namespace DssDr.Web.Features.Reports.Pages;

/// <summary>Checks an uploaded invoice, or the recorded one that the address names.</summary>
public partial class InvoicesPage
{
    private const int PageSize = 100, MostBytes = 20 << 20;

    private readonly Dictionary<string, string> _answers = [];
    private readonly Dictionary<(int Invoice, string Rows), string> _unsaved = [];
    private SourceFile? _file;
    private ReadLog? _log;
    private Invoice? _uploaded;
    private InvoiceCheck? _check;
    private List<FirmId> _firms = [];
    private Dictionary<FirmId, string> _names = [];
    private List<InvoiceRow> _recorded = [];
    private int _shown = PageSize;
    private int _listed = PageSize;
    private int _uploads;
    private int? _loadedId;
    private bool _isLoaded;

    [Parameter]
    public int? Id { get; set; }

    [Inject]
    private InvoiceBook Book { get; set; } = null!;

    [Inject]
    private ReportDesk Desk { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    private bool Keeps => Access.Has(ReportDesk.InvoiceKeepers);

    private protected override async Task LoadAsync()
    {
        var asked = Id;
        _check = asked is { } id ? await Book.OpenAsync(id) : _uploaded is null ? null : await Book.CheckAsync(_uploaded);
        _loadedId = asked;
        _names = await Book.NamesAsync();
        (_firms, _recorded, _isLoaded) = (await Book.FirmsAsync(), await Book.RecordedAsync(_listed), true);
    }

    private static string Count(int count, Invoice invoice) =>
        invoice.IsCarrier ? Format.Count(count, "shipment") : Format.Count(count, "tour");

    private static string Address(int? id) => id is null ? "reports/invoices" : Invariant($"reports/invoices/{id}");

    private Task<bool> UploadAsync(InputFileChangeEventArgs upload) => TryAsync(async () =>
    {
        try
        {
            await using var stream = upload.File.Size <= MostBytes ? upload.File.OpenReadStream(MostBytes)
                : throw new RefusalException(T("An invoice may be at most 20 MB large."));
            _file = await SourceFile.ReadAsync(upload.File.Name, stream);
        }
        catch (Exception fault) when (fault is IOException or TimeoutException or Microsoft.JSInterop.JSException)
        {
            throw new RefusalException(T($"{upload.File.Name} did not arrive. Upload it again."));
        }
        finally
        {
            // A new field, since the browser reports no change when the same file is chosen again.
            _uploads++;
        }

        _answers.Clear();
        await ReadAsync();
        if (Id is not null)
        {
            Navigation.NavigateTo(Address(null));
        }
    });

    private Task AnswerAsync(string key, string value)
    {
        _answers[key] = value;
        return ReadAsync();
    }

    private async Task ReadAsync()
    {
        var log = new ReadLog(new Dictionary<string, string>(_answers));
        (_uploaded, _log, _check, _shown) = (await Task.Run(() => InvoiceReader.Read(_file!, log)), log, null, PageSize);
        Refresh();
    }

    private string NameOf(FirmId firm) => Format.Firm(firm.Id, _names.GetValueOrDefault(firm));

    private string NoteOf(Invoice invoice) => invoice.Id == 0
        ? T("Record it to accept or dispute its differences, and to catch what is billed again later.")
        : T($"From {NameOf(invoice.Firm)}, dated {Format.Date(invoice.Date)}, "
            + $"recorded by {invoice.RecordedBy} on {When(invoice.RecordedAt)}.");

    private string FirmName(int? index) =>
        index is not { } place || place >= _firms.Count ? ""
        : _firms[place].IsCarrier ? T($"{NameOf(_firms[place])} (carrier)")
        : NameOf(_firms[place]);

    private void ChooseFirm(int? index)
    {
        if (index is { } place)
        {
            _uploaded = _uploaded! with { ProviderId = _firms[place].Id, IsCarrier = _firms[place].IsCarrier };
            Refresh();
        }
    }

    /// <summary>While the year is being typed, the browser reports 2, 20 and 202.</summary>
    private void ChooseDate(ChangeEventArgs change)
    {
        if (Format.ParseIsoDate(change.Value as string) is { Year: >= 1000 } date)
        {
            _uploaded = _uploaded! with { InvoiceDate = date };
            Refresh();
        }
    }

    private IEnumerable<(string Label, Func<Task> Step)> Steps(Invoice invoice, BilledWork work)
    {
        if (work.MayBeExtra)
        {
            yield return (T("Record as an extra"), () => ExtraDialog.ShowAsync(Dialogs, work.Charge!, work.Difference));
        }

        if (invoice.Id != 0 && work.Differs)
        {
            yield return (T("Accept|difference"), () => DecideAsync(invoice, work, accepts: true));
            yield return (T("Dispute"), () => DecideAsync(invoice, work, accepts: false));
        }

        if (work.OwnDecision is not null)
        {
            yield return (T("Take the decision back"), () => TryAsync(() => Desk.DecideAsync(invoice.Id, work, accepts: null)));
        }
    }

    private async Task DecideAsync(Invoice invoice, BilledWork work, bool accepts)
    {
        _unsaved.Remove((invoice.Id, work.Rows), out var draft);
        draft ??= work.Decision?.IsAccepted == accepts ? work.Decision.Note : null;
        var note = accepts
            ? await RemarkDialog.AskAsync(
                Dialogs, T($"Accept {Format.Signed(work.Difference)} for {work.Reference}|difference"),
                T("It counts as settled. The spend in reports does not change."), T("Internal note (optional)"),
                T("Accept the difference"), draft)
            : await RemarkDialog.AskAsync(
                Dialogs, T($"Dispute {Format.Signed(work.Difference)} for {work.Reference}|difference"),
                T("It goes on the list to send back, with your note."), T($"Note to {NameOf(invoice.Firm)} (optional)"),
                T("Dispute the difference"), draft);
        if (note is not null && !await TryAsync(() => Desk.DecideAsync(invoice.Id, work, accepts, note)))
        {
            _unsaved[(invoice.Id, work.Rows)] = note;
        }
    }

    private void ListMore()
    {
        _listed += PageSize;
        Refresh();
    }

    /// <summary>The check that is shown may not yet have the date that was just entered.</summary>
    private Task<bool> RecordAsync(Invoice invoice) => TryAsync(async () =>
        Leave(await Desk.RecordInvoiceAsync(invoice with { InvoiceDate = _uploaded?.InvoiceDate ?? Clock.Today() })));

    private async Task RemoveAsync(Invoice invoice)
    {
        var reason = await RemarkDialog.AskAsync(Dialogs, T($"Remove {invoice.FileName}"),
            T("Later invoices will no longer be set against it."), T("Reason (optional)"), T("Remove the invoice"));
        if (reason is not null && await TryAsync(() => Desk.RemoveInvoiceAsync(invoice.Id, reason)))
        {
            Leave(null);
        }
    }

    private void Leave(int? id)
    {
        (_file, _log, _uploaded) = (null, null, null);
        Navigation.NavigateTo(Address(id));
        Refresh();
    }
}
