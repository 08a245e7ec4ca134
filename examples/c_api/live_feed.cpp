/// @file
/// The functions of loadcast.h that give a live model its readings, its weather, its overrides and the time.

#include <optional>

#include "handles.hpp"
#include "overrides.hpp"

int loadcast_live_set_load(loadcast_live* live, int64_t time, double value, loadcast_error* error) {
    return capi::with_live(live, error, [&](auto& own) { own.set_load(capi::instant_of(time), value); });
}

int loadcast_live_set_sample(loadcast_live* live, int64_t time, double value, loadcast_error* error) {
    return capi::with_live(live, error, [&](auto& own) { own.set_sample(capi::instant_of(time), value); });
}

int loadcast_live_set_observed(loadcast_live* live, const char* name, int64_t time, double value,
                               loadcast_error* error) {
    return capi::with_live(
        live, error, [&](auto& own) { own.set_observed(capi::non_null(name, "name"), capi::instant_of(time), value); });
}

int loadcast_live_set_observed_series(loadcast_live* live, const char* name, const loadcast_series* series,
                                      loadcast_error* error) {
    return capi::with_live(live, error, [&](auto& own) {
        own.set_observed(capi::non_null(name, "name"), capi::non_null(series, "series")->series);
    });
}

int loadcast_live_set_expected(loadcast_live* live, const char* name, int64_t issued, int64_t first,
                               const double* values, size_t count, loadcast_error* error) {
    return capi::with_live(live, error, [&](auto& own) {
        const lc::Status status =
            own.try_set_expected(capi::non_null(name, "name"), capi::instant_of(issued), capi::instant_of(first),
                                 capi::checked_array(values, count, "values"));
        if (!status.ok()) lc::detail::fail_update(status, own.axis(), capi::instant_of(first), {});
    });
}

int loadcast_live_set_expected_series(loadcast_live* live, const char* name, int64_t issued,
                                      const loadcast_series* series, loadcast_error* error) {
    return capi::with_live(live, error, [&](auto& own) {
        own.set_expected(capi::non_null(name, "name"), capi::instant_of(issued),
                         capi::non_null(series, "series")->series);
    });
}

int loadcast_live_update(loadcast_live* live, const loadcast_series* series, int64_t now, loadcast_error* error) {
    return capi::with_live(live, error, [&](auto& own) {
        own.update(capi::non_null(series, "series")->series,
                   now == LOADCAST_NO_TIME ? std::nullopt : std::optional{capi::instant_of(now)});
    });
}

int loadcast_live_apply(loadcast_live* live, const loadcast_override* decision, loadcast_error* error) {
    return capi::with_live(live, error, [&](auto& own) { own.apply(capi::override_of(decision, own.axis().zone())); });
}

int loadcast_live_catch_up(loadcast_live* live, int64_t now, loadcast_error* error) {
    return capi::with_live(live, error, [&](auto& own) { own.catch_up(capi::instant_of(now)); });
}
