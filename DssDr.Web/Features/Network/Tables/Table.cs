using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Files.Columns;

namespace DssDr.Web.Features.Network.Tables;

/// <summary>One of the planning tables as the data pages show and edit it.</summary>
/// <param name="Slug">Its part of the address.</param>
internal abstract record Table(PlanningTable Source, string Slug, Phrase Title, RowNoun Called, Phrase About)
{
    /// <inheritdoc cref="RowNoun"/>
    public Phrase Noun => Called.One;

    /// <summary>The columns that are shown first, separated by spaces. The others follow as in a file, then those to tick, then contacts.</summary>
    public string Leading { get; init; } = "";

    public IReadOnlyList<Field> Fields => field ??=
    [
        .. Leading.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Source.Field)
            .Union(Source.Fields.OrderBy(other => (other.IsContact, other.Kind is FieldKind.YesNo or FieldKind.ManyOf))),
    ];

    /// <summary>The columns that few rows need, separated by spaces. A form keeps them folded away while they are empty.</summary>
    public string Rare { get; init; } = "";

    /// <summary>Who may change it. Everyone may read it.</summary>
    public required Role Editors { get; init; }

    /// <summary>Who may change a firm's contact, which has a form of its own as it is no term of the contract. Null for other tables.</summary>
    public Role? ContactEditors { get; init; }

    /// <summary>What the button that starts a new row from an existing one is called.</summary>
    public Phrase CopyLabel { get; init; } = P($"Copy|verb");

    /// <summary>"3 stores".</summary>
    public Phrase Count(long count) => Called.Count(count);

    public IReadOnlyList<object> RowsOf(PlanningData data) => Source.RowsOf(data);

    public PlanningData AsData(IEnumerable<object> rows) => Source.AsData(rows);

    /// <summary>What is wrong with the row beyond its single fields, or null.</summary>
    public abstract string? FaultOf(object row, PlanningData data);

    /// <summary>Why the rows cannot be deleted, or null.</summary>
    public abstract string? UseOf(IEnumerable<object> rows, PlanningData data);

    /// <summary>The row's key in words: "LSP1, large, every day".</summary>
    public Phrase Name(object row) => Source.IsSingle ? Fields[0].ShownWords(row) : Listed(Fields
        .Where(field => field.IsKey && (field.Get(row) is not null || field is { Choices: null, EmptyWords: not null }))
        .Select(field => KeyPart(field, row)));

    /// <inheritdoc cref="Name"/>
    public string NameOf(object row) => Name(row);

    /// <summary>"Load 5 units; Depot D1".</summary>
    public static Phrase Describe(object row, IEnumerable<Field> fields) =>
        P($"{fields.Select(field => P($"{field.Label} {field.WordsWithUnit(row)}")):semicolon}");

    /// <summary>Tells whether a row has the same key as <paramref name="row"/>.</summary>
    public Func<object, bool> SameKeyAs(object row)
    {
        var key = Fields.Where(field => field.IsKey).Select(field => (Field: field, Value: field.Get(row))).ToArray();
        return other => key.All(part => Equals(part.Value, part.Field.Get(other)));
    }

    private static Phrase Listed(IEnumerable<Phrase> parts) => P($"{parts:comma}");

    /// <summary>A bare number would not say what it is.</summary>
    private static Phrase KeyPart(Field field, object row) => field.Name switch
    {
        "zone" => P($"zone {field.WordsWithUnit(row)}"),
        "from_units" => P($"from load {field.WordsWithUnit(row)}"),
        "up_to_km" => P($"up to {field.WordsWithUnit(row)}"),
        _ => field.ShownWords(row),
    };
}

internal sealed record Table<T>(PlanningTable Source, string Slug, Phrase Title, RowNoun Called, Phrase About)
    : Table(Source, Slug, Title, Called, About)
    where T : class
{
    public Func<T, PlanningData, string?> Check { get; init; } = (_, _) => null;

    public Func<IEnumerable<T>, PlanningData, string?> InUse { get; init; } = (_, _) => null;

    public override string? FaultOf(object row, PlanningData data) => Check((T)row, data);

    public override string? UseOf(IEnumerable<object> rows, PlanningData data) => InUse(rows.Cast<T>(), data);
}
