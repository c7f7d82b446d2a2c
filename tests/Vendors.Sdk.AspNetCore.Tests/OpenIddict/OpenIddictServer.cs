using System.Security.Claims;
using Microsoft.AspNetCore;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using OpenIddict.Abstractions;
using OpenIddict.Server.AspNetCore;
using OpenIddict.Validation.AspNetCore;

namespace Vendors.Sdk.AspNetCore.Tests;

/// <summary>OpenIddict on loopback, at its strictest: PKCE is required, and reusing a refresh token revokes its whole chain.</summary>
public sealed class OpenIddictServer : IAsyncLifetime
{
    public const string ClientId = "app";
    public const string Secret = "s3cr+t:/%&=";
    public const string RedirectUri = "https://app.test/callback";

    private const string Scheme = OpenIddictServerAspNetCoreDefaults.AuthenticationScheme;
    private WebApplication _app;
    private int _grants;

    public Uri Issuer => new(_app.Urls.Single());

    public int Grants => Volatile.Read(ref _grants);

    public async ValueTask InitializeAsync()
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddAuthentication();
        builder.Services.AddDbContext<DbContext>(db => db.UseInMemoryDatabase("tokens").UseOpenIddict());
        builder.Services.AddOpenIddict()
            .AddCore(core => core.UseEntityFrameworkCore().UseDbContext<DbContext>().DisableBulkOperations())
            .AddServer(server =>
            {
                // Not the paths that the client falls back on, so only discovery can find them.
                server.SetAuthorizationEndpointUris("connect/authorize").SetTokenEndpointUris("connect/token")
                    .SetRevocationEndpointUris("connect/revoke");
                server.AllowClientCredentialsFlow().AllowAuthorizationCodeFlow().AllowRefreshTokenFlow().RequireProofKeyForCodeExchange();
                server.SetRefreshTokenReuseLeeway(null).RegisterScopes("api");
                server.IgnoreEndpointPermissions().IgnoreGrantTypePermissions().IgnoreResponseTypePermissions().IgnoreScopePermissions();
                server.AddEphemeralEncryptionKey().AddEphemeralSigningKey();
                server.UseAspNetCore().DisableTransportSecurityRequirement().EnableAuthorizationEndpointPassthrough()
                    .EnableTokenEndpointPassthrough();
            })
            .AddValidation(validation =>
            {
                validation.UseLocalServer();
                validation.EnableTokenEntryValidation().UseAspNetCore();
            });

        _app = builder.Build();
        _app.UseAuthentication();
        _app.MapGet("/connect/authorize", context => context.SignInAsync(Scheme, Principal("alice", context)));
        _app.MapPost("/connect/token", async context =>
        {
            Interlocked.Increment(ref _grants);
            bool forApp = context.GetOpenIddictServerRequest().IsClientCredentialsGrantType();
            await context.SignInAsync(Scheme, forApp ? Principal(ClientId, context) : (await context.AuthenticateAsync(Scheme)).Principal);
        });
        _app.MapPost("/api", async context =>
        {
            AuthenticateResult result = await context.AuthenticateAsync(OpenIddictValidationAspNetCoreDefaults.AuthenticationScheme);
            context.Response.StatusCode = result.Succeeded ? 200 : 401;
            await context.Response.WriteAsync(result.Principal?.GetClaim("sub") ?? "");
        });

        await using (AsyncServiceScope scope = _app.Services.CreateAsyncScope())
        {
            await scope.ServiceProvider.GetRequiredService<IOpenIddictApplicationManager>()
                .CreateAsync(
                    new OpenIddictApplicationDescriptor { ClientId = ClientId, ClientSecret = Secret, RedirectUris = { new(RedirectUri) } });
        }

        await _app.StartAsync();
    }

    public ValueTask DisposeAsync() => _app.DisposeAsync();

    private static ClaimsPrincipal Principal(string subject, HttpContext context) =>
        new ClaimsPrincipal(new ClaimsIdentity([new Claim("sub", subject)], "test")).SetScopes(context.GetOpenIddictServerRequest().GetScopes());
}
