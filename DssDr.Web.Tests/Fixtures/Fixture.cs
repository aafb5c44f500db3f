using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Web.Api;
using DssDr.Web.Data;
using DssDr.Web.Data.Places;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Accounts.Keys;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Answers;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Post;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Import.Undo;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Reports;
using DssDr.Web.Features.Reports.Invoices;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Tests.Benchmarks;
using DssDr.Web.Tests.Features.Scenarios;
using DssDr.Web.Tests.Structure;
using DssDr.Web.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Tests.Fixtures;

/// <summary>Writes a small database of synthetic data, with rows in every table, as this version stores them.</summary>
internal static class Fixture
{
    public const string User = "admin", Password = "only for the fixture", Key = "dssdr_only_for_the_fixture";

    public static readonly DateOnly Date = new(2027, 1, 11);

    public static string Folder => Checkout.PathOf("DssDr.Web.Tests/Fixtures");

    /// <summary>Each migration has its fixture, which bears its name.</summary>
    public static string PathOf(string migration) => Path.Combine(Folder, $"{migration.Split('_', 2)[1]}.db");

    public static async Task WriteAsync()
    {
        await using var app = new TestApp();
        await app.SeedAsync(SyntheticNetwork.Generate(new() { Date = Date, Stores = 12, RadiusKm = 120, ContractTerms = true }));
        await AddAdminAsync(app);
        await AddCardAsync(app);
        var reference = await AddApprovedPlanAsync(app);
        await app.RunAsync(new() { Dates = [Date], Changes = [new DemandChange(Percent: 10)] });

        await using var db = await app.Get<IDbContextFactory<AppDbContext>>().CreateDbContextAsync();
        var data = await app.Store.LoadAsync();
        db.AddRange(SingleRows(Contract.Of(data.Providers[0].Id, data)!, reference));
        await db.SaveChangesAsync();

        var path = PathOf(db.Database.GetMigrations().Last());
        DatabaseFile.Copy(app.Get<DataDirectory>().DatabasePath, path);
        Console.WriteLine($"Wrote {path}.");
    }

    /// <summary>A carrier that bills by weight, and a closure on another date.</summary>
    private static async Task AddCardAsync(TestApp app)
    {
        var (data, firm) = (await app.Store.LoadAsync(), new FirmId("GROUPAGE", IsCarrier: true));
        await app.SeedAsync(new()
        {
            Carriers = [new(firm.Id, "Groupage", 0, 0, 0) { UnitPrice = null, Measure = CardMeasure.Kg, KgPerUnit = 400, JoinsOrders = true }],
            Zones = [new ZoneRange("", "", "", 1) { UpTo = Distance.FromKm(50), Label = "R1" }.For(firm)],
            Rates = [new Rate("", data.Depots[0].Id, 1, 1, 0.9m) { To = 499.5m, Minimum = Money.FromAmount(150) }.For(firm)],
            Fees = [new Fee("", "Tail lift") { StoreId = data.Stores[0].Id, Amount = Money.FromAmount(19.5m) }.For(firm)],
            Windows = [new(data.Stores[0].Id) { Date = Date.AddDays(1) }],
            Shipper = [new("Muster Baumarkt GmbH", Email: "transport@example.com")],
        });
    }

    private static async Task AddAdminAsync(TestApp app)
    {
        var people = app.As<People>(Role.Admin);
        var first = await people.AddAsync(User, "Admin", Role.Any);
        await app.Get<SignIns>().ChangePasswordAsync((await people.ListAsync()).Single().Id, first, Password);
    }

    /// <summary>Solved, changed by hand, locked, approved and accepted.</summary>
    /// <returns>The accepted tour's reference.</returns>
    private static async Task<string> AddApprovedPlanAsync(TestApp app)
    {
        var solved = (await app.Get<PlanStore>().OpenAsync(Date, await StoredYear.SolveAsync(app, Date)))!;
        var editor = Editors.For(solved.Day, solved.Result.Plan);
        var edit = solved.Result.Plan.Plan.Tours.SelectMany(tour => tour.Orders).Select(order => editor.Lift([order]).ToShipments()).First(change => change is { IsValid: true })!;
        var desk = app.As<PlanDesk>(Role.Planner, "Planner");
        var version = await desk.AddWishAsync(Date, await desk.EditAsync(Date, 1, edit.Plan, $"Shipped an order singly"), new KeepTour(edit.Plan.Tours[0]));
        await app.As<ApprovalDesk>(Role.Admin).SaveSettingsAsync(forbidOwnApproval: true, offerWorth: 50);
        await app.As<ApprovalDesk>(Role.Planner, "Planner").SubmitAsync(Date, version, "One order goes singly.");
        await app.As<ApprovalDesk>(Role.Approver, "Approver").ApproveAsync(Date, version, "Agreed.");
        var tour = (await app.Get<ApprovalStore>().AgreementsAsync(Date)).Tours[0];
        await app.As<HandOverDesk>(Role.Planner, "Planner").RecordAsync([tour], TourState.Accepted);
        return tour.Reference;
    }

    /// <summary>Dates lie far ahead, so that nothing expires and no tariff of the planned day changes.</summary>
    private static object[] SingleRows(Contract contract, string reference)
    {
        var (provider, later) = (contract.Terms.Id, new DateTime(2099, 1, 1, 0, 0, 0, DateTimeKind.Utc));
        return
        [
            new TariffVersion { ProviderId = provider, Name = "A draft", Contract = contract },
            new TariffVersion { ProviderId = provider, Name = "A later version", Contract = contract, ValidFrom = DateOnly.FromDateTime(later) },
            new DieselSurcharge(provider, DateOnly.FromDateTime(later), Percent: 4.5m),
            new SavedLayout { FirmId = provider, Name = "A sheet", Layout = "{}", SavedAt = later },
            new RoadSetup { FetchesByItself = false, HomeCountry = "DE" },
            new FetchedPoint(1, 51, 7, HasSnap: true, SnapMetres: 12),
            new FetchedPoint(2, 52, 8, HasSnap: true, SnapMetres: 30),
            new FetchedPair(1, 2, Metres: 160_000, Seconds: 7_200),
            new PostalCentre("01067", "DE", 51.06, 13.71),
            new SavedMapping("orders", "lieferschein", "Lieferschein", "order_id"),
            new PastImport(later, "Planner", Phrase.AsIs("carriers.csv"), "carriers", Phrase.AsIs("Carriers: 1 removed"))
            {
                Rows = new ImportedRows(new() { Carriers = Template.Data.Carriers }, new(), []).Pack(),
            },
            new MailSettings { SenderAddress = "planning@example.com" },
            new OutgoingMail
            {
                DeliveryDate = Date,
                Kind = RecipientKind.Provider,
                RecipientId = provider,
                To = "office@example.com",
                Subject = "Transport order",
                Text = "One tour.",
                Language = "en",
                Told = [new(reference, $"Tour {1}", "0", $"One tour")],
                CreatedAt = later,
                CreatedBy = "Planner",
                State = MailState.Draft,
                Attachments = [new("order.txt", "text/plain", "One tour."u8.ToArray())],
            },
            new EmissionFactors { EmptyLitres = new() { ["large"] = 24 } },
            new Invoice(provider, "invoice.csv", "0") { Lines = [new InvoiceLine(Row: 2, reference, Cents: 81_120)], RecordedBy = "Approver", RecordedAt = later },
            new Tolerance(Cents: 50, Percent: 1),
            new Extra(Date, provider, IsCarrier: false, reference, ExtraKind.Waiting, Cents: 4_500) { RecordedBy = "Planner", RecordedAt = later },
            new Undelivered(Date, "An order", "The store was closed.") { RecordedBy = "Planner", RecordedAt = later },
            new ApiKey { Name = "Order system", Role = Role.Viewer, Hash = ApiKey.HashOf(Key), Ending = Key[^4..], CreatedBy = "Admin", CreatedAt = later },
            new AnswerLink { Hash = "0", DeliveryDate = Date, FirmId = provider, IsCarrier = false, CreatedAt = later, ExpiresAt = later },
            new StandingRule(RuleKind.AvoidProvider, ["S1"]) { FirmId = provider, From = DateOnly.FromDateTime(later), ChangedAt = later },
            new EndedSession { Id = "ended", KeepUntil = later },
            new RememberedRequest { CallerId = "key:1", IdempotencyKey = "once", Fingerprint = "0", At = later, Status = 200, Body = "{}"u8.ToArray() },
        ];
    }
}
