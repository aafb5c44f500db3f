using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Tariffs.Sheets;

/// <summary>Asks whose card it is, and for the terms that no sheet states.</summary>
public partial class FirmQuestions
{
    private static readonly (bool IsCarrier, Phrase Title)[] Kinds =
        [(true, P($"Carriers, which take single consignments")), (false, P($"Providers, which run tours"))];

    private static readonly (bool Joins, Phrase Label)[] Joining =
        [(true, P($"Bills them as one consignment")), (false, P($"Bills each by itself"))];

    private FirmAnswers Answers => Grid.Answers;

    private bool? Joins => Answers.JoinsOrders ?? (Answers.IsNew ? null : Grid.Offer?.Earlier?.Carrier?.JoinsOrders);

    private static string Key(FirmId? firm) => firm is { } chosen ? $"{chosen.Kind}:{chosen.Id}" : "";

    private Task ChooseAsync(ChangeEventArgs change) =>
        Job.ChooseAsync($"{change.Value}".Split(':', 2) is [var kind, var id] ? new FirmId(id, kind == "carrier") : null);

    private Task TypeAsync(Field field, ChangeEventArgs change) =>
        Job.AnswerAsync(answers => answers with { Typed = answers.Typed.SetItem(field.Name, $"{change.Value}") });
}
