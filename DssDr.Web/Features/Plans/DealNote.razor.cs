using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>Why a price was agreed, what the tariff asks, and what becomes of it.</summary>
public partial class DealNote
{
    [Parameter, EditorRequired]
    public Day Day { get; set; } = null!;

    /// <summary>Holds only the tour, or only the consignment's shipments.</summary>
    [Parameter, EditorRequired]
    public Plan Part { get; set; } = null!;

    private Deal? Shown => Deal.In(Part).FirstOrDefault();
}
