#pragma once

// What the frozen programs share. They expect only what the headers promise, and never a fitted figure.

#include <chrono>
#include <cmath>
#include <iostream>
#include <source_location>
#include <string>
#include <vector>

#include <loadcast/core/series.hpp>

namespace frozen {

namespace lc = loadcast;
using namespace std::chrono_literals;
using std::chrono::days;
using Values = std::vector<double>;

inline int failures = 0;

inline void expect(bool holds, std::source_location where = std::source_location::current()) {
    if (holds) return;
    std::cerr << where.file_name() << ':' << where.line() << ": this does not hold\n";
    ++failures;
}

inline bool near(double value, double expected, double tolerance = 1e-6) {
    return std::abs(value - expected) <= tolerance;
}

template <class Work>
bool fails_with(lc::ErrorCode code, Work work) {
    try {
        work();
    } catch (const lc::Error& error) {
        return error.code() == code;
    }
    return false;
}

/// From Monday 6 January 2025: a load of 100 to 160 that repeats each week, and a temperature that does not.
inline lc::Series<double> weeks(std::size_t count, std::chrono::seconds step = days{1}) {
    const lc::Axis axis{2025y / 1 / 6, step};
    const auto per_week = static_cast<std::size_t>(7 * axis.slots_per_day());
    Values load;
    Values temperature;
    for (std::size_t t = 0; t < count * per_week; ++t) {
        load.push_back(100 + 10 * static_cast<double>(t * 3 % 7));
        temperature.push_back(static_cast<double>(t * t % 11));
    }
    return lc::Series{load, axis}.with("temperature", temperature);
}

/// Runs each part, and gives the program's exit code.
template <class... Parts>
int run(Parts... parts) noexcept {
    try {
        (parts(), ...);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return failures == 0 ? 0 : 1;
}

}  // namespace frozen
