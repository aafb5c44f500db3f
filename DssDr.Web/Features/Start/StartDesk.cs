using System.Text.Json;
using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Data.Places;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Solving;
using DssDr.Web.Features.Tariffs;

namespace DssDr.Web.Features.Start;

/// <summary>Stores a guided start, whole or not at all, and has its first day solved.</summary>
internal sealed class StartDesk(DataStore store, SolveDesk solves, Access access, History history, TimeProvider clock)
{
    /// <summary>The history's words, by which <see cref="AssumptionList"/> knows an installation that began so.</summary>
    public static Phrase Subject { get; } = P($"Guided start");

    public static string NotAllowed => T("The start stores a tariff too, so it needs the role negotiator as well. Ask an admin for it.");

    /// <summary>It stores orders, which is a planner's work, and a tariff, which is a negotiator's.</summary>
    public bool IsAllowed => access.Has(Role.Planner) && access.Has(Role.Negotiator);

    /// <returns>The day to open: the first that is not past, or else the last.</returns>
    /// <exception cref="RefusalException">Something is still to be said, or the app has data.</exception>
    [Changes(Role.Planner)]
    public async Task<DateOnly> StartAsync(StartJob job)
    {
        access.Demand(Role.Planner);
        RefusalException.Unless(IsAllowed, NotAllowed);
        await job.Settled;
        var draft = job.Draft() ?? throw new RefusalException(T("Add the order export and the rate sheet first."));
        List<string> missing = [.. job.Missing(draft)];
        RefusalException.Unless(missing.Count == 0, string.Join(' ', missing));
        var revision = store.Revision;
        if (!await store.IsEmptyAsync())
        {
            throw new ConflictException(T("The guided start is only for an app without data. Nothing was changed."));
        }

        await store.SaveAsync(ChangeOf(job, draft.Data) with { BasedOnRevision = revision, ReliesOn = Reliance.Everything });
        List<DateOnly> dates = [.. draft.Data.Orders.Select(order => order.DeliveryDate).Distinct().Order()];
        var date = dates.FirstOrDefault(each => each >= clock.Today(), dates[^1]);

        // The data is stored by now, and the day's page has a button to solve.
        await Refusal.OfAsync(() => solves.StartAsync(date, new()));
        return date;
    }

    private DataChange ChangeOf(StartJob job, PlanningData data)
    {
        var (firm, layout) = (data.Firms.Single().Firm, job.Sheet!.Open.Layout!);
        var rateFile = job.Sheet.Book.Sheets[layout.Prices.Sheet].File;
        var exports = job.Found!.Export!.Sheets.Select(sheet => sheet.Source);
        return new()
        {
            Put = data,
            History =
            [
                history.Entry(Importer.Area, Subject, P($"Took the orders and stores from {exports}"),
                    to: P($"{Phrase.Count(data.Orders.Count, "order")}, {Phrase.Count(data.Stores.Count, "store")}")),
                history.Entry(Drafts.Area, P($"{firm.Id}: rate sheet"), P($"Read “{rateFile}” and remembered its layout"),
                    to: Phrase.Count(data.Rates.Count, "rate")),
            ],
            Alongside = db =>
            {
                db.Add(new SavedLayout
                {
                    FirmId = firm.Id,
                    IsCarrier = firm.IsCarrier,
                    Name = rateFile,
                    Layout = JsonSerializer.Serialize(layout),
                    SavedAt = clock.GetUtcNow().UtcDateTime,
                });

                // Where an admin has added postal codes, they place better than the towns.
                PostalCentres.In(db).Add([]);
            },
        };
    }
}
