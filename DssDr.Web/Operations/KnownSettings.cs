using System.ComponentModel;
using System.Reflection;

namespace DssDr.Web.Operations;

/// <summary>
/// The settings under "DssDr": the settable properties of each class with a constant <c>Section</c>, and each constant whose name ends in
/// <c>Setting</c>. A feature checks the range of its own values; this finds mistyped names, and values of the wrong kind.
/// </summary>
internal static class KnownSettings
{
    private const string Root = "DssDr";

    public static IReadOnlyDictionary<string, Type> All { get; } = typeof(KnownSettings).Assembly.GetTypes()
        .SelectMany(SettingsOf).DistinctBy(setting => setting.Key).ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>A sentence for each mistake. It quotes no unknown setting's value, which may be a secret.</summary>
    public static IEnumerable<string> Mistakes(IConfiguration configuration) => configuration.GetSection(Root).GetChildren().SelectMany(Mistakes);

    private static IEnumerable<string> Mistakes(IConfigurationSection section)
    {
        if (All.TryGetValue(section.Path, out var type))
        {
            return section.Value is { } value && Kind(type) is { } kind && !Converts(value, type) ? [$"{section.Path} takes {kind}, not \"{value}\"."] : [];
        }

        var parent = ConfigurationPath.GetParentPath(section.Path);
        return NamesIn(section.Path).Any() ? section.GetChildren().SelectMany(Mistakes)
            : [$"There is no setting {section.Path}. {parent} has: {string.Join(", ", NamesIn(parent))}."];
    }

    private static IEnumerable<string> NamesIn(string? section) => All.Keys
        .Where(key => key.StartsWith($"{section}:", StringComparison.OrdinalIgnoreCase))
        .Select(key => key[$"{section}:".Length..].Split(':')[0]).Distinct().Order(StringComparer.Ordinal);

    private static string? Kind(Type type) => (Nullable.GetUnderlyingType(type) ?? type) switch
    {
        { IsEnum: true } choice => $"one of {string.Join(", ", Enum.GetNames(choice))}",
        var plain => Type.GetTypeCode(plain) switch
        {
            TypeCode.Boolean => "true or false",
            TypeCode.Int32 or TypeCode.Int64 => "a whole number",
            TypeCode.Double or TypeCode.Decimal => "a number",
            _ => plain == typeof(TimeSpan) ? "a time such as 00:05:00" : null,
        },
    };

    private static bool Converts(string value, Type type) => TypeDescriptor.GetConverter(type).IsValid(value);

    private static IEnumerable<KeyValuePair<string, Type>> SettingsOf(Type type)
    {
        foreach (var field in type.GetFields(BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly))
        {
            if (!field.IsLiteral || field.GetRawConstantValue() is not string key || !key.StartsWith($"{Root}:", StringComparison.Ordinal))
            {
                continue;
            }

            if (field.Name == "Section")
            {
                foreach (var property in type.GetProperties().Where(property => property.CanWrite || property.PropertyType.IsAssignableTo(typeof(System.Collections.ICollection))))
                {
                    yield return new($"{key}:{property.Name}", property.PropertyType);
                }
            }
            else if (field.Name.EndsWith("Setting", StringComparison.Ordinal))
            {
                yield return new(key, typeof(string));
            }
        }
    }
}
