using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;

namespace DssDr.Web.Files.Tables;

/// <summary>Keeps all amounts of one reading in one currency. Another is converted only at a rate that the user gives.</summary>
internal sealed class Exchange(ReadLog log)
{
    private static readonly Bounds Rates = new(0.000001m, 1_000_000, Decimals: 8);

    private readonly Dictionary<Currency, decimal> _rates = [];
    private Finding? _firstNamed;

    /// <summary>Where it is null, the first currency that the files name takes its place, and a second one is a fault.</summary>
    public Currency? Home { get; set; } = Currency.Installed;

    /// <summary>What an amount in the currency is multiplied by. While that is open, it is 1 and the log is not sound.</summary>
    /// <param name="naming">Where the currency is named.</param>
    public decimal RateOf(Currency currency, Func<Finding> naming)
    {
        if (Home is null)
        {
            (Home, _firstNamed) = (currency, naming());
            Action<Finding> tell = currency == Currency.Euro ? log.Note : log.Warn;
            tell(_firstNamed with { Words = P($"{_firstNamed.Words} All of the day's amounts are read as {currency.Code}.") });
        }

        return currency == Home ? 1 : _rates.TryGetValue(currency, out var rate) ? rate : _rates[currency] = Settle(currency.Code, naming());
    }

    private decimal Settle(string code, Finding naming)
    {
        var home = Home!.Code;
        if (_firstNamed is not null)
        {
            log.Fault(naming with
            {
                Words = P($"{naming.Words} But {_firstNamed.PlaceWords} is in {home}, and a day has one currency. Convert the amounts, "
                    + $"or give --{Topics.Currency} {home} --{Topics.ExchangeRate} {code}:RATE."),
            });
            return 1;
        }

        var key = Question.KeyOf(Topics.ExchangeRate, "", code);
        var typed = log.Given(key) ?? log.Given(Topics.ExchangeRate)?.Split(';', StringSplitOptions.TrimEntries)
            .FirstOrDefault(pair => pair.StartsWith($"{code}:", StringComparison.OrdinalIgnoreCase))?[(code.Length + 1)..];
        var (rate, fault) = string.IsNullOrWhiteSpace(typed) ? default : Rates.Read(typed.Trim());
        var advice = fault is null ? P($"Give the rate to convert at.") : Phrase.AsIs(fault);
        var about = naming with { Words = P($"{naming.Words} All amounts are kept in {home}. {advice}") };
        log.Put(new(Topics.ExchangeRate, about,
            [new($"{code}:RATE", P($"1 {code} in {home}"))])
        { Key = key, IsTyped = true, Answer = rate is null ? null : typed });
        if (rate is not null)
        {
            log.Warn("", P($"Amounts in {code} are converted at 1 {code} = {rate} {home}."));
        }

        return rate ?? 1;
    }
}
