using DssDr.Domain.Orders;
using DssDr.Domain.Wording;
using DssDr.Web.Files;
using DssDr.Web.Files.Tables;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Features.Import;

/// <summary>
/// Asks before an import removes or doubles what is stored. A program cannot be asked: unless it sent the answer along, the import goes
/// the way of its options, and the question is left in <see cref="Unasked"/>.
/// </summary>
internal sealed class ImportQuestions(Reading reading, ImportOptions options)
{
    public const string DayTopic = "stored-orders", RowsTopic = "stored-rows", DateTopic = "other-date";
    public const string Add = "add", Replace = "replace", OfDepots = "depots", Move = "move", Keep = "keep";
    private const int MostDatesNamed = 3;

    public List<Question> Unasked { get; } = [];

    /// <summary>A person who chose what to remove is not asked again.</summary>
    private bool IsChosen => options is { Asks: true, Removal: not null };

    /// <summary>Asks where most of a day would go, or all that a depot sends on it.</summary>
    /// <param name="lacking">The orders of <paramref name="stored"/> that the files lack.</param>
    public ImportScope AboutDays(ImportScope scope, IReadOnlyList<Order> stored, IReadOnlyList<Order> lacking)
    {
        if (IsChosen || scope.OfOrders == Removal.Nothing)
        {
            return scope;
        }

        var counts = stored.CountBy(order => order.DeliveryDate).ToDictionary();
        var named = reading.Data.Orders.Select(order => (order.DeliveryDate, order.DepotId)).ToHashSet();
        bool IsOfOtherDepot(Order order) => !named.Contains((order.DeliveryDate, order.DepotId));
        var days = lacking.GroupBy(order => order.DeliveryDate).Where(day => day.Count() * 2 > counts[day.Key] || day.Any(IsOfOtherDepot)).ToList();
        if (days.Count == 0)
        {
            return scope;
        }

        var losses = days.Select(day => counts[day.Key] == 1 ? P($"1 of 1 order on {Dated(day.Key)}")
            : P($"{day.Count():#,0} of {counts[day.Key]:#,0} orders on {Dated(day.Key)}"));
        var depots = lacking.Where(IsOfOtherDepot).Select(order => order.DepotId).Distinct().ToList();
        List<QuestionChoice> choices = [new(Add, P($"add to the stored orders")), new(Replace, P($"replace the stored orders"))];
        if ((depots.Count > 0 && !lacking.All(IsOfOtherDepot)) || reading.Log.Given(DayTopic) == OfDepots)
        {
            choices.Add(new(OfDepots, P($"replace only those of the depots that were sent")));
        }

        var message = depots.Count > 0 ? P($"Replacing removes {FirstDates(losses)}, with all from the depot {Few(depots)}.")
            : P($"Replacing removes {FirstDates(losses)}.");
        return Ask(DayTopic, ["orders"], message, [.. choices]) switch
        {
            Add => scope with { OfOrders = Removal.Nothing },
            OfDepots => scope with { SparesOtherDepots = true },
            _ => scope,
        };
    }

    /// <param name="twins">Stored orders that would stay, although the files hold them under another date.</param>
    public ImportScope AboutDates(ImportScope scope, IReadOnlyList<Order> twins)
    {
        if (twins.Count == 0)
        {
            return scope;
        }

        var (dates, ids) = (FirstDates(twins.Select(order => order.DeliveryDate).Distinct().Select(Dated)),
            Few(twins.Select(order => order.Id)));
        var stored = twins.Count == 1 ? P($"1 order with the same number and store is also stored for {dates}: {ids}.")
            : P($"{twins.Count:#,0} orders with the same number and store are also stored for {dates}: {ids}.");
        var message = stored.Then(P($"On both dates, the goods are planned twice."));
        return Ask(DateTopic, ["orders"], message, new(Move, P($"move to the new date")), new(Keep, P($"keep on both dates"))) == Move
            ? scope with { Redated = twins }
            : scope;
    }

    /// <summary>Asks where one of the files' other tables would lose rows.</summary>
    public ImportScope AboutOtherTables(ImportScope scope, IReadOnlyList<TableChange> changes)
    {
        var losing = changes.Where(table => table is { Table: not "orders", Removed: > 0 } && reading.Has(table.Table)).ToList();
        if (IsChosen || losing.Count == 0)
        {
            return scope;
        }

        var losses = losing.Select(table => P($"{Phrase.Count(table.Removed, "row")} of the {TableWords.Name(table.Table)}|rows"));
        var answer = Ask(
            RowsTopic, [.. losing.Select(table => table.Table)], P($"Replacing removes {losses:all}."),
            new(Add, P($"add to the stored rows")), new(Replace, P($"replace the stored rows")));
        return answer == Add ? scope with { OfOthers = Removal.Nothing } : scope;
    }

    private static Phrase FirstDates(IEnumerable<Phrase> dates) => dates.ToList() is { Count: > MostDatesNamed } all
        ? P($"{all.Take(MostDatesNamed - 1):comma} and {all.Count - MostDatesNamed + 1:#,0} more")
        : P($"{dates:all}");

    /// <summary>The question's key names the sheets, so an answer does not carry over to other files.</summary>
    private string? Ask(string topic, string[] tables, Phrase message, params QuestionChoice[] choices)
    {
        var sheets = reading.Sheets.Where(sheet => tables.Contains(sheet.Table)).Select(sheet => sheet.Source).Distinct();
        var about = new Finding(Format.Some(sheets), null, null, message);
        if (options.Asks || reading.Log.Given(topic) is not null)
        {
            return reading.Log.Ask(topic, about, choices);
        }

        Unasked.Add(new(topic, about, choices));
        return null;
    }
}
