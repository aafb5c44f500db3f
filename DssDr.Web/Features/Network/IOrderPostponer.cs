namespace DssDr.Web.Features.Network;

/// <summary>Lets the orders grid offer postponing, which needs plans and approvals.</summary>
internal interface IOrderPostponer
{
    /// <summary>Opens the dialog with these orders ticked.</summary>
    Task AskAsync(DateOnly date, IReadOnlyList<string> orderIds);
}
