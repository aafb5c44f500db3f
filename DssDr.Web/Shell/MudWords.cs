using DssDr.Web.Components;
using DssDr.Web.Translations;
using Microsoft.Extensions.Localization;
using MudBlazor;

namespace DssDr.Web.Shell;

/// <summary>MudBlazor's own texts, for the controls that the app uses. English readers get the library's.</summary>
internal sealed class MudWords : MudLocalizer
{
    public override LocalizedString this[string key] => this[key, []];

    public override LocalizedString this[string key, params object[] arguments] =>
        Locale.Language != Catalogue.English && Words(key, arguments.FirstOrDefault()) is { } words
            ? new(key, words)
            : new(key, key, resourceNotFound: true);

    private static string? Words(string key, object? value) => key switch
    {
        "MudAlert_Close" or "MudDialog_Close" or "MudSnackbar_Close" or "MudChip_Close" => T("Close"),
        "MudInput_Clear" => T("Clear|field"),
        "MudInput_Increment" => T("Increment"),
        "MudInput_Decrement" => T("Decrement"),
        "MudSelect_SelectAll" => T("Select all"),
        "MudFormComponent_Required" => T("Required"),
        "MudFileUpload_Button" => T("Choose files"),
        "MudFileUpload_DragAndDrop" => T("Drag and drop files here, or click"),
        "MudFileUpload_FileSizeError" => T("The file is too large."),
        "MudFileUpload_MaximumFileCountExceeded" => T("These are too many files."),
        "MudPagination_FirstPage" => T("First page"),
        "MudPagination_PreviousPage" => T("Previous page"),
        "MudPagination_NextPage" => T("Next page"),
        "MudPagination_LastPage" => T("Last page"),
        "MudPagination_CurrentPage" => T($"Current page {value}"),
        "MudPagination_PageIndex" => T($"Page {value}"),
        "Converter_InvalidNumber" => T("Not a valid number"),
        _ => null,
    };
}
