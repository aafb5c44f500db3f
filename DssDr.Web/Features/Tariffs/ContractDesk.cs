using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Checks;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Tariffs.Rates;

namespace DssDr.Web.Features.Tariffs;

/// <summary>
/// One contract as it lies open on a page, shared by the page's tabs. Each edit of a draft is stored at once, so there is nothing
/// to lose, and can be undone for as long as the page is open.
/// </summary>
internal sealed class ContractDesk
{
    private readonly Drafts _drafts;
    private readonly bool _isNegotiator;
    private readonly Stack<(Phrase Action, Contract Contract)> _undo = [], _redo = [];
    private Task _lastEdit = Task.CompletedTask;

    /// <param name="version">Null: the firm's base tariff.</param>
    /// <param name="network">The stored tables with the latest orders, and without roads.</param>
    public ContractDesk(Drafts drafts, bool isNegotiator, TariffVersion? version, Contract contract, PlanningData network, TariffBook book, DateOnly today)
    {
        (_drafts, _isNegotiator, Version, Contract, Network, Book, Today) = (drafts, isNegotiator, version, contract, network, book, today);
        (Card, Slips) = (contract.AsCard(), TariffChecks.Run(contract, network));
        DepotId = network.Depots.Count > 0 ? network.Depots[0].Id : "";
        var earlier = version?.ValidFrom?.AddDays(-1) ?? today;
        Baseline = version is null ? null : book.ContractOn(version.Firm, earlier, network);
        BaselineId = version is null ? null : book.InForce(version.Firm, earlier)?.Id;
    }

    public event Action? Changed;

    public TariffVersion? Version { get; private set; }

    public Contract Contract { get; private set; }

    public RateCard Card { get; private set; }

    public FirmId Firm => Contract.Firm;

    public OwnTrucks Trucks => new(Firm, Network.Fleets);

    /// <summary>What changes are marked against: for a draft, the contract in force today; for a version, the one before it.</summary>
    public Contract? Baseline { get; }

    /// <summary>Null: the base tariff.</summary>
    public int? BaselineId { get; }

    public PlanningData Network { get; private set; }

    public TariffBook Book { get; private set; }

    public DateOnly Today { get; }

    public IReadOnlyList<Slip> Slips { get; private set; }

    /// <summary>The depot whose rates the tabs show.</summary>
    public string DepotId { get; set; }

    /// <summary>The truck type whose own rates the grid shows. Null: those for every truck.</summary>
    public string? VehicleTypeId { get; set; }

    public RateAxes Axes { get; } = new();

    /// <summary>What the last edit did, or why it was refused.</summary>
    public (string Text, bool IsFault)? News { get; private set; }

    public bool MayEdit => _isNegotiator && Version is { IsDraft: true };

    public string? NextUndo => _undo.TryPeek(out var step) ? step.Action : null;

    public string? NextRedo => _redo.TryPeek(out var step) ? step.Action : null;

    /// <summary>False where the edit was refused; <see cref="News"/> then says why.</summary>
    /// <param name="edit">Gives the new contract and what it did, or throws an <see cref="RefusalException"/>.</param>
    public Task<bool> EditAsync(Func<Contract, (Contract Contract, Phrase Action)> edit) => InTurnAsync(async () =>
    {
        // An edit names its own cells, so it can be laid over a colleague's. Undoing past that would wipe out their work.
        var colleague = await CatchUpAsync();
        var before = Contract;
        var (after, action) = edit(before);
        if (!after.IsSameAs(before))
        {
            Take(await _drafts.SaveAsync(Version!, after, action));
            _undo.Push((action, before));
            _redo.Clear();
        }

        return colleague is null ? $"{action}." : T($"{action}. {colleague} is also working on this draft; their changes are shown too.");
    });

    public Task<bool> UndoAsync() => StepAsync(_undo, _redo, action => P($"Undid: {action}"));

    public Task<bool> RedoAsync() => StepAsync(_redo, _undo, action => P($"Redid: {action}"));

    public Task<bool> RenameAsync(string name) => InTurnAsync(async () =>
    {
        await CatchUpAsync();
        Take(await _drafts.RenameAsync(Version!, name));
        return T("Renamed the draft.");
    });

    /// <summary>Shows what someone else has saved meanwhile, and gives their name. Null where there is nothing new.</summary>
    public Task<string?> RefreshAsync()
    {
        var turn = RunAsync(_lastEdit);
        _lastEdit = turn;
        return turn;

        async Task<string?> RunAsync(Task before)
        {
            await before.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
            var colleague = await CatchUpAsync();
            if (colleague is not null)
            {
                Tell(T($"{colleague}'s changes are shown now."));
            }

            return colleague;
        }
    }

    /// <summary>Does something to the whole version as it was seen. After a refusal the newer state is shown, so a second try can succeed.</summary>
    /// <returns>Why it was refused.</returns>
    public async Task<string?> ActAsync(Func<TariffVersion, Task> act)
    {
        await _lastEdit;
        var refusal = await Refusal.OfAsync(() => act(Version!));
        return refusal is not null && await RefreshAsync() is not null ? T($"{refusal} The page now shows the newer state.") : refusal;
    }

    /// <summary>Only zones by distance need the roads, so they come later.</summary>
    public void Learn(IReadOnlyList<Road> roads)
    {
        Network = Network with { Roads = roads };
        Slips = TariffChecks.Run(Contract, Network);
    }

    public void Tell(string text, bool isFault = false)
    {
        News = (text, isFault);
        Changed?.Invoke();
    }

    private Task<bool> StepAsync(
        Stack<(Phrase Action, Contract Contract)> from, Stack<(Phrase Action, Contract Contract)> to, Func<Phrase, Phrase> words) =>
        InTurnAsync(async () =>
    {
        if (await CatchUpAsync() is { } colleague)
        {
            throw new RefusalException(T($"{colleague} has changed this draft, so your earlier steps can no longer be taken back."));
        }

        if (!from.TryPeek(out var step))
        {
            return T("There is no further step.");
        }

        var before = Contract;
        Take(await _drafts.SaveAsync(Version!, step.Contract, words(step.Action)));
        to.Push((from.Pop().Action, before));
        return $"{words(step.Action)}.";
    });

    /// <summary>Takes in someone else's change, and gives their name.</summary>
    private async Task<string?> CatchUpAsync()
    {
        if (await _drafts.FindAsync(Version!.Id) is not { } stored || stored.Revision == Version.Revision)
        {
            return null;
        }

        Take(stored);
        _undo.Clear();
        _redo.Clear();
        return stored.ChangedBy;
    }

    private void Take(TariffVersion version)
    {
        (Version, Contract, Card) = (version, version.Contract, version.Contract.AsCard());
        Slips = TariffChecks.Run(Contract, Network);
        Book = Book with { Versions = [.. Book.Versions.Select(known => known.Id == version.Id ? version : known)] };
    }

    /// <summary>A quick typist's next cell arrives before the last is stored.</summary>
    private Task<bool> InTurnAsync(Func<Task<string>> work)
    {
        var turn = RunAsync(_lastEdit);
        _lastEdit = turn;
        return turn;

        async Task<bool> RunAsync(Task before)
        {
            await before.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
            try
            {
                Tell(MayEdit ? await work() : throw new RefusalException(T("Only a negotiator can change a tariff, and only in a draft.")));
                return true;
            }
            catch (Exception fault) when (Refusal.Explain(fault) is { } reason)
            {
                Tell(reason, isFault: true);
                return false;
            }
        }
    }
}
