using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning.Exports;
using DssDr.Web.Files.Planning.Opening;
using DssDr.Web.Files.Planning.Rates;
using DssDr.Web.Files.Tables;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning;

/// <summary>What the readers of the planning tables share: the sheets, the log, and all that is stored or was read before.</summary>
internal sealed class ReadContext
{
    private readonly List<SortedSheet> _sheets;

    public ReadContext(List<SortedSheet> sheets, ReadOptions options, ReadLog log)
    {
        (_sheets, Options, Log) = (sheets, options, log);
        Uses = sheets.ConvertAll(sheet => new SheetUse(sheet.Sheet.Source, sheet.Header?.Spec.Name, sheet.Header));

        // A file that could not be read may be the one that defines what the others name.
        IsPartial = !log.IsSound;
        Depots.IsIncomplete = IsPartial && SheetsOf(PlanningTables.Depots).Count == 0;
        Stores.IsIncomplete = IsPartial && SheetsOf(PlanningTables.Stores).Count == 0;
        VehicleTypes.IsIncomplete = IsPartial && SheetsOf(PlanningTables.VehicleTypes).Count == 0;
        Providers.IsIncomplete = IsPartial && SheetsOf(PlanningTables.Providers).Count == 0;
        Carriers.IsIncomplete = IsPartial && SheetsOf(PlanningTables.Carriers).Count == 0;
        Cards = new(this);
        foreach (var type in options.Known.VehicleTypes)
        {
            VehicleTypes.Define(type.Id, "");
            LargestTruck = Math.Max(LargestTruck, type.Capacity.Units);
        }

        foreach (var provider in options.Known.Providers)
        {
            Providers.Define(provider.Id, provider.Name);
        }

        foreach (var carrier in options.Known.Carriers)
        {
            Carriers.Define(carrier.Id, carrier.Name);
        }

        foreach (var place in (IEnumerable<IPlace>)[.. options.Known.Depots, .. options.Known.Stores])
        {
            (place is Depot ? Depots : Stores).Define(place.Id, place.Name);
            Places[place.Id] = place;
        }
    }

    public ReadOptions Options { get; }

    public ReadLog Log { get; }

    /// <summary>Whether some file or sheet is a fault or an open question as a whole.</summary>
    public bool IsPartial { get; }

    /// <summary>Whether stored rows keep their values in the columns that a sheet lacks.</summary>
    public bool KeepsStored => Options.StoredOrders is not null;

    public List<SheetUse> Uses { get; }

    public Identifiers Depots { get; } = new("depot");

    public Identifiers Stores { get; } = new("store");

    public Identifiers VehicleTypes { get; } = new("truck type");

    public Identifiers Providers { get; } = new("provider");

    public Identifiers Carriers { get; } = new("carrier");

    /// <summary>Depots and stores, stored or read.</summary>
    public Dictionary<string, IPlace> Places { get; } = [];

    /// <summary>The truck types, stored or read.</summary>
    public List<VehicleType> Trucks { get; set; } = [];

    /// <summary>In load units.</summary>
    public decimal LargestTruck { get; set; }

    /// <summary>Zones that stand beside the prices in a rate sheet.</summary>
    public List<SheetTable> ZonesInRateSheets { get; } = [];

    /// <summary>Postal codes that a rate sheet prices without any zone.</summary>
    public PricedAreas Areas => field ??= new(this);

    /// <summary>Null where orders are not taken as they are exported.</summary>
    public ExportRows? Export => Options.TakesExports ? field ??= new(this) : null;

    public ListedHours Hours => field ??= new(this);

    /// <summary>The firms' terms, stored or read, as the rate sheets leave them.</summary>
    public CardReading Cards { get; }

    public bool HasFormulaAlone(FirmId firm) =>
        Cards.Find(firm) is Carrier { HasFormula: true } && !Options.Known.Rates.Any(rate => rate.Firm == firm);

    public List<SortedSheet> SheetsOf(TableSpec table) => _sheets.FindAll(sheet => sheet.Header?.Spec == table);

    /// <summary>The table's sheets that have the columns which they need.</summary>
    /// <param name="defined">What the table defines. Where it cannot be read, references to it are not faults of their own.</param>
    public List<SheetTable> Open(TableSpec table, Identifiers? defined = null)
    {
        var tables = SheetsOf(table).ConvertAll(sheet => new SheetTable(sheet.Sheet, sheet.Header!, Log, IsExcerpt(sheet)));
        if (tables.Count > 1 && table != PlanningTables.Zones && table != PlanningTables.Fees && table != PlanningTables.Windows)
        {
            Log.Warn("", P($"The {TableWords.FileName(table.Name)} were put together from "
                + $"{Few(tables.Select(part => SourceName(part.Sheet.Source)))}."));
        }

        if (tables.RemoveAll(part => !part.IsReadable) > 0 && defined is not null)
        {
            defined.IsIncomplete = true;
        }

        return tables;
    }

    /// <summary>Records that the sheet's titles are values, so that none is offered for mapping.</summary>
    public void MarkAsMatrix(SortedSheet sheet)
    {
        var at = _sheets.IndexOf(sheet);
        Uses[at] = Uses[at] with { Header = null };
        TableBody.PointOutHidden(sheet.Sheet, Log);
    }

    /// <summary>
    /// Whether the sheet may change some columns of stored rows, although it lacks required ones. Not beside a column that is not
    /// understood, which may be the missing one under another title.
    /// </summary>
    private bool IsExcerpt(SortedSheet sheet) =>
        KeepsStored && sheet.Header is { Missing: > 0, Spec: PlanningTable kind } header && header.Row + 1 < sheet.Sheet.RowCount
        && kind.Fields.Count(field => !field.IsKey) > 1 && header.Unused.All(SideColumns.IsTitle)
        && Array.TrueForAll(kind.Fields, field => !field.IsKey || !field.Required || header.PositionOf(field.Name) >= 0);
}
