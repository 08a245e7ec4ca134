#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "../common/text_table.hpp"
#include "hierarchy_series.hpp"

namespace cli {
namespace {

/// The largest share of a sum that may be estimated. Among thousands of meters some reading is always missing, and the
/// sum would otherwise have no history. The value is a judgement: the error of such an estimate is then well below that
/// of a forecast.
constexpr double max_estimated_share = 0.05;

/// A parent's own readings get a note if they differ from the sum of its children by more than this share. The value is
/// a judgement: it is about the tolerance of the meters.
constexpr double max_unnoted_losses = 0.01;

/// The loads of some series, added up by time. A missing reading is estimated by that of the same time on the latest
/// day before, or before a series's first readings, by those. The sum is missing where too much of it is estimated.
std::vector<double> added_loads(const std::vector<NamedSeries>& parts, bool& has_estimates) {
    const lc::detail::CommonGrid grid{parts};
    const auto day = static_cast<std::size_t>(std::max<lc::Slot>(1, grid.axis.slots_per_day()));
    std::vector<double> sum(grid.size);
    std::vector<double> measured(grid.size);       // The absolute values of the readings.
    std::vector<double> estimated(grid.size, -1);  // Those of the estimates, or -1 while there is none.
    std::vector<double> filled(grid.size);
    for (std::size_t part = 0; part < parts.size(); ++part) {
        const std::span<const double> load = parts[part].series.values();
        std::ranges::fill(filled, lc::missing<>);
        std::ranges::copy(load, filled.begin() + static_cast<lc::Slot>(grid.starts[part]));
        for (std::size_t slot = day; slot < grid.size; ++slot) {
            if (std::isnan(filled[slot])) filled[slot] = filled[slot - day];
        }
        for (std::size_t slot = grid.size; slot-- > 0;) {
            if (std::isnan(filled[slot]) && slot + day < grid.size) filled[slot] = filled[slot + day];
            sum[slot] += filled[slot];
            if (std::isnan(grid.at(part, load, slot))) {
                estimated[slot] = std::max(0.0, estimated[slot]) + std::abs(filled[slot]);
            } else {
                measured[slot] += std::abs(filled[slot]);
            }
        }
    }
    for (std::size_t slot = 0; slot < grid.size; ++slot) {
        if (estimated[slot] < 0 || std::isnan(sum[slot])) continue;
        if (estimated[slot] < max_estimated_share * (estimated[slot] + measured[slot])) {
            has_estimates = true;
        } else {
            sum[slot] = lc::missing<>;
        }
    }
    return sum;
}

/// Makes the series of a parent that has no readings of its own.
lc::Series<double> sum_of_parts(const std::vector<NamedSeries>& parts, std::vector<std::string>& notes) {
    bool estimated = false;
    lc::Series<double> sum = lc::detail::summed(parts).with_values(added_loads(parts, estimated));
    if (estimated)
        notes.push_back(lc::detail::text("in some intervals, up to ", 100 * max_estimated_share,
                                         " % of this sum is an estimate, because parts of it have no reading"));
    return sum;
}

/// Notes it if a parent's own readings are not the sum of its children's, since its forecast will be.
void note_losses(const lc::Series<double>& own, const std::vector<NamedSeries>& parts,
                 std::vector<std::string>& notes) {
    std::vector<std::string> unused;
    const std::vector<NamedSeries> both{{"parent", own}, {parts[0].name, sum_of_parts(parts, unused)}};
    const lc::detail::CommonGrid grid{both};
    double difference = 0;
    double size = 0;
    for (std::size_t slot = 0; slot < grid.size; ++slot) {
        const double reading = grid.at(0, own.values(), slot);
        const double excess = reading - grid.at(1, both[1].series.values(), slot);
        if (std::isnan(excess)) continue;
        difference += excess;
        size += std::abs(reading);
    }
    if (std::abs(difference) <= max_unnoted_losses * size) return;
    notes.push_back(
        "the sum of its children is " + text::fixed(100 * std::abs(difference) / size, 1) + " % " +
        (difference > 0 ? "below" : "above") +
        " its own readings, but the forecasts are made to add up; give it one more child for the difference");
}

}  // namespace

lc::Error missing_part(const std::string& part) {
    return {lc::ErrorCode::bad_data, "there is no forecast of this sum, because its part " + in_quotes(part) +
                                         " has none; put that series right, or remove it from the --hierarchy file"};
}

std::vector<NodeSeries> read_nodes(LoadFile& file, const lc::Hierarchy& hierarchy, const Options& options) {
    const lc::Error absent{lc::ErrorCode::bad_data,
                           "the --hierarchy file names this series, but the load file has no rows for it; check its "
                           "spelling, or remove it from the hierarchy"};
    std::vector<NodeSeries> nodes;
    nodes.reserve(hierarchy.size());
    std::map<std::string, std::size_t> places;
    for (const std::string& name : hierarchy.names()) {
        places.emplace(name, nodes.size());
        nodes.push_back({{name, absent}});
    }
    std::vector<bool> given(hierarchy.size());
    while (auto next = file.next()) {
        const auto [place, is_outside] = places.emplace(next->name(), nodes.size());
        if (is_outside) {
            nodes.push_back(
                {std::move(*next), {"the --hierarchy file does not name this series, so it is part of no sum"}});
            continue;
        }
        nodes[place->second].series = std::move(*next);
        if (place->second < given.size()) given[place->second] = true;
    }
    if (std::find(given.begin() + static_cast<lc::Slot>(hierarchy.sums()), given.end(), true) == given.end())
        throw lc::Error(lc::ErrorCode::bad_data,
                        options.hierarchy_file + ": the load file has none of the leaves of the hierarchy, such as " +
                            in_quotes(hierarchy.names().back()) +
                            "; use the same series names in both files, and check that each parent is the sum and "
                            "each child the part");

    // Children come after their parents, so going backwards has them ready before each sum.
    std::vector<std::vector<std::size_t>> children(hierarchy.sums());
    for (std::size_t node = 0; node < hierarchy.size(); ++node) {
        if (const auto parent = hierarchy.parent(node)) children[*parent].push_back(node);
    }
    for (std::size_t sum = hierarchy.sums(); sum-- > 0;) {
        const std::string& name = hierarchy.names()[sum];
        NodeSeries& node = nodes[sum];
        if (given[sum] && !node.series.ok()) continue;
        node.series = lc::detail::outcome_of(name, [&] {
            std::vector<NamedSeries> parts;
            for (const std::size_t child : children[sum]) {
                if (!nodes[child].series.ok()) throw missing_part(hierarchy.names()[child]);
                parts.push_back({hierarchy.names()[child], nodes[child].series.value()});
            }
            file.add_mean_covariates(name, parts);
            if (!given[sum]) return sum_of_parts(parts, node.notes);
            note_losses(node.series.value(), parts, node.notes);
            return node.series.value();
        });
    }
    for (const NodeSeries& node : nodes) file.put_back(node.series);
    return nodes;
}

}  // namespace cli
