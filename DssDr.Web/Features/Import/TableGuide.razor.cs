using DssDr.Web.Files.Tables;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Import;

/// <summary>The tables with their templates and exports, and the columns that users have mapped.</summary>
public partial class TableGuide
{
    private IReadOnlyList<ColumnMapping> _mappings = [];

    [Inject]
    private Importer Importer { get; set; } = null!;

    protected override async Task OnInitializedAsync() => _mappings = await Importer.MappingsAsync();

    private async Task ForgetAsync(ColumnMapping mapping)
    {
        await Importer.ForgetAsync(mapping);
        _mappings = await Importer.MappingsAsync();
    }
}
