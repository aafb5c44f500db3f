using DssDr.Domain.Wording;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Columns;

internal enum FieldKind
{
    Text,
    Number,
    Date,
    YesNo,
    OneOf,
    ManyOf,
}

/// <param name="Synonyms">Joined by |.</param>
internal sealed record Option(string Value, Phrase Label, string Synonyms)
{
    public bool Fits(string text) => Names.Keys($"{Value}|{Synonyms}").Contains(Names.Key(text));
}

/// <summary>A kind of value, with the unit and upper bound that its columns have unless they say otherwise.</summary>
/// <param name="Stored">Its type in the database.</param>
internal abstract record Measure(FieldKind Kind, CellType Type, Type Stored)
{
    public string? Unit { get; init; }

    public int Most { get; init; }

    public int Decimals { get; init; }

    /// <summary>How many decimals are always shown.</summary>
    public int Shown { get; init; }

    /// <summary>Whether the database may hold null.</summary>
    public bool IsNullable { get; init; }

    /// <summary>The words that a value may be, where there are only a few. The first is what an empty cell means.</summary>
    public Option[] Options { get; init; } = [];

    /// <summary>For a text of a set form, such as a time: the typed text in that form, or what is wrong with it.</summary>
    public Func<string, (string? Value, string? Fault)>? Tidy { get; init; }

    /// <summary>Such a text in the reader's language, in a form that <see cref="Tidy"/> takes.</summary>
    public Func<string, Phrase>? Worded { get; init; }
}

/// <summary>How a record's property of the type <typeparamref name="T"/> becomes a field's value and a stored one, and back.</summary>
internal sealed record Measure<T> : Measure
{
    public Measure(
        Measure like, Func<T, object?> toCell, Func<object, T> fromCell, Func<T, object?> toStored, Func<object, T> fromStored)
        : base(like) => (ToCell, FromCell, ToStored, FromStored) = (toCell, fromCell, toStored, fromStored);

    public Measure(FieldKind kind, CellType type)
        : base(kind, type, typeof(T))
    {
        ToCell = ToStored = value => value;
        FromCell = FromStored = value => (T)value;
    }

    public Func<T, object?> ToCell { get; init; }

    public Func<object, T> FromCell { get; init; }

    public Func<T, object?> ToStored { get; init; }

    public Func<object, T> FromStored { get; init; }

    /// <summary>What an empty cell leaves in the record.</summary>
    public T Empty { get; init; } = default!;
}
