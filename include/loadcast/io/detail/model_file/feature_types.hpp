#pragma once

/// @file
/// Lists the features that a model file may hold; see library_types.hpp.

#include <loadcast/features/calendar.hpp>
#include <loadcast/features/categories.hpp>
#include <loadcast/features/codes.hpp>
#include <loadcast/features/day_types.hpp>
#include <loadcast/features/events.hpp>
#include <loadcast/features/expansions.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/running.hpp>
#include <loadcast/features/sequence.hpp>
#include <loadcast/features/typical.hpp>
#include <loadcast/features/weather.hpp>
#include <loadcast/features/windows.hpp>
#include <loadcast/io/saved_types.hpp>

namespace loadcast::detail {

/// Registers the features. They do not depend on `T`; `Deferred` makes the call depend on it, so that the compiler
/// instantiates their loading code only in a unit that uses this function.
template <class T>
void add_feature_types(SavedTypes& types) {
    Deferred<T, SavedTypes>& all = types;
    all.template add<Lags, Recent, Window, SeasonalMean, RunningMeans, Differences, Smoothed, Daily, Weekday, TimeOfDay,
                     TimeOfYear, SlotOfDay, Elapsed, Freshness, Holidays, YearEnd, Ordinal, BinaryCode, DayType, Events,
                     Indicators, PerCategory, Hinges, Powers, Interactions, Contrasts, DayParts, RestDay, BridgeDay,
                     LikeDay, Level, TypicalLoad, RecentEffect, Sequence>();
}

}  // namespace loadcast::detail
