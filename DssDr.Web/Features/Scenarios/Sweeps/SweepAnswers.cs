using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.Results;

namespace DssDr.Web.Features.Scenarios.Sweeps;

/// <param name="Sharpen">Values whose solves would make the answer more exact.</param>
internal sealed record Answer(string Question, string Text, IReadOnlyList<decimal> Sharpen);

/// <summary>Answers a sweep's two questions in words, from its solved points.</summary>
internal sealed class SweepAnswers(SweepResult result, ScenarioResult run, Year year)
{
    /// <summary>How a third is typed.</summary>
    public const decimal Third = 33.3m;

    private Sweep Sweep => result.Sweep;

    private IReadOnlyList<SweepPoint> Points => result.Points;

    /// <summary>No more than the curve is long.</summary>
    public decimal UsualAmount => Math.Min(Sweep.UsualAmount, Points[^1].Value - Points[0].Value);

    public decimal UsualStart => Math.Min(result.Anchor.Value, Points[^1].Value - UsualAmount);

    public IReadOnlyList<Haulier> Hauliers =>
        [.. Outcome.Hauliers(Points.Select(p => p.Total)).Union(Sweep.ProviderId is { } id ? [new Haulier(id, Sweep.IsCarrier)] : [])];

    public Haulier? UsualHaulier => Hauliers.FirstOrDefault(h => Sweep.Firms.Covers(new(h.Id, h.IsCarrier)));

    /// <summary>What is the usual step worth, from today on?</summary>
    public Answer Headline => result.FromToday is var (amount, today, raised)
        ? new(Question(amount), Compare(today, raised, FromToday(Step(amount)), isSolved: true), [])
        : Worth(UsualStart, UsualAmount);

    private string FromToday(string step) => Sweep switch
    {
        { Term: SweepTerm.Discount } => T($"going from today's rates to {step} more"),
        { Term: SweepTerm.Trucks } => T($"going from today's fleet to {step} more"),
        { ProviderId: not null } => T($"going from today's {Sweep.Noun} to {step} more"),
        { IsCarrier: true } => T($"going from today's {Sweep.Noun} of each carrier to {step} more"),
        _ => T($"going from today's {Sweep.Noun} of each provider to {step} more"),
    };

    /// <summary>What is <paramref name="amount"/> more of the term worth, from <paramref name="from"/> on?</summary>
    public Answer Worth(decimal from, decimal amount)
    {
        var (to, question) = (from + amount, Question(amount));
        if (from < Points[0].Value || to > Points[^1].Value || amount <= 0)
        {
            var (least, most) = (Sweep.Write(Points[0].Value), Sweep.Write(Points[^1].Value));
            return new(question, T($"The curve runs from {least} to {most}. Ask within that, or widen the sweep."), []);
        }

        List<decimal> unsolved = [.. new[] { from, to }.Except(Points.Select(p => p.Value))];
        var text = At(from) is { } before && At(to) is { } after
            ? Compare(before, after, T($"going from {Sweep.Write(from)} to {Sweep.Write(to)}"), isSolved: unsolved.Count == 0)
            : T("The solved points on either side do not carry the same orders, so no cost can be read between them.");
        return new(question, text, unsolved);
    }

    /// <summary>At which value does the provider first carry this share of the load, going from the worst value for the shipper to the best?</summary>
    public Answer Wins(Haulier provider, decimal percent)
    {
        var (target, share) = percent == Third ? (100m / 3, T("a third")) : (percent, $"{Format.Number(percent)} %");
        var question = Sweep.Term == SweepTerm.Trucks
            ? T($"With how many trucks does {provider} win {share} of our volume?")
            : T($"At what {Sweep.Noun} does {provider} win {share} of our volume?");
        var points = Sweep.HigherIsBetter ? Points.ToList() : [.. Points.Reverse()];
        var caveat = points.TrueForAll(p => p.Total.IsProven)
            ? null
            : T("Not every plan is proven the cheapest, so the shares may still move.");
        var lead = result.Warning is { } warning ? T($"{warning}; shares are of the load carried.") : null;
        var first = points.FindIndex(p => p.Total.VolumePercent(provider) >= target);
        if (first < 0)
        {
            var best = points.MaxBy(p => p.Total.VolumePercent(provider))!;
            var never = T($"At none of the values tried. Its largest share is {Share(best)}, at {Sweep.Write(best.Value)}.");
            return new(question, Sentences(lead, never, caveat), []);
        }

        var (winning, lost) = (points[first], points.Skip(first).FirstOrDefault(p => p.Total.VolumePercent(provider) < target));
        var relapse = lost is null ? null : T($"At {Sweep.Write(lost.Value)} it falls back to {Share(lost)}.");
        if (first == 0)
        {
            var always = T($"Already at {Sweep.Write(winning.Value)}, where it carries {Share(winning)}.");
            return new(question, Sentences(lead, always, relapse, caveat), []);
        }

        var losing = points[first - 1];
        var middle = Math.Round((losing.Value + winning.Value) / 2, Sweep.Term is SweepTerm.Trucks or SweepTerm.Duration ? 0 : 1);
        var wins = T($"At {Sweep.Write(winning.Value)}, where it carries {Share(winning)}.");
        return new(
            question,
            Sentences(lead, wins, T($"At {Sweep.Write(losing.Value)} it has only {Share(losing)}."), relapse, caveat),
            (middle - losing.Value) * (middle - winning.Value) < 0 ? [middle] : []);

        string Share(SweepPoint point) => Format.Percent(point.Total.VolumePercent(provider));
    }

    private static string Sentences(params string?[] sentences) => string.Join(' ', sentences.OfType<string>());

    private string Step(decimal amount) => Sweep.IsPercent ? T($"{Format.Number(amount)} points|percent") : Sweep.Write(amount);

    private string Question(decimal amount)
    {
        var (figure, one) = (Format.Number(amount), amount == 1);
        var points = one ? T($"{figure} point|percent") : T($"{figure} points|percent");
        return Sweep.Term switch
        {
            SweepTerm.Detour => T($"What is {points} more detour worth?"),
            SweepTerm.Discount => T($"What is {points} more discount worth?"),
            SweepTerm.Trucks => one ? T("What is one more truck worth?") : T($"What are {figure} more trucks worth?"),
            SweepTerm.Duration => T($"What are {figure} more minutes worth?"),
            SweepTerm.StopFee => T($"What does {Sweep.Write(amount)} more a stop cost?"),
            _ => T($"What does {points} more surcharge cost?"),
        };
    }

    private string Compare(Outcome before, Outcome after, string going, bool isSolved)
    {
        var (left, saving) = (new LeftBehind(before.Unplanned, after.Unplanned), Saving.Between(before, after));
        var (lead, days) = (left.Words is { } words ? $"{words}." : null, Format.Count(run.DaysWithOrders, "day"));
        if (left.Grows)
        {
            return Sentences(lead, T($"Over {days}, {going} carries less, which is no saving."));
        }

        var percent = Format.Percent(Math.Abs(saving.Amount.Cents * 100m / Math.Max(1, before.Cost.Cents)));
        var yearly = year.Write(new Money(Math.Abs(saving.Amount.Cents))) is { } amount ? $", {T($"about {amount} a year")}" : "";
        var size = saving.Amount.Cents == 0 || left.Before != left.After ? "" : $" ({percent}){yearly}";
        var basis = isSolved
            ? T($"The saving is {saving.Range}.")
            : T("This is read from the curve between solved points, and not proven.");
        return Sentences(lead, T($"Over {days}, {going} {saving.Words}{size}."), basis);
    }

    /// <summary>A solved point's outcome, or a cost on the straight line between two neighbours that carry as much.</summary>
    private Outcome? At(decimal value)
    {
        var (left, right) = (Points.Last(p => p.Value <= value), Points.First(p => p.Value >= value));
        return left.Value == right.Value ? left.Total : left.Total.Unplanned != right.Total.Unplanned ? null : left.Total with
        {
            Cost = left.Total.Cost + Money.FromAmount((right.Total.Cost - left.Total.Cost).Amount * (value - left.Value) / (right.Value - left.Value)),
            Bound = null,
        };
    }
}
