using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.Results;

namespace DssDr.Web.Features.Scenarios.HoursCost;

/// <summary>What one store's hours cost, verified by solving its days again without them.</summary>
/// <param name="Hours">As they are, in words.</param>
/// <param name="Deliveries">The chosen days on which they bind its orders.</param>
/// <param name="MoreCarried">The orders that nothing carries with the hours, and something does without.</param>
internal sealed record CostlyHours(string StoreId, string StoreName, Phrase Hours, int Deliveries, Saving Saving, int MoreCarried)
{
    internal string? Warning => MoreCarried > 0 ? T($"Carries {Format.Count(MoreCarried, "more order")}") : null;
}

/// <param name="Considered">How many stores have orders and hours.</param>
/// <param name="Stores">Those that were verified: the most orders gained first, then the largest saving.</param>
/// <param name="Together">Today against all stores always open.</param>
internal sealed record HoursResult(int Considered, IReadOnlyList<CostlyHours> Stores, Comparison Together)
{
    /// <summary>How the list came about, and what it does not prove.</summary>
    internal string Basis => string.Join(' ', Sentences.OfType<string>());

    private string?[] Sentences =>
    [
        Considered == 1 ? T("1 store with orders has hours.") : T($"{Considered:number} stores with orders have hours."),
        Stores.Count == 0 ? T("Lifting them all is proven to save nothing, so no single store's hours cost anything.")
            : Stores.Count == Considered ? T("Each was verified alone, by solving its days again with the store always open.")
            : Stores.Count == 1 ? T("Of these, the 1 that promised most was verified alone, "
                + "by solving the days again with that store always open. One that was not verified may cost more.")
            : T($"Of these, the {Stores.Count} that promised most were verified alone, "
                + $"by solving the days again with that store always open. One that was not verified may cost more."),
        Stores.Count > 1 ? T("Stores share tours, so their savings do not add up.") : null,
        Stores.All(store => store.Saving.IsExact) ? null
            : T("Where a solve is not proven, the range is given; a longer time limit can narrow it."),
    ];
}
