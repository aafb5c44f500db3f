using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Network;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Features.Solving.Spot;

/// <summary>What a planner needs to agree a price: the most that is worth paying, and the hauliers.</summary>
internal sealed class DealDesk(Access access, History history, DataStore data, Scheduler solver)
{
    private const int LongestId = 16;

    /// <param name="wishes">With what the firms' answers bind.</param>
    public async Task<Ceiling> CeilingAsync(Day day, Plan start, IReadOnlyList<Wish> wishes, IReadOnlyList<string> orders, CancellationToken stop)
    {
        var questions = Ceiling.Questions(day, wishes, orders);
        var whole = await solver.ReplanAsync(day, questions[0].Wishes, start, stop);
        var rest = await solver.ReplanAsync(questions[1].Day, questions[1].Wishes, whole.Plan.Plan, stop);
        stop.ThrowIfCancellationRequested();
        return new(whole.Plan, rest.Plan, whole.IsOptimal && rest.IsOptimal);
    }

    /// <summary>All providers and carriers, with or without a contract.</summary>
    public async Task<List<IFirm>> HauliersAsync() => [.. (await data.LoadAsync(orders: false, roads: false)).Firms];

    /// <summary>Adds a firm with no fleet and no prices. It gets papers and mails like any other, and no solve gives it work.</summary>
    [Changes(Role.Planner)]
    public async Task<FirmId> AddHaulierAsync(bool isCarrier, string? name, string? email, string? phone)
    {
        access.Demand(Role.Planner);
        PlanningTable table = isCarrier ? PlanningTables.Carriers : PlanningTables.Providers;
        var contact = new Contact(Read("name", name) ?? "", Phone: Read("phone", phone), Email: Read("email", email));
        RefusalException.Unless(contact.Name.Any(char.IsLetterOrDigit), T("Give the haulier's name."));
        var revision = data.Revision;
        var firms = await HauliersAsync();
        var twin = firms.Find(firm => firm.Firm.IsCarrier == isCarrier && (IsSame(firm.Name, contact.Name) || IsSame(firm.Id, contact.Name)));
        RefusalException.For(twin is null ? null : T($"{contact.Name} is listed already, as {twin.Id}. Choose it from the list."));

        var stem = string.Concat(contact.Name.Where(char.IsLetterOrDigit).Take(LongestId)).ToUpperInvariant();
        var id = Enumerable.Range(1, firms.Count + 1).Select(n => n == 1 ? stem : FormattableString.Invariant($"{stem}-{n}"))
            .First(free => !firms.Exists(firm => IsSame(firm.Id, free)));
        IFirm added = isCarrier ? new Carrier(id, "", 0, 0, 0) { UnitPrice = null } : Provider.WithoutContract(id, "");
        await data.SaveAsync(new DataChange
        {
            Put = table.AsData([added.WithContact(contact)]),
            BasedOnRevision = revision,
            ReliesOn = Reliance.Rows,
            History = [history.Entry("Data", id, P($"Added a haulier for an agreed price"), null, Phrase.AsIs(contact.Name))],
        });
        return added.Firm;

        string? Read(string column, string? typed)
        {
            var (value, fault) = table.Field(column).Read(typed ?? "");
            RefusalException.For(fault is null ? null : $"{table.Field(column).Label}: {fault}");
            return (string?)value;
        }
    }

    private static bool IsSame(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);
}
