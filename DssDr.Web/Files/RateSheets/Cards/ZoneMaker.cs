using System.Globalization;
using System.Text.RegularExpressions;
using DssDr.Domain.Tariffs;
using DssDr.Web.Files.Planning.Postal;
using DssDr.Web.Files.RateSheets.Guessing;
using DssDr.Web.Files.RateSheets.Texts;
using static DssDr.Domain.Wording.Format;

namespace DssDr.Web.Files.RateSheets.Cards;

/// <summary>Gives each line of prices a zone: the one that the sheet lists, or one of its own that keeps the area's name.</summary>
internal sealed partial class ZoneMaker(GridReading reading, Strip first, Strip last, ZoneList list)
{
    private readonly Dictionary<int, List<WrittenRange>> _written = [];
    private List<ZoneEntry> _entries = [];

    /// <summary>The lines that have areas or a zone.</summary>
    public List<PickedLine> Lines { get; private set; } = [];

    public HashSet<int> LeftOut { get; } = [];

    public List<ZoneRange> Zones { get; } = [];

    /// <summary>The zone of each line that is used.</summary>
    public Dictionary<int, int> Numbers { get; } = [];

    public void Read()
    {
        var lines = LinePicker.Pick(reading, first, last);
        LeftOut.UnionWith(first.Places.Except(lines.Select(line => line.At)));
        if (reading.Layout.ZoneList is { } block)
        {
            _entries = list.Read(block);
            var listed = _entries.Select(entry => AreaText.ZoneKey(entry.Zone)).ToHashSet();
            Keep(lines, line => listed.Contains(AreaText.ZoneKey(line.Text)), T("the list of zones has no postal codes for it"));
        }
        else if (AreaText.AreBritish(first.Filled) is var isBritish && (isBritish || !AreZones(lines)))
        {
            var towns = Strip.Beside(reading.Sheet, reading.Layout.Prices, first.IsColumn).FindAll(side => side != first && side != last
                && Vocabulary.Postal.In(side.Title) && side.Filled.TrueForAll(text => WholeCode().IsMatch(text)));
            reading.Used.UnionWith(towns);
            foreach (var line in lines.Where(line => !SheetNotes.IsSurcharge(line.Text)))
            {
                var text = towns.Select(side => side.Text(line.At)).FirstOrDefault(codes => codes.Length > 0)
                    ?? (first != last && last.Text(line.At) is { Length: > 0 } end ? $"{line.Text}-{end}" : line.Text);
                if (AreaText.Ranges(text, isBritish) is { } ranges)
                {
                    _written[line.At] = ranges.ConvertAll(range => range with { Country = range.Country ?? line.Country });
                }
            }

            Keep(lines, line => _written.ContainsKey(line.At),
                T("it names no postal codes. Stores there get the price of the area around them"));
        }

        if (Lines.Count == 0)
        {
            reading.Log.Fault(reading.Sheet.Source,
                T($"The postal codes of {List(lines.Select(line => Quote(line.Text)).Distinct())} were not found. "
                + $"Point at the list of zones, or at the postal areas."));
        }
    }

    public void Make(GridPrices prices)
    {
        var levels = prices.Levels();
        List<PickedLine> lines = [.. Lines.Where(line => prices.HasPrices(line.At)).OrderBy(line => levels[line.At])];
        if (reading.Layout.ZoneList is null)
        {
            OfAreas(lines, prices);
        }
        else
        {
            OfList(lines, prices);
        }

        if (Numbers.Values.Any(zone => zone > ZoneLabel.Highest))
        {
            reading.Log.Fault(reading.Sheet.Source, T($"A card has at most {Number(ZoneLabel.Highest)} zones. Point at the rows to use."));
        }
    }

    [GeneratedRegex("^[0-9]{4,5}(?![0-9])")]
    private static partial Regex WholeCode();

    [GeneratedRegex("^[a-z]*([1-9][0-9]{0,3})$")]
    private static partial Regex Numbered();

    /// <summary>A count from 1 that ends early is zones, unless its title says otherwise.</summary>
    private bool AreZones(List<PickedLine> lines) => lines.Count(line => AreaText.IsZone(line.Text)) * 2 > lines.Count
        ? !lines.Exists(line => AreaText.Ranges(line.Text, isBritish: false) is [{ Country: not null }])
            || (lines.Count < 20 && !Vocabulary.Postal.In(first.Surroundings))
        : !Vocabulary.Postal.In(first.Surroundings) && lines.Count < 30
            && lines.TrueForAll(line => int.TryParse(line.Text, out var number) && number is > 0 and < 30 && line.Text[0] != '0');

    private void Keep(List<PickedLine> lines, Predicate<PickedLine> test, string why)
    {
        Lines = lines.FindAll(test);
        foreach (var line in Lines.Count == 0 ? [] : lines.FindAll(line => !test(line)))
        {
            LeftOut.Add(line.At);
            reading.SetAside(first, line.At, why);
        }
    }

    private void Add(WrittenRange range, int zone, string label, string? depot) => Zones.Add(
        new ZoneRange("", range.From, range.To, zone)
        {
            Country = range.Country,
            DepotId = depot,
            Label = label == zone.ToString(CultureInfo.InvariantCulture) ? null : Short(label.ReplaceLineEndings(" ")),
        }.For(reading.Target.Firm));

    private void Twice(PickedLine line, PickedLine other, GridPrices prices)
    {
        LeftOut.Add(line.At);
        if (!prices.AreSame(line.At, other.At))
        {
            reading.Log.Fault(first.About(line.At,
                T($"{Quote(line.Text)} is listed twice, with different prices. Point at the rows to use.")));
        }
    }

    /// <summary>Of lines with the same codes, the cheapest is the area, and the others are its islands and mountain towns.</summary>
    private void OfAreas(List<PickedLine> lines, GridPrices prices)
    {
        var ranges = new SheetRanges(reading, [.. lines.SelectMany(line => _written[line.At])], first.Surroundings);
        var names = Strip.Beside(reading.Sheet, reading.Layout.Prices, first.IsColumn)
            .Find(side => side.IsColumn && !reading.Used.Contains(side) && side.Filled.TrueForAll(text => text.Any(char.IsLetter)));
        string Name(PickedLine line) => $"{line.Text}{(first == last ? "" : $"-{last.Text(line.At)}")} {names?.Text(line.At)}".Trim();
        Dictionary<(WrittenRange Range, string? Depot), PickedLine> owners = [];
        foreach (var line in lines)
        {
            var whole = _written[line.At].SelectMany(ranges.Whole).Distinct().ToList();
            var other = whole.Select(range => owners.GetValueOrDefault((range, line.Depot))).FirstOrDefault(owner => owner is not null);
            var free = whole.FindAll(range => owners.TryAdd((range, line.Depot), line));
            if (other is not null && Name(other) == Name(line))
            {
                Twice(line, other, prices);
            }
            else if (other is not null)
            {
                reading.Log.Warn(first.About(line.At, free.Count > 0
                    ? T($"{Quote(Name(line))} is left out in part: it has the postal codes of "
                        + $"{Quote(Name(other))}, whose lower prices hold. Give its own codes a zone or a fee.")
                    : T($"{Quote(Name(line))} is left out: it has the postal codes of "
                        + $"{Quote(Name(other))}, whose lower prices hold. Give its own codes a zone or a fee.")));
            }
            else if (AreaText.HasException(line.Text))
            {
                reading.Log.Warn(first.About(line.At,
                    T($"{Quote(line.Text)} is read as the whole area. Only a row with narrower codes makes an exception.")));
            }

            if (free.Count == 0)
            {
                LeftOut.Add(line.At);
                continue;
            }

            var zone = Numbers[line.At] = Numbers.Count + 1;
            foreach (var depot in line.Depot is null ? [null] : reading.Depots(line.Depot).ConvertAll(id => (string?)id))
            {
                free.ForEach(range => Add(range, zone, Name(line), depot));
            }
        }
    }

    private void OfList(List<PickedLine> lines, GridPrices prices)
    {
        List<string> keys = [.. lines.Select(line => AreaText.ZoneKey(line.Text)).Distinct()];
        var own = keys.ConvertAll(key => Numbered().Match(key) is { Success: true } match
            ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : 0);
        var isNumbered = !own.Contains(0) && own.Distinct().Count() == own.Count;

        // The same zone can have other prices in each country.
        Dictionary<(string Key, string? Country), (int Zone, string Label)> zones = [];
        isNumbered &= lines.DistinctBy(line => line.Country).Count() == 1;
        foreach (var same in lines.GroupBy(line => (Key: AreaText.ZoneKey(line.Text), line.Country, line.Depot)))
        {
            var (line, key) = (same.First(), (same.Key.Key, same.Key.Country));
            zones.TryAdd(key, (isNumbered ? own[keys.IndexOf(key.Key)] : zones.Count + 1, Label(line.Text)));
            Numbers[line.At] = zones[key].Zone;
            same.Skip(1).ToList().ForEach(twin => Twice(twin, line, prices));
        }

        List<(ZoneEntry Entry, WrittenRange Range)> all =
            [.. _entries.SelectMany(entry => (entry.Ranges ?? [])
                .Select(range => (entry, range with { Country = range.Country ?? entry.Country })))];
        _entries.FindAll(entry => entry.Ranges is null)
            .ForEach(entry => reading.Log.Warn(entry.Place with
            {
                Message =
            T($"{Quote(entry.Codes)} is left out: it names no postal codes.")
            }));
        var table = reading.Layout.ZoneList!;
        var ranges = new SheetRanges(reading, all.ConvertAll(one => one.Range),
            string.Join(' ', reading.Sheets[table.Sheet].Filled(table.Top)));
        var depots = _entries.Select(entry => entry.Depot).OfType<string>().Distinct().ToDictionary(name => name, reading.Depots);
        Dictionary<(WrittenRange Range, string? Depot), int> owners = [];
        foreach (var (entry, written) in all)
        {
            var key = AreaText.ZoneKey(entry.Zone);
            if (!zones.TryGetValue((key, written.Country), out var zone) && !zones.TryGetValue((key, null), out zone))
            {
                reading.Log.Warn(entry.Place.Source,
                    T($"The zone {Quote(entry.Zone)} has no prices in this grid, so its postal codes are left out."));
                continue;
            }

            foreach (var place in ranges.Whole(written).SelectMany(range => entry.Depot is null ? [(range, null)]
                : depots[entry.Depot].ConvertAll(id => (Range: range, Depot: (string?)id))))
            {
                if (owners.TryAdd(place, zone.Zone))
                {
                    Add(place.Range, zone.Zone, zone.Label, place.Depot);
                }
                else if (owners[place] != zone.Zone)
                {
                    reading.Log.Warn(entry.Place with
                    {
                        Message =
                        T($"{Quote(written.From)} is in two zones. The first holds, and not {Quote(entry.Zone)}.")
                    });
                }
            }
        }
    }

    /// <summary>Prices are explained as "zone R1", so the word is not part of the name.</summary>
    private static string Label(string text) => text.StartsWith("zone", StringComparison.OrdinalIgnoreCase) && text.Length > 4
        ? text[4..].Trim(' ', '_') : text;
}
