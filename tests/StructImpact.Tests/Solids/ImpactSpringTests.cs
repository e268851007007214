using static StructImpact.Units;

namespace StructImpact.Tests.Solids;

public class ImpactSpringTests
{
    // The first row of Tamai's Table 2.
    private static readonly ImpactSpring Slow = new(800e6, 60e6, 35_000e6, 100e6);

    [Theory]
    [InlineData(800, 60, 100, 1, 31_100, 46)]
    [InlineData(150, 30, 300, 3, 72_100, 75)]
    public void TamaisSpringsStruckBy350TonnesMatchAnIndependentIntegration(
        double k1, double c1, double c2, double speed, double peak, double duration)
    {
        TimeSeries force = new ImpactSpring(k1 * 1e6, c1 * 1e6, 35_000e6, c2 * 1e6).Strike(350 * tonne, speed).Force;

        (force.Peak / kN).Should().BeApproximately(peak, 100);
        (force.EndTime / ms).Should().BeApproximately(duration, 0.6);
    }

    [Fact]
    public void ThePrintedDifferencesConvergeOnTheExactForceAndRefuseAnUnstableStep()
    {
        TimeSeries closing = TimeSeries.HalfSine(10 * mm, 100 * ms);
        TimeSeries exact = Slow.Force(closing), printed = Slow.TamaiForce(closing, 1e-6);

        exact.Times.Take(300).Max(time => Math.Abs(printed.At(time) - exact.At(time))).Should().BeLessThan(1e-3 * exact.Peak);
        HexahedronTests.Refused(() => Slow.TamaiForce(closing, 2.2 * ms), "*stable only below 0.0021*");
    }

    [Fact]
    public void OneHugeStepGivesTheForceOfManySmallOnes()
    {
        TimeSeries fine = Slow.Force(TimeSeries.Uniform(1e-3, Enumerable.Range(0, 10_001).Select(i => 1e-6 * i)));

        // A steady rate ends up carried by the series dashpot alone.
        Slow.Force(new([0, 10], [0, 0.01])).Last.Should().BeApproximately(fine.Last, 1e-6 * fine.Last).And.BeApproximately(1e5, 1);
    }

    [Theory]
    [InlineData(800, 60, 35_000, 100, 350)]
    [InlineData(150, 30, 35_000, 300, 350)]
    [InlineData(20, 0.05, 90, 1.5, 1)]
    public void KnownConstantsAreRecovered(double k1, double c1, double k2, double c2, double tonnes)
    {
        SpringPulse pulse = new ImpactSpring(k1 * 1e6, c1 * 1e6, k2 * 1e6, c2 * 1e6).Strike(tonnes * tonne, 2);
        (TimeSeries force, TimeSeries closing) = (pulse.Force, pulse.Displacement);

        SpringFit fit = SpringFit.To(force, closing);

        fit.IsWithinTolerance.Should().BeTrue();
        new[] { fit.Spring.K1 / k1, fit.Spring.C1 / c1, fit.Spring.K2 / k2, fit.Spring.C2 / c2 }.Should()
            .OnlyContain(r => Math.Abs(r / 1e6 - 1) < 0.02);
    }

    [Fact]
    public void AMeasuredRecordMayBeLateNoisyAndOfEitherSign()
    {
        SpringPulse pulse = Slow.Strike(350 * tonne, 1);
        (TimeSeries force, TimeSeries closing) = (pulse.Force, pulse.Displacement);
        var noise = new Random(1);
        double[] times = [.. Enumerable.Range(0, 300).Select(i => i * 0.2 * ms)];

        SpringFit fit = SpringFit.To(
            new(times, times.Select(time => -force.At(time - 10 * ms) + 3e5 * (noise.NextDouble() - 0.5))),
            new(times, times.Select(time => 0.3 - (time < 10 * ms ? time - 10 * ms : closing.At(time - 10 * ms)))));

        fit.IsWithinTolerance.Should().BeTrue();
        fit.Spring.Strike(350 * tonne, 1).Force.Peak.Should().BeApproximately(force.Peak, 0.1 * force.Peak);
    }

    [Fact]
    public void AHistoryThatNoSpringCanGiveIsNotPassed()
    {
        // The force is over before the body has moved much.
        SpringFit fit = SpringFit.To(
            new([0, 1, 2, 3, 50, 100], [0, 1e6, 0, 0, 0, 0]), new([0, 3, 50, 100], [0, 1e-6, 0.5, 1]));

        fit.IsWithinTolerance.Should().BeFalse();
        fit.Summary().Should().Contain("No spring was found");
        HexahedronTests.Refused(
            () => SpringFit.To(TimeSeries.HalfSine(1, 1).Scaled(0), TimeSeries.HalfSine(1, 1)), "*no force or movement*");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void InAGapTheSpringGivesThePulseThatItGivesAlone(bool houbolt)
    {
        var model = new Model();
        (Node wall, Node girder) = (model.AddNode(0, 0, 0), model.AddNode(1, 0, 0));
        model.Fix(wall);
        model.AddMass(girder, 350 * tonne, Freedom.X);
        var force = Probe.Force(model.AddGap(wall, girder, Vector3D.UnitX, Slow.Law, gap: 2 * cm));
        TimeIntegration method = houbolt ? TimeIntegration.Houbolt.WithAutomaticStep(1e-6, 1e-3, 1e-3) : TimeIntegration.CentralDifference;

        TimeSeries pulse = Analysis.Of(model).Then(Stage.Dynamic(0.1).Using(method).WithVelocity([girder], -Vector3D.UnitX)).Record(force)
            .Run()[force];

        (pulse.Peak / kN).Should().BeApproximately(31_100, 311);
        pulse.Values.Where((_, i) => pulse.Times[i] is < 0.0199 or > 0.068).Should().OnlyContain(value => value == 0);
    }
}
