using DssDr.Domain.Network;
using DssDr.Web.Files.Planning.Postal;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning.Exports;

/// <summary>What an export's rows say about their stores, however it is spread over the columns.</summary>
internal sealed class AddressCells(SheetTable table)
{
    private readonly string[] _codes = table.Texts("postal_code"), _towns = table.Texts("town"), _whole = table.Texts("address");
    private readonly string[] _streets = table.Texts("street"), _countries = table.Texts("country");
    private readonly string[] _names = table.Texts("name"), _numbers = table.Texts("number");
    private readonly Dictionary<string, Address> _parsed = [];
    private decimal?[]? _latitudes, _longitudes;

    public string Name(int row) => _names[row];

    public string Number(int row) => _numbers[row];

    /// <summary>0/0 where the row has none.</summary>
    public GeoPoint Location(int row) =>
        ((_latitudes ??= table.Numbers("latitude"))[row], (_longitudes ??= table.Numbers("longitude"))[row]) is ({ } north, { } east)
            ? new((double)north, (double)east) : default;

    public Address Address(int row)
    {
        var town = NumberText.IsPlaceholder(_towns[row]) ? "" : _towns[row];
        var code = _codes[row].Any(char.IsAsciiDigit) && table.Kind(row, "postal_code") is not (CellKind.Date or CellKind.Time)
            ? PostalText.Parse(_codes[row]) : null;

        // Any of the three cells may hold a code and a town together.
        var parsed = new[] { code is null ? _codes[row] : "", code is null ? town : "", _whole[row] }
            .Select(Parse).FirstOrDefault(address => address.Code.Length > 0) ?? Parse(town.Length == 0 ? _whole[row] : "");
        var isStreet = _whole[row].Length > 0 && Parse(_whole[row]).Code.Length == 0 && parsed != Parse(_whole[row]);
        return new(
            _streets[row].Length > 0 ? _streets[row] : isStreet ? _whole[row] : parsed.Street,
            code?.Code ?? parsed.Code,
            town.Length > 0 && (code is not null || Parse(town).Code.Length == 0) ? town : parsed.Town,
            (_countries[row].Length > 0 ? Countries.Code(_countries[row]) : null) ?? code?.Country ?? parsed.Country);
    }

    private Address Parse(string text) => _parsed.TryGetValue(text, out var known) ? known : _parsed[text] = Exports.Address.Parse(text);
}
