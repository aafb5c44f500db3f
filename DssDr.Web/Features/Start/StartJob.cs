using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Tariffs.Sheets;
using DssDr.Web.Files;
using DssDr.Web.Files.Columns;

namespace DssDr.Web.Features.Start;

/// <summary>
/// The files and answers of a guided start, as they lie on the page. Nothing is stored before <see cref="StartDesk"/> takes it.
/// </summary>
internal sealed class StartJob(SheetServices services, DateOnly today)
{
    private readonly Dictionary<string, string> _answers = [];
    private readonly Dictionary<string, PlaceAnswer> _places = [];
    private readonly Dictionary<StartFigure, string> _figures = [];
    private (IReadOnlyList<SourceFile>? Files, Dictionary<string, string> Answers) _read = (null, []);
    private string? _firm;

    /// <summary>Raised when the rate sheet has been pointed at or answered about.</summary>
    public event Action? Changed;

    public IReadOnlyList<SourceFile> Files { get; private set; } = [];

    /// <summary>Ends when all that was said so far has been worked in.</summary>
    public Task Settled { get; private set; } = Task.CompletedTask;

    public StartFiles? Found { get; private set; }

    /// <summary>Null until the export is sound and has orders.</summary>
    public StartPlaces? Places { get; private set; }

    public SheetJob? Sheet { get; private set; }

    /// <summary>For an export without dates. At first, the next weekday.</summary>
    public DateOnly Date { get; private set; } =
        today.AddDays(today.DayOfWeek switch { DayOfWeek.Friday => 3, DayOfWeek.Saturday => 2, _ => 1 });

    public bool IsCarrier { get; private set; }

    public string Firm => _firm ?? (NamedFirm is { Length: > 0 } name ? name : T("Provider"));

    private string? NamedFirm => Sheet is { } job ? FirmName.In(job.Book.Sheets[job.Open.Layout?.Prices.Sheet ?? 0]) : null;

    /// <summary>Null until both files are there.</summary>
    public StartDraft? Draft() => Places is null || Sheet is null
        ? null : new(Places.Data, Sheet.Open.Offer?.Contract ?? NoCard(), _figures);

    /// <summary>What is still to be said before the draft can be stored.</summary>
    public IEnumerable<string> Missing(StartDraft draft)
    {
        if (Places!.Depots.Exists(depot => depot.Town is null))
        {
            yield return T("Say where the depot is.");
        }

        if (Firm.Length is 0 or > Field.LongestId)
        {
            yield return T($"Enter the firm's name, in at most {Field.LongestId} characters.");
        }

        if (Sheet!.Open.Offer is not { Contract: not null })
        {
            yield return Sheet.Open.Offer?.Card.Log.Questions.Count > 0
                ? T("Answer the marked questions about the sheet.")
                : T("The grid cannot be read like this. Point at its prices, bands and areas, or mend the file.");
        }

        foreach (var entry in draft.Figures.Where(entry => entry.Fault is not null))
        {
            yield return $"{entry.Figure.Label}: {entry.Fault}";
        }
    }

    public Task ChooseAsync(IReadOnlyList<SourceFile> files) => ChangeAsync(() =>
    {
        // An answer is about what a file held.
        if (Files.Except(files).Any())
        {
            _answers.Clear();
        }

        Files = files;
    });

    public Task AnswerAsync(string key, string value) => ChangeAsync(() => _answers[key] = value);

    public Task DateAsync(DateOnly? date) => ChangeAsync(() => Date = date ?? Date);

    public Task PlaceAsync(string id, PlaceAnswer answer) => ChangeAsync(() => _places[id] = answer);

    public Task NameAsync(string? firm) => ChangeAsync(() => _firm = firm?.Trim());

    public Task KindAsync(bool isCarrier) => ChangeAsync(() => IsCarrier = isCarrier);

    public async Task OpenAsync(GridDesk grid)
    {
        await Sheet!.OpenAsync(grid);
        await ChangeAsync(() => { });
    }

    public void Type(StartFigure figure, string text) => _figures[figure] = text;

    private Contract NoCard() => new(IsCarrier ? new Carrier(Firm, "", 0, 0, 0) : new Provider(Firm, "", default, 0, default), [], []);

    /// <summary>Changes are worked in one after another, so that the last one wins.</summary>
    private Task ChangeAsync(Action change)
    {
        change();
        return Settled = WorkInAsync(Settled);
    }

    private async Task WorkInAsync(Task before)
    {
        await before.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        var (files, answers) = (Files, new Dictionary<string, string>(_answers) { [Topics.Date] = Format.IsoDate(Date) });
        var sheet = files == _read.Files ? Sheet : null;
        var found = files == _read.Files && answers.SequenceEqual(_read.Answers) ? Found!
            : await Task.Run(() => StartFiles.Read(files, answers, today));
        var said = _places.ToDictionary();
        var places = found is { Log.IsSound: true, Export.Data: { Orders.Count: > 0 } export }
            ? await Task.Run(() => new StartPlaces(export, said)) : null;
        if (sheet is null && found.Rates is { } book)
        {
            sheet = await SheetJob.StartAsync(services, book, null, null, today);
            sheet.Changed += () => Changed?.Invoke();
        }

        (_read, Found, Places, Sheet) = ((files, answers), found, places, sheet);
        if (sheet is not null && places is not null)
        {
            var answered = new FirmAnswers { Firm = new FirmId("", IsCarrier) };
            sheet.Open.Answers = answered with { Typed = answered.Typed.SetItem(answered.NeededFields.First().Name, Firm) };
            await sheet.SupposeAsync(sheet.Setting with { Network = places.Data with { Orders = [] }, RecentOrders = places.Data.Orders });
        }
    }
}
