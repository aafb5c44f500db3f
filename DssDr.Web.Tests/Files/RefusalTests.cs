using System.Text;
using DssDr.Web.Features.Import;
using DssDr.Web.Files;
using DssDr.Web.Tests.Support;
using static DssDr.Web.Tests.Files.Sample;

namespace DssDr.Web.Tests.Files;

public class RefusalTests
{
    private static readonly byte[] Tiny = "vehicle_type,capacity\nbig,34\n"u8.ToArray();

    /// <summary>A zip whose directory states this unpacked size for each entry.</summary>
    private static SourceFile Claiming(int bytes, params string[] names)
    {
        var zip = Dialect.Zip([.. names.Select(name => (name, Tiny))]);
        for (var at = 0; zip.Content.AsSpan(at).IndexOf("PK\u0001\u0002"u8) is >= 0 and var next; at += next + 4)
        {
            BitConverter.TryWriteBytes(zip.Content.AsSpan(at + next + 24), bytes);
        }

        return zip;
    }

    [Theory]
    [InlineData("%PDF-1.7 ...", "This is a PDF document")]
    [InlineData("<html><table>", "a web page or XML")]
    [InlineData("{\"orders\": []}", "This is JSON")]
    [InlineData("a,b\0\u0001\u0002", "binary data")]
    [InlineData("", "The file is empty")]
    public void A_wrong_kind_of_file_is_named(string content, string cause) => Read("orders.xlsx", content).Refused(cause);

    [Fact]
    public void A_password_is_named()
    {
        var zip = Dialect.Zip(("orders.csv", Tiny));
        zip.Content[zip.Content.AsSpan().IndexOf("PK\u0001\u0002"u8) + 8] |= 1;

        Read(zip).Refused("The zip is protected by a password");
        Read(OldWorkbook.Compound("orders.xlsx", "EncryptedPackage", Tiny)).Refused("The workbook is protected by a password");
    }

    [Fact]
    public void A_cut_off_workbook_is_named()
    {
        SourceFile[] books = [Written("a.xlsx", stream => DataWriter.WriteWorkbook(stream, Template.Data)), OldWorkbook.Write("a.xls", [("orders", [["order"]])])];

        Assert.All(books, book => Read(new SourceFile(book.Name, book.Content[..(book.Content.Length / 2)])).Refused("cut off"));
    }

    [Fact]
    public async Task A_file_past_the_size_limit_is_refused_unread()
    {
        using var folder = new TempDirectory();
        var path = Path.Combine(folder.Path, "orders.csv");
        await using (var sparse = System.IO.File.Create(path))
        {
            sparse.SetLength(ReadLimits.FileBytes + 1);
        }

        await using var stream = System.IO.File.OpenRead(path);
        Assert.All([SourceFile.Open(path), await SourceFile.ReadAsync("orders.csv", stream)], file => Read(file).Refused("larger than the limit of 200 MB"));
    }

    [Fact]
    public void A_zip_or_workbook_past_the_unpacked_limits_is_refused_unread()
    {
        Read(Claiming(ReadLimits.FileBytes + 1, "a.csv")).Refused("a file in the zip is larger than the limit of 200 MB");
        Read(Claiming(ReadLimits.FileBytes, "a.csv", "b.csv", "c.csv")).Refused(ReadLimits.TooLargeUnpacked);
        Read(Claiming(ReadLimits.UnpackedBytes + 1, "xl/workbook.xml")).Refused(ReadLimits.TooLargeUnpacked);
    }

    [Fact]
    public void A_zip_that_understates_its_size_is_damaged() => Read(Claiming(5, "a.csv")).Refused("damaged");

    [Fact]
    public void Too_many_files_are_refused()
    {
        var names = Enumerable.Range(0, ReadLimits.Files + 1).Select(at => $"{at}.csv").ToList();

        DataReader.Read(names.Select(name => new SourceFile(name, Tiny))).Refused(ReadLimits.TooManyFiles);
        Read(Dialect.Zip([.. names.Select(name => (name, Tiny))])).Refused(ReadLimits.TooManyFiles);
    }

    [Theory]
    [InlineData(ReadLimits.Rows + 1, 1, "more rows than the limit of 5,000,000")]
    [InlineData(1, ReadLimits.Columns + 1, "more columns than the limit of 16,384")]
    [InlineData((ReadLimits.Cells / 10_000) + 1, 10_000, "more cells than the limit of 40,000,000")]
    public void Too_many_rows_columns_or_cells_are_refused(int rows, int columns, string cause)
    {
        var line = Encoding.ASCII.GetBytes($"a{new string(',', columns - 1)}\n");
        var bytes = new byte[line.Length * rows];
        for (var at = 0; at < bytes.Length; at += line.Length)
        {
            line.CopyTo(bytes, at);
        }

        Read(new SourceFile("orders.csv", bytes)).Refused(cause);
    }

    [Fact]
    public void A_file_that_is_wrong_in_every_row_gives_a_bounded_list()
    {
        var log = Read("orders.csv", "order,date,store,depot,units\n" + string.Concat(Enumerable.Range(0, 3000).Select(at => $"A{at},2027-01-11,X{at},Y,1\n"))).Log;

        Assert.Equal((6000, 1000), (log.FaultCount, log.Faults.Count));
        Assert.Equal("And 5,000 more faults.", log.Obstacles().Last());
    }
}
