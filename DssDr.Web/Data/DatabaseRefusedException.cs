namespace DssDr.Web.Data;

/// <summary>A database or its directory cannot be used, and was left as it is. The message is for the admin.</summary>
internal sealed class DatabaseRefusedException(string message) : Exception(message);
