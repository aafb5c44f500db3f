using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.DeliveryDays;
using DssDr.Web.Features.Scenarios.HoursCost;
using DssDr.Web.Features.Scenarios.Past;
using DssDr.Web.Features.Scenarios.Sweeps;
using DssDr.Web.Files.Output;

namespace DssDr.Web.Features.Scenarios.Results;

/// <summary>A result as a workbook to take to the meeting.</summary>
internal sealed class ScenarioWorkbook(Scenario scenario, ScenarioResult result, bool isOutOfDate)
{
    private readonly Year _year = Year.Of(result, scenario.Definition);

    public void Write(Stream stream) => WorkbookWriter.Write(stream, Tables());

    /// <param name="titles">Joined by "|". One that ends in "¤" holds money, and one that ends in "%" a share.</param>
    private static OutputTable Table(string name, OutputColumn[] columns, IEnumerable<object?[]> rows) =>
        new(name, columns, rows.Select(row => Array.ConvertAll(row, Cell)));

    private static object? Cell(object? value) => value switch
    {
        Money money => money.Amount,
        Load load => load.Units,
        Haulier or Phrase or DayOfWeek => T($"{value}"),
        _ => value,
    };

    private static OutputColumn Amount(string title) => new($"{title} {Format.Sign}", OutputColumn.Money);

    private static OutputColumn Share(string title) => new($"{title} %", OutputColumn.OneDecimal);

    private static OutputColumn Date() => new(T("Date"), OutputColumn.Date);

    private static OutputColumn[] Bounds() => [Amount(T("Saving at least")), Amount(T("Saving at most"))];

    private static object?[] DayRow(object label, DayComparison d) =>
    [
        label, d.Baseline.Cost, d.Baseline.Bound, d.Scenario.Cost, d.Scenario.Bound,
        d.Fair?.Amount, d.Fair?.Least, d.Fair?.Most, d.FairPriceSaving, d.ReplanningSaving,
        d.Baseline.Tours, d.Scenario.Tours, d.Baseline.ShipmentPercent, d.Scenario.ShipmentPercent, d.Baseline.Unplanned, d.Scenario.Unplanned,
    ];

    private static IEnumerable<OutputTable> Of(Comparison comparison)
    {
        var total = comparison.Total();
        yield return Table(
            T("Days"),
            [
                Date(), Amount(T("Baseline")), Amount(T("Baseline at least")), Amount(T("Scenario")), Amount(T("Scenario at least")),
                Amount(T("Saving")), .. Bounds(), Amount(T("From prices")), Amount(T("From re-planning")),
                new(T("Tours before")), new(T("Tours after")), Share(T("Shipments before")), Share(T("Shipments after")),
                new(T("Unplanned before")), new(T("Unplanned after")),
            ],
            comparison.Days.Select(d => DayRow(d.Date, d)).Append(DayRow(T("Total"), total)));
        yield return Table(
            T("Providers"),
            [
                new(T("Provider")), new(T("Units before")), new(T("Units after")), new(T("Units gained")),
                Share(T("Share before")), Share(T("Share after")),
                Amount(T("Revenue before")), Amount(T("Revenue after")), Amount(T("Revenue gained")),
                new(T("Trips before")), new(T("Trips after")),
            ],
            from haulier in Outcome.Hauliers(total.Baseline, total.Scenario)
            let was = total.Baseline.Of(haulier)
            let now = total.Scenario.Of(haulier)
            select new object?[]
            {
                haulier, was.Load, now.Load, now.Load - was.Load, total.Baseline.VolumePercent(haulier), total.Scenario.VolumePercent(haulier),
                was.Revenue, now.Revenue, now.Revenue - was.Revenue, was.Trips, now.Trips,
            });
        yield return Table(
            T("Volume moved"),
            [new(T("From")), new(T("To|firm")), new(T("Orders")), new(T("Load units"))],
            total.Shifts.Select(s => new object?[] { s.From, s.To, s.Orders, s.Load }));
    }

    private static OutputTable OutOfDate() => Table(
        T("Out of date"),
        [new(T("This result is out of date"))],
        [[T("The scenario or the data has changed since this run. Run it again before you quote the figures on the other sheets.")]]);

    private List<OutputTable> Tables() =>
    [
        .. isOutOfDate ? new[] { OutOfDate() } : [],
        Table(T("Summary"), [new(T("Item")), Amount(T("Amount")), new(T("Notes|result"))], Summary()),
        .. result.Past is { } past ? PastWorkbook.Tables(past) : [],
        .. result.Sweep is { } sweep ? Of(sweep) : [],
        .. result.Search is { } search ? new[] { Of(search) } : [],
        .. result.Hours is { } hours ? new[] { Of(hours) } : [],
        .. result.Compared is { } comparison ? Of(comparison) : [],
    ];

    private List<object?[]> Summary()
    {
        if (result.Past is { } past)
        {
            return
            [
                [scenario.Name, null, result.Lines[0]],
                [T("Days"), null, Format.Dates(result.Dates)],
                [T("Run on"), null, Format.Date(DateOnly.FromDateTime(result.FinishedAt))],
                .. PastWorkbook.Summary(past),
                .. result.Rules.Select(rule => new object?[] { T("Standing rule"), null, rule.InFull() }),
            ];
        }

        List<object?[]> rows =
        [
            [scenario.Definition.Kind, null, scenario.Name],
            [T("Days"), null, Format.Dates(result.Dates)],
            [T("Baseline"), null, result.BaselineName ?? T("The live data")],
            [T("Run on"), null, Format.Date(DateOnly.FromDateTime(result.FinishedAt))],
            .. result.Lines.Concat(result.Search?.Set.Select(move => move.Words) ?? [])
                .Select(line => new object?[] { T("Change|noun"), null, line }),
            .. result.Rules.Select(rule => new object?[] { T("Standing rule"), null, rule.InFull() }),
            .. result.Notices.Append<object?>(result.Hours?.Basis).OfType<object>()
                .Select(notice => new object?[] { T("Note|result"), null, notice }),
            .. new[] { result.Warning }.OfType<string>().Select(warning => new object?[] { T("Orders not carried"), null, warning }),
        ];
        if (result.Compared is { } comparison)
        {
            var total = comparison.Total();
            rows.AddRange(comparison.Caveats().Select(caveat => new object?[] { T("Note|result"), null, caveat }));
            rows.Add([T("Cost of the baseline"), total.Baseline.Cost, total.Baseline.Proof]);
            var changed = result.Hours is null ? T("Cost of the scenario") : T("Cost with all stores always open");
            rows.Add([changed, total.Scenario.Cost, total.Scenario.Proof]);
            rows.Add([T("Saving"), total.Fair?.Amount, total.Fair?.Range ?? LeftBehind.NoSaving]);
            if (total.Fair is { } saving)
            {
                rows.Add([T("From prices alone"), total.PriceSaving, T("The baseline's plans at the scenario's prices")]);
                rows.Add([comparison.ReplanningName, total.ReplanningSaving, T("The rest of the saving")]);
                rows.Add([T("Saving a year"), _year.Times(saving.Amount), _year.Assumption]);
            }
        }

        if (result.Sweep is { } sweep)
        {
            var answers = new SweepAnswers(sweep, result, _year);
            var asked = new[] { answers.Headline, answers.UsualHaulier is { } who ? answers.Wins(who, SweepAnswers.Third) : null };
            rows.AddRange(asked.OfType<Answer>().Select(answer => new object?[] { answer.Question, null, answer.Text }));
            rows.Add([T("Note|result"), null, _year.Assumption]);
        }

        return rows;
    }

    private IEnumerable<OutputTable> Of(SweepResult sweep)
    {
        OutputColumn term = new($"{sweep.Sweep.Name} ({sweep.Sweep.Unit})");
        yield return Table(
            T("Curve"),
            [
                term, Amount(T("Cost")), Amount(T("Cost at least")), Amount(T($"Saving against {sweep.AnchorName}")), .. Bounds(),
                Amount(T("Saving a year")), new(T("Tours")), Share(T("Shipments")), new(T("Unplanned")),
            ],
            from p in sweep.Points
            let saving = sweep.SavingAt(p)
            select new object?[]
            {
                p.Value, p.Total.Cost, p.Total.Bound, saving?.Amount, saving?.Least, saving?.Most,
                _year.Times(saving?.Amount), p.Total.Tours, p.Total.ShipmentPercent, p.Total.Unplanned,
            });
        yield return Table(
            T("Providers"),
            [term, new(T("Provider")), new(T("Load units")), Share(T("Share")), Amount(T("Revenue")), new(T("Trips"))],
            sweep.Points.SelectMany(p => p.Total.Businesses.Select(b => new object?[] { p.Value, b.Haulier, b.Load, p.Total.VolumePercent(b.Haulier), b.Revenue, b.Trips })));
        yield return Table(
            T("Days"),
            [term, Date(), Amount(T("Cost")), Amount(T("Cost at least")), new(T("Unplanned"))],
            sweep.Points.SelectMany(p => result.Dates.Zip(p.Days, (date, day) => new object?[] { p.Value, date, day.Cost, day.Bound, day.Unplanned })));
    }

    private OutputTable Of(HoursResult hours) => Table(
        T("Stores"),
        [
            new(T("Store")), new(T("Name")), new(T("Hours today")), new(T("Deliveries")), Amount(T("Saving if always open")), .. Bounds(),
            Amount(T("Saving a year")), new(T("More orders carried")),
        ],
        hours.Stores.Select(s => new object?[]
        {
            s.StoreId, s.StoreName, s.Hours, s.Deliveries,
            s.Saving.Amount, s.Saving.Least, s.Saving.Most, _year.Times(s.Saving.Amount), s.MoreCarried,
        }));

    private OutputTable Of(DaySearchResult search) => Table(
        T("Moves|weekday"),
        [
            new(T("Store")), new(T("Name")), new(T("From")), new(T("To|day")), new(T("Load units")), Amount(T("Estimate")),
            Amount(T("Saving alone")), .. Bounds(), Amount(T("Saving a year")), new(T("More unplanned")), new(T("In the set")),
        ],
        search.Proposals.Select(p => new object?[]
        {
            p.Move.StoreId, p.StoreName, p.Move.From, p.Move.To, p.Load, p.Fair is null ? null : p.Estimate,
            p.Fair?.Amount, p.Fair?.Least, p.Fair?.Most, _year.Times(p.Fair?.Amount),
                p.MoreUnplanned, search.Set.Contains(p.Move) ? T("yes") : T("no"),
        }));
}
