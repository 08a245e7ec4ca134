#pragma once

/// @file
/// Parses a date, a time of day or the number of an hour from one cell.
///
/// One cell cannot show whether 01/02/2025 is in January or in February. So the results keep what was written, and
/// `TimeFormat` interprets them with what the whole column shows.

#include <algorithm>
#include <array>
#include <chrono>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include <loadcast/io/detail/layout/calendar_words.hpp>
#include <loadcast/io/read_options.hpp>
#include <loadcast/time/zone_names.hpp>

namespace loadcast::detail {

/// The three parts of a date, in the order in which they were written.
struct WrittenDate {
    std::array<int, 3> parts{};
    std::size_t count = 0;                  ///< How many of the parts have been read.
    std::optional<std::size_t> year_at{};   ///< The index of the year, if it has four digits.
    std::optional<std::size_t> month_at{};  ///< The index of the month, if it was written as a name.
    bool dotted = false;                    ///< Whether a point follows the first part, as in 30.03.2025.

    [[nodiscard]] bool complete() const noexcept { return count == 3; }

    /// Whether the date itself shows the order of its parts, so that no `DateOrder` is needed.
    [[nodiscard]] bool settled() const noexcept { return year_at == 0U || month_at == 0U || (year_at && month_at); }

    /// The date that the parts give in this order, if that date exists. A four-digit year or a month's name overrules
    /// the order.
    [[nodiscard]] std::optional<Date> as(DateOrder order) const noexcept {
        if (year_at == 0U) {
            order = DateOrder::year_first;
        } else if (month_at == 0U) {
            order = DateOrder::month_first;
        } else if (month_at && (year_at || order == DateOrder::month_first)) {
            order = DateOrder::day_first;
        }
        const std::size_t y = order == DateOrder::year_first ? 0 : 2;
        const std::size_t m = order == DateOrder::month_first ? 0 : 1;
        const std::size_t d = 3 - y - m;
        const bool fits_order = year_at.value_or(y) == y && month_at.value_or(m) == m;
        if (!complete() || !fits_order || parts[m] > 12 || parts[d] > 31) return std::nullopt;
        const int full_year = year_at ? parts[y] : with_century(parts[y]);
        const std::chrono::year_month_day date = std::chrono::year{full_year} / parts[m] / parts[d];
        return date.ok() ? std::optional{Date{date}} : std::nullopt;
    }

    /// Two-digit years run from 1969 to 2068, as in POSIX.
    static constexpr int with_century(int two_digits) noexcept { return two_digits + (two_digits < 69 ? 2000 : 1900); }
};

/// What a cell says about time: a date, a time of day, or both.
struct WrittenTime {
    WrittenDate date{};
    std::optional<std::chrono::seconds> clock{};   ///< The time of day, up to 25:00.
    std::optional<std::chrono::seconds> offset{};  ///< The UTC offset.
    std::string abbreviation{};  ///< That of a zone, in lower case. `offset` is empty if it is an unknown one.
    bool marked = false;         ///< Whether it has a mark for the repeated hour: DST, *, X or B.
    bool is_interval = false;    ///< Whether the cell was "from - to". The other fields then hold the start.
};

/// Reads a cell token by token, so that the parts of a date and a time may come in any usual arrangement. Each `take_`
/// function consumes text from `rest_`, and those that return a `bool` return false if the cell is not a time.
class TimeScanner {
public:
    /// Reads a cell that holds a whole date, a time of day, or both. `00:00-01:00` can be an interval or a time with a
    /// UTC offset of minus one hour, and `dash_means_interval` says which.
    [[nodiscard]] static std::optional<WrittenTime> parse(std::string_view cell, bool dash_means_interval = false) {
        constexpr std::size_t max_time_bytes = 100;  // A judgement: enough for an interval with names of months.
        if (cell.size() > max_time_bytes) return std::nullopt;
        std::string plain = folded(cell);
        for (const std::string_view mark : {"年", "月", "日"}) {
            if (const std::size_t at = plain.find(mark); at != std::string::npos) plain.replace(at, mark.size(), " ");
        }
        if (plain.ends_with("時") || plain.ends_with("时"))
            plain.replace(plain.size() - std::string_view{"時"}.size(), plain.size(), ":00");
        TimeScanner scanner{plain, dash_means_interval};
        // Spreadsheets, databases and data frames put one of these placeholders before a time that has no date.
        for (const std::string_view no_date : {"1899-12-30", "1899-12-31", "1900-01-00", "1900-01-01", "30.12.1899",
                                               "30/12/1899", "12/30/1899", "0 days"}) {
            if (plain.size() > no_date.size()) take_prefix(scanner.rest_, no_date);
        }
        scanner.take_hour_range();
        while (!scanner.rest_.empty()) {
            if (!scanner.take_token()) return std::nullopt;
        }
        const WrittenTime& time = scanner.time_;
        return time.date.complete() || (time.date.count == 0 && time.clock) ? std::optional{time} : std::nullopt;
    }

private:
    TimeScanner(std::string_view text, bool dash_means_interval) noexcept
        : rest_(text), dash_means_interval_(dash_means_interval) {}

    static int value_of(std::string_view digits) noexcept { return parse_number<int>(digits).value_or(0); }
    [[nodiscard]] bool digit_at(std::size_t at) const noexcept { return at < rest_.size() && is_digit(rest_[at]); }

    /// Takes the whole cell if it is a range of one hour, such as `00 - 01`.
    void take_hour_range() noexcept {
        std::string_view rest = rest_;
        const std::string_view from = take_while(rest, is_digit);
        const bool dashed = trim(take_while(rest, [](char c) { return c == ' ' || c == '-'; })) == "-";
        const auto until = rest.size() <= 2 ? parse_number<int>(rest) : std::nullopt;
        if (!dashed || from.empty() || from.size() > 2 || !until || (value_of(from) + 1) % 24 != *until % 24) return;
        time_.is_interval = set_clock(value_of(from), 0, 0) && end_here();
    }

    /// Takes the next number, word, offset or punctuation mark.
    bool take_token() {
        if (digit_at(0)) return take_number(take_while(rest_, is_digit));
        if (is_letter(rest_.front())) return take_word(take_while(rest_, is_letter));
        const bool after_clock = time_.clock && (time_.date.complete() || time_.date.count == 0);
        if (after_clock && take_zone_offset()) return true;
        if (after_clock && rest_.front() == '[') return end_here();  // A zone's name, after its offset.
        if (after_clock && (take_prefix(rest_, "-") || take_prefix(rest_, "/") || take_prefix(rest_, "~")))
            return end_interval();
        if (time_.date.complete() && !time_.clock && take_prefix(rest_, " - ")) {
            // After a date, " - " leads either to its time of day or to the date that ends an interval.
            std::string_view next = rest_;
            take_while(next, is_digit);
            return next.starts_with(':') || end_interval();
        }
        const char c = rest_.front();
        rest_.remove_prefix(1);
        if (c == '*') time_.marked = true;
        if (c == '.' && time_.date.count == 1) time_.date.dotted = true;
        return std::string_view{" ,./-_:()*'"}.find(c) != std::string_view::npos;
    }

    /// Ignores the rest of the cell.
    bool end_here() noexcept {
        rest_ = {};
        return true;
    }

    /// Finishes a cell of the form "from - to", when `rest_` holds the "to". Only the start is kept.
    bool end_interval() {
        time_.is_interval = true;
        if (time_.clock && !has_am_pm_ && (rest_.ends_with("am") || rest_.ends_with("pm"))) {
            // In "11:00 - 12:00 PM" only the end has AM or PM, so the start is the end less the interval's length.
            using std::chrono::hours;
            const auto end = parse(rest_);
            if (!end || !end->clock) return false;
            const std::chrono::seconds length = (*end->clock + hours{48} - *time_.clock) % hours{12};
            time_.clock = (*end->clock + hours{24} - length) % hours{24};
        }
        return std::ranges::any_of(rest_, is_digit) && end_here();
    }

    /// Takes a UTC offset if one comes next, and returns whether it did. The offset may follow GMT or UTC.
    bool take_zone_offset() noexcept {
        std::string_view rest = rest_;
        const auto offset = dash_means_interval_ && rest.starts_with('-') ? std::nullopt : take_offset(rest);
        const std::string_view taken = rest_.substr(0, rest_.size() - rest.size());
        const bool ends = rest.empty() || std::string_view{" [()"}.find(rest.front()) != std::string_view::npos ||
                          (rest.front() == '/' && taken.size() > 3);
        if (!offset || !ends || time_.offset.value_or(std::chrono::seconds{0}).count() != 0) return false;
        rest_ = rest;
        time_.offset = offset;
        time_.abbreviation.clear();
        return true;
    }

    /// Interprets digits that have just been taken: as an hour, as a compact date such as 20250330, as a compact time
    /// such as 1400, or as the next part of the date.
    bool take_number(std::string_view digits) noexcept {
        WrittenDate& date = time_.date;
        // 2A:00 and 2B:00 are the two passes of a repeated hour.
        if ((rest_.starts_with("a:") || rest_.starts_with("b:")) && digits.size() <= 2) {
            time_.marked = rest_.front() == 'b';
            rest_.remove_prefix(1);
        }
        const bool minutes_follow = digit_at(1) && digit_at(2) && digits.size() <= 2 &&
                                    (rest_[0] == ':' || rest_[0] == 'h' || (rest_[0] == '.' && date.complete()));
        // In 06JAN25:00:00 the number before the colon is still the year.
        if (minutes_follow && !(date.count == 2 && date.month_at == 1U)) return take_clock(value_of(digits));
        if (date.count == 0 && digits.size() >= 8 && (digits.starts_with("19") || digits.starts_with("20"))) {
            date = {
                {value_of(digits.substr(0, 4)), value_of(digits.substr(4, 2)), value_of(digits.substr(6, 2))}, 3, 0};
            return digits.size() == 8 || (digits.size() % 2 == 0 && set_clock_digits(digits.substr(8)));
        }
        if (date.complete() || (date.count == 0 && (trim(rest_).starts_with("am") || trim(rest_).starts_with("pm"))))
            return set_clock_digits(digits);
        if (digits.size() == 4 && !date.year_at) {
            date.year_at = date.count;
        } else if (digits.size() > 2) {
            return false;
        }
        date.parts[date.count++] = value_of(digits);
        return true;
    }

    /// Takes the minutes, and any seconds, that follow an hour. A fraction of a second is rounded.
    bool take_clock(int hour) noexcept {
        const auto take_part = [&] {
            rest_.remove_prefix(1);
            const std::string_view digits = take_while(rest_, is_digit);
            constexpr int out_of_range = 99;  // set_clock refuses it.
            return digits.size() == 2 ? value_of(digits) : out_of_range;
        };
        const char mark = rest_.front();
        const int minute = take_part();
        const bool has_seconds = rest_.starts_with(mark) && digit_at(1);
        const bool valid = set_clock(hour, minute, has_seconds ? take_part() : 0);
        if (valid && has_seconds && digit_at(1) && (take_prefix(rest_, ".") || take_prefix(rest_, ","))) {
            const bool rounds_up = take_while(rest_, is_digit).front() >= '5';
            time_.clock = time_.clock.value_or(std::chrono::seconds{}) + std::chrono::seconds{rounds_up ? 1 : 0};
        }
        return valid;
    }

    /// Sets the time of day from digits in the form h, hh, hmm, hhmm or hhmmss.
    bool set_clock_digits(std::string_view digits) noexcept {
        if (digits.size() > 6 || digits.size() == 5) return false;
        const int number = value_of(digits);

        if (digits.size() == 6) return set_clock(number / 10000, number / 100 % 100, number % 100);
        return digits.size() <= 2 ? set_clock(number, 0, 0) : set_clock(number / 100, number % 100, 0);
    }

    /// Sets the time of day. Returns false if it is out of range, or if the cell has had one already.
    bool set_clock(int hour, int minute, int second) noexcept {
        const std::chrono::seconds clock{3600 * hour + 60 * minute + second};
        if (time_.clock || minute > 59 || second > 59 || clock > std::chrono::hours{25}) return false;
        time_.clock = clock;
        return true;
    }

    /// Interprets a word that has just been taken: a month, a weekday, a filler, "to", AM or PM, a mark for the
    /// repeated hour, or the abbreviation of a zone.
    bool take_word(std::string_view word) {
        WrittenDate& date = time_.date;
        if (const auto month = date.complete() || date.month_at ? std::nullopt : month_named(word)) {
            date.month_at = date.count;
            date.parts[date.count++] = *month;
            return true;
        }
        constexpr auto fillers =
            std::to_array<std::string_view>({"t",  "at", "um", "uhr", "h",  "he",  "hr",  "hrs", "st",  "nd",
                                             "rd", "th", "of", "de",  "kl", "klo", "kwh", "kw",  "mwh", "mw"});
        if (std::ranges::count(fillers, word) > 0) return true;
        if (word == "to" || word == "bis" || word == "until") return (date.complete() || time_.clock) && end_interval();
        if (!time_.clock) return is_weekday_name(word);

        if (word == "am" || word == "pm" || ((word == "a" || word == "p") && take_prefix(rest_, ".m"))) {
            using std::chrono::hours;
            if (*time_.clock >= hours{13} || std::exchange(has_am_pm_, true)) return false;
            time_.clock = *time_.clock % hours{12} + hours{word.front() == 'p' ? 12 : 0};

        } else if (word == "dst" || word == "x" || word == "b") {
            time_.marked = true;
        } else if (word == "etc" && !time_.offset && take_prefix(rest_, "/gmt")) {
            time_.offset = -take_offset(rest_).value_or(std::chrono::seconds{0});  // See `offset_in_title`.
        } else if (word != "a" && !time_.offset && !is_weekday_name(word)) {
            time_.offset = abbreviated_offset(word);
            time_.abbreviation = word;
            return word.size() <= 5;
        }
        return true;
    }

    std::string_view rest_;  ///< The part of the cell that has not been read.
    bool dash_means_interval_;
    bool has_am_pm_ = false;  ///< Whether AM or PM has been read.
    WrittenTime time_;
};

/// The number of an hour or a period, as in `7`, `HE07`, `7HR`, `Hour 3B` or `02X`.
struct WrittenCount {
    int number = 0;
    std::string letters{};  ///< The text before and after the number, without any mark.
    bool marked = false;    ///< Whether it has a mark for the repeated hour: DST, *, X or B.
};

/// Reads a cell or a header that has exactly one whole number of up to four digits, with any text around the number.
inline std::optional<WrittenCount> parse_count(std::string_view cell) {
    const std::string plain = folded(cell);
    std::string_view rest = plain;
    const auto letters = [&] {
        std::string taken{take_while(rest, [](char c) { return !is_digit(c); })};
        std::erase_if(taken,
                      [](char c) { return c == ' ' || c == '_' || c == '(' || c == ')' || c == '[' || c == ']'; });
        return taken;
    };
    const std::string before = letters();
    const std::string_view digits = take_while(rest, is_digit);
    if (rest == ".0" || rest == ",0") rest = {};
    std::string after = letters();
    if (digits.empty() || digits.size() > 4 || !rest.empty() || before.ends_with('-')) return std::nullopt;
    const bool marked = after == "*" || after == "x" || after == "b" || after == "dst";
    if (marked || after == "a") after.clear();
    return WrittenCount{parse_number<int>(digits).value_or(0), before + after, marked};
}

}  // namespace loadcast::detail
