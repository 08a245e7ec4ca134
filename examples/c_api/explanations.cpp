/// @file
/// The functions of loadcast.h that explain the forecast of a plain or a live model.

#include <utility>
#include <vector>

#include <loadcast/evaluate/explain.hpp>

#include "handles.hpp"

namespace capi {
namespace {

/// An explanation, with what its pointers lead to.
class OwnedExplanation : public loadcast_explanation {
public:
    explicit OwnedExplanation(lc::Explanation parts) : loadcast_explanation{}, parts_(std::move(parts)) {
        for (const lc::Explanation::Member& member : parts_.members) {
            names_.push_back(member.name.c_str());
            weights_.push_back(member.weights.data());
        }
        horizon = parts_.recent_load.size();
        recent_load = parts_.recent_load.data();
        calendar = parts_.calendar.data();
        weather = parts_.weather.data();
        other_inputs = parts_.other_inputs.data();
        member_count = parts_.members.size();
        member_names = names_.data();
        member_weights = weights_.data();
    }

    OwnedExplanation(const OwnedExplanation&) = delete;
    OwnedExplanation& operator=(const OwnedExplanation&) = delete;

private:
    lc::Explanation parts_;
    std::vector<const char*> names_;
    std::vector<const double*> weights_;
};

}  // namespace
}  // namespace capi

int loadcast_model_explain(const loadcast_model* model, size_t horizon, const loadcast_series* series,
                           loadcast_explanation** explanation, loadcast_error* error) {
    return capi::create(explanation, error, [&] {
        const lc::AnyModel<double>& own = capi::model_of(model);
        return capi::OwnedExplanation{lc::explain(own, horizon, capi::non_null(series, "series")->series)};
    });
}

int loadcast_live_explain(const loadcast_live* live, size_t horizon, loadcast_explanation** explanation,
                          loadcast_error* error) {
    return capi::create(explanation, error, [&] {
        const lc::Live<double>& own = capi::non_null(live, "live")->live;
        return capi::OwnedExplanation{lc::explain(own.model(), horizon, own.recent())};
    });
}

void loadcast_explanation_free(loadcast_explanation* explanation) {
    delete static_cast<capi::OwnedExplanation*>(explanation);
}
