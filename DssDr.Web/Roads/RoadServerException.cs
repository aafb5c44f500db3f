using DssDr.Domain.Wording;

namespace DssDr.Web.Roads;

internal enum RoadFault
{
    /// <summary>Down, overloaded, stalled or cut off. Trying again may help.</summary>
    Unavailable,

    /// <summary>A wrong address or key, a used-up quota, or a reply of another service.</summary>
    Refused,

    /// <summary>The request is beyond the server's size limit.</summary>
    TooBig,

    /// <summary>At least one point has no road near it.</summary>
    Unmatched,

    NoRoute,
}

/// <summary>Its message names the cause and can be shown to an admin as it is.</summary>
internal sealed class RoadServerException(RoadFault fault, Phrase words, Exception? cause = null) : Exception(null, cause)
{
    /// <summary>Most fetching runs in the background, where no reader is known.</summary>
    public Phrase Words => words;

    public override string Message => words;

    public RoadFault Fault { get; } = fault;

    /// <summary>How long the server asked to be left alone.</summary>
    public TimeSpan? RetryAfter { get; init; }
}
