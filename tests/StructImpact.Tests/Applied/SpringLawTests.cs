using CsCheck;
using static StructImpact.Units;

namespace StructImpact.Tests.Applied;

public class SpringLawTests
{
    private static readonly Concrete Plain =
        Concrete.Normal(28.4 * MPa) with { Modulus = 20.4 * GPa, TensileStrength = 2.2 * MPa, FractureEnergy = 100 };
    private static readonly Steel Flat = Steel.Grade(350 * MPa, 350 * MPa);
    private static readonly Steel BarSteel = Steel.Grade(356 * MPa) with { Modulus = 187 * GPa };
    private static readonly Steel TieSteel = Steel.Grade(444 * MPa) with { Modulus = 192 * GPa };
    private static readonly BarRestraint Loose = Restraint(12.7, 6.35, 70);

    [Theory]
    [InlineData(0.25, 0.9522, 0.0106, 0.4559)]
    [InlineData(1, 0.5940, 0.1563, 1.0024)]
    [InlineData(2, 0.2618, 0.5617, 0.7531)]
    [InlineData(5, 0.0262, 2.6394, 0.1236)]
    public void ConcreteFollowsMaekawasEnvelopeAndUnloadsToItsPlasticStrain(double x, double integrity, double plastic, double stress)
    {
        const double Peak = 2 * 28.4 / 20400;

        IReadOnlyList<double> found =
            MaterialTest.Run(Laws.Maekawa(Plain), [-x * Peak, -(x + plastic) / 2 * Peak, -plastic * Peak]).Stresses;

        (-found[0] / Plain.Strength).Should().BeApproximately(stress, 1e-4);
        (-found[1] / Plain.Strength).Should().BeApproximately(integrity * (x - plastic), 3e-4);
        (found[2] / Plain.Strength).Should().BeApproximately(0, 2e-4);
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.3)]
    public void ACrackAbsorbsTheFractureEnergyAndClosesAgain(double length)
    {
        UniaxialMaterial law = Laws.Maekawa(Plain, length);

        (MaterialTest.Run(law, [3e-4 / length], 1e-7 / length).Work * length).Should().BeApproximately(100, 0.1);
        MaterialTest.Run(law, [3e-4 / length, 1e-6, -1e-3]).Stresses.Should().Equal(
            [0, 0, MaterialTest.Run(law, [-1e-3]).Stresses[0]], (a, b) => Math.Abs(a - b) < 1);
    }

    [Fact]
    public void ABrittleSpringDropsToNothingAtItsStrength()
    {
        double cracking = Plain.TensileStrength / Plain.Modulus;

        UniaxialMaterial brittle = Laws.Maekawa(Plain, tension: ConcreteTension.Brittle);
        MaterialTest.Run(brittle, [0.999 * cracking, 1.001 * cracking, 0.5 * cracking]).Stresses
            .Should().Equal([0.999 * Plain.TensileStrength, 0, 0], (a, b) => Math.Abs(a - b) < 1);
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e-3)]
    public void SteelGivesTheSameLoopAtAnyStep(double increment) =>
        MaterialTest.Run(Laws.Fukuura(Flat), [0.01175, 0.01, 0.009, 0.005, -0.005, 0, 0.01], increment).Stresses.Select(
            stress => stress / MPa)
            .Should().Equal([350, 0, -135.6, -295.8, -350, 250.6, 350], (a, b) => Math.Abs(a - b) < 0.012 * 350);

    [Fact]
    public void AReversalFollowsKatosHyperbola() =>
        MaterialTest.Run(Laws.Fukuura(Flat), [0.01175, 0.009, 0.008, 0.005, -0.0005]).Stresses.Skip(1).Select(stress => -stress / MPa)
            .Should().Equal([135.48, 204.88, 295.77, 350], (a, b) => Math.Abs(a - b) < 0.012 * 350);

    [Fact]
    public void ABarHardensToItsStrengthAndThenBreaksForGood() =>
        MaterialTest.Run(Laws.Fukuura(Steel.SD345), [0.005, 0.11, 0.14, 0]).Stresses.Select(stress => stress / MPa)
            .Should().Equal([345, 490, 0, 0], (a, b) => Math.Abs(a - b) < 0.5);

    [Fact]
    public void ABarTiresAsCoffinAndMansonSay()
    {
        // A plastic range of 4% is a quarter of the range that breaks it at once, so half the section is gone after 16 half cycles.
        double amplitude = 0.02 + Flat.YieldStrength / Flat.Modulus;

        IReadOnlyList<double> tips = MaterialTest.Run(Laws.Fukuura(Flat), Protocol.Cycles([amplitude], repeats: 14)).Stresses;

        (tips[16] / tips[6]).Should().BeApproximately(0.5, 0.06);
        tips[26].Should().Be(0);
    }

    [Theory]
    [InlineData(12.7, 4.23, 70, 505, 15.0)]
    [InlineData(15.9, 4.23, 100, 665, 19.7)]
    [InlineData(12.7, 6.35, 70, 356, 33.8)]
    [InlineData(15.9, 6.35, 100, 489, 44.3)]
    public void TiesSetTheBucklingLengthAndLoad(double bar, double tie, double spacing, double length, double load)
    {
        BarRestraint restraint = Restraint(bar, tie, spacing);

        (restraint.BucklingLength / mm).Should().BeApproximately(length, 1);
        (restraint.BucklingLoad / kN).Should().BeApproximately(load, 0.06);
        (restraint.SpallingStrain - 356 / 187e3).Should().BeApproximately(Math.Pow(Math.PI * 0.227 / (2 * length), 2), 1e-8);
    }

    [Theory]
    [InlineData(10, 0.370)]
    [InlineData(20, 0.204)]
    [InlineData(40, 0.105)]
    public void ABuckledBarKeepsTheStressOfAThreeHingeMechanism(double slenderness, double share) =>
        BarRestraint.MechanismShare(slenderness).Should().BeApproximately(share, 1e-3);

    [Fact]
    public void KurodasBarSoftensToPointPAndAimsAtPointD()
    {
        Bar bar = Bars.D13.Of(Flat);
        BarRestraint restraint = BarRestraint.OfTies(bar, Bars.D4, 70 * mm, 280 * mm, 5, 18 * mm, Plain) with { ResidualStress = 70 * MPa };
        double onset = 0.007 - 350 / 200e3 - restraint.SpallingStrain;

        IReadOnlyList<double> found = MaterialTest.Run(
            Laws.HybridBar(restraint, BarBuckling.Kuroda), [0.007, onset, onset - 0.01, onset - 0.03, 0.007, 0.03], 1e-6).Stresses;

        found[2].Should().BeApproximately((found[1] - 70 * MPa) / 2, MPa);
        found[3].Should().BeApproximately(-70 * MPa, MPa);
        found[4].Should().BeApproximately((1.1 - 0.1 * 3) * 350 * MPa, 2 * MPa);
        found[5].Should().BeApproximately(350 * MPa, 1, "it is straight again");
    }

    [Fact]
    public void ABarThatMayNotBuckleKeepsItsStrength()
    {
        MaterialTest.Run(Laws.HybridBar(Loose, BarBuckling.None), [-0.05]).Stresses[0].Should().BeLessThan(-356 * MPa);
        MaterialTest.Run(Laws.HybridBar(Loose), [-0.05]).Stresses[0].Should().BeApproximately(-Loose.ResidualStress, 1);
    }

    [Theory]
    [InlineData(BarBuckling.AfterShortening)]
    [InlineData(BarBuckling.Kuroda)]
    public void TheHybridBarNeverJumpsUnderRandomHistories(BarBuckling buckling)
    {
        const double Step = 2e-5;
        UniaxialMaterial law = Laws.HybridBar(Loose, buckling);
        int softened = 0;
        foreach (double[] history in Gen.Int[-250, 300].Select(point => point * 1e-4).Array[14].Draw(40, seed: 2004))
        {
            IReadOnlyList<(double Strain, double Stress)> curve = MaterialTest.Run(law, history, Step).Curve;

            (double Strain, double Stress)[] steps =
                [.. curve.Zip(curve.Skip(1), (from, to) => (to.Strain - from.Strain, to.Stress - from.Stress))];
            steps.Max(step => Math.Abs(step.Stress / step.Strain)).Should().BeLessThan(1.001 * BarSteel.Modulus);
            softened += steps.Any(step => step.Strain < 0 && step.Stress > 0) ? 1 : 0;
        }

        softened.Should().BeGreaterThan(30, "most of the histories must buckle the bar");
    }

    [Fact]
    public void TheTesterRefusesWhatItCannotRun()
    {
        UniaxialMaterial law = Laws.Fukuura(Flat);

        FluentActions.Invoking(() => MaterialTest.Run(law, [])).Should().Throw<InvalidInputException>()
            .WithMessage("*at least one strain*");
        FluentActions.Invoking(() => MaterialTest.Run(law, [double.NaN])).Should().Throw<InvalidInputException>();
        FluentActions.Invoking(() => MaterialTest.Run(law, [1], 1e-12)).Should().Throw<LimitExceededException>();
    }

    private static BarRestraint Restraint(double bar, double tie, double spacing) => BarRestraint.OfTies(
        Bars.OfDiameter(bar * mm).Of(BarSteel), Bars.OfDiameter(tie * mm).Of(TieSteel), spacing * mm, 280 * mm, 5, 18 * mm, Plain);
}
