#pragma once

/// @file
/// `RowCursor`, through which a layout reads any source, and can look ahead in it.

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/io/detail/source/places.hpp>
#include <loadcast/support/error.hpp>
#include <loadcast/time/zone.hpp>

namespace loadcast::detail {

/// The cells of one row. They are valid until their `RowCursor` moves to another row.
using RowCells = std::span<const std::string_view>;

/// What is known of a source apart from its rows. A layout that rewrites the rows shares this with its input.
struct SourceFacts {
    /// A column that only some of the joined tables have.
    struct Mismatch {
        std::string title;
        std::string table;  ///< The first table that differs from the first one in this.
        bool is_extra;      ///< Whether that table has the column, so that it was dropped.
    };

    Places places{};
    std::string encoding = "UTF-8";
    char separator = ',';
    std::string format{};  ///< The name of the layout, if it is not a general table.
    Zone zone{};
    std::vector<std::string> notes{};
    std::vector<Mismatch> mismatches{};
};

/// A cursor over rows of trimmed cells. Rows whose cells are all empty are skipped.
class RowCursor {
public:
    /// Says of a header whether it starts a table that is wanted, and gives nothing for any other row.
    using TableTest = std::function<std::optional<bool>(RowCells)>;

    explicit RowCursor(std::shared_ptr<SourceFacts> facts) : facts_(std::move(facts)) {}
    RowCursor(const RowCursor&) = delete;
    RowCursor& operator=(const RowCursor&) = delete;
    virtual ~RowCursor() = default;

    /// Moves to the next row, and returns false if there is none.
    bool next() {
        constexpr std::size_t max_title_rows = 3;  // A judgement: so short a table only describes the meter.
        std::size_t skipped = 0;
        std::size_t header_line = 0;
        while (advance()) {
            if (is_wanted_table_) is_in_other_table_ = !is_wanted_table_(cells_).value_or(!is_in_other_table_);
            if (!is_in_other_table_) return true;
            if (skipped++ == 0) header_line = line_;
            if (skipped > max_title_rows && !first_skipped_) first_skipped_ = header_line;
        }
        return false;
    }

    /// Moves through the following rows and calls `visit()` at each, for as long as that returns true. It then goes
    /// back, so that `next` gives those rows again. They are held in memory, because a source may not be able to
    /// rewind. Returns false if it had to stop at `max_look_ahead_bytes`.
    template <class Visit>
    bool look_ahead(Visit visit) {
        const auto finish = [this, was_in_other_table = is_in_other_table_] {
            is_in_other_table_ = was_in_other_table;
            go_back();
        };
        mark();
        try {
            while (bytes_ahead() < max_look_ahead_bytes && next() && visit()) continue;
        } catch (...) {
            finish();
            throw;
        }
        const bool finished = bytes_ahead() < max_look_ahead_bytes;
        finish();
        return finished;
    }

    /// From now on, skips each table that is not wanted, from its header to the next one that is.
    void keep_tables(TableTest test) { is_wanted_table_ = std::move(test); }
    /// The line of the first header that was not wanted.
    [[nodiscard]] std::optional<std::size_t> first_skipped() const noexcept { return first_skipped_; }

    [[nodiscard]] RowCells cells() const noexcept { return cells_; }

    /// The cells of the current row, cut or padded with empty cells so that there are `count`.
    RowCells cells(std::size_t count) {
        cells_.resize(count);
        return cells_;
    }

    /// The number of the line on which the current row starts, counted from 1.
    [[nodiscard]] std::size_t line() const noexcept { return line_; }

    [[nodiscard]] SourceFacts& facts() const noexcept { return *facts_; }
    [[nodiscard]] const std::shared_ptr<SourceFacts>& shared_facts() const noexcept { return facts_; }
    [[nodiscard]] const Places& places() const noexcept { return facts_->places; }

    /// Throws `bad_data` with the current line in front of the message.
    template <class... Parts>
    [[noreturn]] void reject(const Parts&... cause) const {
        fail(ErrorCode::bad_data, places().line(line_), ": ", cause...);
    }

protected:
    /// Sets `cells_` and `line_` to the next row that is not empty, and returns false if there is none.
    virtual bool advance() = 0;
    /// Keeps the rows from here on, until `go_back`.
    virtual void mark() = 0;
    virtual void go_back() noexcept = 0;
    /// The memory that the rows since `mark` take.
    [[nodiscard]] virtual std::size_t bytes_ahead() const noexcept = 0;

    // NOLINTBEGIN(misc-non-private-member-variables-in-classes): `advance` writes these for every row.
    std::vector<std::string_view> cells_;
    std::size_t line_ = 0;
    // NOLINTEND(misc-non-private-member-variables-in-classes)

private:
    /// It bounds the memory that a malformed file can take. It is a judgement, and docs/input_files.md lists it.
    static constexpr std::size_t max_look_ahead_bytes = std::size_t{1} << 27U;  // 128 MiB

    std::shared_ptr<SourceFacts> facts_;
    TableTest is_wanted_table_;
    bool is_in_other_table_ = false;
    std::optional<std::size_t> first_skipped_;
};

}  // namespace loadcast::detail
