#pragma once

/// @file
/// Stores the timestamp of each row as the file gives it, before time zones and clock changes are resolved.

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include <loadcast/io/detail/source/places.hpp>
#include <loadcast/support/range.hpp>
#include <loadcast/time/iso8601.hpp>

namespace loadcast::detail {

/// The time of one reading, as its row gives it.
struct RowTime {
    /// What the row says about its time, apart from the date and the time of day.
    struct Marks {
        std::optional<std::int32_t> offset{};  ///< The UTC offset in seconds, if the file gives one.
        /// Whether it has a mark that tells the two passes of a repeated hour apart.
        bool dst = false;
        bool past_midnight = false;  ///< Whether it was written as 24:00 or later, under the date before.
        bool abbreviated = false;    ///< Whether the offset comes from the abbreviation of a zone other than UTC.
        bool empty = false;          ///< Whether it is a numbered period whose load is missing or 0.

        friend bool operator==(const Marks&, const Marks&) = default;
    };

    LocalTime local;  ///< The date and the time of day on the file's clock.
    Marks marks{};

    [[nodiscard]] Timestamp stamp() const noexcept {
        return {local, marks.offset ? std::optional{std::chrono::seconds{*marks.offset}} : std::nullopt};
    }
};

/// The times and line numbers of the rows of one series, in file order.
///
/// They are stored as runs in which both advance in equal steps, so a regular file takes almost no memory. Looking up
/// one row walks through the runs, so `line`, `time` and `describe` are not for use in loops.
class RowTimes {
public:
    /// `places` names the lines in messages, and must outlive this object.
    explicit RowTimes(const Places& places) noexcept : places_(&places) {}

    [[nodiscard]] const Places& places() const noexcept { return *places_; }
    [[nodiscard]] std::size_t size() const noexcept { return size_; }

    /// The time that would continue the latest run, if that run has at least two rows.
    [[nodiscard]] std::optional<LocalTime> expected() const noexcept {
        if (runs_.empty() || runs_.back().count < 2) return std::nullopt;
        return runs_.back().time(runs_.back().count).local;
    }

    /// The step of the latest run. There must be at least one row.
    [[nodiscard]] std::chrono::seconds time_step() const noexcept { return runs_.back().step; }

    void add(const RowTime& time, std::size_t line) {
        ++size_;
        if (!runs_.empty() && runs_.back().first.marks == time.marks) {
            Run& run = runs_.back();
            if (run.count == 1) {
                run.step = time.local - run.first.local;
                run.line_step = line - run.line;
            }
            if (run.time(run.count).local == time.local && run.line + run.count * run.line_step == line) {
                ++run.count;
                return;
            }
        }
        runs_.push_back({time, line});
    }

    /// Calls `visit(time)` for each row.
    template <class Visit>
    void for_each(Visit visit) const {
        for (const Run& run : runs_) {
            for (std::size_t i = 0; i < run.count; ++i) visit(run.time(i));
        }
    }

    [[nodiscard]] std::size_t line(std::size_t row) const noexcept {
        const Run& run = find(row);
        return run.line + row * run.line_step;
    }

    [[nodiscard]] RowTime time(std::size_t row) const noexcept {
        const Run& run = find(row);
        return run.time(row);
    }

    /// A row as a message names it: `2025-03-30T02:00:00 (line 3)`.
    [[nodiscard]] std::string describe(std::size_t row) const {
        return text(to_string(time(row).stamp()), " (", place(row), ")");
    }

    /// Where a row stands: `line 3`.
    [[nodiscard]] std::string place(std::size_t row) const { return places_->line(line(row)); }

    /// Whether every row has a UTC offset.
    [[nodiscard]] bool has_offsets() const noexcept {
        return std::ranges::all_of(runs_, [](const Run& run) { return run.first.marks.offset.has_value(); });
    }

    /// Whether any offset comes from an abbreviation.
    [[nodiscard]] bool has_abbreviations() const noexcept {
        return std::ranges::any_of(runs_, [](const Run& run) { return run.first.marks.abbreviated; });
    }

    /// Removes those offsets, so that the times are those of the wall clock.
    void drop_abbreviations() noexcept {
        for (Run& run : runs_) {
            if (std::exchange(run.first.marks.abbreviated, false)) run.first.marks.offset.reset();
        }
    }

private:
    /// Consecutive rows with equal marks, whose times and line numbers advance in equal steps.
    struct Run {
        RowTime first;
        std::size_t line;
        std::size_t count = 1;
        std::chrono::seconds step{};
        std::size_t line_step = 0;

        [[nodiscard]] RowTime time(std::size_t index) const noexcept {
            return {first.local + to_signed(index) * step, first.marks};
        }
    };

    /// Returns the run that holds a row, and changes `row` to the index within that run.
    const Run& find(std::size_t& row) const noexcept {
        const Run* run = runs_.data();
        for (; row >= run->count; ++run) row -= run->count;
        return *run;
    }

    const Places* places_;
    std::vector<Run> runs_;
    std::size_t size_ = 0;
};

}  // namespace loadcast::detail
