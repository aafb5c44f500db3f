using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;

namespace DssDr.Web.Features.HandOver.Answers;

/// <summary>
/// Records the answers that firms give themselves: all of one request or, where one is refused, none.
/// They take turns with approvals and with the planners' records, so each is checked against the terms that hold as it is stored.
/// </summary>
internal sealed class AnswerDesk(Access access, ApprovalStore store, HandOverStore handOver, AnswerLinks links, TimeProvider clock)
{
    /// <summary>For a firm's or a portal's own system, which acts as its key.</summary>
    [Changes(Role.Planner | Role.Firm)]
    public async Task AnswerAsync(DateOnly date, FirmId firm, IReadOnlyList<Answer> answers)
    {
        var actor = access.Demand(access.Current?.Firm == firm ? Role.Firm : Role.Planner);
        await store.ChangeAsync(async db => Record(db, (await OpenAsync(date)).Day, firm, answers, actor));
    }

    /// <summary>Acts as the link's firm, whoever is signed in.</summary>
    [GuardedBy("the link's secret")]
    public Task AnswerByLinkAsync(LinkSecret secret, IReadOnlyList<Answer> answers) => store.ChangeAsync(async db =>
    {
        var link = await links.FindAsync(secret) ?? throw new RefusalException(T("This link no longer works. Nothing was changed."));
        var approved = await OpenAsync(link.DeliveryDate);
        var name = approved.Addresses.NameOf(link.Firm);
        Record(db, approved.Day, link.Firm, answers, new Actor($"link:{link.Id}", name + HistoryWords.ByLink, Role.None));
    });

    private async Task<ApprovedDay> OpenAsync(DateOnly date) =>
        await handOver.OpenAsync(date) ?? throw new RefusalException(T($"{Format.Date(date)} has no approved plan."));

    private void Record(AppDbContext db, Day day, FirmId firm, IReadOnlyList<Answer> answers, Actor actor)
    {
        var agreements = AgreementTables.Agreements(db, day.Date);
        foreach (var answer in answers)
        {
            var work = answer.WorkIn(agreements, firm);
            var tour = work as HandedTour;
            var (state, plate, phone) = (work.StandingWords, tour?.Plate, tour?.DriverPhone);
            if (answer.Record(work, day, actor.Signs(clock), clock.Today()))
            {
                var action = !answer.Accepts && tour is { RefusesMore: true }
                    ? P($"Answered for {firm}, who has no more trucks today")
                    : P($"Answered for {firm}");
                Write(work.Note.Length > 0 ? P($"{action}: {work.Note}") : action, state, work.StandingWords);
            }

            if (answer.Accepts && plate != tour?.Plate)
            {
                Write(P($"Changed the plate"), AsIs(plate), AsIs(tour?.Plate));
            }

            // Nothing ever leaves the history, so a person's number does not enter it.
            if (answer.Accepts && phone != tour?.DriverPhone)
            {
                Write(P($"Changed the driver's phone"), null, null);
            }

            void Write(Phrase action, Phrase? from, Phrase? to) => db.Add(HistoryEntry.By(
                actor, clock, ApprovalDesk.Area, tour?.Reference ?? $"{Format.IsoDate(day.Date)} {work.Key}", action, from, to));
        }

        static Phrase? AsIs(string? text) => text is null ? null : Phrase.AsIs(text);
    }
}
