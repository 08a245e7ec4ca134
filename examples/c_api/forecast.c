/* Fits a model to a file, saves and loads it, takes in a reading and forecasts: forecast_from_c LOAD_FILE MODEL_FILE */

#include <stdio.h>

#include "loadcast.h"

enum { horizon = 4 };

int main(int argc, char** argv) {
    loadcast_error error = {LOADCAST_INVALID_ARGUMENT, "usage: forecast_from_c LOAD_FILE MODEL_FILE"};
    loadcast_series* history = NULL;
    loadcast_model* fitted = NULL;
    loadcast_model* model = NULL;
    loadcast_workspace* workspace = NULL;
    double values[horizon];
    const loadcast_request request = {.horizon = horizon, .values = values};

    const int failed = argc != 3 || loadcast_series_read(argv[1], NULL, &history, &error) ||
                       loadcast_model_fit("auto", history, 1, &fitted, &error) ||
                       loadcast_model_save(fitted, argv[2], &error) || loadcast_model_load(argv[2], &model, &error) ||
                       loadcast_workspace_create(model, horizon, 0, &workspace, &error) ||
                       loadcast_model_update(model, loadcast_model_time(model, 0), 21900.0, NULL, 0, &error) ||
                       loadcast_model_predict(model, &request, workspace, &error);
    if (failed) fprintf(stderr, "%s\n", error.message);
    for (size_t lead = 0; !failed && lead < horizon; ++lead)
        printf("%lld %.0f\n", (long long)loadcast_model_time(model, lead), values[lead]);

    loadcast_workspace_free(workspace);
    loadcast_model_free(model);
    loadcast_model_free(fitted);
    loadcast_series_free(history);
    return failed;
}
