using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.Fields;
using DssDr.Web.Files;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>Reads an offer with the importer's reader, and shows its faults and questions.</summary>
public partial class OfferUpload
{
    private const int MostFiles = 10;

    private readonly List<SourceFile> _files = [];
    private readonly Dictionary<string, string> _answers = [];
    private Firms? _firm;
    private ReadLog? _log;
    private int _uploads;

    [CascadingParameter]
    private UploadedOffer Value { get; set; } = null!;

    [Parameter, EditorRequired]
    public Choices Choices { get; set; } = null!;

    [Parameter]
    public EventCallback<Change> Changed { get; set; }

    private List<string> Contents =>
    [
        .. new (int Count, Func<int, string> Words)[]
        {
            (Value.Rows.Rates.Count, n => Format.Count(n, "rate")), (Value.Rows.Zones.Count, n => Format.Count(n, "zone range")),
            (Value.Rows.Providers.Count, n => Format.Count(n, "provider")), (Value.Rows.Fleets.Count, n => Format.Count(n, "fleet")),
            (Value.Rows.Carriers.Count, n => Format.Count(n, "carrier")), (Value.Rows.Fees.Count, n => Format.Count(n, "fee")),
        }.Where(table => table.Count > 0).Select(table => table.Words(table.Count)).DefaultIfEmpty(T("no prices")),
    ];

    private async Task UploadAsync(InputFileChangeEventArgs upload)
    {
        _files.Clear();
        _answers.Clear();
        try
        {
            foreach (var file in upload.GetMultipleFiles(MostFiles))
            {
                await using var stream = file.OpenReadStream(long.MaxValue);
                _files.Add(file.Size > ReadLimits.FileBytes ? SourceFile.TooLarge(file.Name) : await SourceFile.ReadAsync(file.Name, stream));
            }
        }
        catch (Exception fault) when (fault is InvalidOperationException or IOException or TimeoutException)
        {
            _files.Clear();
            _log = new ReadLog();
            _log.Fault("", upload.FileCount > MostFiles
                ? P($"Choose at most {Phrase.Count(MostFiles, "file")}.")
                : P($"The upload broke off. Choose the file again."));
            await Changed.InvokeAsync(UploadedOffer.None);
        }

        // A browser reports no change when a file input gets the file that it holds, so a mended file needs a new input.
        _uploads++;
        await ReadAsync();
    }

    private Task ChooseFirmAsync(string? key)
    {
        _firm = key is null ? null : Firms.OfKey(key);
        return ReadAsync();
    }

    private Task AnswerAsync(string key, string value)
    {
        _answers[key] = value;
        return ReadAsync();
    }

    private async Task ReadAsync()
    {
        if (_files.Count == 0)
        {
            return;
        }

        List<SourceFile> files = [.. _files];
        var options = new ReadOptions
        {
            Known = Choices.Network,
            Provider = _firm?.Id,
            IsCarrier = _firm?.IsCarrier ?? false,
            Answers = new Dictionary<string, string>(_answers),
            SomeoneAnswers = true,
            StoresMayLackPlaces = true,

            // With this, a firm keeps the terms that the file has no column for, such as its measure.
            StoredOrders = (_, _) => [],
        };
        var (read, log, _) = await Task.Run(() => DataReader.Read(files, options));
        if (read.Orders.Count + read.Stores.Count + read.Depots.Count + read.Roads.Count + read.Windows.Count > 0)
        {
            log.Warn("", P($"Orders, stores, depots, hours and distances are no part of an offer, and are left out."));
        }

        _log = log;
        StateHasChanged();
        PlanningData offered = read with { Orders = [], Stores = [], Depots = [], Roads = [], Windows = [] };
        await Changed.InvokeAsync(log.IsSound ? new UploadedOffer(P($"{files.Select(file => file.Name)}"), offered) : UploadedOffer.None);
    }
}
