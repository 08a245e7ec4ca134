/// @file
/// The functions of loadcast.h that train, use, save and load a pool.

#include <sstream>

#include <loadcast/io/load_live.hpp>
#include <loadcast/io/pool_file.hpp>

#include "bytes.hpp"
#include "handles.hpp"
#include "live_options.hpp"
#include "overrides.hpp"

static_assert(LOADCAST_POOL_MAX_SERIES == lc::PoolSample<double>::max_series);

// NOLINTBEGIN(readability-identifier-naming): the names are C's.
struct loadcast_pool_sample {
    lc::PoolSample<double> sample;
};

struct loadcast_pool {
    lc::Pool pool;
};
// NOLINTEND(readability-identifier-naming)

int loadcast_pool_sample_create(loadcast_pool_sample** sample, loadcast_error* error) {
    return capi::create(sample, error, [] { return loadcast_pool_sample{}; });
}

int loadcast_pool_sample_add(loadcast_pool_sample* sample, const char* name, const loadcast_series* history,
                             int* has_room, loadcast_error* error) {
    return capi::guarded(error, [&] {
        const lc::NamedSeries<double> named{capi::non_null(name, "name"), capi::non_null(history, "history")->series};
        const bool room = capi::non_null(sample, "sample")->sample.add(named);
        if (has_room != nullptr) *has_room = room ? 1 : 0;
    });
}

int loadcast_pool_sample_train(const loadcast_pool_sample* sample, int mean, loadcast_pool** pool,
                               loadcast_error* error) {
    const lc::PointForecast point = mean != 0 ? lc::PointForecast::mean : lc::PointForecast::median;
    return capi::create(pool, error,
                        [&] { return loadcast_pool{capi::non_null(sample, "sample")->sample.train(point)}; });
}

void loadcast_pool_sample_free(loadcast_pool_sample* sample) {
    delete sample;
}

int loadcast_pool_fit_live(const loadcast_pool* pool, const loadcast_series* history,
                           const loadcast_live_options* options, const loadcast_override* overrides,
                           size_t override_count, loadcast_live** live, loadcast_error* error) {
    return capi::create(live, error, [&] {
        const lc::Series<double>& series = capi::non_null(history, "history")->series;
        const lc::LiveOptions settings = options == nullptr ? lc::LiveOptions{} : capi::options_of(options);
        const auto decisions = capi::overrides_of(overrides, override_count, series.axis().zone());
        return loadcast_live{lc::Live<double>{capi::non_null(pool, "pool")->pool, series, settings, decisions}};
    });
}

int loadcast_pool_live_from_bytes(const loadcast_pool* pool, const void* bytes, size_t size, loadcast_live** live,
                                  loadcast_error* error) {
    return capi::create(live, error, [&] {
        std::istringstream in = capi::stream_of(bytes, size);
        return loadcast_live{lc::load_live(in, lc::with_pool(capi::non_null(pool, "pool")->pool))};
    });
}

int loadcast_pool_to_bytes(const loadcast_pool* pool, void* buffer, size_t capacity, size_t* size,
                           loadcast_error* error) {
    return capi::guarded(error, [&] {
        capi::write_bytes(lc::detail::pool_bytes(capi::non_null(pool, "pool")->pool), buffer, capacity, size);
    });
}

int loadcast_pool_from_bytes(const void* bytes, size_t size, loadcast_pool** pool, loadcast_error* error) {
    return capi::create(pool, error, [&] {
        std::istringstream in = capi::stream_of(bytes, size);
        return loadcast_pool{lc::load_pool(in)};
    });
}

void loadcast_pool_free(loadcast_pool* pool) {
    delete pool;
}
