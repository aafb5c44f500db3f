using DssDr.Domain.Wording;
using DssDr.Web.Files.Tables;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Fields;

/// <summary>A number. What is not one stays in the field with its fault, and is not passed on.</summary>
public partial class NumberField
{
    private const decimal Largest = 1_000_000;

    private string? _text, _fault;
    private decimal? _given;

    [Parameter]
    public string? Unit { get; set; }

    [Parameter]
    public bool Whole { get; set; }

    /// <summary>What an empty field means. Without it, a number is needed.</summary>
    [Parameter]
    public string? None { get; set; }

    protected override void OnParametersSet()
    {
        if (Value != _given)
        {
            (_given, _text, _fault) = (Value, Value is { } value ? Format.Typed(value, "########") : null, null);
        }
    }

    private Task EnterAsync(string? text)
    {
        decimal? number = TypedNumber.Read(text) is { } parsed ? Math.Round(parsed, 8) : null;
        _text = text;
        _fault = number switch
        {
            null => None is null || !string.IsNullOrEmpty(text) ? T("Enter a number.") : null,
            > Largest or < -Largest => T("That is too large."),
            { } value => Whole && !decimal.IsInteger(value) ? T("Enter a whole number.") : null,
        };
        return _fault is null && number != Value ? Changed.InvokeAsync(number) : Task.CompletedTask;
    }
}
