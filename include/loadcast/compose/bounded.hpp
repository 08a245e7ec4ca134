#pragma once

/// @file
/// `bounded`: limits how far a learner extrapolates beyond the inputs that it was trained on.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/numeric/detail/moments.hpp>

namespace loadcast {
namespace detail {

/// A regressor whose inputs are clamped before it sees them.
template <Regressor R>
class BoundedRegressor {
public:
    BoundedRegressor(R regressor, const Table<double>& table, double margin)
        : regressor_(std::move(regressor)), bounds_(table.inputs(), table.width()) {
        for (std::size_t j = 0; j < width(); ++j) {
            const double room = margin * (bounds_.most[j] - bounds_.least[j]);
            bounds_.least[j] -= room;
            bounds_.most[j] += room;
        }
    }

    /// The wrapped regressor.
    [[nodiscard]] const R& regressor() const& noexcept { return regressor_; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] R regressor() const&& { return regressor(); }
    [[nodiscard]] Summary summary() const { return summary_of(regressor_); }

    /// The numbers of inputs and of targets in the table that was fitted.
    [[nodiscard]] std::pair<std::size_t, std::size_t> table_shape() const noexcept {
        return {width(), table_shape_of(regressor_).second};
    }

    [[nodiscard]] std::size_t workspace_size(std::size_t rows) const noexcept {
        return Workspace::size_for<double>(rows * width()) + regressor_.workspace_size(rows);
    }

    void predict(std::span<const double> inputs, std::span<double> outputs, Workspace workspace) const noexcept {
        const auto clamped = workspace.take<double>(inputs.size());
        bounds_.clamp(inputs, clamped);
        regressor_.predict(clamped, outputs, workspace);
    }

    /// Makes an empty object for `load_model` to fill.
    explicit BoundedRegressor(Blank /*tag*/) : regressor_(blank<R>()) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "bounded";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(bounds_);
        io.regressor(regressor_, io.inputs(), io.outputs());
        io.require(width() == io.inputs());
    }

private:
    [[nodiscard]] std::size_t width() const noexcept { return bounds_.least.size(); }

    R regressor_;
    ColumnRanges bounds_;
};

/// The learner that `bounded` returns.
template <Learner L>
struct Bounded {
    L learner;
    double margin;

    [[nodiscard]] BoundedRegressor<RegressorOf<L>> fit(const Table<double>& table,
                                                       const Execution& execution = {}) const {
        require(margin >= 0, "the margin of a bounded learner must be 0 or more, but is ", margin);
        require_rows(table, 1, "a bounded learner");
        return {loadcast::fit(learner, table, execution), table, margin};
    }
};

}  // namespace detail

/// Returns a learner that limits how far another learner extrapolates. An input that barely varied in training then
/// cannot throw a forecast far off.
///
/// Training is unchanged. Before each prediction, every input is clamped to the range
///
///     from  low - margin * (high - low)  to  high + margin * (high - low)
///
/// where `low` and `high` are the smallest and the largest value of that input in training. A `margin` of 0 allows no
/// extrapolation at all. The result has no quantiles of its own; `conformal` adds them.
///
/// Fitting throws `Error` with `ErrorCode::invalid_argument` if `margin` is negative, and with
/// `ErrorCode::short_history` if the table has no rows.
template <Learner L>
[[nodiscard]] auto bounded(L learner, double margin = 0.5) {
    return detail::Bounded<L>{std::move(learner), margin};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
