using System.Numerics;
using CircularInventory.Numerics;

namespace CircularInventory.Reorder;

/// <summary>The points z = exp(tilt)·root, for roots of unity, at which generating functions are taken.</summary>
internal readonly struct Circle(double tilt)
{
    private readonly double radius = Math.Exp(tilt);
    private readonly double inverseRadius = Math.Exp(-tilt);
    private readonly double radiusLessOne = NearZero.ExpLessOne(tilt);

    public double Tilt => tilt;

    public Complex Inverse(Complex root) => Complex.Conjugate(root) * inverseRadius;

    /// <summary>z − 1, with all its digits.</summary>
    public Complex Step(Complex root) =>
        new(radius * NearZero.CosLessOne(root.Real, root.Imaginary) + radiusLessOne, radius * root.Imaginary);
}
