#pragma once

/// @file
/// The names of the baselines, the exponential smoothing models and the decompositions.

#include <array>
#include <chrono>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include <loadcast/baseline/naive.hpp>
#include <loadcast/baseline/similar_day.hpp>
#include <loadcast/presets/detail/named_model.hpp>
#include <loadcast/smoothing/decomposition.hpp>
#include <loadcast/smoothing/double_seasonal.hpp>
#include <loadcast/smoothing/ets.hpp>
#include <loadcast/smoothing/tbats.hpp>
#include <loadcast/smoothing/theta.hpp>
#include <loadcast/smoothing/weekly_decomposition.hpp>

namespace loadcast::detail {

/// Reads `ma(window)[period]` and its kin. `(3)` is a window, and `(3-7)` is a range of windows to choose from.
inline MovingAverage average_named(ModelName& name, Average kind) {
    const auto [least, most] = name.range().value_or(std::pair<std::size_t, std::size_t>{3, 3});
    return {least, name.period().value_or(1), kind, most};
}

/// Takes the word `additive` or `multiplicative`, if one is there.
inline std::optional<Seasonality> seasonality_named(ModelName& name) {
    if (name.accept("additive")) return Seasonality::additive;
    return name.accept("multiplicative") ? std::optional{Seasonality::multiplicative} : std::nullopt;
}

/// Reads `holt-winters(alpha,beta,gamma,phi)[period]`. The word `damped`, or a value of phi, damps the trend.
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

/// Reads `ets(A,Ad,M)` or `ets(AAdM)`. The letter Z leaves a component to be chosen by the fit.
inline Ets ets_named(ModelName& name) {
    Ets ets{.period = name.bracketed_period()};
    std::string code;
    while (const auto part = name.word()) code += *part;
    if (code.empty()) return ets;
    const bool damped = code.size() == 4 && code.substr(1, 2) == "ad";
    if (damped) code.erase(2, 1);
    // This gives the position of a component's letter among `letters`. Z comes last, and selects the empty optional at
    // the end of each array below.
    const auto choice = [&](std::size_t at, std::string_view letters) {
        const std::size_t index = code.size() == 3 ? letters.find(code[at]) : std::string_view::npos;
        if (index == std::string_view::npos)
            name.reject(
                "its components are not valid; give the noise (A or M), the trend (N, A or Ad) and the season (N, A or "
                "M), as in ets(A,Ad,M), with Z for any that the fit should choose");
        return index;
    };
    ets.noise = std::array<std::optional<Noise>, 3>{Noise::additive, Noise::multiplicative}[choice(0, "amz")];
    ets.trend =
        std::array<std::optional<Trend>, 3>{Trend::none, damped ? Trend::damped : Trend::additive}[choice(1, "naz")];
    ets.season = std::array<std::optional<Seasonality>, 4>{Seasonality::none, Seasonality::additive,
                                                           Seasonality::multiplicative}[choice(2, "namz")];
    return ets;
}

/// Reads `stl[periods]`. The word `robust` selects the iteration counts of R's `stl(robust = TRUE)`.
inline StlDecomposition stl_named(ModelName& name) {
    StlDecomposition decomposition;
    if (name.accept("robust")) decomposition.options = {.inner = 1, .outer = 15};
    while (const auto period = name.period()) decomposition.periods.push_back(*period);
    return decomposition;
}

/// Reads `tbats(harmonics)[periods]`. Each word settles one choice that the fit would otherwise make.
inline Tbats tbats_named(ModelName& name) {
    Tbats tbats{.arma = !name.accept("no-arma")};
    if (name.accept("no-box-cox")) tbats.box_cox = false;
    if (name.accept("no-trend")) tbats.trend = Trend::none;
    while (const auto period = name.bracketed_period()) tbats.periods.push_back(*period);
    while (const auto count = name.number<std::size_t>()) tbats.harmonics.push_back(*count);
    return tbats;
}

/// Reads `theta(alpha)[period]`.
inline Theta theta_named(ModelName& name) {
    return {.period = name.bracketed_period(), .season = seasonality_named(name), .alpha = name.number<double>()};
}

template <class T>
NamedModels<T> named_smoothing() {
    using Any = AnyForecaster<T>;
    using Name = ModelSettings&;
    using std::chrono::days;
    return {
        {"naive", [](Name) -> Any { return Naive{}; }},
        {"seasonal-naive[period]", [](Name n) -> Any { return SeasonalNaive{n.period().value_or(days{7})}; }},
        {"similar-day(count)",
         [](Name n) -> Any { return SimilarDay{n.number<std::size_t>().value_or(SimilarDay{}.count)}; }},
        {"ma(window)[period]", [](Name n) -> Any { return average_named(n, Average::simple); }},
        {"wma(window)[period]", [](Name n) -> Any { return average_named(n, Average::weighted); }},
        {"ema(window)[period]", [](Name n) -> Any { return average_named(n, Average::exponential); }},
        {"dma(window)[period]", [](Name n) -> Any { return average_named(n, Average::twice); }},
        {"ses(alpha)", [](Name n) -> Any { return SimpleSmoothing{n.number<double>()}; }},
        {"holt(alpha,beta)",
         [](Name n) -> Any {
             return Holt{false, n.number<double>(), n.number<double>()};
         }},
        {"damped(alpha,beta,phi)",
         [](Name n) -> Any {
             return Holt{true, n.number<double>(), n.number<double>(), n.number<double>()};
         }},
        {"holt-winters(alpha,beta,gamma)[period]", [](Name n) -> Any { return holt_winters_named(n); }},
        {"ets(noise,trend,season)[period]", [](Name n) -> Any { return ets_named(n); }},
        {"dshw[short,long]",
         [](Name n) -> Any {
             const auto season = seasonality_named(n);
             return DoubleSeasonal{n.period().value_or(days{1}), n.period().value_or(days{7}), season};
         }},
        {"tbats(harmonics)[periods]", [](Name n) -> Any { return tbats_named(n); }},
        {"theta(alpha)[period]", [](Name n) -> Any { return theta_named(n); }},
        {"decomposition", [](Name n) -> Any { return WeeklyDecomposition{.season = seasonality_named(n)}; }},
        {"classical[period]",
         [](Name n) -> Any {
             const auto season = seasonality_named(n);
             return ClassicalDecomposition{n.period(), season};
         }},
        {"stl[periods]", [](Name n) -> Any { return stl_named(n); }},
    };
}

}  // namespace loadcast::detail
