#pragma once

/// @file
/// `zone_named`, which finds a time zone by a name such as "Europe/Berlin", by a UTC offset or by a POSIX rule.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include <loadcast/support/detail/parse.hpp>
#include <loadcast/time/zone_file.hpp>

namespace loadcast {

namespace detail {

/// Reads a UTC offset such as `+01:00`, `+0100` or `-5` from the front of `text`, and removes it. Plus is east of
/// Greenwich. If there is no valid offset, `text` stays as it was.
inline std::optional<std::chrono::seconds> take_offset(std::string_view& text) noexcept {
    std::string_view rest = text;
    const bool west = take_prefix(rest, "-");
    if (!west && !take_prefix(rest, "+")) return std::nullopt;
    const std::string_view digits = take_while(rest, is_digit);
    if (digits.size() > 4) return std::nullopt;
    const std::size_t hour_digits = digits.size() > 2 ? digits.size() - 2 : digits.size();
    const std::string_view minute_digits =
        digits.size() <= 2 && take_prefix(rest, ":") ? take_while(rest, is_digit) : digits.substr(hour_digits);
    const auto hours = parse_number<int>(digits.substr(0, hour_digits));
    const auto minutes = minute_digits.empty() ? 0 : parse_number<int>(minute_digits);
    if (!hours || !minutes || *hours > 23 || *minutes > 59) return std::nullopt;
    text = rest;
    return (west ? -60 : 60) * std::chrono::seconds{60 * *hours + *minutes};
}

/// Reads a text that is nothing but a fixed offset: `+01:00` or the like, or `Z`, `UTC` or `GMT` with or without an
/// offset.
inline std::optional<std::chrono::seconds> parse_offset(std::string_view text) {
    const std::string lower = lower_case(text);
    std::string_view rest = lower;
    const bool named = take_prefix(rest, "utc") || take_prefix(rest, "gmt") || take_prefix(rest, "z");
    rest = trim(rest);
    if (named && rest.empty()) return std::chrono::seconds{0};
    const auto offset = take_offset(rest);
    return rest.empty() ? offset : std::nullopt;
}

/// The UTC offset that an abbreviation such as "cest" usually stands for in load data. The letters must be in lower
/// case. IST is left out, because it can mean India, Ireland or Israel.
inline std::optional<std::chrono::seconds> abbreviated_offset(std::string_view letters) noexcept {
    constexpr auto minutes = std::to_array<std::pair<std::string_view, int>>(
        {{"z", 0},       {"utc", 0},    {"gmt", 0},    {"wet", 0},    {"west", 60},  {"bst", 60},   {"cet", 60},
         {"mez", 60},    {"cest", 120}, {"mesz", 120}, {"eet", 120},  {"eest", 180}, {"sast", 120}, {"msk", 180},
         {"awst", 480},  {"sgt", 480},  {"jst", 540},  {"kst", 540},  {"acst", 570}, {"acdt", 630}, {"aest", 600},
         {"aedt", 660},  {"nzst", 720}, {"nzdt", 780}, {"ast", -240}, {"adt", -180}, {"est", -300}, {"edt", -240},
         {"cst", -360},  {"cdt", -300}, {"mst", -420}, {"mdt", -360}, {"pst", -480}, {"pdt", -420}, {"akst", -540},
         {"akdt", -480}, {"hst", -600}});
    // NOLINTNEXTLINE(readability-qualified-auto): with MSVC, an array's iterator is not a pointer.
    const auto found = std::ranges::find(minutes, letters, &std::pair<std::string_view, int>::first);
    return found == minutes.end() ? std::nullopt : std::optional{std::chrono::seconds{60 * found->second}};
}

/// The folder of the time zone files: `TZDIR` if that is set, and otherwise the system's. Windows has no such files, so
/// there the default is a folder for the user to fill.
inline std::filesystem::path system_zone_folder() {
#ifdef _WIN32
    std::wstring folder(32'768, L'\0');  // No environment variable is longer.
    std::size_t size = 0;
    ::_wgetenv_s(&size, folder.data(), folder.size(), L"TZDIR");
    return size > 1 ? folder.c_str() : L"C:\\ProgramData\\loadcast\\zoneinfo";
#else
    const char* const set = std::getenv("TZDIR");  // NOLINT(concurrency-mt-unsafe): only setenv could race with it.
    return set != nullptr && *set != '\0' ? set : "/usr/share/zoneinfo";
#endif
}

/// Reads the file of a zone, or returns an empty string if there is none. A name may have no dot and no leading slash,
/// so that it cannot lead out of the folder.
inline std::string zone_file_bytes(std::string_view name, const std::filesystem::path& folder) {
    const auto is_name_character = [](char c) {
        return is_letter(c) || is_digit(c) || c == '/' || c == '_' || c == '+' || c == '-';
    };
    std::error_code ignored;
    if (name.starts_with('/') || !std::ranges::all_of(name, is_name_character) ||
        !is_regular_file(folder / name, ignored))
        return {};
    constexpr std::size_t max_bytes = 100'000;  // Real zone files have a few thousand bytes.
    std::string bytes(max_bytes, '\0');
    std::ifstream in{folder / name, std::ios::binary};
    bytes.resize(static_cast<std::size_t>(in.read(bytes.data(), std::ssize(bytes)).gcount()));
    return bytes;
}

}  // namespace detail

/// Finds a time zone by its name. The name can have three forms:
///
/// - An IANA name, such as `Europe/Berlin`. Its file is read from `folder`, which by default is the environment
///   variable `TZDIR` or else `/usr/share/zoneinfo`. On Windows the default is `TZDIR` or else
///   `C:\ProgramData\loadcast\zoneinfo`.
/// - A fixed offset, such as `UTC`, `+05:30` or `UTC-3`. Plus is east of Greenwich, as in ISO 8601.
/// - A POSIX TZ rule, such as `CET-1CEST,M3.5.0,M10.5.0/3`. In such a rule, plus is west of Greenwich. It needs no
///   files, which suits embedded systems.
///
/// Each call reads the file and builds the table again, so keep the result; copies of a `Zone` are cheap.
/// @throws Error with `ErrorCode::invalid_argument` if there is no such zone, or as `parse_zone_file` does if the
/// zone's file cannot be used.
inline Zone zone_named(std::string_view name, const std::filesystem::path& folder = detail::system_zone_folder()) {
    if (const auto offset = detail::parse_offset(name)) return Zone{*offset, {}, std::string{name}};
    if (const std::string bytes = detail::zone_file_bytes(name, folder); !bytes.empty())
        return detail::in_context("the time zone " + detail::in_quotes(name),
                                  [&] { return parse_zone_file(bytes, std::string{name}); });
    if (const auto rule = detail::PosixRule::parse(name))
        return rule->after(rule->standard_offset(), {}, std::string{name});
    std::error_code ignored;
    detail::fail(ErrorCode::invalid_argument, "there is no time zone ", detail::in_quotes(name),
                 "; give a name such as Europe/Berlin, a UTC offset such as +01:00, or a POSIX TZ rule",
                 is_directory(folder, ignored) ? ""
                                               : " (names need the time zone files, and their folder was not found; "
                                                 "install the tzdata package, or set TZDIR to its zoneinfo folder)");
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
