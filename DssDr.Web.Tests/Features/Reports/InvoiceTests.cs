using Bunit;
using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Outcomes;
using DssDr.Web.Features.Reports;
using DssDr.Web.Features.Reports.Invoices;
using DssDr.Web.Features.Reports.Pages;
using DssDr.Web.Files;
using DssDr.Web.Tests.Features.Approval;
using Microsoft.AspNetCore.Components.Forms;

namespace DssDr.Web.Tests.Features.Reports;

public sealed class InvoiceTests : ApprovalTest
{
    /// <summary>The references of P1's tours at 420 and 290, and of P2's at 250.</summary>
    private string _ab = "", _c = "", _e = "";

    private ReportDesk Desk => As<ReportDesk>(Role.Negotiator, "Nina");

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        await ApproveAsync();
        (_ab, _c, _e) = ((await TourAsync("a")).Reference, (await TourAsync("c")).Reference, (await TourAsync("e")).Reference);
    }

    [Theory]
    [InlineData("420.00", "Agrees", 0)]
    [InlineData("420.01", "Too high", 0.01)]
    [InlineData("400.00", "Too low", -20)]
    [InlineData("420.00 420.00", "Billed twice", 420)]
    [InlineData("420.00 430.00", "Billed twice", 430)]
    [InlineData("320.00 100.00 420.00", "Billed twice", 420)]
    [InlineData("420.00 45.00", "Too high", 45)]
    [InlineData("320.00 100.00", "Agrees", 0)]
    [InlineData("450.00 -30.00", "Agrees", 0)]
    [InlineData("450.00 -450.00 430.00", "Too high", 10)]
    [InlineData("420.00 -420.00", "Credited in full", 0)]
    public async Task A_tours_lines_add_up_and_are_set_against_the_contract_price(string amounts, string finding, decimal difference)
    {
        var check = await CheckAsync([.. amounts.Split(' ').Select(amount => $"{_ab},{amount}")]);

        var tour = Assert.Single(check.Work);
        Assert.Equal(("P1", finding, difference), (check.Invoice.ProviderId, tour.VerdictWords, tour.Difference.Amount));
        Assert.Equal(_c, Assert.Single(check.Unbilled).Key);
    }

    [Fact]
    public async Task Unknown_refused_and_other_providers_tours_were_never_ordered()
    {
        await RecordAsync("c", TourState.Refused);

        var check = await CheckAsync($"{_ab},420", $"{_c},290", $"{_e},240", "T270111-99,100");

        Assert.Equal(
            [(_c, "P1 refused this tour."), (_e, "This is another provider's tour."), ("T270111-99", "No approved plan has a tour with this reference.")],
            check.Work.Where(t => t is { Verdict: Verdict.NeverOrdered, Contract: null }).Select(t => (t.Reference, t.Explanation)));
        Assert.Equal((1050m, 630m), (check.Billed.Amount, check.Overcharged.Amount));
        Assert.All(InvoiceWorkbook.Of(check), table => Assert.All(table.Rows, row => Assert.Equal(table.Columns.Count, row.Length)));
    }

    [Fact]
    public async Task A_tour_on_a_recorded_invoice_is_caught_on_the_next_until_that_is_removed()
    {
        var first = (await CheckAsync($"{_ab},420")).Invoice;
        var id = await Desk.RecordInvoiceAsync(first);
        await RefusedAsync("Nina has recorded this file already", () => Desk.RecordInvoiceAsync(first));
        string[] second = [$"{_c},290", $"{_ab},420"];

        Assert.Equal([Verdict.BilledTwice, Verdict.Agrees], (await CheckAsync(second)).Work.Select(t => t.Verdict));
        await Desk.RecordInvoiceAsync((await CheckAsync(second)).Invoice);
        var again = await CheckAsync($"{_ab},420");
        Assert.Equal((id, Verdict.Agrees, 0), (again.Invoice.Id, again.Work[0].Verdict, again.Unbilled.Count));
        await Desk.RemoveInvoiceAsync(id);
        Assert.Equal(2, (await CheckAsync(second)).Count(Verdict.Agrees));
    }

    [Fact]
    public void A_german_invoice_is_read_with_its_loose_references_and_without_its_total()
    {
        var file = SourceFile.Pasted("Rechnung 4711\n\nTour-Nr.;Datum;Betrag\nt270111 1;11.01.2027;1.420,50 €\n270111/02;11.01.2027;290,00 €\nSumme;;1.710,50 €\nMwSt. 19 %;;325,00 €\n");

        Assert.Equal([new(4, "T270111-01", 142_050), new InvoiceLine(5, "T270111-02", 29_000)],
            InvoiceReader.Read(file, new ReadLog())!.Lines.Select(line => line with { Reference = InvoiceLine.ReferenceIn(line.Reference) }));
    }

    [Theory]
    [InlineData(";Net;300|;VAT 19 %;57|;Total due;357", "")]
    [InlineData(";zzgl. 19 % MwSt.;57|;;357|Rechnungsbetrag zahlbar bis 31.01.;;357", "")]
    [InlineData("Zwischensumme;;300|T270111-03;;50", "T270111-03")]
    [InlineData("Extra run Gross-Gerau;;80", "Extra run Gross-Gerau")]
    [InlineData("Gross-Gerau;;300", "Gross-Gerau")]
    [InlineData(";Waiting time at Total, Kassel;45|;VAT;65.55", "Waiting time at Total, Kassel")]
    public void Sums_and_taxes_are_left_out_and_every_other_line_is_billed(string foot, string billed)
    {
        var log = new ReadLog();

        var invoice = InvoiceReader.Read(SourceFile.Pasted($"tour;text;amount\nT270111-01;;100\nT270111-02;;200\n{foot.Replace('|', '\n')}\n"), log);

        Assert.Empty(log.Obstacles());
        Assert.Equal(billed, string.Join('|', invoice!.Lines.Skip(2).Select(line => line.Reference)));
    }

    [Theory]
    [InlineData("tour,amount\nT270111-01,much", "row 2")]
    [InlineData("tour,amount\nT270111-01,", "row 2")]
    [InlineData("tour,colour\nT270111-01,red", "amount is missing")]
    [InlineData("tour,amount\nT270111-01,420\n,80", "nothing else in the row says what is billed")]
    [InlineData("tour,amount\nT270111-01,420 zł", "is in PLN")]
    [InlineData("tour,amount (CHF)\nT270111-01,420", "is in CHF")]
    [InlineData("tour,amount,currency\nT270111-01,420,GBP", "is in GBP")]
    [InlineData("All amounts in CZK\n\ntour,amount\nT270111-01,420", "names CZK")]
    [InlineData("tour,amount\nT270111-01,420\nT270111-02,80\nTotal (PLN),500", "PLN")]
    [InlineData("tour,amount\nT270111-01,420\nTotal CHF,420\nVAT,34", "CHF")]
    [InlineData("tour,amount\n", "bills no tour")]
    public void A_faulty_file_names_the_cause(string text, string cause)
    {
        var log = new ReadLog();

        Assert.Null(InvoiceReader.Read(SourceFile.Pasted(text), log));
        Assert.Contains(cause, string.Join('\n', log.Obstacles()));
    }

    [Fact]
    public async Task The_page_checks_an_upload_and_records_it()
    {
        SignInAs(Role.Negotiator, "Nina");
        var page = Render<InvoicesPage>();

        page.FindComponent<InputFile>().UploadFiles(InputFileContent.CreateFromText($"tour,amount\n{_ab},450.00\n{_c},290.00", "january.csv"));

        Assert.All(["Too high", "+€30.00", "16 × 20.00"], text => Shows(page, "billed-tour", text));
        await PressAsync(page, "Record the invoice");
        Shows(page, "recorded-invoice", "january.csv");
    }

    [Fact]
    public async Task A_waiting_charge_is_a_difference_until_it_is_recorded_and_may_be_billed_later()
    {
        string[] lines = [$"{_ab},420", $"Waiting time {_ab},45"];
        var found = Assert.Single((await CheckAsync(lines)).Work);
        Assert.Equal((Verdict.TooHigh, true), (found.Verdict, found.MayBeExtra));

        await As<OutcomeDesk>(Role.Negotiator, "Nina").AddExtraAsync(found.Charge!, ExtraKind.Waiting, found.Difference.Amount);

        Assert.Equal(Verdict.Agrees, (await CheckAsync(lines)).Work[0].Verdict);
        Assert.Equal(Verdict.BilledTwice, (await CheckAsync([.. lines, lines[1]])).Work[0].Verdict);
        var freight = await CheckAsync(lines[0]);
        Assert.Equal(Verdict.Agrees, freight.Work[0].Verdict);
        Assert.Contains("€45.00 of the extras is not billed", freight.Work[0].Explanation);
        await Desk.RecordInvoiceAsync(freight.Invoice with { InvoiceDate = Date });
        await Desk.RecordInvoiceAsync((await CheckAsync(lines[1])).Invoice with { InvoiceDate = Date.AddDays(30) });
        Assert.Equal((0m, 420m, 465m), (await InvoicedAsync(-1), await InvoicedAsync(29), await InvoicedAsync(30)));
    }

    [Fact]
    public async Task A_difference_within_each_limit_of_the_tolerance_agrees()
    {
        await Desk.SaveToleranceAsync(amount: 4, percent: 1);
        await RefusedAsync("A colleague", () => Desk.SaveToleranceAsync(1, 0, seen: new()));
        var check = await CheckAsync($"{_ab},416", $"{_c},293");
        await Desk.RecordInvoiceAsync(check.Invoice with { InvoiceDate = Date });

        Assert.Equal([(_c, Verdict.TooHigh), (_ab, Verdict.WithinTolerance)], check.Work.Select(w => (w.Reference, w.Verdict)));
        Assert.Equal((3m, 710m), (check.Overcharged.Amount, await InvoicedAsync(0)));
    }

    [Fact]
    public async Task Differences_are_accepted_or_disputed_and_the_list_to_send_back_holds_nothing_internal()
    {
        var id = await Desk.RecordInvoiceAsync((await CheckAsync($"{_ab},400", $"{_c},300", $"{_e},250")).Invoice with { InvoiceDate = Date });
        var seen = (await Get<InvoiceBook>().OpenAsync(id))!.Work.ToDictionary(w => w.Reference);
        Assert.Equal(690m, await InvoicedAsync(0));

        await Desk.DecideAsync(id, seen[_ab], accepts: true, "Secret: their slip");
        await Desk.DecideAsync(id, seen[_e], accepts: false, "Not ordered from you");
        await Desk.DecideAsync(id, seen[_c], accepts: false);
        await RefusedAsync("A colleague has just decided", () => Desk.DecideAsync(id, seen[_c], accepts: true));
        await As<OutcomeDesk>(Role.Planner, "Paula").AddExtraAsync(seen[_c].Charge!, ExtraKind.Waiting, 4, note: "Secret");

        var check = (await Get<InvoiceBook>().OpenAsync(id))!;
        Assert.Equal((1, 714m), (check.Undecided, await InvoicedAsync(0)));
        await RefusedAsync("has changed in the meantime", () => Desk.DecideAsync(id, seen[_c], accepts: true));
        Assert.Equal(
            [Date, _e, null, "4", "Never ordered", 250m, 0m, null, 0m, 250m, "EUR", "Not ordered from you"],
            Assert.Single(Assert.Single(InvoiceWorkbook.Disputes(check)).Rows));
    }

    [Theory]
    [InlineData("Rechnungsdatum: 31.01.2027\n\nDatum;Auftrag;Betrag\n11.01.2027;4500012345;50,00\nSumme;;50,00")]
    [InlineData("Invoice date,2027-01-31\n\nreference,order,date,amount\n9900112233,4500012345,2027-01-11,50")]
    [InlineData("order,delivery_date,invoice_date,amount\n4500012345,2027-01-11,2027-01-31,50")]
    public void A_carriers_invoice_is_read_with_its_order_numbers_and_dates(string text)
    {
        var log = new ReadLog();

        var invoice = InvoiceReader.Read(SourceFile.Pasted(text), log);

        Assert.Empty(log.Obstacles());
        var line = Assert.Single(invoice!.Lines);
        Assert.Equal(("4500012345", 5000, Date, Date.AddDays(20)), (line.Reference, line.Cents, line.StatedDate, invoice.InvoiceDate));
    }

    private async Task<decimal> InvoicedAsync(int daysLater) =>
        (await Get<InvoiceBook>().InvoicedAsync(Date, Date.AddDays(daysLater))).Sum(each => each.Invoiced.Amount);

    private Task<InvoiceCheck> CheckAsync(params string[] lines) => Get<InvoiceBook>().CheckAsync(InvoiceReader.Read(SourceFile.Pasted($"tour,amount\n{string.Join('\n', lines)}"), new ReadLog())!);
}
