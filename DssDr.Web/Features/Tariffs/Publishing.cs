using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Tariffs.Comparing;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Features.Tariffs;

/// <summary>The changes that alter what a day costs. Stored plans keep their own copy of the tariffs, so none of them is touched.</summary>
internal sealed class Publishing(DataStore store, Drafts drafts, Access access, History history, TimeProvider clock)
{
    /// <summary>A dated surcharge has the range of the term that it replaces.</summary>
    public static Field Diesel => PlanningTables.Providers.Field("surcharge_percent");

    /// <summary>Stores a whole contract in one step. A firm that does not exist yet is added when its first version is published.</summary>
    /// <param name="validFrom">Null: as a draft.</param>
    [Changes(Role.Negotiator)]
    public async Task<TariffVersion> SaveAsync(string name, Contract contract, DateOnly? validFrom)
    {
        var actor = access.Demand(Role.Negotiator);
        if (validFrom is not { } from)
        {
            return await drafts.CreateAsync(name, contract);
        }

        var version = VersionChanges.First(Drafts.Checked(name), contract, actor, clock) with { ValidFrom = VersionWords.Checked(from) };
        await PutInForceAsync(version, from, db => db.Add(version));
        return version;
    }

    /// <exception cref="ConflictException">The draft is no longer as it was seen.</exception>
    [Changes(Role.Negotiator)]
    public Task PublishAsync(TariffVersion draft, DateOnly validFrom)
    {
        var published = draft.Next(access.Demand(Role.Negotiator), clock) with { ValidFrom = validFrom };
        return PutInForceAsync(draft, validFrom, db => db.Entry(db.Unchanged(draft, asDraft: true)).CurrentValues.SetValues(published));
    }

    /// <summary>Makes a published version a draft again, as after a wrong date.</summary>
    [Changes(Role.Negotiator)]
    public Task WithdrawAsync(TariffVersion version)
    {
        var actor = access.Demand(Role.Negotiator);
        return store.SaveAsync(new DataChange
        {
            History =
            [
                history.Entry(Drafts.Area, version.Title, P($"Withdrew the version"),
                    version.ValidFrom is { } from ? P($"valid from {from}") : null, P($"draft")),
            ],
            Alongside = db => db.Entry(db.Unchanged(version, asDraft: false)).CurrentValues.SetValues(version.Next(actor, clock) with { ValidFrom = null }),
        });
    }

    /// <param name="percent">Null removes the date's surcharge.</param>
    [Changes(Role.Negotiator)]
    public async Task SetDieselAsync(FirmId firm, DateOnly validFrom, decimal? percent)
    {
        access.Demand(Role.Negotiator);
        Diesel.Demand(percent ?? 0);
        if ((await store.LoadAsync(orders: false, roads: false)).Firms.All(known => known.Firm != firm))
        {
            throw new ConflictException(firm.IsCarrier
                ? T($"There is no carrier {firm}. Add it under Data, or publish its contract, first.")
                : T($"There is no provider {firm}. Add it under Data, or publish its contract, first."));
        }

        await store.SaveAsync(new DataChange
        {
            Alongside = db =>
            {
                var stored = db.Set<DieselSurcharge>().Find(firm.Id, validFrom, firm.IsCarrier);
                history.Add(db, Drafts.Area, P($"{firm}: diesel surcharge from {validFrom}"), percent is null
                    ? P($"Removed") : P($"Set|done"), Words(stored?.Percent), Words(percent));
                if (stored is not null)
                {
                    db.Remove(stored);
                }

                if (percent is { } set)
                {
                    db.Add(new DieselSurcharge(firm.Id, validFrom, set) { IsCarrier = firm.IsCarrier });
                }
            },
        });
    }

    public static Phrase? Words(decimal? percent) => percent is null ? null : P($"{percent:0.####} %");

    /// <summary>A new firm's base tariff has no prices, so that it takes nothing before the date.</summary>
    private async Task PutInForceAsync(TariffVersion version, DateOnly validFrom, Action<AppDbContext> write)
    {
        var revision = store.Revision;
        var (tables, book) = (await store.LoadAsync(orders: false, roads: false), await store.LoadTariffsAsync());
        var (isNew, bare) = (tables.Firms.All(firm => firm.Firm != version.Firm), version.Contract.WithoutPrices());
        var (from, to) = new ContractDifference(book.ContractOn(version.Firm, validFrom, tables) ?? bare, version.Contract).FromTo();
        var action = !isNew ? P($"Published, valid from {validFrom}")
            : version.IsCarrier ? P($"Added the carrier and published, valid from {validFrom}")
            : P($"Added the provider and published, valid from {validFrom}");
        await store.SaveAsync(new DataChange
        {
            Put = isNew ? bare.ApplyTo(new()) : new(),
            BasedOnRevision = isNew ? revision : null,
            ReliesOn = Reliance.Rows,
            History = [history.Entry(Drafts.Area, version.Title, action, from, to)],
            Alongside = write,
        });
    }
}
