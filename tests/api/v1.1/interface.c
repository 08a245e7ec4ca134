/* What release 1.1 added to the C interface. Usage: interface SAMPLE_FILE MODEL_FILE */

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "loadcast.h"

/* The isnan of MinGW does not compile with -Wconversion. */
static int is_missing(double value) {
    return !(value <= 0 || value > 0);
}

static int failures = 0;
static loadcast_error error;

static void expect_at(int line, int holds) {
    if (holds) return;
    fprintf(stderr, "interface.c:%d: this does not hold. The last message was: %s\n", line, error.message);
    ++failures;
}
#define EXPECT(condition) expect_at(__LINE__, (condition))
#define SUCCEEDS(call) expect_at(__LINE__, (call) == LOADCAST_OK)

enum { hour = 3600, day = 24 * hour, rows = 70 * 24 };
static const int64_t start = 1736121600; /* 2025-01-06 00:00 UTC */
static const int64_t end = 1736121600 + (int64_t)rows * hour;

static int near(double a, double b) {
    return a - b < 1e-6 && b - a < 1e-6;
}

/* The weather is warmest in the last hour of each day, and the load is 50 + 3 times the temperature. */
static double heat_at(int row) {
    return 0.5 * (row % 24) + 0.1 * (row / 24 % 5); /* NOLINT(bugprone-integer-division): whole days are meant. */
}

static double load_at(int row) {
    return 50 + 3 * heat_at(row);
}

/* Makes a series of `count` rows from row `first` on, which has load only before row `load_end`. */
static loadcast_series* made_up(int first, int count, int load_end) {
    static double load[2 * rows];
    static double heat[2 * rows];
    for (int i = 0; i < count; ++i) {
        heat[i] = heat_at(first + i);
        load[i] = first + i < load_end ? load_at(first + i) : NAN;
    }
    loadcast_series* series = NULL;
    SUCCEEDS(loadcast_series_create(load, (size_t)count, start + (int64_t)first * hour, hour, "UTC", &series, &error));
    SUCCEEDS(loadcast_series_add_covariate(series, "temperature", heat, (size_t)count, &error));
    return series;
}

static double next_value(const loadcast_live* live) {
    double value = NAN;
    const loadcast_request request = {.horizon = 1, .values = &value};
    SUCCEEDS(loadcast_live_forecast(live, &request, NULL, &error));
    return value;
}

static void check_constants(void) {
    const int kinds[] = {LOADCAST_OVERRIDE_EXCLUDE,       LOADCAST_OVERRIDE_ACCEPT,       LOADCAST_OVERRIDE_RETRACT,
                         LOADCAST_OVERRIDE_ESTIMATED,     LOADCAST_OVERRIDE_HOLIDAY,      LOADCAST_OVERRIDE_SHUTDOWN,
                         LOADCAST_OVERRIDE_CONFIRM_SHIFT, LOADCAST_OVERRIDE_REJECT_SHIFT, LOADCAST_OVERRIDE_CANCEL};
    const int units[] = {LOADCAST_STEPS, LOADCAST_SECONDS, LOADCAST_DAYS};
    const int samples[] = {LOADCAST_SAMPLES_POWER, LOADCAST_SAMPLES_ENERGY, LOADCAST_SAMPLES_REGISTER};
    for (int i = 0; i < 9; ++i) EXPECT(kinds[i] == i + 1);
    for (int i = 0; i < 3; ++i) EXPECT(units[i] == i + 1 && samples[i] == i + 1);
    EXPECT(LOADCAST_SEVERITY_INFO == 0 && LOADCAST_SEVERITY_WARNING == 1 && LOADCAST_NO_TIME < -INT64_MAX);
}

/* By the EU's rule, the clocks went back from 03:00 to 02:00 at 2025-10-26 01:00 UTC, which is 1761440400. */
static void check_zones(void) {
    const char* const zone = "CET-1CEST,M3.5.0,M10.5.0/3";
    const int64_t times[] = {1761440400 - hour, 1761440400};
    int64_t local[2] = {0};
    int64_t first = 0;
    int64_t last = 0;
    SUCCEEDS(loadcast_zone_to_local(zone, times, 2, local, &error));
    EXPECT(local[0] == 1761440400 + hour && local[1] == local[0]);
    SUCCEEDS(loadcast_zone_from_local(zone, local, 1, &first, &last, &error));
    EXPECT(first == times[0] && last == times[1]);
}

static void check_results(loadcast_peaks* peaks, loadcast_explanation* parts) {
    EXPECT(peaks != NULL && parts != NULL);
    if (peaks == NULL || parts == NULL) return;
    const loadcast_peak* const peak = peaks->days[0];
    EXPECT(peaks->day_count == 1 && strcmp(peak->date, "2025-03-17") == 0 && peak->time == end + day - hour);
    EXPECT(near(peak->value, load_at(rows + 23)) && near(peak->quantiles[0], peak->value));
    EXPECT(peak->chance == 1 && peak->whole_day == 1);
    EXPECT(parts->horizon == 24 && parts->member_count == 0 && near(parts->other_inputs[5], 0));
    EXPECT(near(parts->recent_load[5] + parts->calendar[5] + parts->weather[5], load_at(rows + 5)));
    for (size_t i = 0; i < parts->member_count; ++i) EXPECT(parts->member_names[i] && parts->member_weights[i]);
    loadcast_peaks_free(peaks);
    loadcast_explanation_free(parts);
}

static void check_peaks_and_explanations(const loadcast_series* history) {
    const double level = 0.9;
    size_t count = 0;
    const double* const heat = loadcast_series_values(history, "temperature", &count);
    EXPECT(count == rows + 24 && loadcast_series_time(history, rows) == end);
    const loadcast_column future = {"temperature", heat + rows, 24};
    loadcast_model* model = NULL;
    loadcast_live* live = NULL;
    loadcast_peaks* peaks = NULL;
    loadcast_explanation* parts = NULL;
    SUCCEEDS(loadcast_model_fit("regression(conformal)", history, 1, &model, &error));
    SUCCEEDS(loadcast_model_peaks(model, 24, &future, 1, &level, 1, &peaks, &error));
    SUCCEEDS(loadcast_model_explain(model, 24, history, &parts, &error));
    check_results(peaks, parts);

    peaks = NULL;
    parts = NULL;
    SUCCEEDS(loadcast_live_from_model(model, &live, &error));
    loadcast_model_free(model);
    SUCCEEDS(loadcast_live_update(live, history, LOADCAST_NO_TIME, &error));
    SUCCEEDS(loadcast_live_peaks(live, 24, NULL, 0, &level, 1, &peaks, &error));
    SUCCEEDS(loadcast_live_explain(live, 24, &parts, &error));
    check_results(peaks, parts);
    loadcast_live_free(live);
}

static void check_options(loadcast_live* live) {
    loadcast_live_options options = {.struct_size = sizeof options};
    SUCCEEDS(loadcast_live_get_options(live, &options, &error));
    EXPECT(options.revise_within.count == 35 && options.revise_within.unit == LOADCAST_DAYS && !options.no_screen);
    EXPECT(options.refit_every.count == 14 && options.refit_history.count == 1095 && options.ahead.count == 16);
    options.samples = LOADCAST_SAMPLES_POWER;
    options.sample_max_hold = hour;
    options.sample_min_present = 0.5;
    options.samples_irregular = 0;
    options.samples_kept = 100;
    SUCCEEDS(loadcast_live_set_options(live, &options, &error));
}

/* Feeds three hours: a reading, two samples, and a spike. */
static void check_feed(loadcast_live* live) {
    const double expected[] = {heat_at(rows + 3) + 1};
    loadcast_series* weather = made_up(rows, 24, 0);
    loadcast_series* observed = made_up(rows, 3, 0);
    SUCCEEDS(loadcast_live_set_load(live, end, load_at(rows), &error));
    SUCCEEDS(loadcast_live_set_sample(live, end + hour, load_at(rows + 1) - 1, &error));
    SUCCEEDS(loadcast_live_set_sample(live, end + hour + hour / 2, load_at(rows + 1) + 1, &error));
    SUCCEEDS(loadcast_live_set_load(live, end + 2 * hour, 9999, &error));
    SUCCEEDS(loadcast_live_set_observed(live, "temperature", end, heat_at(rows), &error));
    SUCCEEDS(loadcast_live_set_observed_series(live, "temperature", observed, &error));
    SUCCEEDS(loadcast_live_set_expected_series(live, "temperature", end + hour, weather, &error));
    SUCCEEDS(loadcast_live_set_expected(live, "temperature", end + 2 * hour, end + 3 * hour, expected, 1, &error));
    SUCCEEDS(loadcast_live_catch_up(live, end + 3 * hour + 5, &error));
    EXPECT(loadcast_live_now(live) == end + 3 * hour + 5 && loadcast_live_time(live, 1) == end + 4 * hour);
    EXPECT(near(next_value(live), load_at(rows + 3) + 3));
    loadcast_series_free(weather);
    loadcast_series_free(observed);

    loadcast_series* recent = NULL;
    SUCCEEDS(loadcast_live_recent(live, &recent, &error));
    const double* const load = loadcast_series_values(recent, NULL, NULL);
    const int64_t row = (end - loadcast_series_time(recent, 0)) / hour;
    EXPECT(load != NULL && near(load[row + 1], load_at(rows + 1)) && is_missing(load[row + 2]));
    loadcast_series_free(recent);
}

static int is_the_spike(const loadcast_notice* notice) {
    return notice != NULL && strcmp(notice->code, "bad-load") == 0 && notice->severity == LOADCAST_SEVERITY_WARNING &&
           notice->time == end + 2 * hour && strstr(notice->message, "9999") != NULL;
}

static void check_warnings(const loadcast_live* live) {
    double value = 0;
    const loadcast_request request = {.horizon = 1, .values = &value};
    loadcast_workspace* workspace = NULL;
    SUCCEEDS(loadcast_live_workspace_create(live, 1, 0, &workspace, &error));
    SUCCEEDS(loadcast_live_forecast(live, &request, workspace, &error));
    EXPECT(is_the_spike(loadcast_workspace_notice(workspace, 0)));
    loadcast_workspace_free(workspace);

    loadcast_health* health = NULL;
    SUCCEEDS(loadcast_live_health(live, &health, &error));
    if (health == NULL) return;
    EXPECT(health->last_good == end + 2 * hour && health->age_seconds == hour + 5 && health->fitted_until == end);
    EXPECT(health->scored == 0 && is_missing(health->error) && is_missing(health->bias) &&
           is_missing(health->coverage));
    EXPECT(health->set_aside == 1 && health->level == 1);
    EXPECT(health->warning_count == 1 && is_the_spike(health->warnings[0]));
    loadcast_health_free(health);
}

static void check_copies(const loadcast_live* live, const char* path) {
    static char bytes[1000000];
    size_t size = 0;
    loadcast_live* copies[3] = {NULL};
    SUCCEEDS(loadcast_live_save(live, path, &error));
    SUCCEEDS(loadcast_live_load(path, &copies[0], &error));
    SUCCEEDS(loadcast_live_to_bytes(live, bytes, sizeof bytes, &size, &error));
    SUCCEEDS(loadcast_live_from_bytes(bytes, size, &copies[1], &error));
    SUCCEEDS(loadcast_live_copy(live, &copies[2], &error));
    const int64_t now = loadcast_live_now(live);
    const loadcast_override shutdown = {.struct_size = sizeof shutdown,
                                        .kind = LOADCAST_OVERRIDE_SHUTDOWN,
                                        .from = now,
                                        .until = now + day,
                                        .value = 0.25};
    for (int i = 0; i < 3; ++i) {
        SUCCEEDS(loadcast_live_apply(copies[i], &shutdown, &error));
        SUCCEEDS(loadcast_live_catch_up(copies[i], now, &error));
        EXPECT(near(next_value(copies[i]), 0.25 * next_value(live)));
        loadcast_live_free(copies[i]);
    }
}

static void check_refits(loadcast_live* live) {
    loadcast_series* later = made_up(rows, 16 * 24, rows + 15 * 24);
    EXPECT(!loadcast_live_refit_due(live));
    SUCCEEDS(loadcast_live_update(live, later, end + 15 * day, &error));
    loadcast_series_free(later);
    EXPECT(loadcast_live_refit_due(live));

    /* A model that ignores the weather cannot pass the check. */
    int took_over = -1;
    loadcast_refit* job = NULL;
    loadcast_series* fitted = NULL;
    size_t count = 0;
    SUCCEEDS(loadcast_live_set_forecaster(live, "naive", &error));
    SUCCEEDS(loadcast_live_start_refit(live, &job, &error));
    SUCCEEDS(loadcast_refit_history(job, &fitted, &error));
    EXPECT(loadcast_series_values(fitted, NULL, &count) && loadcast_series_time(fitted, count) == end + 8 * day);
    loadcast_series_free(fitted);
    SUCCEEDS(loadcast_refit_run(job, 1, &error));
    SUCCEEDS(loadcast_live_finish_refit(live, job, &took_over, &error));
    loadcast_refit_free(job);
    EXPECT(took_over == 0 && !loadcast_live_refit_due(live));
    took_over = -1;
    SUCCEEDS(loadcast_live_refit(live, 1, &took_over, &error));
    EXPECT(took_over == 0 && near(next_value(live), load_at(rows + 15 * 24)));
}

static void check_calendars(void) {
    const double load[] = {1, 1, 1};
    const int64_t january_26_2025 = 1737849600;
    loadcast_series* series = NULL;
    SUCCEEDS(loadcast_series_create(load, 3, january_26_2025, day, NULL, &series, &error));
    SUCCEEDS(loadcast_series_add_holidays(series, "CN", &error));
    const double* flags = loadcast_series_values(series, "holiday", NULL);
    EXPECT(flags != NULL && flags[0] == -1 && flags[1] == 0 && flags[2] == 1);
    SUCCEEDS(loadcast_series_set_weekend(series, "fri,sat", &error));
    EXPECT(loadcast_series_set_weekend(series, "freitag", &error) == LOADCAST_INVALID_ARGUMENT);
    EXPECT(loadcast_series_add_holidays(series, "China", &error) == LOADCAST_INVALID_ARGUMENT);
    loadcast_series_free(series);
}

static void check_pool(const loadcast_series* history) {
    static char bytes[200000];
    size_t size = 0;
    int has_room = 0;
    loadcast_pool_sample* sample = NULL;
    loadcast_pool* trained = NULL;
    loadcast_pool* pool = NULL;
    SUCCEEDS(loadcast_pool_sample_create(&sample, &error));
    EXPECT(loadcast_pool_sample_train(sample, 0, &trained, &error) == LOADCAST_SHORT_HISTORY);
    SUCCEEDS(loadcast_pool_sample_add(sample, "meter", history, &has_room, &error));
    EXPECT(has_room == 1 && LOADCAST_POOL_MAX_SERIES == 1000);
    SUCCEEDS(loadcast_pool_sample_train(sample, 0, &trained, &error));
    loadcast_pool_sample_free(sample);
    SUCCEEDS(loadcast_pool_to_bytes(trained, bytes, sizeof bytes, &size, &error));
    loadcast_pool_free(trained);
    SUCCEEDS(loadcast_pool_from_bytes(bytes, size, &pool, &error));

    loadcast_live* live = NULL;
    loadcast_live* loaded = NULL;
    SUCCEEDS(loadcast_pool_fit_live(pool, history, NULL, NULL, 0, &live, &error));
    SUCCEEDS(loadcast_live_to_bytes(live, bytes, sizeof bytes, &size, &error));
    EXPECT(loadcast_live_from_bytes(bytes, size, &loaded, &error) == LOADCAST_UNSUPPORTED);
    SUCCEEDS(loadcast_pool_live_from_bytes(pool, bytes, size, &loaded, &error));
    loadcast_pool_free(pool);
    const double value = next_value(loaded);
    EXPECT(near(value, next_value(live)) && value > load_at(rows) - 3 && value < load_at(rows) + 3);
    loadcast_live_free(live);
    loadcast_live_free(loaded);
}

int main(int argc, char** argv) {
    if (argc != 3) return 2;
    check_constants();
    check_zones();
    check_calendars();
    loadcast_series* history = made_up(0, rows + 24, rows);
    check_peaks_and_explanations(history);
    check_pool(history);

    const loadcast_length fortnight = {.count = 14, .unit = LOADCAST_DAYS};
    const loadcast_live_options options = {.struct_size = sizeof options, .refit_every = fortnight};
    const loadcast_override first_day = {sizeof first_day, LOADCAST_OVERRIDE_EXCLUDE, start, start + day, 0};
    loadcast_live* live = NULL;
    size_t count = 0;
    SUCCEEDS(loadcast_live_fit("regression", history, &options, &first_day, 1, 1, &live, &error));
    loadcast_series_free(history);
    if (live == NULL) return 1;
    EXPECT(loadcast_live_name(live)[0] != '\0' && loadcast_live_note(live, 99) == NULL);
    EXPECT(strcmp(loadcast_live_need(live, 0, 5, &count), "temperature") == 0 && count == 5);
    check_options(live);
    check_feed(live);
    check_warnings(live);
    check_copies(live, argv[2]);
    check_refits(live);
    loadcast_live_free(live);
    return failures != 0;
}
