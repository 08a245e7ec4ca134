#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>

namespace loadcast {
namespace detail {

template <Regressor R>
class BoundedRegressor {
public:
    BoundedRegressor(R regressor, const Table<double>& table, double margin)
        : regressor_(std::move(regressor)), least_(table.inputs(0).begin(), table.inputs(0).end()), most_(least_) {
        for (std::size_t row = 1; row < table.rows(); ++row) {
            std::ranges::transform(least_, table.inputs(row), least_.begin(), std::ranges::min);
            std::ranges::transform(most_, table.inputs(row), most_.begin(), std::ranges::max);
        }
        for (std::size_t j = 0; j < least_.size(); ++j) {
            const double room = margin * (most_[j] - least_[j]);
            least_[j] -= room;
            most_[j] += room;
        }
    }

    [[nodiscard]] const R& regressor() const noexcept { return regressor_; }
    [[nodiscard]] Summary summary() const { return summary_of(regressor_); }

    [[nodiscard]] std::size_t workspace_size(std::size_t rows) const noexcept {
        return Workspace::size_for<double>(rows * least_.size()) + regressor_.workspace_size(rows);
    }

    void predict(std::span<const double> inputs, std::span<double> outputs, Workspace workspace) const noexcept {
        const auto held = workspace.take<double>(inputs.size());
        for (std::size_t first = 0; first < inputs.size(); first += least_.size()) {
            for (std::size_t j = 0; j < least_.size(); ++j)
                held[first + j] = std::min(std::max(inputs[first + j], least_[j]), most_[j]);
        }
        regressor_.predict(held, outputs, workspace);
    }

private:
    R regressor_;
    std::vector<double> least_;
    std::vector<double> most_;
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
