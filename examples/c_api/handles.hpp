#pragma once

/// @file
/// What the handles to a series, a model and a live model hold.

#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/live/live.hpp>

#include "border.hpp"

// NOLINTBEGIN(readability-identifier-naming): the names are C's.
struct loadcast_series {
    lc::Series<double> series;
};

struct loadcast_model {
    lc::AnyModel<double> model;
    /// Room for the covariates of one reading, so that an update need not allocate.
    std::vector<lc::Covariate<double>> covariates = std::vector<lc::Covariate<double>>(model.needs().size());
};

struct loadcast_live {
    lc::Live<double> live;
};
// NOLINTEND(readability-identifier-naming)

namespace capi {

/// The model of a handle, or throws if that is NULL. The overloads let one function serve both kinds of model.
inline const lc::AnyModel<double>& model_of(const loadcast_model* model) {
    return non_null(model, "model")->model;
}

inline const lc::AnyModel<double>& model_of(const loadcast_live* live) {
    return non_null(live, "live")->live.model();
}

/// Runs `work` on the `Live` of a handle, as `guarded` does.
template <class Handle, class Work>
int with_live(Handle* live, loadcast_error* error, Work work) noexcept {
    return guarded(error, [&] { work(non_null(live, "live")->live); });
}

}  // namespace capi
