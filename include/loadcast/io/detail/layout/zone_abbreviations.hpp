#pragma once

/// @file
/// Judges whether the abbreviation of a time zone suits the date that it stands beside.

#include <chrono>
#include <string_view>

#include <loadcast/core/weather_names.hpp>
#include <loadcast/time/zone.hpp>

namespace loadcast::detail {

/// What a date says about the usual meaning of an abbreviation.
enum class AbbreviationFit {
    fits,
    all_year,     ///< It is standard time in summer, as markets and loggers keep it, or else a wrong label.
    contradicts,  ///< It is summer time in winter, or another country has a zone of that name which would fit.
};

/// `letters` are in lower case. The seasons are those of North America since 2007 and of Europe since 1996.
inline AbbreviationFit fit_of(std::string_view letters, LocalTime time) {
    using namespace std::chrono;
    const auto is_one_of = [&](std::string_view words) { return has_word(letters, words); };
    const bool is_american = is_one_of("ast adt est edt cst cdt mst mdt pst pdt akst akdt");
    if (!is_american && !is_one_of("bst cet cest mez mesz eet eest wet west")) return AbbreviationFit::fits;
    const year y = year_month_day{floor<days>(time)}.year();
    const Date start = is_american ? Date{y / March / Sunday[2]} : Date{y / March / Sunday[last]};
    const Date end = is_american ? Date{y / November / Sunday[1]} : Date{y / October / Sunday[last]};
    if (is_one_of("adt edt cdt mdt pdt akdt bst cest mesz eest west"))
        return time < start || time > end + days{1} ? AbbreviationFit::contradicts : AbbreviationFit::fits;
    // Earlier, summer time started up to four weeks later and ended up to five weeks sooner.
    const days margin{y < (is_american ? 2007y : 1996y) ? 35 : 0};
    if (time <= start + margin + hours{3} || time >= end - margin) return AbbreviationFit::fits;
    // These three are also the standard times of Arabia, China and the Philippines.
    return is_one_of("ast cst pst") ? AbbreviationFit::contradicts : AbbreviationFit::all_year;
}

}  // namespace loadcast::detail
