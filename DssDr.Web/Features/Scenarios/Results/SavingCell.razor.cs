using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Results;

/// <summary>A saving in a table, with its range where it is not proven to the cent.</summary>
public partial class SavingCell
{
    [Parameter, EditorRequired]
    public Saving Value { get; set; } = null!;
}
