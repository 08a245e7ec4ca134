#pragma once

/// @file
/// `conformal`: prediction intervals, quantiles and scenarios for any forecaster, from its own past errors.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/compose/detail/error_bands.hpp>
#include <loadcast/compose/detail/hindcast.hpp>
#include <loadcast/compose/detail/wrapper.hpp>
#include <loadcast/core/point_forecast.hpp>
#include <loadcast/core/weather_names.hpp>

namespace loadcast {

/// The settings of `conformal`.
struct ConformalOptions {
    /// The time between the forecast origins whose errors are recorded. By default it is a day if the series's step
    /// divides a day into several, and otherwise one step.
    std::optional<Extent> every{};
    /// How far ahead errors are recorded, in multiples of `every`; at least 1. Beyond that, intervals widen no further.
    std::size_t reach = 7;
    /// How many of the latest origins are kept; at least 1. With daily origins, the default covers all seasons.
    std::size_t origins = 365;
    /// The largest share of the history, at its end, that is held out to measure the first errors. It must lie strictly
    /// between 0 and 1. No more than `origins` origins are held out.
    double share = 0.25;
    /// The half-life, counted in origins, with which the intervals follow the size of recent errors; at least 1.
    /// Without a half-life, all recorded errors count as they were.
    std::optional<std::size_t> half_life = 14;
    /// Whether errors are taken relative to the forecast, so that intervals are wider where the load is higher. By
    /// default they are if every reading in the history is positive.
    std::optional<bool> relative{};
    /// Whether a model that has quantiles of its own keeps them. No errors are then recorded for it, and its point
    /// forecasts stay as they are.
    bool keep_own = false;
    /// Whether each tail gets a width of its own, which follows the time of day, the kind of day, the sun and the load
    /// of the last four weeks. `relative` is then ignored. Until 14 origins are on record, intervals are symmetric.
    bool asymmetric = false;
    /// With `mean`, the point forecasts are moved by the mean of the past errors. Until 14 origins are on record they
    /// are not, and the forecast has a note.
    PointForecast point = PointForecast::median;
};

namespace detail {

/// A model whose quantiles and scenarios come from its past errors.
template <Model M>
class ConformalPredictor : public Wrapper<M> {
    using T = typename M::Scalar;

public:
    /// A copy of the model that scores its forecasts, and the errors that it has found.
    struct Calibration {
        Calibration(Hindcast<M> copy, ErrorBands errors) : hindcast(std::move(copy)), bands(std::move(errors)) {
            memory.resize(bands.workspace_size(hindcast.horizon(), 0));
        }

        /// Takes in the next reading, and scores the forecasts that it completes.
        void observe(const Reading<T>& reading, std::span<const Need> needs) noexcept {
            bands.observe(reading);
            hindcast.observe(reading, scorer(needs));
        }

        /// Returns the function that `Hindcast` is to call at each origin.
        auto scorer(std::span<const Need> needs) noexcept {
            return [this, needs] {
                bands.score(hindcast, std::ranges::any_of(needs, Hindcast<M>::can_do_without), Workspace{memory});
            };
        }

        /// Makes an empty object for `load_model` to fill.
        explicit Calibration(Blank tag) : hindcast(tag) {}
        /// Saves or loads the members; see `Archive`.
        void state(auto& io) {
            io(hindcast, bands);
            io.require(hindcast.horizon() == bands.record().horizon() &&
                       bands.workspace_size(hindcast.horizon(), 0) < max_own_workspace);
            if (io.loading()) memory.resize(bands.workspace_size(hindcast.horizon(), 0));
        }

        Hindcast<M> hindcast;
        ErrorBands bands;
        std::vector<std::byte> memory;  ///< The workspace for scoring.
    };

    /// Without a calibration, the model keeps its own quantiles.
    ConformalPredictor(M model, std::optional<Calibration> calibration, PointForecast point)
        : Wrapper<M>(std::move(model)),
          calibration_(std::move(calibration)),
          wants_mean_(point == PointForecast::mean) {}

    void observe(const Axis& /*axis*/, const Reading<T>& reading) noexcept {
        this->inner().observe(reading);
        if (calibration_) calibration_->observe(reading, this->model().needs());
    }

    [[nodiscard]] bool has_quantiles() const noexcept { return calibration_ || Wrapper<M>::has_quantiles(); }
    [[nodiscard]] bool has_scenarios() const noexcept { return calibration_ || Wrapper<M>::has_scenarios(); }

    [[nodiscard]] std::size_t workspace_size(const Axis& /*axis*/, std::size_t horizon,
                                             std::size_t levels) const noexcept {
        if (!calibration_) return this->model().workspace_size(horizon, levels);
        const std::size_t for_bands =
            levels > 0 || wants_mean_ ? calibration_->bands.workspace_size(horizon, levels) : 0;
        return std::max(this->model().workspace_size(horizon, 0), for_bands);
    }

    Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept {
        if (!calibration_) return this->model().try_predict(request, workspace);
        const bool gives_mean = wants_mean_ && calibration_->bands.knows_skew();
        if (wants_mean_ && !gives_mean) {
            request.note(
                {"too few past errors are on record to find the mean, so this is the model's own forecast, which may "
                 "add up to less than the energy; give eight weeks of history, or update the model with more "
                 "readings"});
        }
        if (request.levels.empty() && !gives_mean) return this->model().try_predict(request, workspace);
        Request<T> point_request = request;
        point_request.levels = {};
        point_request.quantiles = {};
        point_request.scenarios = false;
        if (const Status status = this->model().try_predict(point_request, workspace); !status.ok()) return status;
        return calibration_->bands.write(
            request, {axis, calibration_->hindcast.since_origin(), first_lead_without_weather(request), gives_mean},
            workspace);
    }

    /// Makes an empty object for `load_model` to fill.
    explicit ConformalPredictor(Blank tag) : Wrapper<M>(tag) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "conformal";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(this->inner(), calibration_);
        if (io.version() >= 2) io(wants_mean_);
    }

private:
    /// A gap in the future weather is ignored up to the time between origins over this: three hours of a day. The value
    /// is a judgement. The stand-in starts from the last known weather, so it errs little in a short gap.
    static constexpr std::size_t ignored_gap_divisor = 8;

    /// The lead at which the first long gap in any optional covariate starts, or the horizon if there is no such gap.
    [[nodiscard]] std::size_t first_lead_without_weather(const Request<T>& request) const noexcept {
        std::size_t first = request.horizon();
        for (const Need& need : this->model().needs()) {
            if (!Hindcast<M>::can_do_without(need)) continue;
            const auto given = values_of(request.future, need.name);
            const std::size_t longest_ignored = calibration_->bands.record().stage_length() / ignored_gap_divisor;
            std::size_t start = 0;  // Of the gap that `lead` lies in.
            for (std::size_t lead = 0; start < first && lead <= start + longest_ignored; ++lead) {
                if (!std::isnan(value_at(given, lead))) start = lead + 1;
            }
            first = std::min(first, start);
        }
        return first;
    }

    std::optional<Calibration> calibration_;
    bool wants_mean_ = false;
};

/// The forecaster that `conformal` returns.
template <class F>
struct Conformal {
    F forecaster;
    ConformalOptions options;

    template <class T>
    [[nodiscard]] Fitted<ConformalPredictor<ModelOf<F, T>>> fit(const Series<T>& history,
                                                                const Execution& execution = {}) const {
        const Extent every = options.every.value_or(daily_or_each_step(history.axis()));
        ErrorBands bands = empty_bands(history, every);
        auto model = loadcast::fit(forecaster, without_expected(history), execution.stage(0, 0.5));
        using Predictor = ConformalPredictor<decltype(model)>;
        Summary summary = model.summary();
        std::optional<typename Predictor::Calibration> calibration;
        if (!options.keep_own || !model.has_quantiles()) {
            Hindcast<decltype(model)> hindcast{model, bands.record().horizon(), every};
            if (options.asymmetric) {
                bands.enable_spread({history.axis(), bands.record().stage_length(), hindcast.max_age(),
                                     high_load_of(history.values()), radiation_among(model.needs())});
            }
            try {
                bands = calibrated<typename Predictor::Calibration>(bands, history, every, execution.stage(0.5, 1));
            } catch (const Error& error) {
                if (error.code() != ErrorCode::short_history) throw;
                summary.notes.emplace_back(
                    "the history is too short to calibrate prediction intervals; they will become available as the "
                    "model is updated with new readings");
                observe_all(bands, history);
            }
            calibration.emplace(std::move(hindcast), std::move(bands));
        }
        auto needs = model.needs();
        return Fitted{history, Predictor{std::move(model), std::move(calibration), options.point}, std::move(needs),
                      std::move(summary)};
    }

private:
    /// A relative error is divided by no less than the mean absolute load over this, so that a forecast near 0 cannot
    /// make it huge. The value is a judgement.
    static constexpr double relative_floor_divisor = 10;
    /// The calibration reports its progress once in so many readings.
    static constexpr Slot report_every = 256;

    /// Shows the bands readings whose forecasts are not scored.
    template <class T>
    static void observe_all(ErrorBands& bands, const Series<T>& readings) {
        for_each_reading(readings, [&](Slot /*slot*/, const Reading<T>& reading) { bands.observe(reading); });
    }

    /// Checks the options, and returns bands that have no errors on record yet.
    template <class T>
    [[nodiscard]] ErrorBands empty_bands(const Series<T>& history, Extent every) const {
        const std::size_t spacing = to_size(checked_slots(history.axis(), every, "ConformalOptions::every"));
        require(options.reach > 0, "ConformalOptions::reach must be at least 1, but is 0");
        require(options.origins > 0, "ConformalOptions::origins must be at least 1, but is 0");
        require(options.half_life.value_or(1) > 0,
                "ConformalOptions::half_life must be at least 1, but is 0; leave it empty to turn it off");
        require(options.reach <= ErrorRecord::max_errors / options.origins / spacing, "conformal would keep ",
                options.origins, " origins of ", options.reach, " times ", spacing,
                " errors, which is beyond the limit of ", ErrorRecord::max_errors,
                " errors; lower ConformalOptions::reach or ConformalOptions::origins");
        require(options.share > 0 && options.share < 1,
                "ConformalOptions::share must lie strictly between 0 and 1, but is ", options.share);
        const bool relative =
            options.relative.value_or(std::ranges::none_of(history.values(), [](T value) { return value <= 0; }));
        const double level_keep = options.half_life ? share_kept(1, to_signed(*options.half_life)) : 1;
        Moments absolute_load;
        for (const T value : history.values()) absolute_load.add(std::abs(value));
        const double mean = absolute_load.mean();
        double unit = 1;
        // Errors that are not relative are divided by a power of two near the mean load, which loses no digits.
        if (mean > 0) unit = relative ? mean / relative_floor_divisor : std::exp2(std::floor(std::log2(mean)));
        return {{options.origins, options.reach * spacing, spacing, level_keep}, relative, unit};
    }

    /// Fits a second model to the history without its last origins, and records that model's errors at those origins.
    template <class Calibration, class T>
    [[nodiscard]] ErrorBands calibrated(const ErrorBands& bands, const Series<T>& history, Extent every,
                                        const Execution& execution) const {
        const auto held_out = static_cast<std::size_t>(options.share * static_cast<double>(history.size()));
        const Slot count = to_signed(std::min(options.origins, held_out / bands.record().stage_length()));
        const Origins from_end{history.axis().from(std::ssize(history)), every};
        const Slot cut = std::ssize(history) + from_end[-count];
        if (count == 0 || cut <= 0)
            fail(ErrorCode::short_history, "the history is too short to hold out a forecast origin");
        auto earlier =
            loadcast::fit(forecaster, without_expected(history.first(to_size(cut))), execution.stage(0, 0.8));

        const std::vector<Need> needs = earlier.needs();
        Calibration trial{{std::move(earlier), bands.record().horizon(), every}, bands};
        trial.bands.expect_rows(to_size(count));
        observe_all(trial.bands, history.first(to_size(cut)));
        const Series<T> rest = history.window(to_size(cut), history.size());
        for_each_reading(rest, [&](Slot slot, const Reading<T>& reading) {
            trial.observe(reading, needs);
            if (slot % report_every == 0)
                execution.report(0.8 + 0.2 * static_cast<double>(slot) / static_cast<double>(rest.size()));
        });
        trial.hindcast.finish(trial.scorer(needs));
        trial.bands.expect_rows(0);
        return std::move(trial.bands);
    }
};

LOADCAST_DETAIL_COMBINATOR(Conformal);

}  // namespace detail

/// Returns a forecaster that adds quantiles, prediction intervals and scenarios to any other, from the errors that it
/// has made out of sample. The point forecasts stay as they are, unless `ConformalOptions::point` asks for the mean.
///
/// The method is split conformal prediction (Vovk, Gammerman and Shafer, 2005) with scaled residuals (Lei et al.,
/// 2018). With the default options, the interval of coverage p at lead h is
///
///     forecast(h) ± scale(h) * score(k),   k = ⌈(n + 1) p⌉
///
/// where `scale(h)` is the usual absolute error at that lead. A score is a past absolute error divided by the scale of
/// its own lead, n is the number of scores on the same day ahead as h, and `score(k)` is the k-th smallest of them. The
/// quantile at level q is an end of the interval of coverage |2q - 1|. So intervals are symmetric, and quantiles never
/// cross. The scale also follows the size of the forecast and of the recent errors; see `ConformalOptions`. The errors
/// of a load series are not exchangeable, as the theory assumes, so the coverage is approximate.
///
/// For skewed load, such as that of a home, set `ConformalOptions::asymmetric`. Each error is then divided by the size
/// that a small regression expected of an error to that side, and each tail is ranked by itself.
///
/// The first errors come from a second fit, which leaves out the end of the history. Later errors come with the
/// updates, from a copy of the model that runs behind it. So fitting is done twice, each update is made twice, and a
/// model file holds two models.
///
/// The errors are those of forecasts that were given the observed weather, unless the readings also bring what had been
/// forecast (see `expected_name`). Where a model goes on without future weather, as with `with_normal_weather`, its
/// intervals widen by as much as missing weather has added to its errors before.
///
/// Fitting throws `Error` with `ErrorCode::invalid_argument` if an option is out of range. A history that is too short
/// for the second fit gives only a note. A request for quantiles fails with `ErrorCode::short_history` while k would
/// exceed n, and a request for scenarios while fewer than ten origins are on record.
template <class F>
[[nodiscard]] auto conformal(F forecaster, ConformalOptions options = {}) {
    return detail::Conformal<F>{std::move(forecaster), options};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
