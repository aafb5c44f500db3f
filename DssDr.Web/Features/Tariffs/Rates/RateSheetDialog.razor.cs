using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Tariffs.Comparing;
using DssDr.Web.Files;
using Microsoft.AspNetCore.Components.Forms;


namespace DssDr.Web.Features.Tariffs.Rates;

/// <summary>Reads pasted cells, or the tables of rates and zones, into the draft with the reader that imports use.</summary>
public partial class RateSheetDialog
{
    private readonly Dictionary<string, string> _answers = [];
    private SourceFile? _file;
    private Reading? _reading;
    private string? _fault;
    private bool _isOpen, _isPasted, _onlyOpenDepot;

    private FirmId Firm => Desk.Contract.Firm;

    private IEnumerable<Rate> Offered => _reading!.Data.Rates.Where(rate => rate.Firm == Firm);

    private List<string> Depots => [.. Offered.Select(rate => rate.DepotId).Distinct()];

    private List<Rate> Rates => _onlyOpenDepot && Offered.Where(rate => rate.DepotId == Desk.DepotId).ToList() is [_, ..] own ? own : [.. Offered];

    private List<ZoneRange> Zones => [.. _reading!.Data.Zones.Where(range => range.Firm == Firm)];

    /// <summary>The sheet may have settled what its bands measure, and which zone is billed.</summary>
    private IFirm? Settled => _reading!.Data.Firms.FirstOrDefault(firm => firm.Firm == Firm);

    private bool HasRows => _reading is { Log.IsSound: true } && Rates.Count + Zones.Count > 0;

    /// <param name="pasted">Null: a file is to be chosen.</param>
    internal async Task OpenAsync(string? pasted)
    {
        (_isOpen, _isPasted, _onlyOpenDepot) = (true, pasted is not null, pasted is not null);
        await StartAsync(pasted is null ? null : SourceFile.Pasted(pasted));
        StateHasChanged();
    }

    /// <summary>The sheet replaces all rates of the depots that it covers and, if it has ranges, all ranges.</summary>
    private static Contract Apply(Contract contract, List<Rate> rates, List<ZoneRange> zones, IFirm? settled)
    {
        var depots = rates.Select(rate => rate.DepotId).ToHashSet();
        var terms = settled is null ? contract.Terms
            : contract.Terms.WithCard(contract.Terms.Card with { Measure = settled.Card.Measure, RoundUpTo = settled.Card.RoundUpTo });

        // Rates in another measure cannot stay.
        var kept = contract.Rates.Where(rate => !depots.Contains(rate.DepotId) && terms.Card.Measure == contract.Terms.Card.Measure);
        return contract with
        {
            Terms = terms is Provider provider && settled is Provider { BillsDearestStop: true } ? provider with { BillsDearestStop = true } : terms,
            Rates = [.. kept, .. rates],
            Zones = zones.Count > 0 ? zones : contract.Zones,
        };
    }

    private IEnumerable<string> Understood()
    {
        var (rates, zones) = (Rates, Zones);
        if (rates.Count > 0)
        {
            var example = rates[rates.Count / 2];
            var card = (Settled ?? Desk.Contract.Terms).Card;
            var quantity = Math.Max(card.Step, example.From);
            yield return T($"{Format.Count(rates.Count, "rate")} replace all from "
                + $"{string.Join(", ", rates.Select(rate => rate.DepotId).Distinct())}.")
                + " " + T($"For example, the freight for {card.Words(quantity)} to zone {example.Zone} "
                    + $"is {Format.Money(example.FreightAt(quantity))}.");
        }

        if (zones.Count > 0)
        {
            yield return T($"{Format.Count(zones.Count, "zone range")} replace the draft's.");
        }

        yield return HasRows
            ? T($"That changes {new ContractDifference(Desk.Contract, Apply(Desk.Contract, rates, zones, Settled)).Summary}.")
            : T($"It holds no rates or zones of {Format.Firm(Desk.Contract.Terms)}.");
    }

    private async Task UploadAsync(InputFileChangeEventArgs chosen)
    {
        await using var stream = chosen.File.OpenReadStream(long.MaxValue);
        await StartAsync(await SourceFile.ReadAsync(chosen.File.Name, stream));
    }

    private Task StartAsync(SourceFile? file)
    {
        (_file, _reading, _fault) = (file, null, null);
        _answers.Clear();
        return ReadAsync();
    }

    private async Task AnswerAsync(string key, string value)
    {
        _answers[key] = value;
        await ReadAsync();
        StateHasChanged();
    }

    private async Task ReadAsync()
    {
        if (_file is { } file)
        {
            var options = new ReadOptions
            {
                Known = Desk.Contract.ApplyTo(Desk.Network),
                Provider = Firm.Id,
                IsCarrier = Firm.IsCarrier,
                Table = _isPasted ? "rates" : null,
                Answers = _answers.ToDictionary(),
                SomeoneAnswers = true,
            };
            _reading = await Task.Run(() => DataReader.Read([file], options));
        }
    }

    private async Task TakeAsync()
    {
        if (!_isOpen)
        {
            return;
        }

        var (rates, zones, settled, name) = (Rates, Zones, Settled, _file!.Name);
        _isOpen = false;
        var isTaken = await Desk.EditAsync(contract =>
        {
            foreach (var depotId in rates.Select(rate => rate.DepotId).Distinct())
            {
                Desk.Axes.Forget(depotId);
            }

            return (Apply(contract, rates, zones, settled),
                P($"Read {Phrase.Count(rates.Count, "rate")} and {Phrase.Count(zones.Count, "zone range")} from “{name}”"));
        });
        (_isOpen, _fault) = (!isTaken, isTaken ? null : Desk.News?.Text);
    }
}
