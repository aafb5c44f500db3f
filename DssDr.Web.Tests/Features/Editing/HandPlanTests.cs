using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Editing.Checking;
using DssDr.Web.Files;
using DssDr.Web.Files.Output;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Editing;

public sealed class HandPlanTests
{
    private readonly ReadLog _log = new();

    [Theory]
    [InlineData("order,tour,provider\nA,1,LSP1\nB,1,LSP1\nC,1,LSP1\nD,2,LSP2\nF,,")]
    [InlineData("Auftrag;Tour;Spedition\na;Nord;forwarder lsp1\nb;nord;\nc;Nord;\nd;Ost;lsp2\nf;;CC1")]
    [InlineData("order\ttour\tprovider\ttruck\tsequence\nB\t1\tLSP1\tlarge\t20\nA\t1\tLSP1\t\t10\nC\t1\tLSP1\t\t\nD\t1\tLSP2\t\t\nF\t9\tCC1\t\t")]
    public void A_plan_reads_the_same_however_it_is_written(string text)
    {
        var plan = Read(text)!.Plan;

        Assert.Equal(TwoTours.Plan.Tours, plan.Tours);
        Assert.Equal(TwoTours.Plan.Shipments, plan.Shipments);
    }

    [Fact]
    public void A_given_sequence_is_kept_and_an_order_left_out_is_a_shipment_with_a_warning()
    {
        var plan = Read("order,tour,provider,sequence\nA,1,LSP1,2\nB,1,LSP1,1")!.Plan;

        Assert.Equal(["N2", "N1"], plan.Tours[0].Stops);
        Assert.Equal(["C", "D", "F"], plan.Shipments.Select(s => s.OrderId));
        Assert.EndsWith("3 orders of this day, each counted as a shipment with its cheapest carrier: C, D, F.", Assert.Single(_log.Warnings).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("A,1,LPS1,,", "\"LPS1\" is no provider or carrier. Did you mean LSP1?")]
    [InlineData("Z9,1,LSP1,,", "\"Z9\" is no order of this day.")]
    [InlineData("A,1,LSP1,,\nA,2,LSP1,,", "A is in row 2 already.")]
    [InlineData("A,1,,,", "Tour 1 has no provider.")]
    [InlineData("A,,LSP1,,", "LSP1 drives tours, so the order needs a tour.")]
    [InlineData("A,1,LSP1,huge,", "\"huge\" is no truck type.")]
    [InlineData("A,1,LSP1,,1\nB,1,LSP1,,", "N2 has no number of its own on tour 1.")]
    [InlineData("A,1,LSP1,,1\nB,1,LSP1,,1", "N2 has no number of its own on tour 1.")]
    public void A_fault_is_named_with_its_row_and_gives_no_plan(string rows, string cause)
    {
        Assert.Null(Read($"order,tour,provider,truck,sequence\n{rows}"));

        Assert.StartsWith(cause, Assert.Single(_log.Faults).Message, StringComparison.Ordinal);
        Assert.NotNull(_log.Faults[0].Row);
    }

    [Fact]
    public void Trucks_left_open_go_first_to_the_tours_that_need_them()
    {
        var day = new DayBuilder().Truck("small", units: 10).Store("Any").Store("Narrow", admits: ["small"]).Order("A", "Any", 5).Order("B", "Narrow", 5)
            .Provider("LSP1", largeTrucks: 1).Fleet("LSP1", "small", 1).Rate("LSP1", perUnit: 40).Build();

        Assert.Equal(["large", "small"], Read("order,tour,provider\nA,1,LSP1\nB,2,LSP1", day)!.Plan.Tours.Select(t => t.VehicleTypeId));
    }

    [Fact]
    public void A_whole_day_on_one_tour_is_judged_like_any_other()
    {
        var day = new Day(DayBuilder.Date, SyntheticNetwork.Generate(new SyntheticOptions { Stores = 80, RoadDistances = false }));

        var plan = Read(string.Join('\n', day.Orders.Keys.Select(id => $"{id},1,LSP1").Prepend("order,tour,provider")), day)!.Plan;

        Assert.Contains(Evaluator.Evaluate(day, plan).Violations, v => v.Rule == Rule.Capacity);
        Assert.Equal(80, plan.Tours[0].Stops.Count);
    }

    [Fact]
    public void The_template_reads_back_as_all_shipments_without_a_warning()
    {
        using var file = new MemoryStream();
        WorkbookWriter.Write(file, [HandPlanFile.Template(TwoTours.Day)]);

        var read = HandPlanFile.Read(TwoTours.Day, [new SourceFile("plan.xlsx", file.ToArray())], _log);

        Assert.Equal(5, read!.Plan.Shipments.Count);
        Assert.Empty(_log.Warnings);
    }

    private HandPlan? Read(string text, Day? day = null) => HandPlanFile.Read(day ?? TwoTours.Day, [SourceFile.Pasted(text)], _log);
}
