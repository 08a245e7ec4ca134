/* The C interface, as release 1.0 has it. Usage: interface SAMPLE_FILE MODEL_FILE */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "loadcast.h"

static int failures = 0;

static void expect_at(int line, int holds) {
    if (holds) return;
    fprintf(stderr, "interface.c:%d: this does not hold\n", line);
    ++failures;
}
#define EXPECT(condition) expect_at(__LINE__, (condition))

int main(int argc, char** argv) {
    const int codes[] = {LOADCAST_OK,
                         LOADCAST_INVALID_ARGUMENT,
                         LOADCAST_BAD_DATA,
                         LOADCAST_SHORT_HISTORY,
                         LOADCAST_MISSING_COVARIATE,
                         LOADCAST_BAD_TIME,
                         LOADCAST_OUT_OF_DOMAIN,
                         LOADCAST_UNSUPPORTED,
                         LOADCAST_DIVERGED,
                         LOADCAST_CANCELLED,
                         LOADCAST_IO};
    if (argc != 3) return 2;
    for (int i = 0; i <= 10; ++i) EXPECT(codes[i] == i);
    EXPECT(LOADCAST_OUT_OF_MEMORY == 100 && LOADCAST_INTERNAL == 101 && sizeof(loadcast_error) == 512);

    /* The load is 50 + 3 times the temperature. */
    const double heat[] = {0, 4, 1, 7, 2};
    const double load[] = {50, 62, 53, 71, 56};
    loadcast_error error;
    loadcast_series* series = NULL;
    loadcast_model* fitted = NULL;
    EXPECT(loadcast_series_read(argv[1], "UTC", &series, &error) == LOADCAST_OK);
    loadcast_series_free(series);
    EXPECT(loadcast_series_create(load, 5, 0, 3600, NULL, &series, &error) == LOADCAST_OK);
    EXPECT(loadcast_series_add_covariate(series, "temperature", heat, 5, &error) == LOADCAST_OK);
    EXPECT(loadcast_model_fit("no such model", series, 1, &fitted, &error) == error.code && error.message[0] != '\0');
    EXPECT(loadcast_model_fit("regression", series, 1, &fitted, &error) == LOADCAST_OK);
    loadcast_series_free(series);

    const loadcast_covariate now = {"temperature", 3};
    size_t count = 0;
    EXPECT(loadcast_model_update(fitted, loadcast_model_time(fitted, 0), 59, &now, 1, &error) == LOADCAST_OK);
    EXPECT(loadcast_model_name(fitted) != NULL && loadcast_model_note(fitted, 99) == NULL);
    EXPECT(strcmp(loadcast_model_need(fitted, 0, 2, &count), now.name) == 0 && count == 2 && now.value == 3);

    /* Through a copy, a file and memory. */
    loadcast_model* copy = NULL;
    loadcast_model* loaded = NULL;
    loadcast_model* model = NULL;
    EXPECT(loadcast_model_copy(fitted, &copy, &error) == LOADCAST_OK);
    EXPECT(loadcast_model_save(copy, argv[2], &error) == LOADCAST_OK);
    EXPECT(loadcast_model_load(argv[2], &loaded, &error) == LOADCAST_OK);
    EXPECT(loadcast_model_to_bytes(loaded, NULL, 0, &count, &error) == LOADCAST_OK);
    void* bytes = malloc(count);
    EXPECT(loadcast_model_to_bytes(loaded, bytes, count, &count, &error) == LOADCAST_OK);
    EXPECT(loadcast_model_from_bytes(bytes, count, &model, &error) == LOADCAST_OK);
    free(bytes);

    const double twenty = 20;
    const double level = 0.9;
    double value = 0;
    double quantile = 0;
    const loadcast_column future = {.name = "temperature", .values = &twenty, .count = 1};
    const loadcast_request request = {.horizon = 1,
                                      .values = &value,
                                      .future = &future,
                                      .future_count = 1,
                                      .levels = &level,
                                      .level_count = 1,
                                      .quantiles = &quantile};
    loadcast_workspace* workspace = NULL;
    EXPECT(loadcast_workspace_create(model, 1, 1, &workspace, &error) == LOADCAST_OK);
    EXPECT(loadcast_model_predict(model, &request, workspace, &error) == LOADCAST_OK);
    EXPECT(value > 109.999 && quantile < 110.001 && loadcast_model_time(model, 0) == 21600);
    EXPECT(loadcast_workspace_note(workspace, 99) == NULL);

    loadcast_workspace_free(workspace);
    loadcast_model_free(model);
    loadcast_model_free(loaded);
    loadcast_model_free(copy);
    loadcast_model_free(fitted);
    return failures == 0 ? 0 : 1;
}
