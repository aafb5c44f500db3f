using DssDr.Domain.Network;
using DssDr.Web.Files.Planning.Postal;

namespace DssDr.Web.Data.Places.Towns;

/// <param name="Town">Null where a person has to say.</param>
/// <param name="Choices">What it may then be.</param>
internal sealed record TownMatch(KnownTown? Town, IReadOnlyList<KnownTown> Choices)
{
    public static TownMatch Sure(KnownTown town) => new(town, [town]);
}

/// <summary>
/// Finds a town by its name. Namesakes are settled by the postal code and by where the other stores are, but never by a guess.
/// </summary>
/// <param name="stores">The other stores. Those without a place do not count.</param>
internal sealed class TownPlacer(IEnumerable<Store> stores)
{
    private const double SameTownMetres = 12_000, NeighbourMetres = 80_000;
    private const int MostChoices = 20;

    private readonly List<Store> _placed = [.. stores.Where(store => store.Location != default)];

    /// <summary>
    /// The towns of the stores that have no place, by store. Those that are clear by themselves help to settle the others.
    /// </summary>
    public static Dictionary<string, TownMatch> FindAll(IReadOnlyList<Store> stores, IEnumerable<Store> others)
    {
        List<Store> open = [.. stores.Where(store => store.Location == default).DistinctBy(store => store.Id)];
        var alone = new TownPlacer([]);
        var found = open.ToDictionary(store => store.Id, alone.Find);
        var sure = open.Where(store => found[store.Id].Town is not null).Select(store => Put(store, found[store.Id].Town!));
        var among = new TownPlacer([.. others, .. stores, .. sure]);
        return open.ToDictionary(store => store.Id, store => found[store.Id] is { Town: not null } match ? match : among.Find(store));
    }

    /// <summary>The store in the middle of the town, with the town's country and any zero that its postal code has lost.</summary>
    public static Store Put(Store store, KnownTown town) => store with
    {
        Location = town.Location,
        PostalCode = PostalRegions.CodeIn(town, store.PostalCode) ?? store.PostalCode,
        Country = store.Country ?? town.Country,
        Town = store.Town ?? town.Name,
    };

    /// <summary>Whether the store lies where its town's name has put it. The mark needs no upkeep: it goes when the pin is moved.</summary>
    public static bool IsByTown(Store store) => store.Town is not null && store.Location != default && Gazetteer.Holds(store.Location);

    public TownMatch Find(Store store) => Find(store.Town ?? "", store.PostalCode, store.Country);

    public TownMatch Find(string written, string code, string? country)
    {
        var name = TownName.Of(written);
        country = Countries.Code(country ?? "") is { Length: > 0 } given ? given : null;
        List<KnownTown> elsewhere = [];
        for (var words = name.Words.Length; words > 0; words--)
        {
            List<KnownTown> named =
                [.. Gazetteer.Named(name.Key(words)).Where(town => (country ?? town.Country) == town.Country).Distinct()];
            if (named.FindAll(town => PostalRegions.Holds(town, code) != false) is [_, ..] possible)
            {
                return Settle(possible, name, words, code, country is not null);
            }

            elsewhere.AddRange(named);
        }

        return ByCode(name, code, country, elsewhere);
    }

    /// <summary>A German code knows its town where the name is missing, or is one that the gazetteer lacks.</summary>
    private static TownMatch ByCode(TownName name, string code, string? country, List<KnownTown> elsewhere)
    {
        var isGerman = country == PostalRegions.Germany;
        var whole = isGerman && code.Length == 4 ? "0" + code : code;
        if ((isGerman || country is null ? PostalRegions.NextTo(whole) : null) is not { } listed)
        {
            return Ask(elsewhere);
        }

        var town = Gazetteer.Nearest(listed.Location, PostalRegions.Germany);
        var isSure = name.Words.Length == 0 ? isGerman : TownName.Of(listed.Name).Keys.Intersect(name.Keys).Any();
        return isSure ? TownMatch.Sure(town) : Ask([town, .. elsewhere]);
    }

    private static TownMatch Ask(IEnumerable<KnownTown> towns) => new(null, [.. towns.Distinct().Take(MostChoices)]);

    /// <summary>Those that pass, unless none does.</summary>
    private static List<KnownTown> Prefer(List<KnownTown> towns, Predicate<KnownTown> passes) =>
        towns.FindAll(passes) is [_, ..] passing ? passing : towns;

    private static bool Agrees(KnownTown town, string[] addition) =>
        TownName.Of(town.Name) is var own && own.Addition(own.Stem) is [var first, ..] && addition is [var written, ..]
        && (first.StartsWith(written, StringComparison.Ordinal) || written.StartsWith(first, StringComparison.Ordinal));

    /// <param name="words">How many of the name's words the towns were found by.</param>
    private TownMatch Settle(List<KnownTown> all, TownName name, int words, string code, bool hasCountry)
    {
        var addition = name.Addition(words);
        var towns = Prefer(all, town => PostalRegions.Holds(town, code) == true);
        towns = Prefer(towns, town => Agrees(town, addition));
        if (towns.Min(town => PostalRegions.MetresFrom(town, code)) is { } least)
        {
            towns = towns.FindAll(town => !(PostalRegions.MetresFrom(town, code) > least + SameTownMetres));
        }

        List<Store> neighbours = [.. _placed.Where(store => code.Length > 2 && store.PostalCode.Length == code.Length
            && store.PostalCode.AsSpan().CommonPrefixLength(code) >= 2)];
        bool IsNear(KnownTown town) => neighbours.Exists(store => store.Location.MetresTo(town.Location) <= NeighbourMetres);
        towns = Prefer(towns, IsNear);
        towns = hasCountry ? towns : Prefer(towns, town => _placed.Exists(store => store.Country == town.Country));

        // A town's districts are listed too, under its name with an addition.
        var best = towns.MinBy(town => (TownName.Of(town.Name).Whole != name.Whole, town.Name.Length))!;
        var isOne = towns.TrueForAll(town => town.Location.MetresTo(best.Location) <= SameTownMetres);

        // With words left over, it may be a namesake that the gazetteer lacks.
        var isBorneOut = addition.Length == 0 || Agrees(best, addition) || PostalRegions.Holds(best, code) == true || IsNear(best);
        return isOne && isBorneOut ? TownMatch.Sure(best) : Ask(towns.OrderBy(town => town != best));
    }
}
