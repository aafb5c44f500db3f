namespace DssDr.Web.Features.Scenarios.Running;

internal sealed class ScenarioOptions
{
    public const string Section = "DssDr:Scenarios";

    /// <summary>How many of a run's days are solved at once. They share the cores, which days side by side use better than one day can.</summary>
    public int DaysAtOnce { get; set; } = 2;
}
