using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.RateSheets.Texts;
using DssDr.Web.Files.Tables;
using static System.FormattableString;

namespace DssDr.Web.Files.RateSheets.Cards;

/// <summary>Offers the terms that a sheet's notes name, applies those that were taken, and says what a card cannot hold.</summary>
internal sealed class SheetNotes(GridReading reading, CardTerms terms)
{
    private static readonly Vocabulary Toll = new("toll|tolls|tol|péage|péages|pedaggio", "maut"),
        Diesel = new("fuel|gasoil|gazole|carburant|carburante|brandstof", "diesel|treibstoff|kraftstoff"),
        Index = new("cnr|steps|indice", "index|floater"),
        Volume = new("cbm|m3|m³|cubic|cube", "volum|kubik"),
        TailLift = new("tail lift|hayon|laadklep|sponda|lift gate", "hebebühne|ladebordwand"),
        Notice = new("notice|booking|book in|rdv|rendez vous|notification|préavis|avis|aviso|avisierung", "avisgeb|avisier"),
        Timed = new("timed|express|am delivery|pre 10|pre 12|saturday|samedi|next day|impératif|impérative|uhr", "termin|samstag"),
        Cheaper = new("cheaper|payant pour|next band|next break|plus avantageux|goedkoper", "günstiger|nächsthöher|bestabrechnung"),
        Rounded = new("rounded|round up|rounding|afgerond", "gerundet|rundung|arrondi|angefangen"),
        Surcharge = new("fee|fees|frais|toeslag", "surcharge|zuschlag|supplément|gebühr|majoration|surtaxe");

    private readonly Dictionary<string, Fee> _fees = [];
    private readonly List<Action> _conversions = [];
    private decimal _kgPerUnit;

    public static string NoWeightCap => T("A card holds no weight cap for a band or a pallet, so heavier loads get the same price.");

    public CardTerms Terms { get; private set; } = terms;

    public List<TermSuggestion> Suggestions { get; } = [];

    public static bool IsSurcharge(string text) =>
        text.Length > 2 && (Toll.In(text) || Diesel.In(text) || TailLift.In(text) || Notice.In(text) || Surcharge.In(text));

    /// <summary>Whether the text is about something else than what the grid's own prices are for.</summary>
    public static bool IsTerm(string text) => IsSurcharge(text) || Volume.In(text) || Timed.In(text) || Rounded.In(text)
        || (Vocabulary.Kg.In(text) && (Vocabulary.Pallets.In(text) || Vocabulary.Metres.In(text)));

    public void Read(Finding note)
    {
        var text = note.Message;
        List<decimal> Before(Func<string, bool> unit) => [.. BandText.Numbers(text)
            .Where(number => unit(text[number.End..].TrimStart()))
            .Select(number => text[..number.Start] is [.., ' ', '-' or '−'] ? -number.Value : number.Value)];
        var percents = Before(rest => rest.StartsWith('%')) is { Count: > 0 } signed ? signed : text.Contains('%')
            ? Before(_ => true) : [];
        var kilos = Before(rest => rest.StartsWith("kg", StringComparison.OrdinalIgnoreCase));
        if (Diesel.In(text) && (Index.In(text) || percents.Count > 1))
        {
            Limit(note, T("A card holds no diesel index. Enter the percentage that holds now."));
        }
        else if (Diesel.In(text) != Toll.In(text) && percents is [> -100 and <= 100 and var percent])
        {
            var isToll = Toll.In(text);
            Offer(note, isToll ? "toll" : "diesel", percent, $"{(isToll ? T("Toll") : T("Diesel surcharge"))} {Format.Number(percent)} %",
                () => Terms = isToll ? Terms with { TollPercent = percent } : Terms with { SurchargePercent = percent });
        }
        else if (Volume.In(text))
        {
            Limit(note, T("A card holds no volume weight. Bulky loads may cost more than planned."));
        }
        else if (Cheaper.In(text))
        {
            Offer(note, "next-band", 1, T("Bill the next band if it is cheaper"), () => Terms = Terms with { BillNextBreak = true });
        }
        else if (!Weight(note, kilos) && !Amount(note, percents))
        {
            Rest(note);
        }
    }

    /// <summary>Applies the amounts that were taken, once the grid's currency is known.</summary>
    public List<Fee> Fees(bool isBritish)
    {
        _conversions.ForEach(convert => convert());
        return [.. _fees.Values.Select(fee => fee with { PostalFrom = isBritish ? "AB" : "0", PostalTo = isBritish ? "ZE" : "9" })];
    }

    private bool Weight(Finding note, List<decimal> kilos)
    {
        var text = note.Message;
        if (Rounded.In(text) && Terms.Measure == CardMeasure.Kg
            && (kilos is [> 0, ..] ? kilos[^1] : Vocabulary.Tonnes.In(text) ? 1000 : 0) is > 0 and var step)
        {
            if (Terms.RoundUpTo != step || reading.Target.Terms.RoundUpTo == step)
            {
                Offer(note, "round", step, T($"Round the weight up to {Format.Number(step)} kg"), () =>
                    Terms = Terms with { RoundUpTo = step });
            }

            return true;
        }

        var isMetre = Vocabulary.Metres.In(text);
        if (kilos is not [> 0 and <= 5000 and var kg] || (!isMetre && !Vocabulary.Pallets.In(text)) || IsSurcharge(text))
        {
            return false;
        }

        if (Vocabulary.Cap.In(text) || Names.MentionsAny(text, "up to|bis|jusqu"))
        {
            Limit(note, NoWeightCap);
            return true;
        }

        // Of two such terms, the one that bills more holds.
        var each = isMetre ? kg * CardTerms.MetresPerUnit : kg;
        var label = isMetre
            ? T($"A pallet counts as {Format.Number(each)} kg ({Format.Number(kg)} kg a loading metre)")
            : T($"A pallet counts as {Format.Number(each)} kg");
        Offer(note, isMetre ? "kg-per-metre" : "kg-per-unit", kg, label, () =>
        {
            _kgPerUnit = _kgPerUnit == 0 ? each : Terms.Measure == CardMeasure.Kg
                ? Math.Max(_kgPerUnit, each) : Math.Min(_kgPerUnit, each);
            Terms = Terms with { KgPerUnit = _kgPerUnit };
        });
        return true;
    }

    private bool Amount(Finding note, List<decimal> percents)
    {
        var text = note.Message;
        var (isLift, isNotice) = (TailLift.In(text), Notice.In(text));
        var (per, isMinimum) = (BandText.PerIn(text), !isLift && !isNotice && Vocabulary.Minimum.In(text));
        var name = isLift ? P($"Tail lift") : isNotice ? P($"Delivery notice|fee") : isMinimum ? P($"Minimum charge") : null;
        var amounts = BandText.Numbers(text).ConvertAll(number => number.Value);
        var isPerUnit = Vocabulary.Pallets.In(text);
        if (name is null || percents.Count > 0 || amounts.Count is 0 or > 2 || amounts.Exists(amount => amount is 0 or > 2000)
            || Vocabulary.Kg.In(text)
            || per is "100" or "1000" || (isMinimum && (isPerUnit || amounts.Count > 1 || Currencies.NamedIn(text) is null)))
        {
            return false;
        }

        foreach (var amount in amounts.Order())
        {
            var label = isMinimum ? T($"{name} {amount:#,0.00}")
                : isPerUnit ? T($"{name} {amount:#,0.00} a pallet, at every store") : T($"{name} {amount:#,0.00} at every store");
            Offer(note, Names.Key(name.English), amount, label, () => _conversions.Add(() =>
            {
                var asked = reading.Log.AllQuestions.FirstOrDefault(question =>
                    question.Topic == Topics.ExchangeRate)?.Choices[0].Value[..3];
                var currency = Currencies.NamedIn(text) ?? (asked is null ? null : Currencies.Find(asked));
                var own = amount * (currency is null ? 1
                    : reading.Log.Exchange.RateOf(currency,
                    () => note with { Message = T($"{Format.Quote(text)} is in {currency.Code}.") }));
                if (isMinimum)
                {
                    Terms = Terms with { MinimumCharge = Money.FromAmount(own) };
                    return;
                }

                var fee = new Fee("", EarlierName(isLift ? TailLift : Notice) ?? name.ToString()).For(reading.Target.Firm);
                _fees[fee.Name] = isPerUnit ? fee with { PerUnit = Math.Round(own, 4) } : fee with { Amount = Money.FromAmount(own) };
            }));
        }

        return true;
    }

    /// <summary>A fee replaces the one of its name, which an earlier sheet may have got in another reader's language.</summary>
    private string? EarlierName(Vocabulary kind) => reading.Target.Fees
        .FirstOrDefault(fee => (fee.PostalFrom, fee.PostalTo) is ("0", "9") or ("AB", "ZE") && kind.In(fee.Name))?.Name;

    private void Rest(Finding note)
    {
        var text = note.Message;
        if (Timed.In(text))
        {
            Limit(note, T("A card holds no service levels. Enter a fee for the stores that always need it."));
        }
        else if (IsSurcharge(text) || text.Contains('%')
            || (text.Any(char.IsAsciiDigit) && Currencies.NamedIn(text) is not null && BandText.PerIn(text) is null))
        {
            Limit(note, T("It is not in the card. Enter it as a term or fee if it applies."));
        }
        else if (text.Any(char.IsLetter))
        {
            reading.Log.Note(note with { Message = T($"No term is taken from {Format.Quote(text)}.") });
        }
    }

    private void Limit(Finding note, string why) => reading.Log.Warn(note with { Message = $"{Format.Quote(note.Message)}: {why}" });

    private void Offer(Finding note, string kind, decimal value, string label, Action apply)
    {
        var key = Invariant($"take@{kind}={value:0.####}");
        if (Suggestions.Exists(other => other.Key == key))
        {
            return;
        }

        var isTaken = reading.Log.Given(key) == SheetTopics.Yes;
        Suggestions.Add(new(key, label, note, isTaken));
        if (isTaken)
        {
            apply();
        }
    }

    /// <summary>A term that was taken from an earlier file must not pass unseen when it changes.</summary>
    public void WarnOfChanges()
    {
        foreach (var kind in Suggestions.GroupBy(offer => offer.Key[..(offer.Key.IndexOf('=') + 1)])
            .Where(kind => !kind.Any(offer => offer.IsTaken)))
        {
            if (reading.Layout.Answers.Keys.Any(key => key.StartsWith(kind.Key, StringComparison.Ordinal)))
            {
                reading.Log.Warn(kind.First().About with
                {
                    Message =
                    T($"A term has changed since the last sheet, and counts only once you take it: {kind.First().Label}.")
                });
            }
        }
    }
}
