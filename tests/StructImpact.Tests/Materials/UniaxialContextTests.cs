using System.Collections.Concurrent;
using StructImpact.Tests.Integrators;
using StructImpact.Tests.Shells;
using static StructImpact.Units;

namespace StructImpact.Tests.Materials;

public class UniaxialContextTests
{
    private readonly Listener law = new();

    [Theory]
    [InlineData(0, 0.5)]
    [InlineData(90, 0.2)]
    public void AFibreIsToldTheShellsLengthAlongIt(double degrees, double length)
    {
        ShellSection section = ShellSection.Elastic(0.1, 30 * GPa, 0.2, 2400).WithFibres(law, 1e-4, 0, degrees * deg);

        Drop(new ShellGrid([0, 0.5], [0, 0.2], _ => section).Model);

        law.Heard.Should().Contain((1e-6, length));
    }

    [Fact]
    public void AnEmbeddedBarIsToldItsLengthInEachHexahedron()
    {
        var model = new Model();
        Solid block = model.AddBlock(default, new(0.8, 0.4, 0.4), SolidMaterial.Elastic(30 * GPa, 0.2, 2400), (2, 1, 1));
        model.Embed(block, 1 * cm2, law, new Vector3D(0.1, 0.2, 0.2), new(0.8, 0.2, 0.2));

        Drop(model);

        law.Heard.Should().Contain([(1e-6, 0.3), (1e-6, 0.4)]).And.OnlyContain(heard => heard.Length > 0);
    }

    [Fact]
    public void ASpringIsToldOneAndATestWhatItIsGiven()
    {
        Drop(new Oscillator(law).Model);
        MaterialTest.Run(law, [0.01], increment: 0.01, strainRate: 2, length: 0.25);

        law.Heard.Should().Contain([(1e-6, 1), (0.005, 0.25)]);
    }

    private static void Drop(Model model) => Analysis.Of(model)
        .Then(Stage.Dynamic(1e-6, Load.Inertial(Vector3D.UnitX)).Using(TimeIntegration.CentralDifference.WithStep(1e-6))).Run();

    private sealed class Listener : UniaxialMaterial<byte>
    {
        public ConcurrentBag<(double TimeStep, double Length)> Heard { get; } = [];

        public override double Stiffness => 1;

        public override UniaxialResponse Update(double strain, UniaxialContext context, in byte committed, out byte trial)
        {
            Heard.Add((Math.Round(context.TimeStep, 12), Math.Round(context.Length, 6)));
            trial = 0;
            return new(strain, 1);
        }
    }
}
