namespace CircularInventory;

/// <summary>The families of <see cref="Curve"/>, each named after its factory.</summary>
public enum CurveKind
{
    /// <summary>The same value at every index.</summary>
    Constant,

    /// <summary>intercept + slope·x.</summary>
    Linear,

    /// <summary>baseline + scale·ln(1 + rate·x).</summary>
    Logarithmic,

    /// <summary>baseline + scale·exp(rate·(x − 1)).</summary>
    Exponential,

    /// <summary>baseline + scale/(1 + exp(−steepness·(x − midpoint))).</summary>
    Logistic,

    /// <summary>scale/(pole − x).</summary>
    Reciprocal,

    /// <summary>Straight lines between points.</summary>
    Through,

    /// <summary>A function of the user's.</summary>
    Custom,

    /// <summary>A formula in x.</summary>
    Formula,

    /// <summary>Curves added with <c>+</c>, where the sum is in no other family.</summary>
    Sum,
}
