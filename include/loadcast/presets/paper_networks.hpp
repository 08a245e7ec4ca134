#pragma once

/// @file
/// The neural networks of four papers, as ready-made forecasters. For the best accuracy, use `AutoLoad` instead.
///
/// The guide `docs/papers.md` has the papers' titles, and says what we chose where a paper leaves a setting open.
/// `HourlyPerceptron` is made for hourly load, and `WholeDayPerceptron` for whole days of it. The others are made for
/// daily values; at shorter steps, their lags read the same time on earlier days. None gives quantiles without
/// `conformal`.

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

/// The share of the rows, the latest, on which a network's training is stopped early. It is that of Khan (2018), and
/// also serves where a paper gives none.
inline constexpr double paper_validation_share = 0.15;

/// Levenberg-Marquardt training stops after this many epochs without a better validation error, as in Khan (2018).
inline constexpr std::size_t levenberg_marquardt_patience = 6;

/// Returns the number of hidden units that was asked for, or else that of the rule of thumb `hidden_units_for`.
inline std::size_t practical_units(std::optional<std::size_t> asked, std::size_t rows, std::size_t inputs,
                                   std::size_t outputs = 1) noexcept {
    // Kumar, Raju and Venkatesh report that this range works in practice.
    constexpr std::size_t min_units = 8;
    constexpr std::size_t max_units = 20;
    return asked.value_or(std::clamp(hidden_units_for(rows, inputs, outputs), min_units, max_units));
}

}  // namespace detail

/// The network of Santoso (2004), which forecasts load from the weather and the type of day.
///
/// Its inputs are the covariates at the target time, and flags for weekends and holidays. It reads no past load. It has
/// one hidden layer and an output of logistic units, and is trained by full-batch backpropagation. Its name for
/// `forecaster_named` is `weather-mlp`.
struct WeatherPerceptron {
    /// The number of hidden units.
    std::size_t hidden = 6;
    /// The gain λ of the logistic units, whose output for the input x is `1 / (1 + exp(-λ x))`.
    double gain = 1;
    /// The weekly days of rest.
    Weekend weekend{};
    /// The seed of the initial weights, and of any other random choice in training.
    std::uint64_t seed = 1;

    /// Trains the network on `history`.
    /// @throws Error with `ErrorCode::short_history` if there are too few training rows, and with
    /// `ErrorCode::invalid_argument` if the series has no timestamps.
    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        // Both are our judgement. Logistic units have small gradients, so the rate is high. An epoch is only one step,
        // so training waits for many before it stops.
        constexpr double learning_rate = 2;
        constexpr std::size_t patience = 200;
        Features features = detail::covariates_at_target(history);
        features.emplace_back(DayType{weekend});
        const Perceptron network{.hidden = {hidden},
                                 .activation = Activation::logistic,
                                 .output_activation = Activation::logistic,
                                 .gain = gain,
                                 .input_scaling = Scaling::between(0, 1),
                                 .trainer = Momentum{.rate = learning_rate},
                                 .validation = detail::paper_validation_share,
                                 .patience = patience,
                                 .seed = seed};
        return tabular(std::move(features), network).fit(history, execution);
    }
};

/// The daily network of Kumar, Raju and Venkatesh, which forecasts a day's value from that of the day before.
///
/// It has one hidden layer of tanh units and a linear output, and is trained by full-batch gradient descent with
/// momentum. To follow the paper, fit one each to the series from `daily_peak`, `daily_valley` and `daily_mean`. Its
/// name for `forecaster_named` is `daily-mlp`.
struct DailyPerceptron {
    /// The number of hidden units. By default it is `hidden_units_for` this history, but from 8 to 20.
    std::optional<std::size_t> hidden{};
    /// The seed of the initial weights, and of any other random choice in training.
    std::uint64_t seed = 1;

    /// Trains the network on `history`.
    /// @throws Error with `ErrorCode::short_history` if there are too few training rows.
    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        const Perceptron network{.hidden = {detail::practical_units(hidden, history.size(), 1)},
                                 .input_scaling = Scaling::between(-1, 1),
                                 .trainer = Momentum{},
                                 .seed = seed};
        return tabular({Lags{.back = {detail::days_or_steps(history.axis(), 1)}}}, network).fit(history, execution);
    }
};

/// The hour-ahead network of Kumar, Raju and Venkatesh, on past load, the weekday and the hour.
///
/// It has one hidden layer of tanh units and a logistic output, and we train it by Levenberg-Marquardt. We take the
/// load relative to the last day's mean, so that a change of season does not move it out of the range of the logistic
/// output. Beyond the first step, the network reads its own forecasts. Its name for `forecaster_named` is `hourly-mlp`.
struct HourlyPerceptron {
    /// The number of hidden units. By default it is `hidden_units_for` this history, but from 8 to 20.
    std::optional<std::size_t> hidden{};
    /// The seed of the initial weights, and of any other random choice in training.
    std::uint64_t seed = 1;

    /// Returns the paper's 13 inputs, for use with another learner too.
    ///
    /// They are the load 1, 2, 3, 24 and 168 hours before the target, the weekday in 3 bits and the hour in 5 bits. At
    /// steps under an hour, the first three are the last three readings.
    [[nodiscard]] static Features features() {
        using std::chrono::days;
        return {Lags{.back = {1, 2, 3, days{1}, days{7}}}, BinaryCode{CalendarField::weekday},
                BinaryCode{CalendarField::hour}};
    }

    /// Trains the network on `history`, which must be longer than a week.
    /// @throws Error with `ErrorCode::short_history` if there are too few training rows, and with
    /// `ErrorCode::invalid_argument` if the series has no timestamps.
    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        constexpr std::size_t input_count = 13;  // The columns of features().
        const Perceptron network{.hidden = {detail::practical_units(hidden, history.size(), input_count)},
                                 .output_activation = Activation::logistic,
                                 .input_scaling = Scaling::between(-1, 1),
                                 .trainer = LevenbergMarquardt{},
                                 .validation = detail::paper_validation_share,
                                 .patience = detail::levenberg_marquardt_patience,
                                 .seed = seed};
        return tabular(features(), network, {.relative_to = std::chrono::days{1}, .scaled_by = std::chrono::days{1}})
            .fit(history, execution);
    }
};

/// A network with an output for each interval of the coming day, which Kumar, Raju and Venkatesh name as an
/// alternative.
///
/// The inputs and the training are our own. It reads every reading of the last day, the weekday, flags for weekends and
/// holidays, and the target day's minimum and maximum of each temperature. It has one hidden layer of tanh units, and
/// is trained by `AdamW`. Its name for `forecaster_named` is `whole-day-mlp`.
struct WholeDayPerceptron {
    /// The number of hidden units. By default it is `hidden_units_for` this history, but from 8 to 20.
    std::optional<std::size_t> hidden{};
    /// The seed of the initial weights, and of any other random choice in training.
    std::uint64_t seed = 1;

    /// Trains the network on `history`, of which each day gives one training row.
    /// @throws Error with `ErrorCode::short_history` if there are too few training rows, and with
    /// `ErrorCode::invalid_argument` unless the series has timestamps and a step that divides a day.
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
        // A day gives only one row, so the batches are small and the weight decay is strong. The values are a
        // judgement.
        const AdamW trainer{.rate = 0.02, .decay = 0.3, .batch_size = 64, .batches = 1500};
        const Perceptron network{
            .hidden = {detail::practical_units(hidden, history.size() / per_day, per_day, per_day)},
            .trainer = trainer,
            .seed = seed};
        return tabular(std::move(features), network, {.horizon = day, .every = day, .multi_output = true})
            .fit(history, execution);
    }
};

/// The network of Ramakrishna, Boiroju and Reddy (2011), on the load one day and seven days before.
///
/// It has one hidden layer of tanh units and a linear output, and is trained by `OnlineDescent`. The number of hidden
/// units is found by forward selection; see `grow_hidden_units`. Its name for `forecaster_named` is `two-lag-mlp`.
struct TwoLagPerceptron {
    /// The settings of the search for the number of hidden units.
    GrowthOptions growth{};
    /// The seed of the initial weights, and of any other random choice in training.
    std::uint64_t seed = 1;

    /// Finds the size and trains the network, on at most 10,000 rows of `history`. Each size that it tries costs one
    /// training for each split in `growth`; those run in parallel if `execution` has threads.
    /// @throws Error with `ErrorCode::short_history` if there are too few training rows.
    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        constexpr double initial_range = 0.5;  // The paper draws the initial weights from -0.5 to 0.5.
        // The paper's learning rate reaches its floor after 10 epochs, so later ones change little. These limits keep
        // the search short, and are our judgement.
        constexpr std::size_t epochs = 30;
        constexpr std::size_t patience = 10;
        constexpr std::size_t max_rows = 10'000;
        const Extent day = detail::days_or_steps(history.axis(), 1);
        const Perceptron network{.input_scaling = Scaling::between(-1, 1),
                                 .initial_range = initial_range,
                                 .trainer = OnlineDescent{.epochs = epochs},
                                 .patience = patience,
                                 .seed = seed};
        return tabular({Lags{.back = {day, 7 * day}}}, grow_hidden_units(network, growth), {.max_rows = max_rows})
            .fit(history, execution);
    }
};

/// The method of Khan (2018): a network for each weekday, on the inputs that rank highest.
///
/// `top_inputs` chooses each network's inputs from `candidate_inputs`. A network has one hidden layer, and is trained
/// by Levenberg-Marquardt until six epochs in a row bring no better validation error. Its name for `forecaster_named`
/// is `ranked-mlp`.
struct RankedPerceptrons {
    /// The number of hidden units. The default is the thesis's final choice.
    std::size_t hidden = 18;
    /// How each network's inputs are ranked, and how many are tried.
    TopInputsOptions inputs{};
    /// The activation function of the hidden units.
    Activation activation = Activation::tanh;
    /// Whether each weekday has its own network. If not, one network serves all days, which usually does better on a
    /// year of daily values.
    bool per_weekday = true;
    /// The weekly days of rest. In the thesis it is Friday.
    Weekend weekend{};
    /// The seed of the initial weights, and of any other random choice in training.
    std::uint64_t seed = 1;

    /// Returns the settings of each network, as a learner that takes any inputs.
    [[nodiscard]] Perceptron network() const {
        return {.hidden = {hidden},
                .activation = activation,
                .input_scaling = Scaling::between(-1, 1),
                .trainer = LevenbergMarquardt{},
                .validation = detail::paper_validation_share,
                .patience = detail::levenberg_marquardt_patience,
                .seed = seed};
    }

    /// Chooses the inputs and trains the networks, on at most 20,000 rows of `history`. With the default settings, that
    /// is 13 trainings for each weekday.
    /// @throws Error with `ErrorCode::short_history` if there are too few training rows, and with
    /// `ErrorCode::invalid_argument` if `per_weekday` is set and the series has no timestamps.
    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const {
        constexpr std::size_t max_rows = 20'000;  // Bounds the time of the many trainings. The number is a judgement.
        const auto learner = top_inputs(network(), inputs);
        const Features features = candidate_inputs(history, weekend);
        const TableOptions rows{.max_rows = max_rows};
        if (!per_weekday) return detail::erased(tabular(features, learner, rows).fit(history, execution));
        detail::require_clock(history.axis(), "a network for each weekday");
        return detail::erased(tabular(features, split(learner, "weekday"), rows).fit(history, execution));
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
