using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Network.Tables;

/// <summary>What a table's rows are called. A sentence may hold these only where a translation needs no article and no case.</summary>
internal sealed record RowNoun(Phrase One, Phrase Many, Func<long, Phrase> Count);
