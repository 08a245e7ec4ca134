#pragma once

/// @file
/// The `RowCursor` of a `RowSource`.

#include <algorithm>
#include <cstddef>
#include <exception>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/io/detail/source/row_cursor.hpp>
#include <loadcast/io/source.hpp>
#include <loadcast/support/detail/parse.hpp>

namespace loadcast::detail {

/// Passes rows on as they come, and keeps copies only of those that were read in looking ahead.
class BufferedRows final : public RowCursor {
public:
    BufferedRows(std::unique_ptr<RowSource> source, std::shared_ptr<SourceFacts> facts)
        : RowCursor(std::move(facts)), source_(std::move(source)) {}

private:
    /// A kept row, by the index after its last cell.
    struct Kept {
        std::size_t cells_end;
        std::size_t line;
    };

    bool advance() override {
        if (next_ < kept_.size()) return replay();
        if (!looking_ahead_ && next_ > 0) {
            next_ = 0;
            kept_ = {};
            ends_ = {};
            text_ = {};
        }
        if (!fetch()) return false;
        if (!looking_ahead_) return true;
        for (const std::string_view cell : cells_) ends_.push_back(text_.append(cell).size());
        kept_.push_back({ends_.size(), line_});
        ++next_;
        return true;
    }

    /// Takes the next row that is not empty from the source. A source that has failed is not asked again.
    bool fetch() {
        if (failure_) std::rethrow_exception(failure_);
        try {
            while (source_) {
                const auto row = source_->next();
                if (!row) break;
                cells_.resize(row->cells.size());
                std::ranges::transform(row->cells, cells_.begin(), trim);
                line_ = row->number;
                if (!std::ranges::all_of(cells_, &std::string_view::empty)) return true;
            }
        } catch (...) {
            failure_ = std::current_exception();
            throw;
        }
        source_.reset();
        return false;
    }

    bool replay() {
        cells_.clear();
        for (std::size_t i = cells_before(next_); i < kept_[next_].cells_end; ++i)
            cells_.push_back(std::string_view{text_}.substr(bytes_before(i), ends_[i] - bytes_before(i)));
        line_ = kept_[next_++].line;
        return true;
    }

    [[nodiscard]] std::size_t cells_before(std::size_t row) const noexcept {
        return row > 0 ? kept_[row - 1].cells_end : 0;
    }
    [[nodiscard]] std::size_t bytes_before(std::size_t cell) const noexcept { return cell > 0 ? ends_[cell - 1] : 0; }

    void mark() override {
        marked_ = next_;
        looking_ahead_ = true;
    }

    void go_back() noexcept override {
        next_ = marked_;
        looking_ahead_ = false;
    }

    [[nodiscard]] std::size_t bytes_ahead() const noexcept override {
        const std::size_t first = cells_before(marked_);
        const std::size_t end = cells_before(next_);
        return bytes_before(end) - bytes_before(first) + sizeof(std::size_t) * (end - first);
    }

    std::unique_ptr<RowSource> source_;
    std::exception_ptr failure_;
    std::vector<Kept> kept_;
    std::vector<std::size_t> ends_;  ///< For each kept cell, its end in `text_`.
    std::string text_;
    std::size_t next_ = 0;  ///< The index in `kept_` of the next row.
    std::size_t marked_ = 0;
    bool looking_ahead_ = false;
};

}  // namespace loadcast::detail
