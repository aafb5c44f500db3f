using System.Text.Json;
using ClosedXML.Excel;
using DssDr.Domain;
using DssDr.Optimization;
using DssDr.Web.Cli;
using DssDr.Web.Features.Import;
using DssDr.Web.Files;
using DssDr.Web.Tests.Files;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Cli;

public sealed class PlanCommandTests : IDisposable
{
    private readonly TempDirectory _folder = new();

    public PlanCommandTests() => DataWriter.WriteFolder(Day, Template.Data);

    private string Day => At("day");

    public void Dispose() => _folder.Dispose();

    private static async Task<(int Code, string Output, string Error)> RunAsync(params string[] args)
    {
        using StringWriter output = new(), error = new();
        return (await CommandLine.RunAsync(args, output, error, new CommandClock(TimeProvider.System)), output.ToString(), error.ToString());
    }

    private static async Task AssertRefusedAsync(string cause, params string[] args)
    {
        var (code, output, error) = await RunAsync(args);
        Assert.Equal((2, ""), (code, output));
        Assert.Contains(cause, error, StringComparison.Ordinal);
    }

    private string At(string name) => Path.Combine(_folder.Path, name);

    private void Save(string name, string text) => File.WriteAllText(Path.Combine(Day, name), text);

    private async Task<JsonElement> PlanAsync(params string[] options)
    {
        var (code, _, error) = await RunAsync(["plan", Day, "--out", At("plan.json"), .. options]);
        Assert.True(code == 0, error);
        return JsonElement.Parse(await File.ReadAllTextAsync(At("plan.json")));
    }

    [Fact]
    public async Task Orders_are_split_only_with_the_option_and_the_plan_file_names_the_parts()
    {
        Save("orders.csv", "order,delivery_date,store,depot,load_units,weight_kg\nX,2027-01-11,S1,D1,40,8000\n");

        var (whole, split) = (await PlanAsync(), await PlanAsync("--split-orders"));
        var (code, _, notes) = await RunAsync("check", Day, "--split-orders", "--out", At("clean"));

        Assert.False(whole.TryGetProperty("parts", out _));
        var parts = split.GetProperty("parts").EnumerateArray().ToList();
        Assert.All(parts, part => Assert.Equal("X", part.GetProperty("part_of").GetString()));
        Assert.Equal((40, 8_000), (Sum("load_units"), Sum("weight_kg")));
        Assert.Equal((0, 0), (code, split.GetProperty("unplanned").GetArrayLength()));
        Assert.Contains("Order X is split into X/1", notes, StringComparison.Ordinal);
        Assert.Equal(parts.Select(part => part.GetProperty("order").GetString()), DataReader.ReadPath(At("clean")).Orders.Select(o => o.Id));

        decimal Sum(string name) => parts.Sum(part => part.GetProperty(name).GetDecimal());
    }

    [Fact]
    public async Task The_plan_file_is_as_specified()
    {
        var plan = await PlanAsync();

        // 9.5 units are billed as 10, at 45.00 to zone 2, with two stops at 60.00.
        Assert.Equal(["2027-01-11", "optimal", "570.00", "570.00"], ((string[])["delivery_date", "status", "total_cost", "lower_bound"]).Select(name => plan.GetProperty(name).ToString()));
        Assert.StartsWith(
            """{"provider":"LSP1","vehicle_type":"small","depots":["D1"],"stops":["S1","S2"],"orders":["A1","A2"],"cost":570.00""",
            JsonSerializer.Serialize(plan.GetProperty("tours")[0]),
            StringComparison.Ordinal);
        Assert.Equal(570, (await PlanAsync("--method", "exhaustive", "--time-limit", "600", "--start-from", At("plan.json"))).GetProperty("total_cost").GetDecimal());
    }

    [Fact]
    public async Task A_workbook_is_planned_into_a_workbook_whose_text_stays_text()
    {
        using (var file = File.Create(At("day.xlsx")))
        {
            DataWriter.WriteWorkbook(file, Template.Data with { Stores = [.. Template.Data.Stores.Select(store => store with { Name = "=1+1" })] });
        }

        var (code, output, _) = await RunAsync("plan", At("day.xlsx"), "--out", At("plan.xlsx"));

        using var plan = new XLWorkbook(At("plan.xlsx"));
        Assert.Equal((0, 570), (code, plan.Worksheet("Summary").Cell("B3").GetDouble()));
        Assert.Equal(("=1+1", "07743"), (plan.Worksheet("Stops").Cell("F4").GetText(), plan.Worksheet("Stops").Cell("G4").GetText()));
        Assert.Contains("570.00 (proven cheapest)", output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_simulated_plan_and_one_out_of_time_are_not_called_optimal()
    {
        Assert.Equal("feasible", (await PlanAsync("--method", "sequential")).GetProperty("status").GetString());

        DataWriter.WriteFolder(Day, Sample.Synthetic(stores: 60));
        Assert.Equal("feasible", (await PlanAsync("--time-limit", "0.001")).GetProperty("status").GetString());
    }

    [Theory]
    [InlineData("--time-limit", "soon", "--time-limit takes seconds")]
    [InlineData("--method", "magic", "--method is exact")]
    [InlineData("--threads", "257", "from 1 to 256")]
    [InlineData("--out", "plan.pdf", ".json or .xlsx")]
    [InlineData("--out", "no/such/folder/plan.json", "a folder that exists")]
    [InlineData("--date", "11.01.2027", "--date takes a date")]
    [InlineData("--date", "2027-01-12", "The dates are: 2027-01-11")]
    [InlineData("--decimal", "dot", "--decimal is point or comma")]
    [InlineData("--map", "VPE=pallets", "--map takes a title")]
    [InlineData("--places", "none.txt", "there is no file")]
    [InlineData("--start-from", "none.json", "there is no file")]
    [InlineData("--colour", "red", "--help")]
    public Task A_bad_option_exits_with_2_and_its_cause(string option, string value, string cause) => AssertRefusedAsync(cause, "plan", Day, option, value);

    [Fact]
    public async Task Bad_files_give_all_their_faults_and_leave_an_earlier_plan()
    {
        await File.WriteAllTextAsync(At("plan.json"), "earlier");
        Save("orders.csv", "order,date,store,depot,units\nA,2027-01-11,S11,D1,x\n");
        File.Delete(Path.Combine(Day, "fleets.csv"));

        var (code, _, error) = await RunAsync("plan", Day, "--out", At("plan.json"));

        Assert.Equal((2, 3, "earlier"), (code, error.Split("error: ").Length - 1, await File.ReadAllTextAsync(At("plan.json"))));
        Assert.Contains("No file or sheet was found for: fleets", error, StringComparison.Ordinal);
        await AssertRefusedAsync("There is no file or folder", "plan", At("nowhere"));
    }

    [Fact]
    public async Task The_option_that_a_refusal_names_settles_it()
    {
        Save("orders.csv", "order,date,store,depot,VPE\nA,01/02/2027,S1,D1,2\nB,01/03/2027,S1,D1,2\n");
        string[] mapped = ["--map", "VPE=load_units"];

        await AssertRefusedAsync("--date-order dmy", ["plan", Day, .. mapped]);
        await AssertRefusedAsync("several dates: 2027-02-01, 2027-03-01. Choose one with --date", ["plan", Day, .. mapped, "--date-order", "dmy"]);
        Assert.Equal("2027-03-01", (await PlanAsync([.. mapped, "--date-order", "dmy", "--date", "2027-03-01"])).GetProperty("delivery_date").GetString());
    }

    [Fact]
    public async Task A_plan_that_was_saved_into_the_days_folder_is_not_read_as_orders()
    {
        await RunAsync("plan", Day, "--out", Path.Combine(Day, "plan.xlsx"));

        Assert.Equal(570, (await PlanAsync()).GetProperty("total_cost").GetDecimal());
    }

    [Fact]
    public async Task A_day_with_no_orders_has_an_empty_plan()
    {
        Save("orders.csv", "order,delivery_date,store,depot,load_units\n");

        Assert.Equal(0, (await PlanAsync("--date", "2027-01-11")).GetProperty("total_cost").GetDecimal());
    }

    [Fact]
    public async Task Check_places_stores_by_a_postal_code_file_and_writes_the_clean_form()
    {
        Save("stores.csv", "Filiale;PLZ;Entladezeit\nS1;99084;45\nS2;D-7743;1:00\n");
        await File.WriteAllTextAsync(At("DE.txt"), "DE\t99084\tErfurt\t\t\t\t\t\t\t50.98\t11.03\t4\nDE\t07743\tJena\t\t\t\t\t\t\t50.93\t11.59\t4\n");

        await AssertRefusedAsync("--places", "check", Day);
        await AssertRefusedAsync("a new or empty folder", "check", Day, "--places", At("DE.txt"), "--out", Day);
        var (code, _, error) = await RunAsync("check", Day, "--places", At("DE.txt"), "--out", At("clean"));

        Assert.True(code == 0 && error.Contains("approximate", StringComparison.Ordinal), error);
        Assert.Equal(Template.Data.Stores.Select(store => store.Location), DataReader.ReadPath(At("clean")).Stores.Select(store => store.Location));
    }

    [Fact]
    public async Task Help_names_every_option_that_a_question_can_ask_for()
    {
        var (code, output, _) = await RunAsync("plan", "--help");

        Assert.Equal(0, code);
        Assert.All(typeof(Topics).GetFields(), topic => Assert.Contains($"--{topic.GetValue(null)} ", output, StringComparison.Ordinal));
    }

    [Fact]
    public void Progress_is_one_line_on_a_terminal_and_a_line_for_each_step_in_a_log()
    {
        static string Shown(bool onTerminal)
        {
            using var text = new StringWriter();
            using (var display = new ProgressDisplay(text, onTerminal))
            {
                Solver.Solve(new Day(new(2027, 1, 11), Template.Data), new(), display);
            }

            return text.ToString();
        }

        Assert.Matches(@"^(\r[^\r\n]*build tours[^\r\n]*)(\r[^\r\n]+)*\r +\r$", Shown(onTerminal: true));
        Assert.Matches(@"(?s)1/3 build tours[^\r]*\n.*best 570\.00", Shown(onTerminal: false).ReplaceLineEndings("\n"));
    }

    [Theory]
    [InlineData(0, 0, "bound 900.00")]
    [InlineData(0, 7, "bound 900.00  7 tours priced")]
    [InlineData(1200, 7, "bound 900.00  1,200 routes, 7 tours priced")]
    public void Progress_counts_routes_only_where_they_are_listed(long routes, long tours, string end)
    {
        using var text = new StringWriter();
        using var display = new ProgressDisplay(text, onTerminal: false);

        display.Report(new(SolveStep.Choose, default, routes, tours, new(91_000), 0, new(90_000)));

        Assert.EndsWith(end, text.ToString().TrimEnd(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task It_names_the_currency_that_it_found_and_refuses_a_mix()
    {
        Retitle("rates.csv", "price_per_unit", "price_per_unit (PLN)");
        Retitle("rates.csv", "price_per_tour", "price_per_tour (PLN)");
        Assert.Contains("Currency       PLN", (await RunAsync("plan", Day)).Output, StringComparison.Ordinal);

        Retitle("providers.csv", "stop_fee", "stop_fee (CHF)");
        await AssertRefusedAsync("a day has one currency", "plan", Day);
        var (code, output, _) = await RunAsync("plan", Day, "--currency", "CHF", "--exchange-rate", "PLN:0.2");
        Assert.Equal((0, true), (code, output.Contains("Currency       CHF", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("check")]
    [InlineData("plan")]
    public async Task A_day_of_nine_depots_is_refused(string command)
    {
        var data = Template.Data;
        var depots = Enumerable.Range(1, 9).Select(at => data.Depots[0] with { Id = $"X{at}" }).ToList();
        DataWriter.WriteFolder(Day, data with
        {
            Depots = [.. data.Depots, .. depots],
            Orders = depots.ConvertAll(depot => data.Orders[0] with { Id = depot.Id, DepotId = depot.Id }),
        });

        await AssertRefusedAsync("up to 8 depots", command, Day);
    }

    private void Retitle(string name, string title, string other) =>
        Save(name, File.ReadAllText(Path.Combine(Day, name)).Replace(title, other, StringComparison.Ordinal));
}
