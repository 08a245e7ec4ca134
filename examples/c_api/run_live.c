/* A tour of the live functions of the C interface. The program resumes a live model from its file, or fits one if there
 * is no such file yet. It gives the model an hour in which one reading is far too high, and prints a forecast of four
 * steps as Unix times, values and 90 % prediction intervals. The notes go to standard error.
 *
 * Usage: live_from_c LOAD_FILE MODEL_FILE */

#include <stdio.h>

#include "loadcast.h"

enum { horizon = 4, level_count = 2 };

/* Every call returns 0, which is LOADCAST_OK, if it succeeds. */
static int resume_or_fit(const char* load_file, const char* model_file, loadcast_live** live, loadcast_error* error) {
    FILE* const saved = fopen(model_file, "rb");
    if (saved != NULL) {
        fclose(saved);
        return loadcast_live_load(model_file, live, error);
    }
    const loadcast_live_options options = {.struct_size = sizeof options, .refit_every = {30, LOADCAST_DAYS}};
    loadcast_series* history = NULL;
    int code = loadcast_series_read(load_file, NULL, &history, error);
    if (!code) code = loadcast_live_fit("auto", history, &options, NULL, 0, 1, live, error);
    loadcast_series_free(history);
    return code;
}

int main(int argc, char** argv) {
    const double readings[] = {21900.0, 2140000.0}; /* In MW. A real program gets these from its meter. */
    const double levels[level_count] = {0.05, 0.95};
    double values[horizon];
    double quantiles[level_count * horizon];
    const loadcast_request request = {
        .horizon = horizon, .values = values, .levels = levels, .level_count = level_count, .quantiles = quantiles};
    loadcast_error error;
    loadcast_live* live = NULL;
    loadcast_workspace* workspace = NULL;

    if (argc != 3) {
        fprintf(stderr, "usage: live_from_c LOAD_FILE MODEL_FILE\n");
        return 1;
    }

    /* At each start: get the live model, and allocate the memory for its forecasts. */
    int code = resume_or_fit(argv[1], argv[2], &live, &error);
    if (!code) code = loadcast_live_workspace_create(live, horizon, level_count, &workspace, &error);

    /* For each new reading: file it, move the clock and forecast. These three calls allocate nothing. */
    for (size_t i = 0; !code && i < sizeof readings / sizeof *readings; ++i) {
        const int64_t time = loadcast_live_time(live, 0);
        const int64_t now = loadcast_live_time(live, 1); /* A real program reads its clock. */
        code = loadcast_live_set_load(live, time, readings[i], &error);
        if (!code) code = loadcast_live_catch_up(live, now, &error);
        if (!code) code = loadcast_live_forecast(live, &request, workspace, &error);
    }

    for (size_t lead = 0; !code && lead < horizon; ++lead) {
        printf("%lld %.0f (%.0f to %.0f)\n", (long long)loadcast_live_time(live, lead), values[lead], quantiles[lead],
               quantiles[horizon + lead]);
    }
    const loadcast_notice* notice = NULL;
    for (size_t i = 0; !code && (notice = loadcast_workspace_notice(workspace, i)) != NULL; ++i) {
        fprintf(stderr, "%s [%s]: %s\n", notice->severity == LOADCAST_SEVERITY_WARNING ? "warning" : "note",
                notice->code, notice->message);
    }

    /* Now and then, outside the real-time loop: refit if that is due, and save. */
    if (!code && loadcast_live_refit_due(live)) code = loadcast_live_refit(live, 1, NULL, &error);
    if (!code) code = loadcast_live_save(live, argv[2], &error);

    if (code) fprintf(stderr, "error: %s\n", error.message);
    loadcast_workspace_free(workspace);
    loadcast_live_free(live);
    return code != LOADCAST_OK;
}
