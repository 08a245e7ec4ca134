#pragma once

/// @file
/// `tabular`: makes a forecaster from features, such as lags and calendar flags, and a learner, such as ridge
/// regression.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/compose/detail/block_forecaster.hpp>

namespace loadcast {
namespace detail {

/// Joins a `BlockForecaster` to its regressor. This is the only part that is compiled for each type of regressor, so it
/// does nothing but pass calls on.
template <class T, Regressor R>
class TabularPredictor {
public:
    using Scalar = T;

    TabularPredictor(BlockForecaster<T>&& blocks, R&& regressor)
        : blocks_(std::move(blocks)), regressor_(std::move(regressor)) {}

    /// The trained regressor.
    [[nodiscard]] const R& regressor() const& noexcept { return regressor_; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] R regressor() const&& { return regressor(); }
    /// The names of the regressor's inputs, in order.
    [[nodiscard]] const std::vector<std::string>& columns() const& noexcept { return blocks_.columns(); }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] std::vector<std::string> columns() const&& { return columns(); }
    [[nodiscard]] bool has_quantiles() const noexcept { return blocks_.has_quantiles(); }

    void observe(const Axis& axis, const Reading<T>& reading) noexcept {
        blocks_.observe(ViewOf{regressor_}, axis, reading);
    }

    [[nodiscard]] std::size_t workspace_size(const Axis& axis, std::size_t horizon,
                                             std::size_t /*levels*/) const noexcept {
        return blocks_.workspace_size(ViewOf{regressor_}, axis, horizon);
    }

    Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept {
        return blocks_.forecast(ViewOf{regressor_}, axis, request, workspace);
    }

    /// Makes an empty object for `load_model` to fill.
    explicit TabularPredictor(Blank /*tag*/) : regressor_(blank<R>()) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "tabular";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        const std::size_t outputs = blocks_.state_before_regressor(io);
        io.regressor(regressor_, columns().size(), outputs);
        blocks_.state_after_regressor(ViewOf{regressor_}, io);
    }

private:
    BlockForecaster<T> blocks_;
    R regressor_;
};

/// The forecaster that `tabular` returns.
template <Learner L>
struct Tabular {
    Features features;
    L learner;
    TableOptions options;
    std::optional<AdaptOptions> adapt;

    template <class T>
    [[nodiscard]] Fitted<TabularPredictor<T, RegressorOf<L>>> fit(const Series<T>& history,
                                                                  const Execution& execution = {}) const {
        BlockForecaster<T> blocks;
        auto regressor = loadcast::fit(learner, blocks.prepare(history, features, options, adapt), execution);
        blocks.catch_up(ViewOf{regressor}, history);
        Summary summary = summary_of(regressor);
        std::vector<Need> needs = blocks.needs();
        return {history, {std::move(blocks), std::move(regressor)}, std::move(needs), std::move(summary)};
    }
};

}  // namespace detail

/// Returns a forecaster that turns a series into a table of features, and trains a learner on that table.
///
/// The learner predicts every lead within `options.horizon` directly; we call those leads a block. Further ahead, the
/// forecasts of earlier blocks take the place of the load in the inputs. So the default horizon of one step gives the
/// recursive strategy, and a horizon as long as your forecasts gives the direct strategy. When the model forecasts, it
/// fills missing values in the past from earlier values.
///
/// With `options.every`, the learner is trained only on forecast origins that lie so far apart. A forecast that is made
/// between two such origins starts from the earlier one. The errors on the readings since then are carried forward, by
/// an autoregression that has learnt how long such errors last.
///
/// With `adapt`, each lead goes on learning from its errors as updates come; see `AdaptOptions`. With a linear learner
/// and all inputs, that amounts to a Kalman filter on the learner's coefficients. If `options.every` is longer than a
/// step as well, the model also detects a level shift that lasts for two blocks. It adds the shift to the earlier load
/// that the features read, so that the lags are on the new level at once.
///
/// The model has quantiles if the regressor has `predict_margin`, as that of `LeastSquares` does, and
/// `options.multi_output` is off. Its `predictor()` offers the trained `regressor()`, and the names of the regressor's
/// inputs as `columns()`.
///
/// Fitting throws `Error` with `ErrorCode::invalid_argument` if a feature or an option is out of range, with
/// `ErrorCode::missing_covariate` if the history lacks a covariate that a feature reads, and with
/// `ErrorCode::short_history` if the history gives too few complete rows. A forecast fails with `ErrorCode::bad_data`
/// if an input has no value, unless the regressor has learnt to do without it; see `TableOptions::keep_missing`.
template <Learner L>
[[nodiscard]] auto tabular(Features features, L learner, const TableOptions& options = {},
                           std::optional<AdaptOptions> adapt = {}) {
    return detail::Tabular<L>{std::move(features), std::move(learner), options, std::move(adapt)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
