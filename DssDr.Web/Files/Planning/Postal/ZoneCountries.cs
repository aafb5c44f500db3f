using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using static DssDr.Domain.Wording.Format;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning.Postal;

/// <summary>
/// A range without a country holds in every country, so a German 60-65 also takes Innsbruck's 6020. Where stores are in several
/// countries, this asks for a sheet's country, and names the stores that such ranges take.
/// </summary>
internal sealed class ZoneCountries
{
    private const string All = "all";

    private readonly ReadContext _context;

    /// <summary>Those whose codes begin with digits. The country with the most stores comes first; an empty one is none.</summary>
    private readonly List<IGrouping<string, Store>> _countries = [];

    /// <summary>Providers whose ranges were said to hold everywhere.</summary>
    private readonly HashSet<string> _confirmed = [];

    public ZoneCountries(List<Store> stores, ReadContext context)
    {
        _context = context;
        if (stores.Exists(store => store.Country != stores[0].Country))
        {
            _countries = [.. stores.Where(store => store.PostalCode is [<= '9', ..])
                .GroupBy(store => store.Country ?? "").OrderByDescending(own => own.Count())];
        }
    }

    /// <summary>
    /// A page asks about every sheet without a country column. A program is stopped only where a list takes stores of several
    /// countries: the clean columns postal_from and postal_to, and an empty country cell, mean every country unless it says otherwise.
    /// </summary>
    public List<ZoneRow> Settle(List<ZoneRow> rows)
    {
        static bool IsOpen(ZoneRow row) => row.Range is { Country: null, From: [<= '9', ..] };
        if (_countries.Count < 2 || _countries.Exists(own => own.Key.Length == 0) || rows.FindAll(IsOpen) is not [var first, ..] open)
        {
            return rows;
        }

        var (table, log) = (first.Table, _context.Log);
        var taken = _countries.Select(own =>
            own.FirstOrDefault(store => open.Exists(row => PostalCodes.InRange(store.PostalCode, row.Range.From, row.Range.To))))
            .OfType<Store>().ToList();
        var example = taken.Count > 1 ? P($"They would take {Few(taken.Select(Words))} alike.") : null;
        var about = new Finding(table.Sheet.Source, null, null,
            P($"The stores are in several countries, but these postal codes name none.").Then(example));
        QuestionChoice[] choices =
            [.. _countries.Select(own => new QuestionChoice(own.Key, P($"they are codes of {own.Key}"))),
                new(All, P($"they hold in every country"))];
        var isGiven = (log.Given(Topics.ZoneCountry, about.Source) ?? log.Given(Topics.ZoneCountry)) is not null;
        var isCleanForm = table.Header.Titles.Contains("postal_from") && table.Header.Titles.Contains("postal_to");
        var asks = !table.Has("country") && (_context.Options.SomeoneAnswers || (taken.Count > 1 && !isCleanForm));
        var answer = isGiven || asks ? log.Ask(Topics.ZoneCountry, about, choices) : null;
        if (answer == All)
        {
            _confirmed.UnionWith(open.Select(row => row.Provider));
        }

        return answer is null or All ? rows : rows.ConvertAll(row => IsOpen(row) ? row with { Range = row.Range with { Country = answer } } : row);
    }

    /// <summary>Warns where ranges without a country price a store abroad, be it the store or the range that is new.</summary>
    public void PointOut(List<ZoneRange> read)
    {
        if (_countries.Count < 2 || !_context.Log.IsSound)
        {
            return;
        }

        var named = read.Select(zone => zone.Firm.Id).ToHashSet();
        var stored = _context.SheetsOf(PlanningTables.Stores).Count > 0 ? _context.Options.Known.Zones : [];
        var zones = read.Concat(stored.Where(zone => !named.Contains(zone.Firm.Id))).Where(zone => !_confirmed.Contains(zone.Firm.Id));
        foreach (var own in zones.GroupBy(zone => zone.Firm.Id))
        {
            var narrowestFirst = own.OrderBy(zone => PostalCodes.Width(zone.PostalFrom, zone.PostalTo)).ToList();
            var taken = _countries.ConvertAll(stores =>
                stores.Where(store => narrowestFirst.Find(zone => zone.Covers(store)) is { Country: null or "" }).ToList());
            if (taken.Skip(1).Any(stores => stores.Count > 0))
            {
                var list = taken.Where(stores => stores.Count > 0).Select(stores => Few(stores.Select(Words)));
                _context.Log.Warn("", P($"{own.Key}'s ranges name no country, so they price stores in every country: {list:semicolon}. "
                    + $"If they are one country's codes, give the stores and the zones their country."));
            }
        }
    }

    private static string Words(Store store) => $"{Short(store.Id)} ({store.Country}{(store.Country is null ? "" : " ")}{store.PostalCode})";
}
