namespace DssDr.Domain.Tariffs.Checks;

/// <summary>The gravest come first.</summary>
internal enum SlipKind
{
    Outlier,
    NoWeights,
    MissingCell,
    Gap,
    EndsEarly,
    StoreInNoZone,
    Overlap,
    FartherIsCheaper,
    MoreCostsLess,
}

/// <summary>Something in a contract that is allowed, but probably not meant. One about rates names its depot and any cell.</summary>
/// <param name="Load">Where its row starts, in the firm's measure.</param>
internal sealed record Slip(SlipKind Kind, string Message, string? DepotId = null, int? Zone = null, decimal? Load = null)
{
    public string? VehicleTypeId { get; init; }
}

internal static class SlipWords
{
    /// <summary>The title, for the middle of a sentence.</summary>
    public static string InSentence(this SlipKind kind) => kind switch
    {
        SlipKind.Outlier => T("rates far from their neighbours"),
        SlipKind.NoWeights => T("orders without weights"),
        SlipKind.MissingCell => T("missing cells"),
        SlipKind.Gap => T("gaps between bands"),
        SlipKind.EndsEarly => T("rates that end below a full truck"),
        SlipKind.StoreInNoZone => T("stores in no zone"),
        SlipKind.Overlap => T("overlapping ranges"),
        SlipKind.FartherIsCheaper => T("a higher zone is cheaper"),
        _ => T("declaring more costs less"),
    };

    public static (string Title, string Effect) Words(this SlipKind kind) => kind switch
    {
        SlipKind.Outlier => (T("Rates far from their neighbours"), T("A misplaced decimal mark draws every order to this firm, or none.")),
        SlipKind.NoWeights =>
            (T("Orders without weights"), T("This card bills by weight. Import the weights, or say under Terms what a unit weighs.")),
        SlipKind.MissingCell =>
            (T("Missing cells"), T("A zone without rates is not served. A single empty cell is billed by another row of its zone.")),
        SlipKind.Gap => (T("Gaps between bands"), T("A load in a gap has no price, so this firm does not get it.")),
        SlipKind.EndsEarly => (T("Rates that end below a full truck"), T("A larger load has no price, so the trucks are never filled.")),
        SlipKind.StoreInNoZone => (T("Stores in no zone"), T("This firm does not serve them.")),
        SlipKind.Overlap => (T("Overlapping ranges"), T("The narrowest range wins; of equally narrow ones, the first.")),
        SlipKind.FartherIsCheaper =>
            (T("A higher zone is cheaper"), T("A tour is billed by its highest zone, so adding a store there would lower its freight.")),
        _ => (T("Declaring more costs less"), T("If the contract lets you declare the larger load, tick “Bill next break” under Terms.")),
    };
}
