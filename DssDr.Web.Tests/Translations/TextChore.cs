using System.Text.Encodings.Web;
using System.Text.Json;
using DssDr.Web.Tests.Structure;

namespace DssDr.Web.Tests.Translations;

/// <summary>Keeps the files of translations in step with the code.</summary>
internal static class TextChore
{
    private static readonly JsonSerializerOptions Plain = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, AllowTrailingCommas = true };

    /// <summary>Sorts each file, drops the texts that are no longer used, and adds an empty translation for each new one.</summary>
    public static void Update()
    {
        foreach (var path in Directory.GetFiles(Checkout.PathOf("DssDr.Web/Translations"), "*.json"))
        {
            var known = JsonSerializer.Deserialize<Dictionary<string, string>>(File.ReadAllText(path), Plain)!;
            var lines = UsedTexts.All.Keys.Order(StringComparer.Ordinal).Select(key => $"{Quoted(key)}: {Quoted(known.GetValueOrDefault(key, ""))},\n");
            File.WriteAllText(path, $"{{\n{string.Concat(lines)}}}\n");
        }
    }

    /// <summary>Each text and each fault with the type that has it, one a line.</summary>
    public static void List()
    {
        UsedTexts.All.Found.ForEach(use => Console.WriteLine($"{use.Where}\t{Quoted(use.Text)}"));
        UsedTexts.All.Faults.ForEach(fault => Console.WriteLine($"{fault.Where}\tFault: {fault.Text}"));
    }

    private static string Quoted(string text) => JsonSerializer.Serialize(text, Plain);
}
