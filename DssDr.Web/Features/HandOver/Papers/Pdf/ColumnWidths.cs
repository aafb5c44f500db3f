namespace DssDr.Web.Features.HandOver.Papers.Pdf;

/// <summary>Shares a page's width among a table's columns: first so that no word breaks, then so that few lines wrap.</summary>
internal static class ColumnWidths
{
    /// <summary>A longer word is broken, so that it does not squeeze the other columns.</summary>
    private const double LongestWord = 120;

    /// <summary>An address gets this much before other texts grow.</summary>
    private const double AddressWidth = 125;

    public static double[] Of(ShownTable table, Typeface head, Typeface body, double room)
    {
        var needs = table.Columns.Select((column, index) =>
        {
            var lines = table.Rows.SelectMany(row => table.RunsOn(row.Cells, index) ? [""] : row.Cells[index].Split('\n'))
                .Distinct().Select(body.Printable).ToList();
            var word = lines.SelectMany(line => line.Split(' ')).Select(body.Width)
                .Concat(column.Title.Split(' ').Select(head.Width)).Max();
            var (least, most) = (Math.Min(word, LongestWord), Math.Max(word, lines.Max(body.Width)));
            var isAddress = table.Rows.Any(row => row.Cells[index].Contains('\n', StringComparison.Ordinal));
            return (Least: least, Fair: isAddress ? Math.Min(most, AddressWidth) : least, Most: most, Title: head.Width(column.Title));
        }).ToList();
        double[][] stages =
        [
            new double[needs.Count], [.. needs.Select(n => n.Least)], [.. needs.Select(n => n.Fair)], [.. needs.Select(n => n.Most)],
            [.. needs.Select(n => Math.Max(n.Most, n.Title))],
        ];
        var over = Array.FindIndex(stages, stage => stage.Sum() > room);
        if (over > 0)
        {
            return Level(stages[over - 1], stages[over], room);
        }

        var spare = (room - stages[^1].Sum()) / needs.Count;
        return [.. stages[^1].Select(width => width + spare)];
    }

    /// <summary>The narrowest columns grow first, each from its least to its most, until the room is used.</summary>
    private static double[] Level(double[] least, double[] most, double room)
    {
        var (low, high) = (0.0, room);
        while (high - low > 0.01)
        {
            var level = (low + high) / 2;
            (low, high) = At(level).Sum() > room ? (low, level) : (level, high);
        }

        return At(low);

        double[] At(double level) => [.. least.Zip(most, (from, to) => Math.Clamp(level, from, to))];
    }
}
