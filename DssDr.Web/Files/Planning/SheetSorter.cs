using DssDr.Domain.Wording;
using DssDr.Web.Files.Planning.Exports;
using DssDr.Web.Files.Planning.Opening;
using DssDr.Web.Files.Planning.Rates;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning;

/// <param name="Header">Null for a sheet that is not read.</param>
internal sealed record SortedSheet(Sheet Sheet, Header? Header);

/// <summary>Tells which table each sheet holds, from its name and its titles.</summary>
internal static class SheetSorter
{
    public const string NoTable = "none";

    /// <summary>A plan's workbook, often saved beside the day's files, has sheets that look like orders.</summary>
    private static readonly string[] PlanSheets = ["Summary|Übersicht", "Tours|Touren", "Shipments|Sendungen", "Unplanned|Nicht verplant"];

    private static readonly string[] CarriersOwn = ["price_per_unit_km", "joins_orders"];

    public static List<SortedSheet> Sort(IReadOnlyList<Sheet> sheets, ReadOptions options, ReadLog log)
    {
        var forced = options.Table is null ? null : PlanningTables.Find(options.Table);
        if (options.Table is not null && forced is null)
        {
            log.Fault("", P($"There is no table {Format.Quote(options.Table)}. "
                + $"The tables are {string.Join(", ", PlanningTables.All.Select(table => table.Name))}."));
            return [];
        }

        List<SortedSheet> sorted = [];
        foreach (var sheet in sheets)
        {
            var chosen = log.Given(Topics.Table, sheet.Source);
            if (sheet.Tab is not null
                && PlanSheets.All(name => sheets.Any(other => other.File == sheet.File && name.Split('|').Contains(other.Tab))))
            {
                log.Warn(sheet.File, P($"Not read: this is a plan, not the data for one."));
                continue;
            }

            var table = chosen is null ? forced : PlanningTables.Find(chosen);
            var header = chosen == NoTable ? null
                : options.TakesExports && OrderExport.Find(sheet, table, options.Mappings) is { } export ? export
                : table is not null ? Header.Find(sheet, table, options.Mappings) : Recognise(sheet, options, sheets.Count == 1, log);
            sorted.Add(new(sheet, header is null ? null : HoursLayout.Claim(sheet, header)));
        }

        return sorted;
    }

    private static Header? Recognise(Sheet sheet, ReadOptions options, bool isAlone, ReadLog log)
    {
        var name = sheet.Tab ?? Path.GetFileNameWithoutExtension(sheet.File);
        var named = PlanningTables.Find(name) is { } table ? Header.Find(sheet, table, options.Mappings) : null;
        if (named is { Spec.IsSingle: true })
        {
            return AsShipper(sheet, named, name, options, isAlone, log);
        }

        return named is not null && (Fits(sheet, named, options) || (named.Missing == 0 && IsLoose(named)))
            ? named : ByTitles(sheet, named, name, options, isAlone, log);
    }

    /// <summary>Any list has a column of names, so only its own name tells the shipper's sheet. A list of depots may be called so too.</summary>
    private static Header? AsShipper(Sheet sheet, Header named, string name, ReadOptions options, bool isAlone, ReadLog log)
    {
        var others = PlanningTables.All.Where(table => !table.IsSingle).Select(table => Header.Find(sheet, table, options.Mappings));
        if (others.Any(header => Fits(sheet, header, options)))
        {
            return ByTitles(sheet, null, name, options, isAlone, log);
        }

        if (isAlone || ShipperReader.Fits(sheet, named))
        {
            return named;
        }

        log.Warn(sheet.Source, P($"Not read: the shipper is one row under titles such as name, street and email."));
        return null;
    }

    private static Header? ByTitles(Sheet sheet, Header? named, string name, ReadOptions options, bool isAlone, ReadLog log)
    {
        var all = Array.ConvertAll(PlanningTables.All, table => Header.Find(sheet, table, options.Mappings));
        var headers = Array.FindAll(all, header => !header.Spec.IsSingle
            && ((header.Spec != PlanningTables.Fees && header.Spec != PlanningTables.Windows) || Fits(sheet, header, options)));
        var fitting = headers.Where(header => Fits(sheet, header, options)).ToList();

        // A list of places or orders may hold hours too.
        fitting.RemoveAll(header => header.Spec == PlanningTables.Windows && Array.Exists(all, other => other.Missing == 0 && IsList(other)));
        if (fitting.TrueForAll(header => header.Spec == PlanningTables.Windows)
            && (named is null ? !Array.Exists(all, IsList) : named.Spec == PlanningTables.Windows)
            && HoursLayout.Claim(sheet, Array.Find(all, header => header.Spec == PlanningTables.Windows)!) is { Missing: 0 } hours)
        {
            return hours;
        }

        // A rate sheet may list each zone's postal codes beside its prices.
        if (fitting.Exists(header => header.Spec == PlanningTables.Rates))
        {
            fitting.RemoveAll(header => header.Spec == PlanningTables.Zones);
        }

        var hinted = Mentioned(headers, name) ?? Mentioned(headers, Path.GetFileNameWithoutExtension(sheet.File));
        var most = headers.Max(header => header.Matched);
        var best = fitting.Where(header => header.Matched == fitting.Max(other => other.Matched)).ToList();
        if (hinted is not null && fitting.Contains(hinted))
        {
            return hinted;
        }

        // Orders with a misspelt title have all that a truck type needs: an identifier and a load.
        if (best is [var only] && (only.Matched >= most || only.Spec == PlanningTables.Rates || only.Spec == PlanningTables.Distances) && (named is null || only.Matched > named.Matched))
        {
            return only;
        }

        var likeliest = named ?? (hinted is { Matched: > 0 } ? hinted : headers.Where(header => header.Matched == most).ToList() is [{ Matched: >= 3 } lead] ? lead : null);
        if (likeliest is not null)
        {
            return likeliest;
        }

        if (!isAlone && most < 2 && hinted is null)
        {
            log.Warn(sheet.Source, P($"Not read: neither its name nor its titles are those of a table."));
            return null;
        }

        QuestionChoice[] choices = [.. all.OrderByDescending(header => headers.Contains(header) ? header.Matched : 0)
            .Select(header => new QuestionChoice(header.Spec.Name, TableWords.FileName(header.Spec.Name))),
                new(NoTable, P($"do not read it"))];
        var answer = log.Ask(Topics.Table,
            new Finding(sheet.Source, null, null, P($"Its name and titles do not tell which table this is.")), choices);
        return Array.Find(all, header => header.Spec.Name == answer);
    }

    private static bool IsList(Header header) =>
        header.Spec.HasHours && header.Spec.Columns.Any(column => column.IsNumber && header.PositionOf(column.Name) >= 0);

    private static Header? Mentioned(Header[] headers, string name)
    {
        var words = Names.Words(name);
        return headers.Where(header => header.Spec.Keys.Any(key => Names.Mentions(words, key))).OrderBy(header => header.Missing).ThenByDescending(header => header.Matched).FirstOrDefault();
    }

    /// <summary>A carrier needs only its name, but so little tells the table only in a sheet that is called so.</summary>
    private static bool IsLoose(Header header) => header.Spec == PlanningTables.Carriers && header.Matched > header.Unused.Count();

    private static bool Fits(Sheet sheet, Header header, ReadOptions options) =>
        header.Spec == PlanningTables.Rates ? RateList.Fits(header) || RateMatrix.FindIn(sheet, options.Mappings).Count > 0
        : header.Spec == PlanningTables.Fees ? FeeReader.Fits(header)
        : header.Spec == PlanningTables.Carriers ? header.Missing == 0 && Array.Exists(CarriersOwn, column => header.PositionOf(column) >= 0)
        : header.Missing == 0 || (header.Spec == PlanningTables.Distances && DistanceMatrix.FindIn(sheet).Count > 0);
}
