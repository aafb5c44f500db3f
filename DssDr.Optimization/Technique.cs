namespace DssDr.Optimization;

/// <summary>A way that the engine takes only past one of its <see cref="Thresholds"/>.</summary>
internal enum Technique
{
    ChoiceMemory,
    LoadMenu,
    Bulk,
    BulkConsignments,
    RoomSearch,
    PoolDive,
    Shortlist,
    ParallelPricing,
    Horizon,
    PastHorizon,
    Labelling,
    CapacityCuts,
    CutsOnWalks,
    Layers,
}
