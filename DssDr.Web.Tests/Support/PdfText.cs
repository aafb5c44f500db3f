using System.Text.RegularExpressions;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace DssDr.Web.Tests.Support;

/// <summary>Reads a PDF back as text, in the order of its writing: a table cell by cell, with a space for each line break.</summary>
internal static class PdfText
{
    public static string Of(byte[] pdf) => string.Join('\n', Pages(pdf));

    public static List<string> Pages(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return [.. document.GetPages().Select(page => string.Concat(page.Letters.Zip(page.Letters.Skip(1).Append(null), Spaced)))];
    }

    /// <summary>How often an identifier stands in a text by itself, and not as a part of a longer one.</summary>
    public static int Count(string text, string word) => Regex.Count(text, $@"(?<![\w-]){Regex.Escape(word)}(?![\w-])");

    private static string Spaced(Letter letter, Letter? next) => next is null
        || Math.Abs(next.StartBaseLine.X - letter.EndBaseLine.X) + Math.Abs(next.StartBaseLine.Y - letter.EndBaseLine.Y) < 1
        ? letter.Value : $"{letter.Value} ";
}
