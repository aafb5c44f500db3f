using System.Collections.Concurrent;
using System.Globalization;
using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Network;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.Network;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Features.Plans;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Benchmarks;

/// <summary>
/// Edits that everyone makes to the same few plans and the same store, through the services behind the pages' buttons.
/// Each confirmed one leaves a trace that only a lost update would remove.
/// </summary>
internal sealed class SharedEdits(TestApp app, List<DateOnly> dates, Store store, int storePercent)
{
    private readonly ConcurrentQueue<(DateOnly Date, string Order)> _shipped = [];
    private readonly ConcurrentQueue<HandedTour> _accepted = [];
    private int _minutesAdded;
    private int _refused;

    public int Confirmed => _shipped.Count + _accepted.Count + _minutesAdded;

    public int Refused => _refused;

    public List<DateOnly> Dates => dates;

    /// <summary>The share of visits that change the store, which puts every plan that supplies it out of date.</summary>
    public int StorePercent => storePercent;

    private PlanStore Plans => app.Get<PlanStore>();

    public static async Task<SharedEdits> BeginAsync(TestApp app, List<DateOnly> dates, int storePercent) => new(app, dates, await FirstStoreAsync(app), storePercent);

    /// <summary>Looks at the newest plan. The returned step takes an order off its tour and ships it singly.</summary>
    public async Task<Func<Task>> PrepareShipmentAsync(string person, DateOnly date, Random random)
    {
        var seen = (await Plans.NewestAsync(date))!.Version;
        var report = (await Plans.OpenAsync(date, seen))!;
        var orders = report.Result.Plan.Plan.Tours.SelectMany(tour => tour.Orders).ToArray();
        random.Shuffle(orders);
        return async () =>
        {
            var editor = Editors.For(report.Day, report.Result.Plan);
            var (order, edit) = orders.Select(id => (id, edit: editor.Lift([id]).ToShipments())).First(move => move.edit is not null);
            try
            {
                await app.As<PlanDesk>(Role.Planner, person).EditAsync(date, seen, edit!.Plan, $"Shipped {order} singly");
                _shipped.Enqueue((date, order));
            }
            catch (ConflictException)
            {
                Interlocked.Increment(ref _refused);
            }
        };
    }

    /// <summary>Opens the store's form. The returned step saves it with a minute more for each stop.</summary>
    public async Task<Func<Task>> PrepareLongerStopAsync(string person)
    {
        var seen = await FirstStoreAsync(app);
        var form = RowForm.Edit(NetworkTables.Stores, seen);
        form.Texts[form.Texts.Keys.Single(field => field.Label == "Service")] = (seen.Service.Minutes + 1).ToString(CultureInfo.CurrentCulture);
        return async () => _ = await app.As<TableEditor>(Role.Planner, person).SaveAsync(form) ? Interlocked.Increment(ref _minutesAdded) : Interlocked.Increment(ref _refused);
    }

    /// <summary>Looks at an approved day. The returned step records that the provider has accepted its next tour.</summary>
    public async Task<Func<Task>> PrepareAnswerAsync(string person, DateOnly date)
    {
        var tour = (await app.Get<ApprovalStore>().AgreementsAsync(date)).Tours.First(tour => tour.State == TourState.NotOffered);
        return async () =>
        {
            try
            {
                await app.As<HandOverDesk>(Role.Planner, person).RecordAsync([tour], TourState.Accepted);
                _accepted.Enqueue(tour);
            }
            catch (RefusalException)
            {
                Interlocked.Increment(ref _refused);
            }
        };
    }

    public async Task<int> CountLostAsync()
    {
        var lost = _minutesAdded - (int)((await FirstStoreAsync(app)).Service - store.Service).Minutes;
        foreach (var date in dates)
        {
            var plan = (await Plans.OpenAsync(date, (await Plans.NewestAsync(date))!.Version))!.Result.Plan.Plan;
            lost += _shipped.Count(edit => edit.Date == date && !plan.Shipments.Any(shipment => shipment.OrderId == edit.Order));
        }

        foreach (var tour in _accepted)
        {
            lost += (await app.Get<ApprovalStore>().AgreementsAsync(tour.DeliveryDate)).Tours
                .Count(now => now.Reference == tour.Reference && now.State != TourState.Accepted);
        }

        return lost;
    }

    private static async Task<Store> FirstStoreAsync(TestApp app) => (await app.Store.LoadAsync(orders: false, roads: false)).Stores[0];
}
