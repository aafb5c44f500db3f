using DssDr.Domain.Editing;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Editing.Explaining;

/// <summary>The answer to a planner's question about a plan.</summary>
internal sealed record Explanation(string Question, IReadOnlyList<Reason> Reasons);

/// <summary>One sentence of an answer.</summary>
/// <param name="Edit">The other plan that it speaks of, from which its figures come.</param>
/// <param name="WhatIf">A question that only a solve can answer.</param>
internal sealed record Reason(string Text, Edit? Edit = null, WhatIf? WhatIf = null);

/// <summary>What would the best plan cost that does what was asked?</summary>
/// <param name="Asked">Follows "the best plan": "with O7 on a tour".</param>
/// <param name="Others">The plan's wishes, without those that rule <paramref name="Wish"/> out directly.</param>
internal sealed record WhatIf(Phrase Asked, Wish Wish, IReadOnlyList<Wish> Others);
