#pragma once

/// @file
/// Judges the values of a load column: whether they are a meter's register, and whether the columns of a sum are filled
/// in turn.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <loadcast/prepare/samples.hpp>

namespace loadcast::detail {

/// What the header says about a column of the load.
struct LoadColumn {
    std::string name = "load";  ///< For messages.
    bool is_subtracted = false;
    std::optional<SampleKind> kind{};  ///< Power or energy, if the unit or the words say so.
    bool is_called_power = true;       ///< Whether it is titled as load, demand or power, and so is never a register.
    bool is_called_register = false;
};

/// Collects readings in time order, and tells whether they look like a cumulative register.
///
/// The method is our own. A register rises again and again, and falls only at a reset or a roll-over, to a fraction of
/// its value, or at a rare glitch. Load rises and falls about equally often, but may rise throughout a morning or a
/// cold spell, so the readings must also be enough.
class RegisterEvidence {
public:
    void add(Instant time, double value) noexcept {
        if (std::isnan(value)) return;
        if (count_++ == 0) first_ = time;
        rises_ += value > last_value_ ? 1 : 0;
        if (value < last_value_) ++(value >= 0 && value < last_value_ / min_reset_factor ? resets_ : glitches_);
        last_ = time;
        last_value_ = value;
    }

    /// Throws unless the column may be taken as it is.
    void require_no_register(const LoadColumn& column) const {
        const std::size_t falls = resets_ + glitches_;
        const bool is_daily = last_ - first_ >= std::chrono::hours{20} * to_signed(count_);
        const bool is_enough = last_ - first_ >= min_span && rises_ >= (is_daily ? min_daily_rises : min_rises);
        const bool is_register =
            (is_enough && rises_ >= rises_per_fall * falls && count_ >= readings_per_glitch * glitches_) ||
            (column.is_called_register && rises_ > 0 && falls == 0);
        if (is_register && !column.is_called_power) {
            fail(ErrorCode::bad_data, "the values of ", column.name, " rise ", rises_, " times and ",
                 falls == 0 ? "never" : "hardly ever",
                 " fall, so they look like a meter's cumulative register; use --values register to take their "
                 "differences, "
                 "or --values energy or --values power if they are the load itself");
        }
    }

private:
    // All of these are judgements.
    static constexpr double min_reset_factor = 4;
    static constexpr std::size_t rises_per_fall = 6;  // A counter that is reset each midnight has up to 23.
    static constexpr std::size_t readings_per_glitch = 50;
    static constexpr std::chrono::hours min_span{18};
    static constexpr std::size_t min_rises = 6;
    static constexpr std::size_t min_daily_rises = 13;

    std::size_t count_ = 0;
    std::size_t rises_ = 0;
    std::size_t resets_ = 0;
    std::size_t glitches_ = 0;
    Instant first_{};
    Instant last_{};
    double last_value_ = missing<>;
};

/// Puts zeros into the empty cells of columns that are filled in turn, as those of day and night tariffs are. Returns
/// whether it has. `cell(row, term)` gives a reference to a value.
///
/// Columns take turns if each is often empty while another has a value, and they are seldom all filled. A column that
/// is nearly always filled takes no part, so its empty cell stays a gap, and so does a row in which all are empty.
template <class Cell>
bool fill_turns(std::size_t rows, std::size_t terms, Cell cell) {
    // Judgements: a tariff is off for at least a tenth of the time, and changes within at most a quarter of the rows.
    constexpr std::size_t rows_per_pause = 10;
    constexpr std::size_t rows_per_overlap = 4;
    const auto filled_among = [&](std::size_t row, const std::vector<std::size_t>& some) {
        return to_size(std::ranges::count_if(some, [&](std::size_t term) { return !std::isnan(cell(row, term)); }));
    };
    std::vector<std::size_t> all(terms);
    for (std::size_t term = 0; term < terms; ++term) all[term] = term;
    std::vector<std::size_t> empty(terms);
    std::size_t used = 0;
    for (std::size_t row = 0; row < rows; ++row) {
        if (filled_among(row, all) == 0) continue;
        ++used;
        for (const std::size_t term : all) empty[term] += std::isnan(cell(row, term)) ? 1U : 0U;
    }
    std::vector<std::size_t> turns = all;
    std::erase_if(turns, [&](std::size_t term) { return rows_per_pause * empty[term] < used || empty[term] == 0; });
    // A file of one weekend has a tariff that is never in force.
    if (turns.size() == 1 && empty[turns[0]] == used) turns = all;
    std::size_t overlaps = 0;
    for (std::size_t row = 0; row < rows; ++row) overlaps += filled_among(row, turns) == turns.size() ? 1U : 0U;
    if (turns.size() < 2 || rows_per_overlap * overlaps > used) return false;
    for (std::size_t row = 0; row < rows; ++row) {
        if (filled_among(row, turns) == 0) continue;
        for (const std::size_t term : turns) cell(row, term) = std::isnan(cell(row, term)) ? 0 : cell(row, term);
    }
    return true;
}

}  // namespace loadcast::detail
