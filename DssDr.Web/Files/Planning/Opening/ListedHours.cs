using DssDr.Domain.Orders;
using DssDr.Domain.Timetables;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Tables;
using static DssDr.Domain.Wording.Format;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning.Opening;

/// <summary>Gathers the hours that stand in the lists of stores and depots, and the slots that come with orders.</summary>
internal sealed class ListedHours(ReadContext context)
{
    private readonly Dictionary<SheetTable, HoursRows> _tables = [];
    private readonly Dictionary<string, List<Window>> _weeks = [];
    private readonly Dictionary<(string Store, DateOnly Date), (string Order, List<Window> Rows)> _slots = [];
    private readonly HashSet<(string Store, DateOnly Date)> _unbooked = [];

    /// <summary>The places whose whole week the files give, even if as always open. None of their stored weekly hours stays.</summary>
    public HashSet<string> WholeWeeks { get; } = [];

    public void Add(PlaceRow place)
    {
        if (!MayHaveAny(place.Table) || Of(place.Table) is not { Exist: true } hours)
        {
            return;
        }

        var rows = hours.Read(place.Row, place.Id);
        WholeWeeks.Add(place.Id);
        if (!_weeks.TryAdd(place.Id, rows) && HoursText.Write(_weeks[place.Id]) != HoursText.Write(rows))
        {
            _weeks[place.Id] = [.. _weeks[place.Id].Union(rows)];
            if (!hours.NameDays)
            {
                context.Log.Fault(hours.At(place.Row,
                    P($"{Short(place.Id)} is listed twice, with different hours. Give them in one row.")));
            }
        }
    }

    /// <summary>A store has one set of windows on a date, so its orders' slots have to agree, or at least overlap.</summary>
    public void Add(SheetTable table, int row, Order order)
    {
        if (!MayHaveAny(table) || Of(table) is not { Exist: true } hours)
        {
            return;
        }

        var key = (order.StoreId, order.DeliveryDate);
        var slot = Window.On(order.DeliveryDate, hours.Read(row, order.StoreId, order.DeliveryDate));
        if (slot.TrueForAll(HoursText.IsAllDay))
        {
            _unbooked.Add(key);
        }
        else if (!_slots.TryAdd(key, (order.Id, slot)) && _slots[key] is var first && !first.Rows.ToHashSet().SetEquals(slot))
        {
            var both = Overlap(first.Rows, slot);
            var clash = P($"{Short(order.Id)} is booked for {Words(slot)}, but {Short(first.Order)} for {Words(first.Rows)}, "
                + $"at the same store and date.");
            if (both.Count == 0)
            {
                context.Log.Fault(hours.At(row,
                    P($"{clash} A store's orders of one date share their hours: give them the same, or name both times in each.")));
                return;
            }

            _slots[key] = (first.Order, both);
            context.Log.Warn(hours.At(row, P($"{clash} All its orders get the time that suits both: {Words(both)}.")));
        }
    }

    private bool MayHaveAny(SheetTable table) => _tables.ContainsKey(table) || HoursLayout.MayHaveAny(table.Header);

    /// <summary>All windows of the files. The table of windows has the last word on a place's week, and on each of its dates.</summary>
    public List<Window> With(List<Window> table) => _tables.Count == 0 ? table : Merged(table);

    private List<Window> Merged(List<Window> table)
    {
        var listed = _weeks.Values.SelectMany(rows => rows).Where(row => row.Date is not { } date || !_slots.ContainsKey((row.PlaceId, date)))
            .Concat(_slots.SelectMany(slot => slot.Value.Rows.Select(row => row with { Date = slot.Key.Date }))).Distinct().ToList();
        var own = table.ToLookup(row => (row.PlaceId, row.Date));
        Warn(
            P($"The table of windows gives other hours than the lists of places or orders, and it counts"),
            listed.GroupBy(row => (row.PlaceId, row.Date))
                .Where(rows => own.Contains(rows.Key) && HoursText.Write(rows) != HoursText.Write(own[rows.Key])).Select(rows => rows.Key));
        Warn(
            P($"Orders without a slot share that of their store's other orders"),
            _unbooked.Where(_slots.ContainsKey).Select(key => (key.Store, (DateOnly?)key.Date)));
        Warn(
            P($"The orders name no slot, but the hours stored for their date stay"),
            context.Options.Known.Windows.Where(row => row is { Date: { } date, Opens: not null } && _unbooked.Contains((row.PlaceId, date))
                && !_slots.ContainsKey((row.PlaceId, date)) && !own.Contains((row.PlaceId, date))).Select(row => (row.PlaceId, row.Date)).Distinct());
        return [.. table, .. listed.Where(row => !own.Contains((row.PlaceId, row.Date)))];
    }

    private static Phrase Words(List<Window> rows) => P($"{rows.Select(row => row.Opening ?? (object)P($"closed")):comma}");

    private static List<Window> Overlap(List<Window> some, List<Window> others) =>
    [
        .. from one in some
           from other in others
           where one.Opening?.Opens.Seconds <= other.Opening?.Closes.Seconds && other.Opening?.Opens.Seconds <= one.Opening?.Closes.Seconds
           let both = one with
           {
               Opens = one.Opening?.Opens.Seconds > other.Opening?.Opens.Seconds ? one.Opens : other.Opens,
               Closes = one.Opening?.Closes.Seconds < other.Opening?.Closes.Seconds ? one.Closes : other.Closes,
           }
           select both,
    ];

    private void Warn(Phrase message, IEnumerable<(string Place, DateOnly? Date)> places)
    {
        if (places.Select(one => one.Date is { } date ? Dated(Short(one.Place), date)
            : Phrase.AsIs(Short(one.Place))).ToList() is [_, ..] named)
        {
            context.Log.Warn("", P($"{message}: {Few(named)}."));
        }
    }

    private HoursRows Of(SheetTable table) => _tables.GetValueOrDefault(table) ?? (_tables[table] = new(table, context.Log));
}
