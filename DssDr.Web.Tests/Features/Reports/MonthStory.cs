using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Editing;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Outcomes;
using DssDr.Web.Features.HandOver.Postponing;
using DssDr.Web.Features.HandOver.Replanning;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Reports;
using DssDr.Web.Features.Reports.Invoices;
using DssDr.Web.Tests.Files;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Reports;

/// <summary>Plays random events on three dates through the app's services, and enters them in its own books.</summary>
internal sealed class MonthStory(TestApp app, OwnBooks books, DateOnly first, Random random)
{
    private static readonly (string Store, int Units)[] Daily = [("A", 7), ("B", 4), ("C", 9), ("W", 1), ("W", 1)];

    /// <summary>The orders as the system that sent them knows them.</summary>
    private readonly Dictionary<string, Order> _ordered = [];
    private readonly HashSet<(DateOnly Date, string Id)> _failed = [];

    public DateOnly[] Dates { get; } = [first, first.AddDays(1), first.AddDays(2)];

    /// <summary>The events that took place.</summary>
    public List<string> Log { get; } = [];

    public async Task StartAsync()
    {
        foreach (var date in Dates)
        {
            Array.ForEach(Daily, order => Send(date, order.Store, order.Units));
        }

        await ImportAsync();
        foreach (var date in Dates)
        {
            var day = await app.Store.LoadDayAsync(date);
            var note = new VersionNote("Paula", P($"Solved"), null);
            await app.Get<PlanStore>().SaveAsync(PlanReport.Solved(day, Solver.Solve(day), []), note);
            await Planner<ApprovalDesk>().SubmitAsync(date, 1);
            await ApproveAsync(date);
        }
    }

    /// <summary>Each kind of event in a random order, on a random date. Some revisions are left waiting for their approval.</summary>
    public async Task PlayRoundAsync(Func<Task> check)
    {
        (string Name, Func<DateOnly, Task> Happen)[] kinds =
        [
            ("refusal", RefuseAsync), ("extra", AddExtraAsync), ("extra", AddExtraAsync), ("agreed price", AgreeAsync), ("split", SplitAsync),
            ("postponement", PostponeAsync), ("not delivered", FailAsync), ("list", TakeListAsync), ("re-import", _ => ReimportAsync()),
            ("invoice", BillAsync<HandedTour>), ("invoice", BillAsync<HandedShipment>), ("invoice", BillAsync<Agreement>),
        ];
        random.Shuffle(kinds);
        foreach (var (name, happen) in kinds)
        {
            await TryAsync(name, happen, One(Dates));
            await TryAsync("revision", ApproveAsync, One(Dates));
            await check();
        }
    }

    /// <summary>Has every date's last change approved. Returns the units that are then to have arrived, by order number.</summary>
    public async Task<Dictionary<string, decimal>> SettleAsync()
    {
        foreach (var date in Dates)
        {
            await ReplanAsync(date, new AsRecorded());
        }

        // A date waits for those that its orders came from.
        foreach (var date in Dates.SelectMany(_ => Dates))
        {
            await TryAsync("revision", ApproveAsync, date);
        }

        var due = _ordered.ToDictionary(order => order.Key, order => order.Value.Load.Units);
        foreach (var date in Dates)
        {
            Assert.Null((await app.Get<ApprovalStore>().DayAsync(date)).Reviews.InReview);
            var approved = await OpenAsync(date);
            foreach (var left in approved.Plan.Plan.Unplanned.Where(order => !HasFailed(date, order.OrderId)))
            {
                due[Number(left.OrderId)] -= approved.Day.Orders[left.OrderId].Load.Units;
            }
        }

        return due;
    }

    /// <summary>The number under which an order or a part was sent.</summary>
    public static string Number(string id) => id.Split('/')[0];

    private T Planner<T>()
        where T : notnull => app.As<T>(Role.Planner, "Paula");

    private T One<T>(IEnumerable<T> items) =>
        items.ToList() is { Count: > 0 } all ? all[random.Next(all.Count)] : throw new RefusalException("There is nothing to choose.");

    private bool HasFailed(DateOnly date, string id) =>
        _failed.Any(failed => failed.Date == date && $"{id}/".StartsWith($"{failed.Id}/", StringComparison.Ordinal));

    private async Task<ApprovedDay> OpenAsync(DateOnly date) => (await app.Get<HandOverStore>().OpenAsync(date))!;

    private async Task<List<Order>> OrdersAsync(DateOnly date) => [.. await app.Store.LoadOrdersAsync(date, date)];

    private async Task TryAsync(string name, Func<DateOnly, Task> happen, DateOnly date)
    {
        try
        {
            await happen(date);
            Log.Add(name);
        }
        catch (RefusalException)
        {
            // It must have changed nothing, which the next check shows.
        }
    }

    private Order Send(DateOnly date, string store, int units)
    {
        var id = $"o{first.Day}x{_ordered.Count}";
        return _ordered[id] = new(id, date, store, "D1", Load.FromUnits(units));
    }

    private Task<ImportPreview> ImportAsync()
    {
        var rows = _ordered.Values.Where(order => order.Load.Units > 0)
            .Select(order => $"{order.Id},{Format.IsoDate(order.DeliveryDate)},{order.StoreId},{order.Load.Hundredths / 100}");
        return Planner<Importer>().ImportAsync([Sample.File("orders.csv", $"order,delivery_date,store,load_units\n{string.Join('\n', rows)}")]);
    }

    private async Task ReimportAsync()
    {
        var before = await app.Store.LoadOrdersAsync();
        await ImportAsync();
        Assert.Equal(before, await app.Store.LoadOrdersAsync());
    }

    private async Task ReplanAsync(DateOnly date, Incident incident) =>
        await Planner<Replanner>().TakeAsync(await Planner<Replanner>().ProposeAsync(date, incident, 0));

    private async Task ApproveAsync(DateOnly date)
    {
        var version = (await app.Get<ApprovalStore>().DayAsync(date)).Reviews.InReview?.Version ?? throw new RefusalException("None in review.");
        var reasons = (await app.Get<ReviewCases>().LoadAsync(date, version))!.Exceptions.ToDictionary(breach => breach.Key, _ => "Settled");
        await app.As<ApprovalDesk>(Role.Approver, "Arne").ApproveAsync(date, version, reasons: reasons);
        books.Approve(date, await app.Get<ApprovalStore>().AgreementsAsync(date), await OrdersAsync(date));
    }

    private async Task RefuseAsync(DateOnly date)
    {
        var work = One((await OpenAsync(date)).Agreements.All.Where(each => each.Stands));
        await Planner<HandOverDesk>().RecordAsync([work], TourState.Refused);
        books.Refuse(OwnBooks.NameOf(work));
    }

    private async Task AgreeAsync(DateOnly date)
    {
        var (proposal, price) = (await Planner<Replanner>().ProposeAsync(date, new AsRecorded(), 0), random.Next(10_000, 50_000) / 100m);
        var reason = $"Call {books.AgreedPrices.Count}";
        books.AgreedPrices[reason] = price;
        var deal = Deals.ForTour(
            proposal.Day, proposal.Plan, One(proposal.Plan.Tours).Orders, One(["SPOT", "P2"]), "large", AgreedPrice.Checked(price, reason));
        await Planner<Replanner>().TakeAsync(await Planner<Replanner>().CoverAsync(proposal, deal));
    }

    private async Task SplitAsync(DateOnly date)
    {
        var order = One((await OrdersAsync(date)).Where(each => each.Load.Units > 1));
        var part = Load.FromUnits(random.Next(1, (int)order.Load.Units));
        await ReplanAsync(date, new SplitOrder(order.Id, [part, order.Load - part]));
    }

    private async Task PostponeAsync(DateOnly date)
    {
        var desk = Planner<PostponeDesk>();
        await desk.SaveAsync(await desk.PreviewAsync(date, [One(await OrdersAsync(date)).Id], One(Dates.Except([date]))));
    }

    private async Task FailAsync(DateOnly last)
    {
        var (date, desk) = (last == first ? first : last.AddDays(-1), Planner<PostponeDesk>());
        var carried = (await OpenAsync(date)).Agreements.All.Where(work => work.Stands).SelectMany(work => work.OrderIds);
        var id = One(carried.Order(StringComparer.Ordinal));
        var again = await desk.PreviewAsync(date, [id], date.AddDays(1), again: true);
        await Planner<OutcomeDesk>().RecordUndeliveredAsync(date, [id], "Closed");
        _failed.Add((date, id));
        await desk.SaveAsync(again);
    }

    private async Task TakeListAsync(DateOnly date)
    {
        var open = (await OrdersAsync(date)).FindAll(order => order.Attempt == 0 && !HasFailed(date, order.Id));
        var (gone, more) = (One(open), Load.FromUnits(2));
        var grown = One(open.Except([gone]));
        var late = Send(date, One(Daily).Store, One([1, 3, 40]));
        await ReplanAsync(date, new IncidentList([new(null, late), new(grown, grown with { Load = grown.Load + more }), new(gone, null)], true));
        foreach (var (id, change) in new[] { (Number(grown.Id), more), (Number(gone.Id), default(Load) - gone.Load) })
        {
            _ordered[id] = _ordered[id] with { Load = _ordered[id].Load + change };
        }
    }

    private async Task AddExtraAsync(DateOnly date)
    {
        var approved = await OpenAsync(date);
        var (work, amount) = (One(approved.Agreements.All), random.Next(1, 9_000) / 100m);
        var (name, store) = (OwnBooks.NameOf(work), random.Next(2) == 0 ? null : One(approved.StoresOf(work)));
        var charge = approved.Outcomes.ChargeOf(new(work.FirmId, work is HandedShipment), name.Key)!;
        await Planner<OutcomeDesk>().AddExtraAsync(charge, work.Stands ? ExtraKind.Waiting : ExtraKind.Cancellation, amount, store);
        books.Extras.Add((name with { Key = charge.Key }, amount));
        Log.Add(work.Stands ? "extra on standing work" : "extra on withdrawn work");
    }

    /// <summary>Bills what is open of one piece of work, or too much, or too little.</summary>
    private async Task BillAsync<TWork>(DateOnly date)
    {
        var work = One((await OpenAsync(date)).Agreements.All.Where(each => each.Stands && each is TWork));
        var (name, excess, dated) = (OwnBooks.NameOf(work), One([0, 17.5m, -20.25m]), date.AddDays(random.Next(3)));
        var amount = books.Unbilled(name) + excess;
        RefusalException.Unless(amount != 0, "It is billed already.");
        var id = await Planner<ReportDesk>().RecordInvoiceAsync(new Invoice(work.FirmId, "invoice.csv", $"file {books.Lines.Count}")
        {
            IsCarrier = work is HandedShipment,
            InvoiceDate = dated,
            Lines = [new(2, name.Key, Money.FromAmount(amount).Cents) { StatedDate = date }],
        });
        books.Lines.Add(new(name, dated, amount, null));
        Log.Add(work is HandedTour ? "provider's invoice" : "carrier's invoice");
        var billed = Assert.Single((await app.Get<InvoiceBook>().OpenAsync(id))!.Work);
        Assert.Equal(excess, billed.Excess.Amount);
        if (excess != 0)
        {
            var accepts = random.Next(2) == 0;
            await Planner<ReportDesk>().DecideAsync(id, billed, accepts, "Talked over");
            books.Lines[^1] = books.Lines[^1] with { AcceptedExcess = accepts ? excess : null };
            Log.Add(accepts ? "accepted difference" : "disputed difference");
        }
    }
}
