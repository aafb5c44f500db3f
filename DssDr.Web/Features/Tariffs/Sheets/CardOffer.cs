using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.RateSheets;

namespace DssDr.Web.Features.Tariffs.Sheets;

/// <summary>A grid as it was read, laid over the firm's contract, with what is still to be said before it can be saved.</summary>
internal sealed class CardOffer
{
    private readonly List<string> _missing = [];

    /// <param name="earlier">The chosen firm's contract so far.</param>
    public CardOffer(RateBook book, SheetLayout layout, FirmAnswers answers, Contract? earlier, SheetSetting setting)
    {
        Earlier = earlier;
        var firm = earlier?.Terms ?? NewFirm(answers, setting);
        Card = book.Read(layout, new(firm.Firm, firm.Card, setting.Network.Depots, setting.Network.Stores) { Fees = earlier?.Fees ?? [] });
        firm = WithWeight(firm.WithCard(Card.Terms), answers, setting);
        firm = firm is Carrier carrier ? Answered(carrier, answers) : firm;
        if (firm is Provider provider && Card.BillsDearestStop is { } isDearest)
        {
            firm = provider with { BillsDearestStop = isDearest };
        }

        if (Card.Log.Questions.Count > 0)
        {
            _missing.Add(Card.Log.Questions.Count == 1
                ? T("Answer the marked question about the sheet.") : T("Answer the marked questions about the sheet."));
        }
        else if (Card.Log.FaultCount > 0 || Card.Rates.Count == 0)
        {
            _missing.Add(T("The grid cannot be read like this. Point at its prices, bands and areas, or mend the file."));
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

    private static string AskFor(Field field) => field.Name switch
    {
        "carrier" => T("Enter the new carrier's name."),
        "provider" => T("Enter the new provider's name."),
        _ => T($"Enter the new provider's {field.InSentence}."),
    };

    private IFirm NewFirm(FirmAnswers answers, SheetSetting setting)
    {
        var unnamed = T("The firm");
        IFirm firm = answers.IsCarrier
            ? new Carrier(unnamed, "", 0, 0, 0) { UnitPrice = null } : new Provider(unnamed, "", default, 0, default);
        if (!answers.IsNew)
        {
            _missing.Add(T("Choose the firm."));
        }

        foreach (var field in answers.NeededFields)
        {
            var given = answers.Put(field, firm);
            firm = given ?? firm;
            if ((given is null ? AskFor(field) : field.TooLong(firm)) is { } fault)
            {
                _missing.Add(fault);
            }
        }

        if (setting.Firms.FirstOrDefault(known => known.Firm.IsCarrier == answers.IsCarrier
            && known.Id.Equals(firm.Id, StringComparison.OrdinalIgnoreCase)) is { } same)
        {
            _missing.Add(same.Firm.IsCarrier
                ? T($"There is a carrier {same.Id} already. Choose it as the firm, or enter another name.")
                : T($"There is a provider {same.Id} already. Choose it as the firm, or enter another name."));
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
            _missing.Add(T($"Enter the kilograms that a pallet counts as, for {Format.Count(Weightless, "order")} without a weight."));
        }

        return weighed ?? firm;
    }

    private Carrier Answered(Carrier carrier, FirmAnswers answers)
    {
        if (answers is { IsNew: true, JoinsOrders: null })
        {
            _missing.Add(T("Say whether the carrier joins a store's orders."));
        }

        KeepsFormula = carrier.HasFormula ? answers.KeepsFormula ?? Earlier?.Rates.Count > 0 : null;
        var priced = KeepsFormula == false ? new Contract(carrier, [], []).WithoutPrices().Carrier! : carrier;
        return priced with { JoinsOrders = answers.JoinsOrders ?? carrier.JoinsOrders };
    }
}
