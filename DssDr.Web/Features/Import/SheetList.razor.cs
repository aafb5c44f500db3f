using DssDr.Web.Files;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning;
using DssDr.Web.Files.Planning.Opening;
using DssDr.Web.Files.Tables;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Import;

/// <summary>Which table each sheet was taken for, and which column each title; both can be put right.</summary>
public partial class SheetList
{
    private const int MostTitles = 100;

    /// <summary>A sheet stays open once the user has worked in it.</summary>
    private readonly HashSet<string> _opened = [];

    [Parameter, EditorRequired]
    public Func<string, string, Task> OnAnswer { get; set; } = null!;

    [Parameter]
    public EventCallback<ColumnMapping> OnMap { get; set; }

    [CascadingParameter]
    private ImportPreview Preview { get; set; } = null!;

    private List<SheetUse> Sheets => [.. Preview.Reading.Sheets.DistinctBy(sheet => sheet.Source)];

    private static bool LacksDate(SheetUse sheet) => sheet.Header is { } header && header.Spec == PlanningTables.Orders && header.PositionOf("delivery_date") < 0;

    /// <summary>Messages and templates name a column as clean files do, so a translated label has that name beside it.</summary>
    private static string NameOf(ColumnSpec column) =>
        column is Field { Translation: { } label } ? $"{label} ({column.Name})" : column.Name;

    private static bool NeedsCare(SheetUse sheet) => sheet.Header?.Unused.Any() == true || LacksDate(sheet);

    private static IEnumerable<(string Title, string? Column, bool IsUnused)> Columns(SheetUse sheet) => sheet.Header is not { } header ? [] : header.Titles
        .Select((title, position) =>
            (Title: title, Column: Array.IndexOf(header.Positions, position) is >= 0 and var at ? header.Spec.Columns[at].Name
            : header.OfHours.Contains(position) ? HoursTitle.ColumnOf(title) : null, IsIgnored: header.Ignored.Contains(position)))
        .Where(title => title.Title.Length > 0).DistinctBy(title => title.Title).Take(MostTitles).Select(title => (title.Title, title.Column, title.Column is null && !title.IsIgnored));

    private Task AnswerAsync(SheetUse sheet, string key, ChangeEventArgs change)
    {
        _opened.Add(sheet.Source);
        return OnAnswer(key, (string)change.Value!);
    }

    private Task MapAsync(SheetUse sheet, string title, ChangeEventArgs change)
    {
        _opened.Add(sheet.Source);
        return OnMap.InvokeAsync(new(sheet.Table, title, (string)change.Value!));
    }
}
