#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/covariates.hpp>
#include <loadcast/support/detail/owning_span.hpp>
#include <loadcast/support/detail/sort_by.hpp>
#include <loadcast/support/range.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast {

/// Readings on a regular time axis, with named covariates. NaN is a missing reading, and keeps its slot.
///
/// A series never changes, so its copies and windows share their numbers and keep them alive.
template <std::floating_point T>
class Series {
public:
    using Scalar = T;

    Series() = default;

    explicit Series(std::vector<T> values, Axis axis = {})
        : axis_(std::move(axis)), size_(values.size()), values_(share("load", std::move(values))) {}

    template <Numbers R>
    explicit Series(const R& values, Axis axis = {}) : Series(detail::to_vector<T>(values), std::move(axis)) {}

    [[nodiscard]] std::size_t size() const noexcept { return size_; }
    [[nodiscard]] bool empty() const noexcept { return size_ == 0; }
    [[nodiscard]] const Axis& axis() const& noexcept { return axis_; }
    [[nodiscard]] Axis axis() const&& { return axis(); }
    [[nodiscard]] std::span<const T> values() const& noexcept { return {values_.get(), size_}; }

    [[nodiscard]] bool has(std::string_view name) const noexcept { return find(name) != covariates_.end(); }

    /// Throws `ErrorCode::missing_covariate` if there is none of that name.
    [[nodiscard]] std::span<const T> covariate(std::string_view name) const& {
        if (!has(name)) detail::fail(ErrorCode::missing_covariate, "the series has no covariate named '", name, "'");
        return {find(name)->values.get(), size_};
    }

    /// Those of a temporary keep the numbers alive, so a loop over `read_series(path).values()` is safe.
    [[nodiscard]] auto values() const&& noexcept { return detail::OwningSpan<T>{values_, size_}; }
    [[nodiscard]] auto covariate(std::string_view name) const&& {
        const std::size_t count = covariate(name).size();
        return detail::OwningSpan<T>{find(name)->values, count};
    }

    /// Views of all covariates, valid while this series lives.
    [[nodiscard]] std::vector<Column<T>> covariates() const& {
        std::vector<Column<T>> columns;
        columns.reserve(covariates_.size());
        for (const Named& c : covariates_) columns.push_back({c.name, {c.values.get(), size_}});
        return columns;
    }

    /// Those of a temporary come in a list that keeps the series alive.
    [[nodiscard]] auto covariates() const&& {
        struct Kept : std::vector<Column<T>> {
            using std::vector<Column<T>>::operator=;
            std::shared_ptr<const Series> series;
        };
        Kept columns;
        columns.series = std::make_shared<const Series>(*this);
        columns = columns.series->covariates();
        return columns;
    }

    /// This series with a covariate added, or replaced.
    [[nodiscard]] Series with(std::string_view name, std::vector<T> values) const {
        detail::require(!name.empty() && name != "load", "a covariate needs a name, and one other than 'load'");
        require_size(name, values.size());
        Series result = without(name);
        result.covariates_.push_back({std::string{name}, share(name, std::move(values))});
        return result;
    }

    template <Numbers R>
    [[nodiscard]] Series with(std::string_view name, const R& values) const {
        return with(name, detail::to_vector<T>(values));
    }

    /// This series without a covariate, if it has one of that name.
    [[nodiscard]] Series without(std::string_view name) const {
        Series result = *this;
        std::erase_if(result.covariates_, [&](const Named& c) { return c.name == name; });
        return result;
    }

    /// Other readings on the same axis, with the same covariates.
    [[nodiscard]] Series with_values(std::vector<T> values) const {
        require_size("load", values.size());
        Series result = *this;
        result.values_ = share("load", std::move(values));
        return result;
    }

    /// The slots from `first` up to, but not including, `end`.
    [[nodiscard]] Series window(std::size_t first, std::size_t end) const {
        detail::require(first <= end && end <= size_, "slots ", first, " to ", end, " are no window of a series of ",
                        size_);
        Series result = *this;
        result.axis_.advance(detail::to_signed(first));
        result.size_ = end - first;
        result.values_ = {values_, values_.get() + first};
        for (Named& c : result.covariates_) c.values = {c.values, c.values.get() + first};
        return result;
    }

    /// The first, or the last, `count` slots; all of them if there are fewer.
    [[nodiscard]] Series first(std::size_t count) const { return window(0, std::min(count, size_)); }
    [[nodiscard]] Series last(std::size_t count) const { return window(size_ - std::min(count, size_), size_); }

    /// This series with gaps added at its end, in the load and the covariates, to make `count` slots if it has fewer.
    [[nodiscard]] Series extended(std::size_t count) const {
        if (count <= size_) return *this;
        const auto longer = [&](std::span<const T> values) {
            std::vector<T> all(count, missing<T>);
            std::ranges::copy(values, all.begin());
            return all;
        };
        Series result{longer(values()), axis_};
        for (const Column<T>& column : covariates()) result = result.with(column.name, longer(column.values));
        return result;
    }

    /// The same numbers on another axis.
    [[nodiscard]] Series on(const Axis& axis) const {
        Series result = *this;
        result.axis_ = axis;
        return result;
    }

    /// This series up to its last reading that is not missing.
    [[nodiscard]] Series observed() const {
        std::size_t end = size_;
        while (end > 0 && std::isnan(values()[end - 1])) --end;
        return first(end);
    }

private:
    struct Named {
        std::string name;
        std::shared_ptr<const T> values;
    };

    [[nodiscard]] std::shared_ptr<const T> share(std::string_view name, std::vector<T> values) const {
        const auto infinite = std::ranges::find_if(values, [](T value) { return std::isinf(value); });
        if (infinite != values.end()) {
            detail::fail(ErrorCode::bad_data, name, " at ", axis_.label(infinite - values.begin()),
                         " is infinite; use NaN for a missing reading");
        }
        const auto owner = std::make_shared<const std::vector<T>>(std::move(values));
        return {owner, owner->data()};
    }

    [[nodiscard]] auto find(std::string_view name) const noexcept {
        return std::ranges::find(covariates_, name, &Named::name);
    }

    void require_size(std::string_view name, std::size_t size) const {
        detail::require(size == size_, name, " has ", size, " values, but the series has ", size_, " slots");
    }

    Axis axis_;
    std::size_t size_ = 0;
    std::shared_ptr<const T> values_;
    std::vector<Named> covariates_;
};

/// Numbers in `float` stay so, and all others become `double`.
template <Numbers R, class Number = std::remove_cvref_t<decltype(std::declval<const R&>()[0])>>
Series(const R&, Axis = {}) -> Series<std::conditional_t<std::is_same_v<Number, float>, float, double>>;

namespace detail {

/// Calls `visit(slot, reading)` for each slot in turn.
template <class T, class Visit>
void for_each_reading(const Series<T>& series, Visit visit) {
    const std::vector<Column<T>> columns = series.covariates();
    std::vector<Covariate<T>> row(columns.size());
    for (std::size_t slot = 0; slot < series.size(); ++slot) {
        for (std::size_t i = 0; i < columns.size(); ++i) row[i] = {columns[i].name, columns[i].values[slot]};
        visit(to_signed(slot), Reading<T>{series.values()[slot], row});
    }
}

/// A covariate in `double`. Holiday flags that are unknown or absent are 0.
template <class T>
std::vector<double> covariate_values(const Series<T>& series, std::string_view name) {
    const auto given = name == holiday_name && !series.has(name) ? std::span<const T>{} : series.covariate(name);
    std::vector<double> values(series.size());
    for (std::size_t slot = 0; slot < values.size(); ++slot) values[slot] = or_no_holiday(name, value_at(given, slot));
    return values;
}

/// The covariates other than the holiday flag, by name, so that not even rounding depends on a file's order.
template <class T>
std::vector<Column<T>> inputs_by_name(const Series<T>& series) {
    std::vector<Column<T>> columns = series.covariates();
    std::erase_if(columns, [](const Column<T>& column) { return column.name == holiday_name; });
    sort_by(columns, &Column<T>::name);
    return columns;
}

/// A series without what was expected of its covariates, which is no input.
template <class T>
Series<T> without_expected(const Series<T>& series) {
    Series<T> kept = series;
    for (const Column<T>& column : series.covariates()) kept = kept.without(expected_name(column.name));
    return kept;
}

template <class T>
std::size_t count_present(std::span<const T> values) noexcept {
    return to_size(std::ranges::count_if(values, [](T value) { return !std::isnan(value); }));
}

template <class T>
std::vector<double> present_values(std::span<const T> values) {
    std::vector<double> present(values.begin(), values.end());
    std::erase_if(present, [](double value) { return std::isnan(value); });
    return present;
}

template <class T>
void require_readings(const Series<T>& history, std::size_t least, std::string_view model) {
    const std::size_t given = count_present(history.values());
    if (given >= least) return;
    fail(ErrorCode::short_history, model, " needs at least ", least, least == 1 ? " reading" : " readings",
         ", but got ", given);
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
