using System.Globalization;
using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning.Postal;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning.Exports;

/// <summary>Takes the new stores from an <see cref="OrderExport"/>, and gives its orders numbers where they have none.</summary>
internal sealed class ExportRows(ReadContext context)
{
    /// <summary>Leaves room in an order's number for the date, the depot and a count.</summary>
    private const int LongestPart = 40;

    private readonly Dictionary<string, Store> _new = [];
    private readonly Dictionary<string, int> _numbered = [];
    private readonly List<Depot> _depots = [];

    public static Duration UsualUnloading { get; } = Duration.FromMinutes(20);

    /// <summary>The tables with the new stores and depots. Without coordinates they lie at 0/0, for the caller to place.</summary>
    public PlanningData AddTo(PlanningData data) =>
        data with { Stores = [.. data.Stores, .. _new.Values], Depots = [.. data.Depots, .. _depots] };

    /// <summary>Sets each row's store and any missing number, in place. It does nothing to a sheet that is no export.</summary>
    public void Complete(SheetTable table, Order[] orders, string[] stores, string[] depots, DateOnly?[] dates)
    {
        if (OrderExport.AddressIn(table.Header) is not { } header)
        {
            return;
        }

        var (cells, before) = (new AddressCells(table.As(header)), _new.Count);
        for (var row = 0; row < orders.Length; row++)
        {
            stores[row] = table.Has("store") && stores[row].Length == 0 ? "" : StoreOf(table, cells, row, stores[row]);
            orders[row] = orders[row] with { StoreId = stores[row] };
            if (!table.Has("order") && dates[row] is { } date)
            {
                orders[row] = orders[row] with { Id = Number(stores[row], date, depots[row]) };
            }
        }

        if (context.Options.MakesDepots)
        {
            MakeDepots(table, depots);
        }

        if (!table.Has("order") && orders.Length > 0)
        {
            context.Log.Note(table.Sheet.Source, P($"There are no order numbers, so they are made from the store and the date. "
                + $"A later file's row for the same store and date is taken for the same order."));
        }

        if (_new.Count > before && context.Options.Known.Stores.Count > 0)
        {
            context.Log.Warn(table.Sheet.Source, P($"New stores, taken from the orders: {_new.Keys.Skip(before)}."));
        }
    }

    private static string Cut(string text, int longest) => text.Length > longest ? text[..longest].TrimEnd() : text;

    private static string? OrNone(string text) => text.Length == 0 ? null : Cut(text, Field.LongestText);

    /// <summary>A spreadsheet may have taken a leading zero.</summary>
    private static bool AreAlike(string code, string other) => code.TrimStart('0') == other.TrimStart('0');

    /// <summary>The same rows give the same numbers, whatever other stores the file has.</summary>
    private string Number(string store, DateOnly date, string depot)
    {
        var stem = string.Create(CultureInfo.InvariantCulture, $"{Cut(store, LongestPart)}-{date:yyMMdd}-{Cut(depot, LongestPart)}")
            .TrimEnd('-');
        var count = _numbered[stem] = _numbered.GetValueOrDefault(stem) + 1;
        return count == 1 ? stem : string.Create(CultureInfo.InvariantCulture, $"{stem}-{count}");
    }

    private string StoreOf(SheetTable table, AddressCells cells, int row, string named)
    {
        var (address, number) = (cells.Address(row), cells.Number(row));
        var id = number.Length > 0 ? number : named.Length > 0 ? named
            : Cut(string.Join(", ", new[] { $"{address}", cells.Name(row), address.Street }.Where(part => part.Length > 0)),
                Field.LongestId);

        // What a data frame makes of a number.
        id = id is [.. var whole, '.' or ',', '0'] && PostalText.IsDigits(whole) ? whole : id;
        var known = context.Stores.Contains(named) ? named : context.Stores.Find(id);

        // Beside a number, a name tells a stored store only at the same postal code.
        known ??= context.Stores.Find(named) is { } byName && !_new.ContainsKey(byName)
            && context.Places.GetValueOrDefault(byName)?.PostalCode == address.Code ? byName : null;
        if (known is null)
        {
            return context.Stores.IsIncomplete ? id : Add(table, cells, row, id, cells.Name(row) is { Length: > 0 } name ? name : named);
        }

        if (context.Places.GetValueOrDefault(known)?.PostalCode is { } code && address.Code.Length > 0 && !AreAlike(code, address.Code))
        {
            if (_new.ContainsKey(known))
            {
                table.Fault(row, "store", P($"{known} has the postal code {address.Code} here, but {code} in an earlier row. "
                    + $"Two stores need different numbers."));
            }
            else
            {
                context.Log.Warn(table.Sheet.Source,
                    P($"{known} has the postal code {address.Code} here, but is stored with {code}, which stays."));
            }
        }

        return known;
    }

    /// <returns>Empty, with a fault, where the row cannot make a store.</returns>
    private string Add(SheetTable table, AddressCells cells, int row, string id, string name)
    {
        var address = cells.Address(row);
        var fault = id.Length > Field.LongestId ? P($"A store's number may have at most {Field.LongestId} characters.")
            : context.Depots.Contains(id) ? P($"{id} is both a depot and a store. They need different numbers.")
            : address.Code.Length == 0
                ? P($"The store {Format.Quote(id)} is new, and its row has no postal code that can be read. Zones go by that.")
            : null;
        if (fault is not null)
        {
            table.Fault(row, "store", fault);
            return "";
        }

        var unloading = context.Options.Known.Stores.CountBy(store => store.Service).OrderByDescending(same => same.Value)
            .Select(same => same.Key).FirstOrDefault(UsualUnloading);
        name = Cut(name.Length > 0 && name != id ? name : address.Town, Field.LongestText);
        context.Stores.Define(id, "");
        context.Places[id] = _new[id] = new(id, name, address.Code, cells.Location(row), unloading)
        {
            Country = address.Country,
            Street = OrNone(address.Street),
            Town = OrNone(address.Town),
        };
        return id;
    }

    private void MakeDepots(SheetTable table, string[] named)
    {
        for (var row = 0; row < named.Length; row++)
        {
            var id = table.Has("depot") ? named[row] : context.Depots.All.Count == 0 ? T("Depot") : "";
            if (id.Length > 0 && context.Depots.Find(id) is null)
            {
                table.FaultIf(context.Stores.Contains(id), row, "depot",
                    P($"{id} is both a depot and a store. They need different numbers."));
                table.FaultIf(id.Length > Field.LongestId, row, "depot",
                    P($"A depot's number may have at most {Field.LongestId} characters."));
                context.Depots.Define(id, "");
                _depots.Add(new(id, "", "", default, default));
            }
        }
    }
}
