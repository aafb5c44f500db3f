namespace DssDr.Web.Operations;

/// <summary>A setting is wrong. The message names it, and is for the admin.</summary>
internal sealed class SettingsException(string message) : Exception(message);
