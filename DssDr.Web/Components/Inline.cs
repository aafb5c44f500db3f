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

    public static RenderFragment Link(string address, string text) => Element("a", text, "href", address);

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
