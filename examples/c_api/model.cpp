/// @file
/// The functions of loadcast.h that fit, copy and update a plain model.

#include <string_view>

#include <loadcast/presets/by_name.hpp>

#include "handles.hpp"
#include "needed_covariates.hpp"

int loadcast_model_fit(const char* name, const loadcast_series* history, size_t threads, loadcast_model** model,
                       loadcast_error* error) {
    return capi::create(model, error, [&] {
        return loadcast_model{lc::forecaster_named(capi::non_null(name, "name"))
                                  .fit(capi::non_null(history, "history")->series.observed(), {threads})};
    });
}

int loadcast_model_copy(const loadcast_model* model, loadcast_model** copy, loadcast_error* error) {
    return capi::create(copy, error, [&] { return *capi::non_null(model, "model"); });
}

void loadcast_model_free(loadcast_model* model) {
    delete model;
}

int loadcast_model_update(loadcast_model* model, int64_t time, double value, const loadcast_covariate* covariates,
                          size_t count, loadcast_error* error) {
    return capi::guarded(error, [&] {
        lc::AnyModel<double>& own = capi::non_null(model, "model")->model;
        const auto known =
            capi::needed_covariates(own, capi::checked_array(covariates, count, "covariates"), model->covariates,
                                    [](std::string_view name, const loadcast_covariate& one) {
                                        return lc::Covariate<double>{name, one.value};
                                    });
        lc::detail::throw_if_failed(own.try_update(capi::instant_of(time), {value, known}), own.axis());
    });
}
