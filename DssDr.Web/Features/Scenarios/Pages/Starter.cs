using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.DeliveryDays;
using DssDr.Web.Features.Scenarios.HoursCost;
using DssDr.Web.Features.Scenarios.Sweeps;
using MudBlazor;

namespace DssDr.Web.Features.Scenarios.Pages;

/// <summary>One of the things that a negotiator can start.</summary>
internal sealed record Starter(string Key, Phrase Title, Phrase Text, string Icon, Phrase UsualName, Definition Blank)
{
    public static IReadOnlyList<Starter> All { get; } =
    [
        new("scenario", P($"New scenario"), P($"What is an offer, a new term or a change in demand worth?"),
            Icons.Material.Outlined.Science, Phrase.Empty, new()),
        new("sweep", P($"New sweep"), P($"Cost against one term, as a curve: detour, discount, trucks."),
            Icons.Material.Outlined.ShowChart, Phrase.Empty, new() { Sweep = Sweep.UsualDetour }),
        new("days", P($"Better delivery days"), P($"Which stores should move to another weekday?"),
            Icons.Material.Outlined.EventRepeat, P($"Better delivery days"), new() { Search = new DaySearch() }),
        new("hours", P($"What do the hours cost?"), P($"Which stores' receiving hours cost most?"), Icons.Material.Outlined.Schedule,
            P($"Cost of receiving hours"), new() { Hours = new HoursQuestion(Stores: 8) }),
    ];

    public string Address => $"scenarios/new?kind={Key}";
}
