using System.Security.Cryptography;
using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Accounts.Keys;

/// <summary>What admins do to API keys. Each refusal is an <see cref="RefusalException"/>.</summary>
internal sealed class ApiKeys(Access access, History history, IDbContextFactory<AppDbContext> contexts, TimeProvider clock)
{
    public const string Area = "API keys";

    /// <summary>The roles that the API has a use for. Approving and managing people stay with people.</summary>
    public static IReadOnlyList<(Role Role, string Purpose)> Roles =>
    [
        (Role.Planner, T("Sends orders and the network, starts and stops solves, reads plans")),
        (Role.Negotiator, T("Sends tariffs and reads plans")),
        (Role.Viewer, T("Only reads")),
    ];

    public async Task<List<ApiKey>> ListAsync()
    {
        access.Demand(Role.Admin);
        await using var db = await contexts.CreateDbContextAsync();
        return await db.Set<ApiKey>().AsNoTracking().OrderBy(key => key.RevokedAt != null).ThenByDescending(key => key.Id).ToListAsync();
    }

    /// <returns>The secret, which cannot be had again.</returns>
    [Changes(Role.Admin)]
    public async Task<string> CreateAsync(string name, Role role)
    {
        var admin = access.Demand(Role.Admin);
        name = AccountRules.CheckName(name);
        RefusalException.Unless(Roles.Any(offered => offered.Role == role), T("A key has one role: planner, negotiator or viewer."));
        return await AddAsync(admin, name, role);
    }

    /// <summary>A key that reads and answers one firm's work, and nothing else.</summary>
    /// <returns>The secret, which cannot be had again.</returns>
    [Changes(Role.Admin)]
    public async Task<string> CreateForAsync(FirmId? firm)
    {
        var admin = access.Demand(Role.Admin);
        return await AddAsync(admin, ApiKey.NameOf(firm ?? throw new RefusalException(T("Choose the firm."))), Role.Firm);
    }

    [Changes(Role.Admin)]
    public async Task RevokeAsync(int id)
    {
        access.Demand(Role.Admin);
        await using var db = await contexts.CreateDbContextAsync();
        if (await db.FindAsync<ApiKey>(id) is { RevokedAt: null } key)
        {
            key.RevokedAt = clock.GetUtcNow().UtcDateTime;
            history.Add(db, Area, key.Name, P($"Revoked the key"), P($"active"), P($"revoked"));
            await db.SaveChangesAsync();
        }
    }

    private async Task<string> AddAsync(Actor admin, string name, Role role)
    {
        var secret = $"dssdr_{RandomNumberGenerator.GetHexString(64, lowercase: true)}";
        var key = new ApiKey
        {
            Name = name,
            Role = role,
            Hash = ApiKey.HashOf(secret),
            Ending = secret[^4..],
            CreatedBy = admin.Name,
            CreatedAt = clock.GetUtcNow().UtcDateTime,
        };
        await using var db = await contexts.CreateDbContextAsync();
        db.Add(key);
        history.Add(db, Area, key.Name, P($"Created the key"), to: role.Words());
        await db.SaveChangesAsync();
        return secret;
    }
}
