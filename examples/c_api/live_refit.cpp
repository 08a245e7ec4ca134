/// @file
/// The functions of loadcast.h that refit a live model.

#include <loadcast/live/by_name.hpp>

#include "handles.hpp"

struct loadcast_refit {  // NOLINT(readability-identifier-naming): the name is C's.
    lc::Refit<double> job;
};

namespace capi {
namespace {

void report_takeover(bool has_taken_over, int* took_over) noexcept {
    if (took_over != nullptr) *took_over = has_taken_over ? 1 : 0;
}

}  // namespace
}  // namespace capi

int loadcast_live_refit_due(const loadcast_live* live) {
    return live != nullptr && live->live.refit_due() ? 1 : 0;
}

int loadcast_live_refit(loadcast_live* live, size_t threads, int* took_over, loadcast_error* error) {
    return capi::with_live(live, error, [&](auto& own) { capi::report_takeover(own.refit({threads}), took_over); });
}

int loadcast_live_start_refit(loadcast_live* live, loadcast_refit** job, loadcast_error* error) {
    return capi::create(job, error, [&] { return loadcast_refit{capi::non_null(live, "live")->live.start_refit()}; });
}

int loadcast_refit_run(loadcast_refit* job, size_t threads, loadcast_error* error) {
    return capi::guarded(error, [&] { capi::non_null(job, "job")->job.run({threads}); });
}

int loadcast_live_finish_refit(loadcast_live* live, const loadcast_refit* job, int* took_over, loadcast_error* error) {
    return capi::with_live(live, error, [&](auto& own) {
        capi::report_takeover(own.finish_refit(capi::non_null(job, "job")->job), took_over);
    });
}

int loadcast_refit_history(const loadcast_refit* job, loadcast_series** series, loadcast_error* error) {
    return capi::create(series, error, [&] { return loadcast_series{capi::non_null(job, "job")->job.history()}; });
}

void loadcast_refit_free(loadcast_refit* job) {
    delete job;
}

int loadcast_live_set_forecaster(loadcast_live* live, const char* name, loadcast_error* error) {
    return capi::with_live(live, error, [&](auto& own) {
        own.set_forecaster(lc::detail::LabelledForecaster<double>{capi::non_null(name, "name")});
    });
}
