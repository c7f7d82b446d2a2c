using System.Net;

namespace Vendors.Sdk;

/// <summary>One attempt that has ended.</summary>
public readonly record struct RequestEvent
{
    /// <summary>The vendor's name.</summary>
    public required string Vendor { get; init; }

    /// <summary>The operation's name.</summary>
    public required string Operation { get; init; }

    /// <summary>The HTTP verb.</summary>
    public HttpMethod? Method { get; init; }

    /// <summary>The route's template, such as <c>/v1/apps/{appId}</c>. It holds no id or secret.</summary>
    public string? Route { get; init; }

    /// <summary>The attempt's number, from 1.</summary>
    public int Attempt { get; init; }

    /// <summary>The reply's status, or null when none came.</summary>
    public HttpStatusCode? StatusCode { get; init; }

    /// <summary>The vendor's id for the request, where it gives one.</summary>
    public string? RequestId { get; init; }

    /// <summary>The time from sending to the end of the attempt.</summary>
    public TimeSpan Duration { get; init; }

    /// <summary>Why the attempt failed, or null if it succeeded. The call may yet be tried again.</summary>
    public Exception? Error { get; init; }
}

/// <summary>A call that is about to be tried again.</summary>
public readonly record struct RetryEvent
{
    /// <summary>The vendor's name.</summary>
    public required string Vendor { get; init; }

    /// <summary>The operation's name.</summary>
    public required string Operation { get; init; }

    /// <summary>The HTTP verb.</summary>
    public HttpMethod? Method { get; init; }

    /// <summary>The route's template, such as <c>/v1/apps/{appId}</c>. It holds no id or secret.</summary>
    public string? Route { get; init; }

    /// <summary>The number of the attempt that failed, from 1.</summary>
    public int Attempt { get; init; }

    /// <summary>The wait before the next attempt.</summary>
    public TimeSpan Delay { get; init; }

    /// <summary>Why the attempt failed.</summary>
    public required VendorException Cause { get; init; }
}

/// <summary>A wait caused by a quota.</summary>
public readonly record struct RateLimitEvent
{
    /// <summary>The vendor's name.</summary>
    public required string Vendor { get; init; }

    /// <summary>The operation's name.</summary>
    public required string Operation { get; init; }

    /// <summary>The HTTP verb.</summary>
    public HttpMethod? Method { get; init; }

    /// <summary>The route's template, such as <c>/v1/apps/{appId}</c>. It holds no id or secret.</summary>
    public string? Route { get; init; }

    /// <summary>How long the throttle held the request, or how long the quota is paused after a refusal.</summary>
    public TimeSpan Wait { get; init; }

    /// <summary>True when the vendor refused the request; false when our own throttle held it back.</summary>
    public bool RefusedByVendor { get; init; }

    /// <summary>The vendor's refusal; null when our own throttle held the request back.</summary>
    public VendorException? Error { get; init; }
}
