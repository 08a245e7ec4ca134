#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/neural/detail/forward_pass.hpp>

namespace loadcast::detail {

/// Takes tiles backward through a network, and sums their gradients.
///
/// A weight's gradient is a sum over the samples. For a hidden layer its inputs are turned to lie across the lanes,
/// which makes that sum an ordinary product. The output layer is usually too narrow to repay that, and takes dots.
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
        memory_.resize(Workspace::size_for<T>(sums + tile_rows * (widest + 1)));
        const std::span<T> all = Workspace{memory_}.template take<T>(sums + tile_rows * (widest + 1));
        std::ranges::fill(all, T{0});
        std::ranges::fill(all.first(tile_rows), T{1});
        ones_ = all.data();
        turned_ = ones_ + tile_rows;
        T* next = all.last(sums).data();
        for (std::size_t i = 0; i < topology.layers(); ++i) {
            const Rows<T> weights{next, padded<T>(topology.fan_in(i))};
            layers_.push_back({weights, weights[topology.units(i)]});
            next = layers_.back().biases + padded<T>(topology.units(i));
        }
    }

    /// Adds the gradient of the tile that `pass` holds, whose output slopes have been multiplied by the derivative of
    /// the loss. The slopes of each layer become its deltas on the way.
    void add(const T* weights, const ForwardPass<T>& pass, Prefetches* prefetches) noexcept {
        const Topology& shape = *topology_;
        const std::size_t rows = pass.rows();
        for (std::size_t i = shape.layers(); i-- > 0;) {
            const std::size_t fan_in = shape.fan_in(i);
            const std::size_t units = shape.units(i);
            const Rows<T> deltas = pass.layer(i).slopes;
            const Sums& sums = layers_[i];
            for (std::size_t unit = 0; rows < tile_rows && unit < units; ++unit)
                std::fill_n(deltas[unit] + rows, tile_rows - rows, T{0});

            if (i == shape.hidden.size()) {
                for (std::size_t unit = 0; unit < units; ++unit) {
                    kernels_.add_dots(pass.fed_to(i), fan_in, rows, deltas[unit], sums.weights[unit]);
                    sums.biases[unit] += total(deltas[unit], rows);
                }
            } else {
                kernels_.multiply({Mode::accumulate, deltas.data, deltas.stride, 1, by_sample(pass, i), sums.weights,
                                   units, rows, fan_in, prefetches});
                kernels_.add_dots(deltas, units, rows, ones_, sums.biases);
            }
            if (i > 0) pass.send_back(weights, i, prefetches);
        }
    }

    /// Writes `scale` times the summed gradient in the order of the weights, and starts a new sum. What the padding of
    /// the sums holds is never read.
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

    struct Sums {
        Rows<T> weights;
        T* biases;
    };

    /// The inputs of a layer, with a row for each sample.
    Rows<const T> by_sample(const ForwardPass<T>& pass, std::size_t layer) noexcept {
        if (layer == 0) return pass.inputs();
        const std::size_t fan_in = topology_->fan_in(layer);
        const Rows<T> turned{turned_, padded<T>(fan_in)};
        kernels_.transpose(pass.fed_to(layer), fan_in, pass.rows(), turned);
        return turned;
    }

    const Topology* topology_;
    KernelTable<T> kernels_;
    std::vector<std::byte> memory_;
    T* ones_{};
    T* turned_{};

    std::vector<Sums> layers_;
};

}  // namespace loadcast::detail
