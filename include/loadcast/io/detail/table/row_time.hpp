#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include <loadcast/support/range.hpp>
#include <loadcast/time/iso8601.hpp>

namespace loadcast::detail {

/// The time of one reading, as its row gives it.
struct RowTime {
    struct Marks {
        std::optional<std::int32_t> offset{};  ///< In seconds.
        bool dst = false;                      ///< It is marked as one pass of a repeated hour.
        bool past_midnight = false;            ///< It is 24:00 or later on the day before.
        bool empty = false;                    ///< It is a numbered period with no load, or 0.

        friend bool operator==(const Marks&, const Marks&) = default;
    };

    LocalTime local;
    Marks marks{};

    [[nodiscard]] Timestamp stamp() const noexcept {
        return {local, marks.offset ? std::optional{std::chrono::seconds{*marks.offset}} : std::nullopt};
    }
};

/// The times and lines of a series's rows, in file order. Rows that move in even steps take no room.
class RowTimes {
public:
    [[nodiscard]] std::size_t size() const noexcept { return size_; }

    /// The time that would continue the last even steps, if there are any.
    [[nodiscard]] std::optional<LocalTime> expected() const noexcept {
        if (runs_.empty() || runs_.back().count < 2) return std::nullopt;
        return runs_.back().time(runs_.back().count).local;
    }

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

    /// A row's time and line, for a message.
    [[nodiscard]] std::string describe(std::size_t row) const {
        return text(to_string(time(row).stamp()), " (line ", line(row), ")");
    }

private:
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

    /// Makes `row` count within the run that it returns.
    const Run& find(std::size_t& row) const noexcept {
        const Run* run = runs_.data();
        for (; row >= run->count; ++run) row -= run->count;
        return *run;
    }

    std::vector<Run> runs_;
    std::size_t size_ = 0;
};

}  // namespace loadcast::detail
