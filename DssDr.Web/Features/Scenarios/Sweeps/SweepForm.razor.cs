using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.Fields;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Sweeps;

public partial class SweepForm
{
    private static IReadOnlyList<Choice> Terms => Choice.Of(Enum.GetValues<SweepTerm>(), term => new Sweep(term, null, 0, 0, 0).Name);

    [Parameter, EditorRequired]
    public Sweep Value { get; set; } = null!;

    [Parameter, EditorRequired]
    public Choices Choices { get; set; } = null!;

    [Parameter]
    public EventCallback<Func<Sweep, Sweep>> Edit { get; set; }

    private string? Now => Value.Rule is { } rule ? Choices.Now(Value.Firms, rule)
        : Value.Term == SweepTerm.Trucks ? Choices.FleetNow(Value.ProviderId, Value.VehicleTypeId) : null;

    private IReadOnlyList<Choice> Whose => Value.SuitsCarriers ? Choices.AnyFirms
        : [.. Choices.OfKind(carriers: false).Skip(Value.Term == SweepTerm.Trucks ? 1 : 0)];

    private static Sweep For(Sweep sweep, Firms firms) => sweep with { ProviderId = firms.Id, IsCarrier = firms.IsCarrier };

    /// <summary>The row that a negotiator would try first: around today's value, where there is one.</summary>
    private static Sweep Usual(SweepTerm term, Firms firms, Choices choices)
    {
        var blank = new Sweep(term, null, 0, 0, 0);
        var sweep = blank.SuitsCarriers || !firms.IsCarrier ? For(blank, firms) : blank;
        var one = sweep.Firms.In(choices.Network).FirstOrDefault()?.Id ?? sweep.ProviderId ?? "";
        var truck = choices.Network.Fleets.Where(f => f.ProviderId == one).MaxBy(f => f.Available)?.VehicleTypeId ?? Choices.First(choices.Trucks);
        var today = sweep.Rule is { } rule ? rule.Holders(choices.Network, sweep.Firms).Select(rule.Get).FirstOrDefault() ?? 0
            : choices.Fleet(one, truck).Min();
        return term switch
        {
            SweepTerm.Detour => Sweep.UsualDetour with { ProviderId = sweep.ProviderId },
            SweepTerm.Discount => sweep with { ProviderId = one, To = 10, Step = 2.5m },
            SweepTerm.Trucks => Around(1) with { ProviderId = one, VehicleTypeId = truck },
            SweepTerm.Duration => Around(30),
            SweepTerm.StopFee => Around(10),
            _ => Around(2.5m),
        };

        Sweep Around(decimal step) => sweep with { From = today - (step * Math.Clamp(Math.Floor(today / step), 0, 2)), To = today + (2 * step), Step = step };
    }
}
