using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Web.Data.Places.Towns;
using DssDr.Web.Files.Planning.Exports;

namespace DssDr.Web.Features.Start;

/// <summary>What a person has said about where a depot or store is.</summary>
/// <param name="Typed">A town or an address.</param>
/// <param name="Chosen">One of the towns that it may be.</param>
internal sealed record PlaceAnswer(string Typed = "", KnownTown? Chosen = null);

/// <param name="Written">What the export says of it.</param>
internal sealed record PlaceQuestion(string Id, string Written, PlaceAnswer Answer, TownMatch Match)
{
    public KnownTown? Town => Match.Town ?? (Answer.Chosen is { } chosen && Match.Choices.Contains(chosen) ? chosen : null);
}

/// <summary>Puts an export's stores and depots on the map. Each depot is a question, and each store whose town is not clear.</summary>
internal sealed class StartPlaces
{
    private readonly IReadOnlyDictionary<string, PlaceAnswer> _answers;

    /// <param name="answers">By depot or store.</param>
    public StartPlaces(PlanningData export, IReadOnlyDictionary<string, PlaceAnswer> answers)
    {
        _answers = answers;
        var found = TownPlacer.FindAll(export.Stores, []);
        List<Store> stores =
            [.. export.Stores.Select(store => found.GetValueOrDefault(store.Id)?.Town is { } town ? TownPlacer.Put(store, town) : store)];
        var placer = new TownPlacer(stores);
        List<Depot> depots = [.. export.Depots.Select(depot => Place(depot, placer, isOnly: export.Depots.Count == 1))];
        stores = stores.ConvertAll(store => store.Location == default ? Place(store, placer) : store);
        Data = export with { Depots = depots, Stores = stores };
    }

    /// <summary>What is still open lies at 0/0.</summary>
    public PlanningData Data { get; }

    public List<PlaceQuestion> Depots { get; } = [];

    public List<PlaceQuestion> Stores { get; } = [];

    /// <summary>Of several depots, each may be called after its town.</summary>
    private Depot Place(Depot depot, TownPlacer placer, bool isOnly)
    {
        var answer = _answers.GetValueOrDefault(depot.Id) ?? new(placer.Find(depot.Id, "", null).Town is null ? "" : depot.Id);
        var address = Address.Parse(answer.Typed);
        var question =
            new PlaceQuestion(depot.Id, isOnly ? "" : depot.Id, answer, placer.Find(address.Town, address.Code, address.Country));
        Depots.Add(question);
        if (question.Town is not { } town)
        {
            return depot;
        }

        var name = address.Town.Length > 0 ? address.Town : town.Name;
        return depot with
        {
            Name = name,
            Town = name,
            Street = address.Street.Length > 0 ? address.Street : null,
            PostalCode = PostalRegions.CodeIn(town, address.Code) ?? address.Code,
            Location = town.Location,
        };
    }

    /// <summary>A store with nothing but a postal code is looked for in the depot's country.</summary>
    private Store Place(Store store, TownPlacer placer)
    {
        var match =
            placer.Find(store.Town is null ? store with { Country = store.Country ?? Depots.FirstOrDefault()?.Town?.Country } : store);
        if (match.Town is { } sure)
        {
            return TownPlacer.Put(store, sure);
        }

        var answer = _answers.GetValueOrDefault(store.Id) ?? new();
        var typed = Address.Parse(answer.Typed);
        match = string.IsNullOrWhiteSpace(answer.Typed) ? match : placer.Find(typed.Town, typed.Code, typed.Country ?? store.Country);
        var question = new PlaceQuestion(store.Id, $"{store.PostalCode} {store.Town}".Trim(), answer, match);
        Stores.Add(question);
        return question.Town is { } town ? TownPlacer.Put(store, town) : store;
    }
}
