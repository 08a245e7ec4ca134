#pragma once

/// @file
/// Finds the columns that tell the series of a file apart, such as a meter's number or a region.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/io/detail/layout/row_filter.hpp>
#include <loadcast/io/detail/layout/time_columns.hpp>
#include <loadcast/numeric/detail/random.hpp>

namespace loadcast::detail {

using Hashes = std::vector<std::uint64_t>;

/// Combines two hashes into one that depends on their order.
inline std::uint64_t mixed(std::uint64_t hash, std::uint64_t more) noexcept {
    return Random{hash}.next() ^ more;
}

/// Sets `name` to the name of a row's series: its cells in `columns`, joined by " / ". The caller passes the same
/// string for every row, to avoid allocations.
inline void name_series(RowCells cells, const std::vector<std::size_t>& columns, std::string& name) {
    name.clear();
    for (const std::size_t column : columns) name.append(name.empty() ? "" : " / ").append(unprotected(cells[column]));
}

inline std::size_t count_distinct(Hashes hashes) {
    std::ranges::sort(hashes);
    return to_size(std::unique(hashes.begin(), hashes.end()) - hashes.begin());
}

/// Chooses the candidate columns that explain why timestamps repeat.
///
/// The method is our own, and is greedy. Each row has a key, which at first is its timestamp. Each round adds to the
/// key the candidate that gives the most distinct keys, until all keys differ or no candidate helps enough. A tariff or
/// a status does not help enough, because it separates no more rows than a clock change repeats. A column with a new
/// value on more than half of the rows, such as a row number, is never chosen.
inline std::vector<std::size_t> explain_repeats(RowCursor& source, const RowFilter& filter, const TimeColumns& time,
                                                const std::vector<std::size_t>& candidates) {
    // Both are judgements. The first bounds the memory. The second asks a column to separate one row in twenty.
    constexpr std::size_t max_rows_examined = 2'000'000;
    constexpr std::size_t rows_per_explained_repeat = 20;

    const std::vector<std::size_t> time_columns = time.used();
    Hashes keys;
    std::vector<Hashes> labels(candidates.size());
    filter.look_ahead(source, [&](RowCells cells) {
        std::uint64_t& key = keys.emplace_back();
        for (const std::size_t column : time_columns) key = mixed(key, text_hash(cells[column]));
        for (std::size_t i = 0; i < candidates.size(); ++i) labels[i].push_back(text_hash(cells[candidates[i]]));
        return keys.size() < max_rows_examined;
    });

    std::vector<std::size_t> chosen;
    for (std::size_t distinct = count_distinct(keys); distinct < keys.size();) {
        std::size_t best = candidates.size();
        std::size_t most = distinct + keys.size() / rows_per_explained_repeat;
        Hashes best_keys;
        for (std::size_t i = 0; i < candidates.size(); ++i) {
            Hashes joined(keys.size());
            std::ranges::transform(keys, labels[i], joined.begin(), mixed);
            const std::size_t count = count_distinct(joined);
            if (count <= most) continue;
            const bool new_on_most_rows = 2 * count_distinct(labels[i]) > keys.size() + 2;
            if (new_on_most_rows) continue;
            best = i;
            most = count;
            best_keys = std::move(joined);
        }
        if (best == candidates.size()) break;
        chosen.push_back(candidates[best]);
        keys = std::move(best_keys);
        distinct = most;
    }
    std::ranges::sort(chosen);
    return chosen;
}

/// The columns that name the series. They are those in `ReadOptions::series`; or else those with a header such as
/// "series"; or else the columns of text or identifiers that explain repeated timestamps. `is_free(column)` says that a
/// column is not already the time, the load or a covariate.
template <class IsFree>
std::vector<std::size_t> find_series_columns(RowCursor& source, const TableHead& head, const RowFilter& filter,
                                             const TimeColumns& time, const ReadOptions& options, IsFree is_free) {
    std::vector<std::size_t> named;
    for (const std::string& name : options.series) {
        if (!options.covariates_only || head.find(name))
            named.push_back(head.required(name, "series column (--series)"));
    }
    if (named.empty())
        named =
            head.columns([&](std::size_t c) { return is_free(c) && head[c].is("series seriesid uniqueid itemid"); });
    if (!named.empty()) return named;

    // The samples of a log have no timestamps in common, so its sensors cannot show themselves by repeats.
    const auto sensors = head.columns([&](std::size_t c) {
        return is_free(c) && (head[c].is("entityid") ||
                              (options.resample_to && head[c].is("sensor sensorid device deviceid topic field")));
    });
    for (const std::size_t column : sensors) {
        std::optional<std::string> first;
        filter.look_ahead(source, [&](RowCells cells) {
            if (cells[column].empty() || std::ranges::none_of(cells[time.stamp], is_digit)) return true;
            if (!first) first = cells[column];
            if (cells[column] != *first) named.push_back(column);
            return cells[column] == *first;
        });
    }
    if (!named.empty()) return named;

    const auto is_text = [&](std::size_t c) {
        return head.mostly(c, [](std::string_view cell) { return !is_number(cell) && !TimeScanner::parse(cell); });
    };
    std::vector<std::size_t> candidates = head.columns([&](std::size_t c) {
        return is_free(c) && !head[c].is_quality() && !head[c].is_clock() && (is_text(c) || head[c].is_label());
    });
    // Text comes first and so wins a tie, because a name tells the user more than its number does. The limit is a
    // judgement: each candidate costs 8 bytes for every row that is examined.
    constexpr std::size_t max_series_candidates = 12;
    std::ranges::stable_partition(candidates, is_text);
    candidates.resize(std::min(candidates.size(), max_series_candidates));
    return candidates.empty() ? candidates : explain_repeats(source, filter, time, candidates);
}

}  // namespace loadcast::detail
