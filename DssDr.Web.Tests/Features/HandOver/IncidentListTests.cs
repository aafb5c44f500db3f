using DssDr.Domain.Agreements;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver.Replanning;
using DssDr.Web.Features.Plans;
using DssDr.Web.Files;
using DssDr.Web.Tests.Features.Approval;

namespace DssDr.Web.Tests.Features.HandOver;

public sealed class IncidentListTests : ApprovalTest
{
    private Replanner Replanner => As<Replanner>(Role.Planner, "Paula");

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        await ApproveAsync();
    }

    [Fact]
    public async Task A_list_is_taken_in_one_revision_and_changes_nothing_a_second_time()
    {
        const string List = "Auftrag;Änderung;Filiale;Paletten;Gewicht (t)\nn1;neu;R;2,5;1,2\nbig;;E;75;\nC;geändert;;14;\n";
        var reading = await ReadAsync($"{List}b;Storno;;;\nw;;;0;\n");

        var version = await Replanner.TakeAsync(await Replanner.ProposeAsync(Date, reading.ToIncident(splits: true), 0));
        await Approver.ApproveAsync(Date, version);

        Assert.Equal(2, version);
        Assert.Equal(["a 10", "big/1 34", "big/2 34", "big/3 7", "c 14", "e 8", "n1 2.5"], await OrdersAsync());
        Assert.Equal(1_200, (await Store.LoadDayAsync(Date)).Orders["n1"].Weight.Kg);
        Assert.Empty((await Get<PlanStore>().OpenAsync(Date, version))!.Result.Plan.Plan.Unplanned);
        Assert.Contains(await HistoryAsync(), entry =>
            entry.Action.English.Contains("Cancelled order b, 6 units", StringComparison.Ordinal));
        Assert.True(await ReadAsync(List) is { Log.IsSound: true, Lines.Count: 5 } again && again.ToIncident(true).Changes.Count == 0);
        Assert.Equal(["big/1", "big/2", "big/3"], (await ReadAsync("order,cancelled\nbig,yes\n")).Lines.Select(line => line.Change.Id));
    }

    [Fact]
    public async Task Each_fault_names_its_line_and_the_other_lines_are_still_shown()
    {
        var moved = new Order("gone", Date.AddDays(1), "A", "D1", Load.FromUnits(2)) { OrderedFor = Date };
        await Store.SaveAsync(new DataChange { Put = new() { Orders = [moved] } });

        var reading = await ReadAsync("""
            order,change,store,load_units,delivery_date
            n1,late,Nowhere,3,
            n2,late,A,,
            a,late,A,4,
            zz,cancelled,,,
            b,perhaps,,,
            c,,,,
            e,,,9,
            e,cancelled,,,
            n3,late,A,3,2027-01-12
            gone,late,A,2,
            w,cancelled,A,,
            n4,late,A,many,
            """);

        string[] causes =
        [
            "no store", "needs a load", "already has an order a", "no order zz", "is none of", "does not say", "in row 8 already",
            "this re-plan is for", "has been moved", "is for W", "many",
        ];
        var faults = reading.Log.Faults.OrderBy(fault => fault.Row).ToList();
        Assert.Equal([2, 3, 4, 5, 6, 7, 9, 10, 11, 12, 13], faults.Select(fault => fault.Row));
        Assert.All(faults.Zip(causes), pair => Assert.Contains(pair.Second, pair.First.Message));
        Assert.Equal(8, Assert.Single(reading.Lines).Row);
        Assert.Contains("a row of titles", Assert.Single((await ReadAsync("a,cancelled\n")).Log.Faults).Message);
    }

    [Fact]
    public async Task An_order_that_outgrows_its_accepted_tour_leaves_only_its_surplus()
    {
        var accepted = await RecordAsync("a", TourState.Accepted);
        var list = await ReadAsync("order,load_units\na,20\nb,20\n");

        var whole = await Replanner.ProposeAsync(Date, list.ToIncident(splits: false), 0);
        var split = await Replanner.ProposeAsync(Date, list.ToIncident(splits: true), 0);
        await Approver.ApproveAsync(Date, await Replanner.TakeAsync(split));

        Assert.True(whole.Result.Plan.IsValid);
        Assert.Contains("which this plan withdraws", Assert.Single(Breach.In(whole.Revision)).Text);
        Assert.Equal(["a 20", "b/1 14", "b/2 6", "c 12", "e 8", "w 0.5"], await OrdersAsync());
        var tour = await TourAsync("b/1");
        Assert.Equal((accepted.Reference, TourState.Accepted, true), (tour.Reference, tour.State, tour.IsAmended));
        Assert.Equal(["a", "b/1"], tour.Tour.Orders.Order());
    }

    [Fact]
    public async Task A_split_is_a_revision_in_which_acceptances_and_refusals_hold_for_the_parts()
    {
        var accepted = await RecordAsync("a", TourState.Accepted);
        await RecordAsync("c", TourState.Refused);
        var label = (await Get<PlanStore>().OpenAsync(Date, 1))!.Result.Plan.Tags!.Max(tag => tag.Number);

        foreach (var (order, first, rest) in new[] { ("c", 6, 6), ("a", 7, 3) })
        {
            var proposal = await Replanner.ProposeAsync(Date, new SplitOrder(order, [Load.FromUnits(first), Load.FromUnits(rest)]), 0);
            await Approver.ApproveAsync(Date, await Replanner.TakeAsync(proposal));
        }

        var tour = await TourAsync("a/2");
        Assert.Equal(label, (await Get<PlanStore>().OpenAsync(Date, 3))!.Result.Plan.Tags!.Max(tag => tag.Number));
        Assert.Equal((accepted.Reference, TourState.Accepted), (tour.Reference, tour.State));
        Assert.Equal(["a/1", "a/2", "b"], tour.Tour.Orders.Order());
        Assert.Equal(("P2", "P2"), ((await TourAsync("c/1")).ProviderId, (await TourAsync("c/2")).ProviderId));
    }

    [Fact]
    public async Task A_list_that_was_read_before_its_order_changed_is_refused()
    {
        var reading = await ReadAsync("order,load_units\nc,14\n");
        var order = (await Store.LoadDayAsync(Date)).Orders["c"];
        await Store.SaveAsync(new DataChange { Put = new() { Orders = [order with { StoreId = "R" }] } });

        await RefusedAsync("since the list was read", () => Replanner.ProposeAsync(Date, reading.ToIncident(true), 0));
    }

    private Task<IncidentReading> ReadAsync(string text) => As<IncidentDesk>(Role.Planner, "Paula").ReadAsync(Date, [SourceFile.Pasted(text)]);

    private async Task<IEnumerable<string>> OrdersAsync() =>
        (await Store.LoadDayAsync(Date)).Data.Orders.Select(order => $"{order.Id} {order.Load}").Order(StringComparer.Ordinal);
}
