namespace CircularInventory.Expressions;

/// <summary>
/// What a <see cref="Step"/> does. Those up to <see cref="Variable"/> have no operands, and each from <see cref="Sqrt"/> on is a
/// <see cref="Function"/> of the left one.
/// </summary>
internal enum Operation
{
    Constant,

    /// <summary>A constant that no double equals, given to within one unit in the last place.</summary>
    RoundedConstant,
    Variable,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
    Negate,
    Square,
    Abs,

    /// <summary>The left operand rounded down. The right is the size of the terms that cancel in it, or the left again.</summary>
    Floor,

    /// <summary>The same, rounded up.</summary>
    Ceil,

    /// <summary>1 where the left operand is below the right, and 0 elsewhere.</summary>
    Less,

    /// <summary>The left operand where the condition is 1, and the right where it is 0. The other need not be defined.</summary>
    If,

    /// <summary>The left operand. The right is the same function written in another way, so both enclosures hold.</summary>
    Intersect,

    /// <summary>A link in the list of an integral's arguments, with no value of its own. The left is one, and the right the rest.</summary>
    Argument,

    /// <summary>The step's <see cref="Step.Integral"/>. Its operand is the first link of its arguments.</summary>
    Integral,
    Sqrt,
    Exp,
    ExpLessOne,
    Ln,
    Sin,
    Cos,
    NormalCdf,
    NormalPdf,
    NormalLoss,
    NormalQuantile,

    /// <summary>From here on, the right operand is a whole number that picks one function of a family: an order, or a count.</summary>
    ExpRemainder,
    PoissonCdf,
    PoissonLoss,
}
