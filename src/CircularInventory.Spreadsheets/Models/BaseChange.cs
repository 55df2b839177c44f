using CircularInventory.Recycling;

namespace CircularInventory.Spreadsheets;

/// <summary>Says where a row changes the base model in a way that leaves an inherited input out of step.</summary>
internal static class BaseChange
{
    public static string? WarningOf<TModel, TResult>(
        ModelSchema<TModel, TResult> schema,
        TModel baseModel,
        TModel model,
        Header<TModel> header,
        Row row
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ModelWarning? warning = schema.GetChangeWarning(baseModel, model);
        bool isMeant = warning?.Code == WarningCode.CvsFollowLeadTime && StatesItsCv(model, header, row);
        return isMeant ? null : warning?.Message;
    }

    // The schema sees only values, so it cannot tell an inherited cv from one that the row states and that equals the base model's.
    private static bool StatesItsCv<TModel>(TModel model, Header<TModel> header, Row row)
    {
        string cv = model is RecyclingModel { DemandCv: 0 } ? nameof(RecyclingModel.ReturnCv) : nameof(RecyclingModel.DemandCv);
        return header.Columns.Exists(column => column.Meaning.Name == cv && !row[column.Index].IsEmpty);
    }
}
