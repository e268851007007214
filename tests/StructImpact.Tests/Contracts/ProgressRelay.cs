namespace StructImpact.Tests.Contracts;

/// <summary>Hands each report to an action at once, on the thread that makes it.</summary>
internal sealed class ProgressRelay(Action<RunProgress> pass) : IProgress<RunProgress>
{
    public void Report(RunProgress value) => pass(value);
}
