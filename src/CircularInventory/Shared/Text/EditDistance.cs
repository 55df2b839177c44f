namespace CircularInventory.Texts;

internal static class EditDistance
{
    /// <summary>Levenshtein's (1966) distance: how many letters must be added, dropped or changed to turn a into b.</summary>
    public static int Between(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char letter in a)
        {
            int diagonal = row[0];
            row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                int byChange = diagonal + (letter == b[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(byChange, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }
}
