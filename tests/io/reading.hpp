#pragma once

#include <sstream>
#include <string>

#include <loadcast/io/read_series.hpp>
#include <loadcast/time/zone_names.hpp>

#include "common/samples.hpp"

namespace test {

inline lc::Series<double> read_text(const std::string& text, const lc::ReadOptions& options = {},
                                    lc::ReadSummary* summary = nullptr) {
    return lc::read_series(std::istringstream{text}.seekg(0), options, summary);
}

/// Whether the file is refused with a message that mentions each of `parts`.
inline void check_refused(const std::string& text, std::initializer_list<std::string_view> parts,
                          const lc::ReadOptions& options = {}) {
    INFO(text.substr(0, 200));
    try {
        read_text(text, options);
        FAIL_CHECK("the file was read");
    } catch (const lc::Error& error) {
        check_mentions(error.what(), parts);
    }
}

/// Whether two series have the same load at the same local times.
inline void check_same(const lc::Series<double>& got, const lc::Series<double>& expected) {
    check_close(got.values(), values_in(expected.values()), 0);
    CHECK(got.axis().step() == expected.axis().step());
    for (const lc::Slot slot : {lc::Slot{0}, std::ssize(expected) - 1})
        CHECK(got.axis().local(slot) == expected.axis().local(slot));
}

}  // namespace test
