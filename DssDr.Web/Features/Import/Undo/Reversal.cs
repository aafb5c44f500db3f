using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Web.Data;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Features.Import.Undo;

/// <summary>The change that takes an import back, and what stands in its way.</summary>
/// <param name="stored">With the orders of the import's dates; with all orders and roads where it wrote places.</param>
internal sealed class Reversal(ImportedRows rows, PlanningData stored)
{
    public DataChange Change()
    {
        var change = new DataChange { Remove = rows.After, Put = rows.Before };
        if (rows.Before.Zones.Count + rows.After.Zones.Count == 0)
        {
            return change;
        }

        var zones = PlanningTables.Zones;
        var places = rows.ZoneOrder.Index().ToDictionary(zone => Key(zones, zone.Item), zone => zone.Index);
        return new()
        {
            Remove = rows.After with { Zones = stored.Zones },
            Put = rows.Before with
            {
                Zones = [.. Undone(zones).Cast<ZoneRange>().OrderBy(zone => places.GetValueOrDefault(Key(zones, zone), int.MaxValue))],
            },
        };
    }

    /// <summary>Undoing must neither overwrite someone's later work nor leave a row that names a missing one.</summary>
    public IEnumerable<string> Obstacles(TariffBook book, TracedOrders traced)
    {
        var named = new PlanningData
        {
            Depots = [.. Undone(PlanningTables.Depots).Cast<Depot>()],
            Stores = [.. Undone(PlanningTables.Stores).Cast<Store>()],
            VehicleTypes = [.. Undone(PlanningTables.VehicleTypes).Cast<VehicleType>()],
            Providers = [.. Undone(PlanningTables.Providers).Cast<Provider>()],
            Carriers = [.. Undone(PlanningTables.Carriers).Cast<Carrier>()],
        };
        var priced = stored.Firms.Select(firm => firm.Firm).Except(named.Firms.Select(firm => firm.Firm))
            .Intersect(book.Versions.Select(version => version.Firm).Concat(book.Diesel.Select(diesel => diesel.Firm)));
        return MovedSince(traced).ToList() is [_, ..] moved ? moved
            : AllTables.InOrder.SelectMany(table => ChangedSince(table).Concat(Stranded(table, named)))
                .Concat(priced.Select(firm => firm.IsCarrier
                    ? T($"the carrier {firm} has a tariff version or a diesel surcharge")
                    : T($"the provider {firm} has a tariff version or a diesel surcharge")));
    }

    private static string Key(PlanningTable table, object row) => string.Join('\0', table.Fields.Where(f => f.IsKey).Select(f => f.GetStored(row)));

    private static bool AreAlike(PlanningTable table, object? written, object? now)
    {
        // A store that had no place gets one by itself, once its postal code is known.
        now = written is Store { Location: { Latitude: 0, Longitude: 0 } } && now is Store placed ? placed with { Location = default } : now;
        return written is null || now is null ? written == now : Array.TrueForAll(table.Fields, field => !field.Differs(written, now));
    }

    private static Dictionary<string, object> ByKey(PlanningTable table, PlanningData data) =>
        table.RowsOf(data).ToDictionary(row => Key(table, row));

    /// <summary>The table's rows as they would be afterwards.</summary>
    private IEnumerable<object> Undone(PlanningTable table) => table.RowsOf(rows.Before).Concat(table.RowsOf(stored).ExceptBy(
        table.RowsOf(rows.After).Concat(table.RowsOf(rows.Before)).Select(row => Key(table, row)), row => Key(table, row)));

    /// <summary>Such an order would come back beside what has become of it, or stay although its import is gone.</summary>
    private IEnumerable<string> MovedSince(TracedOrders traced)
    {
        var written = rows.After.Orders.Concat(rows.Before.Orders).DistinctBy(SentOrders.Key).ToList();
        var keys = written.Select(SentOrders.Key).ToHashSet();
        foreach (var order in written.ExceptBy(stored.Orders.Select(SentOrders.Key), SentOrders.Key))
        {
            if (traced.Of(order).Find(now => !keys.Contains(SentOrders.Key(now))) is { } later)
            {
                yield return later.Id == order.Id ? T($"the order {order.Id} was moved to {Dated(later.DeliveryDate)}")
                    : T($"the order {order.Id} was split");
            }
        }
    }

    /// <summary>A row that is already back as it was is no obstacle.</summary>
    private IEnumerable<string> ChangedSince(Table table)
    {
        var (before, after) = (ByKey(table.Source, rows.Before), ByKey(table.Source, rows.After));
        var current = before.Count + after.Count > 0 ? ByKey(table.Source, stored) : [];
        foreach (var key in after.Keys.Union(before.Keys))
        {
            var (was, written, now) = (before.GetValueOrDefault(key), after.GetValueOrDefault(key), current.GetValueOrDefault(key));
            if (!AreAlike(table.Source, written, now) && !AreAlike(table.Source, was, now))
            {
                var name = table.NameOf((written ?? was)!);
                yield return now is null ? T($"the {table.Noun} ({name}) was deleted")
                    : written is null ? T($"the {table.Noun} ({name}) was added again") : T($"the {table.Noun} ({name}) was changed");
            }
        }
    }

    private IEnumerable<string> Stranded(Table table, PlanningData named)
    {
        var restored = table.RowsOf(rows.Before).ToHashSet(ReferenceEqualityComparer.Instance);
        foreach (var field in table.Fields.Where(field => field.Choices is not null))
        {
            var (left, present) = (field.Choices!(named).Select(one => one.Id).ToHashSet(), field.Choices(stored).Select(one => one.Id).ToHashSet());
            foreach (var row in left.IsSupersetOf(present) ? table.RowsOf(rows.Before) : Undone(table.Source))
            {
                string[] ids = field.Get(row) is not string value ? [] : field.Kind == FieldKind.ManyOf ? value.Split(Field.Separator) : [value];
                if (Array.Find(ids, id => !left.Contains(id) && (present.Contains(id) || restored.Contains(row))) is { } missing)
                {
                    yield return present.Contains(missing) ? T($"the {table.Noun} ({table.NameOf(row)}) needs {missing}")
                        : T($"the {table.Noun} ({table.NameOf(row)}) needs {missing}, which was deleted");
                }
            }
        }
    }
}
