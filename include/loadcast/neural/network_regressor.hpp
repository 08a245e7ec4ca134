#pragma once

/// @file
/// `NetworkRegressor`, the trained networks that fitting a `Perceptron` returns.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/summary.hpp>
#include <loadcast/neural/train.hpp>
#include <loadcast/prepare/scaler.hpp>

namespace loadcast {

namespace detail {
template <class T>
struct GrowHiddenUnits;
}  // namespace detail

/// One or more trained networks with their scalers: the `Regressor` that fitting a `Perceptron` returns.
///
/// To predict, it scales the inputs, runs every network in `T`, averages their outputs and converts the average back to
/// the units of the targets.
template <std::floating_point T>
class NetworkRegressor {
public:
    /// One network and the record of its training.
    struct Member {
        Network<T> network = detail::blank<Network<T>>();  ///< The trained network. It works on scaled values.
        TrainingHistory history{};                         ///< Its losses by epoch, on the scaled targets.

        /// Saves or loads the members; see `Archive`.
        void state(auto& io) { io(network, history); }
    };

    /// Joins trained networks to the scalers of their inputs and outputs.
    ///
    /// There must be at least one member. All members must have the same topology, which must match the widths of the
    /// scalers, and each needs a history of at least one epoch. None of this is checked.
    NetworkRegressor(Scaler inputs, Scaler outputs, std::vector<Member> members)
        : input_scaler_(std::move(inputs)), output_scaler_(std::move(outputs)), members_(std::move(members)) {}

    /// The networks, each with its training history.
    [[nodiscard]] const std::vector<Member>& members() const& noexcept { return members_; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] std::vector<Member> members() const&& { return members(); }

    /// Describes the fit, under a name such as "perceptron 13-20-1".
    ///
    /// The figures are the number of `networks`, the mean number of `epochs` that they ran, and their mean
    /// `training_loss` at the kept epoch. The training curve is that of the first network. After `grow_hidden_units`,
    /// the summary also has the figures and the candidates of that search.
    [[nodiscard]] Summary summary() const {
        const Topology& shape = members_.front().network.topology();
        std::string layers = detail::text(shape.inputs);
        for (std::size_t i = 0; i < shape.layers(); ++i) layers += detail::text("-", shape.units(i));
        detail::Moments loss;
        detail::Moments epochs;
        for (const Member& member : members_) {
            loss.add(member.history.training_loss[member.history.kept_epoch]);
            epochs.add(static_cast<double>(member.history.training_loss.size()));
        }
        Summary all = search_;
        all.model = "perceptron " + layers;
        all.curves = {{all.model, members_.front().history.training_loss, members_.front().history.validation_loss}};
        all.figures.insert(all.figures.begin(),
                           {{"networks", loss.weight()}, {"epochs", epochs.mean()}, {"training_loss", loss.mean()}});
        return all;
    }

    /// The numbers of inputs and of targets in the table that was fitted.
    [[nodiscard]] std::pair<std::size_t, std::size_t> table_shape() const noexcept {
        return {input_scaler_.width(), output_scaler_.width()};
    }

    /// The bytes of workspace that `predict` needs for up to `rows` rows.
    [[nodiscard]] std::size_t workspace_size(std::size_t rows) const noexcept {
        const Network<T>& network = members_.front().network;
        return Workspace::size_for<T>(rows * network.topology().inputs) +
               Workspace::size_for<T>(rows * network.topology().outputs) + network.workspace_size();
    }

    /// Predicts a row of `outputs` for each row of `inputs`, without allocating or throwing.
    ///
    /// Both spans hold whole rows, one after another, in the units of the training table. `workspace` must have at
    /// least `workspace_size(rows)` bytes.
    void predict(std::span<const double> inputs, std::span<double> outputs, Workspace workspace) const noexcept {
        const auto scaled = workspace.take<T>(inputs.size());
        const auto member_outputs = workspace.take<T>(outputs.size());
        input_scaler_.scale(inputs, scaled);
        for (double& sum : outputs) sum = 0;
        for (const Member& member : members_) {
            member.network.predict(scaled, member_outputs, workspace);
            for (std::size_t i = 0; i < outputs.size(); ++i) outputs[i] += member_outputs[i];
        }
        for (double& sum : outputs) sum /= static_cast<double>(members_.size());
        output_scaler_.restore(outputs);
    }

    /// Makes an empty object for `load_model` to fill.
    explicit NetworkRegressor(detail::Blank /*tag*/)
        : input_scaler_(detail::Blank{}), output_scaler_(detail::Blank{}) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as =
        sizeof(T) == sizeof(float) ? "networks in float" : "networks in double";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(input_scaler_, output_scaler_, members_, search_);
        io.require(!members_.empty() && input_scaler_.width() == io.inputs() && output_scaler_.width() == io.outputs());
        for (const Member& member : members_) {
            const Topology& shape = member.network.topology();
            io.require(shape.inputs == io.inputs() && shape.outputs == io.outputs() &&
                       shape.hidden == members_[0].network.topology().hidden);
        }
    }

private:
    friend struct detail::GrowHiddenUnits<T>;

    /// Returns this regressor with the results of the search that chose it, which `summary` then reports.
    [[nodiscard]] NetworkRegressor with_search(std::vector<Figure> figures, std::vector<Candidate> candidates) && {
        search_ = {.figures = std::move(figures), .candidates = std::move(candidates)};
        return std::move(*this);
    }

    Scaler input_scaler_;
    Scaler output_scaler_;
    std::vector<Member> members_;
    Summary search_;  ///< Empty unless `grow_hidden_units` chose this regressor.
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
