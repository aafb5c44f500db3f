using DssDr.Web.Features.Import;
using DssDr.Web.Files;

namespace DssDr.Web.Tests.Files;

public class DialectTests
{
    /// <summary>Set DSSDR_SEEDS for a longer run.</summary>
    private static readonly int Seeds = int.TryParse(Environment.GetEnvironmentVariable("DSSDR_SEEDS"), out var seeds) ? seeds : 60;

    [Fact]
    public void Random_tables_in_random_dialects_read_as_the_clean_ones_or_ask()
    {
        List<string> failures = [], asked = [];
        for (var seed = 0; seed < Seeds; seed++)
        {
            var data = Sample.Synthetic(seed, stores: 3 + (seed % 6));
            data = data with { Rates = [.. data.Rates.Where(rate => rate.Zone <= 2 && rate.FromUnits % 3 == 0)], Zones = [.. data.Zones.Where((_, at) => at % 4 == 0)] };
            var reading = DataReader.Read(new Dialect(seed).Save(data));

            List<string> expected = Sample.Rows(data), read = Sample.Rows(reading.Data);
            if (!reading.Log.IsSound)
            {
                (reading.Log.FaultCount > 0 ? failures : asked).Add($"Seed {seed}: {reading.Log.Obstacles().First()}");
            }
            else if (!expected.SequenceEqual(read))
            {
                failures.Add($"Seed {seed}: {expected.Except(read).FirstOrDefault()} was read as {read.Except(expected).FirstOrDefault()}");
            }
        }

        Assert.True(failures.Count == 0 && asked.Count <= Seeds / 20, string.Join('\n', failures.Concat(asked)));
    }

    [Fact]
    public async Task Damaged_bytes_give_a_fault_or_a_reading_but_never_a_crash_or_a_hang()
    {
        var refused = 0;
        for (var seed = 0; seed < Seeds / 3; seed++)
        {
            var data = Sample.Synthetic(seed, stores: 3);
            List<SourceFile> files = [.. new Dialect(seed).Save(data with { Rates = [.. data.Rates.Take(20)], Zones = [.. data.Zones.Take(20)] }), .. Matrices];
            var random = new Random(seed);
            for (var round = 0; round < 10; round++)
            {
                var damaged = files.ConvertAll(file => random.Next(Math.Min(files.Count, 4)) == 0 ? Damage(file, random) : file);
                var reading = await Task.Run(() => DataReader.Read(damaged)).WaitAsync(TimeSpan.FromMinutes(2));
                refused += reading.Log.IsSound ? 0 : 1;
                Assert.All(reading.Log.Faults, fault => Assert.Matches(@"(?s)\w.*[.?]$", fault.Message));
            }
        }

        Assert.True(refused > Seeds, $"Only {refused} were refused.");
    }

    [Fact]
    public void A_damaged_workbook_or_zip_is_never_read_as_other_data()
    {
        var data = Template.Data;
        var random = new Random(7);
        foreach (var file in (SourceFile[])[Sample.Written("day.xlsx", stream => DataWriter.WriteWorkbook(stream, data)), Sample.Written("day.zip", stream => DataWriter.WriteZip(stream, data))])
        {
            for (var round = 0; round < Seeds; round++)
            {
                var reading = DataReader.Read([Damage(file, random)]);
                Assert.Empty(reading.Log.IsSound ? Sample.Rows(reading.Data).Except(Sample.Rows(data)) : []);
            }
        }
    }

    private static SourceFile[] Matrices =>
    [
        Sample.File("offer.csv", "LSP1 ab D1, pro Tour\nPaletten;Zone 31;Zone 32\nbis 5;100,5;a.A.\n6-9;200;250\nab 10;300;350\n\nLSP2\nZone;ab 1;ab 5\n33;9;8\n34;7;6\n"),
        Sample.File("zones 2.csv", "provider,zone,plz\nLSP1,1,\"A-10-12, 13*, GB-SE1-9\"\n"),
        Sample.File("km.csv", ",D1,D2,D3\nD1,0,5,6\nD2,5,0,x\nD3,6,7,0\n"),
    ];

    private static SourceFile Damage(SourceFile file, Random random)
    {
        var bytes = file.Content.ToList();
        for (var harm = random.Next(1, 4); harm > 0 && bytes.Count > 0; harm--)
        {
            var at = random.Next(bytes.Count);
            var length = random.Next(Math.Min(40, bytes.Count - at) + 1);
            Action[] harms =
            [
                () => bytes[at] = (byte)random.Next(256),
                () => bytes[at] = "\",;\t\n\r.-9e:*"u8[random.Next(12)],
                () => bytes.RemoveRange(at, bytes.Count - at),
                () => bytes.RemoveRange(at, length),
                () => bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length)),
                () => bytes.InsertRange(at, Enumerable.Repeat((byte)'9', length)),
            ];
            harms[random.Next(harms.Length)]();
        }

        return new SourceFile(file.Name, [.. bytes]);
    }
}
