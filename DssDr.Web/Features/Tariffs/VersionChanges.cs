using DssDr.Web.Data;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Web.Features.Accounts;

namespace DssDr.Web.Features.Tariffs;

/// <summary>What every change of a draft or version has in common.</summary>
internal static class VersionChanges
{
    public static TariffVersion First(string name, Contract contract, Actor actor, TimeProvider clock) => new()
    {
        ProviderId = contract.Firm.Id,
        IsCarrier = contract.Firm.IsCarrier,
        Name = name,
        Contract = contract,
        ChangedAt = clock.GetUtcNow().UtcDateTime,
        ChangedBy = actor.Name,
    };

    public static TariffVersion Next(this TariffVersion version, Actor actor, TimeProvider clock) =>
        version with { Revision = version.Revision + 1, ChangedBy = actor.Name, ChangedAt = clock.GetUtcNow().UtcDateTime };

    /// <summary>The stored row, tracked.</summary>
    /// <exception cref="ConflictException">It is not as it was seen, or not in the state that the change is for.</exception>
    public static TariffVersion Unchanged(this AppDbContext db, TariffVersion seen, bool asDraft) => db.Set<TariffVersion>().Find(seen.Id) switch
    {
        null => throw new ConflictException(T("Someone has deleted this draft. Nothing was changed.")),
        { IsDraft: false } when asDraft =>
            throw new ConflictException(T("This version is published and can no longer be changed. Start a new draft from it.")),
        { IsDraft: true } when !asDraft => throw new ConflictException(T("This version is not published. Nothing was changed.")),
        var stored when stored.Revision != seen.Revision =>
            throw new ConflictException(
                T($"{stored.ChangedBy} has changed it in the meantime. Nothing was changed; please look at it again.")),
        var stored => stored,
    };
}
