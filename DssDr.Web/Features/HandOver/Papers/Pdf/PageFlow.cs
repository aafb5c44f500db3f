using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace DssDr.Web.Features.HandOver.Papers.Pdf;

/// <summary>Wrapped text in a column that begins <paramref name="Left"/> points from the margin.</summary>
internal sealed record TextBox(Typeface Face, string Text, double Left, double Width, bool IsRight = false)
{
    public List<string> Lines { get; } = Face.Wrap(Text, Width);
}

/// <summary>Fills A4 pages from the top down, and begins a new one when it has to. Lengths are points.</summary>
internal sealed class PageFlow(PdfDocument document)
{
    public const double Width = 515, Height = 750;

    private const double Margin = 40;

    private readonly List<XGraphics> _pages = [];
    private double _used;

    /// <summary>What is repeated at the top of each further page, such as a table's headings.</summary>
    public Action? Repeat { get; set; }

    public static double HeightOf(params IReadOnlyList<TextBox> boxes) =>
        boxes.Select(box => box.Lines.Count * box.Face.LineHeight).DefaultIfEmpty().Max();

    public void NewPage()
    {
        var page = document.AddPage();
        page.Size = PageSize.A4;
        _pages.Add(XGraphics.FromPdfPage(page));
        (_used, var repeat, Repeat) = (0, Repeat, null);
        repeat?.Invoke();
        Repeat = repeat;
    }

    /// <summary>Begins a page unless this one has the room. What would fill most of a page begins here, and breaks.</summary>
    public void Keep(double height)
    {
        if (_used + (height > Height / 2 ? Height / 6 : height) > Height)
        {
            NewPage();
        }
    }

    public void Skip(double height) => _used += height;

    public void Rule(double thickness, XColor colour) =>
        _pages[^1].DrawLine(new XPen(colour, thickness), Margin, Margin + _used, Margin + Width, Margin + _used);

    /// <summary>A box to tick, at the right end of the next line.</summary>
    public void Box() => _pages[^1].DrawRectangle(new XPen(XColors.Black, 0.5), Margin + Width - 9, Margin + _used + 1, 9, 9);

    /// <summary>Writes the boxes side by side, over as many pages as they take.</summary>
    public void Write(params IReadOnlyList<TextBox> boxes)
    {
        var (lines, step) = (boxes.Max(box => box.Lines.Count), boxes.Max(box => box.Face.LineHeight));
        for (var done = 0; done < lines;)
        {
            Keep(step);
            var count = Math.Clamp((int)((Height - _used) / step), 1, lines - done);
            foreach (var box in boxes)
            {
                Draw(_pages[^1], box, box.Lines.Skip(done).Take(count), _used, step);
            }

            (done, _used) = (done + count, _used + (count * step));
        }
    }

    /// <summary>Ends every page with the first line of the text and the page's number.</summary>
    public void Finish(Typeface face, string footer)
    {
        foreach (var (index, page) in _pages.Index())
        {
            var left = new TextBox(face, footer, 0, Width - 90);
            var right = new TextBox(face, T($"Page {index + 1} of {_pages.Count}"), 0, Width, IsRight: true);
            Draw(page, left, left.Lines.Take(1), Height + 14, 0);
            Draw(page, right, right.Lines, Height + 14, 0);
            page.Dispose();
        }
    }

    private static void Draw(XGraphics page, TextBox box, IEnumerable<string> lines, double top, double step)
    {
        foreach (var (index, line) in lines.Index())
        {
            var left = Margin + box.Left + (box.IsRight ? box.Width - box.Face.Width(line) : 0);
            page.DrawString(line, box.Face.Font, box.Face.Brush, left, Margin + top + (index * step) + box.Face.Font.Size);
        }
    }
}
