#pragma once

#include <algorithm>
#include <array>
#include <chrono>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/baseline/naive.hpp>
#include <loadcast/baseline/similar_day.hpp>
#include <loadcast/compose/any.hpp>
#include <loadcast/presets/auto_load.hpp>
#include <loadcast/presets/detail/model_name.hpp>
#include <loadcast/presets/meter_load.hpp>
#include <loadcast/presets/paper_networks.hpp>
#include <loadcast/presets/regressions.hpp>
#include <loadcast/sarima/auto_sarima.hpp>
#include <loadcast/smoothing/decomposition.hpp>
#include <loadcast/smoothing/double_seasonal.hpp>
#include <loadcast/smoothing/ets.hpp>
#include <loadcast/smoothing/weekly_decomposition.hpp>

namespace loadcast {
namespace detail {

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

/// `(3)` is a window and `(3-7)` a range of them to choose from.
inline MovingAverage average_named(ModelName& name, Average kind) {
    const auto [least, most] = name.range().value_or(std::pair<std::size_t, std::size_t>{3, 3});
    return {least, name.period().value_or(1), kind, most};
}

inline RankedPerceptrons ranked_named(ModelName& name) {
    RankedPerceptrons networks{.per_weekday = !name.accept("pooled")};
    if (name.accept("relieff")) networks.inputs.ranking.method = Ranking::relieff;
    if (name.accept("pearson")) networks.inputs.ranking.method = Ranking::pearson;
    networks.hidden = name.number<std::size_t>().value_or(networks.hidden);
    if (const auto range = name.range()) std::tie(networks.inputs.min_inputs, networks.inputs.max_inputs) = *range;
    return networks;
}

inline std::optional<Seasonality> seasonality_named(ModelName& name) {
    if (name.accept("additive")) return Seasonality::additive;
    return name.accept("multiplicative") ? std::optional{Seasonality::multiplicative} : std::nullopt;
}

inline HoltWinters holt_winters_named(ModelName& name) {
    HoltWinters settings{.season = seasonality_named(name).value_or(Seasonality::additive),
                         .trend = name.accept("damped") ? Trend::damped : Trend::additive,
                         .period = name.bracketed_period(),
                         .alpha = name.number<double>(),
                         .beta = name.number<double>(),
                         .gamma = name.number<double>(),
                         .phi = name.number<double>()};
    if (settings.phi) settings.trend = Trend::damped;
    return settings;
}

/// `(A,Ad,M)` or `(AAdM)`, where Z leaves a part to be chosen.
inline Ets ets_named(ModelName& name) {
    Ets ets{.period = name.bracketed_period()};
    std::string code;
    while (const auto part = name.word()) code += *part;
    if (code.empty()) return ets;
    const bool damped = code.size() == 4 && code.substr(1, 2) == "ad";
    if (damped) code.erase(2, 1);
    const auto choice = [&](std::size_t at, std::string_view letters) {
        const std::size_t index = code.size() == 3 ? letters.find(code[at]) : std::string_view::npos;
        if (index == std::string_view::npos)
            name.reject("give the noise (A, M), the trend (N, A, Ad) and the season (N, A, M), or Z to choose one");
        return index;
    };
    ets.noise = std::array<std::optional<Noise>, 3>{Noise::additive, Noise::multiplicative}[choice(0, "amz")];
    ets.trend =
        std::array<std::optional<Trend>, 3>{Trend::none, damped ? Trend::damped : Trend::additive}[choice(1, "naz")];
    ets.season = std::array<std::optional<Seasonality>, 4>{Seasonality::none, Seasonality::additive,
                                                           Seasonality::multiplicative}[choice(2, "namz")];
    return ets;
}

inline Sarima sarima_named(ModelName& name, std::vector<LaggedInput> inputs) {
    Sarima sarima{.period = name.bracketed_period(), .inputs = std::move(inputs)};
    if (name.accept("drift") || name.accept("mean")) sarima.constant = true;
    if (name.accept("no-mean")) sarima.constant = false;
    const std::size_t given = name.arguments_left();
    if (given != 0 && given != 3 && given != 6) name.reject("give the orders as (p,d,q) or (p,d,q)(P,D,Q)[period]");
    const auto next = [&] { return name.number<std::size_t>().value_or(0); };
    sarima.order = given == 0 ? ArimaOrder{1, 0, 1} : ArimaOrder{next(), next(), next()};
    sarima.seasonal = given == 0 ? ArimaOrder{0, 1, 1} : ArimaOrder{next(), next(), next()};
    return sarima;
}

inline AutoSarima auto_sarima_named(ModelName& name, std::vector<LaggedInput> inputs) {
    const bool bic = name.accept("bic");
    const bool exhaustive = name.accept("exhaustive");
    if (!bic) name.accept("aicc");
    if (!exhaustive) name.accept("stepwise");
    return {.period = name.period(),
            .criterion = bic ? Criterion::bic : Criterion::aicc,
            .exhaustive = exhaustive,
            .inputs = std::move(inputs)};
}

inline StlDecomposition stl_named(ModelName& name) {
    StlDecomposition decomposition;
    if (name.accept("robust")) decomposition.options = {.inner = 1, .outer = 15};
    while (const auto period = name.period()) decomposition.periods.push_back(*period);
    return decomposition;
}

/// Each name with the settings that it takes, and how to make it from the rest of `n`.
template <class T>
std::vector<std::pair<std::string_view, std::function<AnyForecaster<T>()>>> named_models(
    ModelName& n, const std::vector<LaggedInput>& inputs) {
    using std::chrono::days;
    return {
        {"auto", [&] { return AutoLoad{.quantiles = !n.accept("point")}; }},
        {"meter[window]", [&] { return MeterLoad{n.period().value_or(MeterLoad{}.window)}; }},
        {"ridge", [] { return AutoRidge{}; }},
        {"mlp", [] { return AutoPerceptron{}; }},
        {"weather-mlp(units,gain)",
         [&] {
             return WeatherPerceptron{n.number<std::size_t>().value_or(WeatherPerceptron{}.hidden),
                                      n.number<double>().value_or(1)};
         }},
        {"daily-mlp(units)", [&] { return DailyPerceptron{n.number<std::size_t>()}; }},
        {"hourly-mlp(units)", [&] { return HourlyPerceptron{n.number<std::size_t>()}; }},
        {"whole-day-mlp(units)", [&] { return WholeDayPerceptron{n.number<std::size_t>()}; }},
        {"two-lag-mlp(units)",
         [&] { return TwoLagPerceptron{{.max_units = n.number<std::size_t>().value_or(GrowthOptions{}.max_units)}}; }},
        {"ranked-mlp(units,inputs)", [&] { return ranked_named(n); }},
        {"naive", [] { return Naive{}; }},
        {"seasonal-naive[period]", [&] { return SeasonalNaive{n.period().value_or(days{7})}; }},
        {"similar-day(count)", [&] { return SimilarDay{n.number<std::size_t>().value_or(SimilarDay{}.count)}; }},
        {"ma(window)[period]", [&] { return average_named(n, Average::simple); }},
        {"wma(window)[period]", [&] { return average_named(n, Average::weighted); }},
        {"ema(window)[period]", [&] { return average_named(n, Average::exponential); }},
        {"dma(window)[period]", [&] { return average_named(n, Average::twice); }},
        {"ses(alpha)", [&] { return SimpleSmoothing{n.number<double>()}; }},
        {"holt(alpha,beta)",
         [&] {
             return Holt{false, n.number<double>(), n.number<double>()};
         }},
        {"damped(alpha,beta,phi)",
         [&] {
             return Holt{true, n.number<double>(), n.number<double>(), n.number<double>()};
         }},
        {"holt-winters(alpha,beta,gamma)[period]", [&] { return holt_winters_named(n); }},
        {"ets(noise,trend,season)[period]", [&] { return ets_named(n); }},
        {"dshw[short,long]",
         [&] {
             const auto season = seasonality_named(n);
             return DoubleSeasonal{n.period().value_or(days{1}), n.period().value_or(days{7}), season};
         }},
        {"decomposition", [&] { return WeeklyDecomposition{.season = seasonality_named(n)}; }},
        {"classical[period]",
         [&] {
             const auto season = seasonality_named(n);
             return ClassicalDecomposition{n.period(), season};
         }},
        {"stl[periods]", [&] { return stl_named(n); }},
        {"sarima(p,d,q)(P,D,Q)[period]", [&] { return sarima_named(n, inputs); }},
        {"sarimax(p,d,q)(P,D,Q)[period]", [&] { return OnAllCovariates<Sarima>{sarima_named(n, {})}; }},
        {"auto-sarima[period]", [&] { return auto_sarima_named(n, inputs); }},
        {"auto-sarimax[period]", [&] { return OnAllCovariates<AutoSarima>{auto_sarima_named(n, {})}; }},
        {"trend", [] { return LinearTrend{}; }},
        {"regression(degree)", [&] { return Regression{.degree = n.number<std::size_t>().value_or(1)}; }},
        {"vanilla", [] { return Vanilla{}; }},
    };
}

}  // namespace detail

/// The names that `forecaster_named` knows, each with the settings that it takes. All settings have defaults.
template <std::floating_point T = double>
std::vector<std::string> forecaster_names() {
    detail::ModelName unused{""};
    std::vector<std::string> forms;
    for (const auto& model : detail::named_models<T>(unused, {})) forms.emplace_back(model.first);
    return forms;
}

/// The forecaster that a name such as `auto`, `ma(3)` or `sarima(2,1,1)(0,1,1)[7]` stands for. The word
/// `conformal` among the settings, as in `meter(conformal)`, wraps any of them in that.
/// `inputs` are the regressors of `sarima` and `auto-sarima`, which by default have none.
template <std::floating_point T = double>
AnyForecaster<T> forecaster_named(std::string_view name, const std::vector<LaggedInput>& inputs = {}) {
    detail::ModelName parts{name};
    const std::string kind = parts.kind() == "arima" ? "sarima" : parts.kind();
    for (const auto& [form, make] : detail::named_models<T>(parts, inputs)) {
        if (form.substr(0, form.find_first_of("([")) != kind) continue;
        const bool with_quantiles = parts.accept("conformal");
        const AnyForecaster<T> forecaster = make();
        parts.require_all_taken();
        return with_quantiles ? conformal(forecaster) : forecaster;
    }
    parts.reject("the models are ", detail::join(forecaster_names<T>()));
}

}  // namespace loadcast
