using DssDr.Web.Files;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.JSInterop;

namespace DssDr.Web.Features.Import;

/// <summary>Collects files and pasted cells. A file takes the place of an earlier one of its name.</summary>
public partial class FilePicker
{
    private ElementReference _box;
    private string? _status, _refusal;
    private int _pastes;

    /// <summary>A browser reports no change when a file input gets the file that it holds, so each choice is followed by a new input.</summary>
    private int _choices;

    [Parameter, EditorRequired]
    public IReadOnlyList<SourceFile> Files { get; set; } = [];

    [Parameter]
    public string Hint { get; set; } = T("Excel, CSV or a zip of them, up to 200 MB each. All tables at once, or just today's orders.");

    [Parameter]
    public EventCallback<IReadOnlyList<SourceFile>> FilesChanged { get; set; }

    [Inject]
    private IJSRuntime Js { get; set; } = null!;

    private async Task AddAsync(InputFileChangeEventArgs change)
    {
        var chosen = change.FileCount > ReadLimits.Files ? [] : change.GetMultipleFiles(ReadLimits.Files);
        var kept = Files.Where(file => chosen.All(other => other.Name != file.Name)).ToList();
        _refusal = change.FileCount + kept.Count > ReadLimits.Files ? ReadLimits.TooManyFiles
            : chosen.Where(file => file.Size <= ReadLimits.FileBytes).Sum(file => file.Size) + kept.Sum(file => (long)file.Content.Length) > ReadLimits.UnpackedBytes ? ReadLimits.TooLargeUnpacked : null;
        if (_refusal is null)
        {
            await ReceiveAsync(async () =>
            {
                foreach (var file in chosen)
                {
                    kept.Add(await ReadAsync(file.Name, file.Size, () => ValueTask.FromResult(file.OpenReadStream(ReadLimits.FileBytes))));
                }

                return kept;
            });
        }
        else
        {
            _choices++;
        }
    }

    private Task PasteAsync() => ReceiveAsync(async () =>
    {
        _refusal = null;
        await using var module = await Js.InvokeAsync<IJSObjectReference>("import", "./js/pasted-cells.js");
        await using var text = await module.InvokeAsync<IJSStreamReference>("takeText", _box);
        var name = ++_pastes == 1 ? SourceFile.PastedName : $"{SourceFile.PastedName} {_pastes}";
        return [.. Files, await ReadAsync(name, text.Length, () => text.OpenReadStreamAsync(ReadLimits.FileBytes))];
    });

    private async Task<SourceFile> ReadAsync(string name, long size, Func<ValueTask<Stream>> open)
    {
        if (size is 0 or > ReadLimits.FileBytes)
        {
            return size == 0 ? new SourceFile(name, []) : SourceFile.TooLarge(name);
        }

        _status = T($"Receiving {Phrases.SourceName(name)}…");
        StateHasChanged();
        await using var stream = await open();
        return await SourceFile.ReadAsync(name, stream);
    }

    private async Task ReceiveAsync(Func<Task<List<SourceFile>>> receive)
    {
        List<SourceFile> files;
        try
        {
            files = await receive();
        }
        catch (Exception e) when (e is JSException or IOException or TimeoutException or InvalidOperationException or OperationCanceledException)
        {
            _refusal = T("The upload broke off. The file may have changed or be open in another program; choose it again.");
            return;
        }
        catch (Exception e) when (MemoryFault.Explain(e) is { } why)
        {
            _refusal = why;
            return;
        }
        finally
        {
            _status = null;
            _choices++;
        }

        await FilesChanged.InvokeAsync(files);
    }
}
