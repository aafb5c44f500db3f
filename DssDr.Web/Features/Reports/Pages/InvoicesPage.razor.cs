using DssDr.Domain;
using DssDr.Domain.Agreements.Billing;
using DssDr.Web.Components;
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
    private SourceFile? _file;
    private ReadLog? _log;
    private Invoice? _uploaded;
    private InvoiceCheck? _check;
    private List<string> _providers = [];
    private List<InvoiceRow> _recorded = [];
    private int _shown = PageSize;
    private int _listed = PageSize;
    private int _uploads;
    private bool _isLoaded;

    [Parameter]
    public int? Id { get; set; }

    [Inject]
    private InvoiceBook Book { get; set; } = null!;

    [Inject]
    private ReportDesk Desk { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    private protected override async Task LoadAsync()
    {
        _check = Id is { } id ? await Book.OpenAsync(id) : _uploaded is null ? null : await Book.CheckAsync(_uploaded);
        (_providers, _recorded, _isLoaded) = (await Book.ProvidersAsync(), await Book.RecordedAsync(_listed), true);
    }

    private static string Address(int? id) => id is null ? "reports/invoices" : Invariant($"reports/invoices/{id}");

    private Task<bool> UploadAsync(InputFileChangeEventArgs upload) => TryAsync(async () =>
    {
        try
        {
            await using var stream = upload.File.Size <= MostBytes ? upload.File.OpenReadStream(MostBytes)
                : throw new RefusalException("An invoice may be at most 20 MB large.");
            _file = await SourceFile.ReadAsync(upload.File.Name, stream);
        }
        catch (Exception fault) when (fault is IOException or TimeoutException or Microsoft.JSInterop.JSException)
        {
            throw new RefusalException($"{upload.File.Name} did not arrive. Upload it again.");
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

    private void ChooseProvider(string id)
    {
        _uploaded = _uploaded! with { ProviderId = id };
        Refresh();
    }

    private void ListMore()
    {
        _listed += PageSize;
        Refresh();
    }

    private Task<bool> RecordAsync(Invoice invoice) => TryAsync(async () => Leave(await Desk.RecordInvoiceAsync(invoice)));

    private async Task RemoveAsync(Invoice invoice)
    {
        var reason = await RemarkDialog.AskAsync(Dialogs, $"Remove {invoice.FileName}", "Later invoices will no longer be set against it.", "Reason (optional)", "Remove the invoice");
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
