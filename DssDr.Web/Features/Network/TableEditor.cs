using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Data.Places;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Files.Planning.Postal;

namespace DssDr.Web.Features.Network;

/// <summary>What a deletion would do, for the planner to confirm. With no <paramref name="Change"/>, the text says why it cannot be.</summary>
internal sealed record Deletion(Table Table, string Text, DataChange? Change);

/// <summary>Loads, saves and deletes rows, each checked against the data as it is at that moment.</summary>
internal sealed class TableEditor(DataStore store, Access access, History history)
{
    private const Role AnyEditor = Role.Planner | Role.Negotiator | Role.Admin;
    private const string Area = "Data";
    private const int MostRowsNamed = 20;
    private const int Attempts = 3;
    private const double MovedMetres = 1000;

    public async Task<TableView> LoadAsync(Table table)
    {
        var data = await DataForAsync(table);
        var book = ContractTables.IsPartOfTariff(table) ? await store.LoadTariffsAsync() : null;
        var approximate = table == NetworkTables.Stores ? await store.ReadAsync(db => data.Stores.Where(new PostalCentres(db).IsApproximate).ToHashSet()) : [];
        return await Task.Run(() =>
            new TableView(table, data) { Notices = book is null ? [] : [.. Notices(table, data, book)], Approximate = approximate });
    }

    /// <summary>False where nothing was stored; the form then says why.</summary>
    [Changes(AnyEditor)]
    public async Task<bool> SaveAsync(RowForm form)
    {
        access.Demand(AnyEditor);
        access.Demand(form.Editors);
        for (var attempt = 1; ; attempt++)
        {
            var revision = store.Revision;
            if (await CheckAsync(form) is not { } change)
            {
                return false;
            }

            // Where someone was quicker by a moment, the next check shows what they did.
            form.Notice = await Refusal.OfAsync(
                () => store.SaveAsync(change with { BasedOnRevision = revision, ReliesOn = Reliance.Rows }));
            if (form.Notice is null || store.Revision == revision || attempt == Attempts)
            {
                return form.Notice is null;
            }
        }
    }

    /// <summary>Stores nothing. The change is refused later if these rows, or those that go with them, have changed since.</summary>
    public async Task<Deletion> PrepareDeletionAsync(Table table, IReadOnlyList<object> rows)
    {
        var revision = store.Revision;
        var data = await store.LoadAsync(orders: false, roads: false);
        if (rows is [IPlace, ..])
        {
            var naming = await store.LoadNamingAsync(rows.Cast<IPlace>().Select(place => place.Id));
            data = data with { Orders = naming.Orders, Roads = naming.Roads };
        }

        if (table.UseOf(rows, data) is { } obstacle)
        {
            return new Deletion(table, obstacle, null);
        }

        var leaving = new Leaving(table.AsData(rows));
        var dependents = leaving.Along(data);
        var what = rows is [var only] ? P($"the {table.Noun} {table.NameOf(only)}") : table.Count(rows.Count);
        var book = rows is [IFirm, ..] ? await store.LoadTariffsAsync() : new TariffBook([], []);
        var rules = await store.ReadAsync((_, db) => leaving.Rules(db));
        (int Count, Func<long, Phrase> Words)[] along =
        [
            .. AllTables.InOrder.Select(other => (other.RowsOf(dependents).Count, other.Called.Count)),
            (book.Versions.Count(v => leaving.Takes(v.Firm)), count => Phrase.Count(count, "tariff version")),
            (rules.Count(rule => rule.Left is null), count => Phrase.Count(count, "standing rule")),
            (book.Diesel.Count(d => leaving.Takes(d.Firm)), count => Phrase.Count(count, "diesel surcharge")),
        ];
        var others = along.Where(other => other.Count > 0).Select(other => other.Words(other.Count)).ToList();
        string?[] sentences =
        [
            others.Count == 0 ? T($"This deletes {what}.")
                : rows.Count == 1 ? T($"This deletes {what}, and with it {others:comma}.")
                : T($"This deletes {what}, and with them {others:comma}."),
            rules.Count(rule => rule.Left is not null) is > 0 and var shrunk
                ? T($"{Format.Count(shrunk, "standing rule")} will hold on for the other stores.") : null,
            T("It cannot be undone. Stored plans keep the data that they were made from."),
        ];
        return new Deletion(
            table,
            string.Join(' ', sentences.OfType<string>()),
            new DataChange { Remove = table.AsData(rows).With(dependents), BasedOnRevision = revision, ReliesOn = Reliance.Rows });
    }

    /// <summary>Null where the rows were deleted, else the reason.</summary>
    [Changes(AnyEditor)]
    public async Task<string?> DeleteAsync(Deletion deletion)
    {
        access.Demand(AnyEditor);
        var (table, text, change) = deletion;
        access.Demand(table.Editors);
        if (change is null)
        {
            return text;
        }

        var rows = table.RowsOf(change.Remove);
        List<Phrase> names = [.. rows.Take(MostRowsNamed).Select(table.Name)];
        var entry = rows is [var only]
            ? history.Entry(Area, P($"{table.Title}: {names[0]}"), P($"Deleted the {table.Noun}"), Table.Describe(only, table.Fields))
            : history.Entry(Area, table.Title, P($"Deleted {table.Count(rows.Count)}"),
                rows.Count > MostRowsNamed ? P($"{names:semicolon}; …") : P($"{names:semicolon}"));
        return await Refusal.OfAsync(() => store.SaveAsync(change with { History = [entry], Alongside = DeleteRecords }));

        void DeleteRecords(AppDbContext db)
        {
            var leaving = new Leaving(change.Remove);
            foreach (var (rule, left) in leaving.Rules(db))
            {
                var action = left is null ? P($"Ended with its store or firm") : P($"Lost a deleted store");
                history.Add(db, "Rules", rule.Words([]), action, rule.InFull(), left?.InFull());
            }

            leaving.DeleteRecords(db);
        }
    }

    /// <summary>Where a firm's rows are not what prices a day, and the carriers that have no price at all.</summary>
    private static IEnumerable<string> Notices(Table table, PlanningData data, TariffBook book)
    {
        var firms = data.Firms.Where(firm => table != (firm.Firm.IsCarrier ? ContractTables.Providers : ContractTables.Carriers));
        return firms.Select(firm => book.NoticeFor(firm.Firm)
            ?? (table == ContractTables.Carriers && firm is Carrier { HasFormula: false } && !data.Rates.Any(rate => rate.Firm == firm.Firm)
                ? T($"{firm.Id} has neither rates nor a price of its own, and takes nothing. Give it a rate card under Tariffs.") : null))
                    .OfType<string>();
    }

    /// <summary>What saving the form would store now. Null where the form says why it cannot be saved.</summary>
    private async Task<DataChange?> CheckAsync(RowForm form)
    {
        var table = form.Table;
        form.Notice = null;
        if (form.Read() is not { } row)
        {
            return null;
        }

        var data = form.Known = await DataForAsync(table, [row, form.Original]);
        var rows = table.RowsOf(data);
        if (!form.CatchUp(form.Original is null ? null : rows.FirstOrDefault(table.SameKeyAs(form.Original))))
        {
            return null;
        }

        (row, var at, var fault) = TypedRow.Settle(table.Source, row, form.Original, data);
        if (fault is not null)
        {
            form.Faults[at!] = fault;
            return null;
        }

        // Where there is no road, no page or export shows a driving time, so none is stored.
        row = row is Road { Distance: null } noRoad ? noRoad with { Duration = default } : row;
        row = row is Order order && form.Original is Order earlier ? order.Succeeding(earlier) : row;
        var keepsItsKey = form.Original is not null && table.SameKeyAs(row)(form.Original);
        foreach (var field in table.Fields)
        {
            if (field.Unknown(row, data) is { } unknown)
            {
                form.Faults[field] = T($"{unknown} is not in the list.");
            }
        }

        form.Notice = !keepsItsKey && rows.Any(table.SameKeyAs(row))
            ? T($"The {table.Noun} {table.NameOf(rows.First(table.SameKeyAs(row)))} exists already.")
            : table.FaultOf(row, data) ?? (keepsItsKey ? null : await ElsewhereAsync(row, form.Original));
        if (form.Notice is not null || form.Faults.Count > 0)
        {
            return null;
        }

        // A store whose coordinates were cleared is stored anew, or it would keep its pin.
        var replaced = table.AsData(form.Original is { } original
            && (!keepsItsKey || row is Store { Location: { Latitude: 0, Longitude: 0 } }) ? [original] : []);
        var change = new DataChange { Remove = replaced, Put = table.AsData([row]), History = Record(table, form.Original, row) };
        return form.Original is IPlace before && HasMoved(before, (IPlace)row) ? await WithDistancesAsync(form, before, change) : change;
    }

    /// <summary>An order that was moved or split is gone from its place, and would be doubled by typing it in again.</summary>
    private async Task<string?> ElsewhereAsync(object row, object? original) =>
        row is Order order && new TracedOrders(await store.LoadTracedOrdersAsync()).Of(order).Find(other => !other.Equals(original)) is { } found
            && (original as Order)?.Origin != order.Origin
            ? T($"The order {order.Id} of {Format.Date(order.DeliveryDate)} exists already, as {found.Id} on "
            + $"{Format.Date(found.DeliveryDate)}.")
            : null;

    /// <summary>Uploaded distances lead to where a place was. They go or stay as the person says, once told.</summary>
    private async Task<DataChange?> WithDistancesAsync(RowForm form, IPlace place, DataChange change)
    {
        var roads = (await store.LoadNamingAsync([place.Id], orders: false)).Roads;
        var (distances, wasTold) = (Phrase.Count(roads.Count, "uploaded distance"), form.OldDistances == roads.Count);
        form.OldDistances = roads.Count;
        if (roads.Count == 0 || (wasTold && form.KeepsDistances))
        {
            return change;
        }

        if (!wasTold)
        {
            form.Notice = T($"This moves {place.Id}, which has {distances} for its old place. Save again to remove them: "
                + $"fetched or estimated ones then count until you upload new ones.");
            return null;
        }

        var entry = history.Entry(Area, P($"{form.Table.Title}: {place.Id}"), P($"Removed {distances} of its old place"));
        return change with { Remove = change.Remove with { Roads = roads }, History = [.. change.History, entry] };
    }

    private static bool HasMoved(IPlace before, IPlace after) => before.PostalCode != after.PostalCode
        || (before.Location != default && after.Location != default && before.Location.MetresTo(after.Location) > MovedMetres);

    private HistoryEntry[] Record(Table table, object? before, object after)
    {
        var subject = P($"{table.Title}: {table.Name(after)}");
        var changed = table.Fields.Where(field => before is null ? field.Get(after) is not null : field.Differs(before, after)).ToList();
        return changed.Count == 0 ? []
            : before is null ? [history.Entry(Area, subject, P($"Added the {table.Noun}"), null, Table.Describe(after, changed))]
            : [history.Entry(Area, subject, P($"Changed the {table.Noun}"),
                Table.Describe(before, changed), Table.Describe(after, changed))];
    }

    /// <param name="about">Rows being edited. Of the orders, only their dates are then loaded.</param>
    private async Task<PlanningData> DataForAsync(Table table, object?[]? about = null)
    {
        var data = await store.LoadAsync(orders: false, roads: table == NetworkTables.Distances);
        if (table != NetworkTables.Orders)
        {
            return data;
        }

        var dates = about?.OfType<Order>().Select(order => order.DeliveryDate).Distinct();
        var days = await Task.WhenAll(dates?.Select(date => store.LoadOrdersAsync(date, date)) ?? [store.LoadOrdersAsync()]);
        return data with { Orders = days is [var only] ? only : [.. days.SelectMany(day => day)] };
    }
}
