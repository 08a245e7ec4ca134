#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <concepts>
#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/packets.hpp>
#include <loadcast/support/detail/owning_span.hpp>
#include <loadcast/support/error.hpp>

namespace loadcast {

/// What a learner fits: rows of named inputs, each with its targets and a weight. Every number in it is finite.
template <std::floating_point T>
class Table {
public:
    /// An empty table with one input for each name.
    explicit Table(std::vector<std::string> names, std::size_t outputs = 1)
        : names_(std::move(names)), outputs_(outputs) {
        detail::require(!names_.empty() && outputs > 0, "a table needs at least one input and one output");
    }

    /// An empty table whose inputs are named x1, x2 and so on.
    explicit Table(std::size_t width, std::size_t outputs = 1) : Table(numbered(width), outputs) {}

    void reserve(std::size_t rows) {
        inputs_.reserve(rows * width());
        targets_.reserve(rows * outputs_);
        weights_.reserve(rows);
    }

    /// Appends a row. Its weight, a positive number, says how much it counts beside the others.
    LOADCAST_DETAIL_NOINLINE void add(std::span<const T> inputs, std::span<const T> targets, T weight = 1) {
        detail::require(inputs.size() == width() && targets.size() == outputs_, "a row of this table has ", width(),
                        " inputs and ", outputs_, " targets, but got ", inputs.size(), " and ", targets.size());
        const auto finite = [](std::span<const T> values) {  // Zero times an infinity or NaN is NaN.
            return detail::sum_elements(
                       values.size(), [](auto x) { return x * T{0}; }, values.data()) == 0;
        };
        if (!finite(inputs) || !finite(targets) || !std::isfinite(weight) || weight <= 0) {
            detail::fail(ErrorCode::bad_data, "row ", rows(),
                         " needs finite values and a positive weight; leave it out");
        }
        inputs_.insert(inputs_.end(), inputs.begin(), inputs.end());
        targets_.insert(targets_.end(), targets.begin(), targets.end());
        weights_.push_back(weight);
    }

    void add(std::span<const T> inputs, T target, T weight = 1) { add(inputs, {&target, 1}, weight); }

    [[nodiscard]] std::size_t rows() const noexcept { return weights_.size(); }
    [[nodiscard]] std::size_t width() const noexcept { return names_.size(); }
    [[nodiscard]] std::size_t outputs() const noexcept { return outputs_; }
    [[nodiscard]] const std::vector<std::string>& names() const& noexcept { return names_; }

    /// All rows, one after another.
    [[nodiscard]] std::span<const T> inputs() const& noexcept { return inputs_; }
    [[nodiscard]] std::span<const T> targets() const& noexcept { return targets_; }
    [[nodiscard]] std::span<const T> weights() const& noexcept { return weights_; }

    /// Those of a temporary own what they show.
    [[nodiscard]] std::vector<std::string> names() const&& { return names_; }
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto inputs() const&& { return detail::OwningSpan<T>{inputs()}; }
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto targets() const&& { return detail::OwningSpan<T>{targets()}; }
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto weights() const&& { return detail::OwningSpan<T>{weights()}; }

    /// One row, valid while the table lives and does not grow.
    [[nodiscard]] std::span<const T> inputs(std::size_t row) const& { return inputs().subspan(row * width(), width()); }
    [[nodiscard]] std::span<const T> targets(std::size_t row) const& {
        return targets().subspan(row * outputs_, outputs_);
    }
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto inputs(std::size_t row) const&& {
        return detail::OwningSpan<T>{inputs(row)};
    }
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto targets(std::size_t row) const&& {
        return detail::OwningSpan<T>{targets(row)};
    }

    /// A table of the listed rows.
    [[nodiscard]] LOADCAST_DETAIL_NOINLINE Table select_rows(std::span<const std::size_t> listed) const {
        Table part{names_, outputs_};
        part.reserve(listed.size());
        for (const std::size_t row : listed) {
            detail::require(row < rows(), "a table of ", rows(), " rows has no row ", row);
            part.add(inputs(row), targets(row), weights_[row]);
        }
        return part;
    }

    /// A table of the listed inputs.
    [[nodiscard]] LOADCAST_DETAIL_NOINLINE Table select_inputs(std::span<const std::size_t> listed) const {
        std::vector<std::string> kept;
        for (const std::size_t column : listed) {
            detail::require(column < width(), "a table of ", width(), " inputs has no input ", column);
            kept.push_back(names_[column]);
        }
        Table part{std::move(kept), outputs_};
        part.targets_ = targets_;
        part.weights_ = weights_;
        part.inputs_.reserve(rows() * listed.size());
        for (std::size_t row = 0; row < rows(); ++row) {
            for (const std::size_t column : listed) part.inputs_.push_back(inputs(row)[column]);
        }
        return part;
    }

private:
    static std::vector<std::string> numbered(std::size_t width) {
        std::vector<std::string> names;
        while (names.size() < width) names.push_back(detail::text("x", names.size() + 1));
        return names;
    }

    std::vector<std::string> names_;
    std::size_t outputs_;
    std::vector<T> inputs_;
    std::vector<T> targets_;
    std::vector<T> weights_;
};

#ifdef LOADCAST_COMPILED
extern template class Table<double>;
#endif

namespace detail {

template <class T>
void require_rows(const Table<T>& table, std::size_t least, std::string_view learner) {
    if (table.rows() >= least) return;
    fail(ErrorCode::short_history, learner, " needs at least ", least, " rows, but got ", table.rows());
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
