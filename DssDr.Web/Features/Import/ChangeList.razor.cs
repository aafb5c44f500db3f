using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Import;

/// <summary>What an import adds, changes and removes, table by table, with the rows on a click.</summary>
public partial class ChangeList
{
    private static readonly (Removal Removal, Phrase Text)[] Choices =
    [
        (Removal.Nothing, P($"keep them all")),
        (Removal.Covered, P($"remove those of the same dates and providers")),
        (Removal.Everything, P($"remove all but other dates' orders")),
    ];

    private string? _open;

    /// <summary>Takes the name of a <see cref="Removal"/>.</summary>
    [Parameter]
    public EventCallback<string> RemovalChanged { get; set; }

    [CascadingParameter]
    private ImportPreview Preview { get; set; } = null!;

    /// <summary>A question above then settles what is removed, and a second control could only contradict it.</summary>
    private bool IsAsked => Preview.Log.AllQuestions.Any(question => question.Topic is ImportQuestions.DayTopic or ImportQuestions.RowsTopic);

    private static string Word(RowChangeKind kind) => kind == RowChangeKind.Added ? T("Added|rows")
        : kind == RowChangeKind.Changed ? T("Changed|rows") : T("Removed|rows");

    private static string Tone(RowChangeKind kind) => kind == RowChangeKind.Added ? "good" : kind == RowChangeKind.Changed ? "info" : "bad";

    private static (int Count, string Tone)[] Counts(TableChange change) =>
        [(change.Added, "good"), (change.Changed, "info"), (change.Removed, "bad"), (change.Unchanged, "muted"), (change.Kept, "muted")];
}
