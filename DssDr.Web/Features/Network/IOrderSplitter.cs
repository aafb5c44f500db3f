namespace DssDr.Web.Features.Network;

/// <summary>Lets the orders grid offer splitting, which needs plans and approvals.</summary>
internal interface IOrderSplitter
{
    Task AskAsync(DateOnly date, string orderId);
}
