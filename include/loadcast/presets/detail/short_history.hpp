#pragma once

/// @file
/// What `AutoLoad` and `MeterLoad` do when a history is too short or too incomplete to train on: they leave out
/// covariates that are mostly missing, or fall back on an average. A note says so in each case.

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/baseline/moving_average.hpp>
#include <loadcast/compose/blend_temperatures.hpp>
#include <loadcast/compose/ensemble.hpp>

namespace loadcast::detail {

/// The fewest days of readings on which a preset trains a model. Its inputs look back up to a week, which leaves only
/// a few days of training rows. The number is a judgement.
inline constexpr std::size_t min_days_to_train = 12;

/// How many days, or readings, the averages cover. More would smooth out more noise, but follow a change later. The
/// number is a judgement.
inline constexpr std::size_t fallback_average_window = 3;

/// How many weeks the weekly part of the seasonal average covers, with the same trade-off. The number is a judgement.
inline constexpr std::size_t fallback_average_weeks = 2;

/// A covariate with values on this many days is kept however long the history is, since two years are enough to train
/// on. The number is a judgement.
inline constexpr std::size_t ample_covariate_days = 730;

/// The note for a model that is simpler because it has only `days` of readings. `what` continues "the model".
inline std::string short_history_note(std::size_t days, std::string_view what, std::size_t days_needed) {
    return text("with only ", days, days == 1 ? " day" : " days", " of readings, the model ", what,
                "; refit once there are ", days_needed, " days");
}

/// Averages the load at the same time of day on the last days. Given a week of readings, it gives half the weight to
/// the same time of the week in the last weeks.
template <class T>
AnyForecaster<T> seasonal_average(std::size_t days) {
    std::vector<AnyForecaster<T>> members{MovingAverage{std::min(fallback_average_window, days), std::chrono::days{1}}};
    if (days >= 7) members.push_back(MovingAverage{std::min(fallback_average_weeks, days / 7), std::chrono::days{7}});
    return ensemble(std::move(members));
}

/// Leaves out each covariate that has fewer than half as many values as the load. A training row needs all its
/// covariates, so such a covariate would cost more rows than it is worth.
template <class T>
Series<T> without_sparse_covariates(const Series<T>& history, std::vector<std::string>& notes) {
    const std::size_t ample = ample_covariate_days * to_size(history.axis().slots_per_day());
    const std::size_t enough = std::min(count_present(history.values()) / 2, ample);
    Series<T> kept = history;
    for (const Column<T>& column : history.covariates()) {
        if (column.name == holiday_name || count_present(column.values) >= enough) continue;
        kept = kept.without(column.name);
        notes.push_back(text("the input ", in_quotes(column.name),
                             " is missing for most of the history, and was left "
                             "out; to use it, fill its gaps or start the history later"));
    }
    return kept;
}

/// Returns the model that `train(history, notes)` fits to the history, without its sparse covariates and with its
/// temperatures blended. If the history is too short, or `train` finds too few rows, it returns an average with a note.
/// The summary is called `name` either way.
template <class T, class Train>
AnyModel<T> fit_or_average(const std::string& name, const Series<T>& history, Train train) {
    require_readings(history, 1, name);
    const auto per_day = to_size(history.axis().slots_per_day());
    const std::size_t readings = count_present(history.values());
    if (per_day == 0 || readings < per_day) {
        std::string_view reason = "there is less than a day of readings";
        if (per_day == 0)
            reason = history.axis().has_clock() ? "the step does not divide a day" : "the series has no timestamps";
        const std::string note = text(reason,
                                      ", so the model is only a moving average of the last readings; a trained "
                                      "model needs ",
                                      min_days_to_train, " days of timestamped readings, at a step that divides a day");
        return with_summary(fit_any(MovingAverage{std::min(fallback_average_window, readings)}, history, {}),
                            {name, {note}});
    }

    const std::size_t days = readings / per_day;
    if (days >= min_days_to_train) {
        try {
            std::vector<std::string> notes;
            AnyModel<T> model = fit_on_blend<T>(without_sparse_covariates(history, notes),
                                                [&](const Series<T>& usable) { return train(usable, notes); });
            Summary summary{.model = name,
                            .notes = notes,
                            .coefficients = model.summary().coefficients,
                            .curves = model.summary().curves};
            return with_summary(std::move(model), std::move(summary));
        } catch (const Error& error) {
            if (error.code() != ErrorCode::short_history) throw;
        }
    }
    constexpr std::string_view what = "is a seasonal average, without weather";
    const std::string note = days < min_days_to_train ? short_history_note(days, what, min_days_to_train)
                                                      : text("with too few complete days to train on, the model ", what,
                                                             "; fill the gaps in the load and the inputs, "
                                                             "or leave out an input that has many");
    return with_summary(seasonal_average<T>(days).fit(history), {name, {note}});
}

/// Wraps `fit_or_average` as a forecaster, so that combinators can take it. `choose(history, notes)` returns the
/// forecaster to train.
template <class T, class Choose>
AnyForecaster<T> trained_or_average(std::string name, Choose choose) {
    struct Choice {
        std::string name;
        Choose choose;

        [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const {
            return fit_or_average(name, history, [&](const Series<T>& usable, std::vector<std::string>& notes) {
                return choose(usable, notes).fit(usable, execution);
            });
        }
    };
    return Choice{std::move(name), std::move(choose)};
}

}  // namespace loadcast::detail
