using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Vendors.Sdk;
using Vendors.Sdk.Mirror;
using Vendors.Sdk.Quickbase;

namespace MirrorSample;

#region MirrorService
public sealed partial class BackupService(QuickbaseClient qb, ILogger<BackupService> logger) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var connection = new SqliteConnection("Data Source=copy.db");
        using var timer = new PeriodicTimer(TimeSpan.FromMinutes(15));
        do
        {
            try
            {
                await SqlMirror.OnSqlite(connection).UpdateAsync(qb.AsTables("bqw3ryzaa"), cancellationToken: stoppingToken);
            }
            catch (VendorException error)
            {
                LogFailure(error);   // The next run goes on from the last good one.
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    [LoggerMessage(LogLevel.Error, "The copy is not up to date.")]
    private partial void LogFailure(Exception error);
}
#endregion
