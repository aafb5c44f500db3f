namespace DssDr.Domain.Agreements;

/// <summary>What a recipient has yet to hear: how its papers differ from those that it was last sent.</summary>
/// <param name="Withdrawn">As the recipient knows them.</param>
internal sealed record Tidings(IReadOnlyList<ToldItem> New, IReadOnlyList<ToldItem> Changed, IReadOnlyList<ToldItem> Withdrawn)
{
    public bool Any => New.Count + Changed.Count + Withdrawn.Count > 0;

    /// <summary>"1 new, 2 withdrawn".</summary>
    public string Words => string.Join(", ", new[]
    {
        New.Count > 0 ? T($"{New.Count} new") : null,
        Changed.Count > 0 ? T($"{Changed.Count} changed") : null,
        Withdrawn.Count > 0 ? T($"{Withdrawn.Count} withdrawn") : null,
    }.OfType<string>());

    /// <param name="perhaps">What may have reached the recipient since, such as a draft that nobody has marked as sent.</param>
    public static Tidings Between(IReadOnlyList<ToldItem> heard, IReadOnlyList<ToldItem> now, params IReadOnlyList<ToldItem> perhaps)
    {
        var certain = heard.Select(item => item.Key).ToHashSet();
        var known = heard.Concat(perhaps).ToLookup(item => item.Key);
        return new(
            [.. now.Where(item => !certain.Contains(item.Key) && !Differs(item))],
            [.. now.Where(Differs)],
            [.. known.ExceptBy(now.Select(item => item.Key), same => same.Key).Select(same => same.Last())]);

        bool Differs(ToldItem item) => known[item.Key].Any(earlier => earlier.Digest != item.Digest);
    }

    /// <summary>Adds what is owed for another reason, unless the item is named already.</summary>
    public Tidings And(News news, ToldItem item) => news switch
    {
        _ when New.Concat(Changed).Concat(Withdrawn).Any(named => named.Key == item.Key) => this,
        News.New => this with { New = [.. New, item] },
        News.Changed => this with { Changed = [.. Changed, item] },
        _ => this with { Withdrawn = [.. Withdrawn, item] },
    };
}
