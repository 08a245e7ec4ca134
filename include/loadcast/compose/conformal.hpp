#pragma once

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

namespace loadcast {

/// The settings of `conformal`.
struct ConformalOptions {
    /// The time between the origins whose errors are recorded. By default a day, or one step if steps are no shorter.
    std::optional<Extent> every{};
    std::size_t reach = 7;      ///< How far ahead errors are recorded, in multiples of `every`.
    std::size_t origins = 365;  ///< The latest so many are kept.
    double share = 0.25;        ///< The most of the history, the latest, from which the first errors come.
    /// Widths follow the size of recent errors with this half-life, counted in origins.
    std::optional<std::size_t> half_life = 14;
    /// Whether widths grow with the forecast. By default they do if all the history is positive.
    std::optional<bool> relative{};
    bool keep_own = false;  ///< Leaves a model that has quantiles of its own as it is.
};

namespace detail {

template <Model M>
class ConformalPredictor : public Wrapper<M> {
    using T = typename M::Scalar;

public:
    /// A model's copy, and what its errors have been.
    struct Calibration {
        Hindcast<M> hindcast = blank<Hindcast<M>>();
        ErrorBands bands{};

        /// Returns what scores the forecast at hand.
        auto scorer(std::span<const Need> needs) noexcept {
            return [this, needs] { bands.score(hindcast, std::ranges::any_of(needs, Hindcast<M>::can_do_without)); };
        }

        void state(auto& io) {
            io(hindcast, bands);
            io.require(hindcast.horizon() == bands.record().horizon());
        }
    };

    /// Without a calibration, the model keeps its own quantiles.
    ConformalPredictor(M model, std::optional<Calibration> calibration)
        : Wrapper<M>(std::move(model)), calibration_(std::move(calibration)) {}

    void observe(const Axis& /*axis*/, const Reading<T>& reading) noexcept {
        this->inner().observe(reading);
        if (calibration_) calibration_->hindcast.observe(reading, calibration_->scorer(this->model().needs()));
    }

    [[nodiscard]] bool has_quantiles() const noexcept { return calibration_ || Wrapper<M>::has_quantiles(); }
    [[nodiscard]] bool has_scenarios() const noexcept { return calibration_ || Wrapper<M>::has_scenarios(); }

    [[nodiscard]] std::size_t workspace_size(const Axis& /*axis*/, std::size_t horizon,
                                             std::size_t levels) const noexcept {
        if (!calibration_) return this->model().workspace_size(horizon, levels);
        return std::max(this->model().workspace_size(horizon, 0), calibration_->bands.workspace_size(levels));
    }

    Status forecast(const Axis& /*axis*/, const Request<T>& request, Workspace workspace) const noexcept {
        if (!calibration_ || request.levels.empty()) return this->model().try_predict(request, workspace);
        Request<T> centre = request;
        centre.levels = {};
        centre.quantiles = {};
        centre.scenarios = false;
        if (const Status status = this->model().try_predict(centre, workspace); !status.ok()) return status;
        return calibration_->bands.write(request, calibration_->hindcast.since_origin(), first_blind(request),
                                         workspace);
    }

    explicit ConformalPredictor(Blank tag) : Wrapper<M>(tag) {}
    static constexpr std::string_view saved_as = "conformal";
    static constexpr bool loads_parts_by_name = true;
    void state(auto& io) { io(this->inner(), calibration_); }

private:
    /// The first lead from which some weather is missing for over an eighth of the time between origins.
    [[nodiscard]] std::size_t first_blind(const Request<T>& request) const noexcept {
        std::size_t first = request.horizon();
        for (const Need& need : this->model().needs()) {
            if (!Hindcast<M>::can_do_without(need)) continue;
            const auto given = values_of(request.future, need.name);
            const std::size_t brief = calibration_->bands.record().stage_length() / 8;
            std::size_t start = 0;
            for (std::size_t lead = 0; start < first && lead <= start + brief; ++lead) {
                if (!std::isnan(value_at(given, lead))) start = lead + 1;
            }
            first = std::min(first, start);
        }
        return first;
    }

    std::optional<Calibration> calibration_;
};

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
            try {
                bands = calibrated<typename Predictor::Calibration>(bands, history, every, execution.stage(0.5, 1));
            } catch (const Error& error) {
                if (error.code() != ErrorCode::short_history) throw;
                summary.notes.emplace_back("the history is too short for quantiles, which will come with updates");
            }
            calibration = {{model, bands.record().horizon(), every}, bands};
        }
        auto needs = model.needs();
        return Fitted{history, Predictor{std::move(model), std::move(calibration)}, std::move(needs),
                      std::move(summary)};
    }

private:
    template <class T>
    [[nodiscard]] ErrorBands empty_bands(const Series<T>& history, Extent every) const {
        const std::size_t spacing = to_size(checked_slots(history.axis(), every, "the time between origins"));
        require(options.reach > 0 && options.origins > 0 && options.half_life.value_or(1) > 0,
                "conformal quantiles need a positive reach, count of origins and half-life");
        require(options.reach <= ErrorRecord::most_cells / options.origins / spacing, "conformal quantiles keep up to ",
                ErrorRecord::most_cells, " errors; lower the reach or the origins");
        require(options.share > 0 && options.share < 1, "the share for calibration must lie between 0 and 1, but is ",
                options.share);
        Moments size;
        for (const T value : history.values()) size.add(std::abs(value));
        const bool relative =
            options.relative.value_or(std::ranges::none_of(history.values(), [](T value) { return value <= 0; }));
        const double keep = options.half_life ? share_kept(1, to_signed(*options.half_life)) : 1;
        // A power of two costs no digits.
        const double unit = size.mean() > 0 ? std::exp2(std::floor(std::log2(size.mean()))) : 1;
        return {{options.origins, options.reach * spacing, spacing, keep},
                relative,
                relative && size.mean() > 0 ? size.mean() / 10 : unit};
    }

    /// Fits to all but the last origins, and records that model's errors through them.
    template <class Calibration, class T>
    [[nodiscard]] ErrorBands calibrated(const ErrorBands& bands, const Series<T>& history, Extent every,
                                        const Execution& execution) const {
        const auto held_out = static_cast<std::size_t>(options.share * static_cast<double>(history.size()));
        const Slot count = to_signed(std::min(options.origins, held_out / bands.record().stage_length()));
        const Slot cut = std::ssize(history) + Origins{history.axis().from(std::ssize(history)), every}[-count];
        if (count == 0 || cut <= 0) fail(ErrorCode::short_history, "no origin is left to calibrate on");
        auto earlier =
            loadcast::fit(forecaster, without_expected(history.first(to_size(cut))), execution.stage(0, 0.8));

        const std::vector<Need> needs = earlier.needs();
        Calibration trial{{std::move(earlier), bands.record().horizon(), every}, bands};
        const Series<T> rest = history.window(to_size(cut), history.size());
        for_each_reading(rest, [&](Slot slot, const Reading<T>& reading) {
            trial.hindcast.observe(reading, trial.scorer(needs));
            if (slot % 256 == 0)
                execution.report(0.8 + 0.2 * static_cast<double>(slot) / static_cast<double>(rest.size()));
        });
        trial.hindcast.finish(trial.scorer(needs));
        return std::move(trial.bands);
    }
};

LOADCAST_DETAIL_COMBINATOR(Conformal);

}  // namespace detail

/// Quantiles and scenarios for any forecaster, from the errors that it has made out of sample. Its point forecasts stay
/// as they are.
///
/// The first errors come from a second fit, which leaves out the end of the history; later ones come with the updates.
/// An interval is symmetric, and its half-width is the conformal rank ⌈(n + 1) p⌉ among the n errors of its day ahead,
/// each over the usual size at its lead. So quantiles never cross, and a level with too few errors is refused.
///
/// Errors are those with the observed weather, unless readings also bring what was expected (see `expected_name`).
/// Where a model goes on without future weather, its bands widen by what that has cost before.
template <class F>
[[nodiscard]] auto conformal(F forecaster, ConformalOptions options = {}) {
    return detail::Conformal<F>{std::move(forecaster), options};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
