#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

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
            weight_so_far += static_cast<double>(detail::total(tile.weights, size));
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
                const T* const answers = forward_.outputs(unit);
                T* const deltas = forward_.output_slopes(unit);
                for (std::size_t i = 0; i < size; ++i) {
                    const T error = answers[i] - tile.targets[i * outputs + unit];
                    const T root = std::sqrt(tile.weights[i] * (1 + std::copysign(T{1}, error) * tilt_) *
                                             (std::abs(error) > threshold_ ? threshold_ / std::abs(error) : 1));
                    deltas[i] *= root;
                    equations.column(weight_count_)[i] = root * error;
                }
                for (std::size_t other = 0; other < outputs; ++other) {
                    if (other != unit) std::fill_n(forward_.output_slopes(other), size, T{0});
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
        const auto clipped = [most = threshold_](auto error) {
            const auto bound = decltype(error){} + most;
            return detail::greater_of(-bound, detail::lesser_of(bound, error));
        };
        const auto weighted_slope = [clipped, tilt = tilt_](auto error, auto weight) {
            return weight * (clipped(error) + tilt * detail::magnitude(clipped(error)));
        };
        const auto cost = [=](auto error, auto weight) {
            return weighted_slope(error, weight) * (error - T(0.5) * clipped(error));
        };
        const auto delta = [=](auto slope, auto error, auto weight) { return slope * weighted_slope(error, weight); };
        const auto difference = [](auto a, auto b) { return a - b; };

        std::array<T, detail::tile_rows> errors;
        T loss = 0;
        for (std::size_t unit = 0; unit < outputs; ++unit) {
            const T* const answers = forward_.outputs(unit);
            if (outputs == 1) {
                detail::map_elements(size, errors.data(), difference, answers, tile.targets);
            } else {
                for (std::size_t i = 0; i < size; ++i) errors[i] = answers[i] - tile.targets[i * outputs + unit];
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
    T threshold_;
    T tilt_;
    std::vector<std::byte> memory_;
    Forward forward_;
    detail::BackwardPass<T> backward_;
    std::vector<T> gathered_;
    std::vector<const void*> lines_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
