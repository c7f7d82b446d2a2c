using System.Runtime.InteropServices;
using Vendors.Sdk.Tool;

using var stopping = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
return await Cli.RunAsync(args, Terminal.OfProcess(), stopping.Token);

// The first signal lets the command tidy up and say how far it got. A second one ends the process.
void Stop(PosixSignalContext signal)
{
    signal.Cancel = !stopping.IsCancellationRequested;
    _ = stopping.CancelAsync();
}
