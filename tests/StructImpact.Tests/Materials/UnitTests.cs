using static StructImpact.Units;

namespace StructImpact.Tests.Materials;

public class UnitTests
{
    [Fact]
    public void CustomaryUnitsHaveTheirDefinedSizes() => new[] { inch, ft, lb, lbf, kip, psi, ksi }.Should()
        .Equal([0.0254, 0.3048, 0.4535924, 4.448222, 4448.222, 6894.757, 6.894757e6], (found, exact) => Math.Abs(found / exact - 1) < 1e-6);
}
