using System.Globalization;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;
using DssDr.Web.Files;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Api.Folder;

/// <summary>
/// Imports a delivery of files, and solves its dates. Each step leaves its mark in the folder before the next begins,
/// and may be done twice, so that a crash loses neither an order nor a solve.
/// </summary>
internal sealed partial class WatchedFolder(
    IOptions<FolderOptions> options, ArrivingFiles arriving, Importer importer, History history, PlanStore plans, SolveQueue queue, SolveDesk desk, TimeProvider clock, ILogger<WatchedFolder> log)
{
    public const string Imported = "imported", Rejected = "rejected", Report = "_report.log";

    /// <summary>Whoever can write to the folder may do what a planner may: no tariff gets in this way.</summary>
    public static Actor Actor { get; } = Actor.Background("Watched folder", Role.Planner);

    /// <summary>Holds an empty file for each date that still has to be solved.</summary>
    private string Due => options.Value.Inside(".due");

    public async Task LookAsync()
    {
        if (arriving.Take() is { } delivery)
        {
            await ImportAsync(delivery);
        }

        foreach (var mark in Directory.Exists(Due) ? Directory.GetFiles(Due).Order(StringComparer.Ordinal).ToList() : [])
        {
            if (Format.ParseIsoDate(Path.GetFileName(mark)) is not { } date || await TrySolveAsync(date))
            {
                File.Delete(mark);
            }
        }
    }

    private async Task ImportAsync(string delivery)
    {
        // The report is for whoever runs the sending system, and is English like the log.
        Locale.Use(CultureInfo.InvariantCulture);
        File.Delete(Path.Combine(delivery, Report));
        var paths = Directory.GetFiles(delivery).Order(StringComparer.Ordinal).ToList();
        var (cause, report) = await TryImportAsync(paths);
        var outcome = Directory.CreateDirectory(options.Value.Inside(cause is null ? Imported : Rejected)).FullName;
        var name = Path.Combine(outcome, clock.GetUtcNow().ToString("yyyyMMdd-HHmmss-fff", CultureInfo.InvariantCulture));
        if (cause is not null)
        {
            await history.WriteAsync("Import", Phrases.Few(paths.Select(Path.GetFileName).OfType<string>()),
                P($"Rejected the files, and stored nothing. {cause}"));
            LogRejected(Path.Combine(name, Report));
        }

        await File.WriteAllLinesAsync(Path.Combine(delivery, Report), report);
        Directory.Move(delivery, Directory.Exists(name) ? $"{name}-{Guid.NewGuid():N}" : name);
    }

    /// <summary>A full disk or a busy database is tried again. Any other fault rejects the files, which would else block all later ones.</summary>
    private async Task<(Phrase? Rejection, List<string> Report)> TryImportAsync(List<string> paths)
    {
        var folder = options.Value;
        ImportPreview import;
        try
        {
            var how = new ImportOptions { Removal = folder.Remove, Answers = folder.Answers, SplitsOrders = folder.SplitOrders };
            import = await importer.ImportAsync([.. paths.Select(SourceFile.Open)], how);
        }
        catch (Exception fault) when (StorageFault.Explain(fault) is null && fault is not ConflictException)
        {
            LogFault(fault);
            var cause = MemoryFault.Explain(fault) ?? P($"The files could not be read. The server's log has the details.");
            return (cause, [cause.English]);
        }

        foreach (var date in import.IsStored && folder.Solve ? import.Dates : [])
        {
            await File.WriteAllTextAsync(Path.Combine(Directory.CreateDirectory(Due).FullName, Format.IsoDate(date)), "");
        }

        var obstacles = import.Log.Faults.Select(fault => fault.InFull)
            .Concat(import.Log.Questions.Select(q => P($"{q.About.InFull} Settle it by setting {Setting(q)}."))).ToList();
        return (import.IsStored ? null : obstacles[0],
        [
            .. obstacles.Select(obstacle => obstacle.English),
            .. import.Changes.Where(_ => import.IsStored).Select(table => $"{table.Table}: {table.Added} added, {table.Changed} changed, {table.Removed} removed, {table.Unchanged} unchanged."),
            .. import.Changes.Where(table => import.IsStored && table.Removed > 0).Select(Removed),
            .. import.Unasked.Where(_ => import.IsStored).Select(q =>
                $"Warning: {q.About} The Import page can undo this import. To choose for later files, set {Setting(q)}."),
            .. import.Log.Warnings.Select(warning => $"Warning: {warning}"),
        ]);
    }

    private static Phrase Setting(Question question)
    {
        var choices = Phrases.Alternatives(question.Choices.Select(choice => P($"{choice.Value} ({choice.Words})")));
        return P($"{FolderOptions.Section}:Answers:{question.Topic} to {choices}");
    }

    private static string Removed(TableChange table) => $"Removed from the {table.Table}: {string.Join("; ", table.RemovedRows)}"
        + (table.Removed - table.RemovedRows.Count() is > 0 and var more ? $" and {Format.Number(more)} more." : ".");

    /// <returns>False where the date must wait: the queue is full, or a solve is under way that may have the orders from before.</returns>
    private async Task<bool> TrySolveAsync(DateOnly date)
    {
        if (queue.Find(date) is not null)
        {
            return false;
        }

        try
        {
            if (await plans.NewestAsync(date) is not { } newest || await plans.IsOutOfDateAsync(newest))
            {
                await desk.StartAsync(date, new SolveRequest());
            }

            return true;
        }
        catch (SolveQueueFullException)
        {
            return false;
        }
    }

    [LoggerMessage(LogLevel.Warning, "The watched folder's files were rejected. {Report} says why.")]
    private partial void LogRejected(string report);

    [LoggerMessage(LogLevel.Error, "The watched folder's files could not be read.")]
    private partial void LogFault(Exception fault);
}
