#pragma once

// The networks of the papers; docs/papers.md says where a paper leaves a setting open. All but `HourlyPerceptron` were
// made for daily values or whole days, and on shorter steps they read the same time of earlier days.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

#include <loadcast/compose/any.hpp>
#include <loadcast/compose/split_learner.hpp>
#include <loadcast/compose/tabular.hpp>
#include <loadcast/evaluate/grow_hidden_units.hpp>
#include <loadcast/evaluate/top_inputs.hpp>
#include <loadcast/features/weather.hpp>
#include <loadcast/presets/candidate_inputs.hpp>

namespace loadcast {

namespace detail {

/// The size that was asked for, or the rule of thumb held to the 8 to 20 units that work in practice.
inline std::size_t practical_units(std::optional<std::size_t> asked, std::size_t rows, std::size_t inputs,
                                   std::size_t outputs = 1) noexcept {
    return asked.value_or(std::clamp<std::size_t>(hidden_units_for(rows, inputs, outputs), 8, 20));
}

}  // namespace detail

/// Santoso (2004): logistic units on the covariates at the target and the day type, trained by backpropagation. It
/// reads no past load.
struct WeatherPerceptron {
    std::size_t hidden = 6;
    double gain = 1;  ///< λ of the logistic units.
    Weekend weekend{};
    std::uint64_t seed = 1;

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        Features features = detail::covariates_at_target(history);
        features.emplace_back(DayType{weekend});
        const Perceptron network{.hidden = {hidden},
                                 .activation = Activation::logistic,
                                 .output_activation = Activation::logistic,
                                 .gain = gain,
                                 .input_scaling = Scaling::between(0, 1),
                                 .trainer = Momentum{.rate = 2},
                                 .validation = 0.15,
                                 .patience = 200,
                                 .seed = seed};
        return tabular(std::move(features), network).fit(history, execution);
    }
};

/// Kumar, Raju and Venkatesh's daily network: the previous day's value, a tanh layer and a linear output, trained by
/// full-batch descent with momentum. Fit one each to `daily_peak`, `daily_valley` and `daily_mean`.
struct DailyPerceptron {
    std::optional<std::size_t> hidden{};  ///< By default `hidden_units_for` the history, held to 8 to 20.
    std::uint64_t seed = 1;

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        const Perceptron network{.hidden = {detail::practical_units(hidden, history.size(), 1)},
                                 .input_scaling = Scaling::between(-1, 1),
                                 .trainer = Momentum{},
                                 .seed = seed};
        return tabular({Lags{.back = {detail::days_or_steps(history.axis(), 1)}}}, network).fit(history, execution);
    }
};

/// Their hour-ahead network, with a tanh layer and a logistic output. Load is relative to the last day's mean, so
/// that a change of season does not take it out of the range of that output. Beyond a step it feeds on its own
/// forecasts.
struct HourlyPerceptron {
    std::optional<std::size_t> hidden{};  ///< By default `hidden_units_for` the history, held to 8 to 20.
    std::uint64_t seed = 1;

    /// The 13 inputs: the load 1, 2, 3, 24 and 168 hours before, the weekday in 3 bits and the hour in 5. At shorter
    /// steps, the first three are the last three readings.
    [[nodiscard]] static Features features() {
        using std::chrono::days;
        return {Lags{.back = {1, 2, 3, days{1}, days{7}}}, BinaryCode{CalendarField::weekday},
                BinaryCode{CalendarField::hour}};
    }

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        const Perceptron network{.hidden = {detail::practical_units(hidden, history.size(), 13)},
                                 .output_activation = Activation::logistic,
                                 .input_scaling = Scaling::between(-1, 1),
                                 .trainer = LevenbergMarquardt{},
                                 .validation = 0.15,
                                 .patience = 6,
                                 .seed = seed};
        return tabular(features(), network, {.relative_to = std::chrono::days{1}, .scaled_by = std::chrono::days{1}})
            .fit(history, execution);
    }
};

/// Their alternative: one network with an output for each slot of the coming day. It reads each slot of the last day,
/// the weekday, the holiday flag and the day's extremes of any temperature.
struct WholeDayPerceptron {
    std::optional<std::size_t> hidden{};  ///< By default `hidden_units_for` the history, held to 8 to 20.
    std::uint64_t seed = 1;

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        constexpr std::chrono::days day{1};
        detail::require_day_grid(history.axis(), "the whole-day network");
        const auto per_day = detail::to_size(history.axis().slots_per_day());
        Recent last_day{.back = {}};
        while (last_day.back.size() < per_day) last_day.back.emplace_back(last_day.back.size() + 1);
        Features features{std::move(last_day), BinaryCode{CalendarField::weekday}, DayType{}};
        for (const Column<T>& column : history.covariates()) {
            if (is_temperature(column.name))
                features.emplace_back(Daily{std::string{column.name}, {Statistic::min, Statistic::max}});
        }
        const Perceptron network{
            .hidden = {detail::practical_units(hidden, history.size() / per_day, per_day, per_day)},
            .trainer = AdamW{.rate = 0.02, .decay = 0.3, .batch_size = 64, .batches = 1500},
            .seed = seed};
        return tabular(std::move(features), network, {.horizon = day, .every = day, .multi_output = true})
            .fit(history, execution);
    }
};

/// Ramakrishna, Boiroju and Reddy (2011): a 2-H-1 network on the load one and seven days before, trained online, with H
/// found by forward selection.
struct TwoLagPerceptron {
    GrowthOptions growth{};
    std::uint64_t seed = 1;

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        const Extent day = detail::days_or_steps(history.axis(), 1);
        const Perceptron network{.input_scaling = Scaling::between(-1, 1),
                                 .initial_range = 0.5,
                                 .trainer = OnlineDescent{.epochs = 30},
                                 .patience = 10,
                                 .seed = seed};
        return tabular({Lags{.back = {day, 7 * day}}}, grow_hidden_units(network, growth), {.max_rows = 10'000})
            .fit(history, execution);
    }
};

/// Khan (2018): a network for each weekday on the best of `candidate_inputs`, trained by Levenberg-Marquardt until six
/// epochs bring no better validation error.
struct RankedPerceptrons {
    std::size_t hidden = 18;
    TopInputsOptions inputs{};  ///< How each network chooses its inputs.
    Activation activation = Activation::tanh;
    bool per_weekday = true;  ///< If not, one network serves all days.
    Weekend weekend{};
    std::uint64_t seed = 1;

    /// Each network, before its inputs are chosen.
    [[nodiscard]] Perceptron network() const {
        return {.hidden = {hidden},
                .activation = activation,
                .input_scaling = Scaling::between(-1, 1),
                .trainer = LevenbergMarquardt{},
                .validation = 0.15,
                .patience = 6,
                .seed = seed};
    }

    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const {
        const auto learner = top_inputs(network(), inputs);
        const Features features = candidate_inputs(history, weekend);
        const TableOptions rows{.max_rows = 20'000};
        if (!per_weekday) return detail::erased(tabular(features, learner, rows).fit(history, execution));
        detail::require_clock(history.axis(), "a network for each weekday");
        return detail::erased(tabular(features, split(learner, "weekday"), rows).fit(history, execution));
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
