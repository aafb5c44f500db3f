using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Data;

namespace DssDr.Web.Features.Days.Removing;

/// <summary>What a removal would do, for a person to confirm.</summary>
/// <param name="Dates">The dates whose plans go, with all that followed from them.</param>
internal sealed record RemovalPreview(IReadOnlyList<Phrase> Goes, List<DateOnly> Dates, DataChange Change)
{
    /// <summary>Of what goes, that which people would miss.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<Phrase> Stays { get; init; } = [];

    /// <summary>Those of the dates, as they were counted.</summary>
    public DayRecords? Records { get; init; }

    /// <summary>Why it cannot be done now.</summary>
    public string? Obstacle { get; init; }

    public static RemovalPreview Refused(string obstacle) => new([], [], new()) { Obstacle = obstacle };

    public static ConflictException Overtaken() =>
        new(T("This has changed in the meantime, so nothing was removed. Check the list again."));

    public static IEnumerable<Phrase> Counted(params IEnumerable<(int Count, Func<int, Phrase> Words)> things) =>
        things.Where(thing => thing.Count > 0).Select(thing => thing.Words(thing.Count));

    /// <exception cref="RefusalException">It cannot be done, or would do something other than the person was shown.</exception>
    public void DemandAsShown(RemovalPreview shown)
    {
        RefusalException.For(Obstacle);
        if (!Goes.SequenceEqual(shown.Goes) || !Warnings.SequenceEqual(shown.Warnings) || !Dates.SequenceEqual(shown.Dates))
        {
            throw Overtaken();
        }
    }
}
