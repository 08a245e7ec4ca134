#pragma once

/// @file
/// `Objective`, which computes a network's loss and gradient on a table.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include <loadcast/core/loss.hpp>
#include <loadcast/core/table.hpp>
#include <loadcast/neural/detail/backward_pass.hpp>
#include <loadcast/neural/detail/jacobian.hpp>
#include <loadcast/neural/detail/loss_formula.hpp>
#include <loadcast/neural/network.hpp>

namespace loadcast {

struct LevenbergMarquardt;

/// A network's loss on a table as a function of its weights, with the gradient by backpropagation.
///
/// `train` makes an objective itself, so you need one only to run the epochs of a `Trainer` yourself or to write a
/// trainer. The value is
///
///     Σᵢ cᵢ Σₖ loss(outputᵢₖ − targetᵢₖ) / Σᵢ cᵢ
///
/// where i runs over the rows, k runs over the outputs, and cᵢ is the weight of row i in the table. Only the
/// constructor allocates. An objective holds scratch memory, so only one thread may use it at a time.
template <std::floating_point T>
class Objective {
public:
    /// Prepares to evaluate networks of this shape on `table`. The network and the table must outlive the objective.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if the network and the table differ in their numbers of inputs
    ///   or outputs, or if a setting of `loss` is out of range.
    /// @throws Error with `ErrorCode::short_history` if the table has no rows.
    Objective(const Network<T>& network, const Table<T>& table, Loss loss = {})
        : table_(&table),
          weight_count_(network.weights().size()),
          instruction_set_(network.instruction_set()),
          loss_(loss),
          memory_(Forward::workspace_size(network.topology())),
          forward_(network.topology(), instruction_set_, Workspace{memory_}),
          backward_(network.topology(), instruction_set_),
          gathered_(detail::tile_rows * (table.outputs() + 1)),
          prefetch_addresses_(detail::tile_rows * (table.width() / line_values + extra_prefetches)) {
        forward_.clear();
        const Topology& shape = network.topology();
        detail::require(shape.inputs == table.width() && shape.outputs == table.outputs(), "the network has ",
                        shape.inputs, " inputs and ", shape.outputs, " outputs, but the table has ", table.width(),
                        " and ", table.outputs(), "; give the network's Topology the sizes of the table");
        detail::check_loss(loss);
        detail::require_rows(table, 1, "a network");
    }

    /// An objective cannot be copied, because it points into its own scratch memory.
    Objective(const Objective&) = delete;
    /// An objective cannot be assigned a copy.
    Objective& operator=(const Objective&) = delete;
    /// Takes over another objective. A run that was started on the other one must not be used again.
    Objective(Objective&&) noexcept = default;
    /// Takes over another objective. A run that was started on either one must not be used again.
    Objective& operator=(Objective&&) noexcept = default;
    /// Frees the scratch memory.
    ~Objective() = default;

    /// The table on which the loss is computed.
    [[nodiscard]] const Table<T>& table() const noexcept { return *table_; }

    /// The number of rows in the table.
    [[nodiscard]] std::size_t rows() const noexcept { return table_->rows(); }

    /// The sum of the weights of the table's rows. Each call adds them up again.
    [[nodiscard]] double total_weight() const noexcept {
        return std::accumulate(table_->weights().begin(), table_->weights().end(), 0.0);
    }

    /// The number of weights in the network, biases included.
    [[nodiscard]] std::size_t weight_count() const noexcept { return weight_count_; }

    /// The instruction set of the network.
    [[nodiscard]] InstructionSet instruction_set() const noexcept { return instruction_set_; }

    /// Returns the loss of the given weights, and computes its gradient on request.
    ///
    /// The sizes and indices are not checked. The cost is proportional to the number of rows times the number of
    /// weights.
    ///
    /// @param weights The `weight_count()` weights to evaluate, in the order of `Network::weights`.
    /// @param gradient Receives the derivative of the loss for each weight. Leave it empty to compute only the loss.
    /// @param batch The indices of the rows to use. Leave it empty to use all rows.
    /// @param upcoming The rows that the next call will start with, if known. They are only fetched into the cache.
    double evaluate(std::span<const T> weights, std::span<T> gradient = {}, std::span<const std::size_t> batch = {},
                    std::span<const std::size_t> upcoming = {}) noexcept {
        const std::size_t count = batch.empty() ? rows() : batch.size();
        double loss = 0;
        double weight_so_far = 0;
        for (std::size_t first = 0; first < count; first += detail::tile_rows) {
            const std::size_t size = std::min(detail::tile_rows, count - first);
            const Tile tile = batch.empty() ? tile_at(first) : gather(batch.subspan(first, size));
            const auto next_rows = first + size < batch.size() ? batch.subspan(first + size) : upcoming;
            detail::Prefetches next = prefetches_for(next_rows);
            forward_.forward(weights.data(), tile.inputs, size, &next);
            loss += static_cast<double>(loss_and_deltas(tile, size));
            weight_so_far += static_cast<double>(detail::total(tile.weights, size));
            if (!gradient.empty()) backward_.add(weights.data(), forward_, &next);
            next.issue(prefetch_addresses_.size());
        }
        if (!gradient.empty()) backward_.collect(gradient.data(), static_cast<T>(1 / weight_so_far));
        return loss / weight_so_far;
    }

private:
    friend struct LevenbergMarquardt;
    using Forward = detail::ForwardPass<T>;

    /// The number of values in a cache line.
    static constexpr std::size_t line_values = detail::padded<T>(1);
    /// The addresses that `prefetches_for` lists for a row besides one for each whole cache line of inputs: a partial
    /// line, the last input, the targets and the row's weight.
    static constexpr std::size_t extra_prefetches = 4;

    /// Up to `tile_rows` rows that lie next to each other in memory, and go through the network together.
    struct Tile {
        std::span<const T> inputs;  ///< The inputs, one row after another. More values may follow them.
        const T* targets;           ///< The targets, one row after another.
        const T* weights;           ///< The weights of the rows, not those of the network.
    };

    /// Sums the Gauss-Newton equations JᵀJ and Jᵀe over all rows, one tile and one output at a time.
    ///
    /// The loss enters as in iteratively reweighted least squares: each error gets the weight at which a squared error
    /// would have the same gradient. Its row of J and its entry of e are multiplied by the square root of that weight.
    void linearise(std::span<const T> weights, detail::NormalEquations<T>& equations) noexcept {
        const std::size_t outputs = table_->outputs();
        equations.clear();
        for (std::size_t first = 0; first < rows(); first += detail::tile_rows) {
            const std::size_t size = std::min(detail::tile_rows, rows() - first);
            const Tile tile = tile_at(first);
            for (std::size_t unit = 0; unit < outputs; ++unit) {
                forward_.forward(weights.data(), tile.inputs, size);
                const T* const predicted = forward_.outputs(unit);
                T* const deltas = forward_.output_slopes(unit);
                for (std::size_t i = 0; i < size; ++i) {
                    const T error = predicted[i] - tile.targets[i * outputs + unit];
                    const T side_weight = 1 + std::copysign(T{1}, error) * loss_.asymmetry;
                    const T huber_weight = std::abs(error) > loss_.threshold ? loss_.threshold / std::abs(error) : 1;
                    const T row_factor = std::sqrt(tile.weights[i] * side_weight * huber_weight);
                    deltas[i] *= row_factor;
                    equations.column(weight_count_)[i] = row_factor * error;
                }
                for (std::size_t other = 0; other < outputs; ++other) {
                    if (other != unit) std::fill_n(forward_.output_slopes(other), size, T{0});
                }
                detail::write_jacobian(weights.data(), forward_, equations);
                equations.add(size);
            }
        }
    }

    /// The tile that starts at a row of the table. Nothing is copied.
    [[nodiscard]] Tile tile_at(std::size_t row) const noexcept {
        return {table_->inputs().subspan(row * table_->width()), table_->targets(row).data(), &table_->weights()[row]};
    }

    /// Lists the cache lines that hold the first tile of the listed rows.
    detail::Prefetches prefetches_for(std::span<const std::size_t> listed) noexcept {
        // The compiler must assume that storing an address changes the table, so its members are read beforehand.
        const std::size_t width = table_->width();
        const std::size_t outputs = table_->outputs();
        const Tile all = tile_at(0);
        const void** next = prefetch_addresses_.data();
        for (const std::size_t row : listed.first(std::min(listed.size(), detail::tile_rows))) {
            const T* const inputs = all.inputs.data() + row * width;
            for (std::size_t at = 0; at < width; at += line_values) *next++ = inputs + at;
            *next++ = inputs + width - 1;
            *next++ = all.targets + row * outputs;
            *next++ = all.weights + row;
        }
        return {{prefetch_addresses_.data(), next}};
    }

    /// Copies the listed rows, at most a tile of them, next to each other.
    Tile gather(std::span<const std::size_t> listed) noexcept {
        const std::size_t width = table_->width();
        const std::size_t outputs = table_->outputs();
        const std::span<T> inputs = forward_.staging();
        T* const targets = gathered_.data();
        T* const weights = targets + detail::tile_rows * outputs;
        const Tile all = tile_at(0);
        for (std::size_t i = 0; i < listed.size(); ++i) {
            const std::size_t row = listed[i];
            std::copy_n(&all.inputs[row * width], width, &inputs[i * width]);
            for (std::size_t unit = 0; unit < outputs; ++unit)
                targets[i * outputs + unit] = all.targets[row * outputs + unit];
            weights[i] = all.weights[row];
        }
        return {inputs, targets, weights};
    }

    /// Returns the tile's weighted loss, and multiplies the slopes of the output layer by the derivative of the loss,
    /// which makes them the deltas that backpropagation starts from.
    T loss_and_deltas(const Tile& tile, std::size_t size) noexcept {
        const std::size_t outputs = table_->outputs();
        const auto cost = [formula = loss_](auto error, auto weight) { return formula.cost(error, weight); };
        const auto delta = [formula = loss_](auto slope, auto error, auto weight) {
            return slope * formula.slope(error, weight);
        };
        const auto difference = [](auto a, auto b) { return a - b; };

        std::array<T, detail::tile_rows> errors;
        T loss = 0;
        for (std::size_t unit = 0; unit < outputs; ++unit) {
            const T* const predicted = forward_.outputs(unit);
            if (outputs == 1) {
                detail::map_elements(size, errors.data(), difference, predicted, tile.targets);
            } else {
                for (std::size_t i = 0; i < size; ++i) errors[i] = predicted[i] - tile.targets[i * outputs + unit];
            }
            loss += detail::sum_elements(size, cost, errors.data(), tile.weights);
            T* const slopes = forward_.output_slopes(unit);
            detail::map_elements(size, slopes, delta, slopes, errors.data(), tile.weights);
        }
        return loss;
    }

    const Table<T>* table_;
    std::size_t weight_count_;
    InstructionSet instruction_set_;
    detail::LossFormula<T> loss_;
    std::vector<std::byte> memory_;  ///< The workspace of `forward_`.
    Forward forward_;
    detail::BackwardPass<T> backward_;
    std::vector<T> gathered_;  ///< The targets of a gathered tile, followed by its row weights.
    std::vector<const void*> prefetch_addresses_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
