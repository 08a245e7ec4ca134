#pragma once

/// @file
/// `Series`, the load readings and their covariates on a regular time axis. Forecasters are fitted to a series.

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

/// A time series of load readings on a regular time axis, with any number of named covariates, such as the temperature
/// or a holiday flag.
///
///     const Axis hours{2025y / 1 / 6, 1h, zone_named("Europe/Berlin")};
///     const auto history = Series{load, hours}.with("temperature", temperature);
///
/// `read_series` makes one from a CSV file. `T` is `float` or `double`. The load may be in any unit, and forecasts come
/// in the same unit.
///
/// The load and each covariate have exactly one value for each interval. A missing value is NaN and keeps its place, so
/// the readings after it stay at the right times. Infinite values are refused.
///
/// A series never changes. Calls such as `with` and `window` return a new series that shares the numbers with the old
/// one and keeps them alive. So copies and windows are cheap, whatever the length, and several threads may read one
/// series at the same time. The spans that it returns are valid while the series lives.
template <std::floating_point T>
class Series {
public:
    /// The type of the values: `float` or `double`.
    using Scalar = T;

    /// Makes an empty series without timestamps.
    Series() = default;

    /// Makes a series from load readings, the first of which belongs to slot 0 of `axis`. Without an axis, the series
    /// has no timestamps. Pass the vector with `std::move` to avoid a copy.
    /// @throws Error with `ErrorCode::bad_data` if a value is infinite.
    explicit Series(std::vector<T> values, Axis axis = {})
        : axis_(std::move(axis)), size_(values.size()), values_(share("load", std::move(values))) {}

    /// Makes a series from a copy of any `Numbers`, such as an array, a span or an Eigen vector, converted to `T`.
    /// @throws Error with `ErrorCode::bad_data` if a value is infinite.
    template <Numbers R>
    explicit Series(const R& values, Axis axis = {}) : Series(detail::to_vector<T>(values), std::move(axis)) {}

    /// The number of intervals, including those whose reading is missing.
    [[nodiscard]] std::size_t size() const noexcept { return size_; }

    /// Whether the series has no intervals.
    [[nodiscard]] bool empty() const noexcept { return size_ == 0; }

    /// The time axis. The value with index i belongs to slot i, so `axis().time(i)` is its timestamp.
    [[nodiscard]] const Axis& axis() const& noexcept { return axis_; }

    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] Axis axis() const&& { return axis(); }

    /// The load readings, with NaN where one is missing.
    [[nodiscard]] std::span<const T> values() const& noexcept { return {values_.get(), size_}; }

    /// The same for a temporary object. The span that it returns keeps the numbers alive, so that a loop over
    /// `read_series(path).values()` is safe. A plain `std::span` made from it does not.
    [[nodiscard]] auto values() const&& noexcept { return detail::OwningSpan<T>{values_, size_}; }

    /// Whether the series has a covariate of this name. Names are case-sensitive.
    [[nodiscard]] bool has(std::string_view name) const noexcept { return find(name) != covariates_.end(); }

    /// The values of a covariate, one for each interval.
    /// @throws Error with `ErrorCode::missing_covariate` if the series has no covariate of this name.
    [[nodiscard]] std::span<const T> covariate(std::string_view name) const& {
        if (!has(name)) fail_without(name);
        return {find(name)->values.get(), size_};
    }

    /// The same for a temporary object. The span that it returns keeps the numbers alive, so that nothing dangles.
    [[nodiscard]] auto covariate(std::string_view name) const&& {
        const std::size_t count = covariate(name).size();
        return detail::OwningSpan<T>{find(name)->values, count};
    }

    /// The names and the values of all covariates, in the order in which they were added. They are views, which are
    /// valid while this series lives.
    [[nodiscard]] std::vector<Column<T>> covariates() const& {
        std::vector<Column<T>> columns;
        columns.reserve(covariates_.size());
        for (const SharedColumn& c : covariates_) columns.push_back({c.name, {c.values.get(), size_}});
        return columns;
    }

    /// The same for a temporary object. The list that it returns keeps the series alive, so that nothing dangles.
    [[nodiscard]] auto covariates() const&& {
        struct OwningColumns : std::vector<Column<T>> {
            using std::vector<Column<T>>::operator=;
            std::shared_ptr<const Series> series;
        };
        OwningColumns columns;
        columns.series = std::make_shared<const Series>(*this);
        columns = columns.series->covariates();
        return columns;
    }

    /// Returns this series with a covariate added. A covariate of the same name is replaced.
    ///
    /// `values` has one value for each interval, with NaN where it is missing. Some names have a meaning to the models;
    /// see `holiday_name`, `is_weather` and `is_temperature`.
    /// @throws Error with `ErrorCode::invalid_argument` if the name is empty or "load" or the size is not `size()`, or
    /// with `ErrorCode::bad_data` if a value is infinite.
    [[nodiscard]] Series with(std::string_view name, std::vector<T> values) const {
        detail::require(!name.empty() && name != "load", "a covariate cannot be named '", name,
                        "'; give it a name that is not empty and not 'load', and use with_values to replace the load");
        require_size(name, values.size());
        Series result = without(name);
        result.covariates_.push_back({std::string{name}, share(name, std::move(values))});
        return result;
    }

    /// Returns this series with a covariate that is copied from any `Numbers`. The rules are those of the other `with`.
    template <Numbers R>
    [[nodiscard]] Series with(std::string_view name, const R& values) const {
        return with(name, detail::to_vector<T>(values));
    }

    /// Returns this series without the covariate of this name. It is not an error if there is none.
    [[nodiscard]] Series without(std::string_view name) const {
        Series result = *this;
        std::erase_if(result.covariates_, [&](const SharedColumn& c) { return c.name == name; });
        return result;
    }

    /// Returns a series with other load readings, on the same axis and with the same covariates.
    /// @throws Error with `ErrorCode::invalid_argument` if the size is not `size()`, or with `ErrorCode::bad_data` if a
    /// value is infinite.
    [[nodiscard]] Series with_values(std::vector<T> values) const {
        require_size("load", values.size());
        Series result = *this;
        result.values_ = share("load", std::move(values));
        return result;
    }

    /// Returns the intervals from index `first` up to, but not including, index `end`. They keep their timestamps and
    /// their covariates, and no numbers are copied.
    /// @throws Error with `ErrorCode::invalid_argument` unless `first <= end` and `end <= size()`.
    [[nodiscard]] Series window(std::size_t first, std::size_t end) const {
        detail::require(first <= end && end <= size_, "the window from ", first, " to ", end,
                        " does not fit a series of ", size_, " intervals; it needs first <= end <= size()");
        Series result = *this;
        result.axis_.advance(detail::to_signed(first));
        result.size_ = end - first;
        result.values_ = {values_, values_.get() + first};
        for (SharedColumn& c : result.covariates_) c.values = {c.values, c.values.get() + first};
        return result;
    }

    /// Returns the first `count` intervals, or the whole series if it has fewer. No numbers are copied.
    [[nodiscard]] Series first(std::size_t count) const { return window(0, std::min(count, size_)); }

    /// Returns the last `count` intervals, or the whole series if it has fewer. No numbers are copied.
    [[nodiscard]] Series last(std::size_t count) const { return window(size_ - std::min(count, size_), size_); }

    /// Returns this series lengthened to `count` intervals, with missing values at the end of the load and of every
    /// covariate. This copies the numbers. A series that is long enough already is returned as it is.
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

    /// Returns the same numbers on another axis. This only relabels them; to change the step, use `resample`.
    [[nodiscard]] Series on(const Axis& axis) const {
        Series result = *this;
        result.axis_ = axis;
        return result;
    }

    /// Returns this series up to its last load reading that is not missing. Use it to cut off rows at the end that hold
    /// only future weather. Earlier gaps stay.
    [[nodiscard]] Series observed() const {
        std::size_t end = size_;
        while (end > 0 && std::isnan(values()[end - 1])) --end;
        return first(end);
    }

private:
    /// A covariate, whose numbers are shared among the copies and windows of a series.
    struct SharedColumn {
        std::string name;                 ///< The name of the covariate.
        std::shared_ptr<const T> values;  ///< The value at this series's slot 0. It keeps the whole vector alive.
    };

    /// Checks that no value is infinite, and puts the values under shared ownership.
    [[nodiscard]] std::shared_ptr<const T> share(std::string_view name, std::vector<T> values) const {
        const auto infinite = std::ranges::find_if(values, [](T value) { return std::isinf(value); });
        if (infinite != values.end()) {
            detail::fail(ErrorCode::bad_data, name, " at ", axis_.label(infinite - values.begin()),
                         " is infinite; use NaN for a missing value");
        }
        const auto owner = std::make_shared<const std::vector<T>>(std::move(values));
        return {owner, owner->data()};
    }

    [[nodiscard]] auto find(std::string_view name) const noexcept {
        return std::ranges::find(covariates_, name, &SharedColumn::name);
    }

    void require_size(std::string_view name, std::size_t size) const {
        detail::require(size == size_, name, " has ", size, " values, but the series has ", size_,
                        " intervals; give one value for each interval, with NaN where it is missing");
    }

    /// Throws the error for a covariate that the series lacks, and lists the ones that it has.
    [[noreturn]] void fail_without(std::string_view name) const {
        std::string names;
        for (const SharedColumn& c : covariates_) detail::append_quoted(names, c.name);
        detail::fail(ErrorCode::missing_covariate, "the series has no covariate named ", detail::in_quotes(name),
                     names.empty() ? "" : ", only ", names, "; check the spelling, or add that covariate");
    }

    Axis axis_;
    std::size_t size_ = 0;
    std::shared_ptr<const T> values_;
    std::vector<SharedColumn> covariates_;
};

/// Deduces the type of a series from its numbers: `float` stays `float`, and every other type becomes `double`.
template <Numbers R, class Number = std::remove_cvref_t<decltype(std::declval<const R&>()[0])>>
Series(const R&, Axis = {}) -> Series<std::conditional_t<std::is_same_v<Number, float>, float, double>>;

namespace detail {

/// Calls `visit(slot, reading)` for each interval in turn. The reading's covariates are valid only during the call.
template <class T, class Visit>
void for_each_reading(const Series<T>& series, Visit visit) {
    const std::vector<Column<T>> columns = series.covariates();
    std::vector<Covariate<T>> row(columns.size());
    for (std::size_t slot = 0; slot < series.size(); ++slot) {
        for (std::size_t i = 0; i < columns.size(); ++i) row[i] = {columns[i].name, columns[i].values[slot]};
        visit(to_signed(slot), Reading<T>{series.values()[slot], row});
    }
}

/// Copies a covariate as `double`. A holiday flag that is missing, or that the series does not have at all, becomes 0.
template <class T>
std::vector<double> covariate_values(const Series<T>& series, std::string_view name) {
    const auto given = name == holiday_name && !series.has(name) ? std::span<const T>{} : series.covariate(name);
    std::vector<double> values(series.size());
    for (std::size_t slot = 0; slot < values.size(); ++slot) values[slot] = or_no_holiday(name, value_at(given, slot));
    return values;
}

/// The covariates other than the holiday flag, sorted by name. With this order, not even the rounding errors of a fit
/// depend on the order of a file's columns.
template <class T>
std::vector<Column<T>> inputs_by_name(const Series<T>& series) {
    std::vector<Column<T>> columns = series.covariates();
    std::erase_if(columns, [](const Column<T>& column) { return column.name == holiday_name; });
    sort_by(columns, &Column<T>::name);
    return columns;
}

/// Removes the covariates that hold earlier forecasts of other covariates (see `expected_name`). They are not inputs.
template <class T>
Series<T> without_expected(const Series<T>& series) {
    Series<T> kept = series;
    for (const Column<T>& column : series.covariates()) kept = kept.without(expected_name(column.name));
    return kept;
}

/// The number of values that are not missing.
template <class T>
std::size_t count_present(std::span<const T> values) noexcept {
    return to_size(std::ranges::count_if(values, [](T value) { return !std::isnan(value); }));
}

/// Copies the values that are not missing, as `double`.
template <class T>
std::vector<double> present_values(std::span<const T> values) {
    std::vector<double> present(values.begin(), values.end());
    std::erase_if(present, [](double value) { return std::isnan(value); });
    return present;
}

/// Throws `ErrorCode::short_history` unless at least `least` readings are present. `model` is a name for the message.
template <class T>
void require_readings(const Series<T>& history, std::size_t least, std::string_view model) {
    const std::size_t given = count_present(history.values());
    if (given >= least) return;
    fail(ErrorCode::short_history, model, " needs at least ", least, least == 1 ? " reading" : " readings",
         ", but got ", given, given < history.size() ? " (missing values do not count)" : "",
         "; give a longer history");
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
