using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json;
using DssDr.Domain.Wording;
using Microsoft.Extensions.Localization;

namespace DssDr.Web.Translations;

/// <summary>
/// The translations, from one file a language in this folder: English text to translated text. They are JSON and not .resx, whose
/// keys cannot tell "Tour" from "tour".
/// </summary>
internal sealed class Catalogue : IStringLocalizer, IStringLocalizerFactory
{
    public const string English = "en";

    private const string Prefix = "Translations/";

    private static readonly JsonSerializerOptions Lenient = new() { AllowTrailingCommas = true };

    private Catalogue()
    {
        var assembly = typeof(Catalogue).Assembly;
        foreach (var name in assembly.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)))
        {
            using var file = assembly.GetManifestResourceStream(name)!;
            Languages[Path.GetFileNameWithoutExtension(name)] = JsonSerializer.Deserialize<Dictionary<string, string>>(file, Lenient)!;
        }
    }

    public static Catalogue Installed { get; } = new();

    /// <summary>By two-letter code. English needs none.</summary>
    public ConcurrentDictionary<string, IReadOnlyDictionary<string, string>> Languages { get; } = [];

    private IReadOnlyDictionary<string, string>? Readers => Languages.GetValueOrDefault(CultureInfo.CurrentUICulture.TwoLetterISOLanguageName);

    public LocalizedString this[string name] => Readers?.GetValueOrDefault(name) is { } text ? new(name, text) : new(name, name, resourceNotFound: true);

    public LocalizedString this[string name, params object[] arguments] =>
        new(name, GappedText.Fill(this[name], arguments), this[name].ResourceNotFound);

    public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) =>
        Readers?.Select(entry => new LocalizedString(entry.Key, entry.Value)) ?? [];

    public IStringLocalizer Create(Type resourceSource) => this;

    public IStringLocalizer Create(string baseName, string location) => this;

    /// <summary>From now on, <see cref="Texts"/> are translated.</summary>
    public void Use() => Translator = english => this[english] is { ResourceNotFound: false } found ? found.Value : null;
}
