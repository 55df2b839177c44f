namespace CircularInventory.Expressions;

/// <summary>What a <see cref="Step"/> does. Those up to <see cref="Parameter"/> have no operands.</summary>
internal enum Operation
{
    Constant,

    /// <summary>A constant that no double equals, given to within one unit in the last place.</summary>
    RoundedConstant,
    Variable,
    Parameter,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
    Negate,
    Square,
    Sqrt,
    Exp,
    Ln,
    Abs,
    NormalCdf,
    NormalPdf,
    NormalLoss,
    Floor,
    Ceil,

    /// <summary>1 where the left operand is below the right, and 0 elsewhere.</summary>
    Less,

    /// <summary>The left operand where the condition is 1, and the right where it is 0. The other need not be defined.</summary>
    If,

    /// <summary><see cref="Expressions.ExpRemainder"/> of the left operand. The right is its order.</summary>
    ExpRemainder,

    /// <summary>The left operand. The right is the same function written in another way, so both enclosures hold.</summary>
    Intersect,
}
