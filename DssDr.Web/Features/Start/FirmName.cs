using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Features.Start;

/// <summary>Whose rate sheet it seems to be: the firm in its heading, or else in its file's name.</summary>
internal static class FirmName
{
    private const int HeadingRows = 8, MostWords = 6;
    private const string FirmWords =
        "spedition|speditions|logistik|logistics|transport|transporte|transports|haulage|cargo|gmbh|ag|ltd|bv|sarl";

    private static readonly string[] SheetWords = Names.Keys(
        "tarif|tarife|tariff|tarifblatt|frachttarif|preise|preisliste|frachtraten|konditionen|angebot|offerte|rate|rates"
        + "|sheet|card|price|prices|list|offer|der|von|of|from|pasted|cells");

    /// <summary>Empty where neither names one.</summary>
    public static string In(Sheet sheet) => Enumerable.Range(0, Math.Min(sheet.RowCount, HeadingRows)).SelectMany(sheet.Filled)
        .SelectMany(cell => cell.Split([" - ", "–", "·", ":", ",", "|", "\n"], StringSplitOptions.TrimEntries))
        .Where(part => Names.MentionsAny(part, FirmWords)).Select(Bare)
        .Where(name => name.Count(letter => letter == ' ') is > 0 and < MostWords)
        .Append(Bare(Path.GetFileNameWithoutExtension(sheet.File).Replace('-', ' ')))
        .FirstOrDefault(name => name.Length <= Field.LongestId, "");

    private static string Bare(string text) => string.Join(' ', text.Split([' ', '_'], StringSplitOptions.RemoveEmptyEntries)
        .Where(word => (word == "&" || word.Any(char.IsLetter)) && !SheetWords.Contains(Names.Key(word))));
}
