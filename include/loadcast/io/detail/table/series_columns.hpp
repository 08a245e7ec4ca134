#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/io/detail/table/row_filter.hpp>
#include <loadcast/io/detail/table/time_columns.hpp>
#include <loadcast/numeric/detail/random.hpp>

// Which columns tell the series of a file apart.
namespace loadcast::detail {

using Hashes = std::vector<std::uint64_t>;

inline std::uint64_t mixed(std::uint64_t hash, std::uint64_t more) noexcept {
    return Random{hash}.next() ^ more;
}

/// Writes the name that a row's cells give its series.
inline void name_series(RowCells cells, const std::vector<std::size_t>& columns, std::string& name) {
    name.clear();
    for (const std::size_t column : columns) name.append(name.empty() ? "" : " / ").append(cells[column]);
}

inline std::size_t count_distinct(Hashes hashes) {
    std::ranges::sort(hashes);
    return to_size(std::unique(hashes.begin(), hashes.end()) - hashes.begin());
}

/// The fewest candidates that explain why times repeat, judged on the first two million rows. A tariff or a status is
/// no series, since it explains no more repeats than a clock change makes; nor is a label that is new on every row.
inline std::vector<std::size_t> explain_repeats(CsvRows& csv, const RowFilter& filter, const TimeColumns& time,
                                                const std::vector<std::size_t>& candidates) {
    const std::vector<std::size_t> time_columns = time.used();
    Hashes keys;
    std::vector<Hashes> labels(candidates.size());
    filter.look_ahead(csv, [&](RowCells cells) {
        std::uint64_t& key = keys.emplace_back();
        for (const std::size_t column : time_columns) key = mixed(key, text_hash(cells[column]));
        for (std::size_t i = 0; i < candidates.size(); ++i) labels[i].push_back(text_hash(cells[candidates[i]]));
        return keys.size() < 2'000'000;
    });

    std::vector<std::size_t> chosen;
    for (std::size_t distinct = count_distinct(keys); distinct < keys.size();) {
        std::size_t best = candidates.size();
        std::size_t most = distinct + keys.size() / 20;
        Hashes best_keys;
        for (std::size_t i = 0; i < candidates.size(); ++i) {
            Hashes joined(keys.size());
            std::ranges::transform(keys, labels[i], joined.begin(), mixed);
            const std::size_t count = count_distinct(joined);
            if (count <= most || 2 * count_distinct(labels[i]) > keys.size() + 2) continue;
            std::tie(best, most, best_keys) = std::tuple{i, count, std::move(joined)};
        }
        if (best == candidates.size()) break;
        chosen.push_back(candidates[best]);
        keys = std::move(best_keys);
        distinct = most;
    }
    std::ranges::sort(chosen);
    return chosen;
}

/// Those that are named, or called "series", or else whichever text or identifier explains repeated times.
template <class IsFree>
std::vector<std::size_t> find_series_columns(CsvRows& csv, const TableHead& head, const RowFilter& filter,
                                             const TimeColumns& time, const ReadOptions& options, IsFree is_free) {
    std::vector<std::size_t> named;
    for (const std::string& name : options.series) {
        if (!options.covariates_only || head.find(name)) named.push_back(head.required(name, "series (--series)"));
    }
    if (named.empty())
        named =
            head.columns([&](std::size_t c) { return is_free(c) && head[c].is("series seriesid uniqueid itemid"); });
    if (!named.empty()) return named;

    const auto is_text = [&](std::size_t c) {
        return head.mostly(c, [](std::string_view cell) { return !is_number(cell) && !TimeScanner::parse(cell); });
    };
    std::vector<std::size_t> candidates = head.columns([&](std::size_t c) {
        return is_free(c) && !head[c].has("status quality flag") && !head[c].is_clock() &&
               (is_text(c) || head[c].is_label());
    });
    std::ranges::stable_partition(candidates, is_text);  // A name says more than its number.
    candidates.resize(std::min<std::size_t>(candidates.size(), 12));
    return candidates.empty() ? candidates : explain_repeats(csv, filter, time, candidates);
}

}  // namespace loadcast::detail
