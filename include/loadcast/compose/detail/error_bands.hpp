#pragma once

/// @file
/// Turns a model's past errors into the prediction intervals and the scenarios of `conformal`.
///
/// The quantile at level p and lead h of a forecast f is
///
///     q(h) = f(h) + unit(h) * level * time_of_day(h) * no_weather(h) * multiple(p) * scale(h)
///
///     unit         the size to which errors are relative: |f(h)| with a floor, or a constant; in asymmetric
///                  intervals, the `ErrorSpread` on the side of the quantile
///     level        the size of the recent errors; see `ErrorRecord::error_level`
///     time_of_day  a correction for an origin at another time of day than the recorded ones, and otherwise 1
///     no_weather   a widening for leads whose weather was not given, and otherwise 1
///     multiple     the conformity score of conformal rank for the coverage |2p - 1|, with the sign of p - 0.5; in
///                  asymmetric intervals, the signed score of conformal rank for the level p
///     scale        the usual absolute error at that lead; see `ErrorRecord::lead_scales`
///
/// The mean is f(h) plus the mean of that last product over all scores. In a scenario, the stored error of one past
/// forecast takes the place of `multiple(p) * scale(h)`. `conformal` names the sources of the method, and
/// error_record.hpp says what a stage is.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/compose/detail/error_record.hpp>
#include <loadcast/compose/detail/error_spread.hpp>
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

    /// Makes the intervals asymmetric, and lets their width follow the situation. It must precede the first reading.
    void enable_spread(ErrorSpread spread) { spread_ = std::move(spread); }

    /// Announces how many rows a calibration will give, so that all its errors are measured alike. If they are many,
    /// the first only teach the spread, which is still too rough to measure them. 0 ends that.
    void expect_rows(std::size_t rows) noexcept {
        rows_expected_ = rows;
        warm_up_ = spread_ && rows >= 2 * min_rows_for_skew ? std::min(rows / 4, min_rows_for_skew) : 0;
    }

    [[nodiscard]] const ErrorRecord& record() const noexcept { return record_; }

    /// Takes in the next reading, which must come before any forecast that it lets be scored.
    template <class T>
    void observe(const Reading<T>& reading) noexcept {
        if (spread_) spread_->observe(reading.value, value_of(reading.covariates, holiday_name));
    }

    /// Records the errors of the forecast from the present origin of a `Hindcast`. If the model can do without some
    /// future weather, a few forecasts are repeated without it, to measure how much that adds to the errors.
    /// The workspace must suit the record's horizon.
    template <class Trial>
    void score(Trial& trial, bool weather_is_optional, Workspace workspace) noexcept {
        const std::size_t index = record_.added();
        const bool is_early = index < early_forecasts;
        const bool full_length = is_early || index % full_length_every == 0;
        const bool repeat = weather_is_optional && index % (is_early ? early_repeat_every : repeat_every) == 0;
        const std::size_t short_length = ErrorRecord::level_stages * record_.stage_length();

        auto forecast = trial.forecast(full_length ? record_.horizon() : short_length);
        const auto spreads = workspace.take<Spread>(forecast.size());
        std::optional<Spread> level_before;
        if (spread_ && !forecast.empty()) {
            const auto errors = workspace.take<double>(std::min(forecast.size(), record_.stage_length()));
            for (std::size_t lead = 0; lead < errors.size(); ++lead) errors[lead] = trial.actual(lead) - forecast[lead];
            auto situation = situation_of(trial.axis(), forecast, workspace);
            situation.age = trial.age();
            situation.trust = trust();
            trial.copy_future(holiday_name, situation.holiday);
            trial.copy_future(spread_->sun_name(), situation.sun);
            level_before = spread_->learn(situation, errors, spreads, workspace);
            if (warm_up_ > 0) {
                --warm_up_;
                return;
            }
        }
        const auto error = [&](std::size_t lead) {
            const double plain = trial.actual(lead) - forecast[lead];
            if (!spread_) return plain / unit_at(forecast[lead]);
            if (spread_->is_quiet(spreads[lead])) return missing<>;
            return std::clamp(plain / spreads[lead].on_side_of(plain), -max_spreads, max_spreads);
        };
        record_.add(forecast.size(), error);
        if (level_before && std::max(index, rows_expected_) < rescaled_forecasts) {
            // The first errors were measured against spreads that few forecasts had set, so they follow as those firm.
            const Spread level = spread_->level(trust());
            record_.rescale(level_before->below / level.below, level_before->above / level.above);
        }
        if (!repeat) return;
        add_stage_errors(error_with_weather_, forecast.size(), error);
        forecast = trial.forecast(spread_ ? spreads.size() : record_.horizon(), /*without_weather=*/true);
        add_stage_errors(error_without_weather_, forecast.size(), error);
    }

    /// The bytes that `write` takes for so many leads and quantile levels, which are enough for `score` too.
    [[nodiscard]] std::size_t workspace_size(std::size_t horizon, std::size_t levels) const noexcept {
        const std::size_t for_spread =
            spread_ ? 4 * Workspace::size_for<double>(horizon) + spread_->workspace_size(horizon) : 0;
        return 2 * Workspace::size_for<Spread>(horizon) + 2 * Workspace::size_for<double>(record_.stage_length()) +
               Workspace::size_for<double>(levels) + std::max(record_.workspace_size(), for_spread);
    }

    /// Where a forecast stands, and what is wanted of it.
    struct Occasion {
        const Axis& axis;             ///< Slot 0 is the origin.
        std::size_t offset;           ///< The steps from the latest origin of the record to that one.
        std::size_t no_weather_from;  ///< The lead from which the future weather is missing.
        bool wants_mean;              ///< Whether the point forecasts are to be moved to the mean.
    };

    /// Fills a request's quantiles or scenarios around its point forecasts, and moves those to the mean if asked.
    template <class T>
    Status write(const Request<T>& request, const Occasion& occasion, Workspace workspace) const noexcept {
        const std::size_t length = record_.stage_length();
        const auto furthest_scales = workspace.take<double>(length);
        Stage stage{workspace.take<double>(length), workspace.take<double>(request.levels.size()),
                    knows_skew() ? trust() : 0};
        // The furthest stage that has enough errors also serves all the leads beyond it.
        std::size_t stages = record_.stages();
        while (stages > 0 &&
               !enough(request, record_.lead_scales(stages - 1, shrinkage(stage), furthest_scales, workspace)))
            --stages;
        if (stages == 0) return too_few(request);
        if (request.horizon() > stages * length && !request.levels.empty()) {
            request.note(
                {"too few past errors are on record this far ahead, so from this time on the prediction "
                 "intervals widen no further and may be too narrow",
                 {},
                 to_signed(stages * length),
                 {},
                 NoteCode::narrow_intervals});
        }
        const auto spreads = workspace.take<Spread>(request.horizon());
        const auto mean_limits = workspace.take<Spread>(request.horizon());
        find_spreads(request, occasion, stage.asymmetry, spreads, mean_limits, workspace);

        for (std::size_t lead = 0; lead < request.horizon(); ++lead) {
            const std::size_t index = std::min(lead / length, stages - 1);
            const std::size_t i = lead % length;
            if (lead == index * length && !read_stage(request, index, stage, workspace)) return too_few(request);
            // In the record, this lead falls at another time of day. The furthest stage tells how the errors at the two
            // times compare, because the lead matters least there.
            const double time_of_day =
                furthest_scales[i] > 0 ? furthest_scales[(i + occasion.offset) % length] / furthest_scales[i] : 1;
            const double no_weather =
                lead < occasion.no_weather_from ? 1 : widening(index, (lead - occasion.no_weather_from) / length);
            const auto distance = [&](double error) {
                return spreads[lead].on_side_of(error) * record_.error_level() * time_of_day * no_weather * error;
            };
            for (std::size_t k = 0; k < request.levels.size(); ++k) {
                const double error = request.scenarios ? record_.scenario_error(request.levels[k], index * length + i)
                                                       : stage.multiples[k] * stage.scales[i];
                request.quantiles[k * request.horizon() + lead] =
                    static_cast<T>(request.values[lead] + distance(error));
            }
            if (!occasion.wants_mean) continue;
            const double bias = spreads[lead].above * stage.mean_above - spreads[lead].below * stage.mean_below;
            const double shift = bias * record_.error_level() * time_of_day * stage.scales[i];
            request.values[lead] +=
                static_cast<T>(std::min(std::max(shift, -mean_limits[lead].below), mean_limits[lead].above));
        }
        return {};
    }

    /// Whether the record can tell the two tails apart, and the mean from the forecast.
    [[nodiscard]] bool knows_skew() const noexcept { return record_.rows() >= min_rows_for_skew; }

    ErrorBands() = default;

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(record_, relative_, unit_, error_with_weather_, error_without_weather_);
        if (io.version() >= 2) io(spread_);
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

    /// The fewest past forecasts from which each tail and the mean are estimated by themselves. Two weeks of daily
    /// forecasts put about 17 hourly errors beyond each end of a 90 % interval. The number is a judgement.
    static constexpr std::size_t min_rows_for_skew = 14;
    /// A record of fewer forecasts than this is rescaled with each. Backtested: 30 did better than none, and as well
    /// as 60.
    static constexpr std::size_t rescaled_forecasts = 30;
    /// An error is stored as at most this many spreads, which limits the effect of a faulty reading on the mean. The
    /// peaks of homes reach about half as far.
    static constexpr double max_spreads = 100;

    /// What the record says about one stage.
    struct Stage {
        std::span<double> scales;     ///< The scale of each lead.
        std::span<double> multiples;  ///< For each level, the signed multiple of that scale at which its quantile lies.
        double asymmetry = 0;         ///< From 0 for symmetric intervals to 1 for tails that are each on their own.
        double mean_below = 0;        ///< The mean of max(-score, 0).
        double mean_above = 0;        ///< The mean of max(score, 0).
    };

    /// How far the record is long enough to give each tail and each situation a width of its own, from 0 to 1. On a
    /// short record of smooth load, plain symmetric intervals are better.
    [[nodiscard]] double trust() const noexcept {
        constexpr double errors_for_half = 100;  // Backtested on systems and homes, against 50 and 200.
        const auto rows = static_cast<double>(std::max(record_.rows(), rows_expected_));
        const double evidence =
            spread_ ? std::pow(rows * record_.independent_errors_per_row() / errors_for_half, 2) : 0;
        return evidence / (1 + evidence);
    }

    /// How long the scales of the leads are drawn towards their mean; see `ErrorRecord::lead_scales`. With 50, the two
    /// count equally at about seven errors for each lead, which is a judgement. A trusted spread already follows the
    /// time of day, so a lead then needs far more errors to show something of its own.
    static double shrinkage(const Stage& stage) noexcept { return 50 * std::pow(1000, stage.asymmetry); }

    /// A situation with the point forecasts, and with room for the covariates.
    template <class Values>
    static ErrorSpread::Situation situation_of(const Axis& axis, Values forecast, Workspace& workspace) noexcept {
        const auto take = [&] { return workspace.take<double>(forecast.size()); };
        ErrorSpread::Situation situation{.axis = axis, .forecast = take(), .holiday = take(), .sun = take()};
        std::ranges::copy(forecast, situation.forecast.begin());
        return situation;
    }

    /// Writes the sizes to which the errors of a request's point forecasts are relative, and the limits of the mean.
    template <class T>
    void find_spreads(const Request<T>& request, const Occasion& occasion, double asymmetry, std::span<Spread> spreads,
                      std::span<Spread> mean_limits, Workspace workspace) const noexcept {
        if (!spread_) {
            std::ranges::fill(mean_limits, Spread{HUGE_VAL, HUGE_VAL});
            for (std::size_t lead = 0; lead < spreads.size(); ++lead)
                spreads[lead] = {unit_at(request.values[lead]), unit_at(request.values[lead])};
            return;
        }
        auto situation = situation_of(occasion.axis, request.values, workspace);
        situation.offset = occasion.offset;
        situation.trust = asymmetry;
        const auto holiday = values_of(request.future, holiday_name);
        const auto sun = values_of(request.future, spread_->sun_name());
        for (std::size_t lead = 0; lead < spreads.size(); ++lead) {
            situation.holiday[lead] = value_at(holiday, lead);
            situation.sun[lead] = value_at(sun, lead);
        }
        spread_->predict(situation, spreads, mean_limits, workspace);
    }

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

    /// Fills `stage` from the errors of the stage with this index. Returns false if there are too few.
    template <class T>
    bool read_stage(const Request<T>& request, std::size_t index, Stage& stage, Workspace workspace) const noexcept {
        if (!enough(request, record_.lead_scales(index, shrinkage(stage), stage.scales, workspace))) return false;
        const auto scores = record_.scores(index, stage.scales, workspace);
        stage.mean_below = stage.mean_above = 0;
        for (const double score : scores)
            (score < 0 ? stage.mean_below : stage.mean_above) += std::abs(score) / static_cast<double>(scores.size());
        if (request.scenarios) return true;
        for (std::size_t k = 0; k < request.levels.size(); ++k)
            stage.multiples[k] = stage.asymmetry > 0 ? own_tail(request.levels[k], scores) : 0;
        for (double& score : scores) score = std::abs(score);
        for (std::size_t k = 0; k < request.levels.size(); ++k) {
            const std::size_t rank = conformal_rank(scores.size(), coverage_at(request.levels[k]));
            const double symmetric = rank > 0 ? std::copysign(ranked(scores, rank), request.levels[k] - 0.5) : 0;
            stage.multiples[k] = rank > 0 ? std::lerp(symmetric, stage.multiples[k], stage.asymmetry) : 0;
        }
        return true;
    }

    /// The score of a rank, counted from 1. The scores change their order.
    static double ranked(std::span<double> scores, std::size_t rank) noexcept {
        std::ranges::nth_element(scores, scores.begin() + to_signed(rank - 1));
        return scores[rank - 1];
    }

    /// The signed score at which the quantile of a level lies. The median is the forecast itself, so a score on the
    /// wrong side of it counts as 0.
    static double own_tail(double level, std::span<double> scores) noexcept {
        const std::size_t rank = std::min(scores.size(), conformal_rank(scores.size(), std::max(level, 1 - level)));
        return level > 0.5 ? std::max(0.0, ranked(scores, rank))
                           : std::min(0.0, ranked(scores, scores.size() + 1 - rank));
    }

    ErrorRecord record_;
    bool relative_ = false;
    double unit_ = 1;
    std::optional<ErrorSpread> spread_;  // Takes the place of those two in asymmetric intervals.
    // These two are 0 outside a fit, so they are not saved.
    std::size_t rows_expected_ = 0;
    std::size_t warm_up_ = 0;
    // For each stage, the mean absolute error of the forecasts that were made both with and without future weather.
    std::vector<FadingMean> error_with_weather_;
    std::vector<FadingMean> error_without_weather_;
};

}  // namespace loadcast::detail
