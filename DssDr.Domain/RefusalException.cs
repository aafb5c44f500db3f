using DssDr.Domain.Wording;

namespace DssDr.Domain;

/// <summary>What was asked is not done, and nothing of it is stored. The message says why, in words for the person who asked.</summary>
public class RefusalException : Exception
{
    internal RefusalException(string message)
        : this(Phrase.AsIs(message))
    {
    }

    internal RefusalException(Phrase words) => Words = words;

    /// <summary>In the language of whoever reads it.</summary>
    public override string Message => Words.ToString();

    /// <summary>For a failure that is stored, or shown to several people.</summary>
    internal Phrase Words { get; }

    internal static void Unless(bool holds, string otherwise) => For(holds ? null : otherwise);

    internal static void Unless(bool holds, Phrase otherwise) => For(holds ? null : otherwise);

    internal static void UnlessBetween(decimal value, decimal least, decimal most, string what) =>
        UnlessBetween(value, least, most, Phrase.AsIs(what));

    internal static void UnlessBetween(decimal value, decimal least, decimal most, Phrase what) =>
        For(value >= least && value <= most ? null : P($"{what} must be between {least:#,0.####;−#,0.####} and {most:#,0.####;−#,0.####}."));

    internal static void For(string? obstacle) => For(obstacle is null ? null : Phrase.AsIs(obstacle));

    /// <summary>Refuses where there is an obstacle.</summary>
    internal static void For(Phrase? obstacle)
    {
        if (obstacle is not null)
        {
            throw new RefusalException(obstacle);
        }
    }
}
