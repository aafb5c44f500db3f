using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Files;

namespace DssDr.Web.Features.Scenarios.Past;

/// <summary>Sets past orders into a copy of the stored network. It only reads the live data.</summary>
internal sealed class PastLoader(SnapshotLoader loader, DataStore data, TimeProvider clock)
{
    /// <summary>Null where <paramref name="log"/> has a fault or an open question.</summary>
    public async Task<PastOrders?> ReadAsync(IReadOnlyList<SourceFile> files, ReadLog log)
    {
        var known = await data.LoadInForceAsync(clock.Today());
        return await Task.Run(() => PastReader.Read(files, known, log)) is { } past
            ? past with { Stores = await data.PlaceAsync(past.Stores) } : null;
    }

    /// <summary>The orders that would be left out before any day is planned.</summary>
    public async Task<List<OmittedOrder>> ScreenAsync(PastOrders past) =>
        new Omissions(past, WithStores(await data.LoadAsync(orders: false, roads: false), past)).All;

    /// <summary>Each date with the file's orders in place of its own.</summary>
    /// <exception cref="RefusalException">No order can be compared.</exception>
    public async Task<Snapshot> LoadAsync(PastFile file, IReadOnlyList<DateOnly> dates, bool roads)
    {
        var (past, live) = (file.Open(), await loader.LoadAsync(dates, [], roads: false));
        var network = WithStores(live.Network, past);
        var kept = past.Orders.Where(new Omissions(past, network).Keeps).ToList();
        RefusalException.Unless(kept.Count > 0, P($"None of the file's orders can be compared."));
        var orders = kept.ToLookup(order => order.Date, order => order.ToOrder());
        var supplied = kept.Select(order => order.StoreId).ToHashSet();
        var snapshot = live.Map((date, tables) =>
        {
            var priced = Todays(live.Tariffs, date, tables)
                .Aggregate(tables, (rows, version) => live.Tariffs.Trying(version.Contract, date, rows));
            var day = priced with { Stores = network.Stores, Orders = [.. orders[date]] };
            return OrderSplit.Applied(day, OrderSplit.Oversize(day));
        });
        return snapshot with
        {
            Roads = roads
                ? await data.LoadRoadsAsync([.. network.Depots, .. network.Stores.Where(store => supplied.Contains(store.Id))]) : [],
            Notices = [.. TariffNotices(live)],
        };
    }

    private static PlanningData WithStores(PlanningData stored, PastOrders past) => stored with
    {
        Stores =
            [.. stored.Stores.UnionBy(past.Stores.ExceptBy(stored.Depots.Select(depot => depot.Id), store => store.Id), store => store.Id)],
    };

    /// <summary>Today's versions of the firms that had no prices on the date.</summary>
    private IEnumerable<TariffVersion> Todays(TariffBook book, DateOnly date, PlanningData tables) => tables.Firms
        .Where(firm => book.InForce(firm.Firm, date) is null && firm is not Carrier { HasFormula: true }
            && !tables.Rates.Any(rate => rate.Firm == firm.Firm))
        .Select(firm => book.InForce(firm.Firm, clock.Today())).OfType<TariffVersion>();

    private IEnumerable<Phrase> TariffNotices(Snapshot live)
    {
        var todays = live.Tables.SelectMany(day => Todays(live.Tariffs, day.Key, day.Value))
            .CountBy(version => version.Firm).ToDictionary();
        List<string> undated = [];
        foreach (var firm in live.Network.Firms)
        {
            var name = Format.Firm(firm.Id, firm.Name);
            if (todays.TryGetValue(firm.Firm, out var days))
            {
                yield return P($"{name} had no tariff for {Phrase.Count(days, "day")}. Today's is used there.");
            }
            else if (live.Network.HasContract(firm) && live.Tariffs.InForce(firm.Firm, live.Dates[0]) is null)
            {
                undated.Add(name);
            }
        }

        yield return undated.Count == 0 ? P($"Each day is priced by the tariffs in force on its date, where there were any.")
            : P($"Where no dated tariff covers a day, the prices stored today are used, which may differ from those of the time: "
                + $"{undated:all}.");
    }
}
