using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Agreements;

/// <summary>How far a firm has been asked for a tour or a shipment, and what it has answered.</summary>
internal enum TourState
{
    NotOffered,
    Offered,
    Accepted,
    Refused,

    /// <summary>Its truck broke down or was taken back.</summary>
    Lost,
}

/// <summary>What a firm has yet to hear of a piece of work.</summary>
internal enum News
{
    New,
    Changed,
    Withdrawn,
}

/// <summary>Work of an approved plan as its firm knows it. It keeps its state through revisions, and is never deleted.</summary>
internal abstract class Agreement
{
    public DateOnly DeliveryDate { get; protected init; }

    public TourState State { get; private set; }

    /// <summary>Whether a revision has changed its orders, loads, sequence, times or price since the firm last heard of it.</summary>
    public bool IsAmended { get; private set; }

    public int? WithdrawnInRevision { get; private set; }

    public bool IsWithdrawalTold { get; private set; }

    public string? RecordedBy { get; private set; }

    public DateTime? RecordedAt { get; private set; }

    /// <summary>Such as the reason for a refusal.</summary>
    public string Note { get; private set; } = "";

    public abstract string FirmId { get; }

    /// <summary>What people call it within a sentence.</summary>
    public abstract Phrase Name { get; }

    public abstract IReadOnlyList<string> OrderIds { get; }

    /// <summary>What an <see cref="Answer"/> calls it: a tour's reference, or a consignment's orders.</summary>
    public string Key => this is HandedTour tour ? tour.Reference : string.Join(", ", OrderIds);

    /// <summary>Whether the firm has yet to accept or refuse it as it now is.</summary>
    public bool AwaitsAnswer => Stands && (State != TourState.Accepted || IsAmended);

    /// <summary>Whether the approved plan holds it.</summary>
    public bool IsCurrent => WithdrawnInRevision is null;

    /// <summary>Whether the firm will not do it.</summary>
    public bool IsOff => State is TourState.Refused or TourState.Lost;

    /// <summary>Whether it is on the firm's papers.</summary>
    public bool Stands => IsCurrent && !IsOff;

    /// <summary>Whether a revision withdrew it while the firm counted on it.</summary>
    public bool IsCalledOff => !IsCurrent && IsExpected;

    public News? News => this switch
    {
        { IsCalledOff: true, IsWithdrawalTold: false } => Agreements.News.Withdrawn,
        { Stands: true, IsAmended: true } => Agreements.News.Changed,
        { Stands: true, State: TourState.NotOffered } => Agreements.News.New,
        _ => null,
    };

    public Phrase StateWords => State switch
    {
        TourState.NotOffered => P($"Not offered"),
        TourState.Lost => P($"Truck lost"),
        TourState.Offered => P($"Offered"),
        TourState.Accepted => P($"Accepted"),
        _ => P($"Refused"),
    };

    /// <summary>Its state, with what revisions have made of it.</summary>
    public Phrase StandingWords => this switch
    {
        { IsOff: true } => StateWords,
        { IsCurrent: false } => P($"Withdrawn"),
        { IsAmended: true } => State == TourState.NotOffered ? P($"Changed") : P($"{StateWords}, then changed"),
        _ => StateWords,
    };

    /// <summary>Whether the firm may count on it, and so has to hear of a change.</summary>
    public virtual bool IsExpected => State is TourState.Offered or TourState.Accepted;

    /// <summary>Records an offer or an answer. For withdrawn work, only a refusal can still be lifted.</summary>
    /// <param name="seen">This agreement as the planner saw it.</param>
    public void Record(Agreement seen, TourState state, Signature by, string? note)
    {
        RequireAsSeen(seen);
        Refuse(this switch
        {
            { IsCurrent: false } when (State, state) is not (TourState.Refused, TourState.NotOffered) =>
                T($"Revision {WithdrawnInRevision} has withdrawn {Name}."),
            { State: TourState.Lost } => T($"{Name} has lost its truck."),
            { State: TourState.Refused } when state == TourState.Offered =>
                T($"{FirmId} has refused {Name}, so it is not offered to them again."),
            _ when state == TourState.Lost => T("A lost truck is recorded with a re-plan."),
            _ => null,
        });
        Set(state, by, Remark.Checked(note));
        IsAmended = false;
        IsWithdrawalTold |= !IsCurrent;
        Spread();
    }

    /// <summary>The firm has heard of the change or the withdrawal. Its answer stays as it is.</summary>
    public void Tell(Agreement seen)
    {
        RequireAsSeen(seen);
        Refuse(seen.IsCurrent == IsCurrent ? null : T($"Revision {WithdrawnInRevision} has withdrawn {Name}."));
        (IsAmended, IsWithdrawalTold) = (false, !IsCurrent);
        Spread();
    }

    public FirmName FirmIn(Day? day) => day?.Named(new(FirmId, IsCarrier: this is HandedShipment)) ?? new(FirmId, null);

    public void Withdraw(int revision) => WithdrawnInRevision = revision;

    /// <summary>Changes with the orders, their loads and weights, the sequence, the times and the price, but not with an answer.</summary>
    /// <param name="approved">The day of the approved plan.</param>
    public string Digest(Day approved)
    {
        var goods = OrderIds.Order(StringComparer.Ordinal).Select(object?[] (id) => approved.Orders.GetValueOrDefault(id) is { } order
            ? [id, order.DepotId, order.StoreId, order.Load.Hundredths, order.Weight.Grams]
            : [id]);
        object?[] terms = [DeliveryDate.DayNumber, FirmId, Key, .. Terms(), .. goods.SelectMany(order => order)];
        var text = string.Join('\0', terms.Select(term => Convert.ToString(term, CultureInfo.InvariantCulture)));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 16);
    }

    /// <summary>What the <see cref="Digest"/> holds besides the goods, as texts and numbers.</summary>
    protected abstract object?[] Terms();

    /// <summary>Whether both name the same work at the same price.</summary>
    protected abstract bool HasTermsOf(Agreement other);

    /// <summary>The records that one answer covers, this one among them.</summary>
    protected virtual IEnumerable<Agreement> Parts() => [this];

    /// <summary>Gives all <see cref="Parts"/> this one's answer.</summary>
    protected void Spread()
    {
        foreach (var part in Parts())
        {
            (part.State, part.IsAmended, part.IsWithdrawalTold) = (State, IsAmended, IsWithdrawalTold);
            (part.RecordedBy, part.RecordedAt, part.Note) = (RecordedBy, RecordedAt, Note);
        }
    }

    protected void Amend() => IsAmended |= IsExpected;

    protected void Set(TourState state, Signature by, string note = "") => (State, RecordedBy, RecordedAt, Note) = (state, by.Name, by.At, note);

    private static void Refuse(string? obstacle) =>
        RefusalException.For(obstacle is null ? null : T($"{obstacle} Nothing was changed."));

    private void RequireAsSeen(Agreement seen) => Refuse(
        !HasTermsOf(seen) || (IsAmended && !seen.IsAmended) ? T($"A revision has changed {Name} in the meantime.")
        : State != seen.State ? T($"{RecordedBy} has set {Name} to “{StateWords}” in the meantime.")
        : null);
}
