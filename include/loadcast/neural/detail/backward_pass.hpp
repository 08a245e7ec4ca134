#pragma once

/// @file
/// The backward pass of a network: the gradient of the loss by backpropagation (Rumelhart, Hinton and Williams, 1986).
///
/// From the output layer back to the first, each layer computes
///
///     gradient of W      += D Xᵀ
///     gradient of b      += D 1
///     D of layer before   = (Wᵀ D) ∘ slopes of layer before
///
/// where W and b are its weights and biases, D its deltas, X its inputs, 1 a vector of ones and ∘ the product element
/// by element. D and X have one column for each row of the tile; `forward_pass.hpp` describes the layout.

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/neural/detail/forward_pass.hpp>

namespace loadcast::detail {

/// Takes tiles backward through a network, and sums their gradients.
///
/// The gradient of a weight is a sum over the rows of the tile. For a hidden layer, the inputs are transposed so that
/// this sum becomes an ordinary matrix product. The output layer is usually too narrow to repay the transposition, so
/// it uses dot products.
template <class T>
class BackwardPass {
public:
    /// `topology` must outlive the pass.
    BackwardPass(const Topology& topology, InstructionSet set) : topology_(&topology), kernels_(kernels<T>(set)) {
        std::size_t sums = 0;
        std::size_t widest = 0;
        for (std::size_t i = 0; i < topology.layers(); ++i) {
            sums += topology.units(i) * padded<T>(topology.fan_in(i)) + padded<T>(topology.units(i));
            widest = std::max(widest, padded<T>(topology.fan_in(i)));
        }
        // One buffer holds a vector of ones, room for the transposed inputs of any layer, and the sums of each layer.
        memory_.resize(Workspace::size_for<T>(sums + tile_rows * (widest + 1)));
        const std::span<T> all = Workspace{memory_}.template take<T>(sums + tile_rows * (widest + 1));
        std::ranges::fill(all, T{0});
        std::ranges::fill(all.first(tile_rows), T{1});
        ones_ = all.data();
        transposed_ = ones_ + tile_rows;
        T* next = all.last(sums).data();
        for (std::size_t i = 0; i < topology.layers(); ++i) {
            const Rows<T> weights{next, padded<T>(topology.fan_in(i))};
            layers_.push_back({weights, weights[topology.units(i)]});
            next = layers_.back().biases + padded<T>(topology.units(i));
        }
    }

    /// Adds the gradient of the tile that `pass` holds. The slopes of its output layer must be deltas already, and
    /// those of the other layers become deltas on the way.
    void add(const T* weights, const ForwardPass<T>& pass, Prefetches* prefetches) noexcept {
        const Topology& shape = *topology_;
        const std::size_t rows = pass.rows();
        for (std::size_t i = shape.layers(); i-- > 0;) {
            const std::size_t fan_in = shape.fan_in(i);
            const std::size_t units = shape.units(i);
            const Rows<T> deltas = pass.layer(i).slopes;
            const Sums& sums = layers_[i];
            // The kernels sum over whole vectors, so the deltas beyond a short tile must be zero.
            for (std::size_t unit = 0; rows < tile_rows && unit < units; ++unit)
                std::fill_n(deltas[unit] + rows, tile_rows - rows, T{0});

            if (i == shape.hidden.size()) {
                for (std::size_t unit = 0; unit < units; ++unit) {
                    kernels_.add_dots(pass.inputs_of(i), fan_in, rows, deltas[unit], sums.weights[unit]);
                    sums.biases[unit] += total(deltas[unit], rows);
                }
            } else {
                kernels_.multiply({Mode::accumulate, deltas.data, deltas.stride, 1, inputs_by_row(pass, i),
                                   sums.weights, units, rows, fan_in, prefetches});
                kernels_.add_dots(deltas, units, rows, ones_, sums.biases);
            }
            if (i > 0) pass.propagate_deltas(weights, i, prefetches);
        }
    }

    /// Writes `scale` times the summed gradient in the order of the weights, and resets the sums to zero. The padding
    /// of the sums is not reset, since it never reaches the gradient.
    void collect(T* gradient, T scale) noexcept {
        for (std::size_t i = 0; i < layers_.size(); ++i) {
            const std::size_t fan_in = topology_->fan_in(i);
            const std::size_t units = topology_->units(i);
            kernels_.drain(layers_[i].weights, units, fan_in, scale, {gradient, fan_in + 1});
            kernels_.drain({layers_[i].biases, 1}, units, 1, scale, {gradient + fan_in, fan_in + 1});
            gradient += units * (fan_in + 1);
        }
    }

private:
    using Mode = typename Product<T>::Mode;

    /// The gradient of one layer, summed over the tiles so far.
    struct Sums {
        Rows<T> weights;
        T* biases;
    };

    /// The inputs of a layer, with one row for each row of the tile.
    Rows<const T> inputs_by_row(const ForwardPass<T>& pass, std::size_t layer) noexcept {
        if (layer == 0) return pass.inputs();
        const std::size_t fan_in = topology_->fan_in(layer);
        const Rows<T> transposed{transposed_, padded<T>(fan_in)};
        kernels_.transpose(pass.inputs_of(layer), fan_in, pass.rows(), transposed);
        return transposed;
    }

    const Topology* topology_;
    KernelTable<T> kernels_;
    std::vector<std::byte> memory_;
    T* ones_{};  ///< A dot product with these sums a unit's deltas, which gives the gradient of its bias.
    T* transposed_{};
    std::vector<Sums> layers_;
};

}  // namespace loadcast::detail
