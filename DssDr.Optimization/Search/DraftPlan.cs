using DssDr.Optimization.Model;

namespace DssDr.Optimization.Search;

/// <summary>A searcher's plan. A step changes copies of the drafts that it touches, so taking it back costs next to nothing.</summary>
internal sealed class DraftPlan
{
    /// <summary>An order's place where it is on no draft: with a carrier or unplanned, or taken out and waiting.</summary>
    public const int Shipped = -1, Loose = -2;

    private readonly SearchDay _day;
    private readonly Draft?[] _before;
    private readonly Stack<Draft> _spare = [];
    private readonly List<(int Order, int Place)> _moves = [];
    private readonly int[] _trucksBefore;
    private double _shipping;
    private Bill _total;

    /// <summary>Everything is shipped at first.</summary>
    public DraftPlan(SearchDay day)
    {
        var instance = day.Instance;
        var most = (int)Math.Min(instance.Orders.Length, instance.Available.Sum(trucks => (long)trucks));
        (_day, Drafts, _before, Shipments) = (day, new Draft[most], new Draft[most], new Shipments(instance));
        (Trucks, _trucksBefore, PlaceOf) = ([.. instance.Available], [.. instance.Available], new int[instance.Orders.Length]);
        for (var order = 0; order < PlaceOf.Length; order++)
        {
            PlaceOf[order] = Shipped;
            _total.Cents += Shipments.Change(order, ship: true);
        }
    }

    /// <summary>The first <see cref="Slots"/> are there, and some of those may be empty.</summary>
    public Draft[] Drafts { get; }

    public int Slots { get; private set; }

    /// <summary>By order: the slot of its draft, <see cref="Shipped"/> or <see cref="Loose"/>.</summary>
    public int[] PlaceOf { get; }

    /// <summary>By fleet: those that are free.</summary>
    public int[] Trucks { get; }

    public Shipments Shipments { get; }

    /// <summary>The slots that this step has changed.</summary>
    public List<int> Touched { get; } = [];

    /// <summary>This and the counts below are as of the last step that was kept.</summary>
    public double Cents => _total.Cents;

    public int Tours { get; private set; }

    public int Stops { get; private set; }

    public int LateTours { get; private set; }

    public int AstrayTours { get; private set; }

    public int OverloadedTours { get; private set; }

    public bool IsValid => LateTours + AstrayTours + OverloadedTours == 0;

    public double WithFines(Fines fines) => IsValid ? Cents : fines.Weigh(_total);

    public bool IsTouched(int slot) => _before[slot] is not null;

    /// <summary>The slot's draft, free to be changed. Its offers are void until it is priced again.</summary>
    public Draft Touch(int slot)
    {
        if (_before[slot] is null)
        {
            var copy = _spare.Count > 0 ? _spare.Pop() : new Draft(_day.Instance);
            copy.CopyFrom(Drafts[slot]);
            (_before[slot], Drafts[slot]) = (Drafts[slot], copy);
            Touched.Add(slot);
        }

        return Drafts[slot];
    }

    /// <summary>Takes one of the fleet's free trucks for an empty draft, and returns its slot.</summary>
    public int Open(int fleet)
    {
        var slot = 0;
        while (slot < Slots && Drafts[slot].StopCount > 0)
        {
            slot++;
        }

        if (slot == Slots)
        {
            Drafts[Slots++] = new Draft(_day.Instance);
        }

        Touch(slot).Fleet = fleet;
        Trucks[fleet]--;
        return slot;
    }

    /// <summary>Sends all of a draft's orders to <paramref name="place"/>, and frees its truck.</summary>
    public void Close(int slot, int place)
    {
        var draft = Touch(slot);
        foreach (var order in draft.Carried)
        {
            Move(order, place);
        }

        (draft.StopCount, draft.OrderCount, draft.Bill) = (0, 0, default);
        draft.Sum(_day);
        Trucks[draft.Fleet]++;
    }

    public void Refit(Draft draft, int fleet)
    {
        Trucks[draft.Fleet]++;
        Trucks[draft.Fleet = fleet]--;
    }

    /// <summary>Notes where an order is. The drafts are the caller's to change.</summary>
    public void Move(int order, int place)
    {
        _moves.Add((order, PlaceOf[order]));
        Put(order, place);
    }

    /// <summary>By how much this step has made the plan worse, fines included.</summary>
    public double Change(Fines fines)
    {
        var change = _shipping;
        foreach (var slot in Touched)
        {
            change += fines.Weigh(Drafts[slot].Bill) - fines.Weigh(_before[slot]!.Bill);
        }

        return change;
    }

    public void Keep()
    {
        _total.Cents += _shipping;
        foreach (var slot in Touched)
        {
            Count(Drafts[slot], 1);
            Count(_before[slot]!, -1);
            _spare.Push(_before[slot]!);
            _before[slot] = null;
        }

        Trucks.AsSpan().CopyTo(_trucksBefore);
        End();
    }

    public void TakeBack()
    {
        for (var i = _moves.Count - 1; i >= 0; i--)
        {
            Put(_moves[i].Order, _moves[i].Place);
        }

        foreach (var slot in Touched)
        {
            _spare.Push(Drafts[slot]);
            (Drafts[slot], _before[slot]) = (_before[slot]!, null);
        }

        _trucksBefore.AsSpan().CopyTo(Trucks);
        End();
    }

    /// <summary>Opens a draft for a tour whose orders are on no other, and whose fleet has a truck free.</summary>
    public Draft Lay(Candidate tour, int[] sequence)
    {
        var slot = Open(tour.Fleet);
        var draft = Drafts[slot];
        draft.Reserve(tour.Orders.Length);
        (draft.OrderCount, draft.StopCount) = (tour.Orders.Length, sequence.Length);
        tour.Orders.CopyTo(draft.Carried);
        sequence.CopyTo(draft.Sequence);
        draft.Sum(_day);
        foreach (var order in tour.Orders)
        {
            Move(order, slot);
        }

        return draft;
    }

    private void Put(int order, int place)
    {
        if ((PlaceOf[order] == Shipped) != (place == Shipped))
        {
            _shipping += Shipments.Change(order, ship: place == Shipped);
        }

        PlaceOf[order] = place;
    }

    private void Count(Draft draft, int sign)
    {
        _total.Cents += sign * draft.Bill.Cents;
        _total.Late += sign * draft.Bill.Late;
        _total.Astray += sign * draft.Bill.Astray;
        _total.Overload += sign * draft.Bill.Overload;
        Stops += sign * draft.StopCount;
        Tours += draft.StopCount > 0 ? sign : 0;
        LateTours += draft.Bill.Late > 0 ? sign : 0;
        AstrayTours += draft.Bill.Astray > 0 ? sign : 0;
        OverloadedTours += draft.Bill.Overload > 0 ? sign : 0;
    }

    private void End()
    {
        _shipping = 0;
        _moves.Clear();
        Touched.Clear();
    }
}
