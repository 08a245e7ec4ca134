#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <exception>
#include <new>
#include <string>
#include <utility>
#include <variant>

#include <loadcast/core/series.hpp>

namespace loadcast {

/// One series among several. From a file in which no column names it, its name is empty.
template <class T>
struct NamedSeries {
    std::string name;
    Series<T> series;
};

/// What came of one series among several: a value, such as its model or its forecast, or the cause of its failure.
template <class Value>
class Outcome {
public:
    Outcome(std::string name, Value value) : name_(std::move(name)), held_(std::in_place_index<0>, std::move(value)) {}
    Outcome(std::string name, const Error& error) : name_(std::move(name)), held_(std::in_place_index<1>, error) {}

    [[nodiscard]] const std::string& name() const noexcept LOADCAST_DETAIL_VIEW { return name_; }
    [[nodiscard]] bool ok() const noexcept { return held_.index() == 0; }

    /// After a failure, throws the cause with the name of the series.
    [[nodiscard]] const Value& value() const& {
        require_value();
        return std::get<0>(held_);
    }

    [[nodiscard]] Value& value() & {
        require_value();
        return std::get<0>(held_);
    }

    /// A temporary hands over the value itself, so a loop over `work().value().values()` is safe.
    [[nodiscard]] Value value() && { return std::move(value()); }
    [[nodiscard]] decltype(auto) value() const&& {
        if constexpr (std::copy_constructible<Value>) {
            return Value(value());
        } else {
            return value();
        }
    }

    /// The cause. Throws if there was no failure.
    [[nodiscard]] const Error& error() const LOADCAST_DETAIL_VIEW {
        if (ok()) detail::fail(ErrorCode::invalid_argument, "series '", name_, "' has not failed");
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

/// Runs one series's work. Only a cancellation or a lack of memory gets out, since those concern all.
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

/// The outcome of `work(value)`, or else the earlier failure.
template <class Value, class Work>
auto outcome_after(const Outcome<Value>& earlier, Work work) -> Outcome<decltype(work(earlier.value()))> {
    if (!earlier.ok()) return {earlier.name(), earlier.error()};
    return outcome_of(earlier.name(), [&] { return work(earlier.value()); });
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
