#pragma once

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

    [[nodiscard]] const R& regressor() const& noexcept { return regressor_; }
    [[nodiscard]] R regressor() const&& { return regressor(); }
    [[nodiscard]] Summary summary() const { return summary_of(regressor_); }

    [[nodiscard]] std::size_t workspace_size(std::size_t rows) const noexcept {
        return Workspace::size_for<double>(rows * width()) + regressor_.workspace_size(rows);
    }

    void predict(std::span<const double> inputs, std::span<double> outputs, Workspace workspace) const noexcept {
        const auto held = workspace.take<double>(inputs.size());
        bounds_.clamp(inputs, held);
        regressor_.predict(held, outputs, workspace);
    }

    explicit BoundedRegressor(Blank /*tag*/) : regressor_(blank<R>()) {}
    static constexpr std::string_view saved_as = "bounded";
    static constexpr bool loads_parts_by_name = true;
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

template <Learner L>
struct Bounded {
    L learner;
    double margin;

    [[nodiscard]] BoundedRegressor<RegressorOf<L>> fit(const Table<double>& table,
                                                       const Execution& execution = {}) const {
        require(margin >= 0, "the margin of a bounded learner must not be negative, but is ", margin);
        require_rows(table, 1, "a bounded learner");
        return {loadcast::fit(learner, table, execution), table, margin};
    }
};

}  // namespace detail

/// Limits how far a learner extrapolates: it holds each input to its range in training, widened on each side by
/// `margin` times that range. An input that barely varied then cannot throw a forecast far off.
template <Learner L>
[[nodiscard]] auto bounded(L learner, double margin = 0.5) {
    return detail::Bounded<L>{std::move(learner), margin};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
