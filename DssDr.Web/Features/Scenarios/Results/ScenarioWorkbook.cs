using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.DeliveryDays;
using DssDr.Web.Features.Scenarios.HoursCost;
using DssDr.Web.Features.Scenarios.Sweeps;
using DssDr.Web.Files.Output;

namespace DssDr.Web.Features.Scenarios.Results;

/// <summary>A result as a workbook to take to the meeting.</summary>
internal sealed class ScenarioWorkbook(Scenario scenario, ScenarioResult result, bool isOutOfDate)
{
    private const string OutOfDate =
        "The scenario or the data has changed since this run. Run it again before you quote the figures on the other sheets.";

    private readonly Year _year = Year.Of(result, scenario.Definition);

    public void Write(Stream stream) => WorkbookWriter.Write(stream, Tables());

    /// <param name="titles">Joined by "|". One that ends in "¤" holds money, and one that ends in "%" a share.</param>
    private static OutputTable Table(string name, string titles, IEnumerable<object?[]> rows) => new(
        name,
        [.. titles.Split('|').Select(t => new OutputColumn(
            t.Replace("¤", Format.Sign, StringComparison.Ordinal),
            t.EndsWith('¤') ? OutputColumn.Money : t.EndsWith('%') ? OutputColumn.OneDecimal : t == "Date" ? OutputColumn.Date : null))],
        rows.Select(row => row.Select(cell => cell switch { Money money => money.Amount, Load load => load.Units, Haulier or DayOfWeek => cell.ToString(), _ => cell }).ToArray()));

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
            "Days",
            "Date|Baseline ¤|Baseline at least ¤|Scenario ¤|Scenario at least ¤"
                + "|Saving ¤|Saving at least ¤|Saving at most ¤|From prices ¤|From re-planning ¤"
                + "|Tours before|Tours after|Shipments before %|Shipments after %|Unplanned before|Unplanned after",
            comparison.Days.Select(d => DayRow(d.Date, d)).Append(DayRow("Total", total)));
        yield return Table(
            "Providers",
            "Provider|Units before|Units after|Units gained|Share before %|Share after %|"
            + "Revenue before ¤|Revenue after ¤|Revenue gained ¤|Trips before|Trips after",
            from haulier in Outcome.Hauliers(total.Baseline, total.Scenario)
            let was = total.Baseline.Of(haulier)
            let now = total.Scenario.Of(haulier)
            select new object?[]
            {
                haulier, was.Load, now.Load, now.Load - was.Load, total.Baseline.VolumePercent(haulier), total.Scenario.VolumePercent(haulier),
                was.Revenue, now.Revenue, now.Revenue - was.Revenue, was.Trips, now.Trips,
            });
        yield return Table("Volume moved", "From|To|Orders|Load units", total.Shifts.Select(s => new object?[] { s.From, s.To, s.Orders, s.Load }));
    }

    private List<OutputTable> Tables() =>
    [
        .. isOutOfDate ? new[] { Table("Out of date", "This result is out of date", [[OutOfDate]]) } : [],
        Table("Summary", "Item|Amount ¤|Notes", Summary()),
        .. result.Sweep is { } sweep ? Of(sweep) : [],
        .. result.Search is { } search ? new[] { Of(search) } : [],
        .. result.Hours is { } hours ? new[] { Of(hours) } : [],
        .. result.Compared is { } comparison ? Of(comparison) : [],
    ];

    private List<object?[]> Summary()
    {
        List<object?[]> rows =
        [
            [scenario.Definition.Kind, null, scenario.Name],
            ["Days", null, Format.Dates(result.Dates)],
            ["Baseline", null, result.BaselineName ?? "The live data"],
            ["Run on", null, Format.Date(DateOnly.FromDateTime(result.FinishedAt))],
            .. result.Lines.Concat(result.Search?.Set.Select(move => move.Words) ?? []).Select(line => new object?[] { "Change", null, line }),
            .. result.Rules.Select(rule => new object?[] { "Standing rule", null, rule.InFull() }),
            .. result.Notices.Append(result.Hours?.Basis).OfType<string>().Select(notice => new object?[] { "Note", null, notice }),
            .. new[] { result.Warning }.OfType<string>().Select(warning => new object?[] { "Orders not carried", null, warning }),
        ];
        if (result.Compared is { } comparison)
        {
            var total = comparison.Total();
            rows.AddRange(comparison.Caveats().Select(caveat => new object?[] { "Note", null, caveat }));
            rows.Add(["Cost of the baseline", total.Baseline.Cost, total.Baseline.Proof]);
            var changed = result.Hours is null ? "Cost of the scenario" : "Cost with all stores always open";
            rows.Add([changed, total.Scenario.Cost, total.Scenario.Proof]);
            rows.Add(["Saving", total.Fair?.Amount, total.Fair?.Range ?? LeftBehind.NoSaving]);
            if (total.Fair is { } saving)
            {
                rows.Add(["From prices alone", total.PriceSaving, "The baseline's plans at the scenario's prices"]);
                rows.Add([comparison.ReplanningName, total.ReplanningSaving, "The rest of the saving"]);
                rows.Add(["Saving a year", _year.Times(saving.Amount), _year.Assumption]);
            }
        }

        if (result.Sweep is { } sweep)
        {
            var answers = new SweepAnswers(sweep, result, _year);
            var asked = new[] { answers.Headline, answers.UsualHaulier is { } who ? answers.Wins(who, SweepAnswers.Third) : null };
            rows.AddRange(asked.OfType<Answer>().Select(answer => new object?[] { answer.Question, null, answer.Text }));
            rows.Add(["Note", null, _year.Assumption]);
        }

        return rows;
    }

    private IEnumerable<OutputTable> Of(SweepResult sweep)
    {
        var term = $"{sweep.Sweep.Name} ({sweep.Sweep.Unit})";
        yield return Table(
            "Curve",
            $"{term}|Cost ¤|Cost at least ¤|Saving against {sweep.AnchorName} ¤|Saving at least ¤|Saving at most ¤"
                + "|Saving a year ¤|Tours|Shipments %|Unplanned",
            from p in sweep.Points
            let saving = sweep.SavingAt(p)
            select new object?[]
            {
                p.Value, p.Total.Cost, p.Total.Bound, saving?.Amount, saving?.Least, saving?.Most,
                _year.Times(saving?.Amount), p.Total.Tours, p.Total.ShipmentPercent, p.Total.Unplanned,
            });
        yield return Table(
            "Providers",
            $"{term}|Provider|Load units|Share %|Revenue ¤|Trips",
            sweep.Points.SelectMany(p => p.Total.Businesses.Select(b => new object?[] { p.Value, b.Haulier, b.Load, p.Total.VolumePercent(b.Haulier), b.Revenue, b.Trips })));
        yield return Table(
            "Days",
            $"{term}|Date|Cost ¤|Cost at least ¤|Unplanned",
            sweep.Points.SelectMany(p => result.Dates.Zip(p.Days, (date, day) => new object?[] { p.Value, date, day.Cost, day.Bound, day.Unplanned })));
    }

    private OutputTable Of(HoursResult hours) => Table(
        "Stores",
        "Store|Name|Hours today|Deliveries|Saving if always open ¤|Saving at least ¤|Saving at most ¤|Saving a year ¤|More orders carried",
        hours.Stores.Select(s => new object?[]
        {
            s.StoreId, s.StoreName, s.Hours, s.Deliveries,
            s.Saving.Amount, s.Saving.Least, s.Saving.Most, _year.Times(s.Saving.Amount), s.MoreCarried,
        }));

    private OutputTable Of(DaySearchResult search) => Table(
        "Moves",
        "Store|Name|From|To|Load units|Estimate ¤|Saving alone ¤|Saving at least ¤|Saving at most ¤|Saving a year ¤|More unplanned|In the set",
        search.Proposals.Select(p => new object?[]
        {
            p.Move.StoreId, p.StoreName, p.Move.From, p.Move.To, p.Load, p.Fair is null ? null : p.Estimate,
            p.Fair?.Amount, p.Fair?.Least, p.Fair?.Most, _year.Times(p.Fair?.Amount),
                p.MoreUnplanned, search.Set.Contains(p.Move) ? "yes" : "no",
        }));
}
