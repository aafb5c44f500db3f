using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Components;

/// <summary>Sentences with markup in them, which are translated whole: <c>@Rich($"Set it under {Link("data", T("Data"))}.")</c>.</summary>
internal static class Inline
{
    public static RenderFragment Rich(Phrase sentence) => page =>
    {
        foreach (var part in sentence.Parts())
        {
            if (part is RenderFragment markup)
            {
                page.AddContent(0, markup);
            }
            else
            {
                page.AddContent(1, (string)part);
            }
        }
    };

    /// <summary>Underlined, as nothing else tells it from the words around it.</summary>
    public static RenderFragment Link(string address, string text) => page =>
    {
        page.OpenElement(0, "a");
        page.AddAttribute(1, "href", address);
        page.AddAttribute(2, "class", "mud-link mud-primary-text mud-link-underline-always");
        page.AddContent(3, text);
        page.CloseElement();
    };

    public static RenderFragment Bold(string text) => Element("b", text);

    public static RenderFragment Code(string text) => Element("code", text);

    public static RenderFragment Element(string name, string text, string attribute = "class", string? value = null) => page =>
    {
        page.OpenElement(0, name);
        page.AddAttribute(1, attribute, value);
        page.AddContent(2, text);
        page.CloseElement();
    };
}
