using System.Globalization;
using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.AbcInput;

namespace Vendors.Sdk.Testing;

// Finding branches, by state or by distance.
public sealed partial class AbcSandbox
{
    private const double EarthRadiusMiles = 3958.8;

    private readonly Dictionary<string, (double Latitude, double Longitude)> _places = [];

    /// <summary>Puts a branch on the map. A search by distance finds only the branches that are on it.</summary>
    /// <exception cref="ArgumentException">The branch has not been added, or the place is not on Earth.</exception>
    public void LocateBranch(string number, double latitude, double longitude)
    {
        lock (Gate)
        {
            if (!_branches.ContainsKey(number) || !(Math.Abs(latitude) <= 90 && Math.Abs(longitude) <= 180))
            {
                throw new ArgumentException($"There is no branch {number}, or its latitude or longitude is out of range.", nameof(number));
            }

            _places[number] = (latitude, longitude);
        }
    }

    private static double Within(SandboxRequest request, string name, double least, double most) =>
        double.TryParse(request.Query(name), CultureInfo.InvariantCulture, out double value) && value >= least && value <= most
            ? value
            : throw Bad(FormattableString.Invariant($"{name} must be a number from {least} to {most}"));

    // The haversine formula.
    private static double Miles((double Latitude, double Longitude) from, (double Latitude, double Longitude) to)
    {
        static double Half(double degrees) => Math.Pow(Math.Sin(double.DegreesToRadians(degrees) / 2), 2);
        double narrowing = Math.Cos(double.DegreesToRadians(from.Latitude)) * Math.Cos(double.DegreesToRadians(to.Latitude));
        double chord = Half(to.Latitude - from.Latitude) + (narrowing * Half(to.Longitude - from.Longitude));
        return 2 * EarthRadiusMiles * Math.Asin(Math.Sqrt(Math.Min(1, chord)));
    }

    private SandboxReply FindBranches(SandboxRequest request)
    {
        if (request.QueryValues.Count == 0)
        {
            return NotImplemented(request, "a branch search with neither a state nor a place");
        }

        JsonArray found = ArrayOf(request.Query("state") is { } state
            ? _branches.Where(branch => branch.Value.State == state).Select(branch => ShowBranch(branch.Key))
            : Nearest((Within(request, "lat", -90, 90), Within(request, "long", -180, 180)), Within(request, "distance", 0, int.MaxValue)));
        return found.Count > 0 ? SandboxReply.Json(found) : throw Missing("A branch");
    }

    private IEnumerable<JsonObject> Nearest((double, double) from, double miles) => _places
        .Select(place => (Number: place.Key, Miles: Miles(from, place.Value)))
        .Where(place => place.Miles <= miles)
        .OrderBy(place => place.Miles)
        .Select(place =>
        {
            JsonObject branch = ShowBranch(place.Number);
            branch["branch"]!["distance"] = Math.Round(place.Miles, 2);
            return branch;
        });

    private JsonObject? Locale(string number) => !_places.TryGetValue(number, out var place) ? null : new()
    {
        ["lat"] = place.Latitude.ToString("F6", CultureInfo.InvariantCulture),
        ["long"] = place.Longitude.ToString("F6", CultureInfo.InvariantCulture),
    };
}
