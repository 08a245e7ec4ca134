#pragma once

/// @file
/// The series of `--hierarchy`: those of the load file, and the sums that are made from them.

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/fleet/hierarchy.hpp>

#include "files.hpp"

namespace cli {

/// A series with the notes on its place in the hierarchy.
struct NodeSeries {
    lc::Outcome<lc::Series<double>> series;
    std::vector<std::string> notes{};
};

/// Reads the rest of the file. It returns a series for each node of the hierarchy, in the order of the nodes, and then
/// those of the file that are no node. The file hands out the same list from then on.
///
/// A leaf that the file lacks is a failure, and so is a sum that cannot be made because a part of it failed.
std::vector<NodeSeries> read_nodes(LoadFile& file, const lc::Hierarchy& hierarchy, const Options& options);

/// The error of a sum that has no forecast because the series `part` has none.
lc::Error missing_part(const std::string& part);

}  // namespace cli
