#pragma once

#include <string>
#include <vector>

#include <loadcast/io/read_options.hpp>

#include "../common/compiled.hpp"
#include "commands.hpp"

// Reading the user's files.
namespace cli {

using compiled::Named;

/// Reads the command's file, or standard input for "-", and joins its weather and holidays. Prints the reader's notes,
/// unless `report` is there to receive them.
std::vector<Named> read_load(const Options& options, lc::ReadReport* report = nullptr);

/// Reads `--future`, if given, for series on this axis.
std::vector<Named> read_future(const Options& options, const lc::Axis& history);

/// The part of a weather file for one series. A file without a series column serves them all.
const lc::Series<double>& part_for(const Named& named, const std::vector<Named>& parts, const std::string& option);

/// A series with the flags of `--holidays`, if given.
lc::Series<double> with_named_holidays(const lc::Series<double>& series, const Options& options);

/// Turns the words of `--zone` and `--holidays` into what they stand for.
void resolve_names(Options& options);

}  // namespace cli
