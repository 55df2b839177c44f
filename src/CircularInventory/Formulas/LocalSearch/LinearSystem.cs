namespace CircularInventory.Formulas;

/// <summary>Gaussian elimination for a handful of equations.</summary>
/// <remarks>
/// MathNet's factorisations allocate, and its Cholesky reports an indefinite matrix by an exception. With them, the benchmarks'
/// models of the literature take a tenth to a quarter longer.
/// </remarks>
internal static class LinearSystem
{
    /// <summary>Solves rows that each end with their right-hand side, and overwrites them. An unknown that none settles is 0.</summary>
    public static double[] Solve(double[][] rows)
    {
        int count = rows.Length;
        int[] rowOf = new int[count];
        int used = 0;
        for (int column = 0; column < count; column++)
        {
            int pivot = used;
            for (int i = used + 1; i < count; i++)
            {
                if (Math.Abs(rows[i][column]) > Math.Abs(rows[pivot][column]))
                    pivot = i;
            }

            rowOf[column] = rows[pivot][column] == 0 ? -1 : used;
            if (rowOf[column] < 0)
                continue;

            (rows[used], rows[pivot]) = (rows[pivot], rows[used]);
            Eliminate(rows, used++, column);
        }

        return [.. rowOf.Select((row, column) => row < 0 ? 0 : rows[row][count] / rows[row][column])];
    }

    /// <summary>
    /// Solves (A + shift·I)·x = b for a symmetric A, with the shift raised until the sum is positive definite (Levenberg, 1944).
    /// Returns null if it never is.
    /// </summary>
    public static double[]? SolveShifted(double[][] matrix, double[] right, double shift)
    {
        const int MostShifts = 24;
        const double Growth = 4;
        for (int count = 0; count < MostShifts && shift > 0; count++, shift *= Growth)
        {
            double[][] rows = [.. matrix.Select((row, i) => (double[])[.. row, right[i]])];
            for (int i = 0; i < rows.Length; i++)
                rows[i][i] += shift;
            if (TryEliminateInOrder(rows))
                return [.. rows.Select((row, i) => row[^1] / row[i])];
        }

        return null;
    }

    /// <summary>Makes symmetric rows diagonal. Returns false if they are not positive definite, as a pivot then shows.</summary>
    public static bool TryEliminateInOrder(double[][] rows)
    {
        int pivot = 0;
        for (; pivot < rows.Length && rows[pivot][pivot] > 0; pivot++)
            Eliminate(rows, pivot, pivot);
        return pivot == rows.Length;
    }

    private static void Eliminate(double[][] rows, int pivot, int column)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            double factor = rows[i][column] / rows[pivot][column];
            for (int k = column; i != pivot && k <= rows.Length; k++)
                rows[i][k] -= factor * rows[pivot][k];
        }
    }
}
