using DssDr.Web.Files;
using DssDr.Web.Files.RateSheets;

namespace DssDr.Web.Features.Tariffs.Sheets;

/// <summary>Asks what the sheet does not say, offers the terms in its notes, and folds away what its titles have settled.</summary>
public partial class GridQuestions
{
    private const int MostButtons = 5;

    /// <summary>Which rows are used is shown even where nobody had to be asked.</summary>
    private static bool Matters(Question question) => question.Topic == SheetTopics.Rows;

    private static string Chosen(Question question)
    {
        var answer = question.Choices.FirstOrDefault(choice => choice.Value == question.Answer)?.Label ?? question.Answer ?? "";
        return question.Topic switch
        {
            SheetTopics.Per => T($"prices for {answer}"),
            SheetTopics.PerFrom => T($"from the band {answer}"),
            SheetTopics.Depot => T($"from {answer}|sheet"),
            _ => answer,
        };
    }

    /// <summary>What was chosen or typed shows at once, and stays where it is refused.</summary>
    private string Given(Question question) =>
        Grid.Layout!.Answers.GetValueOrDefault(question.Key) is { } own && (question.IsTyped || question.Choices.Any(choice => choice.Value == own))
            ? own
            : question.Answer ?? "";

    private Task AnswerAsync(Question question, object? value) =>
        Job.ChangeLayoutAsync(layout => layout.Answer(question.Key, value is string { Length: > 0 } text ? text : null));
}
