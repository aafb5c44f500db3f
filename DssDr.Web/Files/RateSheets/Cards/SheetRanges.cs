using DssDr.Web.Files.Planning.Postal;
using DssDr.Web.Files.RateSheets.Texts;
using static DssDr.Domain.Wording.Format;

namespace DssDr.Web.Files.RateSheets.Cards;

/// <summary>Turns a sheet's postal areas into ranges of whole codes, in a country that the stores have.</summary>
internal sealed class SheetRanges
{
    private const string Any = "any";

    private readonly GridReading _reading;
    private readonly string? _unnamed, _home;
    private readonly int _usual, _storeDigits;
    private readonly bool _keepsZeros;

    /// <param name="titles">The words around the areas.</param>
    public SheetRanges(GridReading reading, List<WrittenRange> all, string titles)
    {
        _reading = reading;
        var stores = reading.Target.Stores;
        List<string> own = [.. stores.Select(store => store.Country).OfType<string>().Where(code => code.Length > 0).Distinct()
            .Order(StringComparer.Ordinal)];
        var codes = all.Select(range => range.To).Where(PostalText.IsDigits).ToList();
        _usual = codes.Count == 0 ? 0 : codes.CountBy(code => code.Length).MaxBy(count => (count.Value, count.Key)).Key;
        _keepsZeros = codes.Exists(code => code[0] == '0');
        _storeDigits = stores.Select(store => store.PostalCode.TakeWhile(char.IsAsciiDigit).Count()).DefaultIfEmpty().Max();
        if (all.Exists(range => range.Country is null))
        {
            var titled = Vocabulary.Department.In(titles) ? "FR" : reading.Headings.SelectMany(text => text.Split(' ', '_', '-', ','))
                .Where(word => word.Length > 3).Select(Countries.Find).OfType<Country>().Distinct().ToList() is [var one]
                ? one.Code : null;
            QuestionChoice[] choices = [.. own.Append(titled).OfType<string>().Distinct().Select(code => new QuestionChoice(code, code))];
            var guess = titled ?? own switch { [] => Any, [var only] => only, _ => null };
            _unnamed = reading.Ask(SheetTopics.Country, T("In which country are the postal areas?"), guess,
                [.. choices, new(Any, T("any country"))])
                is { } answer and not Any ? answer : null;
        }

        // A range of a country holds no store that names none.
        List<string> named = [.. all.Select(range => range.Country ?? _unnamed).OfType<string>().Distinct()];
        if (own.Count == 0 && stores.Count > 0 && named.Count > 0)
        {
            var guess = named is [var only] && Countries.Find(only)?.Digits == _storeDigits ? only : null;
            _home = reading.Ask($"{SheetTopics.Country}@stores",
                T("Your stores name no country. In which of the sheet's countries are they?"), guess,
                [.. named.Select(code => new QuestionChoice(code, code)), new("none", T("in none of them"))]);
        }
    }

    public IEnumerable<WrittenRange> Whole(WrittenRange range)
    {
        var code = range.Country ?? _unnamed;
        var digits = Countries.Find(code)?.Digits ?? _storeDigits;
        var (from, to) = (range.From, range.To);
        if (PostalText.IsDigits(from) && PostalText.IsDigits(to))
        {
            var hasLostZero = to[0] != '0' && ((to.Length == 1 && code == "FR") || (!_keepsZeros && to.Length + 1 == _usual && _usual != 4)
                || (to.Length == 4 && digits == 5 && _usual != 4));
            if (hasLostZero)
            {
                _reading.Log.Note(_reading.Sheet.Source,
                    T($"Postal areas got back their leading zero: {Quote("1")} among two digits is 01."));
            }

            to = hasLostZero ? $"0{to}" : to;
            from = from.PadLeft(to.Length, '0').PadRight(digits, '0');
            to = to.PadRight(digits, '9');
        }

        var whole = new WrittenRange(from, to, code == _home ? null : code);
        return range.HalfOfCorsica is { } half
            ? Corsica.Codes(half).Select(block => whole with { From = block.From, To = block.To }) : [whole];
    }
}
