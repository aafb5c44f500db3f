using DssDr.Domain;
using DssDr.Web.Files.Planning;
using DssDr.Web.Files.Planning.Postal;
using DssDr.Web.Files.Planning.Rates;
using DssDr.Web.Files.Sheets;

namespace DssDr.Web.Files;

/// <summary>Reads the planning tables, or some of them, from files as people save them.</summary>
internal static class DataReader
{
    /// <summary>Never throws for what is in the files: all that is wrong with them is in the reading's log.</summary>
    public static Reading Read(IEnumerable<SourceFile> files, ReadOptions? options = null)
    {
        options ??= new();
        var log = new ReadLog(options.Answers) { Exchange = { Home = options.Currency } };
        return Read(SheetReader.Read(files, log), options, log);
    }

    /// <summary>For a caller that has opened the files, and picked some of their sheets.</summary>
    public static Reading Read(IReadOnlyList<Sheet> sheets, ReadOptions options, ReadLog log)
    {
        var context = new ReadContext(SheetSorter.Sort(sheets, options, log), options, log);

        // Each table is read after those that it refers to.
        var trucks = new PlanningData { VehicleTypes = ContractReader.VehicleTypes(context) };
        context.Trucks = [.. trucks.VehicleTypes.UnionBy(options.Known.VehicleTypes, type => type.Id)];
        var data = new PlaceReader(context).Read(trucks) with
        {
            Providers = ContractReader.Providers(context),
            Carriers = ContractReader.Carriers(context),
        };
        context.Cards.Define(data.Firms);
        data = data with
        {
            Fleets = ContractReader.Fleets(context),
            Orders = OrderReader.Read(context),
            Rates = StoredCards.Complete(RateReader.Read(context), context),
            Zones = StoredCards.Complete(new ZoneReader(context).Read(), context),
            Fees = FeeReader.Read(context),
            Windows = context.Hours.With(WindowReader.Read(context)),
            Roads = new DistanceReader(context).Read(),
            Shipper = context.SheetsOf(PlanningTables.Shipper).Count > 0 ? ShipperReader.Read(context) : [],
        };
        data = context.Cards.Complete(context.Export?.AddTo(data) ?? data);
        if (log.IsSound)
        {
            data = data with { Orders = OrderWeights.Complete(data, context) };
            TariffDoubts.Check(data, context);
        }

        if (log.IsSound && context.Uses.TrueForAll(use => use.Table is null))
        {
            log.Fault("", P($"There is no table to read."));
        }

        return new Reading(data, log, context.Uses) { IsPartial = context.IsPartial, WholeWeeks = context.Hours.WholeWeeks };
    }

    /// <summary>A whole day: a folder, a workbook or a zip with all tables but the optional distances, fees, windows and shipper.</summary>
    public static Reading ReadDay(string path, ReadOptions? options = null)
    {
        var reading = Read(FilesAt(path), options);
        var absent = PlanningTables.Needed.Where(table => !reading.Has(table.Name)).Select(table => table.Name).ToList();
        if (absent.Count > 0 && reading.Sheets.Count > 0 && !reading.IsPartial)
        {
            reading.Log.Fault(path,
                P($"No file or sheet was found for: {string.Join(", ", absent)}. A table with no rows still needs its header."));
        }

        foreach (var warning in reading.Log.IsSound ? ClosedOrders.Warnings(reading.Data.Orders, reading.Data.Windows) : [])
        {
            reading.Log.Warn("", warning);
        }

        return reading;
    }

    /// <exception cref="InvalidDataException">The day has faults or open questions; the message lists them.</exception>
    public static PlanningData ReadPath(string path) =>
        ReadDay(path) is var reading && reading.Log.IsSound ? reading.Data : throw new InvalidDataException(string.Join('\n', reading.Log.Obstacles()));

    /// <summary>The file, or the folder's files that can hold a table.</summary>
    public static IEnumerable<SourceFile> FilesAt(string path)
    {
        if (!Directory.Exists(path))
        {
            return [File.Exists(path) ? SourceFile.Open(path) : throw new FileNotFoundException($"There is no file or folder \"{path}\".")];
        }

        var names = Array.FindAll(Directory.GetFiles(path), SheetReader.IsTableFile);
        Array.Sort(names, StringComparer.Ordinal);
        return names.Select(SourceFile.Open);
    }
}
