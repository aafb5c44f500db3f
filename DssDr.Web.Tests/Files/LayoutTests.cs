using ClosedXML.Excel;
using DssDr.Web.Files;
using DssDr.Web.Files.Output;
using static DssDr.Web.Tests.Files.Sample;

namespace DssDr.Web.Tests.Files;

public class LayoutTests
{
    private const string Orders = "order,delivery_date,store,depot,load_units\nA,2027-01-11,S1,D1,2\nB,2027-01-11,S2,D1,3\n";

    private static SourceFile Workbook(string name, string csv, Action<IXLWorksheet> change) => Written("book.xlsx", stream =>
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet(name);
        sheet.Cell(1, 1).InsertData(csv.TrimEnd().Split('\n').Select(line => line.Split(',')));
        change(sheet);
        using var buffer = new MemoryStream();
        workbook.SaveAs(buffer, new SaveOptions { EvaluateFormulasBeforeSaving = sheet.TabActive });
        buffer.WriteTo(stream);
    });

    [Theory]
    [InlineData("Total,,,,5\n")]
    [InlineData(",,,,5\n")]
    [InlineData("\nPlease call the store, if late\n")]
    [InlineData("order,delivery_date,store,depot,load_units\n")]
    public void Totals_notes_and_a_repeated_header_are_no_orders(string below) => Assert.Equal(2, Read("orders.csv", Orders + below).Sound().Orders.Count);

    [Fact]
    public void A_total_that_does_not_add_up_is_pointed_out() => Read("orders.csv", Orders + "Summe,,,,9\n").Warned("says 9, but the rows add up to 5");

    [Theory]
    [InlineData("C,2027-01-11,S1,D1,\n", "needs a number")]
    [InlineData("C,2027-01-11,S", "may be cut off")]
    [InlineData("C,2027-01-11,S1,D1,2,5\n", "has 6 cells, but the header has 5")]
    [InlineData("\"C,2027-01-11,S1,D1,2\n", "not closed")]
    public void A_broken_last_row_is_no_note(string below, string cause) => Read("orders.csv", Orders + below).Refused(cause);

    [Fact]
    public void A_row_of_units_belongs_to_the_header() =>
        Assert.Equal(1500, Read("orders.csv", "order,date,store,depot,load,weight\n,,,,-,t\nA,2027-01-11,S1,D1,2,1.5\n").Sound().Orders[0].Weight.Kg);

    [Fact]
    public void Another_code_page_is_pointed_out_and_can_be_named()
    {
        var cyrillic = new SourceFile("vehicle_types.csv", [.. "type,capacity\n"u8, 0xD4, 0xF3, 0xF0, 0xE0, .. ",34\n"u8]);

        Read(cyrillic).Warned("--encoding");
        Assert.Equal("Фура", Read(cyrillic, "encoding=windows-1251").Sound().VehicleTypes[0].Id);
    }

    [Fact]
    public void A_stray_byte_does_not_spoil_the_rest_of_a_UTF8_file() =>
        Assert.Equal("Zugé größer", Read(new SourceFile("vehicle_types.csv", [.. "type,capacity\nZug"u8, 0xE9, .. " größer,34\n"u8])).Sound().VehicleTypes[0].Id);

    [Fact]
    public void An_unreadable_file_causes_no_faults_in_those_that_refer_to_it() =>
        Assert.Equal("stores.csv", DataReader.Read([File("stores.csv", "%PDF"), File("orders.csv", Orders)]).Log.Faults.Single().Source);

    [Fact]
    public void Pasted_cells_are_known_by_their_titles() => Assert.Equal(2, Read(SourceFile.Pasted(Orders.Replace(',', '\t'))).Sound().Orders.Count);

    [Fact]
    public void A_sheet_that_could_be_two_tables_is_asked_about() => Read("list.csv", "id,name,plz\nX,Y,12345\n").Refused("--table");

    [Fact]
    public void A_misspelt_term_is_listed_and_can_be_mapped()
    {
        var file = File("providers.csv", "provider,stop_fee,max_detour_percent,max_tour_minutes,minimun_charge,Floater\nLSP1,60,20,480,250,7\n");

        Read(file).Warned("Did you mean minimum_charge?").Warned("Columns that were not used: \"Floater\"");
        Assert.Equal(7, DataReader.Read([file], new() { Mappings = [new("providers", "floater", "surcharge_percent")] }).Sound().Providers[0].SurchargePercent);
    }

    [Fact]
    public void A_missing_column_names_the_likely_title() => Read("orders.csv", Orders.Replace("load_units", "load_unts", StringComparison.Ordinal)).Refused("load_units is missing. Is it \"load_unts\"?");

    [Fact]
    public void Orders_without_dates_take_the_given_one()
    {
        const string Undated = "order,store,depot,units\nA,S1,D1,2\n";

        Read("orders.csv", Undated).Refused("--date");
        Assert.Equal(new DateOnly(2027, 3, 4), Read("orders.csv", Undated, "date=2027-03-04").Sound().Orders[0].DeliveryDate);
    }

    [Theory]
    [InlineData("first", "A 2, B 3")]
    [InlineData("separate", "A 2, B 3, A/2 4")]
    [InlineData("add", "A 6, B 3")]
    public void An_order_number_repeated_on_one_date_is_asked_about(string answer, string orders)
    {
        const string Repeated = Orders + "A,2027-01-11,S1,D1,4\n";

        Read("orders.csv", Repeated).Refused("is repeated: it is also in row 2");
        Assert.Equal(orders, string.Join(", ", Read("orders.csv", Repeated, $"repeated-orders={answer}").Warned("is repeated").Data.Orders.Select(order => $"{order.Id} {order.Load}")));
    }

    [Fact]
    public void An_order_number_repeated_on_another_date_is_a_warning() =>
        Assert.Equal(3, Read("orders.csv", Orders + "A,2027-01-12,S1,D1,4\n").Warned("The order number A is repeated").Data.Orders.Count);

    [Fact]
    public void A_row_repeated_with_other_values_is_a_fault() => Read("vehicle_types.csv", "vehicle_type,capacity\nbig,33\nbig,34\n").Refused("big is also in row 2, with other values");

    [Fact]
    public void Merged_cells_hidden_rows_and_saved_formulas_are_read()
    {
        var reading = Read(Workbook("Aufträge", Orders, sheet =>
        {
            sheet.Range("B2:B3").Merge();
            sheet.Cell("E3").FormulaA1 = "1.5*3";
            sheet.Row(3).Hide();
            sheet.TabActive = true;
        })).Warned("Hidden or filtered rows were read like the others: 3.");

        Assert.Equal((new DateOnly(2027, 1, 11), 4.5m), (reading.Data.Orders[1].DeliveryDate, reading.Data.Orders[1].Load.Units));
    }

    [Fact]
    public void An_error_cell_and_a_formula_with_no_saved_value_are_faults()
    {
        var reading = Read(Workbook("orders", Orders, sheet => (sheet.Cell("E2").Value, sheet.Cell("E3").FormulaA1) = (XLError.DivisionByZero, "1+1")));

        reading.Refused("sheet \"orders\", row 2, column \"load_units\": The cell holds the error #DIV/0!");
        reading.Refused("row 3, column \"load_units\": The cell holds a formula with no saved value");
    }

    [Fact]
    public void Cells_formatted_as_percentages_and_times_are_read_as_shown()
    {
        var provider = Read(Workbook("providers", "provider,stop_fee,max_detour_percent,max_tour_minutes\nLSP1,60,,", sheet =>
        {
            sheet.Cell("C2").SetValue(0.2).Style.NumberFormat.Format = "0%";
            sheet.Cell("D2").SetValue(8.5 / 24).Style.NumberFormat.Format = "h:mm";
        })).Sound().Providers[0];

        Assert.Equal((20m, 510m), (provider.MaxDetourPercent, provider.MaxDuration.Minutes));
    }

    [Theory]
    [InlineData("=HYPERLINK(\"x\",\"y\")")]
    [InlineData("+1")]
    [InlineData("@SUM(A1)")]
    [InlineData("-2;\"3\"")]
    [InlineData("'=quoted")]
    [InlineData("<img src=x onerror=alert(1)>")]
    public void Users_text_stays_text_in_exports_and_reads_back(string name)
    {
        var data = Known with { Stores = [Known.Stores[0] with { Id = name, Name = name, Region = name }] };
        var (csv, book) = (Csv(data, "stores")[0], Written("all.xlsx", stream => DataWriter.WriteWorkbook(stream, data)));

        using var workbook = new XLWorkbook(new MemoryStream(book.Content));
        Assert.All(workbook.Worksheet("stores").CellsUsed(), cell => Assert.False(cell.HasFormula));
        Assert.DoesNotMatch("(^|,|\n)\"?[=+@-]", System.Text.Encoding.UTF8.GetString(csv.Content));
        Assert.All([csv, book], file => AssertSame(new() { Stores = data.Stores }, new() { Stores = Read(file, known: new()).Sound().Stores }));
    }

    [Theory]
    [InlineData("\t=1+1")]
    [InlineData(" \r=1+1")]
    public void A_formula_behind_white_space_is_guarded_too(string text) =>
        Assert.Matches("^name\n\"?'", System.Text.Encoding.UTF8.GetString(Csv(new OutputTable("t", [new("name")], [[text]])).Content));

    [Fact]
    public void A_control_character_does_not_break_a_workbook()
    {
        using var workbook = new XLWorkbook(new MemoryStream(Written("t.xlsx", stream => WorkbookWriter.Write(stream, [new("t", [new("name")], [["a\u0001b\uFFFF"]])])).Content));

        Assert.StartsWith("a", workbook.Worksheet(1).Cell("A2").GetText(), StringComparison.Ordinal);
    }
}
