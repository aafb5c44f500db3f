using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;
using static DssDr.Domain.Wording.Format;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning;

/// <summary>What is written around a table, nearest first: the lines above it, the sheet's name, the file's name.</summary>
internal sealed class Captions
{
    private const string AllDepots = "all depots|all warehouses|any depot|every depot|alle lager|alle läger|allen lagern|alle depots|allen depots";

    private readonly Sheet _sheet;

    /// <param name="firstRow">Where the lines above the table begin.</param>
    /// <param name="topRows">How many lines at the sheet's top speak for all tables in it.</param>
    public Captions(Sheet sheet, int firstRow, int headerRow, int topRows = 0)
    {
        _sheet = sheet;
        var rows = Enumerable.Range(0, Math.Min(topRows, firstRow)).Concat(Enumerable.Range(firstRow, Math.Max(0, headerRow - firstRow))).Reverse().Take(Header.SearchedRows);
        Lines = [.. rows.Select(row => string.Join(' ', sheet.Filled(row).Take(40))), sheet.Tab ?? "", Path.GetFileNameWithoutExtension(sheet.File)];
    }

    public List<string> Lines { get; }

    /// <summary>By the nearest line that has words of only one kind: true for the first kind, false for the second.</summary>
    public bool? Either(string these, string those) =>
        Lines.ConvertAll(UnitWords.WithAnyCurrency).Find(line => Names.MentionsAny(line, these) != Names.MentionsAny(line, those)) is { } telling
            ? Names.MentionsAny(telling, these) : null;

    /// <summary>Whose table this is, where no column says so. Null while that is an open question or a fault.</summary>
    public FirmId? Firm(ReadContext context, bool takesCarriers)
    {
        var (providers, carriers, log) = (context.Providers, takesCarriers ? context.Carriers : new("carrier"), context.Log);
        if (context.Options.Provider is { } given)
        {
            return (context.Options.IsCarrier || providers.Find(given) is null) && carriers.Find(given) is { } carrier
                ? new(carrier, IsCarrier: true) : new(providers.Find(given) ?? given);
        }

        List<FirmId> all = [.. providers.All.Select(id => new FirmId(id)), .. carriers.All.Select(id => new FirmId(id, IsCarrier: true))];
        var named = Lines.Select(line => FirmsIn(line, providers, carriers)).FirstOrDefault(firms => firms.Count > 0);

        // A carrier with a price of its own needs no sheet.
        var likely = (named ?? all).FindAll(firm => named is [_] || !firm.IsCarrier || !context.HasFormulaAlone(firm));
        if (log.Given(Topics.Provider, _sheet.Source) is null && likely is [var only])
        {
            Action<string, Phrase> tell = named is null ? log.Warn : log.Note;
            tell(_sheet.Source, named is not null ? P($"Read for {only}, which its title or name mentions.")
                : only.IsCarrier ? P($"Read for {only}, the only carrier, as the sheet names none that is known.")
                : P($"Read for {only}, the only provider, as the sheet names none that is known."));
            return only;
        }

        if (all.Count == 0)
        {
            log.Fault(_sheet.Source,
                P($"No column names the provider, and there is none yet. Add the providers first, or with this file."));
            return null;
        }

        var choices = all.ConvertAll(firm => (firm.IsCarrier ? carriers : providers).NameOf(firm.Id) is var name && firm.IsCarrier
            ? new QuestionChoice(providers.Contains(firm.Id) ? $"carrier:{firm}"
            : firm.Id, P($"{(name.Length > 0 ? name : firm.Id)}, a carrier"))
            : new QuestionChoice(firm.Id, name.Length > 0 ? name : firm.Id));
        var answer = log.Ask(Topics.Provider, new(_sheet.Source, null, null, P($"No column or title says which provider this is for.")),
            [.. choices]);
        return answer is null ? null : all[choices.FindIndex(choice => choice.Value == answer)];
    }

    /// <summary>The depots that the nearest telling line names. Empty: all.</summary>
    public List<string> Depots(ReadContext context)
    {
        foreach (var line in Lines.TakeWhile(line => !Names.MentionsAny(line, AllDepots)))
        {
            if (Named(line, context.Depots, "from|ex|ab|depot|lager|warehouse|dc", anywhere: false) is { Count: > 0 } named)
            {
                context.Log.Note(_sheet.Source, P($"Read as the rates from {Few(named)}, because of {Quote(line)}."));
                return named;
            }
        }

        context.Log.Note(_sheet.Source, P($"No depot is named, so these rates hold from all depots."));
        return [];
    }

    private static List<FirmId> FirmsIn(string line, Identifiers providers, Identifiers carriers) =>
    [
        .. Named(line, providers, "provider|forwarder|spedition|spediteur", anywhere: true).Select(id => new FirmId(id)),
        .. Named(line, carriers, "carrier|frachtführer|stückgut", anywhere: true).Select(id => new FirmId(id, IsCarrier: true)),
    ];

    /// <summary>A number, or a name that a letterhead might hold by chance, counts only alone or after a word that announces it.</summary>
    private static List<string> Named(string line, Identifiers known, string announcers, bool anywhere)
    {
        var (words, whole, before) = (Names.Words(line), Names.Key(line), Names.Keys(announcers));
        bool IsIn(string key, bool alone) => key.Length > 0 && (key == whole || (alone && key.Length > 1 && key.Any(char.IsLetter) && Names.Mentions(words, key))
            || Array.Exists(before, word => Names.Mentions(words, word + key)));
        return [.. known.All.Where(id => IsIn(Names.Key(id), alone: true) || IsIn(Names.Key(known.NameOf(id)), anywhere))];
    }
}
