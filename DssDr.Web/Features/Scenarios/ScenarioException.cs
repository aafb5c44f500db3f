namespace DssDr.Web.Features.Scenarios;

/// <summary>A scenario cannot be saved or run as it stands. The message is for the negotiator.</summary>
internal sealed class ScenarioException(string message) : Exception(message)
{
    public static void Unless(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new ScenarioException(otherwise);
        }
    }

    public static void UnlessBetween(decimal value, decimal least, decimal most, string what) =>
        Unless(value >= least && value <= most, $"{what} must be between {Say.Number(least)} and {Say.Number(most)}.");
}
