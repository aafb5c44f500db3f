using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Components;
using DssDr.Web.Features.Plans;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Solving.Spot;

/// <summary>Asks who takes some orders at which price, and shows the most that is worth paying.</summary>
public sealed partial class DealDialog : IDisposable
{
    private DealForm _form = null!;
    private List<IFirm> _firms = [];
    private CancellationTokenSource? _asking;
    private Ceiling? _ceiling;
    private string? _noCeiling;
    private bool _isSaving;

    [Parameter, EditorRequired]
    public Day Day { get; set; } = null!;

    [Parameter, EditorRequired]
    public Plan Plan { get; set; } = null!;

    /// <summary>All that binds a solve of the day.</summary>
    [Parameter, EditorRequired]
    public IReadOnlyList<Wish> Wishes { get; set; } = [];

    [Parameter, EditorRequired]
    public IReadOnlyList<string> Orders { get; set; } = [];

    /// <summary>Is given the deal's lock. The dialog stays open where it returns false.</summary>
    [Parameter, EditorRequired]
    public Func<Wish, Task<bool>> Use { get; set; } = null!;

    [CascadingParameter]
    private IMudDialogInstance Dialog { get; set; } = null!;

    [Inject]
    private DealDesk Desk { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    private IEnumerable<IFirm> Hauliers => _firms.Where(firm => firm.Firm.IsCarrier == _form.IsConsignment);

    private string Goods
    {
        get
        {
            var orders = _form.Orders.Select(id => Day.Orders[id]).ToList();
            var stores = Format.List(orders.Select(order => order.StoreId).Distinct().Select(id => Format.Name(Day.Stores[id])));
            return T($"{Format.List(_form.Orders)}: {Format.Goods(orders.Total(o => o.Load), orders.Total(o => o.Weight))} to {stores}|route");
        }
    }

    public void Dispose() => StopAsking();

    /// <summary>Returns once the dialog has closed.</summary>
    internal static async Task AskAsync(
        IDialogService dialogs, Day day, Plan plan, IReadOnlyList<Wish> wishes, IReadOnlyList<string> orders, Func<Deal, Task<bool>> use)
    {
        var parameters = new DialogParameters<DealDialog>
        {
            { d => d.Day, day }, { d => d.Plan, plan }, { d => d.Wishes, wishes }, { d => d.Orders, orders },
            { d => d.Use, wish => use(Deal.Of(wish)!) },
        };
        var options = new DialogOptions { MaxWidth = MaxWidth.Small, FullWidth = true, CloseOnEscapeKey = true, BackdropClick = false };
        await (await dialogs.ShowAsync<DealDialog>(T("Agree a price"), parameters, options)).Result;
    }

    protected override async Task OnInitializedAsync()
    {
        _form = new(Day, Plan, Orders);
        _firms = await Desk.HauliersAsync();
        StateHasChanged();
        await AskCeilingAsync();
    }

    private static string Headline(Ceiling ceiling) => ceiling switch
    {
        { Most: { } most, IsProven: true } => T($"Worth paying up to {Format.Money(most)}."),
        { Most: { } most } => T($"Worth paying up to about {Format.Money(most)}."),
        { Stranded: 1 } => T("Without this deal, one more order stays unplanned."),
        { Stranded: > 1 } => T($"Without this deal, {Format.Number(ceiling.Stranded)} more orders stay unplanned."),
        _ => T("The most that is worth paying is not known."),
    };

    private static string Reasoning(Ceiling ceiling)
    {
        var (whole, rest) = (Format.Money(ceiling.Whole.Cost), Format.Money(ceiling.Rest.Cost));
        return ceiling switch
        {
            { Most: not null, IsProven: true } => T($"Without this deal the day costs {whole}. With it, the other orders cost {rest}."),
            { Most: not null } => T($"The best plan found without this deal costs {whole}, and the best for the other orders {rest}."),
            { Stranded: > 0 } => T("No tariff sets a limit, so weigh the price against delivering late."),
            _ => T("The plans with and without these orders cannot be compared."),
        };
    }

    private string HaulierWords(string? id) => id == DealForm.Unlisted ? T("Another haulier…")
        : Hauliers.FirstOrDefault(firm => firm.Id == id) is { Name.Length: > 0 } named && named.Name != id ? $"{Format.Cut(named.Name)} ({id})"
        : id ?? "";

    private IEnumerable<string> Cautions(Deal draft)
    {
        if (_ceiling?.Most is { } most && _form.Amount > most.Amount)
        {
            yield return T($"This is {Format.Amount(_form.Amount - most.Amount)} more than it is worth paying.");
        }

        if (draft.Violations(Day) is [_, ..] broken && _form.Haulier is not null)
        {
            var name = _form.Name is { Length: > 0 } typed ? typed : T("the haulier|unnamed");
            var rules = PlanWords.Rules(broken).Replace(DealForm.Unlisted, name, StringComparison.Ordinal);
            yield return T($"It breaks a rule, which an approver has to accept: {rules}.");
        }

        foreach (var wish in Wishes.Where(wish => !wish.FollowsFromAnswer && wish is not (KeepTour or KeepConsignment) && !draft.IsAllowedBy(wish)))
        {
            yield return T($"It goes against “{WishWords.Of(wish, Day)}”.");
        }
    }

    private void ChooseKind(bool isConsignment) => (_form.WantsConsignment, _form.Haulier) = (isConsignment, null);

    private Task AddAsync(IEnumerable<string>? orders)
    {
        var was = _form.IsConsignment;
        _form.Added = [.. orders ?? []];
        _form.Haulier = was == _form.IsConsignment ? _form.Haulier : null;
        return AskCeilingAsync();
    }

    private void StopAsking()
    {
        _asking?.Cancel();
        _asking?.Dispose();
        _asking = null;
    }

    private async Task AskCeilingAsync()
    {
        StopAsking();
        (_asking, _ceiling, _noCeiling) = (new(), null, null);
        var stop = _asking.Token;
        try
        {
            _ceiling = await Desk.CeilingAsync(Day, Plan, Wishes, _form.Orders, stop);
        }
        catch (SolveRefusedException refusal)
        {
            _noCeiling = T($"The most that is worth paying could not be worked out. {refusal.Message}");
        }
        catch (OperationCanceledException)
        {
            // The dialog was closed, or asks about other orders now.
        }
    }

    private async Task SaveAsync()
    {
        _isSaving = true;
        Deal? deal = null;
        await Snackbar.TryAsync(async () =>
        {
            var agreed = _form.Checked();
            if (_form.Haulier == DealForm.Unlisted)
            {
                var added = await Desk.AddHaulierAsync(_form.IsConsignment, _form.Name, _form.Email, _form.Phone);
                (_firms, _form.Haulier) = (await Desk.HauliersAsync(), added.Id);
            }

            deal = _form.With(_form.Haulier!, agreed);
        });
        if (deal is not null && await Use(deal.Lock))
        {
            Dialog.Close();
        }
        else
        {
            _isSaving = false;
        }
    }
}
