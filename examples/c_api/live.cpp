/// @file
/// The functions of loadcast.h that make a live model and change its settings.

#include <loadcast/live/by_name.hpp>

#include "handles.hpp"
#include "live_options.hpp"
#include "overrides.hpp"

int loadcast_live_fit(const char* name, const loadcast_series* history, const loadcast_live_options* options,
                      const loadcast_override* overrides, size_t override_count, size_t threads, loadcast_live** live,
                      loadcast_error* error) {
    return capi::create(live, error, [&] {
        const lc::Series<double>& series = capi::non_null(history, "history")->series;
        const lc::LiveOptions settings = options == nullptr ? lc::LiveOptions{} : capi::options_of(options);
        const auto decisions = capi::overrides_of(overrides, override_count, series.axis().zone());
        return loadcast_live{lc::live_named(capi::non_null(name, "name"), series, settings, decisions, {threads})};
    });
}

int loadcast_live_from_model(const loadcast_model* model, loadcast_live** live, loadcast_error* error) {
    return capi::create(live, error, [&] { return loadcast_live{lc::Live<double>{capi::model_of(model)}}; });
}

int loadcast_live_copy(const loadcast_live* live, loadcast_live** copy, loadcast_error* error) {
    return capi::create(copy, error, [&] { return *capi::non_null(live, "live"); });
}

void loadcast_live_free(loadcast_live* live) {
    delete live;
}

int loadcast_live_get_options(const loadcast_live* live, loadcast_live_options* options, loadcast_error* error) {
    return capi::with_live(live, error, [&](const auto& own) { capi::write_options(own.options(), options); });
}

int loadcast_live_set_options(loadcast_live* live, const loadcast_live_options* options, loadcast_error* error) {
    return capi::with_live(live, error, [&](auto& own) { own.set_options(capi::options_of(options)); });
}
