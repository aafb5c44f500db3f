using System.Globalization;
using DssDr.Domain.Wording;

namespace DssDr.Web.Files.Columns;

/// <summary>What a number may be, and how many decimals it always shows.</summary>
internal sealed record Bounds(decimal Least, decimal Most, int Decimals, int Shown = 0)
{
    public string DecimalsPattern => new string('0', Shown) + new string('#', Decimals - Shown);

    /// <summary>A typed number. Either decimal mark will do, except where the one that is not the reader's could also mark thousands.</summary>
    public (decimal? Value, string? Fault) Read(string text)
    {
        text = Tables.TypedNumber.Ungrouped(text);
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        if (!decimal.TryParse(text.Replace(',', '.').Replace('−', '-'), Plain, CultureInfo.InvariantCulture, out var number))
        {
            return (null, T($"Enter a number such as 12{Format.DecimalMark}5, with no unit or thousands separator."));
        }

        var fault = text.Split(Format.DecimalMark == '.' ? ',' : '.') is [{ Length: <= 3 } whole, { Length: 3 } rest] && Math.Abs(number) >= 1
            ? T($"Write {whole}{rest} or {whole}{Format.DecimalMark}{rest}, whichever you mean.")
            : number < Least || number > Most ? T($"Enter a number from {Least:0.######} to {Most:0.######}.")
            : Math.Round(number, Decimals) == number ? null
            : Decimals == 0 ? T("Enter a whole number.") : T($"Use at most {Decimals} decimals.");
        return (fault is null ? number : null, fault);
    }
}
