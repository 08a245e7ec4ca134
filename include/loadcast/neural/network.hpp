#pragma once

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

/// A multilayer perceptron: a topology, its weights, and the instruction set that evaluates it.
template <std::floating_point T>
class Network {
public:
    /// Starts from random weights.
    explicit Network(Topology topology, std::uint64_t seed = 1, InstructionSet set = InstructionSet::best)
        : topology_(std::move(topology)), instruction_set_(set) {
        detail::require_available(set);
        check_topology();
        double count = 0;  // A whole number could overflow.
        for (std::size_t layer = 0; layer < topology_.layers(); ++layer)
            count += static_cast<double>(topology_.units(layer)) * (static_cast<double>(topology_.fan_in(layer)) + 1);
        detail::require(count <= 5e7, "a network takes up to 50000000 weights, not ", count, "; use fewer units");
        weights_.resize(topology_.weight_count());
        randomise(seed);
    }

    /// Draws weights and biases uniformly within ±`range`, by default 1/√(inputs of the layer).
    void randomise(std::uint64_t seed, std::optional<double> range = {}) {
        detail::require(!range || (*range > 0 && std::isfinite(*range)),
                        "the range of the first weights must be positive");
        detail::Random random{seed};
        for (std::size_t layer = 0, next = 0; layer < topology_.layers(); ++layer) {
            const double bound = range.value_or(1 / std::sqrt(static_cast<double>(topology_.fan_in(layer))));
            for (const std::size_t end = topology_.offset(layer + 1); next < end; ++next)
                weights_[next] = static_cast<T>(random.uniform(-bound, bound));
        }
    }

    [[nodiscard]] const Topology& topology() const& noexcept { return topology_; }
    [[nodiscard]] Topology topology() const&& { return topology(); }
    [[nodiscard]] InstructionSet instruction_set() const noexcept { return instruction_set_; }

    /// All weights and biases, in the order that `Topology::offset` describes.
    [[nodiscard]] std::span<T> weights() & noexcept { return weights_; }
    [[nodiscard]] std::span<const T> weights() const& noexcept { return weights_; }
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto weights() const&& { return detail::OwningSpan<T>{weights()}; }

    /// The bytes of workspace that `predict` needs, for any number of rows.
    [[nodiscard]] std::size_t workspace_size() const noexcept { return Pass::workspace_size(topology_); }

    /// Writes a row of `outputs` for each row of `inputs`, without allocating.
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

    /// The outputs for rows of inputs.
    [[nodiscard]] std::vector<T> predict(std::span<const T> inputs) const {
        detail::require(inputs.size() % topology_.inputs == 0, "the network takes rows of ", topology_.inputs,
                        " inputs, but got ", inputs.size(), " values");
        std::vector<T> outputs(inputs.size() / topology_.inputs * topology_.outputs);
        std::vector<std::byte> memory(workspace_size());
        predict(inputs, outputs, Workspace{memory});
        return outputs;
    }

    explicit Network(detail::Blank /*tag*/) {}
    void state(auto& io) {
        io(topology_, instruction_set_, weights_);
        check_topology();
        io.require(topology_.layers() <= 1000 && topology_.inputs <= weights_.size() &&
                   weights_.size() == topology_.weight_count());
        if (io.loading() && !is_available(instruction_set_))
            instruction_set_ = InstructionSet::best;  // It was saved on another processor.
    }

private:
    using Pass = detail::ForwardPass<T>;

    void check_topology() const {
        detail::require(topology_.gain > 0 && std::isfinite(topology_.gain),
                        "the logistic gain must be positive, but is ", topology_.gain);
        for (std::size_t layer = 0; layer < topology_.layers(); ++layer) {
            detail::require(topology_.fan_in(layer) > 0 && topology_.units(layer) > 0,
                            "every layer of a network needs at least one input and one unit");
            detail::require(topology_.units(layer) <= 100'000, "a layer takes up to 100000 units, not ",
                            topology_.units(layer));
        }
    }

    Topology topology_;
    InstructionSet instruction_set_ = InstructionSet::best;
    std::vector<T> weights_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
