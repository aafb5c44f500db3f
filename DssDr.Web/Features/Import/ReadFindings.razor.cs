using DssDr.Web.Files;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Import;

/// <summary>A reading's faults, questions, warnings and notes.</summary>
public partial class ReadFindings
{
    private const int FewNotes = 6;

    private readonly string _id = Guid.NewGuid().ToString("N");

    [Parameter, EditorRequired]
    public ReadLog Log { get; set; } = null!;

    /// <summary>Takes a question's key and the chosen value. The owner reads again with that answer, and renders itself.</summary>
    [Parameter]
    public Func<string, string, Task>? OnAnswer { get; set; }

    private static string Sentence(string label) => label.Length == 0 ? label : char.ToUpperInvariant(label[0]) + label[1..];
}
