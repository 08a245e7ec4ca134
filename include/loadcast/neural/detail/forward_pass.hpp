#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>

#include <loadcast/neural/topology.hpp>
#include <loadcast/numeric/detail/kernels.hpp>
#include <loadcast/numeric/detail/packets.hpp>
#include <loadcast/support/workspace.hpp>

namespace loadcast::detail {

/// The rows that go forward and backward through a network together, while they are in cache.
inline constexpr std::size_t tile_rows = 64;

/// Takes a tile of rows forward through a network.
///
/// Each unit holds its values with the samples across the vector lanes, so that no lane idles however narrow the
/// layer, and the weights are read where they lie.
template <class T>
class ForwardPass {
public:
    struct Layer {
        Rows<T> values;
        Rows<T> slopes;  ///< Of the activation.
    };

    static std::size_t workspace_size(const Topology& topology) noexcept {
        return Workspace::size_for<Layer>(topology.layers() + 1) + Workspace::size_for<T>(value_count(topology));
    }

    /// `topology` and the memory of `workspace` must outlive the pass.
    ForwardPass(const Topology& topology, InstructionSet set, Workspace workspace) noexcept
        : topology_(&topology), kernels_(kernels<T>(set)), layers_(workspace.take<Layer>(topology.layers() + 1)) {
        memory_ = workspace.take<T>(value_count(topology));
        T* next = memory_.data();
        const auto take = [&](std::size_t units) {
            return Rows<T>{std::exchange(next, next + padded<T>(units) * tile_rows), tile_rows};
        };
        layers_[0].values = take(topology.inputs);
        for (std::size_t i = 0; i < topology.layers(); ++i) {
            layers_[i + 1] = {take(topology.units(i)), take(topology.units(i))};
        }
        staging_ = {next, staging_size(topology)};
    }

    /// A backward pass sums over idle lanes and units too, so those must start finite. Predicting can skip this.
    void clear() noexcept { std::ranges::fill(memory_, T{0}); }

    /// Computes the outputs of the first `rows` rows of `inputs`, at most a tile. If enough values follow them for
    /// whole vectors to be read, they are used in place, and must stay there until the backward pass.
    void forward(const T* weights, std::span<const T> inputs, std::size_t rows,
                 Prefetches* prefetches = nullptr) noexcept {
        const Topology& shape = *topology_;
        if (inputs.size() < staging_.size()) {
            T* const idle = std::copy_n(inputs.data(), rows * shape.inputs, staging_.data());
            std::fill_n(idle, (padded<T>(rows) - rows) * shape.inputs + padded<T>(1), T{0});
            inputs = staging_;
        }
        inputs_ = {inputs.data(), shape.inputs};
        rows_ = rows;
        kernels_.transpose(inputs_, rows, shape.inputs, layers_[0].values);
        for (std::size_t i = 0; i < shape.layers(); ++i) {
            const std::size_t fan_in = shape.fan_in(i);
            const std::size_t units = shape.units(i);
            const Layer& out = layer(i);
            kernels_.multiply({Product<T>::Mode::with_bias, weights, fan_in + 1, 1, fed_to(i), out.values, units,
                               fan_in, rows, prefetches});
            const Activation activation = i < shape.hidden.size() ? shape.activation : shape.output_activation;
            kernels_.activate(activation, static_cast<T>(shape.gain), out.values, out.slopes.data, units, rows);
            weights += units * (fan_in + 1);
        }
    }

    /// Once the slopes of a layer have become its deltas, does the same for the layer before.
    void send_back(const T* weights, std::size_t index, Prefetches* prefetches = nullptr) const noexcept {
        const std::size_t fan_in = topology_->fan_in(index);
        kernels_.multiply({Product<T>::Mode::scale, weights + topology_->offset(index), 1, fan_in + 1,
                           layer(index).slopes, layer(index - 1).slopes, fan_in, topology_->units(index), rows_,
                           prefetches});
    }

    /// A place to gather a tile's inputs, which `forward` reads in place.
    [[nodiscard]] std::span<T> staging() const noexcept { return staging_; }

    [[nodiscard]] const Topology& topology() const noexcept { return *topology_; }
    [[nodiscard]] std::size_t rows() const noexcept { return rows_; }
    [[nodiscard]] Rows<const T> inputs() const noexcept { return inputs_; }
    [[nodiscard]] const Layer& layer(std::size_t index) const noexcept { return layers_[index + 1]; }
    [[nodiscard]] Rows<const T> fed_to(std::size_t index) const noexcept { return layers_[index].values; }

    /// An output unit's value for each row.
    [[nodiscard]] const T* outputs(std::size_t unit) const noexcept { return layers_.back().values[unit]; }
    [[nodiscard]] T* output_slopes(std::size_t unit) const noexcept { return layers_.back().slopes[unit]; }

private:
    static std::size_t staging_size(const Topology& topology) noexcept {
        return tile_rows * topology.inputs + padded<T>(1);
    }

    static std::size_t value_count(const Topology& topology) noexcept {
        std::size_t units = padded<T>(topology.inputs);
        for (std::size_t i = 0; i < topology.layers(); ++i) units += 2 * padded<T>(topology.units(i));
        return units * tile_rows + staging_size(topology);
    }

    const Topology* topology_;
    KernelTable<T> kernels_;
    std::span<Layer> layers_;  // The first stands for the inputs.
    std::span<T> memory_;
    std::span<T> staging_;
    Rows<const T> inputs_;
    std::size_t rows_ = 0;
};

}  // namespace loadcast::detail
