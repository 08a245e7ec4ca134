#pragma once

/// @file
/// Turns the covariates that a C caller names into those that a model reads.

#include <algorithm>
#include <span>
#include <string_view>
#include <vector>

#include <loadcast/compose/any.hpp>

#include "border.hpp"

namespace capi {

/// Picks the covariates that the model needs from the caller's entries, and converts them into `buffer`. It allocates
/// nothing. A covariate that is absent is left for the model to report.
template <class Entry, class Own, class Convert>
std::span<const Own> needed_covariates(const lc::AnyModel<double>& model, std::span<const Entry> entries,
                                       std::vector<Own>& buffer, Convert convert) {
    require(buffer.size() >= model.needs().size(),
            "the workspace was made for another model; create one for this model with loadcast_workspace_create");
    std::size_t count = 0;
    for (const lc::Need& need : model.needs()) {
        const auto found = std::ranges::find_if(
            entries, [&](const Entry& entry) { return need.name == non_null(entry.name, "a covariate's name"); });
        if (found != entries.end()) buffer[count++] = convert(need.name, *found);
    }
    return std::span{buffer}.first(count);
}

/// The same for the future columns of a forecast.
inline lc::Columns<double> needed_future(const lc::AnyModel<double>& model, std::span<const loadcast_column> columns,
                                         std::vector<lc::Column<double>>& buffer) {
    return needed_covariates(model, columns, buffer, [](std::string_view name, const loadcast_column& column) {
        return lc::Column<double>{name, checked_array(column.values, column.count, "a future column's values")};
    });
}

}  // namespace capi
