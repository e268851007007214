using BenchmarkDotNet.Attributes;
using static StructImpact.Units;

namespace StructImpact.Benchmarks;

/// <summary>A whole run of applied elements, which returns its number of steps.</summary>
[MemoryDiagnoser]
public class AppliedElementBenchmarks
{
    /// <summary>
    /// Kuroda's column and a footing, as 512 elements of 40 mm, through one cycle at each of one to ten times its yield
    /// displacement.
    /// </summary>
    [Benchmark]
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "Benchmarks are instance methods.")]
    public long Column512()
    {
        Concrete concrete = Concrete.Normal(28.4 * MPa) with { Modulus = 20.4 * GPa };
        Bar bar = Bars.D13.Of(Steel.Grade(356 * MPa) with { Modulus = 187 * GPa });
        Bar tie = Bars.D4.Of(Steel.Grade(444 * MPa) with { Modulus = 192 * GPa });
        BarRestraint restraint = BarRestraint.OfTies(bar, tie, 70 * mm, 280 * mm, 5, 22 * mm, concrete);
        ElementBlock block = ElementBlock.Planar(1.28, 1.68, 0.32, 32, 42, new(-0.64, 0, -0.36)).Of(concrete)
            .Without(new(-1, 0, 0), new(-0.16, 0, 2)).Without(new(0.16, 0, 0), new(1, 0, 2))
            .WithRigidPart(new(-1, 0, -1), new(1, 0, -0.32)).WithRigidPart(new(-0.16, 0, 1.28), new(0.16, 0, 2));
        for (int line = -2; line <= 2; line++)
        {
            block = block.Reinforce(bar, new(0.066 * line, 0, -0.36), new(0.066 * line, 0, 1.32), Math.Abs(line) == 2 ? 5 : 2, restraint);
        }

        for (double z = 0.035; z < 1.28; z += 0.07)
        {
            block = block.Reinforce(tie, new(-0.14, 0, z), new(0.14, 0, z), 2);
        }

        var model = new Model();
        AppliedElements elements = model.AddAppliedElements(block.Reinforce(bar, new(-0.6, 0, -0.03), new(0.6, 0, -0.03), 5));
        Node top = elements.NodeAt(new(0, 0, 2));
        model.Fix(elements.NodeAt(new(0, 0, -1)));
        return Analysis.Of(model).Then(Stage.Static(Load.Force(top, new(0, 0, -100 * kN))))
            .Then(Stage.QuasiStatic(top, Freedom.X, Protocol.Stepped(5.7 * mm, 10), 0.008 * mm, 800)).Run(new() { Threads = 1 })
            .Stages[1].Steps;
    }
}
