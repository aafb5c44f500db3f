using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Web.Data;
using DssDr.Web.Files.RateSheets;

namespace DssDr.Web.Features.Tariffs.Sheets;

/// <summary>The stored things that a <see cref="SheetJob"/> reads and changes.</summary>
internal sealed record SheetServices(DataStore Store, Drafts Drafts, Publishing Publishing, SavedLayouts Layouts);

/// <summary>A forwarder's file as it lies open on the page, until each of its grids is a card. Nothing is stored before a card is saved.</summary>
internal sealed class SheetJob
{
    private readonly SheetServices _services;
    private readonly List<GridDesk> _grids;
    private readonly IReadOnlyList<KnownLayout> _fitting;

    /// <summary>The draft that takes a firm's card: the one that the job began in, or that an earlier grid has made.</summary>
    private readonly Dictionary<FirmId, int> _drafts = [];

    private Task _lastRead = Task.CompletedTask;

    private SheetJob(SheetServices services, SheetSetting setting, RateBook book, FirmId? firm, DateOnly today)
    {
        (_services, Setting, Book, ValidFrom) = (services, setting, book, today.NextFirst());
        _fitting =
        [
            .. setting.Layouts.Where(known => setting.Firms.Any(each => each.Firm == known.Firm))
                .Select(known => known.In(book)).OfType<KnownLayout>(),
        ];
        _grids = GridDesk.AllOf(book, _fitting, setting.Firms.Any(each => each.Firm == firm) ? firm : null);
        Open = _grids.Find(grid => firm is not null && grid.Answers.Firm == firm) ?? _grids[0];
        Tab = Open.Layout?.Prices.Sheet ?? 0;
        Name = string.Concat(Path.GetFileNameWithoutExtension(book.Sheets[Tab].File).Take(Drafts.LongestName));
    }

    public event Action? Changed;

    public RateBook Book { get; }

    public SheetSetting Setting { get; private set; }

    public IReadOnlyList<GridDesk> Grids => _grids;

    public GridDesk Open { get; private set; }

    /// <summary>The sheet in sight.</summary>
    public int Tab { get; private set; }

    public CellBlock? Selection { get; private set; }

    /// <summary>Of the draft or version.</summary>
    public string Name { get; set; }

    public DateOnly? ValidFrom { get; private set; }

    public bool IsBusy => !_lastRead.IsCompleted;

    /// <summary>The draft that the open grid goes into. Null: it becomes a new draft or version.</summary>
    public TariffVersion? Draft =>
        Open.Answers.Firm is { } firm && _drafts.TryGetValue(firm, out var id) && Setting.Book.Find(id) is { IsDraft: true } draft ? draft : null;

    private Contract? Earlier =>
        Open.Answers is { Firm: { } firm, IsNew: false } ? Draft?.Contract ?? Setting.ContractOn(firm, ValidFrom ?? DateOnly.MaxValue) : null;

    /// <param name="book">With at least one sheet.</param>
    /// <param name="draftId">A draft to read the card into.</param>
    public static async Task<SheetJob> StartAsync(SheetServices services, RateBook book, FirmId? firm, int? draftId, DateOnly today)
    {
        var setting = await SheetSetting.LoadAsync(services.Store, services.Layouts);
        var draft = draftId is { } id ? setting.Book.Find(id) : null;
        var job = await Task.Run(() => new SheetJob(services, setting, book, draft?.Firm ?? firm, today));
        if (draft is not null)
        {
            job._drafts[draft.Firm] = draft.Id;
        }

        await job.ReadAsync();
        return job;
    }

    public void Show(int tab)
    {
        (Tab, Selection) = (tab, tab == Tab ? Selection : null);
        Changed?.Invoke();
    }

    public void Select(CellBlock cells)
    {
        Selection = cells;
        Changed?.Invoke();
    }

    public Task OpenAsync(GridDesk grid)
    {
        (Open, Selection) = (grid, grid == Open ? Selection : null);
        Show(grid.Layout?.Prices.Sheet ?? Tab);
        return grid.Saved is null ? ReadAsync() : Task.CompletedTask;
    }

    /// <param name="layout">Null: its prices are still to be pointed at.</param>
    public Task AddGridAsync(SheetLayout? layout)
    {
        _grids.Add(new(layout) { IsTouched = true });
        return OpenAsync(_grids[^1]);
    }

    public bool MayPoint(SheetPart part) => Selection is not null && Open.Saved is null && (Open.Layout is not null || part == SheetPart.Prices);

    public Task PointAsync(SheetPart part) => MayPoint(part) ? LayAsync(Book.Point(Open.Layout, part, Selection!)) : Task.CompletedTask;

    public Task ChangeLayoutAsync(Func<SheetLayout, SheetLayout> change) =>
        Open is { Layout: { } layout, Saved: null } ? LayAsync(change(layout)) : Task.CompletedTask;

    public Task ChooseAsync(FirmId? firm)
    {
        Open.Choose(firm, _fitting);
        return ReadAsync();
    }

    public Task AnswerAsync(Func<FirmAnswers, FirmAnswers> change)
    {
        Open.Answers = change(Open.Answers);
        return ReadAsync();
    }

    /// <summary>Reads the sheet for depots, stores and orders that are not stored yet.</summary>
    public Task SupposeAsync(SheetSetting setting)
    {
        Setting = setting;
        return ReadAsync();
    }

    public Task DateAsync(DateOnly? validFrom)
    {
        ValidFrom = validFrom;
        return ReadAsync();
    }

    /// <summary>Stores the open grid's card, remembers its layout, and opens the next grid.</summary>
    /// <exception cref="RefusalException">All that was pointed at and typed stays.</exception>
    public async Task SaveAsync(bool publish)
    {
        var grid = Open;
        DateOnly? validFrom = publish ? VersionWords.Checked(ValidFrom) : null;
        await _lastRead;
        var seen = grid.Offer?.Earlier;
        await ReloadAsync();
        RefusalException.Unless(grid == Open && grid.Saved is null, T("This grid has been saved or left in the meantime."));
        var offer = grid.Offer ?? throw new RefusalException(T("Point at the prices first."));
        RefusalException.Unless(offer.Missing.Count == 0, string.Join(' ', offer.Missing));
        var contract = offer.Contract!;
        RefusalException.Unless(
            seen is null || offer.Earlier?.IsSameAs(seen) == true || offer.Earlier?.IsSameAs(contract) == true,
            T($"Someone has changed the contract of {contract.Firm} in the meantime. The preview now builds on it; "
                + $"check it and save again."));

        var layout = grid.Layout!;
        var file = Book.Sheets[layout.Prices.Sheet].File;
        var saved = grid.Saved = await StoreAsync(contract, file, validFrom);
        _drafts[saved.Firm] = saved.Id;
        await _services.Layouts.RememberAsync(new(saved.Firm, file, layout));
        Setting = await SheetSetting.LoadAsync(_services.Store, _services.Layouts);
        await OpenAsync(_grids.Find(next => next.Saved is null) ?? grid);
    }

    private async Task<TariffVersion> StoreAsync(Contract contract, string file, DateOnly? validFrom)
    {
        if (Draft is not { } draft)
        {
            return await _services.Publishing.SaveAsync(Name, contract, validFrom);
        }

        draft = await _services.Drafts.SaveAsync(draft, contract, P($"Read the rate sheet “{file}”"));
        if (validFrom is { } from)
        {
            await _services.Publishing.PublishAsync(draft, from);
        }

        return draft with { ValidFrom = validFrom };
    }

    private async Task ReloadAsync()
    {
        Setting = await SheetSetting.LoadAsync(_services.Store, _services.Layouts);
        await ReadAsync();
    }

    private Task LayAsync(SheetLayout layout)
    {
        (Open.Layout, Open.IsTouched) = (layout, true);
        return ReadAsync();
    }

    /// <summary>A large sheet takes a moment, so readings run in turn, away from the page's thread. The last one shows the last answer.</summary>
    private async Task ReadAsync()
    {
        var turn = _lastRead = ReadAfterAsync(_lastRead);
        Changed?.Invoke();
        await turn;
        Changed?.Invoke();
    }

    private async Task ReadAfterAsync(Task before)
    {
        await before.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        var (grid, answers, earlier, setting, date) = (Open, Open.Answers, Earlier, Setting, ValidFrom ?? DateOnly.MaxValue);
        if (grid is { Layout: { } layout, Saved: null })
        {
            (grid.Offer, grid.Trial) = await Task.Run(async () =>
            {
                var offer = new CardOffer(Book, layout, answers, earlier, setting);
                var mayTry = offer.Contract is { } contract && (contract.Terms.Card.KgPerUnit > 0 || offer.Weightless == 0);
                return (offer, mayTry ? await CardTrial.RunAsync(offer.Contract!, date, setting, _services.Store) : null);
            });
        }
    }
}
