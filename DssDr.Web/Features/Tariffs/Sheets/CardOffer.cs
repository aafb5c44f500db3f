using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Files.RateSheets;

namespace DssDr.Web.Features.Tariffs.Sheets;

/// <summary>A grid as it was read, laid over the firm's contract, with what is still to be said before it can be saved.</summary>
internal sealed class CardOffer
{
    private const string Unnamed = "The firm";

    private readonly List<string> _missing = [];

    /// <param name="earlier">The chosen firm's contract so far.</param>
    public CardOffer(RateBook book, SheetLayout layout, FirmAnswers answers, Contract? earlier, SheetSetting setting)
    {
        Earlier = earlier;
        var firm = earlier?.Terms ?? NewFirm(answers, setting);
        Card = book.Read(layout, new(firm.Firm, firm.Card, setting.Network.Depots, setting.Network.Stores));
        firm = WithWeight(firm.WithCard(Card.Terms), answers, setting);
        firm = firm is Carrier carrier ? Answered(carrier, answers) : firm;
        if (firm is Provider provider && Card.BillsDearestStop is { } isDearest)
        {
            firm = provider with { BillsDearestStop = isDearest };
        }

        if (Card.Log.Questions.Count > 0)
        {
            _missing.Add($"Answer {(Card.Log.Questions.Count == 1 ? "the marked question" : "the marked questions")} about the sheet.");
        }
        else if (Card.Log.FaultCount > 0 || Card.Rates.Count == 0)
        {
            _missing.Add("The grid cannot be read like this. Point at its prices, bands and areas, or mend the file.");
        }
        else
        {
            Contract = (earlier ?? new(firm, [], [])).WithCard(firm, Card.Zones, Card.Rates, Card.Fees);
        }
    }

    public SheetCard Card { get; }

    /// <summary>Null for a new firm.</summary>
    public Contract? Earlier { get; }

    /// <summary>Null while the grid cannot be read. It may be tried out at once, but saved only when nothing is missing.</summary>
    public Contract? Contract { get; }

    public IReadOnlyList<string> Missing => _missing;

    /// <summary>How many recent orders a card by weight could not price, as they have none.</summary>
    public int Weightless { get; private set; }

    /// <summary>Whether the carrier's formula is charged on top of the card. Null where it has none.</summary>
    public bool? KeepsFormula { get; private set; }

    private IFirm NewFirm(FirmAnswers answers, SheetSetting setting)
    {
        IFirm firm = answers.IsCarrier ? new Carrier(Unnamed, "", 0, 0, 0) { UnitPrice = null } : new Provider(Unnamed, "", default, 0, default);
        if (!answers.IsNew)
        {
            _missing.Add("Choose the firm.");
        }

        foreach (var field in answers.NeededFields)
        {
            var given = answers.Put(field, firm);
            firm = given ?? firm;
            var wanted = field == answers.NeededFields.First() ? "name" : field.InSentence;
            if ((given is null ? $"Enter the new {firm.Firm.Kind}'s {wanted}." : field.TooLong(firm)) is { } fault)
            {
                _missing.Add(fault);
            }
        }

        if (setting.Firms.FirstOrDefault(known => known.Firm.IsCarrier == answers.IsCarrier
            && known.Id.Equals(firm.Id, StringComparison.OrdinalIgnoreCase)) is { } same)
        {
            _missing.Add($"There is a {same.Firm.Kind} {same.Id} already. Choose it as the firm, or enter another name.");
        }

        return firm;
    }

    private IFirm WithWeight(IFirm firm, FirmAnswers answers, SheetSetting setting)
    {
        if (firm.Card is not { Measure: CardMeasure.Kg, KgPerUnit: null or 0 })
        {
            return firm;
        }

        Weightless = setting.RecentOrders.Count(order => order.Weight == default);
        if (Weightless == 0)
        {
            return firm;
        }

        var weighed = answers.Put(answers.Field(FirmAnswers.KgPerUnit), firm);
        if (weighed?.Card.KgPerUnit is null or 0)
        {
            _missing.Add($"Enter the kilograms that a pallet counts as, for {Format.Count(Weightless, "order")} without a weight.");
        }

        return weighed ?? firm;
    }

    private Carrier Answered(Carrier carrier, FirmAnswers answers)
    {
        if (answers is { IsNew: true, JoinsOrders: null })
        {
            _missing.Add("Say whether the carrier joins a store's orders.");
        }

        KeepsFormula = carrier.HasFormula ? answers.KeepsFormula ?? Earlier?.Rates.Count > 0 : null;
        var priced = KeepsFormula == false ? new Contract(carrier, [], []).WithoutPrices().Carrier! : carrier;
        return priced with { JoinsOrders = answers.JoinsOrders ?? carrier.JoinsOrders };
    }
}
