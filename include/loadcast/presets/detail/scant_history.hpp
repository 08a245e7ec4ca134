#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/baseline/moving_average.hpp>
#include <loadcast/compose/ensemble.hpp>

// What the presets that need no settings do when there is too little to learn from.
namespace loadcast::detail {

inline std::string with_days(std::size_t days) {
    return text("with ", days, days == 1 ? " day" : " days", " of readings, ");
}

/// The same time on the last three days and, where there are any, in the last two weeks.
template <class T>
AnyForecaster<T> seasonal_average(std::size_t days) {
    std::vector<AnyForecaster<T>> members{MovingAverage{std::min<std::size_t>(3, days), std::chrono::days{1}}};
    if (days >= 7) members.push_back(MovingAverage{std::min<std::size_t>(2, days / 7), std::chrono::days{7}});
    return ensemble(std::move(members));
}

/// A row needs all its covariates, so one that is mostly missing would cost more rows than it is worth.
template <class T>
Series<T> without_sparse_covariates(const Series<T>& history, std::vector<std::string>& notes) {
    const std::size_t enough =
        std::min(count_present(history.values()) / 2, 730 * to_size(history.axis().slots_per_day()));
    Series<T> kept = history;
    for (const Column<T>& column : history.covariates()) {
        if (column.name == holiday_name || count_present(column.values) >= enough) continue;
        kept = kept.without(column.name);
        notes.push_back(text(column.name, " is missing for most of the history, and was left out"));
    }
    return kept;
}

/// The model of `learn(history, notes)`, which gets no sparse covariate. Under 12 days of readings, or if that
/// finds too few rows, it is an average with a note. Either goes by `name`.
template <class T, class Learn>
AnyModel<T> fit_or_average(const std::string& name, const Series<T>& history, Learn learn) {
    constexpr std::size_t least_days = 12;
    require_readings(history, 1, name);
    const auto per_day = to_size(history.axis().slots_per_day());
    const std::size_t readings = count_present(history.values());
    if (per_day == 0 || readings < per_day) {
        const std::string why =
            per_day == 0 ? "the series has no step that divides a day" : "there is less than a day of readings";
        return with_summary(fit_any(MovingAverage{std::min<std::size_t>(3, readings)}, history, {}),
                            {name, {why + ", so the model is a moving average"}});
    }

    const std::size_t days = readings / per_day;
    if (days >= least_days) {
        try {
            std::vector<std::string> notes;
            AnyModel<T> model = learn(without_sparse_covariates(history, notes), notes);
            Summary summary{.model = name,
                            .notes = notes,
                            .coefficients = model.summary().coefficients,
                            .curves = model.summary().curves};
            return with_summary(std::move(model), std::move(summary));
        } catch (const Error& error) {
            if (error.code() != ErrorCode::short_history) throw;
        }
    }
    const std::string why = days < least_days ? with_days(days) : "with so few complete days, ";
    return with_summary(seasonal_average<T>(days).fit(history),
                        {name, {why + "the model is a seasonal average, without weather"}});
}

/// The same as a forecaster, where `learn(history, notes)` gives the forecaster to try.
template <class T, class Learn>
AnyForecaster<T> learnt_or_averaged(std::string name, Learn learn) {
    struct Choice {
        std::string name;
        Learn learn;

        [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const {
            return fit_or_average(name, history, [&](const Series<T>& usable, std::vector<std::string>& notes) {
                return learn(usable, notes).fit(usable, execution);
            });
        }
    };
    return Choice{std::move(name), std::move(learn)};
}

}  // namespace loadcast::detail
