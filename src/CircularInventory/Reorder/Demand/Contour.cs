using System.Runtime.CompilerServices;

namespace CircularInventory.Reorder;

/// <summary>The points z = exp(tilt)·root, for roots of unity, at which generating functions are taken.</summary>
internal readonly struct Contour(double tilt)
{
    private readonly double radius = Math.Exp(tilt);
    private readonly double inverseRadius = Math.Exp(-tilt);
    private readonly double radiusLessOne = NearZero.Expm1(tilt);

    public double Tilt => tilt;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexLanes Inverse(ComplexLanes root) => root.Conjugate * inverseRadius;

    /// <summary>z − 1, with all its digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexLanes Step(ComplexLanes root) =>
        new ComplexLanes(ComplexFunctions.Cosm1(root.Real, root.Imaginary), root.Imaginary) * radius + radiusLessOne;
}
