using System.Diagnostics.CodeAnalysis;

namespace DssDr.Web.Api;

/// <summary>One page of a list.</summary>
/// <param name="Total">Of all pages.</param>
internal sealed record Paged<T>(IReadOnlyList<T> Items, int Page, int PageSize, int Total);

/// <summary>The query of every list.</summary>
[SuppressMessage("Naming", "IDE1006", Justification = "The names are those in the address, which errors quote.")]
internal sealed record Paging(int page = 1, int page_size = 100)
{
    private const int LargestPage = 1000;

    public int Skipped() =>
        page < 1 ? throw ApiException.Field(nameof(page), "Pages count from 1.")
        : page_size is < 1 or > LargestPage ? throw ApiException.Field(nameof(page_size), $"A page holds 1 to {LargestPage} items.")
        : (int)Math.Min((page - 1L) * page_size, int.MaxValue);

    public Paged<T> Of<T>(IEnumerable<T> items, int total) => new([.. items], page, page_size, total);

    public Paged<TItem> Cut<T, TItem>(IEnumerable<T> all, Func<T, TItem> show) => Of(all.Skip(Skipped()).Take(page_size).Select(show), all.Count());
}
