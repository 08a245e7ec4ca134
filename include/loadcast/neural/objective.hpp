#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <numeric>
#include <span>
#include <vector>

#include <loadcast/core/table.hpp>
#include <loadcast/neural/detail/backward_pass.hpp>
#include <loadcast/neural/detail/jacobian.hpp>
#include <loadcast/neural/network.hpp>

namespace loadcast {

struct LevenbergMarquardt;

/// What an error e costs: e²/2 within the threshold, and rising in a straight line beyond it. That is taken 2 · level
/// times for an output that is too low, and 2 · (1 − level) times for one that is too high.
struct Loss {
    double threshold = std::numeric_limits<double>::infinity();
    double level = 0.5;

    /// The first is e²/2 throughout. The second minds outliers less.
    static constexpr Loss squared() noexcept { return {}; }
    static constexpr Loss huber(double threshold = 1) noexcept { return {threshold}; }
    /// A multiple of the pinball loss, with its corner rounded off. A network learns the quantile at that level.
    static constexpr Loss pinball(double level, double rounding = 0.01) noexcept { return {rounding, level}; }
};

/// A network's loss on a table, as a function of its weights: the weighted mean over the rows of the sum over the
/// outputs. The network and the table must outlive it. Only its constructor allocates.
template <std::floating_point T>
class Objective {
public:
    Objective(const Network<T>& network, const Table<T>& table, Loss loss = {})
        : table_(&table),
          weight_count_(network.weights().size()),
          instruction_set_(network.instruction_set()),
          threshold_(static_cast<T>(loss.threshold)),
          tilt_(static_cast<T>(1 - 2 * loss.level)),
          memory_(Forward::workspace_size(network.topology())),
          forward_(network.topology(), instruction_set_, Workspace{memory_}),
          backward_(network.topology(), instruction_set_),
          gathered_(detail::tile_rows * (table.outputs() + 1)),
          lines_(detail::tile_rows * (table.width() / line + 4)) {
        forward_.clear();
        const Topology& shape = network.topology();
        detail::require(shape.inputs == table.width() && shape.outputs == table.outputs(), "the network has ",
                        shape.inputs, " inputs and ", shape.outputs, " outputs, but the table has ", table.width(),
                        " and ", table.outputs());
        detail::require(loss.threshold > 0, "the Huber threshold must be positive, but is ", loss.threshold);
        detail::require(loss.level > 0 && loss.level < 1, "the level of a loss must lie between 0 and 1, but is ",
                        loss.level);
        detail::require_rows(table, 1, "a network");
    }

    Objective(const Objective&) = delete;
    Objective& operator=(const Objective&) = delete;
    Objective(Objective&&) noexcept = default;
    Objective& operator=(Objective&&) noexcept = default;
    ~Objective() = default;

    [[nodiscard]] const Table<T>& table() const noexcept { return *table_; }
    [[nodiscard]] std::size_t rows() const noexcept { return table_->rows(); }
    [[nodiscard]] double total_weight() const noexcept {
        return std::accumulate(table_->weights().begin(), table_->weights().end(), 0.0);
    }
    [[nodiscard]] std::size_t weight_count() const noexcept { return weight_count_; }
    [[nodiscard]] InstructionSet instruction_set() const noexcept { return instruction_set_; }

    /// The loss on the rows listed in `batch`, or on all rows if it is empty. Fills `gradient` unless that is empty.
    /// `upcoming` only saves time: it lists the rows that the next call will start with.
    double evaluate(std::span<const T> weights, std::span<T> gradient = {}, std::span<const std::size_t> batch = {},
                    std::span<const std::size_t> upcoming = {}) noexcept {
        const std::size_t count = batch.empty() ? rows() : batch.size();
        double loss = 0;
        double weight_so_far = 0;
        for (std::size_t first = 0; first < count; first += detail::tile_rows) {
            const std::size_t size = std::min(detail::tile_rows, count - first);
            const Tile tile = batch.empty() ? in_place(first) : gather(batch.subspan(first, size));
            detail::Prefetches next = lines_of(first + size < batch.size() ? batch.subspan(first + size) : upcoming);
            forward_.forward(weights.data(), tile.inputs, size, &next);
            loss += static_cast<double>(compare(tile, size));
            weight_so_far += static_cast<double>(detail::as_array(tile.weights, size).sum());
            if (!gradient.empty()) backward_.add(weights.data(), forward_, &next);
            next.issue(lines_.size());
        }
        if (!gradient.empty()) backward_.collect(gradient.data(), static_cast<T>(1 / weight_so_far));
        return loss / weight_so_far;
    }

private:
    friend struct LevenbergMarquardt;
    using Forward = detail::ForwardPass<T>;
    static constexpr std::size_t line = detail::padded<T>(1);

    struct Tile {
        std::span<const T> inputs;
        const T* targets;
        const T* weights;
    };

    /// Sums the Gauss-Newton equations of the loss over all rows, a tile and an output at a time. An error beyond the
    /// Huber threshold enters with the weight that gives a squared error the same gradient.
    void linearise(std::span<const T> weights, detail::NormalEquations<T>& equations) noexcept {
        const std::size_t outputs = table_->outputs();
        equations.clear();
        for (std::size_t first = 0; first < rows(); first += detail::tile_rows) {
            const std::size_t size = std::min(detail::tile_rows, rows() - first);
            const Tile tile = in_place(first);
            for (std::size_t unit = 0; unit < outputs; ++unit) {
                forward_.forward(weights.data(), tile.inputs, size);
                const T* const answers = forward_.outputs(unit).data();
                T* const deltas = forward_.output_slopes(unit).data();
                for (std::size_t i = 0; i < size; ++i) {
                    const T error = answers[i] - tile.targets[i * outputs + unit];
                    const T root = std::sqrt(tile.weights[i] * (1 + std::copysign(T{1}, error) * tilt_) *
                                             (std::abs(error) > threshold_ ? threshold_ / std::abs(error) : 1));
                    deltas[i] *= root;
                    equations.column(weight_count_)[i] = root * error;
                }
                for (std::size_t other = 0; other < outputs; ++other) {
                    if (other != unit) forward_.output_slopes(other).setZero();
                }
                detail::write_jacobian(weights.data(), forward_, equations);
                equations.add(size);
            }
        }
    }

    [[nodiscard]] Tile in_place(std::size_t row) const noexcept {
        return {table_->inputs().subspan(row * table_->width()), table_->targets(row).data(), &table_->weights()[row]};
    }

    /// Where the first tile of the listed rows lies.
    detail::Prefetches lines_of(std::span<const std::size_t> listed) noexcept {
        const std::size_t width = table_->width();
        std::size_t count = 0;
        for (const std::size_t index : listed.first(std::min(listed.size(), detail::tile_rows))) {
            const Tile row = in_place(index);
            for (std::size_t at = 0; at < width; at += line) lines_[count++] = &row.inputs[at];
            for (const T* other : {&row.inputs[width - 1], row.targets, row.weights}) lines_[count++] = other;
        }
        return {std::span{lines_}.first(count)};
    }

    /// Copies up to a tile of rows side by side.
    Tile gather(std::span<const std::size_t> listed) noexcept {
        const std::size_t width = table_->width();
        const std::size_t outputs = table_->outputs();
        const std::span<T> inputs = forward_.staging();
        T* const targets = gathered_.data();
        T* const weights = targets + detail::tile_rows * outputs;
        for (std::size_t i = 0; i < listed.size(); ++i) {
            const Tile row = in_place(listed[i]);
            std::copy_n(row.inputs.data(), width, &inputs[i * width]);
            for (std::size_t unit = 0; unit < outputs; ++unit) targets[i * outputs + unit] = row.targets[unit];
            weights[i] = *row.weights;
        }
        return {inputs, targets, weights};
    }

    /// Returns the tile's weighted loss, and turns the slopes of the output layer into its deltas.
    T compare(const Tile& tile, std::size_t size) noexcept {
        const std::size_t outputs = table_->outputs();
        std::array<T, detail::tile_rows> errors;
        std::array<T, detail::tile_rows> slopes;
        auto error = detail::as_array(errors.data(), size);
        auto slope = detail::as_array(slopes.data(), size);
        const auto weight = detail::as_array(tile.weights, size);
        T loss = 0;
        for (std::size_t unit = 0; unit < outputs; ++unit) {
            if (outputs == 1) {
                error = forward_.outputs(unit) - detail::as_array(tile.targets, size);
            } else {
                error = forward_.outputs(unit) - detail::as_rows(tile.targets + unit, size, 1, outputs).col(0).array();
            }
            slope = error.min(threshold_).max(-threshold_);
            error -= T(0.5) * slope;
            slope += tilt_ * slope.abs();
            loss += (weight * slope * error).sum();
            forward_.output_slopes(unit) *= weight * slope;
        }
        return loss;
    }

    const Table<T>* table_;
    std::size_t weight_count_;
    InstructionSet instruction_set_;
    T threshold_;
    T tilt_;
    std::vector<std::byte> memory_;
    Forward forward_;
    detail::BackwardPass<T> backward_;
    std::vector<T> gathered_;
    std::vector<const void*> lines_;
};

}  // namespace loadcast
