/** @file
 * The C interface of loadcast, for C99, older C++ and any language that can call C.
 *
 * A program makes a series with loadcast_series_read() or loadcast_series_create(), and fits a model to it with
 * loadcast_model_fit(). It then calls loadcast_model_update() with each new reading, and loadcast_model_predict() for
 * each forecast. `examples/c_api/forecast.c` is a whole program.
 *
 * These rules hold for every function:
 *
 * - A function that can fail returns `LOADCAST_OK` or an error code, and fills `error` unless that is NULL. A failed
 *   call leaves every handle as it was. No C++ exception leaves the library.
 * - A NULL pointer where one is needed gives `LOADCAST_INVALID_ARGUMENT`. An array of no elements may be NULL.
 * - A time is in seconds since 1970 in UTC (Unix time), and marks the start of an interval.
 * - NaN is a missing value. Load may be in any unit, and forecasts are in the same unit.
 * - Texts and paths are in UTF-8, on Windows too.
 * - The library copies whatever it keeps, so the caller may free its arrays and strings after a call.
 * - Any number of threads may use a handle that they pass as `const`, as long as no thread changes it. */

#ifndef LOADCAST_H
#define LOADCAST_H

#include <stddef.h>
#include <stdint.h>

/* LOADCAST_API marks the functions that the shared library exports. */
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

/** The codes that the functions return. The codes 1 to 10 are those of `loadcast::ErrorCode`. */
enum {
    LOADCAST_OK = 0,                /**< The call succeeded. */
    LOADCAST_INVALID_ARGUMENT = 1,  /**< An argument is NULL or out of range, or the name of a model is wrong. */
    LOADCAST_BAD_DATA = 2,          /**< A reading, a row of a table or a model file cannot be used. */
    LOADCAST_SHORT_HISTORY = 3,     /**< There are too few readings for the fit, or for the quantiles wanted. */
    LOADCAST_MISSING_COVARIATE = 4, /**< A covariate that the model needs, such as temperature, was not given. */
    LOADCAST_BAD_TIME = 5,          /**< A time is repeated, out of order, or not the start of an interval. */
    LOADCAST_OUT_OF_DOMAIN = 6,     /**< The model cannot take a value, such as a load of 0 under a logarithm. */
    LOADCAST_UNSUPPORTED = 7,       /**< The model cannot do what was asked, or its file is from a newer release. */
    LOADCAST_DIVERGED = 8,          /**< A computation gave an infinity or NaN. */
    LOADCAST_CANCELLED = 9,         /**< The work was cancelled. No function of this header offers that. */
    LOADCAST_IO = 10,               /**< A file could not be read or written. */
    LOADCAST_OUT_OF_MEMORY = 100,   /**< Memory could not be allocated. */
    LOADCAST_INTERNAL = 101         /**< The library met an unexpected exception. */
};

/* NOLINTBEGIN(readability-identifier-naming) */

/** Receives the outcome of a call. The caller owns it, and need not initialise it. */
typedef struct loadcast_error {
    int code;          /**< The code that the call returned. */
    char message[508]; /**< What went wrong, ended by a zero byte and cut short if need be. Empty after a success. */
} loadcast_error;

/** A handle to load readings at a regular step, with any covariates. Free it with loadcast_series_free(). */
typedef struct loadcast_series loadcast_series;
/** A handle to a fitted model. Free it with loadcast_model_free(). */
typedef struct loadcast_model loadcast_model;
/** A handle to the scratch memory for one thread's forecasts. Free it with loadcast_workspace_free(). */
typedef struct loadcast_workspace loadcast_workspace;

/** The value of one covariate that goes with a new reading. */
typedef struct loadcast_covariate {
    const char* name; /**< The covariate's name, such as "temperature". */
    double value;     /**< Its value in the reading's interval, or NaN if that is unknown. */
} loadcast_covariate;

/** The future values of one covariate, such as a temperature forecast. */
typedef struct loadcast_column {
    const char* name;     /**< The covariate's name, such as "temperature". */
    const double* values; /**< One value for each step, starting with the first interval of the forecast. */
    size_t count;         /**< The number of values. loadcast_model_need() says how many the model reads. */
} loadcast_column;

/** Describes a forecast, and points to the caller's buffers for it. Set the fields that you do not use to zero. */
typedef struct loadcast_request {
    size_t horizon;                /**< The number of steps to forecast, at least 1. */
    double* values;                /**< Receives the forecast. It needs room for `horizon` numbers. */
    const loadcast_column* future; /**< The future covariates. Those that the model does not need are ignored. */
    size_t future_count;           /**< The number of elements in `future`. */
    const double* levels;          /**< The levels of the quantiles wanted, each between 0 and 1, such as 0.95. */
    size_t level_count;            /**< The number of elements in `levels`. */
    /** Receives the quantiles: `horizon` numbers for the first level, then as many for the second, and so on. */
    double* quantiles;
} loadcast_request;

/* NOLINTEND(readability-identifier-naming) */

/** Makes a series from an array of load readings.
 *
 * @param values The readings in time order, with NaN for a missing one.
 * @param count The number of readings.
 * @param start The start of the first reading's interval.
 * @param step_seconds The length of an interval. A step of whole days follows the local calendar.
 * @param zone The time zone whose days and weeks the load follows: a name such as "Europe/Berlin", an offset such as
 *     "+01:00", or a POSIX rule. With NULL, times are taken as they are, without an offset or clock changes.
 * @param series Receives the new handle.
 * @param error Receives the outcome, or is NULL. */
LOADCAST_API int loadcast_series_create(const double* values, size_t count, int64_t start, int64_t step_seconds,
                                        const char* zone, loadcast_series** series, loadcast_error* error);

/** Reads a series from a CSV file or another text table, and stores its handle in `*series`.
 *
 * Weather and holiday columns become covariates. A `path` of "-" reads standard input. `zone` is written as for
 * loadcast_series_create(); with NULL, the file's own UTC offsets are used if it has any. A file that cannot be opened
 * gives `LOADCAST_IO`, and a file with several series gives `LOADCAST_BAD_DATA`. */
LOADCAST_API int loadcast_series_read(const char* path, const char* zone, loadcast_series** series,
                                      loadcast_error* error);

/** Adds a covariate, such as "temperature" or "holiday", to a series.
 *
 * `count` must equal the length of the series. A covariate of the same name is replaced. The name must be neither empty
 * nor "load". */
LOADCAST_API int loadcast_series_add_covariate(loadcast_series* series, const char* name, const double* values,
                                               size_t count, loadcast_error* error);

/** Frees a series, or does nothing for NULL. Models that were fitted to the series stay valid. */
LOADCAST_API void loadcast_series_free(loadcast_series* series);

/** Fits a model to a series, up to its last reading, and stores the model's handle in `*model`.
 *
 * `name` is a model's name as on the command line, such as "auto" or "sarima(2,1,1)(0,1,1)[7]"; the command
 * `loadcast models` lists them. The fit uses up to `threads` threads, and its result does not depend on that number. An
 * unknown name gives `LOADCAST_INVALID_ARGUMENT`, and too few readings give `LOADCAST_SHORT_HISTORY`. A fit can take
 * many seconds, so keep it out of a real-time loop. */
LOADCAST_API int loadcast_model_fit(const char* name, const loadcast_series* history, size_t threads,
                                    loadcast_model** model, loadcast_error* error);

/** Makes an independent copy of a model, and stores its handle in `*copy`. One thread can then update the copy while
 * others forecast from the original. */
LOADCAST_API int loadcast_model_copy(const loadcast_model* model, loadcast_model** copy, loadcast_error* error);

/** Frees a model, or does nothing for NULL. */
LOADCAST_API void loadcast_model_free(loadcast_model* model);

/** Saves a model to a file. The save is atomic and durable: after a crash, the file holds either the old model or the
 * new one. A file that cannot be written gives `LOADCAST_IO`. */
LOADCAST_API int loadcast_model_save(const loadcast_model* model, const char* path, loadcast_error* error);

/** Loads a model from a file, and stores its handle in `*model`.
 *
 * The file may come from this interface, from the command line, or from a C++ model of `double` that has only the
 * library's own parts. A file that cannot be opened gives `LOADCAST_IO`, a damaged file gives `LOADCAST_BAD_DATA`, and
 * a format that is too new gives `LOADCAST_UNSUPPORTED`. */
LOADCAST_API int loadcast_model_load(const char* path, loadcast_model** model, loadcast_error* error);

/** Writes the bytes of a model file into a buffer of `capacity` bytes, and their number into `*size`.
 *
 * Call it first with a NULL `buffer`, which only sets `*size`. A buffer that is too small gives
 * `LOADCAST_INVALID_ARGUMENT`, and `*size` is set even then. */
LOADCAST_API int loadcast_model_to_bytes(const loadcast_model* model, void* buffer, size_t capacity, size_t* size,
                                         loadcast_error* error);

/** Loads a model from the `size` bytes that loadcast_model_to_bytes() wrote, and stores its handle in `*model`. Damaged
 * bytes give `LOADCAST_BAD_DATA`. */
LOADCAST_API int loadcast_model_from_bytes(const void* bytes, size_t size, loadcast_model** model,
                                           loadcast_error* error);

/** Returns the time of the forecast value with the index `lead`.
 *
 * Lead 0 is the forecast origin: the first interval that the model has not observed, and so the time of the next
 * reading. The result is 0 if `model` is NULL or `lead` is over a billion. */
LOADCAST_API int64_t loadcast_model_time(const loadcast_model* model, size_t lead);

/** Returns a description of the fitted model, such as "ARIMA(0,1,1)". The text is valid until the model is freed. The
 * result is NULL if `model` is NULL. */
LOADCAST_API const char* loadcast_model_name(const loadcast_model* model);

/** Returns a note on anything unusual about the fit. Count `index` up from 0 until the result is NULL. The text is
 * valid until the model is freed. */
LOADCAST_API const char* loadcast_model_note(const loadcast_model* model, size_t index);

/** Returns the name of a covariate that the model needs. Count `index` up from 0 until the result is NULL.
 *
 * Unless `count` is NULL, it receives the number of future values of this covariate that a forecast of `horizon` steps
 * reads. That can be more than the horizon, for a model that reads the weather of whole days. The name is valid until
 * the model is freed. */
LOADCAST_API const char* loadcast_model_need(const loadcast_model* model, size_t index, size_t horizon, size_t* count);

/** Updates a model with the load `value` of the interval that starts at `time`.
 *
 * The `count` elements of `covariates` must name each covariate that the model needs, with NaN if its value is unknown;
 * only "holiday" may be left out. Otherwise the result is `LOADCAST_MISSING_COVARIATE`. Skipped intervals count as
 * missing readings. The result is `LOADCAST_BAD_TIME` if the model has seen the interval already, if `time` is not the
 * start of an interval, or if it comes over 400 days after the last reading. A successful call allocates no memory. */
LOADCAST_API int loadcast_model_update(loadcast_model* model, int64_t time, double value,
                                       const loadcast_covariate* covariates, size_t count, loadcast_error* error);

/** Allocates the scratch memory for one thread's forecasts, and stores its handle in `*workspace`.
 *
 * The workspace serves this model and its copies, also after updates, for forecasts of up to `horizon` steps and
 * `levels` quantiles. At most 1000 levels are allowed. */
LOADCAST_API int loadcast_workspace_create(const loadcast_model* model, size_t horizon, size_t levels,
                                           loadcast_workspace** workspace, loadcast_error* error);

/** Frees a workspace, or does nothing for NULL. */
LOADCAST_API void loadcast_workspace_free(loadcast_workspace* workspace);

/** Forecasts into the buffers of a request. The model does not change.
 *
 * With a workspace, a successful call allocates no memory, and loadcast_workspace_note() then gives the forecast's
 * notes. If `workspace` is NULL, the call allocates its own and the notes are lost.
 *
 * A future value that the model needs but was not given results in `LOADCAST_MISSING_COVARIATE`. Asking for quantiles
 * from a model that has none gives `LOADCAST_UNSUPPORTED`; add the word `conformal` to its name, as in
 * "meter(conformal)". After a failure, the contents of the request's buffers are unspecified. */
LOADCAST_API int loadcast_model_predict(const loadcast_model* model, const loadcast_request* request,
                                        loadcast_workspace* workspace, loadcast_error* error);

/** Returns a note on anything unusual about the last forecast that used this workspace. Count `index` up from 0 until
 * the result is NULL. The text is valid until the next call with this workspace. This call may allocate memory. */
LOADCAST_API const char* loadcast_workspace_note(loadcast_workspace* workspace, size_t index);

#ifdef __cplusplus
}
#endif

#endif
