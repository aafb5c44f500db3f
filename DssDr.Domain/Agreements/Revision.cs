using DssDr.Domain.Plans;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Agreements;

/// <summary>What a firm has to hear of one piece of work.</summary>
/// <param name="Name">Null for work that has no reference yet.</param>
internal sealed record Notice(string FirmId, News News, Phrase? Name, bool IsTour)
{
    public static Notice Of(Agreement work, News news) => new(work.FirmId, news, work.Name, work is HandedTour);
}

/// <summary>A tour that does not go on, or the orders of one consignment that leave its carrier.</summary>
internal sealed record Withdrawal(IReadOnlyList<Agreement> Parts)
{
    public Agreement Work => Parts[0];

    public IReadOnlyList<string> Orders => Work is HandedTour ? Work.OrderIds : [.. Parts.Cast<HandedShipment>().Select(s => s.OrderId)];

    public Phrase Name => Work is HandedTour ? Work.Name : HandedShipment.NameOf(Orders);
}

/// <summary>What approving a plan would do to a date's agreements. The preview, the exceptions and the approval all read this one match.</summary>
internal sealed class Revision
{
    private readonly HandedTour?[] _tours;

    /// <summary>Each of the plan's consignments, with the record that goes on as each of its parts.</summary>
    private readonly (Consignment Now, HandedShipment?[] Was)[] _consignments;
    private readonly HashSet<Agreement> _changed = [];

    /// <param name="approved">The day of the approved plan; null where there is none.</param>
    public Revision(DayAgreements agreements, Day? approved, Day day, PricedPlan plan)
    {
        (Agreements, Day, Plan) = (agreements, day, plan);
        _tours = [.. plan.Tours.Select(tour => agreements.Tours.FirstOrDefault(t => t.GoesOnAs(day, tour.Tour)))];
        _consignments = [.. plan.Consignments.Select(now => (now, now.Parts.Select(Earlier).ToArray()))];
        Withdrawn =
        [
            .. agreements.Records.Where(work => work.IsCurrent).Except(Kept)
                .GroupBy(work => work is HandedShipment shipment ? shipment.Whole[0] : work).Select(parts => new Withdrawal([.. parts])),
        ];
        _changed.UnionWith(_tours.Zip(plan.Tours)
            .Where(pair => pair is ({ } was, var now) && (was.DiffersFrom(now) || HasOtherGoods(was)))
            .Select(pair => pair.First!));
        _changed.UnionWith(_consignments.Where(each => Differs(each.Now, each.Was)).SelectMany(each => each.Was.OfType<HandedShipment>()));

        HandedShipment? Earlier(PricedShipment part) => agreements.Shipments.FirstOrDefault(s => s.GoesOnAs(part.Shipment));

        bool Differs(Consignment now, HandedShipment?[] earlier) => earlier.OfType<HandedShipment>()
            .Any(was => was.WholeCost != now.Cost || !was.OrderIds.ToHashSet().SetEquals(now.Orders) || HasOtherGoods(was));

        bool HasOtherGoods(Agreement work) =>
            work.OrderIds.Any(id => approved?.Orders.GetValueOrDefault(id)?.Goods != day.Orders.GetValueOrDefault(id)?.Goods);
    }

    public DayAgreements Agreements { get; }

    public Day Day { get; }

    public PricedPlan Plan { get; }

    /// <summary>The agreements that go on.</summary>
    public IEnumerable<Agreement> Kept => _tours.Concat<Agreement?>(_consignments.SelectMany(each => each.Was)).OfType<Agreement>();

    /// <summary>The agreements of the approved plan that do not go on.</summary>
    public IReadOnlyList<Withdrawal> Withdrawn { get; }

    /// <summary>What the firms have to hear once this is approved.</summary>
    public IReadOnlyList<Notice> Notices =>
    [
        .. Withdrawn.Where(gone => gone.Work.IsExpected).Select(gone => Notice.Of(gone.Work, News.Withdrawn) with { Name = gone.Name }),
        .. _tours.OfType<HandedTour>().Where(tour => tour.IsExpected && _changed.Contains(tour)).Select(tour => Notice.Of(tour, News.Changed)),
        .. _consignments.Where(each => each.Was.OfType<HandedShipment>().Any(_changed.Contains))
            .Select(each => new Notice(each.Now.CarrierId, News.Changed, HandedShipment.NameOf(each.Now.Orders), IsTour: false)),
        .. Plan.Tours.Where((_, i) => _tours[i] is null).Select(t => new Notice(t.Tour.ProviderId, News.New, null, IsTour: true)),
        .. _consignments.Where(each => each.Was.All(was => was is null))
            .Select(each => new Notice(each.Now.CarrierId, News.New, null, IsTour: false)),
    ];

    /// <summary>Brings the agreements in line with the plan, and returns the new ones.</summary>
    /// <param name="number">0 for the date's first approved plan.</param>
    public List<Agreement> Issue(int number)
    {
        List<Agreement> issued = [];
        var serials = new TourSerials(Agreements.Tours, Plan);
        foreach (var (index, tour) in Plan.Tours.Index())
        {
            if (_tours[index] is { } same)
            {
                same.CarryOver(Day, index + 1, tour, _changed.Contains(same));
            }
            else
            {
                issued.Add(HandedTour.Issue(Day, serials.Take(index), index + 1, tour));
            }
        }

        foreach (var (now, was) in _consignments)
        {
            List<HandedShipment> parts = [];
            foreach (var (same, shipment) in was.Zip(now.Parts))
            {
                same?.CarryOver(Day, shipment, _changed.Contains(same));
                parts.Add(same ?? HandedShipment.Issue(Day, number, shipment));
            }

            issued.AddRange(parts.Except(was.OfType<HandedShipment>()));
            parts.ForEach(part => part.LacksPrice = !now.HasPrice);
            HandedShipment.Merge(parts);
        }

        foreach (var gone in Withdrawn)
        {
            HandedShipment.Join(gone.Parts.OfType<HandedShipment>());
            foreach (var part in gone.Parts)
            {
                part.Withdraw(number);
            }
        }

        return issued;
    }
}
