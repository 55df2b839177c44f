using System.Reflection;

namespace CircularInventory.Tests.Support;

/// <summary>What every model must do. Each model's tests derive from this.</summary>
public abstract class ModelContract<TModel, TResult>(ModelSchema<TModel, TResult> schema, Func<Random, TModel> draw)
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    /// <summary>Whether the unit of quantity is fixed, so that only money can be rescaled and rules move in whole steps.</summary>
    protected virtual bool CountsWholeUnits => false;

    [Fact]
    public void Schema_ListsEveryInput_WithItsDefault()
    {
        PropertyInfo[] properties = typeof(TModel).GetProperties(BindingFlags.Public | BindingFlags.Instance);
        schema
            .Inputs.Select(input => input.Name)
            .Should()
            .BeEquivalentTo(
                properties.SelectMany(p => p.Name == "Lots" ? ["Lots.Minimum", "Lots.Maximum", "Lots.Multiple"] : new[] { p.Name })
            );
        schema
            .Inputs.Where(input => input.IsRequired)
            .Select(input => input.Name)
            .Should()
            .BeEquivalentTo(
                properties.Where(p => p.IsDefined(typeof(System.Runtime.CompilerServices.RequiredMemberAttribute))).Select(p => p.Name)
            );
        var blank = Activator.CreateInstance<TModel>();
        schema.Inputs.Where(input => !input.IsRequired).Should().OnlyContain(input => Equals(input.GetValue(blank), input.DefaultValue));
    }

    [Fact]
    public void Schema_ListsEveryNumberOfAResult_UnderItsPath_AndApartFromTheInputs()
    {
        TResult result = schema.Example.Solve();
        schema.Figures.Should().OnlyContain(figure => Equals(figure.GetValue(result), ReferenceCase.Get(result, figure.Name)));
        schema
            .Figures.Select(figure => figure.Name)
            .Should()
            .NotIntersectWith(schema.Inputs.Select(input => input.Name))
            .And.Contain(typeof(TResult).GetProperties().Where(p => p.PropertyType.IsValueType).Select(p => p.Name));
    }

    [Fact]
    public void Parameters_SetOnlyThemselves() => ForAll(10, draw, model =>
        {
            IReadOnlyList<Parameter<TModel>> parameters = model.GetParameters();
            foreach (Parameter<TModel> parameter in parameters)
            {
                double value = (parameter.GetValue(model) is { } old && double.IsFinite(old) ? old : 7) + 1e-6;
                TModel changed = parameter.WithValue(model, value);
                changed.Should().NotBe(model);

                // A new lead time also states the period that the cvs had before.
                var kept = parameters.Where(p => (parameter.Name, p.Name) != ("LeadTime", "CvPeriod")).ToList();
                kept.Select(p => p.GetValue(changed)).Should().Equal(kept.Select(p => p == parameter ? value : p.GetValue(model)));
            }
        });

    [Fact]
    public void Parameters_EachAffectSomeResult()
    {
        List<TModel> models = [.. Enumerable.Range(0, 120).Select(seed => draw(new Random(seed))), schema.Example];
        foreach (string name in schema.Example.GetParameters().Select(parameter => parameter.Name))
            models.Any(model => Affects(model, name)).Should().BeTrue($"{name} must matter in some model");
        foreach (ModelInput<TModel> setting in schema.Inputs.Where(input => input.ValueType.IsEnum || input.ValueType == typeof(bool)))
        {
            models
                .Any(model => Differ(model, setting.WithValue(model, setting.DefaultValue)))
                .Should()
                .BeTrue($"{setting} must matter in some model");
        }

        bool Affects(TModel model, string name) =>
            model.GetParameters().SingleOrDefault(p => p.Name == name) is { } parameter
            && parameter.GetValue(model) is { } value
            && Differ(model, parameter.WithValue(model, CountsWholeUnits && parameter.Unit == "units" ? value + 1 : value * 1.01));

        bool Differ(TModel a, TModel b) => TrySolve(a) is not null && TrySolve(b) is not null && !Equals(Observe(a), Observe(b));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.NegativeInfinity)]
    [InlineData(1e300)]
    public void Solve_NamesEveryWrongInputAtOnce(double bad)
    {
        List<ModelInput<TModel>> numeric =
        [
            .. schema.Inputs.Where(input =>
                input.ValueType == typeof(double) || input.ValueType == typeof(double?) || input.ValueType == typeof(Curve)
            ),
        ];
        foreach (ModelInput<TModel> input in numeric)
            WrongInputs(Spoil(schema.Example, input).Solve).Should().Equal(input.Name);
        WrongInputs(numeric.Aggregate(schema.Example, Spoil).Solve).Should().BeEquivalentTo(numeric.Select(input => input.Name));

        TModel Spoil(TModel model, ModelInput<TModel> input) =>
            input.WithValue(model, input.ValueType == typeof(Curve) ? (Curve)bad : (object)bad);
    }

    [Fact]
    public void Solve_RefusesNegativeCostsAndRates_AndMissingOrUndefinedCurves()
    {
        foreach (
            ModelInput<TModel> input in schema.Inputs.Where(input =>
                (input.ValueType == typeof(double) || input.ValueType == typeof(double?)) && !Equals(input.DefaultValue, -1.0)
            )
        )
        {
            WrongInputs(input.WithValue(schema.Example, -1.0).Solve).Should().Equal(input.Name);
        }

        foreach (ModelInput<TModel> input in schema.Inputs.Where(input => input.ValueType == typeof(Curve)))
        {
            WrongInputs(input.WithValue(schema.Example, Curve.Custom(x => x is > 0.3 and < 0.31 ? double.NaN : 0.5)).Solve)
                .Should()
                .Equal(input.Name);
        }

        WrongInputs(Activator.CreateInstance<TModel>().Solve)
            .Should()
            .Contain(schema.Inputs.Where(i => i.IsRequired && !i.ValueType.IsValueType).Select(i => i.Name).Append(schema.Inputs[0].Name));
    }

    [Fact]
    public void Solve_AtExtremeValues_GivesNumbersOrAClearError() =>
        ForAll(
            1500,
            random =>
            {
                TModel model = draw(random);
                for (int i = random.Next(1, 5); i > 0; i--)
                {
                    Parameter<TModel> parameter = random.GetItems([.. model.GetParameters()], 1)[0];
                    double value = random.GetItems(
                        [0, 0, 0, 1, 1e-50, 1e-300, 1e50, random.LogBetween(1e-20, 1e20), random.LogBetween(1e-6, 1e6)],
                        1
                    )[0];
                    model = Batch.Run([model], m => parameter.WithValue(m, value))[0].Result ?? model;
                }

                return model;
            },
            model =>
            {
                if (TrySolve(model) is { } result)
                    schema.Figures.Where(figure => figure.GetNumber(result) is double.NaN).Should().BeEmpty();
            }
        );

    [Fact]
    public void Parts_AddUp_AndEvaluateRepeatsSolve() => ForAll(300, draw, model =>
        {
            if (TrySolve(model) is not { } result)
                return;
            double objective = schema.Objective.GetNumber(result)!.Value;
            double income = Sum(FigureRole.Income);
            double cost = Sum(FigureRole.Cost);
            (schema.Minimizes ? cost : income - cost).ShouldBeNear(objective, 0, 1e-12 * (Math.Abs(income) + Math.Abs(cost)));
            schema.Objective.GetNumber(schema.KeepPolicy(model, result))!.Value.ShouldBeNear(objective, 1e-11);

            double Sum(FigureRole role) =>
                schema
                    .Figures.Where(f =>
                        f.Role == role
                        && (!f.Name.Contains('.') || f.Name.StartsWith($"{schema.Choice?.GetValue(result)}.", StringComparison.Ordinal))
                    )
                    .Sum(f => f.GetNumber(result)!.Value);
        });

    [Fact]
    public void Rescaling_MoneyTimeAndQuantity_RescalesTheAnswerAndNothingElse() =>
        ForAll(
            200,
            random => (draw(random), random.LogBetween(1e-6, 1e6), random.LogBetween(1e-6, 1e6), random.LogBetween(1e-6, 1e6)),
            drawn =>
            {
                var (model, money, time, quantity) = drawn;
                if (CountsWholeUnits)
                    (time, quantity) = (1, 1);
                TModel rescaled = model
                    .GetParameters()
                    .Aggregate(model, (m, p) => p.GetValue(m) is { } value ? p.WithValue(m, value * Factor(p.Unit)) : m);
                TResult? before = TrySolve(model);
                TResult? after = TrySolve(rescaled);
                (after is null).Should().Be(before is null);
                if (before is null || after is null)
                    return;

                after.Codes().Should().Equal(before.Codes());
                schema.Objective.GetNumber(after)!.Value.ShouldBeNear(schema.Objective.GetNumber(before)!.Value * money / time, 1e-10);

                // On a plateau, rounding decides among indices of equal profit.
                if (
                    before is CircularityResult a
                    && after is CircularityResult b
                    && a.Candidates.Count(c => Math.Abs(c.Profit - a.Profit) < 1e-12 * Math.Abs(a.Profit)) > 1
                )
                {
                    return;
                }

                foreach (Figure<TResult> figure in schema.Figures.Where(figure => figure.Role == FigureRole.Decision))
                {
                    (figure.GetNumber(after)!.Value / Factor(figure.Unit)).ShouldBeNear(
                        figure.GetNumber(before)!.Value,
                        1e-6,
                        1e-9,
                        figure.Name
                    );
                }

                (schema.Choice?.GetValue(after)).Should().Be(schema.Choice?.GetValue(before));

                double Factor(string unit) =>
                    unit.Split('/')
                        .Select(
                            (part, i) =>
                                Math.Pow(
                                    part switch
                                    {
                                        "money" => money,
                                        "time" => time,
                                        "unit" or "units" => quantity,
                                        _ => 1,
                                    },
                                    i == 0 ? 1 : -1
                                )
                        )
                        .Aggregate((x, y) => x * y);
            }
        );

    [Fact]
    public void ModelsAndResults_HaveValueEquality_AndPrintAlikeInEveryLocale() =>
        ForAll(
            20,
            random => random.Next(),
            seed =>
            {
                TModel a = draw(new Random(seed));
                TModel b = draw(new Random(seed));
                (a.Equals(b) && a.GetHashCode() == b.GetHashCode()).Should().BeTrue();
                Equals(TrySolve(a), TrySolve(b)).Should().BeTrue();
                WithDecimalCommas(() => $"{a} {Batch.Run([a], m => m.Solve())[0]}").Should().Be($"{a} {Batch.Run([a], m => m.Solve())[0]}");
                typeof(TModel).IsSealed.Should().BeTrue();
            }
        );

    /// <summary>Everything that a model's inputs can affect.</summary>
    protected virtual object Observe(TModel model) => model.Solve();

    private static TResult? TrySolve(TModel model)
    {
        try
        {
            return model.Solve();
        }
        catch (Exception error) when (error is NoSolutionException or InvalidModelException)
        {
            return null;
        }
    }
}
