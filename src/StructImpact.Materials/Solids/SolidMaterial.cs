using StructImpact.Materials;

namespace StructImpact;

/// <summary>
/// What a three-dimensional solid is made of: one of the built-in laws. Each is isotropic at first, and for small strains.
/// </summary>
public abstract class SolidMaterial
{
    private protected SolidMaterial(double modulus, double poissonRatio, double density)
    {
        Modulus = Guard.Stress(modulus, 0.1, 2e6);
        PoissonRatio = Guard.InRange(poissonRatio, 0, 0.4999);
        Density = Guard.InRange(density, 10, 1e6, "density, in kg/m³,");
    }

    /// <summary>The initial Young's modulus, in Pa.</summary>
    public double Modulus { get; }

    /// <summary>The initial Poisson's ratio.</summary>
    public double PoissonRatio { get; }

    /// <summary>The density, in kg/m³.</summary>
    public double Density { get; }

    internal double ShearModulus => Modulus / (2 * (1 + PoissonRatio));

    internal double Lame => 2 * ShearModulus * PoissonRatio / (1 - 2 * PoissonRatio);

    /// <summary>The sideways contraction that a locking-free element gives to the bending part of its strain.</summary>
    internal abstract double BendingPoissonRatio { get; }

    /// <summary>A linear elastic material, with its modulus in Pa and density in kg/m³.</summary>
    public static SolidMaterial Elastic(double modulus, double poissonRatio, double density) =>
        new ElasticSolid(modulus, poissonRatio, density);

    /// <summary>A metal that yields by von Mises's criterion and hardens isotropically.</summary>
    /// <param name="modulus">Young's modulus, in Pa.</param>
    /// <param name="poissonRatio">Poisson's ratio.</param>
    /// <param name="density">The density, in kg/m³.</param>
    /// <param name="yieldStrength">The yield stress, in Pa.</param>
    /// <param name="hardening">The rise of the yield stress per unit of plastic strain, in Pa.</param>
    public static SolidMaterial VonMises(double modulus, double poissonRatio, double density, double yieldStrength, double hardening = 0) =>
        new VonMisesSolid(modulus, poissonRatio, density, Guard.Stress(yieldStrength, 1e-3, 1e4), Guard.NotNegative(hardening));

    /// <summary>Elastic soil of modulus 2.8 N MPa, where N is the blow count of the standard penetration test (Tamai's eq. 2).</summary>
    public static SolidMaterial Backfill(double nValue, double poissonRatio = 0.3, double density = 1900) =>
        new ElasticSolid(2.8 * Units.MPa * Guard.InRange(nValue, 1, 300), poissonRatio, density);

    /// <summary>
    /// The default concrete: cracks that dissipate the fracture energy on any mesh and carry shear by interlock, crushing whose
    /// strength rises with confinement, and strain-rate factors.
    /// </summary>
    public static SolidMaterial Of(Concrete concrete) => new ConcreteSolid(Guard.NotNull(concrete), asTamai: false);

    /// <summary>
    /// Concrete as Tamai et al. (2007) print it: von Mises and bilinear in compression, a tensile strength of a tenth of the
    /// compressive one, and linear softening by their eq. 1 with 0.1 N/mm, which does not conserve that fracture energy.
    /// </summary>
    public static SolidMaterial Tamai(Concrete concrete) => new ConcreteSolid(Guard.NotNull(concrete), asTamai: true);

    internal abstract SolidKernel<TLane> CreateKernel<TLane>()
        where TLane : unmanaged, ILane<TLane>;

    /// <summary>A warning if an element with these shortest and longest sides cannot soften as the law intends.</summary>
    internal virtual string? SizeWarning(double shortest, double longest) => null;
}
