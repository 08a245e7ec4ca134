/** @file
 * The C interface of loadcast, for C99, older C++ and any language that can call C.
 *
 * A program makes a series with loadcast_series_read() or loadcast_series_create(), and fits a model to it with
 * loadcast_model_fit(). It then calls loadcast_model_update() with each new reading, and loadcast_model_predict() for
 * each forecast. `examples/c_api/forecast.c` is a whole program.
 *
 * Such a model needs clean readings, once each and in order. For a feed that can go wrong, make a live model with
 * loadcast_live_fit() instead. It takes readings and weather in any order, keeps faults from its model, and says when a
 * person should look. `examples/c_api/run_live.c` is a whole program.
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
 * - Any number of threads may use a handle that they pass as `const`, as long as no thread changes it.
 *
 * A later release may add fields to the end of two kinds of structure, and programs that were built before keep
 * working:
 *
 * - A structure that starts with `struct_size` is the caller's. Set that field to the `sizeof` of the structure, and
 *   the fields that you do not use to zero. A library that is older than the header gives `LOADCAST_UNSUPPORTED` if a
 *   field that it does not know is set.
 * - A notice, a health report, peaks and an explanation are the library's. Read them through the pointer that it gives.
 */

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

/** Stands for a time that is not given or does not exist. */
#define LOADCAST_NO_TIME INT64_MIN

/** The units of a loadcast_length. */
enum {
    LOADCAST_STEPS = 1,   /**< Intervals of the series. */
    LOADCAST_SECONDS = 2, /**< Elapsed time, whatever the clocks do. */
    LOADCAST_DAYS = 3     /**< Local calendar days. */
};

/** What the values given to loadcast_live_set_sample() measure. The load keeps their unit. */
enum {
    LOADCAST_SAMPLES_POWER = 1,   /**< Power, which holds until the next sample. The load is its mean over time. */
    LOADCAST_SAMPLES_ENERGY = 2,  /**< The energy used until the next sample. The load is the sum. */
    LOADCAST_SAMPLES_REGISTER = 3 /**< A meter's cumulative register. The load is its rise over the interval. */
};

/** What a loadcast_override says about its period. */
enum {
    /** The readings are kept from the model, whatever their values are now or become later. */
    LOADCAST_OVERRIDE_EXCLUDE = 1,
    /** The readings are real, and reach the model even if they look like a fault. */
    LOADCAST_OVERRIDE_ACCEPT = 2,
    /** The readings that have been given are wrong. A different reading for the same interval counts again. */
    LOADCAST_OVERRIDE_RETRACT = 3,
    /** The readings that have been given are estimates. The model follows them, but no refit learns from them. */
    LOADCAST_OVERRIDE_ESTIMATED = 4,
    /** The period is a holiday. This has an effect only if the model reads the holiday flag. */
    LOADCAST_OVERRIDE_HOLIDAY = 5,
    /** The site is closed. The forecast is the share `value` of the usual load, and the readings are set aside. */
    LOADCAST_OVERRIDE_SHUTDOWN = 6,
    /** The load moves for good at `from`, by the factor `value`. With 0, the factor is measured on the readings. */
    LOADCAST_OVERRIDE_CONFIRM_SHIFT = 7,
    /** No level shift starts within a day of `from`. Readings that have jumped stay set aside. */
    LOADCAST_OVERRIDE_REJECT_SHIFT = 8,
    /** All earlier overrides that touch the period are withdrawn. */
    LOADCAST_OVERRIDE_CANCEL = 9
};

/** How much attention a loadcast_notice needs. */
enum {
    LOADCAST_SEVERITY_INFO = 0,   /**< The note explains the forecast. Nobody has to act. */
    LOADCAST_SEVERITY_WARNING = 1 /**< A person should look. */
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
/** A handle to a live model, which is a model with the latest weeks of its feed. Free it with loadcast_live_free(). */
typedef struct loadcast_live loadcast_live;
/** A handle to a job that fits a new model for a live one. Free it with loadcast_refit_free(). */
typedef struct loadcast_refit loadcast_refit;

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

/** A length of time, such as `{35, LOADCAST_DAYS}`. With both fields 0, it is not set. */
typedef struct loadcast_length {
    int64_t count; /**< The number of units, which must not be negative. */
    int unit;      /**< `LOADCAST_STEPS`, `LOADCAST_SECONDS` or `LOADCAST_DAYS`. */
} loadcast_length;

/** The settings of a live model, which messages call `LiveOptions`. A field that is zero has its default. */
typedef struct loadcast_live_options {
    size_t struct_size;            /**< Set this to `sizeof(loadcast_live_options)`. */
    loadcast_length revise_within; /**< How far back a reading can be corrected or filled in. Default: 35 days. */
    loadcast_length refit_every;   /**< The time between refits. By default there are none, and no history is kept. */
    loadcast_length refit_history; /**< How much history is kept for refits. Default: 1,095 days. */
    loadcast_length ahead;         /**< How far beyond now weather and holidays are kept. Default: 16 days. */
    /** By default, bad readings and bad weather are kept from the model, level shifts are taken up, and missing future
     * weather is estimated. If this is not 0, the model gets the values as they were given, but the warnings still
     * come. */
    int no_screen;
    /** What samples measure, such as `LOADCAST_SAMPLES_POWER`. By default, samples are refused. */
    int samples;
    /** The longest silence between two samples that is bridged, in seconds. A longer one gives gaps. The default is 3
     * hours; for energy and registers, it is 1.5 steps if that is longer. */
    int64_t sample_max_hold;
    /** The share of an interval, up to 1, that samples of power or energy must cover. Default: 0.9. */
    double sample_min_present;
    /** If this is not 0, samples of energy come at irregular times, so a wider spacing does not mean that some are
     * lost. */
    int samples_irregular;
    /** How many of the latest samples are kept, so that a late one can be put among them. Default: 4,096. */
    size_t samples_kept;
} loadcast_live_options;

/** An operator's decision on a period. */
typedef struct loadcast_override {
    size_t struct_size; /**< Set this to `sizeof(loadcast_override)`, in each element of an array. */
    int kind;           /**< What is decided, such as `LOADCAST_OVERRIDE_EXCLUDE`. */
    int64_t from;       /**< A time in the first interval of the period. */
    /** The first time after the period. With 0, the period is the interval of `from`, or for a holiday its local day.
     */
    int64_t until;
    double value; /**< The share of a shutdown, or the factor of a confirmed level shift. Otherwise it must be 0. */
} loadcast_override;

/** A note that a program can act on. */
typedef struct loadcast_notice {
    /** What the note is about, such as "bad-load". The codes never change, but a later release may add some. They are
     * the names of `loadcast::NoteCode`, and `docs/running_live.md` says what to do about each warning. */
    const char* code;
    int severity;        /**< `LOADCAST_SEVERITY_INFO` or `LOADCAST_SEVERITY_WARNING`. */
    int64_t time;        /**< The start of the first interval concerned, or `LOADCAST_NO_TIME`. */
    const char* message; /**< What happened, where, and what to do. Its wording may change. */
} loadcast_notice;

/** The state of a live model, for a dashboard or a watchdog. Free it with loadcast_health_free().
 *
 * The errors are those of forecasts from each local midnight for that day, given the weather that was then observed.
 * They cover the last seven whole days, without the readings that were set aside, and are NaN if there are none. */
typedef struct loadcast_health {
    int64_t last_good;    /**< The end of the interval of the last good reading. */
    int64_t age_seconds;  /**< The time from then until now. */
    int64_t fitted_until; /**< The time up to which the model in use was fitted. */
    double error;         /**< The mean absolute error, as a share of the mean absolute load: 0.02 is 2 %. */
    double bias;          /**< The mean of the forecast less the load, as the same share. */
    double coverage;      /**< The share of the readings within the 90 % prediction interval, or NaN without one. */
    size_t scored;        /**< The number of readings behind those three figures. */
    size_t set_aside;     /**< The number of readings of the last seven days that were judged to be bad. */
    double level;         /**< The factor by which level shifts have moved the load since the first fit. */
    const loadcast_notice* const* warnings; /**< The warnings that are open now. */
    size_t warning_count;                   /**< The number of elements in `warnings`. */
} loadcast_health;

/** The forecast of the highest load of a local day, or of the part of that day within the horizon. */
typedef struct loadcast_peak {
    const char* date;        /**< The local date, such as "2025-03-30". */
    int64_t time;            /**< The start of the most likely interval of the peak. */
    double chance;           /**< The probability that the peak falls in that interval. */
    double value;            /**< The median of the peak load. */
    const double* quantiles; /**< The quantiles of the peak load, one for each level asked for. */
    int whole_day;           /**< 1 if the horizon covers the whole day, and 0 if the true peak may lie outside it. */
} loadcast_peak;

/** The peaks of the days within a horizon. Free them with loadcast_peaks_free(). */
typedef struct loadcast_peaks {
    const loadcast_peak* const* days; /**< The peak of each local day, in order. */
    size_t day_count;                 /**< The number of elements in `days`. */
} loadcast_peaks;

/** Four parts that add up to a forecast, each with a value for each step. Free it with loadcast_explanation_free(). */
typedef struct loadcast_explanation {
    size_t horizon;             /**< The number of steps. */
    const double* recent_load;  /**< The load of an average day, if the weather stays as in the last week. */
    const double* calendar;     /**< What the weekday and holidays add. */
    const double* weather;      /**< What the weather adds by differing from the last week's. */
    const double* other_inputs; /**< What all other covariates add by differing from the last week's. */
    size_t member_count;        /**< The number of members of the model's outermost ensemble, or 0 if it has none. */
    const char* const* member_names;     /**< The name of each member. */
    const double* const* member_weights; /**< For each member, its weight at each step, from 0 to 1. */
} loadcast_explanation;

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

/** Marks the holidays of a built-in calendar, such as "CN" or "DE-BY", in the covariate "holiday" of a series.
 *
 * The flag is 1 on a holiday, -1 on a make-up workday, NaN on other days of a year that the calendar does not know, and
 * otherwise 0. Days that were marked stay so. The series also takes the calendar's weekend, unless its own is not
 * Saturday and Sunday. For the flags of a horizon, call this on a series of NaN. An unknown code gives
 * `LOADCAST_INVALID_ARGUMENT`. */
LOADCAST_API int loadcast_series_add_holidays(loadcast_series* series, const char* code, loadcast_error* error);

/** Sets the weekend of a series to `days`, such as "fri,sat", "sun" or "none". It is "sat,sun" at first.
 *
 * A model keeps the weekend of the series that it was fitted to, also in its file. Any other text than the names of up
 * to six days gives `LOADCAST_INVALID_ARGUMENT`. */
LOADCAST_API int loadcast_series_set_weekend(loadcast_series* series, const char* days, loadcast_error* error);

/** Returns the values of the covariate `name` of a series, or its load if `name` is NULL.
 *
 * Unless `count` is NULL, it receives their number. The values are valid until the series is changed or freed. The
 * result is NULL, and the number 0, if `series` is NULL or empty or has no such covariate. */
LOADCAST_API const double* loadcast_series_values(const loadcast_series* series, const char* name, size_t* count);

/** Returns the start of the interval with this index, which may lie beyond the end of the series. The result is 0 if
 * `series` is NULL or `index` is over a billion. */
LOADCAST_API int64_t loadcast_series_time(const loadcast_series* series, size_t index);

/** Frees a series, or does nothing for NULL. Models that were fitted to the series stay valid. */
LOADCAST_API void loadcast_series_free(loadcast_series* series);

/** Converts `count` times to the local times of a zone, which is written as for loadcast_series_create().
 *
 * A local time is in seconds since the local clock showed the start of 1970. Each call looks the zone up anew. */
LOADCAST_API int loadcast_zone_to_local(const char* zone, const int64_t* times, size_t count, int64_t* local,
                                        loadcast_error* error);

/** Converts `count` local times of a zone to times, as the reverse of loadcast_zone_to_local().
 *
 * When the clocks go back, a local time occurs twice. `first` receives its first occurrence, and `last` its second
 * unless that array is NULL. For any other local time the two are equal. One that the clocks skip moves forward by the
 * length of the skip, so that 02:30 becomes 03:30. */
LOADCAST_API int loadcast_zone_from_local(const char* zone, const int64_t* local, size_t count, int64_t* first,
                                          int64_t* last, loadcast_error* error);

/** Fits a model to a series, up to its last reading, and stores the model's handle in `*model`.
 *
 * `name` is a model's name as on the command line, such as "auto" or "sarima(2,1,1)(0,1,1)[7]"; the command
 * `loadcast models` lists them. With the setting "point=mean", as in "auto(point=mean)", the model forecasts the mean
 * of the load and not its median. The fit uses up to `threads` threads, and its result does not depend on that number.
 * An unknown name gives `LOADCAST_INVALID_ARGUMENT`, and too few readings give `LOADCAST_SHORT_HISTORY`. A fit can take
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

/** Returns the same note as loadcast_workspace_note(), with its code, its severity and its time. The same rules hold.
 */
LOADCAST_API const loadcast_notice* loadcast_workspace_notice(loadcast_workspace* workspace, size_t index);

/** Forecasts the peak load of each local day within `horizon` steps, and stores the result in `*peaks`.
 *
 * `future` and `levels` are as in loadcast_request. The peaks come from the model's past curves of errors. A model that
 * keeps none gives `LOADCAST_UNSUPPORTED`; use "auto", or add the word `conformal` to its name. Too few errors on
 * record give `LOADCAST_SHORT_HISTORY`. */
LOADCAST_API int loadcast_model_peaks(const loadcast_model* model, size_t horizon, const loadcast_column* future,
                                      size_t future_count, const double* levels, size_t level_count,
                                      loadcast_peaks** peaks, loadcast_error* error);

/** Frees peaks, or does nothing for NULL. */
LOADCAST_API void loadcast_peaks_free(loadcast_peaks* peaks);

/** Splits the forecast of `horizon` steps into its parts, and stores the result in `*explanation`.
 *
 * `series` must have the model's covariates for the week before the forecast origin and for the horizon, or the result
 * is `LOADCAST_MISSING_COVARIATE`. The model's step must divide a day. */
LOADCAST_API int loadcast_model_explain(const loadcast_model* model, size_t horizon, const loadcast_series* series,
                                        loadcast_explanation** explanation, loadcast_error* error);

/** Frees an explanation, or does nothing for NULL. */
LOADCAST_API void loadcast_explanation_free(loadcast_explanation* explanation);

/** @name Making and saving a live model
 * @{ */

/** Fits a live model, and stores its handle in `*live`.
 *
 * Its now is the end of the last reading of `history`, and weather in later rows is a forecast that is issued then. If
 * the history ends in a fault or in a recent level shift, the fit stops before that, and the rest is taken in as live
 * readings. The errors are those of loadcast_model_fit().
 *
 * @param name The name of a model, as for loadcast_model_fit(). It is saved with the live model, for its refits.
 * @param history The readings so far, with every covariate that the feed will bring.
 * @param options The settings, or NULL for the defaults.
 * @param overrides Decisions that apply before the fit, such as a period to exclude.
 * @param override_count The number of elements in `overrides`.
 * @param threads The most threads that the fit may use.
 * @param live Receives the new handle.
 * @param error Receives the outcome, or is NULL. */
LOADCAST_API int loadcast_live_fit(const char* name, const loadcast_series* history,
                                   const loadcast_live_options* options, const loadcast_override* overrides,
                                   size_t override_count, size_t threads, loadcast_live** live, loadcast_error* error);

/** Makes a live model with the default options around a copy of a model, and stores its handle in `*live`.
 *
 * A model brings no history, so the screens must first learn what is usual. They do so at once if the first
 * loadcast_live_update() includes some weeks before the model's origin. */
LOADCAST_API int loadcast_live_from_model(const loadcast_model* model, loadcast_live** live, loadcast_error* error);

/** Makes an independent copy of a live model, and stores its handle in `*copy`. */
LOADCAST_API int loadcast_live_copy(const loadcast_live* live, loadcast_live** copy, loadcast_error* error);

/** Frees a live model, or does nothing for NULL. */
LOADCAST_API void loadcast_live_free(loadcast_live* live);

/** Saves a live model with all that it has been given, as loadcast_model_save() does. The file also opens with
 * loadcast_model_load(), and with `--resume` on the command line. */
LOADCAST_API int loadcast_live_save(const loadcast_live* live, const char* path, loadcast_error* error);

/** Loads a live model from any file that loadcast_model_load() takes, and stores its handle in `*live`.
 *
 * The file of a plain model, as release 1.0 wrote them all, gives a live model around it. That screens its feed only if
 * the model did so itself, as "auto" and "meter" do. A named time zone follows the system's present rules, and the
 * warning "zone-changed" says if those differ from the saved ones. */
LOADCAST_API int loadcast_live_load(const char* path, loadcast_live** live, loadcast_error* error);

/** Writes the bytes of a live model's file into a buffer, as loadcast_model_to_bytes() does. */
LOADCAST_API int loadcast_live_to_bytes(const loadcast_live* live, void* buffer, size_t capacity, size_t* size,
                                        loadcast_error* error);

/** Loads a live model from the `size` bytes of a file, as loadcast_live_load() does. */
LOADCAST_API int loadcast_live_from_bytes(const void* bytes, size_t size, loadcast_live** live, loadcast_error* error);

/** Writes the settings in use into `*options`, whose `struct_size` must be set. */
LOADCAST_API int loadcast_live_get_options(const loadcast_live* live, loadcast_live_options* options,
                                           loadcast_error* error);

/** Replaces the settings. To change only some, start from those of loadcast_live_get_options().
 *
 * A period that is made longer fills up from now on. `no_screen` cannot be changed after a level shift. */
LOADCAST_API int loadcast_live_set_options(loadcast_live* live, const loadcast_live_options* options,
                                           loadcast_error* error);

/** @}
 * @name Feeding a live model
 * The `set` functions only file their values, in any order, and loadcast_live_catch_up() takes them in. A time that is
 * given again is a correction, but NaN never erases what is known. An infinite value gives `LOADCAST_BAD_DATA`, and a
 * covariate that the history did not have, apart from "holiday", gives `LOADCAST_MISSING_COVARIATE`. A reading or an
 * observation that lies more than the option `ahead` after now gives `LOADCAST_BAD_TIME`.
 * @{ */

/** Files the load of the interval that starts at `time`. Any other time gives `LOADCAST_BAD_TIME`. A successful call
 * allocates no memory. */
LOADCAST_API int loadcast_live_set_load(loadcast_live* live, int64_t time, double value, loadcast_error* error);

/** Files a sample of any time, which the option `samples` turns into the load of intervals. Without that option, the
 * result is `LOADCAST_UNSUPPORTED`. Here NaN says that nothing is known until the next sample. A successful call
 * allocates no memory. */
LOADCAST_API int loadcast_live_set_sample(loadcast_live* live, int64_t time, double value, loadcast_error* error);

/** Files the observation of a covariate for the interval that holds `time`. A successful call allocates no memory. */
LOADCAST_API int loadcast_live_set_observed(loadcast_live* live, const char* name, int64_t time, double value,
                                            loadcast_error* error);

/** Files observations at any step: the covariate `name` of `series` or, if it has none, its values. Those at a shorter
 * step are averaged, and one at a longer step is held. */
LOADCAST_API int loadcast_live_set_observed_series(loadcast_live* live, const char* name, const loadcast_series* series,
                                                   loadcast_error* error);

/** Files a forecast of a covariate that was made at the time `issued`. Coming holidays are given in this way too.
 *
 * The `count` values are those of consecutive intervals, from the one that starts at `first`. For each interval, the
 * load forecast uses the latest issue up to now that is plausible. A successful call allocates no memory. */
LOADCAST_API int loadcast_live_set_expected(loadcast_live* live, const char* name, int64_t issued, int64_t first,
                                            const double* values, size_t count, loadcast_error* error);

/** Files a forecast of a covariate at any step, which `series` holds as for loadcast_live_set_observed_series(). */
LOADCAST_API int loadcast_live_set_expected_series(loadcast_live* live, const char* name, int64_t issued,
                                                   const loadcast_series* series, loadcast_error* error);

/** Files a whole export, which may overlap all that has been given before, and catches up to `now`.
 *
 * With `LOADCAST_NO_TIME`, now is the end of the last load that is known. Covariates are observations up to `now`, or
 * else up to the end of the series's own last load. After that they are a forecast that is issued then, and the load is
 * ignored. Covariates that the history did not have are ignored. A series on another grid gives `LOADCAST_BAD_TIME`. */
LOADCAST_API int loadcast_live_update(loadcast_live* live, const loadcast_series* series, int64_t now,
                                      loadcast_error* error);

/** Applies an operator's decision, at the next loadcast_live_catch_up(). Giving the same one again changes nothing. */
LOADCAST_API int loadcast_live_apply(loadcast_live* live, const loadcast_override* decision, loadcast_error* error);

/** Moves to the time `now`, and takes in all that has been filed for the intervals that have ended by then.
 *
 * The library never reads a clock itself. The result is `LOADCAST_BAD_TIME` if `now` is over 400 days after the last
 * now, or further back than a correction can reach. A successful call allocates no memory, but after a correction it
 * may replay all of `revise_within`. */
LOADCAST_API int loadcast_live_catch_up(loadcast_live* live, int64_t now, loadcast_error* error);

/** @}
 * @name Asking a live model
 * @{ */

/** Returns the time to which a live model last caught up, or 0 if `live` is NULL. */
LOADCAST_API int64_t loadcast_live_now(const loadcast_live* live);

/** Returns the time of a forecast value, as loadcast_model_time() does. Lead 0 is the interval that holds now. */
LOADCAST_API int64_t loadcast_live_time(const loadcast_live* live, size_t lead);

/** Describes the model in use, as loadcast_model_name() does. The text is valid until a refit is finished, or the live
 * model is freed. */
LOADCAST_API const char* loadcast_live_name(const loadcast_live* live);

/** Returns a note on the fit of the model in use, as loadcast_model_note() does. It lasts as long as the name. */
LOADCAST_API const char* loadcast_live_note(const loadcast_live* live, size_t index);

/** Returns a covariate that the model in use reads, as loadcast_model_need() does. It lasts as long as the name. */
LOADCAST_API const char* loadcast_live_need(const loadcast_live* live, size_t index, size_t horizon, size_t* count);

/** Allocates the scratch memory for one thread's forecasts from a live model, as loadcast_workspace_create() does. */
LOADCAST_API int loadcast_live_workspace_create(const loadcast_live* live, size_t horizon, size_t levels,
                                                loadcast_workspace** workspace, loadcast_error* error);

/** Forecasts from the interval that holds now, however old the last reading is, as loadcast_model_predict() does.
 *
 * Afterwards, loadcast_workspace_notice() gives the open warnings and the remarks on this forecast. The request needs
 * no `future`. Any that it has takes the place of the filed weather, for a what-if question.
 *
 * With a workspace, a successful call allocates no memory, unless the workspace is too small and has to grow. That can
 * happen once after a refit or a change of the options; to avoid it, create the workspace anew then. */
LOADCAST_API int loadcast_live_forecast(const loadcast_live* live, const loadcast_request* request,
                                        loadcast_workspace* workspace, loadcast_error* error);

/** Forecasts the daily peaks from now, as loadcast_model_peaks() does. `future` is only for a what-if question. The
 * warnings come with loadcast_live_forecast() or loadcast_live_health(). */
LOADCAST_API int loadcast_live_peaks(const loadcast_live* live, size_t horizon, const loadcast_column* future,
                                     size_t future_count, const double* levels, size_t level_count,
                                     loadcast_peaks** peaks, loadcast_error* error);

/** Splits the forecast from now into its parts, as loadcast_model_explain() does, with the weather that was filed. */
LOADCAST_API int loadcast_live_explain(const loadcast_live* live, size_t horizon, loadcast_explanation** explanation,
                                       loadcast_error* error);

/** Reports the state of a live model, and stores the report in `*health`. It costs a forecast of one day. */
LOADCAST_API int loadcast_live_health(const loadcast_live* live, loadcast_health** health, loadcast_error* error);

/** Frees a health report, or does nothing for NULL. */
LOADCAST_API void loadcast_health_free(loadcast_health* health);

/** Makes a series of the latest weeks as the model got them, followed by the weather forecast that is in use, and
 * stores its handle in `*series`. The load is NaN where it was set aside. */
LOADCAST_API int loadcast_live_recent(const loadcast_live* live, loadcast_series** series, loadcast_error* error);

/** @}
 * @name Refitting a live model
 * A refit fits the kept history up to a week ago. The new model takes over only if it forecasts that week about as well
 * as the old one did, or better. A fit that fails is no error of these functions: the old model stays in use, and the
 * next forecasts have the warning "refit-failed".
 * @{ */

/** Returns 1 if `refit_every` has passed since the last refit, and none has been started in the last day. Otherwise,
 * and for NULL, it returns 0. */
LOADCAST_API int loadcast_live_refit_due(const loadcast_live* live);

/** Starts a refit, runs it on up to `threads` threads and finishes it. The rules are those of the next three functions.
 */
LOADCAST_API int loadcast_live_refit(loadcast_live* live, size_t threads, int* took_over, loadcast_error* error);

/** Makes the job for a refit, and stores its handle in `*job`. The refit need not be due, but without the option
 * `refit_every` the result is `LOADCAST_INVALID_ARGUMENT`. Finish the job within two days. */
LOADCAST_API int loadcast_live_start_refit(loadcast_live* live, loadcast_refit** job, loadcast_error* error);

/** Fits the model of a job on up to `threads` threads, which takes as long as the first fit did. The job shares nothing
 * with its live model, so this can run on another thread while readings go on arriving. */
LOADCAST_API int loadcast_refit_run(loadcast_refit* job, size_t threads, loadcast_error* error);

/** Checks the model of a job that this live model started and that has run. Unless `took_over` is NULL, it receives 1
 * if the new model is now in use, and 0 if the old one stays. Either way, the next forecasts have a note. */
LOADCAST_API int loadcast_live_finish_refit(loadcast_live* live, const loadcast_refit* job, int* took_over,
                                            loadcast_error* error);

/** Makes a series of the history that a job fits, and stores its handle in `*series`. It lacks the readings that were
 * set aside, and is in the unit of the first fit. */
LOADCAST_API int loadcast_refit_history(const loadcast_refit* job, loadcast_series** series, loadcast_error* error);

/** Frees a job, or does nothing for NULL. */
LOADCAST_API void loadcast_refit_free(loadcast_refit* job);

/** Names the model that the refits fit, as for loadcast_model_fit().
 *
 * A live model needs this for its refits if it does not know its model's name, as when it was made from a plain model
 * or a file of release 1.0. The name is saved only once a refit with it has taken over, so until then give it again
 * after each load. */
LOADCAST_API int loadcast_live_set_forecaster(loadcast_live* live, const char* name, loadcast_error* error);

/** @}
 * @name One model for a whole fleet
 * A pool is trained once, on a sample of the fleet's series. It then gives a live model for any series, also for one
 * with only three days of readings, without further training. Those models share the pool's networks, and keep them
 * alive after the pool's handle has been freed.
 * @{ */

/** The series on which a pool is trained. It holds up to `LOADCAST_POOL_MAX_SERIES` series with 12 million values
 * between them, and prefers those whose names have the lowest CRC-32, and then the lowest names. */
typedef struct loadcast_pool_sample loadcast_pool_sample;

/** A trained pool, which never changes. */
typedef struct loadcast_pool loadcast_pool;

/** The most series in a sample. */
#define LOADCAST_POOL_MAX_SERIES 1000

/** Makes an empty sample, and stores its handle in `*sample`. */
LOADCAST_API int loadcast_pool_sample_create(loadcast_pool_sample** sample, loadcast_error* error);

/** Offers the last two years of a series to a sample. One whose step does not divide a day is ignored.
 *
 * Unless `has_room` is NULL, it receives 0 if the sample has no room for this series, and so has none for any whose
 * name has a higher CRC-32. Otherwise it receives 1. */
LOADCAST_API int loadcast_pool_sample_add(loadcast_pool_sample* sample, const char* name,
                                          const loadcast_series* history, int* has_room, loadcast_error* error);

/** Trains a pool, which takes a second or two, and stores its handle in `*pool`. Its models forecast the mean if
 * `mean` is not 0, and otherwise the median. The result is
 * `LOADCAST_SHORT_HISTORY` unless the series have 12 days of readings between them. */
LOADCAST_API int loadcast_pool_sample_train(const loadcast_pool_sample* sample, int mean, loadcast_pool** pool,
                                            loadcast_error* error);

/** Frees a sample, or does nothing for NULL. */
LOADCAST_API void loadcast_pool_sample_free(loadcast_pool_sample* sample);

/** Makes the live model of a series from a pool, and stores its handle in `*live`. The model has quantiles. The other
 * arguments are those of loadcast_live_fit(). */
LOADCAST_API int loadcast_pool_fit_live(const loadcast_pool* pool, const loadcast_series* history,
                                        const loadcast_live_options* options, const loadcast_override* overrides,
                                        size_t override_count, loadcast_live** live, loadcast_error* error);

/** Does what loadcast_live_from_bytes() does, also for a model of this pool. The bytes of such a model hold only the
 * state of its series, so loading them with another pool, or with none, gives `LOADCAST_UNSUPPORTED`. */
LOADCAST_API int loadcast_pool_live_from_bytes(const loadcast_pool* pool, const void* bytes, size_t size,
                                               loadcast_live** live, loadcast_error* error);

/** Writes the bytes of a pool, which are those of the command line's file `fleet.pool`. The rules are those of
 * loadcast_model_to_bytes(). */
LOADCAST_API int loadcast_pool_to_bytes(const loadcast_pool* pool, void* buffer, size_t capacity, size_t* size,
                                        loadcast_error* error);

/** Loads a pool from such bytes, and stores its handle in `*pool`. */
LOADCAST_API int loadcast_pool_from_bytes(const void* bytes, size_t size, loadcast_pool** pool, loadcast_error* error);

/** Frees a pool, or does nothing for NULL. */
LOADCAST_API void loadcast_pool_free(loadcast_pool* pool);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
