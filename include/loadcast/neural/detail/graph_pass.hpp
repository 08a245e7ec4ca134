#pragma once

/// @file
/// The forward and the backward pass over a `Graph`, which all kinds of sequence network share.

#include <algorithm>
#include <cstddef>
#include <span>

#include <loadcast/neural/detail/graph.hpp>
#include <loadcast/numeric/detail/kernels.hpp>
#include <loadcast/numeric/detail/packets.hpp>

namespace loadcast::detail {

/// Takes some sequences and their targets through a graph, and the gradient of a loss back through it.
template <class T>
class GraphPass {
    using Kind = GraphOperation::Kind;
    using Place = GraphNode::Place;
    using Mode = typename Product<T>::Mode;

public:
    /// The inputs of a pass, which must stay valid until the backward pass.
    struct Batch {
        const T* sequence_inputs{};           ///< One row for each sequence.
        const T* target_inputs{};             ///< One row for each target. The targets of a sequence follow each other.
        std::span<const std::size_t> ends{};  ///< For each sequence, the targets of it and of all earlier sequences.
    };

    /// The number of values that the nodes of a graph hold for so many sequences and targets.
    static std::size_t value_count(const Graph<T>& graph, std::size_t sequences, std::size_t targets) noexcept {
        return sequences * graph.columns(Place::per_sequence) + targets * graph.columns(Place::per_target);
    }

    /// `values` and `slopes` must each have room for the `value_count` of any batch. They and the graph must outlive
    /// the pass.
    GraphPass(const Graph<T>& graph, InstructionSet set, T* values, T* slopes) noexcept
        : graph_(&graph), kernels_(kernels<T>(set)), values_(values), slopes_(slopes) {}

    /// Computes every node, and returns the output, which has a row for each target.
    LOADCAST_DETAIL_NOINLINE Rows<const T> forward(const T* weights, const Batch& batch) noexcept {
        batch_ = batch;
        for (const GraphOperation& operation : graph_->operations()) forward(weights, operation);
        return read(graph_->output());
    }

    /// Sets `deltas`, which is as large as the values, to zero, and returns the part of it that belongs to the output.
    /// The caller writes the derivatives of the loss there.
    Rows<T> start_backward(T* deltas) noexcept {
        deltas_ = deltas;
        std::fill_n(deltas, value_count(*graph_, batch_.ends.size(), batch_.ends.back()), T{0});
        return part_of(deltas, graph_->output());
    }

    /// Adds the gradient of the weights to `gradient`. `transposed` is the result of `Graph::transpose`.
    LOADCAST_DETAIL_NOINLINE void backward(const T* transposed, T* gradient) noexcept {
        const auto& operations = graph_->operations();
        for (std::size_t i = operations.size(); i-- > 0;) backward(transposed, gradient, operations[i]);
    }

private:
    [[nodiscard]] std::size_t rows_of(const GraphNode& node) const noexcept {
        return node.is_per_target() ? batch_.ends.back() : batch_.ends.size();
    }

    /// A computed node's part of the values, the slopes or the deltas. The nodes for sequences come first.
    [[nodiscard]] Rows<T> part_of(T* all, const GraphNode& node) const noexcept {
        if (node.is_per_target()) all += value_count(*graph_, batch_.ends.size(), 0);
        return {all + node.offset * rows_of(node), padded<T>(node.units)};
    }

    [[nodiscard]] Rows<const T> read(const GraphNode& node) const noexcept {
        if (!node.is_input()) return part_of(values_, node);
        const T* const inputs = node.is_per_target() ? batch_.target_inputs : batch_.sequence_inputs;
        return {inputs + node.offset, graph_->columns(node.place)};
    }

    void forward(const T* weights, const GraphOperation& op) noexcept {
        const Rows<T> out = part_of(values_, op.out);
        const Rows<const T> a = read(op.a);
        const std::size_t rows = rows_of(op.out);
        const std::size_t count = rows * out.stride;
        switch (op.kind) {
            case Kind::clear:
                std::fill_n(out.data, count, T{0});
                return;
            case Kind::affine:
            case Kind::add_product:
                return kernels_.multiply({op.weights.has_bias ? Mode::with_bias_row : Mode::accumulate,
                                          a.data,
                                          a.stride,
                                          1,
                                          {weights + op.weights.offset, out.stride},
                                          out,
                                          rows,
                                          op.a.units,
                                          op.out.units});
            case Kind::activate: {
                const bool as_one_row = op.out.units == out.stride;  // The kernel is faster on long rows.
                return kernels_.activate(op.activation, 1, {out.data, as_one_row ? count : out.stride},
                                         part_of(slopes_, op.out).data, as_one_row ? 1 : rows,
                                         as_one_row ? count : op.out.units);
            }
            case Kind::sum:
                return map_elements(
                    count, out.data, [factor = T{op.factor}](auto x, auto y) { return x + factor * y; }, a.data,
                    read(op.b).data);
            case Kind::add_gated:
                return add_products(out.data, a.data, read(op.b).data, count);
            case Kind::blend:
                return map_elements(
                    count, out.data, [](auto x, auto y, auto share) { return x + share * (y - x); }, a.data,
                    read(op.b).data, read(op.c).data);
            case Kind::spread:
                for (std::size_t sequence = 0, row = 0; row < rows; ++sequence) {
                    for (; row < batch_.ends[sequence]; ++row) std::copy_n(a[sequence], out.stride, out[row]);
                }
        }
    }

    void backward(const T* transposed, T* gradient, const GraphOperation& op) noexcept {
        const Rows<T> out = part_of(deltas_, op.out);
        const std::size_t rows = rows_of(op.out);
        const std::size_t count = rows * out.stride;
        const auto deltas_of = [&](const GraphNode& node) { return part_of(deltas_, node).data; };
        switch (op.kind) {
            case Kind::clear:
                return;
            case Kind::affine:
            case Kind::add_product:
                return backward_product(transposed, gradient, op);
            case Kind::activate:
                return map_elements(
                    count, out.data, [](auto delta, auto slope) { return flushed(delta * slope); }, out.data,
                    part_of(slopes_, op.out).data);
            case Kind::sum:
                add_scaled(deltas_of(op.a), T{1}, out.data, count);
                return map_elements(
                    count, deltas_of(op.b),
                    [factor = T{op.factor}](auto sum, auto delta) { return sum + flushed(factor * delta); },
                    deltas_of(op.b), out.data);
            case Kind::add_gated:
                add_products(deltas_of(op.a), out.data, read(op.b).data, count);
                return add_products(deltas_of(op.b), out.data, read(op.a).data, count);
            case Kind::blend: {
                const auto step = [a = deltas_of(op.a), b = deltas_of(op.b), c = deltas_of(op.c)](
                                      std::size_t i, auto delta, auto x, auto y, auto share, auto to_a, auto to_b,
                                      auto to_c) {
                    const auto part = flushed(share * delta);
                    set_packet(a + i, to_a + (delta - part));
                    set_packet(b + i, to_b + part);
                    set_packet(c + i, to_c + delta * (y - x));
                };
                return for_each_packet(count, step, out.data, read(op.a).data, read(op.b).data, read(op.c).data,
                                       deltas_of(op.a), deltas_of(op.b), deltas_of(op.c));
            }
            case Kind::spread:
                for (std::size_t sequence = 0, first = 0; first < rows; first = batch_.ends[sequence++])
                    add_rows({out[first], out.stride}, batch_.ends[sequence] - first, op.out.units,
                             part_of(deltas_, op.a)[sequence]);
        }
    }

    /// With D as the deltas of out = A W + bias, the gradient of W is Aᵀ D, that of the bias is the sum of the rows of
    /// D, and the deltas of A are D Wᵀ.
    void backward_product(const T* transposed, T* gradient, const GraphOperation& op) noexcept {
        const GraphWeights& w = op.weights;
        const Rows<const T> deltas = part_of(deltas_, op.out);
        const Rows<const T> a = read(op.a);
        const Rows<T> sums{gradient + w.offset, deltas.stride};
        const std::size_t rows = rows_of(op.out);
        kernels_.multiply({Mode::accumulate, a.data, 1, a.stride, deltas, sums, w.inputs, rows, w.units});
        if (w.has_bias) add_rows(deltas, rows, w.units, sums[w.inputs]);
        if (op.a.is_input()) return;
        kernels_.multiply({Mode::accumulate,
                           deltas.data,
                           deltas.stride,
                           1,
                           {transposed + w.transposed_offset, padded<T>(w.inputs)},
                           part_of(deltas_, op.a),
                           rows,
                           w.units,
                           w.inputs});
    }

    /// Adds all rows of a matrix to `sums`, as the product of a row of ones with that matrix.
    void add_rows(Rows<const T> matrix, std::size_t rows, std::size_t width, T* sums) const noexcept {
        const T one = 1;
        kernels_.multiply({Mode::accumulate, &one, 0, 0, matrix, {sums, 0}, 1, rows, width});
    }

    LOADCAST_DETAIL_NOINLINE static void add_products(T* sums, const T* a, const T* b, std::size_t count) noexcept {
        map_elements(
            count, sums, [](auto sum, auto x, auto y) { return sum + x * y; }, sums, a, b);
    }

    /// Rounds a delta that is far too small to matter to zero. Deltas fade on their way back through time, and would
    /// otherwise become subnormal numbers, on which many processors are a hundred times slower.
    template <class V>
    static V flushed(V delta) noexcept {
        constexpr T tiny = T(0x1p-50);
        return (delta + tiny) - tiny;
    }

    const Graph<T>* graph_;
    KernelTable<T> kernels_;
    T* values_;
    T* slopes_;    ///< The derivative of each activation, laid out as the values are.
    T* deltas_{};  ///< The derivative of the loss with respect to each value.
    Batch batch_;
};

}  // namespace loadcast::detail
