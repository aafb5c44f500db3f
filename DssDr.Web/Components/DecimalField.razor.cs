using DssDr.Web.Files.Tables;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Components;

/// <summary>A number that is not negative, typed with a point or a comma. Only where both readings are possible, as in "1.200", the reader's locale decides.</summary>
public partial class DecimalField
{
    /// <summary>The value of any other text. Every step refuses it, so a slip never passes as the earlier value.</summary>
    private const decimal NoNumber = -1;

    private string? _text;

    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    [Parameter]
    public decimal Value { get; set; }

    [Parameter]
    public EventCallback<decimal> ValueChanged { get; set; }

    /// <summary>Whether an empty field stands for 0.</summary>
    [Parameter]
    public bool Optional { get; set; }

    protected override void OnParametersSet() => _text = Value == NoNumber ? _text : Optional && Value == 0 ? "" : $"{Value:0.######}";

    private Task ReadAsync(string? text)
    {
        _text = text?.Trim() ?? "";
        var number = _text.Length == 0 && Optional ? 0 : TypedNumber.Read(_text);
        return ValueChanged.InvokeAsync(number >= 0 ? number.Value : NoNumber);
    }
}
