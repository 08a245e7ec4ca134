#pragma once

/// @file
/// `SequenceNetwork`, the learner for recurrent, convolutional and recursive networks.

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <loadcast/features/sequence.hpp>
#include <loadcast/neural/adamw.hpp>
#include <loadcast/neural/detail/sequence_regressor.hpp>
#include <loadcast/neural/sequence_kind.hpp>

namespace loadcast {

/// A `Learner` for networks that read the recent past as a sequence. Pass it to `tabular` with one or more `Sequence`
/// features of the same length. `AutoSequence` does that for you.
///
/// The network has two parts, which are trained together, as in the forecaster of Wen et al. (2017):
///
/// 1. The encoder reads the sequences side by side, step by step, and reduces them to one vector; see `SequenceKind`.
/// 2. The decoder is a perceptron with SiLU units. It predicts each target from that vector and from the other columns
///    of the target's row, such as its calendar and weather.
///
/// Neighbouring rows with the same sequences, which are the targets of one forecast origin, share one run of the
/// encoder. Up to 25 of them form one example for training. Each column and the target are standardised, and the
/// networks compute in `float`. The summary has the figures `networks` and `epochs`, and the first network's training
/// curve.
struct SequenceNetwork {
    /// The kind of encoder.
    SequenceKind kind = SequenceKind::gru;
    /// The width of the encoder, from 1 to 512. Multiples of 16 use the vector instructions best.
    std::size_t units = 16;
    /// The number of units in each hidden layer of the decoder: up to 8 layers, each of 1 to 512 units.
    std::vector<std::size_t> hidden{64, 32};
    /// For `SequenceKind::recursive`, the steps of a day, at least 1. The tree joins each day's steps, counted back
    /// from the origin, before it joins days.
    std::size_t steps_per_day = 24;
    /// The loss to minimise. Its threshold is in standard deviations of the target.
    Loss loss{};
    /// The trainer. Its `batch_size` counts examples, and not rows.
    AdamW trainer{.batch_size = 16};
    /// The number of networks to train and average, from 1 to 100. They train in parallel if `fit` is given threads.
    std::size_t members = 1;
    /// The seed of the initial weights and of the order of the examples.
    std::uint64_t seed = 1;
    /// The vector instructions to use. Results differ by rounding between them; see `InstructionSet`.
    InstructionSet instruction_set = InstructionSet::best;

    /// Trains the networks on a table, and returns a `Regressor`. The time grows with the product of the members, the
    /// trainer's batches and batch size, and the length of the sequence. The result does not depend on the number of
    /// threads in `execution`.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if a setting is out of range, if the table has several outputs,
    ///   or unless it has whole sequences of one length, which is at most 2,000.
    /// @throws Error with `ErrorCode::short_history` if the table has fewer than two rows, and with
    ///   `ErrorCode::bad_data` if it has missing inputs.
    /// @throws Error with `ErrorCode::unsupported` if `instruction_set` is not available.
    /// @throws Error with `ErrorCode::diverged` or `ErrorCode::cancelled`, as `train` does.
    template <std::same_as<double> U>  // As a template, it is compiled only where it is used.
    [[nodiscard]] auto fit(const Table<U>& table, const Execution& execution = {}) const {
        constexpr std::size_t max_members = 100;  // A judgement, which stops a mistyped number before it takes hours.
        using Shape = detail::SequenceShape;
        const Shape shape{.kind = kind, .units = units, .hidden = hidden, .branch = steps_per_day};
        detail::require(shape.has_valid_layers(), "a sequence network needs from 1 to ", Shape::max_units,
                        " units in its encoder and in each of up to ", Shape::max_layers, " hidden layers, but has ",
                        units, " and {", detail::join(hidden), "}");
        detail::require(steps_per_day > 0, "a sequence network's steps_per_day must be at least 1, but is 0");
        detail::require(members > 0 && members <= max_members, "a sequence network's members must be from 1 to ",
                        max_members, ", but is ", members);
        detail::require(table.outputs() == 1, "a sequence network has one output, but the table has ", table.outputs(),
                        "; turn off TableOptions::multi_output");
        detail::check_loss(loss);
        detail::require_available(instruction_set);
        detail::require_rows(table, 2, "a sequence network");
        return detail::SequenceRegressor<detail::Deferred<U, float>>{
            shape, table, {loss, trainer, members, seed, instruction_set}, execution};
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
