namespace Vendors.Sdk.Testing;

/// <summary>
/// Rules that say which requests go wrong. A request gets one fault at most, from the earliest rule that wants it.
/// A rule with a <c>when</c> sees only the requests that match it.
/// </summary>
public sealed class SandboxFaults
{
    private readonly List<Rule> _rules = [];
    private long _injected;

    internal SandboxFaults()
    {
    }

    /// <summary>How many faults have been injected.</summary>
    public long InjectedCount => Interlocked.Read(ref _injected);

    internal bool CanRefuseConnections
    {
        get
        {
            lock (_rules)
            {
                return _rules.SelectMany(rule => rule.Choices).Any(fault => fault.Kind == FaultKind.ConnectionRefused);
            }
        }
    }

    /// <summary>
    /// Fails the next <paramref name="count"/> requests that no earlier rule takes, so that calls in a row make a script.
    /// </summary>
    public SandboxFaults Next(SandboxFault fault, int count = 1, Func<SandboxRequest, bool>? when = null)
    {
        ArgumentNullException.ThrowIfNull(fault);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return Add(new Rule(when, [fault], () => fault) { Left = count });
    }

    /// <summary>
    /// Fails the <paramref name="number"/>th request from now, counting from 1; or the first after it that no earlier rule takes.
    /// </summary>
    public SandboxFaults Nth(int number, SandboxFault fault, Func<SandboxRequest, bool>? when = null)
    {
        ArgumentNullException.ThrowIfNull(fault);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(number);
        return Add(new Rule(when, [fault], () => fault) { Skip = number - 1, Left = 1 });
    }

    /// <summary>Fails every request until <see cref="Clear"/>.</summary>
    public SandboxFaults Always(SandboxFault fault, Func<SandboxRequest, bool>? when = null)
    {
        ArgumentNullException.ThrowIfNull(fault);
        return Add(new Rule(when, [fault], () => fault));
    }

    /// <summary>
    /// Fails a share of requests, from 0 to 1, each with one of <paramref name="faults"/>. A seed always gives the same series.
    /// </summary>
    public SandboxFaults Randomly(double rate, int seed, IEnumerable<SandboxFault> faults, Func<SandboxRequest, bool>? when = null)
    {
        ArgumentNullException.ThrowIfNull(faults);
        if (rate is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(nameof(rate), rate, "The rate is a share, from 0 to 1.");
        }

        SandboxFault[] choices = [.. faults];
        if (choices.Length == 0)
        {
            throw new ArgumentException("Name at least one fault to choose from.", nameof(faults));
        }

        var random = new Random(seed);
        return Add(new Rule(when, choices, () => random.NextDouble() < rate ? choices[random.Next(choices.Length)] : null));
    }

    /// <summary>Removes every rule.</summary>
    public void Clear()
    {
        lock (_rules)
        {
            _rules.Clear();
        }
    }

    internal SandboxFault? Choose(SandboxRequest request)
    {
        lock (_rules)
        {
            SandboxFault? chosen = null;
            foreach (Rule rule in _rules.Where(rule => rule.When?.Invoke(request) != false))
            {
                if (rule.Skip > 0)
                {
                    rule.Skip--;
                }
                else if (chosen is null && rule.Draw() is { } fault)
                {
                    chosen = fault;
                    rule.Left--;
                    Interlocked.Increment(ref _injected);
                }
            }

            _rules.RemoveAll(rule => rule.Left == 0);
            return chosen;
        }
    }

    private SandboxFaults Add(Rule rule)
    {
        lock (_rules)
        {
            _rules.Add(rule);
            return this;
        }
    }

    private sealed record Rule(Func<SandboxRequest, bool>? When, SandboxFault[] Choices, Func<SandboxFault?> Draw)
    {
        public int Skip { get; set; }

        public long Left { get; set; } = long.MaxValue;
    }
}
