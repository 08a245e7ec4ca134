#pragma once

/// @file
/// The names of the SARIMA models and the least-squares regressions.

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/presets/detail/named_model.hpp>
#include <loadcast/presets/regressions.hpp>
#include <loadcast/sarima/auto_sarima.hpp>

namespace loadcast::detail {

/// Gives a SARIMA forecaster every covariate of the history as a regressor.
template <class F>
struct OnAllCovariates {
    F forecaster;

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        F own = forecaster;
        own.inputs.clear();
        for (const Column<T>& column : history.covariates()) own.inputs.push_back({std::string{column.name}});
        return loadcast::fit(own, history, execution);
    }
};

/// Reads `sarima(p,d,q)(P,D,Q)[period]`, with the optional words `drift`, `mean` and `no-mean`. Without any orders the
/// model is (1,0,1)(0,1,1), and with only three it has no seasonal part.
inline Sarima sarima_named(ModelName& name, std::vector<LaggedInput> inputs) {
    Sarima sarima{.period = name.bracketed_period(), .inputs = std::move(inputs)};
    if (name.accept("drift") || name.accept("mean")) sarima.constant = true;
    if (name.accept("no-mean")) sarima.constant = false;
    const std::size_t given = name.arguments_left();
    if (given != 0 && given != 3 && given != 6)
        name.reject("it needs 3 or 6 orders, but has ", given, "; give them as (p,d,q) or (p,d,q)(P,D,Q)[period]");
    const auto next = [&] { return name.number<std::size_t>().value_or(0); };
    sarima.order = given == 0 ? ArimaOrder{1, 0, 1} : ArimaOrder{next(), next(), next()};
    sarima.seasonal = given == 0 ? ArimaOrder{0, 1, 1} : ArimaOrder{next(), next(), next()};
    return sarima;
}

/// Reads `auto-sarima[period]`, with the optional words `bic` or `aicc`, and `exhaustive` or `stepwise`.
inline AutoSarima auto_sarima_named(ModelName& name, std::vector<LaggedInput> inputs) {
    const bool bic = name.accept("bic");
    const bool exhaustive = name.accept("exhaustive");
    // The words for the defaults are accepted too. One that contradicts another is left over, and so is an error.
    if (!bic) name.accept("aicc");
    if (!exhaustive) name.accept("stepwise");
    return {.period = name.period(),
            .criterion = bic ? Criterion::bic : Criterion::aicc,
            .exhaustive = exhaustive,
            .inputs = std::move(inputs)};
}

template <class T>
NamedModels<T> named_regressions() {
    using Any = AnyForecaster<T>;
    using Name = ModelSettings&;
    return {
        {"sarima(p,d,q)(P,D,Q)[period]", [](Name n) -> Any { return sarima_named(n, n.inputs); }},
        {"sarimax(p,d,q)(P,D,Q)[period]", [](Name n) -> Any { return OnAllCovariates<Sarima>{sarima_named(n, {})}; }},
        {"auto-sarima[period]", [](Name n) -> Any { return auto_sarima_named(n, n.inputs); }},
        {"auto-sarimax[period]", [](Name n) -> Any { return OnAllCovariates<AutoSarima>{auto_sarima_named(n, {})}; }},
        {"trend", [](Name) -> Any { return LinearTrend{}; }},
        {"regression(degree)", [](Name n) -> Any { return Regression{.degree = n.number<std::size_t>().value_or(1)}; }},
        {"vanilla", [](Name) -> Any { return Vanilla{}; }},
    };
}

}  // namespace loadcast::detail
