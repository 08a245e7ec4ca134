#pragma once

/// @file
/// `NamedSeries` and `Outcome`, for working on many series at once, such as all the meters or feeders of a network.

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <exception>
#include <new>
#include <string>
#include <utility>
#include <variant>

#include <loadcast/core/series.hpp>

namespace loadcast {

/// A series with a name, such as that of its meter or feeder.
template <class T>
struct NamedSeries {
    std::string name;  ///< The name. It is empty for a series from a file in which no column names it.
    Series<T> series;  ///< The readings.
};

/// The result of the work on one series among many: either a value, such as its model or its forecast, or the error
/// that stopped it. One bad series therefore does not stop the others.
///
///     if (outcome.ok()) use(outcome.value());
///     else log(outcome.name(), outcome.error().what());
template <class Value>
class Outcome {
public:
    /// Makes the outcome of a success for the series of this name.
    Outcome(std::string name, Value value) : name_(std::move(name)), held_(std::in_place_index<0>, std::move(value)) {}

    /// Makes the outcome of a failure for the series of this name.
    Outcome(std::string name, const Error& error) : name_(std::move(name)), held_(std::in_place_index<1>, error) {}

    /// The name of the series. The reference is valid while this outcome lives.
    [[nodiscard]] const std::string& name() const noexcept LOADCAST_DETAIL_VIEW { return name_; }

    /// Whether the work succeeded, so that there is a value.
    [[nodiscard]] bool ok() const noexcept { return held_.index() == 0; }

    /// The value.
    /// @throws Error if the work failed. It has the code and the message of `error()`, with the series's name in front.
    [[nodiscard]] const Value& value() const& {
        require_value();
        return std::get<0>(held_);
    }

    /// The value, which may be changed, for example to update a model. It throws if the work failed.
    [[nodiscard]] Value& value() & {
        require_value();
        return std::get<0>(held_);
    }

    /// The same for a temporary object. It moves the value out, so that nothing dangles.
    [[nodiscard]] Value value() && { return std::move(value()); }

    /// The same for a constant temporary object. It returns a copy if the value can be copied, and otherwise a
    /// reference.
    [[nodiscard]] decltype(auto) value() const&& {
        if constexpr (std::copy_constructible<Value>) {
            return Value(value());
        } else {
            return value();
        }
    }

    /// The error that stopped the work. The reference is valid while this outcome lives.
    /// @throws Error with `ErrorCode::invalid_argument` if the work did not fail.
    [[nodiscard]] const Error& error() const LOADCAST_DETAIL_VIEW {
        if (ok())
            detail::fail(ErrorCode::invalid_argument, "series ", detail::in_quotes(name_),
                         " has not failed, so it has no error; test ok() before calling error()");
        return std::get<1>(held_);
    }

private:
    void require_value() const {
        if (!ok()) detail::fail(error().code(), "series '", name_, "': ", error().what());
    }

    std::string name_;
    std::variant<Value, Error> held_;
};

namespace detail {

/// Runs the work for one series, and catches its failure. A cancellation and a lack of memory are thrown on, because
/// they concern all the series.
template <class Work>
auto outcome_of(const std::string& name, Work work) -> Outcome<decltype(work())> {
    try {
        return {name, work()};
    } catch (const Error& error) {
        if (error.code() == ErrorCode::cancelled) throw;
        return {name, error};
    } catch (const std::bad_alloc&) {
        throw;
    } catch (const std::exception& error) {
        return {name, Error{ErrorCode::other, error.what()}};
    }
}

/// Runs `work` on the value of an earlier outcome. If that outcome is a failure, the failure is passed on instead.
template <class Value, class Work>
auto outcome_after(const Outcome<Value>& earlier, Work work) -> Outcome<decltype(work(earlier.value()))> {
    if (!earlier.ok()) return {earlier.name(), earlier.error()};
    return outcome_of(earlier.name(), [&] { return work(earlier.value()); });
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
