using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Web.Data;
using DssDr.Web.Files;
using DssDr.Web.Files.Output;
using static System.FormattableString;

namespace DssDr.Web.Features.Tariffs;

/// <summary>A contract as a workbook of the clean tables, which an import or a scenario's offer reads back.</summary>
internal static class ContractDownload
{
    public const string Route = "tariffs/contract.xlsx";

    /// <param name="version">Null: the base tariff.</param>
    public static string Href(FirmId firm, TariffVersion? version) =>
        version is null ? $"{Route}?{firm.Kind}={Uri.EscapeDataString(firm.Id)}" : Invariant($"{Route}?version={version.Id}");

    public static async Task<IResult> GetAsync(int? version, string? provider, string? carrier, DataStore store)
    {
        var contract = version is { } id ? (await store.LoadTariffsAsync()).Find(id)?.Contract
            : Contract.Of(FirmId.Of(provider ?? "", carrier), await store.LoadAsync(orders: false, roads: false));
        if (contract is null)
        {
            return Results.NotFound();
        }

        // The writer is synchronous, which a response stream does not allow.
        using var file = new MemoryStream();
        WorkbookWriter.Write(file, [.. DataWriter.Lean(contract.ApplyTo(new())).Where(table => table.Rows.Any())]);
        return Results.File(file.ToArray(), WorkbookWriter.ContentType,
            $"contract-{string.Concat(contract.Firm.Id.Where(char.IsLetterOrDigit))}.xlsx");
    }
}
