using System.Text.Json;
using System.Text.Json.Serialization;

namespace Vendors.Sdk.Core.Tests;

public partial class PatchSerializationTests
{
    private static readonly Change[] Changes =
    [
        new(), new() { Name = Patch.Clear, Limit = Patch.Clear }, new() { Name = "", Limit = 0m }, new() { Name = "Ann", Limit = 1.10m },
    ];

    [Fact]
    public void EachStateSurvivesTheUsersOwnSerializer() => Assert.All(
        [JsonSerializerOptions.Default, JsonSerializerOptions.Web, Generated.Default.Options],
        options => Assert.Equal(Changes, JsonSerializer.Deserialize<Change[]>(JsonSerializer.Serialize(Changes, options), options)));

    internal sealed record Change
    {
        public Patch<string> Name { get; init; }

        public Patch<decimal?> Limit { get; init; }
    }

    [JsonSourceGenerationOptions(DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault)]
    [JsonSerializable(typeof(Change[]))]
    internal sealed partial class Generated : JsonSerializerContext;
}
