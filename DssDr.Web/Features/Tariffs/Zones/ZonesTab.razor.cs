using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Checks;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Places;
using DssDr.Web.Files.Columns;

using static System.FormattableString;

namespace DssDr.Web.Features.Tariffs.Zones;

/// <summary>The zone ranges beside a map of the stores in their zones' colours.</summary>
public partial class ZonesTab
{
    private const int PageSize = 50, MostInLegend = 20, LongestOnPin = 3;

    private static readonly Phrase[] Headings =
        [P($"Country"), P($"From"), P($"To|range"), P($"Zone"), P($"Name"), P($"Depot"), P($"Up to km")];
    private static readonly string[] Widths = ["76px", "1fr", "1fr", "60px", "80px", "70px", "80px"];

    private string[] _new = Typed();
    private bool _showsAll;
    private string _search = "";
    private int _page = 1;

    private List<ZoneRow> _rows = [];
    private (IReadOnlyList<ZoneRange> Zones, IReadOnlyList<Road> Roads)? _drawn;
    private StoreZones _found = null!;
    private List<int> _zones = [];
    private List<Pin> _pins = [];
    private List<KeyValuePair<int?, int>> _storesByZone = [];

    private List<ZoneRow> Found => [.. _rows.Where(row => (row.Range, _search.Trim()) is var (range, code)
        && (range.PostalFrom.StartsWith(code, StringComparison.OrdinalIgnoreCase)
            || range.Label?.Contains(code, StringComparison.OrdinalIgnoreCase) == true
            || (range.UpTo is null && PostalCodes.InRange(code, range.PostalFrom, range.PostalTo))))];

    /// <summary>The places of the fields to show. Those that the contract does not use take no room.</summary>
    private List<int> Columns => [.. Enumerable.Range(0, Headings.Length)
        .Where(i => i < ZoneEdits.Usual || _showsAll || Desk.Contract.Zones.Any(range => ZoneEdits.Fields[i].Get(range) is not null))];

    protected override void OnParametersSet()
    {
        if (_drawn == (Desk.Contract.Zones, Desk.Network.Roads))
        {
            return;
        }

        _drawn = (Desk.Contract.Zones, Desk.Network.Roads);
        var shown = _rows.Select(row => row.Follow(Desk.Contract)).DistinctBy(row => row.Range).ToDictionary(row => row.Range);
        _rows = [.. Desk.Contract.Zones.Select(range => shown.Remove(range, out var row) ? row : new ZoneRow(range))];
        _page = Math.Clamp(_page, 1, Math.Max(1, (Found.Count + PageSize - 1) / PageSize));
        Draw();
    }

    /// <summary>The texts of a new range, of which the first are given.</summary>
    private static string[] Typed(params string[] first) => [.. first, .. Enumerable.Repeat("", Headings.Length - first.Length)];

    /// <summary>A distance has the stores that it gives its zone and that no postal range holds.</summary>
    private int StoresIn(ZoneRange range) => range.UpTo is null ? Desk.Network.Stores.Count(range.Covers) : Desk.Network.Stores.Count(store =>
        Desk.Card.ZoneOf(store, range.DepotId ?? Desk.DepotId, null) is null
            && _found.Of(Desk.Card, range.DepotId ?? Desk.DepotId, store) == range.Zone);

    private void Draw()
    {
        _found = new(Desk.Network);
        var stores = Desk.Network.Stores.Select(store => (Store: store, Zone: _found.Of(Desk.Card, Desk.DepotId, store)))
            .Select(s => (s.Store, s.Zone, Name: s.Zone is { } zone ? Desk.Card.ZoneName(zone) : "")).ToList();
        _zones = [.. stores.Select(s => s.Zone).OfType<int>().Distinct().Order()];
        _storesByZone = [.. stores.CountBy(s => s.Zone ?? 0).OrderBy(zone => zone.Key).Select(zone => KeyValuePair.Create(zone.Key == 0 ? null : (int?)zone.Key, zone.Value))];
        _pins =
        [
            .. stores.Select(s => Pin.At(s.Store, s.Zone is null ? "lost"
                : "numbered", $"{s.Store.PostalCode} · {(s.Zone is null ? T("no zone") : T($"zone {s.Name}"))}")
                with { Colour = Colour(s.Zone), Text = s.Name.Length <= LongestOnPin ? s.Name : "" }),
            .. Desk.Network.Depots.Select(depot => Pin.At(depot, "depot", T("Depot"))),
        ];
    }

    /// <summary>From orange through green and blue to pink, near to far. Neighbours also alternate in lightness, and each pin bears its number.</summary>
    private string? Colour(int? zone) => zone is { } known && _zones.IndexOf(known) is >= 0 and var n
        ? Invariant($"hsl({35 + (n * 290.0 / Math.Max(1, _zones.Count - 1)):0} 70% {(n % 2 == 0 ? 42 : 58)}%)")
        : null;

    /// <summary>A click on a store finds its ranges, and offers a range of its own.</summary>
    private void Choose(string placeId)
    {
        if (Desk.Network.Stores.FirstOrDefault(store => store.Id == placeId) is { } store)
        {
            (_search, _page, _new) = (store.PostalCode, 1, Typed(store.Country ?? "", store.PostalCode, store.PostalCode));
        }
    }

    private async Task AddAsync()
    {
        string[] texts = [.. _new];
        texts[2] = string.IsNullOrWhiteSpace(texts[2]) ? texts[1] : texts[2];
        if (await Desk.EditAsync(contract => ZoneEdits.Put(contract, null, texts, Desk.Network)))
        {
            (_search, _page, _new) = (texts[1], 1, Typed(texts[0]));
        }
    }

    private Task<bool> RemoveAsync(ZoneRow row) => Desk.EditAsync(contract => ZoneEdits.Remove(contract, row.Follow(contract).Range));

    private async Task ChangeAsync(ZoneRow row, Field changed, string text)
    {
        row.Typed[changed] = text;
        List<KeyValuePair<Field, string>> sent = [];
        row.IsRefused = !await Desk.EditAsync(contract =>
        {
            var old = row.Follow(contract).Range;
            sent = [.. row.Typed];
            var edit = ZoneEdits.Put(contract, old, [.. ZoneEdits.Fields.Select(row.Text)], Desk.Network);
            row.Edited = edit.Item1.Zones[contract.Zones.ToList().IndexOf(old)];
            return edit;
        });
        if (!row.Follow(Desk.Contract).IsRefused)
        {
            sent.Where(row.Typed.Contains).ToList().ForEach(typed => row.Typed.Remove(typed.Key));
        }
        else if (!Desk.Contract.Zones.Contains(row.Range))
        {
            // Its line is gone, so what was typed is offered as a new range.
            _new = [.. ZoneEdits.Fields.Select(row.Text)];
        }
    }
}
