#pragma once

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

template <class T, Regressor R>
class TabularPredictor {
public:
    using Scalar = T;

    TabularPredictor(BlockForecaster<T>&& blocks, R&& regressor)
        : blocks_(std::move(blocks)), regressor_(std::move(regressor)) {}

    [[nodiscard]] const R& regressor() const& noexcept { return regressor_; }
    [[nodiscard]] R regressor() const&& { return regressor(); }
    [[nodiscard]] const std::vector<std::string>& columns() const& noexcept { return blocks_.columns(); }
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

    explicit TabularPredictor(Blank /*tag*/) : regressor_(blank<R>()) {}
    static constexpr std::string_view saved_as = "tabular";
    static constexpr bool loads_parts_by_name = true;
    void state(auto& io) {
        const std::size_t outputs = blocks_.state_before_regressor(io);
        io.regressor(regressor_, columns().size(), outputs);
        blocks_.state_after_regressor(ViewOf{regressor_}, io);
    }

private:
    BlockForecaster<T> blocks_;
    R regressor_;
};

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

/// The forecaster that joins features to a learner.
///
/// The learner predicts every lead within `options.horizon` directly. Further out, its forecasts stand in for the load,
/// so the default horizon of one step is the recursive strategy. When it forecasts, gaps in the past are filled from
/// earlier values.
///
/// With `options.every`, a forecast made between two origins starts from the earlier one. Its errors on the readings
/// since then are carried forward, as far as such errors have lasted before.
///
/// With `adapt`, each lead goes on learning from its errors as updates come. On a linear learner and all inputs, that
/// is a Kalman filter on its coefficients. With `every` as well, a jump in load that lasts for two blocks is added to
/// the earlier load that the features read. The model's `predictor()` offers the `regressor()` and its `columns()`.
template <Learner L>
[[nodiscard]] auto tabular(Features features, L learner, const TableOptions& options = {},
                           std::optional<AdaptOptions> adapt = {}) {
    return detail::Tabular<L>{std::move(features), std::move(learner), options, std::move(adapt)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
