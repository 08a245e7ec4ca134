#pragma once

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

/// The mean of some networks, between the scalings of their inputs and outputs.
template <std::floating_point T>
class NetworkRegressor {
public:
    /// One network, and how its training went.
    struct Member {
        Network<T> network = detail::blank<Network<T>>();
        TrainingHistory history{};

        void state(auto& io) { io(network, history); }
    };

    NetworkRegressor(Scaler inputs, Scaler outputs, std::vector<Member> members)
        : inputs_(std::move(inputs)), outputs_(std::move(outputs)), members_(std::move(members)) {}

    [[nodiscard]] const std::vector<Member>& members() const& noexcept { return members_; }
    [[nodiscard]] std::vector<Member> members() const&& { return members(); }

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

    [[nodiscard]] std::size_t workspace_size(std::size_t rows) const noexcept {
        const Network<T>& network = members_.front().network;
        return Workspace::size_for<T>(rows * network.topology().inputs) +
               Workspace::size_for<T>(rows * network.topology().outputs) + network.workspace_size();
    }

    void predict(std::span<const double> inputs, std::span<double> outputs, Workspace workspace) const noexcept {
        const auto scaled = workspace.take<T>(inputs.size());
        const auto answer = workspace.take<T>(outputs.size());
        inputs_.scale(inputs, scaled);
        for (double& sum : outputs) sum = 0;
        for (const Member& member : members_) {
            member.network.predict(scaled, answer, workspace);
            for (std::size_t i = 0; i < outputs.size(); ++i) outputs[i] += answer[i];
        }
        for (double& sum : outputs) sum /= static_cast<double>(members_.size());
        outputs_.restore(outputs);
    }

    explicit NetworkRegressor(detail::Blank /*tag*/) : inputs_(detail::Blank{}), outputs_(detail::Blank{}) {}
    static constexpr std::string_view saved_as =
        sizeof(T) == sizeof(float) ? "networks in float" : "networks in double";
    void state(auto& io) {
        io(inputs_, outputs_, members_, search_);
        io.require(!members_.empty() && inputs_.width() == io.inputs() && outputs_.width() == io.outputs());
        for (const Member& member : members_) {
            const Topology& shape = member.network.topology();
            io.require(shape.inputs == io.inputs() && shape.outputs == io.outputs() &&
                       shape.hidden == members_[0].network.topology().hidden);
        }
    }

private:
    friend struct detail::GrowHiddenUnits<T>;

    /// This regressor, with an account in its summary of the search that chose it.
    [[nodiscard]] NetworkRegressor with_search(std::vector<Figure> figures, std::vector<Candidate> candidates) && {
        search_ = {.figures = std::move(figures), .candidates = std::move(candidates)};
        return std::move(*this);
    }

    Scaler inputs_;
    Scaler outputs_;
    std::vector<Member> members_;
    Summary search_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
