#pragma once

/// @file
/// Turns a model's past errors into the prediction intervals and the scenarios of `conformal`.
///
/// The quantile at level p and lead h of a forecast f is
///
///     q(h) = f(h) + unit(h) * level * time_of_day(h) * no_weather(h) * multiple(p) * scale(h)
///
///     unit         the size to which errors are relative: |f(h)| with a floor, or a constant
///     level        the size of the recent errors; see `ErrorRecord::error_level`
///     time_of_day  a correction for an origin at another time of day than the recorded ones, and otherwise 1
///     no_weather   a widening for leads whose weather was not given, and otherwise 1
///     multiple     the conformity score of conformal rank for the coverage |2p - 1|, with the sign of p - 0.5
///     scale        the usual absolute error at that lead; see `ErrorRecord::lead_scales`
///
/// In a scenario, the stored error of one past forecast takes the place of `multiple(p) * scale(h)`. `conformal` names
/// the sources of the method, and error_record.hpp says what a stage is.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/compose/detail/error_record.hpp>
#include <loadcast/core/predictor.hpp>

namespace loadcast::detail {

/// The conformal rank ⌈(n + 1) p⌉ among n scores for the coverage p, counted from 1. If it exceeds n, the scores are
/// too few for that coverage.
inline std::size_t conformal_rank(std::size_t scores, double coverage) noexcept {
    constexpr double tolerance = 1e-9;  // Rounding must not lift a whole product, such as 20 * 0.9, to the next rank.
    return static_cast<std::size_t>(std::ceil(static_cast<double>(scores + 1) * coverage - tolerance));
}

/// The record of a model's errors, with what is needed to lay them around a new forecast.
class ErrorBands {
public:
    /// If `relative`, each error is divided by the size of its forecast, or by `unit` if that is larger. Otherwise each
    /// error is divided by `unit`.
    ErrorBands(ErrorRecord record, bool relative, double unit)
        : record_(std::move(record)),
          relative_(relative),
          unit_(unit),
          error_with_weather_(record_.stages(), FadingMean{weather_error_keep}),
          error_without_weather_(error_with_weather_) {}

    [[nodiscard]] const ErrorRecord& record() const noexcept { return record_; }

    /// Records the errors of the forecast from the present origin of a `Hindcast`. If the model can do without some
    /// future weather, a few forecasts are repeated without it, to measure how much that adds to the errors.
    template <class Trial>
    void score(Trial& trial, bool weather_is_optional) noexcept {
        const std::size_t index = record_.added();
        const bool is_early = index < early_forecasts;
        const bool full_length = is_early || index % full_length_every == 0;
        const bool repeat = weather_is_optional && index % (is_early ? early_repeat_every : repeat_every) == 0;

        auto forecast =
            trial.forecast(full_length ? record_.horizon() : ErrorRecord::level_stages * record_.stage_length());
        const auto error = [&](std::size_t lead) {
            return (trial.actual(lead) - forecast[lead]) / unit_at(forecast[lead]);
        };
        record_.add(forecast.size(), error);
        if (!repeat) return;
        add_stage_errors(error_with_weather_, forecast.size(), error);
        forecast = trial.forecast(record_.horizon(), /*without_weather=*/true);
        add_stage_errors(error_without_weather_, forecast.size(), error);
    }

    /// The bytes that `write` takes for so many quantile levels.
    [[nodiscard]] std::size_t workspace_size(std::size_t levels) const noexcept {
        return levels == 0 ? 0
                           : 2 * Workspace::size_for<double>(record_.stage_length()) +
                                 Workspace::size_for<double>(levels) + record_.workspace_size();
    }

    /// Fills a request's quantiles or scenarios around its point forecasts. The request's origin lies `offset` steps
    /// after an origin of the record, and its future weather is missing from lead `no_weather_from` on.
    template <class T>
    Status write(const Request<T>& request, std::size_t offset, std::size_t no_weather_from,
                 Workspace workspace) const noexcept {
        const std::size_t length = record_.stage_length();
        const auto furthest_scales = workspace.take<double>(length);
        const auto scales = workspace.take<double>(length);
        const auto multiples = workspace.take<double>(request.levels.size());
        // The furthest stage that has enough errors also serves all the leads beyond it.
        std::size_t stages = record_.stages();
        while (stages > 0 && !enough(request, record_.lead_scales(stages - 1, furthest_scales, workspace))) --stages;
        if (stages == 0) return too_few(request);
        if (request.horizon() > stages * length) {
            request.note(
                {"too few past errors are on record this far ahead, so from this time on the prediction "
                 "intervals widen no further and may be too narrow",
                 {},
                 to_signed(stages * length),
                 {},
                 NoteCode::narrow_intervals});
        }

        for (std::size_t lead = 0; lead < request.horizon(); ++lead) {
            const std::size_t stage = std::min(lead / length, stages - 1);
            const std::size_t i = lead % length;
            if (lead == stage * length && !find_multiples(request, stage, scales, multiples, workspace))
                return too_few(request);
            // In the record, this lead falls at another time of day. The furthest stage tells how the errors at the two
            // times compare, because the lead matters least there.
            const double time_of_day =
                furthest_scales[i] > 0 ? furthest_scales[(i + offset) % length] / furthest_scales[i] : 1;
            const double no_weather = lead < no_weather_from ? 1 : widening(stage, (lead - no_weather_from) / length);
            const double factor = unit_at(request.values[lead]) * record_.error_level() * time_of_day * no_weather;
            for (std::size_t k = 0; k < multiples.size(); ++k) {
                const double error = request.scenarios ? record_.scenario_error(request.levels[k], stage * length + i)
                                                       : multiples[k] * scales[i];
                request.quantiles[k * request.horizon() + lead] = static_cast<T>(request.values[lead] + factor * error);
            }
        }
        return {};
    }

    ErrorBands() = default;

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(record_, relative_, unit_, error_with_weather_, error_without_weather_);
        io.require(error_with_weather_.size() == record_.stages() && error_without_weather_.size() == record_.stages());
    }

private:
    // Scoring is a large part of the cost of an update, so most scored forecasts are short. The four numbers that
    // follow are judgements: they trade that cost against how soon the far stages have enough errors.

    /// The first so many scored forecasts all cover the full horizon.
    static constexpr std::size_t early_forecasts = 50;
    /// After those, one in so many does. Three shares no factor with seven, so the long forecasts visit every weekday.
    static constexpr std::size_t full_length_every = 3;
    /// One in so many forecasts is repeated without weather, at first and later. The later number is a multiple of
    /// `full_length_every`, so that both forecasts of a pair cover the full horizon.
    static constexpr std::size_t early_repeat_every = 4;
    static constexpr std::size_t repeat_every = 12;

    /// The weight that the errors of such a pair keep with each later pair. This is a judgement too: the half-life is
    /// 34 pairs, or about a year of daily origins, so all seasons count.
    static constexpr double weather_error_keep = 0.98;
    /// The fewest past forecasts that scenarios are drawn from: a judgement of the least that gives a usable median.
    static constexpr std::size_t min_scenario_rows = 10;

    template <class T>
    static Status too_few(const Request<T>& request) noexcept {
        return {
            ErrorCode::short_history,
            {request.scenarios ? "daily peaks and scenarios need ten days of past forecast errors; give at least 40 "
                                 "days of history, or update the model with more readings"
                               : "too few past forecast errors are on record for these quantiles; give more "
                                 "history, or ask for quantile levels nearer 0.5"}};
    }

    /// The size to which the error of this forecast is relative.
    [[nodiscard]] double unit_at(double forecast) const noexcept {
        return relative_ ? std::max(std::abs(forecast), unit_) : unit_;
    }

    /// Adds the mean absolute error of each whole stage within `leads` to that stage's running mean.
    template <class Error>
    void add_stage_errors(std::vector<FadingMean>& means, std::size_t leads, Error error) const noexcept {
        const std::size_t length = record_.stage_length();
        for (std::size_t stage = 0; stage < std::min(means.size(), leads / length); ++stage)
            means[stage].add(clipped_mean_absolute(stage * length, (stage + 1) * length, error));
    }

    /// The factor by which errors grow in a stage whose weather has been missing for `stages_missing` stages:
    ///
    ///     sqrt(1 + (without^2 - with^2) / own^2)
    ///
    /// Here `with` and `without` are the past errors with and without weather, so many stages from an origin, and `own`
    /// is the past error of this stage with weather. So the variance that missing weather added then is added now.
    [[nodiscard]] double widening(std::size_t stage, std::size_t stages_missing) const noexcept {
        std::size_t known = std::min(stages_missing, error_without_weather_.size() - 1);
        while (known > 0 && std::isnan(error_without_weather_[known].mean())) --known;
        const double without = error_without_weather_[known].mean();
        const double with = error_with_weather_[known].mean();
        const double own = std::fmax(error_with_weather_[stage].mean(), with);
        return without > with && own > 0 ? std::sqrt(1 + (without - with) / own * (without + with) / own) : 1;
    }

    /// The coverage of the symmetric interval that ends at the quantile of this level.
    static double coverage_at(double level) noexcept { return std::abs(2 * level - 1); }

    /// Whether a stage with so many scores can answer the request.
    template <class T>
    [[nodiscard]] bool enough(const Request<T>& request, std::size_t scores) const noexcept {
        if (request.scenarios) return scores > 0 && record_.rows() >= min_scenario_rows;
        return scores > 0 && std::ranges::all_of(request.levels, [&](double level) {
                   return conformal_rank(scores, coverage_at(level)) <= scores;
               });
    }

    /// Writes the scale of each lead of a stage and, for each level, the signed multiple of that scale at which the
    /// quantile lies. Returns false if the stage has too few errors.
    template <class T>
    bool find_multiples(const Request<T>& request, std::size_t stage, std::span<double> scales,
                        std::span<double> multiples, Workspace workspace) const noexcept {
        if (!enough(request, record_.lead_scales(stage, scales, workspace))) return false;
        if (request.scenarios) return true;
        const auto scores = record_.scores(stage, scales, workspace);
        for (std::size_t k = 0; k < multiples.size(); ++k) {
            const double level = request.levels[k];
            const auto rank = to_signed(conformal_rank(scores.size(), coverage_at(level)));
            if (rank > 0) std::ranges::nth_element(scores, scores.begin() + rank - 1);
            multiples[k] = rank > 0 ? std::copysign(scores[to_size(rank - 1)], level - 0.5) : 0;
        }
        return true;
    }

    ErrorRecord record_;
    bool relative_ = false;
    double unit_ = 1;
    // For each stage, the mean absolute error of the forecasts that were made both with and without future weather.
    std::vector<FadingMean> error_with_weather_;
    std::vector<FadingMean> error_without_weather_;
};

}  // namespace loadcast::detail
