/// @file
/// The functions of loadcast.h that make and read a series.

#include <chrono>
#include <iostream>
#include <span>
#include <string>
#include <string_view>

#include <loadcast/io/read_series.hpp>
#include <loadcast/prepare/join.hpp>
#include <loadcast/time/calendars.hpp>

#include "handles.hpp"

int loadcast_series_create(const double* values, size_t count, int64_t start, int64_t step_seconds, const char* zone,
                           loadcast_series** series, loadcast_error* error) {
    return capi::create(series, error, [&] {
        const lc::Instant first = capi::checked_time(start, "start");
        capi::require(step_seconds < capi::max_step_seconds, "step_seconds is ", step_seconds,
                      ", which is over 30 years; give it in seconds");
        const lc::Axis axis{first, std::chrono::seconds{step_seconds}, capi::zone_or_none(zone)};
        return loadcast_series{lc::Series<double>{capi::checked_array(values, count, "values"), axis}};
    });
}

int loadcast_series_read(const char* path, const char* zone, loadcast_series** series, loadcast_error* error) {
    return capi::create(series, error, [&] {
        const lc::ReadOptions options{.zone = capi::zone_or_none(zone)};
        const auto all = std::string_view{capi::non_null(path, "path")} == "-"
                             ? lc::read_all_series(std::cin, options)
                             : lc::read_all_series(capi::path_of(path), options);
        if (all.size() > 1)
            throw lc::Error(
                lc::ErrorCode::bad_data,
                std::string{path} + ": the file holds " + std::to_string(all.size()) +
                    " series, but loadcast_series_read takes only one; put each series in a file of its own");
        return loadcast_series{all.front().series};
    });
}

int loadcast_series_add_covariate(loadcast_series* series, const char* name, const double* values, size_t count,
                                  loadcast_error* error) {
    return capi::guarded(error, [&] {
        lc::Series<double>& own = capi::non_null(series, "series")->series;
        own = own.with(capi::non_null(name, "name"), capi::checked_array(values, count, "values"));
    });
}

int loadcast_series_add_holidays(loadcast_series* series, const char* code, loadcast_error* error) {
    return capi::guarded(error, [&] {
        lc::Series<double>& own = capi::non_null(series, "series")->series;
        own = lc::with_holidays(own, lc::calendar_named(capi::non_null(code, "code")));
    });
}

int loadcast_series_set_weekend(loadcast_series* series, const char* days, loadcast_error* error) {
    return capi::guarded(error, [&] {
        lc::Series<double>& own = capi::non_null(series, "series")->series;
        own = own.on(own.axis().with_weekend(lc::detail::parse_weekend(capi::non_null(days, "days"))));
    });
}

const double* loadcast_series_values(const loadcast_series* series, const char* name, size_t* count) {
    std::span<const double> values;
    capi::guarded(nullptr, [&] {
        const lc::Series<double>& own = capi::non_null(series, "series")->series;
        values = name == nullptr ? own.values() : own.covariate(name);
    });
    if (count != nullptr) *count = values.size();
    return values.empty() ? nullptr : values.data();
}

int64_t loadcast_series_time(const loadcast_series* series, size_t index) {
    return series == nullptr ? 0 : capi::time_at(series->series.axis(), index);
}

void loadcast_series_free(loadcast_series* series) {
    delete series;
}
