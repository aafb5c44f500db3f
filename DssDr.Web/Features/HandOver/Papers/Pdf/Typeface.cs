using System.Globalization;
using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace DssDr.Web.Features.HandOver.Papers.Pdf;

/// <summary>The embedded font in one size and weight. It measures and wraps text. One thread at a time may use it.</summary>
internal sealed class Typeface
{
    private static readonly Rune Lacking = new('?');

    private readonly XGraphics _ruler = XGraphics.CreateMeasureContext(new(1000, 1000), XGraphicsUnit.Point, XPageDirection.Downwards);
    private readonly Dictionary<Rune, double> _widths = [];

    static Typeface() => GlobalFontSettings.FontResolver = new EmbeddedFonts();

    private Typeface(double size, bool isBold, bool isMuted) => (Font, Brush) = (
        new("Inter", size, isBold ? XFontStyleEx.Bold : XFontStyleEx.Regular, new XPdfFontOptions(PdfSharp.Pdf.PdfFontEncoding.Unicode)),
        isMuted ? new XSolidBrush(XColor.FromArgb(0x50, 0x56, 0x60)) : XBrushes.Black);

    public XFont Font { get; }

    public XBrush Brush { get; }

    public double LineHeight => Font.Size * 1.3;

    public static Typeface Regular(double size) => new(size, isBold: false, isMuted: false);

    public static Typeface Bold(double size) => new(size, isBold: true, isMuted: false);

    public static Typeface Muted(double size) => new(size, isBold: false, isMuted: true);

    /// <summary>Accents join their letters, invisible marks go, and a letter that the font lacks becomes a question mark.</summary>
    public string Printable(string text) => Ascii.IsValid(text) ? text : string.Concat(
        string.Concat(text.EnumerateRunes()
                .Where(r => Rune.GetUnicodeCategory(r) is not (UnicodeCategory.Format or UnicodeCategory.OtherNotAssigned)))
            .Normalize().EnumerateRunes()
            .Select(r => r.IsAscii || (r.IsBmp && GlyphHelper.GlyphIndexFromCodePoint(r.Value, Font) != 0) ? r : Lacking));

    /// <param name="text">One printable line.</param>
    public double Width(string text)
    {
        var width = 0.0;
        foreach (var letter in text.EnumerateRunes())
        {
            width += Width(letter);
        }

        return width;
    }

    /// <summary>Printable lines that fit the width. A word is broken only where it is longer than a line.</summary>
    public List<string> Wrap(string text, double width)
    {
        List<string> lines = [];
        foreach (var paragraph in text.Split('\n').Select(part => Printable(ShownTable.OneLine(part))))
        {
            for (var start = 0; start < paragraph.Length;)
            {
                var end = start + 1;
                for (var used = Width(new Rune(paragraph[start])); end < paragraph.Length; end++)
                {
                    used += Width(new Rune(paragraph[end]));
                    if (used > width + 0.01)
                    {
                        end = paragraph.LastIndexOf(' ', end, end - start) is > 0 and var space ? space : end;
                        break;
                    }
                }

                lines.Add(paragraph[start..end]);
                start = end < paragraph.Length && paragraph[end] == ' ' ? end + 1 : end;
            }
        }

        return lines;
    }

    private double Width(Rune letter) =>
        _widths.TryGetValue(letter, out var width) ? width : _widths[letter] = _ruler.MeasureString(letter.ToString(), Font).Width;

    private sealed class EmbeddedFonts : IFontResolver
    {
        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) => new(bold ? "bold.ttf" : "regular.ttf");

        public byte[] GetFont(string faceName)
        {
            using var stream = typeof(EmbeddedFonts).Assembly.GetManifestResourceStream(faceName)!;
            var font = new byte[stream.Length];
            stream.ReadExactly(font);
            return font;
        }
    }
}
