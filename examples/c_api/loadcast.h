/* The C interface of loadcast, for C99 and for any language that can call it.
 *
 * A call that can fail returns LOADCAST_OK or a code, changes nothing if it fails, and fills `error` unless that is
 * NULL. No exception leaves the library. Times are seconds since 1970 in UTC, and mark the start of an interval. NaN is
 * a missing value. The library copies what it keeps. Paths are in UTF-8, on Windows too.
 *
 * Any number of threads may use a handle that they pass as const, while none changes it. */

#ifndef LOADCAST_H
#define LOADCAST_H

#include <stddef.h>
#include <stdint.h>

#if defined(_WIN32) && defined(LOADCAST_BUILDING_C_API)
#define LOADCAST_API __declspec(dllexport)
#elif defined(_WIN32)
#define LOADCAST_API __declspec(dllimport)
#elif defined(__GNUC__)
#define LOADCAST_API __attribute__((visibility("default")))
#else
#define LOADCAST_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

enum {
    LOADCAST_OK = 0,
    LOADCAST_INVALID_ARGUMENT = 1,
    LOADCAST_BAD_DATA = 2,
    LOADCAST_SHORT_HISTORY = 3,
    LOADCAST_MISSING_COVARIATE = 4,
    LOADCAST_BAD_TIME = 5,
    LOADCAST_OUT_OF_DOMAIN = 6,
    LOADCAST_UNSUPPORTED = 7,
    LOADCAST_DIVERGED = 8,
    LOADCAST_CANCELLED = 9,
    LOADCAST_IO = 10,
    LOADCAST_OUT_OF_MEMORY = 100,
    LOADCAST_INTERNAL = 101
};

/* NOLINTBEGIN(readability-identifier-naming) */
typedef struct loadcast_error {
    int code;
    char message[508]; /* UTF-8; empty after a success. */
} loadcast_error;

typedef struct loadcast_series loadcast_series;
typedef struct loadcast_model loadcast_model;
typedef struct loadcast_workspace loadcast_workspace;

/* A covariate's value with one reading. */
typedef struct loadcast_covariate {
    const char* name;
    double value;
} loadcast_covariate;

/* A covariate's values from the origin on. */
typedef struct loadcast_column {
    const char* name;
    const double* values;
    size_t count;
} loadcast_column;

/* A forecast to be made. Zero what you do not use. */
typedef struct loadcast_request {
    size_t horizon; /* In steps. */
    double* values; /* Receives `horizon` numbers. */
    const loadcast_column* future;
    size_t future_count;
    const double* levels; /* The probabilities of the quantiles wanted. */
    size_t level_count;
    double* quantiles; /* Receives `horizon` numbers for each level in turn. */
} loadcast_request;
/* NOLINTEND(readability-identifier-naming) */

/* Series. `zone` is a name such as "Europe/Berlin", an offset, a POSIX rule, or NULL if times are to be taken as they
 * are. A step of whole days follows the local calendar. */
LOADCAST_API int loadcast_series_create(const double* values, size_t count, int64_t start, int64_t step_seconds,
                                        const char* zone, loadcast_series** series, loadcast_error* error);
/* Reads a text table that holds one series. */
LOADCAST_API int loadcast_series_read(const char* path, const char* zone, loadcast_series** series,
                                      loadcast_error* error);
LOADCAST_API int loadcast_series_add_covariate(loadcast_series* series, const char* name, const double* values,
                                               size_t count, loadcast_error* error);
LOADCAST_API void loadcast_series_free(loadcast_series* series);

/* Fits the model of a name such as "auto" or "sarima(2,1,1)(0,1,1)[7]" to a series, up to its last reading. */
LOADCAST_API int loadcast_model_fit(const char* name, const loadcast_series* history, size_t threads,
                                    loadcast_model** model, loadcast_error* error);
LOADCAST_API int loadcast_model_copy(const loadcast_model* model, loadcast_model** copy, loadcast_error* error);
LOADCAST_API void loadcast_model_free(loadcast_model* model);

/* Saving to a path is atomic and durable. */
LOADCAST_API int loadcast_model_save(const loadcast_model* model, const char* path, loadcast_error* error);
LOADCAST_API int loadcast_model_load(const char* path, loadcast_model** model, loadcast_error* error);
/* The same bytes in memory. `size` receives their count; with a NULL buffer, that is all that happens. */
LOADCAST_API int loadcast_model_to_bytes(const loadcast_model* model, void* buffer, size_t capacity, size_t* size,
                                         loadcast_error* error);
LOADCAST_API int loadcast_model_from_bytes(const void* bytes, size_t size, loadcast_model** model,
                                           loadcast_error* error);

/* The start of a lead's interval. Lead 0 is the origin: the first interval not yet observed. */
LOADCAST_API int64_t loadcast_model_time(const loadcast_model* model, size_t lead);
/* These texts live as long as the model. Past the last note or need, the result is NULL. */
LOADCAST_API const char* loadcast_model_name(const loadcast_model* model);
LOADCAST_API const char* loadcast_model_note(const loadcast_model* model, size_t index);
/* A covariate that the model reads. `count`, if given, receives how many future values a forecast over `horizon` reads.
 */
LOADCAST_API const char* loadcast_model_need(const loadcast_model* model, size_t index, size_t horizon, size_t* count);

/* Takes in a reading, with each covariate that the model needs, as NaN if it is unknown. Skipped intervals become gaps,
 * and a time that has been seen is refused. Unless it fails, it allocates nothing. */
LOADCAST_API int loadcast_model_update(loadcast_model* model, int64_t time, double value,
                                       const loadcast_covariate* covariates, size_t count, loadcast_error* error);

/* Scratch memory for one thread's forecasts, up to this horizon and number of levels, from this model or a copy of it.
 */
LOADCAST_API int loadcast_workspace_create(const loadcast_model* model, size_t horizon, size_t levels,
                                           loadcast_workspace** workspace, loadcast_error* error);
LOADCAST_API void loadcast_workspace_free(loadcast_workspace* workspace);

/* With a workspace, and unless it fails, this allocates nothing. With NULL it makes its own. After a failure, the
 * request's buffers hold nothing of use. */
LOADCAST_API int loadcast_model_predict(const loadcast_model* model, const loadcast_request* request,
                                        loadcast_workspace* workspace, loadcast_error* error);
/* Anything unusual about the workspace's last forecast, or NULL past the last note. The text lives until its next use.
 */
LOADCAST_API const char* loadcast_workspace_note(loadcast_workspace* workspace, size_t index);

#ifdef __cplusplus
}
#endif

#endif
