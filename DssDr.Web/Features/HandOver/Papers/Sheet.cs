using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Output;

namespace DssDr.Web.Features.HandOver.Papers;

/// <summary>A part of a paper, which begins a page. The PDF and the printed page both show it.</summary>
internal sealed record Sheet(
    string Title, IReadOnlyList<(string Label, string Value)> Facts, IReadOnlyList<OutputTable> Tables, string? Note = null)
{
    /// <summary>Who writes to whom.</summary>
    public IReadOnlyList<(string Label, IReadOnlyList<string> Lines)> Parties { get; init; } = [];

    /// <summary>Whether each row has a box to tick off.</summary>
    public bool HasBoxes { get; init; } = true;

    /// <summary>Whether it goes on under the sheet before it.</summary>
    public bool IsSection { get; init; }

    public IEnumerable<ShownTable> Shown => Tables.Select(ShownTable.Of).Where(table => table.Rows.Count > 0);

    /// <summary>The sheets for drivers, loaders and stores, which show no price.</summary>
    public static List<Sheet> Of(ApprovedDay approved, Recipient to) => new WorkSheets(approved, to).All();

    /// <summary>Leaves out those without a value.</summary>
    public static List<(string Label, string Value)> Known(params (string Label, string? Value)[] facts) =>
        [.. facts.Where(fact => !string.IsNullOrEmpty(fact.Value)).Select(fact => (fact.Label, ShownTable.OneLine(fact.Value)))];

    public static (string, string?) Count(string label, int count) => (label, Format.Number(count));

    public static (string, string?)[] Goods(IReadOnlyList<Order> orders) =>
    [
        (T("Load units"), Format.Load(orders.Total(o => o.Load))),
        (T("Weight"), orders.Total(o => o.Weight) is { Grams: > 0 } weight ? Format.Kg(weight) : null),
    ];

    /// <summary>With the shipper, where one is entered, and the recipient.</summary>
    public Sheet Addressed(ApprovedDay approved, Recipient to) => this with
    {
        Parties =
        [
            .. new[] { Party(T("Shipper"), approved.Addresses.Shipper), Party(RoleOf(to.Kind), to.ContactIn(approved)) }
                .Where(party => party.Lines.Count > 0),
        ],
    };

    private static string RoleOf(RecipientKind kind) => kind switch
    {
        RecipientKind.Provider => T("Provider"),
        RecipientKind.Carrier => T("Carrier"),
        RecipientKind.Depot => T("Depot"),
        _ => T("Store"),
    };

    private static (string Label, IReadOnlyList<string> Lines) Party(string label, Contact who) => (label,
    [
        .. new[] { Format.Cut(who.Name), who.Street, $"{who.PostalCode} {who.Town}", who.Phone, who.Email }
            .Select(ShownTable.OneLine).Where(line => line.Length > 0),
    ]);
}
