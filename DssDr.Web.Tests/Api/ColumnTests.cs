using System.Globalization;
using System.Text.Json;
using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Api;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Network;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Tariffs;
using DssDr.Web.Files;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning;
using DssDr.Web.Tests.Files;

namespace DssDr.Web.Tests.Api;

/// <summary>Every column at every door, by its descriptor: a new column is tested here without a further line.</summary>
public sealed class ColumnTests : ApiTest
{
    private static readonly PlanningData Data = Template.Data;

    private static IEnumerable<(PlanningTable Table, Field Field)> Numbers =>
        PlanningTables.All.SelectMany(table => table.Fields.Where(one => one.Kind == FieldKind.Number).Select(one => (table, one)));

    [Fact]
    public async Task Files_the_api_and_forms_take_the_ends_of_each_range_and_refuse_what_lies_beyond()
    {
        await App.SeedAsync(Data);
        var negotiator = await KeyAsync(Role.Negotiator);
        List<string> wrong = [];
        foreach (var (table, field) in Numbers)
        {
            foreach (var (value, isAllowed) in Trials(field))
            {
                var row = table.RowsOf(Data)[0];
                row = field.Name == "price_per_tour" ? (Rate)row with { PricePerUnit = null } : row;
                row = field.Name == "to_units" ? (Rate)row with { From = 0 } : row;
                var cells = Array.ConvertAll(table.Fields, other => other == field ? value : other.Written(row));
                var file = Sample.Read(Sample.Csv(table.Write([]) with { Rows = [cells] }), known: Data);

                var json = JsonTable.All.Single(other => other.Name == table.Name).Page(table.AsData([row]), new Paging()).Items.Single();
                json[field.Name] = value;
                var key = ImportRoles.Of(table.Name) == Role.Negotiator ? negotiator : null;
                var api = await CallAsync($"POST tables/{table.Name}?dry_run=true", JsonSerializer.Serialize(new[] { json }), key);

                var form = RowForm.Edit(AllTables.InOrder.Single(grid => grid.Source == table), row);
                form.Texts[field] = value.ToString(CultureInfo.InvariantCulture);

                var faulty = file.Log.Faults is [var fault, ..] ? fault.Column : null;
                var doors = (File: faulty, Api: api.Status == 200 ? null : api.Refusal, Form: form.Read() is null);
                if (doors != (isAllowed ? (null, null, false) : (field.Name, $"422 [0].{field.Name}", true)))
                {
                    wrong.Add($"{table.Name}.{field.Name} = {value}: {doors}");
                }
            }
        }

        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }

    [Fact]
    public void Scenarios_keep_to_the_same_ranges()
    {
        var snapshot = Snapshot.Of(Data, [Data.Orders[0].DeliveryDate]);
        var store = new OpenStore("New", "99084", new(51, 11), "S1", 100);
        List<(Field Field, Func<decimal, Change> Change)> doors =
        [
            (PlanningTables.Fleets.Field("available"), value => new FleetChange("LSP1", "small", (int)value, IsRelative: false)),
            (PlanningTables.Stores.Field("latitude"), value => store with { Location = new((double)value, 11) }),
            (PlanningTables.Stores.Field("longitude"), value => store with { Location = new(51, (double)value) }),
        ];
        var terms = TermRule.All(ofCarrier: false).Select(term => new TermChange(null, term, 0))
            .Concat(TermRule.All(ofCarrier: true).Select(term => new TermChange(null, term, 0) { IsCarrier = true }));
        foreach (var term in terms.Where(term => !term.Rule.IsSwitch))
        {
            doors.Add((term.Rule.Column, value => term with { Value = value }));
        }

        foreach (var (_, field) in Numbers.Where(number => number.Table == PlanningTables.Carriers))
        {
            doors.Add((field, value => new AddCarrier((Carrier)field.Set(Data.Carriers[0] with { Id = "New" }, value))));
        }

        Assert.All(doors, door => Assert.All(Trials(door.Field), trial => Assert.Equal(
            trial.IsAllowed ? null : typeof(RefusalException), Record.Exception(() => snapshot.With(door.Change(trial.Value)))?.GetType())));
        Assert.Equal("22765", snapshot.With(store with { PostalCode = "D-22765" }).Network.Stores[^1].PostalCode);
        Assert.Throws<RefusalException>(() => snapshot.With(store with { PostalCode = "29221 Celle" }));
    }

    [Fact]
    public async Task A_dated_diesel_surcharge_has_the_range_of_the_term()
    {
        await App.SeedAsync(Data);

        var refusal = await Assert.ThrowsAsync<RefusalException>(
            () => App.As<Publishing>(Role.Negotiator).SetDieselAsync(new("LSP1"), new(2027, 1, 1), 1000));

        Assert.Equal("The diesel surcharge must be between −100 and 500.", refusal.Message);
        Assert.Empty((await App.Store.LoadTariffsAsync()).Diesel);
    }

    [Fact]
    public async Task Each_plain_column_is_stored_exported_and_read_back()
    {
        await App.SeedAsync(Data);
        foreach (var table in PlanningTables.All)
        {
            foreach (var field in table.Fields.Where(field =>
                field is { IsKey: false, IsPostal: false } and ({ Choices: null } or { Measure.Options: [_, ..] })))
            {
                var typed = field.Kind switch
                {
                    FieldKind.Number => field.Bounds.Decimals == 0 ? "7" : "37.25",
                    FieldKind.YesNo => Field.Yes,
                    FieldKind.OneOf => field.Measure.Options[^1].Value,
                    FieldKind.Date => Format.IsoDate(Data.Orders[0].DeliveryDate),
                    _ when field.Name == "email" => "=mueller@example.com, nord@example.com",
                    _ when field.Name == "language" => "pl",
                    _ => "=Müller, \"Nord\" 3",
                };
                var row = field.Set(table.RowsOf(Data)[0], field.Read(typed).Value);
                row = row is Rate { PricePerTour: not null } flat ? flat with { PricePerUnit = null } : row;
                await App.Store.SaveAsync(new DataChange { Put = table.AsData([row]) });

                var read = DataReader.Read(Sample.Csv(await App.Store.LoadAsync(), table.Name), new() { Known = Data }).Sound();

                Assert.Contains(table.RowsOf(read), back => table.Fields.All(other => !other.Differs(row, back)));
                Assert.NotNull(field.Get(row));
            }
        }
    }

    private static (decimal Value, bool IsAllowed)[] Trials(Field field) =>
        [(field.Bounds.Least - 1, false), (field.Bounds.Least, true), (field.Bounds.Most, true), (field.Bounds.Most + 1, false)];
}
