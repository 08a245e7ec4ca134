#pragma once

/// @file
/// `Table`, the training data of a `Learner`: rows of inputs with their targets and weights.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <concepts>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/packets.hpp>
#include <loadcast/support/detail/owning_span.hpp>
#include <loadcast/support/error.hpp>

namespace loadcast {

/// The training data of a `Learner`: rows of named inputs, each with one or more targets and a weight.
///
///     Table<double> table{{"temperature", "load yesterday"}};
///     table.add(std::array{5.8, 431.0}, 442.0);
///     const auto regressor = Ridge{}.fit(table);  // after more rows
///
/// `feature_table` makes a table from a series and a list of features, and `tabular` does so by itself. Every number in
/// a table is finite unless `allow_missing` has been called, so a learner need not deal with missing values. The spans
/// that a table returns are valid while it lives and no row is added.
template <std::floating_point T>
class Table {
public:
    /// Makes an empty table with one input for each name, and with `outputs` targets in each row.
    /// @throws Error with `ErrorCode::invalid_argument` if there is no input or no output.
    explicit Table(std::vector<std::string> names, std::size_t outputs = 1)
        : names_(std::move(names)), outputs_(outputs) {
        detail::require(!names_.empty() && outputs > 0, "a table needs at least one input and one output, but got ",
                        names_.size(), " inputs and ", outputs, " outputs");
    }

    /// Makes an empty table with `width` inputs, which are named x1, x2 and so on.
    /// @throws Error with `ErrorCode::invalid_argument` if there is no input or no output.
    explicit Table(std::size_t width, std::size_t outputs = 1) : Table(numbered(width), outputs) {}

    /// Allocates room for this many rows in all, so that adding them does not allocate again.
    void reserve(std::size_t rows) {
        inputs_.reserve(rows * width());
        targets_.reserve(rows * outputs_);
        weights_.reserve(rows);
    }

    /// Lets the rows that are added from now on have missing inputs, which are NaN. Of the library's learners, only
    /// `BoostedTrees` takes such rows, and the others throw `Error` with `ErrorCode::bad_data`.
    void allow_missing() noexcept { allows_missing_ = true; }

    /// Whether any row has a missing input; see `allow_missing`.
    [[nodiscard]] bool has_missing() const noexcept { return has_missing_; }

    /// Appends a row. Its `weight` says how much the row counts in a fit, relative to the other rows.
    /// @throws Error with `ErrorCode::invalid_argument` unless there are `width()` inputs and `outputs()` targets, or
    /// with `ErrorCode::bad_data` if a number is not finite (but see `allow_missing`) or the weight is not positive.
    LOADCAST_DETAIL_NOINLINE void add(std::span<const T> inputs, std::span<const T> targets, T weight = 1) {
        detail::require(inputs.size() == width() && targets.size() == outputs_, "each row of this table needs ",
                        width(), " inputs and ", outputs_, " targets, but got ", inputs.size(), " and ",
                        targets.size());
        // Zero times a finite number is 0, and zero times an infinity or NaN is NaN. So one fast sum tests all values.
        const auto finite = [](std::span<const T> values) {
            const auto times_zero = [](auto x) { return x * T{0}; };
            return detail::sum_elements(values.size(), times_zero, values.data()) == 0;
        };
        const bool is_complete = finite(inputs);
        if (!is_complete) check_inputs(inputs);
        if (!finite(targets) || !std::isfinite(weight) || weight <= 0) fail_row(targets, weight);
        inputs_.insert(inputs_.end(), inputs.begin(), inputs.end());
        targets_.insert(targets_.end(), targets.begin(), targets.end());
        weights_.push_back(weight);
        has_missing_ = has_missing_ || !is_complete;
    }

    /// Appends a row to a table with one output. The rules are those of the other `add`.
    void add(std::span<const T> inputs, T target, T weight = 1) { add(inputs, {&target, 1}, weight); }

    /// The number of rows.
    [[nodiscard]] std::size_t rows() const noexcept { return weights_.size(); }

    /// The number of inputs in each row.
    [[nodiscard]] std::size_t width() const noexcept { return names_.size(); }

    /// The number of targets in each row.
    [[nodiscard]] std::size_t outputs() const noexcept { return outputs_; }

    /// The names of the inputs, in the order of their columns.
    [[nodiscard]] const std::vector<std::string>& names() const& noexcept { return names_; }

    /// The inputs of all rows, one row after another: `rows() * width()` numbers.
    [[nodiscard]] std::span<const T> inputs() const& noexcept { return inputs_; }

    /// The targets of all rows, one row after another: `rows() * outputs()` numbers.
    [[nodiscard]] std::span<const T> targets() const& noexcept { return targets_; }

    /// The weight of each row.
    [[nodiscard]] std::span<const T> weights() const& noexcept { return weights_; }

    /// The names of a temporary table. It returns a copy, so that nothing dangles.
    [[nodiscard]] std::vector<std::string> names() const&& { return names_; }

    /// The inputs of a temporary table. It returns a copy, so that nothing dangles.
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto inputs() const&& { return detail::OwningSpan<T>{inputs()}; }

    /// The targets of a temporary table. It returns a copy, so that nothing dangles.
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto targets() const&& { return detail::OwningSpan<T>{targets()}; }

    /// The weights of a temporary table. It returns a copy, so that nothing dangles.
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto weights() const&& { return detail::OwningSpan<T>{weights()}; }

    /// The inputs of one row. `row` must be less than `rows()`; this is not checked.
    [[nodiscard]] std::span<const T> inputs(std::size_t row) const& { return inputs().subspan(row * width(), width()); }

    /// The targets of one row. `row` must be less than `rows()`; this is not checked.
    [[nodiscard]] std::span<const T> targets(std::size_t row) const& {
        return targets().subspan(row * outputs_, outputs_);
    }

    /// The inputs of one row of a temporary table. It returns a copy, so that nothing dangles.
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto inputs(std::size_t row) const&& {
        return detail::OwningSpan<T>{inputs(row)};
    }

    /// The targets of one row of a temporary table. It returns a copy, so that nothing dangles.
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto targets(std::size_t row) const&& {
        return detail::OwningSpan<T>{targets(row)};
    }

    /// Returns a new table with copies of the rows whose indices are listed, in that order. An index may repeat.
    /// @throws Error with `ErrorCode::invalid_argument` if an index is out of range.
    [[nodiscard]] LOADCAST_DETAIL_NOINLINE Table select_rows(std::span<const std::size_t> listed) const {
        Table part{names_, outputs_};
        part.allows_missing_ = allows_missing_;
        part.reserve(listed.size());
        for (const std::size_t row : listed) {
            detail::require(row < rows(), "a table of ", rows(), " rows has no row ", row, "; rows are counted from 0");
            part.add(inputs(row), targets(row), weights_[row]);
        }
        return part;
    }

    /// Returns a new table with only the inputs whose indices are listed, in that order, and with all rows and targets.
    /// @throws Error with `ErrorCode::invalid_argument` if an index is out of range or the list is empty.
    [[nodiscard]] LOADCAST_DETAIL_NOINLINE Table select_inputs(std::span<const std::size_t> listed) const {
        std::vector<std::string> kept;
        for (const std::size_t column : listed) {
            detail::require(column < width(), "a table of ", width(), " inputs has no input ", column,
                            "; inputs are counted from 0");
            kept.push_back(names_[column]);
        }
        Table part{std::move(kept), outputs_};
        part.allows_missing_ = allows_missing_;
        part.targets_ = targets_;
        part.weights_ = weights_;
        part.inputs_.reserve(rows() * listed.size());
        for (std::size_t row = 0; row < rows(); ++row) {
            for (const std::size_t column : listed) {
                part.inputs_.push_back(inputs(row)[column]);
                part.has_missing_ = part.has_missing_ || std::isnan(part.inputs_.back());
            }
        }
        return part;
    }

private:
    static constexpr std::string_view advice = ", but every value must be finite; leave out rows with missing values";

    /// Throws the error for the first input of a row that the table cannot take, if there is one.
    void check_inputs(std::span<const T> row_inputs) const {
        for (std::size_t i = 0; i < row_inputs.size(); ++i) {
            if (std::isfinite(row_inputs[i]) || (allows_missing_ && std::isnan(row_inputs[i]))) continue;
            detail::fail(ErrorCode::bad_data, "input ", detail::in_quotes(names_[i]), " in row ", rows(),
                         " of the table is ", row_inputs[i], advice);
        }
    }

    /// Throws the error for a row whose targets or weight `add` refuses.
    [[noreturn]] void fail_row(std::span<const T> row_targets, T weight) const {
        for (const T target : row_targets) {
            if (std::isfinite(target)) continue;
            detail::fail(ErrorCode::bad_data, "a target in row ", rows(), " of the table is ", target, advice);
        }
        detail::fail(ErrorCode::bad_data, "row ", rows(), " of the table needs a finite, positive weight, but got ",
                     weight, "; leave out a row that should not count");
    }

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
    bool allows_missing_ = false;
    bool has_missing_ = false;
};

#ifdef LOADCAST_COMPILED
extern template class Table<double>;
#endif

namespace detail {

/// The number of items that make up a share of `count`, rounded up.
inline std::size_t count_in_share(double share, std::size_t count) noexcept {
    // Without this allowance 7 % of 100 rows would be 8, because 0.07 * 100 is just above 7 in floating point.
    constexpr double rounding = 1e-12;
    return static_cast<std::size_t>(std::ceil(share * static_cast<double>(count) * (1 - rounding)));
}

/// Throws `ErrorCode::short_history` unless a table has at least `least` rows. `learner` is a name for the message.
template <class T>
void require_row_count(const Table<T>& table, std::size_t least, std::string_view learner) {
    if (table.rows() >= least) return;
    fail(ErrorCode::short_history, learner, " needs at least ", least, " rows of training data, but got ", table.rows(),
         "; give a longer history, or one with fewer missing values");
}

/// Does the same, and throws `ErrorCode::bad_data` if the table has a missing input.
template <class T>
void require_rows(const Table<T>& table, std::size_t least, std::string_view learner) {
    require_row_count(table, least, learner);
    if (!table.has_missing()) return;
    fail(ErrorCode::bad_data, learner,
         " cannot use a table with missing inputs; leave out those rows by turning off TableOptions::keep_missing, or "
         "use BoostedTrees alone");
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
