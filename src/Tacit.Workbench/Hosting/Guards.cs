using Microsoft.AspNetCore.Http;

namespace Tacit.Workbench.Hosting;

/// <summary>Keeps other sites' pages, which the same browser may have open, away from the server.</summary>
internal static class Guards
{
    public const int RequestBytes = 16 << 20;

    public static void Admit(HttpRequest request)
    {
        // A foreign name that resolves to this computer would make the server its own site's.
        if (request.Host.Host.ToLowerInvariant() is not ("127.0.0.1" or "localhost")) throw new Refusal(403, "the workbench answers only as 127.0.0.1 or localhost");
        bool isForeign = request.Headers.Origin.Count > 0 && !string.Equals(request.Headers.Origin, $"http://{request.Host}", StringComparison.OrdinalIgnoreCase)
            || request.Path != "/" && (string?)request.Headers["Sec-Fetch-Site"] is "cross-site" or "same-site";
        if (isForeign) throw new Refusal(403, "the workbench answers only its own page");
    }

    public static void Protect(IHeaderDictionary headers)
    {
        // CodeMirror writes its styles into the page.
        headers.ContentSecurityPolicy = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' blob: data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
    }
}
