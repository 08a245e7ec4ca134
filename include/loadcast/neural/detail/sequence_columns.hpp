#pragma once

/// @file
/// Finds the columns of `Sequence` features in a table, by their names.

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/features/sequence.hpp>
#include <loadcast/neural/detail/sequence_graph.hpp>

namespace loadcast::detail {

/// Sets the sizes of the inputs in `shape`, and returns the columns in the order in which its graph reads them: each
/// step with one value from each sequence, and then all other columns.
LOADCAST_DETAIL_COLD inline std::vector<std::size_t> arrange_columns(const std::vector<std::string>& names,
                                                                     SequenceShape& shape) {
    std::vector<std::size_t> starts;
    std::vector<std::size_t> others;
    for (std::size_t column = 0; column < names.size();) {
        const std::size_t marker = names[column].rfind(sequence_marker);
        if (marker == std::string::npos) {
            others.push_back(column++);
            continue;
        }
        const std::string_view signal = std::string_view{names[column]}.substr(0, marker);
        const std::string last = sequence_column(signal, 1);
        std::size_t steps = 1;
        while (column + steps < names.size() && names[column + steps - 1] != last) ++steps;
        for (std::size_t i = 0; i < steps; ++i) {
            require(names[column + i] == sequence_column(signal, steps - i), "the sequence that starts at column ",
                    in_quotes(names[column]),
                    " is incomplete or out of order; give a sequence network all columns of "
                    "each Sequence, as that feature writes them");
        }
        require(starts.empty() || steps == shape.steps, "the sequence of ", signal, " has ", steps,
                " steps, but the one before it has ", shape.steps, "; give every Sequence the same length");
        require(steps <= SequenceShape::max_steps, "a sequence network can read at most ", SequenceShape::max_steps,
                " steps, but the sequence of ", signal, " has ", steps, "; use a longer Sequence::period");
        shape.steps = steps;
        starts.push_back(column);
        column += steps;
    }
    require(!starts.empty(), "a sequence network needs a sequence, but no column has a name like ",
            in_quotes(sequence_column("load", 1)), "; add a Sequence to the features, or use a Perceptron");
    shape.channels = starts.size();
    shape.target_inputs = others.size();

    std::vector<std::size_t> order;
    for (std::size_t step = 0; step < shape.steps; ++step) {
        for (const std::size_t start : starts) order.push_back(start + step);
    }
    for (const std::size_t column : others) order.push_back(column);
    return order;
}

}  // namespace loadcast::detail
