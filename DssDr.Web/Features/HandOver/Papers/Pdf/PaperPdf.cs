using DssDr.Domain.Wording;
using DssDr.Web.Components;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace DssDr.Web.Features.HandOver.Papers.Pdf;

/// <summary>Lays out one recipient's sheets as a PDF.</summary>
internal sealed class PaperPdf
{
    public const string ContentType = "application/pdf";

    private const double Gap = 8, Padding = 2.5, BoxWidth = 22, Half = PageFlow.Width / 2;

    /// <summary>The typefaces and PDFsharp's font caches are shared, so papers are written in turn.</summary>
    private static readonly Lock Turn = new();

    private static readonly Typeface Title = Typeface.Bold(17), Section = Typeface.Bold(13), Strong = Typeface.Bold(9.5),
        Plain = Typeface.Regular(9.5), Body = Typeface.Regular(8.5), Small = Typeface.Muted(7.5), Aside = Typeface.Muted(8.5);

    private readonly PageFlow _flow;
    private readonly string _to, _date, _edition;

    private PaperPdf(PageFlow flow, ApprovedDay approved, Recipient to) => (_flow, _to, _date, _edition) = (
        flow, ShownTable.OneLine(to.Title), Format.LongDate(approved.Day.Date),
        T($"Plan version {approved.Review.Version}, {approved.Edition}"));

    /// <param name="sheets">At least one.</param>
    public static byte[] Write(ApprovedDay approved, Recipient to, string name, IReadOnlyList<Sheet> sheets)
    {
        lock (Turn)
        {
            using var document = new PdfDocument { Language = Locale.Language };
            var pdf = new PaperPdf(new(document), approved, to);
            var about = $"{name} · {Format.Date(approved.Day.Date)} · {approved.Edition} · {pdf._to}";
            (document.Info.Title, document.Info.Creator) = (Body.Printable(about), "DSS-DR");
            foreach (var sheet in sheets)
            {
                pdf.Add(sheet);
            }

            pdf._flow.Finish(Small, about);
            using var file = new MemoryStream();
            document.Save(file);
            return file.ToArray();
        }
    }

    private static TextBox Wide(Typeface face, string text) => new(face, text, 0, PageFlow.Width);

    private void Add(Sheet sheet)
    {
        _flow.Repeat = null;
        AddHeading(sheet);
        _flow.Repeat = () => _flow.Write(Wide(Aside, T($"{sheet.Title}, continued")));
        if (sheet.Parties.Count > 0)
        {
            _flow.Skip(10);
            _flow.Write([.. sheet.Parties.Select((party, at) => new TextBox(Small, party.Label, at * Half, Half - Gap))]);
            _flow.Write([.. sheet.Parties.Select((p, at) => new TextBox(Plain, string.Join('\n', p.Lines), at * Half, Half - Gap))]);
        }

        AddFacts(sheet.Facts);
        foreach (var table in sheet.Shown)
        {
            AddTable(table.Filled(), sheet);
        }

        _flow.Skip(8);
        _flow.Write(Wide(Body, ShownTable.OneLine(sheet.Note)));
    }

    private void AddHeading(Sheet sheet)
    {
        if (sheet.IsSection)
        {
            _flow.Skip(18);
            _flow.Keep(200);
            _flow.Write(Wide(Section, sheet.Title));
        }
        else
        {
            const double Left = 330, Right = PageFlow.Width - Left;
            _flow.NewPage();
            _flow.Write(Wide(Title, sheet.Title));
            _flow.Write(new TextBox(Plain, _to, 0, Left - Gap), new TextBox(Strong, $"{_date}\n{_edition}", Left, Right, IsRight: true));
        }

        _flow.Skip(3);
        _flow.Rule(1.2, XColors.Black);
    }

    /// <summary>Side by side, as many as a line holds.</summary>
    private void AddFacts(IReadOnlyList<(string Label, string Value)> facts)
    {
        for (var next = 0; next < facts.Count;)
        {
            List<TextBox> labels = [], values = [];
            for (var left = 0.0; next < facts.Count; next++)
            {
                var (label, value) = facts[next];
                var width = Math.Min(PageFlow.Width, Math.Max(Small.Width(label), Strong.Width(Strong.Printable(value))));
                if (left + width > PageFlow.Width)
                {
                    break;
                }

                labels.Add(new(Small, label, left, width));
                values.Add(new(Strong, value, left, width));
                left += width + 14;
            }

            _flow.Skip(7);
            _flow.Keep(PageFlow.HeightOf(labels) + PageFlow.HeightOf(values));
            _flow.Write(labels);
            _flow.Write(values);
        }
    }

    private void AddTable(ShownTable table, Sheet sheet)
    {
        var room = PageFlow.Width - (sheet.HasBoxes ? BoxWidth : 0);
        var widths = ColumnWidths.Of(table, Small, Body, room - (Gap * (table.Columns.Count - 1)));
        var head = Cells(Small, [.. table.Columns.Select(column => column.Title)]);
        var rows = table.Rows
            .Select(row => (Cells: Cells(Body, row.Cells), Notes: new TextBox(Aside, string.Join('\n', row.Notes), Gap, room - Gap)))
            .Select(row => (row.Cells, row.Notes, Height: PageFlow.HeightOf(row.Cells) + PageFlow.HeightOf(row.Notes) + (2 * Padding)))
            .ToList();

        // A short table stays whole, and a long one keeps its first row under its headings.
        var whole = rows.Sum(row => row.Height);
        _flow.Skip(11);
        var headings = PageFlow.HeightOf(Wide(Strong, table.Name)) + PageFlow.HeightOf(head) + (2 * Padding);
        _flow.Keep(headings + (whole < 120 ? whole : rows[0].Height));
        AddHead(table.Name);
        var running = _flow.Repeat;
        _flow.Repeat = running + (() => AddHead(Format.Cut(table.Name)));
        foreach (var (cells, notes, height) in rows)
        {
            _flow.Keep(height);
            _flow.Skip(Padding);
            if (sheet.HasBoxes)
            {
                _flow.Box();
            }

            _flow.Write(cells);
            _flow.Write(notes);
            _flow.Skip(Padding);
            _flow.Rule(0.4, XColors.Silver);
        }

        _flow.Repeat = running;

        List<TextBox> Cells(Typeface face, IReadOnlyList<string> texts) => [.. texts.Select((text, c) =>
        {
            var left = widths.Take(c).Sum() + (c * Gap);
            return new TextBox(face, text, left, table.RunsOn(texts, c) ? room - left : widths[c], table.Columns[c].IsNumber);
        })];

        void AddHead(string caption)
        {
            _flow.Write(Wide(Strong, caption));
            _flow.Skip(Padding);
            _flow.Write(head);
            _flow.Skip(Padding);
            _flow.Rule(0.6, XColors.Black);
        }
    }
}
