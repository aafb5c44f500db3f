using System.Net.Sockets;
using System.Reflection;
using DssDr.Web.Data;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Operations;

/// <summary>Why the server or a command on its data could not start, for the admin.</summary>
internal static class StartFault
{
    public const int ExitCode = 2;

    /// <summary>False where another program hosts the app. That one gets the exception itself.</summary>
    public static bool OwnsProcess => Assembly.GetEntryAssembly() == typeof(StartFault).Assembly;

    /// <summary>Null for a fault of the program, whose stack trace is wanted.</summary>
    public static string? Explain(Exception fault) => fault switch
    {
        AggregateException several when several.InnerExceptions.Select(Explain).ToList() is var all && !all.Contains(null) => string.Join('\n', all),
        OptionsValidationException invalid => string.Join('\n', invalid.Failures),
        SettingsException or DatabaseRefusedException => fault.Message,
        _ when StorageFault.Explain(fault) is { } why => why,
        InvalidDataException => $"{fault.Message} {fault.GetBaseException().Message}",
        SocketException => $"The server cannot listen at the address in --urls: {fault.Message}.",
        IOException or UnauthorizedAccessException => fault.Message,
        InvalidOperationException when fault.Source?.Contains("Kestrel", StringComparison.Ordinal) == true => fault.Message,
        _ => null,
    };
}
