#pragma once

/// @file
/// The forward pass of a network, and the memory layout that the backward pass and the Jacobian share with it.
///
/// Rows go through the network in tiles. For each layer, the pass computes
///
///     Z = W X + b,    values = f(Z),    slopes = f′(Z)
///
/// where W and b are the layer's weights and biases, f is its activation function, and X holds the values of the
/// previous layer, with one column for each row of the tile. Backpropagation later multiplies the slopes in place by
/// the derivative of the loss with respect to the values. They are then called deltas: the derivatives of the loss with
/// respect to Z.

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>

#include <loadcast/neural/topology.hpp>
#include <loadcast/numeric/detail/kernels.hpp>
#include <loadcast/numeric/detail/packets.hpp>
#include <loadcast/support/workspace.hpp>

namespace loadcast::detail {

/// The number of rows in a tile, which go forward and backward through a network together while they are in cache. The
/// size is a judgement: it is a multiple of every vector width, and a larger tile needs more cache. Changing it changes
/// the order of the sums, and so the last bits of a fit.
inline constexpr std::size_t tile_rows = 64;

/// Takes a tile of rows forward through a network.
///
/// A unit's values for all rows of the tile lie next to each other, across the vector lanes. So no lane is idle
/// however narrow the layer is, and the weights can be read in place, one number at a time.
template <class T>
class ForwardPass {
public:
    /// The results of one layer. Each matrix has a row for each unit and a column for each row of the tile.
    struct Layer {
        Rows<T> values;  ///< The outputs of the units.
        Rows<T> slopes;  ///< The derivatives of the activation function, which later become the deltas.
    };

    /// The bytes of workspace that the constructor takes.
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

    /// Zeroes the memory. A backward pass also sums over the padding, so the padding must start finite. A pass that
    /// only predicts can skip this.
    void clear() noexcept { std::ranges::fill(memory_, T{0}); }

    /// Computes the outputs for the first `rows` rows of `inputs`, at most a tile.
    ///
    /// The kernels read whole vectors, past the last row. If `inputs` is long enough for that, it is read in place and
    /// must stay valid until the backward pass. Otherwise the rows are copied and padded with zeros.
    void forward(const T* weights, std::span<const T> inputs, std::size_t rows,
                 Prefetches* prefetches = nullptr) noexcept {
        const Topology& shape = *topology_;
        if (inputs.size() < staging_.size()) {
            T* const padding = std::copy_n(inputs.data(), rows * shape.inputs, staging_.data());
            std::fill_n(padding, (padded<T>(rows) - rows) * shape.inputs + padded<T>(1), T{0});
            inputs = staging_;
        }
        inputs_ = {inputs.data(), shape.inputs};
        rows_ = rows;
        kernels_.transpose(inputs_, rows, shape.inputs, layers_[0].values);
        for (std::size_t i = 0; i < shape.layers(); ++i) {
            const std::size_t fan_in = shape.fan_in(i);
            const std::size_t units = shape.units(i);
            const Layer& out = layer(i);
            kernels_.multiply({Product<T>::Mode::with_bias, weights, fan_in + 1, 1, inputs_of(i), out.values, units,
                               fan_in, rows, prefetches});
            const Activation activation = i < shape.hidden.size() ? shape.activation : shape.output_activation;
            kernels_.activate(activation, static_cast<T>(shape.gain), out.values, out.slopes.data, units, rows);
            weights += units * (fan_in + 1);
        }
    }

    /// Turns the slopes of layer `index` − 1 into its deltas. The slopes of layer `index` must be deltas already.
    void propagate_deltas(const T* weights, std::size_t index, Prefetches* prefetches = nullptr) const noexcept {
        const std::size_t fan_in = topology_->fan_in(index);
        kernels_.multiply({Product<T>::Mode::scale, weights + topology_->offset(index), 1, fan_in + 1,
                           layer(index).slopes, layer(index - 1).slopes, fan_in, topology_->units(index), rows_,
                           prefetches});
    }

    /// A buffer in which the caller can gather a tile's inputs, so that `forward` need not copy them again.
    [[nodiscard]] std::span<T> staging() const noexcept { return staging_; }

    [[nodiscard]] const Topology& topology() const noexcept { return *topology_; }

    /// The number of rows in the current tile.
    [[nodiscard]] std::size_t rows() const noexcept { return rows_; }
    /// The inputs of the tile as they were given, with one row for each row of the table.
    [[nodiscard]] Rows<const T> inputs() const noexcept { return inputs_; }
    /// The results of a layer, numbered as in `Topology`.
    [[nodiscard]] const Layer& layer(std::size_t index) const noexcept { return layers_[index + 1]; }
    /// The values that feed a layer, with one row for each of its inputs.
    [[nodiscard]] Rows<const T> inputs_of(std::size_t index) const noexcept { return layers_[index].values; }

    /// An output unit's value for each row.
    [[nodiscard]] const T* outputs(std::size_t unit) const noexcept { return layers_.back().values[unit]; }
    /// An output unit's slope for each row. The caller turns these into deltas.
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
    std::span<Layer> layers_;  ///< Entry 0 holds the transposed inputs, and entry i + 1 holds layer i.
    std::span<T> memory_;
    std::span<T> staging_;
    Rows<const T> inputs_;
    std::size_t rows_ = 0;
};

}  // namespace loadcast::detail
