/* A tour of the C interface. The program fits a model to a file of load, saves the model and loads it again, updates it
 * with one new reading, and prints a forecast of four steps as Unix times and values.
 *
 * Usage: forecast_from_c LOAD_FILE MODEL_FILE */

#include <stdio.h>

#include "loadcast.h"

enum { horizon = 4 };

int main(int argc, char** argv) {
    const double new_reading = 21900.0; /* In MW. A real program gets this from its meter. */
    loadcast_error error;
    loadcast_series* history = NULL;
    loadcast_model* fitted = NULL;
    loadcast_model* model = NULL;
    loadcast_workspace* workspace = NULL;
    double values[horizon];
    const loadcast_request request = {.horizon = horizon, .values = values};

    if (argc != 3) {
        fprintf(stderr, "usage: forecast_from_c LOAD_FILE MODEL_FILE\n");
        return 1;
    }

    /* Once: fit a model on one thread, and save it. Every call returns 0, which is LOADCAST_OK, if it succeeds. */
    int code = loadcast_series_read(argv[1], NULL, &history, &error);
    if (!code) code = loadcast_model_fit("auto", history, 1, &fitted, &error);
    if (!code) code = loadcast_model_save(fitted, argv[2], &error);

    /* At each start: load the model, and allocate the memory for its forecasts. */
    if (!code) code = loadcast_model_load(argv[2], &model, &error);
    if (!code) code = loadcast_workspace_create(model, horizon, 0, &workspace, &error);

    /* For each new reading: update and forecast. These two calls allocate nothing. */
    if (!code) code = loadcast_model_update(model, loadcast_model_time(model, 0), new_reading, NULL, 0, &error);
    if (!code) code = loadcast_model_predict(model, &request, workspace, &error);

    if (code) fprintf(stderr, "error: %s\n", error.message);
    for (size_t lead = 0; !code && lead < horizon; ++lead)
        printf("%lld %.0f\n", (long long)loadcast_model_time(model, lead), values[lead]);

    loadcast_workspace_free(workspace);
    loadcast_model_free(model);
    loadcast_model_free(fitted);
    loadcast_series_free(history);
    return code != LOADCAST_OK;
}
