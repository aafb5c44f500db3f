using DssDr.Domain.Units;

namespace DssDr.Domain.Network;

/// <summary>A row of the distance table. It is directed; a null <paramref name="Distance"/> means that there is no road.</summary>
public sealed record Road(string From, string To, Distance? Distance, Duration Duration);
