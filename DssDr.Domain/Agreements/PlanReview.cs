using DssDr.Domain.Wording;

namespace DssDr.Domain.Agreements;

internal enum ReviewState
{
    Draft,
    InReview,
    Returned,
    Approved,

    /// <summary>It was the approved plan until a revision was approved.</summary>
    Superseded,
}

/// <summary>Where one version of a date's plan stands. <see cref="DayReviews"/> takes its steps.</summary>
internal sealed class PlanReview
{
    public required DateOnly DeliveryDate { get; init; }

    public required int Version { get; init; }

    public ReviewState State { get; private set; }

    /// <summary>0 for the date's first approved plan, then 1, 2 and so on. Null until approved.</summary>
    public int? Revision { get; private set; }

    public string SubmittedById { get; private set; } = "";

    public string SubmittedBy { get; private set; } = "";

    public DateTime SubmittedAt { get; private set; }

    /// <summary>From the planner to the approver.</summary>
    public string Note { get; private set; } = "";

    public string? DecidedBy { get; private set; }

    public DateTime? DecidedAt { get; private set; }

    /// <summary>From the approver to the planner.</summary>
    public string Comment { get; private set; } = "";

    /// <summary>Who returned the plan that this submission follows, and why.</summary>
    public Phrase? AnswersReturn { get; private set; }

    /// <summary>Set where a planner released it as a small revision, and no approver decided.</summary>
    public SmallRevision? Released { get; private set; }

    public List<AcceptedBreach> Exceptions { get; } = [];

    public Phrase StateWords => State switch
    {
        ReviewState.InReview => P($"In review"),
        ReviewState.Approved when Released is not null => P($"Released, revision {Revision}"),
        ReviewState.Approved when Revision > 0 => P($"Approved, revision {Revision}"),
        ReviewState.Approved => P($"Approved"),
        ReviewState.Returned => P($"Returned"),
        ReviewState.Superseded => P($"Superseded"),
        _ => P($"Draft"),
    };

    /// <summary>Null unless it is returned.</summary>
    public Phrase? ReturnWords => State == ReviewState.Returned ? P($"{DecidedBy} returned version {Version}: “{Comment}”") : null;

    public void Submit(Signature by, string? note, Phrase? answersReturn)
    {
        RequireOpen();
        Note = Remark.Checked(note);
        (State, SubmittedById, SubmittedBy, SubmittedAt) = (ReviewState.InReview, by.Id, by.Name, by.At);
        (DecidedBy, DecidedAt, Comment, AnswersReturn) = (null, null, "", answersReturn ?? AnswersReturn);
    }

    public void RequireOpen() => Require($"Version {Version} cannot be submitted", ReviewState.Draft, ReviewState.Returned);

    public void Withdraw()
    {
        Require($"Version {Version} cannot be withdrawn", ReviewState.InReview);
        State = ReviewState.Draft;
    }

    public void Return(Signature by, string? comment)
    {
        Require($"Version {Version} cannot be returned", ReviewState.InReview);
        RefusalException.Unless(!string.IsNullOrWhiteSpace(comment), T("Say in the comment what the planner should change."));
        (Comment, State, DecidedBy, DecidedAt) = (Remark.Checked(comment), ReviewState.Returned, by.Name, by.At);
    }

    /// <param name="reasons">By <see cref="Breach.Key"/>. Each of the <paramref name="breaches"/> needs one.</param>
    public void Approve(Signature by, int revision, string? comment, IEnumerable<Breach> breaches, IReadOnlyDictionary<string, string> reasons)
    {
        Require($"Version {Version} cannot be approved", ReviewState.InReview);
        List<AcceptedBreach> accepted = [.. breaches.Select(b => new AcceptedBreach(b.Key, b.Text, Remark.Checked(reasons.GetValueOrDefault(b.Key))))];
        if (accepted.Find(e => e.Reason.Length == 0) is { } open)
        {
            throw new RefusalException(T($"Give a reason for accepting this exception, or return the plan. {open.Text}."));
        }

        Comment = Remark.Checked(comment);
        Exceptions.AddRange(accepted);
        (State, Revision, DecidedBy, DecidedAt) = (ReviewState.Approved, revision, by.Name, by.At);
    }

    public void Release(Signature by, int revision, SmallRevision small)
    {
        Require($"Version {Version} cannot be released", ReviewState.InReview);
        (State, Revision, DecidedBy, DecidedAt, Released) = (ReviewState.Approved, revision, by.Name, by.At, small);
    }

    public void Supersede()
    {
        Require($"Version {Version} cannot be superseded", ReviewState.Approved);
        State = ReviewState.Superseded;
    }

    private void Require(Phrase refusal, params ReviewState[] allowed)
    {
        var now = State switch
        {
            ReviewState.InReview => P($"it is in review, submitted by {SubmittedBy}"),
            ReviewState.Returned => P($"it was returned by {DecidedBy}"),
            ReviewState.Approved when Released is not null => P($"it was released by {DecidedBy}"),
            ReviewState.Approved => P($"it was approved by {DecidedBy}"),
            ReviewState.Superseded => P($"it was superseded by a revision"),
            _ => P($"it is a draft"),
        };
        RefusalException.Unless(allowed.Contains(State), P($"{refusal}: {now}."));
    }
}

internal sealed record AcceptedBreach(string Key, Phrase Text, string Reason);
