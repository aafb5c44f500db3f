using System.CommandLine;
using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Optimization.Model;
using DssDr.Web.Files;
using DssDr.Web.Files.Planning;
using DssDr.Web.Files.Tables;
using DssDr.Web.Roads.Places;

namespace DssDr.Web.Cli;

/// <summary>The day that a command works on: its files, its date, and the options that settle what is ambiguous in them.</summary>
internal sealed class DayInput
{
    private const int MostWarningsShown = 50;

    private readonly Argument<string> _path = new("DAY") { Description = "A folder of CSV files or workbooks, a workbook, or a zip." };
    private readonly Option<string> _date = new("--date") { HelpName = "YYYY-MM-DD", Description = "The delivery date, where the orders hold several or none." };
    private readonly Option<string[]> _map = new("--map") { HelpName = "TITLE=COLUMN", Description = "Read the column with this title as that one, or with nothing after = not at all. May be repeated." };
    private readonly Option<string> _places = new("--places") { HelpName = "FILE", Description = "A GeoNames postal code file, to place rows that have no coordinates." };

    private readonly Option<bool> _split = new("--split-orders")
    {
        Description = "Split each order that no truck takes which its store admits, into full loads and a rest: NUMBER/1, NUMBER/2.",
    };

    private readonly Option<string>[] _answers =
    [
        Answer(Topics.Decimal, "point|comma", "The decimal mark, where a column has only numbers such as 1.234."),
        Answer(Topics.DateOrder, "dmy|mdy|ymd", "The order in dates such as 01/02/2027."),
        Answer(Topics.Encoding, "NAME", "The encoding of text that is not Unicode. Default: windows-1252."),
        Answer(Topics.Country, "CODE", "The country of postal codes that name none, such as DE; or keep, to restore no leading zero."),
        Answer(Topics.ShortPrefixes, "zero|as-written", "Whether a zone's 6 among two-digit prefixes is 06."),
        Answer(Topics.ZoneCountry, "CODE|all", "The country of zones that name none, where stores are in several."),
        Answer(Topics.Provider, "ID", "Whose zones, rates or fleet a sheet holds that does not say."),
        Answer(Topics.Prices, "per-unit|per-tour|per-100-kg|per-tonne", "What the prices of a rate sheet are for."),
        Answer(Topics.Breaks, "from|up-to", "Whether a rate sheet's loads begin or end a price."),
        Answer(Topics.OnRequest, "no-price|previous|no-zone", "What holds for a load whose price is on request."),
        Answer(Topics.Measure, "units|kg|loading-metres", "What the bands of a rate sheet are in."),
        Answer(Topics.BillBy, "dearest-stop|highest-zone", "Which zone of a tour is billed, where a higher zone is the cheaper."),
        Answer(Topics.FirmKind, "carrier|provider", "Whom a column of carriers means, where a provider has the same identifier."),
        Answer(Topics.KgPerUnit, "KG", "The weight that fills a pallet space, where orders have only weights."),
        Answer(Topics.MissingWeight, "KG", "What a pallet space weighs in orders with no weight, where a firm bills by weight."),
        Answer(Topics.Matrix, "km|minutes", "What an untitled matrix holds."),
        Answer(Topics.EmptyDistances, "no-road|unknown", "What an empty cell of a distance matrix means."),
        Answer(Topics.RepeatedOrders, "first|separate|add", "What to do with an order number that is repeated on one date."),
        Answer(Topics.Table, "NAME", "The table in a sheet whose name and titles do not tell; or none."),
        Answer(Topics.Currency, "CODE", "The currency to plan in, such as PLN. Default: the one that the files name."),
        Answer(Topics.ExchangeRate, "CODE:RATE", "What one of another currency is worth in that of --currency. Several are joined by ;."),
        Answer(Topics.AmountsIn, "CODE", "The currency of amounts where only the words around their table name one."),
        Answer(Topics.NoLoad, $"skip|{OrderReader.RefuseNoLoad}", "What to do with an order of no load. Default: skip it with a warning."),
        Answer(Topics.UnusedColumn, "ignore", "Read the numbers as they stand, beside a column that may change their meaning."),
    ];

    /// <summary>The one that the files or the options name, once they are read.</summary>
    public Currency? Currency { get; private set; }

    public void AddTo(Command command)
    {
        command.Add(_path);
        foreach (var option in (Option[])[_date, _map, _places, _split, .. _answers])
        {
            command.Add(option);
        }
    }

    public Day Read(ParseResult arguments, TextWriter error)
    {
        var data = ReadTables(arguments, error);
        return new Day(DateOf(data, GivenDate(arguments.GetValue(_date)), error), data);
    }

    /// <summary>The tables, where the given date, or else each of the orders' dates, can be planned.</summary>
    public PlanningData ReadPlannable(ParseResult arguments, TextWriter error)
    {
        var data = ReadTables(arguments, error);
        DateOnly? only = GivenDate(arguments.GetValue(_date)) is { } given ? DateOf(data, given, error) : null;
        foreach (var day in data.Orders.GroupBy(order => order.DeliveryDate).Where(day => only is null || day.Key == only))
        {
            if (Instance.Oversize(day.DistinctBy(order => order.DepotId).Count(), day.DistinctBy(order => order.StoreId).Count()) is { } refusal)
            {
                throw new BadInputException($"{Format.IsoDate(day.Key)}: {refusal}");
            }
        }

        return data;
    }

    /// <exception cref="BadInputException">With all faults and open questions, one a line.</exception>
    public PlanningData ReadTables(ParseResult arguments, TextWriter error)
    {
        var answers = Answers(arguments, GivenDate(arguments.GetValue(_date)));
        var options = new ReadOptions
        {
            Answers = answers,
            Currency = !answers.TryGetValue(Topics.Currency, out var code) ? null
                : Currencies.Find(code) ?? throw new BadInputException($"--currency takes a code such as PLN or CHF, not \"{code}\"."),
            SplitsOrders = arguments.GetValue(_split),
            Today = TimeProvider.System.Today(),
            Mappings = Array.ConvertAll(arguments.GetValue(_map) ?? [], Mapping),
            Locate = arguments.GetValue(_places) is { } places ? Locator(places) : null,
        };
        var reading = DataReader.ReadDay(arguments.GetRequiredValue(_path), options);
        Currency = reading.Log.Exchange.Home;
        var splits = options.SplitsOrders && reading.Log.IsSound ? OrderSplit.Oversize(reading.Data) : [];
        splits.ForEach(split => reading.Log.Note("", $"Order {split.Whole.Id} is split into {split.PartsInWords}."));
        Show("note", reading.Log.Notes, error);
        Show("warning", reading.Log.Warnings, error);
        return reading.Log.IsSound ? OrderSplit.Applied(reading.Data, splits)
            : throw new BadInputException(string.Join($"{Environment.NewLine}error: ", reading.Log.Obstacles()));
    }

    private static Option<string> Answer(string topic, string values, string description) => new($"--{topic}") { HelpName = values, Description = description };

    private static void Show(string kind, IReadOnlyList<Finding> findings, TextWriter error)
    {
        for (var i = 0; i < Math.Min(findings.Count, MostWarningsShown); i++)
        {
            error.WriteLine($"{kind}: {findings[i]}");
        }

        if (findings.Count > MostWarningsShown)
        {
            error.WriteLine($"{kind}: And {Format.AsRead(findings.Count - MostWarningsShown)} more.");
        }
    }

    private static DateOnly? GivenDate(string? text) =>
        text is null ? null : DateOnly.TryParseExact(text, "O", out var date) ? date : throw new BadInputException($"--date takes a date such as 2027-01-11, not \"{text}\".");

    private static DateOnly DateOf(PlanningData data, DateOnly? given, TextWriter error)
    {
        if (data.Orders.Count == 0)
        {
            error.WriteLine("warning: There are no orders.");
            return given ?? DateOnly.FromDateTime(DateTime.Today);
        }

        var date = given ?? data.Orders[0].DeliveryDate;
        if (given is null ? data.Orders.All(order => order.DeliveryDate == date) : data.Orders.Any(order => order.DeliveryDate == date))
        {
            return date;
        }

        var dates = Format.Some(data.Orders.Select(order => order.DeliveryDate).Distinct().Order().Select(Format.IsoDate));
        throw new BadInputException(given is null
            ? $"The orders are for several dates: {dates}. Choose one with --date."
            : $"No order is for {Format.IsoDate(date)}. The dates are: {dates}.");
    }

    private static ColumnMapping Mapping(string text)
    {
        var at = text.LastIndexOf('=');
        var (table, column) = text[(at + 1)..].Trim().Split('.') is [var first, var second] ? (first, second) : (null, text[(at + 1)..].Trim());
        var tables = Array.FindAll(PlanningTables.All, spec => table is null || spec.Name == table);
        return at > 0 && tables.Any(spec => column.Length == 0 || spec.Columns.Any(known => known.Name == column))
            ? new(table, text[..at], column)
            : throw new BadInputException($"--map takes a title and one of the tables' columns, such as \"Menge Pal=load_units\" or \"Nr=orders.order\", not \"{text}\".");
    }

    private static Func<PostalQuery, IReadOnlyList<PostalPlace>> Locator(string path)
    {
        try
        {
            using var stream = File.Exists(path) ? File.OpenRead(path) : throw new BadInputException($"--places: there is no file \"{path}\".");
            var file = GeoNamesFile.Read(stream);
            return query => file.Locate(query.Code, query.Country);
        }
        catch (InvalidDataException e)
        {
            throw new BadInputException($"{path}: {e.Message}");
        }
    }

    private Dictionary<string, string> Answers(ParseResult arguments, DateOnly? date)
    {
        Dictionary<string, string> answers = date is { } given ? new() { [Topics.Date] = Format.IsoDate(given) } : [];
        foreach (var option in _answers)
        {
            if (arguments.GetValue(option) is { } value)
            {
                var choices = option.HelpName!.Split('|');
                answers[option.Name[2..]] = choices.Length == 1 ? value : Array.Find(choices, choice => choice.Equals(value, StringComparison.OrdinalIgnoreCase))
                    ?? throw new BadInputException($"{option.Name} is {string.Join(" or ", choices)}, not \"{value}\".");
            }
        }

        return answers;
    }
}
