#pragma once

/// @file
/// `split` for a learner: trains a separate regressor for each value of one input column, such as the time of day.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/support/detail/owning_span.hpp>

namespace loadcast {
namespace detail {

/// A regressor for each value of a key column.
template <Regressor R>
class SplitRegressor {
public:
    SplitRegressor(std::size_t key_column, std::size_t width, std::vector<double> keys, std::vector<R> members)
        : key_column_(key_column), width_(width), keys_(std::move(keys)), members_(std::move(members)) {}

    /// The values that the key had in training, in ascending order.
    [[nodiscard]] std::span<const double> keys() const& noexcept { return keys_; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto keys() const&& { return detail::OwningSpan<double>{keys()}; }
    /// The regressor for each of `keys`.
    [[nodiscard]] const std::vector<R>& members() const& noexcept { return members_; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] std::vector<R> members() const&& { return members(); }

    [[nodiscard]] Summary summary() const {
        std::vector<std::string> kinds;
        std::vector<std::string> groups;
        Summary all;
        for (std::size_t i = 0; i < keys_.size(); ++i) {
            const Summary own = summary_of(members_[i]);
            add_once(kinds, own.model);
            groups.push_back(text(keys_[i], ": ", own.model));
            for (const TrainingCurve& curve : own.curves) all.curves.emplace_back(curve).name = groups.back();
        }
        all.model = kinds.size() > 1
                        ? join(groups, "; ")
                        : text(kinds[0], " in ", members_.size(), members_.size() == 1 ? " group" : " groups");
        return all;
    }

    /// The numbers of inputs and of targets in the table that was fitted.
    [[nodiscard]] std::pair<std::size_t, std::size_t> table_shape() const noexcept {
        return {width_, table_shape_of(members_[0]).second};
    }

    [[nodiscard]] std::size_t workspace_size(std::size_t rows) const noexcept {
        std::size_t most = 0;
        for (const R& member : members_) most = std::max(most, member.workspace_size(rows));
        return most;
    }

    void predict(std::span<const double> inputs, std::span<double> outputs, Workspace workspace) const noexcept {
        const std::size_t rows = inputs.size() / width_;
        const auto key = [&](std::size_t row) { return inputs[row * width_ + key_column_]; };
        // Each run of rows with the same key goes to its regressor in one call.
        for (std::size_t first = 0, count = 0; first < rows; first += count) {
            for (count = 1; first + count < rows && key(first + count) == key(first);) ++count;
            const std::size_t per_row = outputs.size() / rows;
            nearest(key(first))
                .predict(inputs.subspan(first * width_, count * width_),
                         outputs.subspan(first * per_row, count * per_row), workspace);
        }
    }

    SplitRegressor() = default;
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "split by column";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(key_column_, width_, keys_);
        io.regressor(members_, io.inputs(), io.outputs());
        io.require(width_ == io.inputs() && key_column_ < width_ && !keys_.empty() && keys_.size() == members_.size());
    }

private:
    /// The regressor whose key is nearest to this one. A tie goes to the lower key.
    [[nodiscard]] const R& nearest(double key) const noexcept {
        std::size_t index = to_size(std::ranges::lower_bound(keys_, key) - keys_.begin());
        if (index == keys_.size() || (index > 0 && key - keys_[index - 1] <= keys_[index] - key)) --index;
        return members_[index];
    }

    std::size_t key_column_ = 0;
    std::size_t width_ = 0;
    std::vector<double> keys_;
    std::vector<R> members_;
};

/// The learner that `split` returns.
template <Learner L>
struct SplitLearner {
    L learner;
    std::string key;

    [[nodiscard]] SplitRegressor<RegressorOf<L>> fit(const Table<double>& table,
                                                     const Execution& execution = {}) const {
        const std::size_t column = to_size(std::ranges::find(table.names(), key) - table.names().begin());
        require(column < table.width(), "cannot split by '", key,
                "', which is not an input column; add a feature that gives it, or choose from ", join(table.names()));
        require_rows(table, 1, "a split");
        std::map<double, std::vector<std::size_t>> groups;
        for (std::size_t row = 0; row < table.rows(); ++row) groups[table.inputs(row)[column]].push_back(row);
        std::vector<double> keys;
        keys.reserve(groups.size());
        for (const auto& group : groups) keys.push_back(group.first);

        auto members = map_tasks(keys.size(), keys.size(), execution, [&](std::size_t index, const Execution& own) {
            const Table<double> part = table.select_rows(groups.at(keys[index]));
            return in_context(text("where ", key, " is ", keys[index]),
                              [&] { return loadcast::fit(learner, part, own); });
        });
        return {column, table.width(), std::move(keys), std::move(members)};
    }
};

}  // namespace detail

/// Returns a learner that trains a separate regressor for each value of one input column: `split(Ridge{}, "slot")`
/// gives a regression for each time of day, if `SlotOfDay` is among the features.
///
/// Each regressor is trained on its own rows alone, but the inputs in those rows still come from the whole series. When
/// predicting, a value of the column that training never saw goes to the regressor of the nearest value. The regressors
/// are trained side by side if the `Execution` has several threads. The result has no quantiles of its own; `conformal`
/// adds them.
///
/// Fitting throws `Error` with `ErrorCode::invalid_argument` if the table has no column of that name, and with
/// `ErrorCode::short_history` if it has no rows. An error from one group's fit is passed on, with that group's value.
template <Learner L>
[[nodiscard]] auto split(L learner, std::string column) {
    return detail::SplitLearner<L>{std::move(learner), std::move(column)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
