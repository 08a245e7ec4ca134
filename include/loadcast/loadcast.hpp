#pragma once

// The whole library. A file that needs only a part compiles faster with that part's own headers.

#include <loadcast/baseline/moving_average.hpp>
#include <loadcast/baseline/naive.hpp>
#include <loadcast/compose/any.hpp>
#include <loadcast/compose/bounded.hpp>
#include <loadcast/compose/ensemble.hpp>
#include <loadcast/compose/normal_weather.hpp>
#include <loadcast/compose/split.hpp>
#include <loadcast/compose/split_learner.hpp>
#include <loadcast/compose/tabular.hpp>
#include <loadcast/compose/transform.hpp>
#include <loadcast/core/concepts.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/evaluate/backtest.hpp>
#include <loadcast/features/calendar.hpp>
#include <loadcast/features/expansions.hpp>
#include <loadcast/features/feature_table.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/weather.hpp>
#include <loadcast/features/windows.hpp>
#include <loadcast/io/read_table.hpp>
#include <loadcast/metrics/metrics.hpp>
#include <loadcast/metrics/peak_error.hpp>
#include <loadcast/neural/perceptron.hpp>
#include <loadcast/prepare/with_future.hpp>
#include <loadcast/presets/auto_load.hpp>
#include <loadcast/presets/by_name.hpp>
#include <loadcast/regression/ridge.hpp>
