#pragma once

/// @file
/// `live_named`, a `Live` whose forecaster is chosen by name, and is saved with it.

#include <loadcast/support/detail/hide_macros.hpp>

#include <span>
#include <string>
#include <string_view>
#include <utility>

#include <loadcast/live/live.hpp>
#include <loadcast/presets/by_name.hpp>

namespace loadcast {
namespace detail {

/// The forecaster of a name, which puts that name among the labels of each model that it fits.
template <class T>
struct LabelledForecaster {
    std::string name;
    AnyForecaster<T> forecaster = forecaster_named<T>(name);

    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const {
        AnyModel<T> model = forecaster.fit(history, execution);
        Summary summary = model.summary();
        summary.labels.push_back({std::string{forecaster_label}, name});
        return with_summary(std::move(model), std::move(summary));
    }
};

}  // namespace detail

/// Makes a `Live` with the forecaster that `forecaster_named` gives for `name`. The name is saved with it, so it goes
/// on refitting after `load_live`. The other arguments are those of the constructor.
/// @throws Error as `forecaster_named` and the constructor do.
template <class T>
[[nodiscard]] Live<T> live_named(std::string_view name, const Series<T>& history, const LiveOptions& options = {},
                                 std::span<const Override> overrides = {}, const Execution& execution = {}) {
    return {detail::LabelledForecaster<T>{std::string{name}}, history, options, overrides, execution};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
