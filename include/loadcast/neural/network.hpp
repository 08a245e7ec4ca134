#pragma once

/// @file
/// `Network`, a multilayer perceptron with its weights. To forecast a series with a network, use `Perceptron`.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/neural/detail/forward_pass.hpp>
#include <loadcast/neural/topology.hpp>
#include <loadcast/numeric/detail/random.hpp>
#include <loadcast/support/detail/blank.hpp>
#include <loadcast/support/detail/owning_span.hpp>

namespace loadcast {

/// A multilayer perceptron that computes in `T`: a `Topology`, its weights, and the instruction set that evaluates it.
///
/// Each unit computes
///
///     y = f(w₁ x₁ + … + wₙ xₙ + b)
///
/// where x₁ … xₙ are the outputs of the previous layer, w₁ … wₙ are the unit's weights, b is its bias and f is its
/// `Activation`. `train` fits the weights to a `Table`. A network does not scale its inputs or outputs; `Perceptron`
/// adds that. Any number of threads may predict at once, each with its own workspace.
template <std::floating_point T>
class Network {
public:
    /// Makes an untrained network with random weights, which `randomise(seed)` draws.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if a layer has no inputs, no units or more than 100,000 units,
    ///   if there are more than 50,000,000 weights, or if the gain is not positive and finite.
    /// @throws Error with `ErrorCode::unsupported` if the instruction set is not available; see `is_available`.
    explicit Network(Topology topology, std::uint64_t seed = 1, InstructionSet set = InstructionSet::best)
        : topology_(std::move(topology)), instruction_set_(set) {
        detail::require_available(set);
        check_topology();
        double count = 0;  // An integer could overflow here.
        for (std::size_t layer = 0; layer < topology_.layers(); ++layer)
            count += static_cast<double>(topology_.units(layer)) * (static_cast<double>(topology_.fan_in(layer)) + 1);
        detail::require(count <= max_weights, "a network can have at most ", max_weights,
                        " weights, but this one would have ", count, "; use fewer hidden units");
        weights_.resize(topology_.weight_count());
        randomise(seed);
    }

    /// Replaces all weights and biases by random numbers, drawn uniformly between −`range` and `range`.
    ///
    /// By default the range of each layer is 1 / √n, where n is the number of inputs to each of its units.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if `range` is not positive and finite.
    void randomise(std::uint64_t seed, std::optional<double> range = {}) {
        detail::require(!range || (*range > 0 && std::isfinite(*range)),
                        "the range of the initial weights (initial_range) must be positive and finite, but is ",
                        range.value_or(0));
        detail::Random random{seed};
        for (std::size_t layer = 0, next = 0; layer < topology_.layers(); ++layer) {
            const double bound = range.value_or(1 / std::sqrt(static_cast<double>(topology_.fan_in(layer))));
            for (const std::size_t end = topology_.offset(layer + 1); next < end; ++next)
                weights_[next] = static_cast<T>(random.uniform(-bound, bound));
        }
    }

    /// The shape of the network.
    [[nodiscard]] const Topology& topology() const& noexcept { return topology_; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] Topology topology() const&& { return topology(); }

    /// The instruction set that the network was made with, which may be `InstructionSet::best`.
    ///
    /// A network that is loaded on a processor without its saved instruction set changes to `InstructionSet::best`.
    [[nodiscard]] InstructionSet instruction_set() const noexcept { return instruction_set_; }

    /// All weights and biases, for reading or changing, in the order that `Topology::offset` describes.
    [[nodiscard]] std::span<T> weights() & noexcept { return weights_; }
    /// All weights and biases, for reading only.
    [[nodiscard]] std::span<const T> weights() const& noexcept { return weights_; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto weights() const&& { return detail::OwningSpan<T>{weights()}; }

    /// The bytes of workspace that `predict` needs, for any number of rows.
    [[nodiscard]] std::size_t workspace_size() const noexcept { return Pass::workspace_size(topology_); }

    /// Computes the outputs for rows of inputs into the caller's buffer, without allocating or throwing.
    ///
    /// Both spans hold whole rows, one after another, and must hold the same number of rows. `workspace` must have at
    /// least `workspace_size()` bytes. The sizes are not checked, and too small a workspace terminates the program.
    void predict(std::span<const T> inputs, std::span<T> outputs, Workspace workspace) const noexcept {
        const std::size_t width = topology_.outputs;
        const std::size_t rows = outputs.size() / width;
        Pass pass{topology_, instruction_set_, workspace};
        for (std::size_t first = 0; first < rows; first += detail::tile_rows) {
            const std::size_t count = std::min(detail::tile_rows, rows - first);
            pass.forward(weights_.data(), inputs.subspan(first * topology_.inputs), count);
            for (std::size_t unit = 0; unit < width; ++unit) {
                for (std::size_t i = 0; i < count; ++i) outputs[(first + i) * width + unit] = pass.outputs(unit)[i];
            }
        }
    }

    /// Returns the outputs for rows of inputs. Both hold whole rows, one after another.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if the number of values is not a multiple of the network's
    ///   inputs.
    [[nodiscard]] std::vector<T> predict(std::span<const T> inputs) const {
        detail::require(inputs.size() % topology_.inputs == 0, "the network takes rows of ", topology_.inputs,
                        " inputs, but got ", inputs.size(), " values; pass a whole number of rows");
        std::vector<T> outputs(inputs.size() / topology_.inputs * topology_.outputs);
        std::vector<std::byte> memory(workspace_size());
        predict(inputs, outputs, Workspace{memory});
        return outputs;
    }

    /// Makes an empty object for `load_model` to fill.
    explicit Network(detail::Blank /*tag*/) {}
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(topology_, instruction_set_, weights_);
        check_topology();
        io.require(topology_.layers() <= max_saved_layers && topology_.inputs <= weights_.size() &&
                   weights_.size() == topology_.weight_count());
        if (io.loading() && !is_available(instruction_set_))
            instruction_set_ = InstructionSet::best;  // It was saved on another processor.
    }

private:
    using Pass = detail::ForwardPass<T>;

    // These limits are judgements. They lie far above any network that is useful for load, and they stop a mistyped
    // size or a damaged model file before it takes gigabytes of memory.
    static constexpr double max_weights = 5e7;
    static constexpr std::size_t max_units_per_layer = 100'000;
    static constexpr std::size_t max_saved_layers = 1000;

    void check_topology() const {
        detail::require(topology_.gain > 0 && std::isfinite(topology_.gain),
                        "the gain of the logistic units must be positive and finite, but is ", topology_.gain,
                        "; the usual value is 1");
        for (std::size_t layer = 0; layer < topology_.layers(); ++layer) {
            const std::size_t inputs = topology_.fan_in(layer);
            const std::size_t units = topology_.units(layer);
            detail::require(inputs > 0 && units > 0, "layer ", layer + 1, " of ", topology_.layers(),
                            " in the network has ", inputs, " inputs and ", units,
                            " units; give every layer at least one input and one unit");
            detail::require(units <= max_units_per_layer, "layer ", layer + 1, " of ", topology_.layers(),
                            " in the network has ", units, " units; use at most ", max_units_per_layer,
                            " units in a layer");
        }
    }

    Topology topology_;
    InstructionSet instruction_set_ = InstructionSet::best;
    std::vector<T> weights_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
