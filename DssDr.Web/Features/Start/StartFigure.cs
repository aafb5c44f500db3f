using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;

namespace DssDr.Web.Features.Start;

/// <summary>A number that the start's form asks for.</summary>
/// <param name="MayBeEmpty">Whether an empty field means no limit.</param>
internal sealed record StartFigure(string Key, Phrase Label, Bounds Bounds, bool MayBeEmpty = false)
{
    public static StartFigure Capacity { get; } = new("capacity", P($"Pallet spaces on a truck"), new(1, 1000, 2));

    public static StartFigure Payload { get; } = new("payload", P($"Payload in kg"), new(100, 100_000, 0), MayBeEmpty: true);

    public static StartFigure Trucks { get; } = new("trucks", P($"Trucks a day, at most"), new(1, 1_000_000, 0));

    public static StartFigure Loading { get; } = new("loading", P($"Minutes to load"), new(0, 600, 0));

    public static StartFigure Unloading { get; } = new("unloading", P($"Minutes to unload at a store"), new(0, 600, 0));

    public static StartFigure Stops { get; } = new("stops", P($"Stops on a tour, at most"), new(1, 100, 0), MayBeEmpty: true);

    public static StartFigure Detour { get; } = new("detour", P($"Detour in %, at most"), new(0, 1000, 1), MayBeEmpty: true);

    public static StartFigure Hours { get; } = new("hours", P($"Hours for a tour, at most"), new(1, 200, 2));

    public static StartFigure StopFee { get; } = new("stop-fee", P($"Fee for each stop"), new(0, 100_000, 2));

    public static StartFigure KgPerUnit { get; } = new("kg-per-unit", P($"kg that a pallet is billed as, at least"), new(1, 10_000, 0));
}

/// <summary>A figure as the form shows it.</summary>
internal sealed record FigureEntry(StartFigure Figure, string Text, string? Fault);
