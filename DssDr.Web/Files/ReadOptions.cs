using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Web.Files.Tables;
using DssDr.Web.Roads.Places;

namespace DssDr.Web.Files;

/// <summary>What a reading of the planning tables knows beyond its files.</summary>
internal sealed record ReadOptions
{
    /// <summary>Stored rows that the files may refer to. Orders and roads are not needed.</summary>
    public PlanningData Known { get; init; } = new();

    /// <summary>By <see cref="Question.Key"/> or by topic.</summary>
    public IReadOnlyDictionary<string, string>? Answers { get; init; }

    /// <summary>Whether a person is there to answer. A program is asked less, so that the files that it has always sent still pass.</summary>
    public bool SomeoneAnswers { get; init; }

    /// <summary>Whether a bad contact or note is a fault, as in JSON rows. In a file it is a warning, as no plan depends on it.</summary>
    public bool RefusesBadDescriptions { get; init; }

    public IReadOnlyList<ColumnMapping> Mappings { get; init; } = [];

    /// <summary>The table that every sheet holds, where the caller knows it.</summary>
    public string? Table { get; init; }

    /// <summary>Whose zones, rates and fleets these are where the files do not say. It need not be known.</summary>
    public string? Provider { get; init; }

    /// <summary>Whether <see cref="Provider"/> names a carrier, even where a provider has the same identifier.</summary>
    public bool IsCarrier { get; init; }

    /// <summary>The places of a postal code, for a store or depot without coordinates.</summary>
    public Func<PostalQuery, IReadOnlyList<PostalPlace>>? Locate { get; init; }

    /// <summary>Whether a list of orders with addresses may bring new stores, and lack order numbers. The caller places those stores.</summary>
    public bool TakesExports { get; init; }

    /// <summary>Whether such a list may bring new depots too. One that names none then comes from a single new depot.</summary>
    public bool MakesDepots { get; init; }

    /// <summary>Whether a store without coordinates is left at 0/0, for the caller to place.</summary>
    public bool StoresMayLackPlaces { get; init; }

    /// <summary>
    /// Gives the stored orders between two dates, both included. Where it is set, a row that is known or stored keeps its values in the
    /// columns that its file lacks. Where it is not, a row replaces the known one whole.
    /// </summary>
    public Func<DateOnly, DateOnly, IReadOnlyList<Order>>? StoredOrders { get; init; }

    /// <summary>Gives the uploaded distances, whose driving times a file of km alone leaves as they are.</summary>
    public Func<IReadOnlyList<Road>>? StoredRoads { get; init; }

    /// <summary>The one that amounts are kept in. Null: whichever the files name.</summary>
    public Currency? Currency { get; init; } = Currency.Installed;

    /// <summary>Whether the caller splits the orders that no truck takes, so that they need no warning.</summary>
    public bool SplitsOrders { get; init; }

    /// <summary>Where it is given, orders that are dated far from it get a warning.</summary>
    public DateOnly? Today { get; init; }
}

internal sealed record PostalQuery(string Code, string? Country);
