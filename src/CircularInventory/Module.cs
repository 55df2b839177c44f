global using LaneVector = System.Numerics.Vector<double>;

// A formula on enclosures has kilobytes of temporaries, and clearing them would cost as much as the arithmetic.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
