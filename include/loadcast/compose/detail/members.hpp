#pragma once

/// @file
/// What the combinators share for passing readings and requests on to the models inside them.

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>

namespace loadcast::detail {

/// The models inside an ensemble, a split or a fallback, and the questions that they answer together.
template <Model M>
struct Members {
    using Scalar = typename M::Scalar;

    std::vector<M> models;

    /// Accepts a reading only if every member does, so that an update reaches all members or none.
    Status check(const Reading<Scalar>& reading) const noexcept {
        for (const M& model : models) {
            if (const Status status = model.check(reading); !status.ok()) return status;
        }
        return {};
    }

    [[nodiscard]] bool has_quantiles() const noexcept {
        return std::ranges::all_of(models, [](const M& model) { return model.has_quantiles(); });
    }

    [[nodiscard]] bool has_scenarios() const noexcept {
        return std::ranges::all_of(models, [](const M& model) { return has_scenarios_of(model); });
    }

    /// The bytes for the forecast of any one member, together with the buffers of one `scratch_request`.
    [[nodiscard]] std::size_t workspace_size(std::size_t horizon, std::size_t levels) const noexcept {
        std::size_t most = 0;
        for (const M& model : models) most = std::max(most, model.workspace_size(horizon, levels));
        return most + Workspace::size_for<Scalar>(horizon * (levels + 1));
    }

    /// The covariates that any member reads.
    [[nodiscard]] std::vector<Need> needs() const {
        std::vector<Need> all;
        for (const M& model : models) merge_needs(all, model.needs());
        return all;
    }

    /// A summary that holds the members' notes and training curves.
    [[nodiscard]] Summary summary(std::string name) const {
        Summary all{std::move(name)};
        for (const M& model : models) {
            for (const std::string& note : model.summary().notes) add_once(all.notes, note);
            all.curves.insert(all.curves.end(), model.summary().curves.begin(), model.summary().curves.end());
        }
        return all;
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(models);
        io.require(!models.empty());
    }
};

/// Calls `visit(lead, value)` with a reference to each point forecast of a request, and then to each quantile.
template <class T, class Visit>
void for_each_output(const Request<T>& request, Visit visit) noexcept {
    for (const std::span<T> run : {request.values, request.quantiles}) {
        for (std::size_t i = 0; i < run.size(); ++i) visit(i % request.horizon(), run[i]);
    }
}

/// A copy of a request for one member to answer. It covers `horizon` steps, and its buffers are taken from the
/// workspace. It asks for no ensemble weights, because only the outermost ensemble reports those.
template <class T>
Request<T> scratch_request(Request<T> request, std::size_t horizon, Workspace& workspace) noexcept {
    const auto buffer = workspace.take<T>(horizon * (request.levels.size() + 1));
    request.values = buffer.first(horizon);
    request.quantiles = buffer.subspan(horizon);
    request.members = {};
    return request;
}

}  // namespace loadcast::detail
