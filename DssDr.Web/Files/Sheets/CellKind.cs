namespace DssDr.Web.Files.Sheets;

/// <summary>What a cell is known to be. Text files have only text and errors.</summary>
internal enum CellKind : byte
{
    Text,

    /// <summary>Held with a decimal point and no separators.</summary>
    Number,

    /// <summary>Held as it is shown: 20 for 20 %.</summary>
    Percent,

    /// <summary>Held as yyyy-MM-dd.</summary>
    Date,

    /// <summary>Held as h:mm:ss.</summary>
    Time,

    /// <summary>Held as the cause, such as #N/A.</summary>
    Error,
}
