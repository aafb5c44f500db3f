using DssDr.Domain.Network;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Tariffs.Pricing;

/// <summary>Finds a store by its identifier, name or postal code.</summary>
public partial class StorePicker
{
    [Parameter, EditorRequired]
    public IReadOnlyList<Store> Stores { get; set; } = [];

    [Parameter]
    public string Label { get; set; } = T("Store");

    [Parameter]
    public Store? Value { get; set; }

    [Parameter]
    public EventCallback<Store?> ValueChanged { get; set; }

    private static string Describe(Store? store) => store is null ? "" : $"{store.Id} {store.Name}, {store.PostalCode}";

    private IEnumerable<Store> Suggest(string? text) => Stores.Where(store => Describe(store).Contains(text ?? "", StringComparison.OrdinalIgnoreCase));
}
