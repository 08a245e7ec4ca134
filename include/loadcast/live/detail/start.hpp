#pragma once

/// @file
/// Makes the engine of a `Live`, from a forecaster and its history or from a bare model.

#include <algorithm>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/compose/conformal.hpp>
#include <loadcast/compose/screened.hpp>
#include <loadcast/compose/special_days.hpp>
#include <loadcast/compose/transform.hpp>
#include <loadcast/compose/zero_floor.hpp>
#include <loadcast/live/detail/engine.hpp>
#include <loadcast/live/detail/history_review.hpp>
#include <loadcast/live/detail/overrides.hpp>

namespace loadcast::detail {

/// An engine without a model, whose slot 0 is that of `origin`. It always keeps the holiday flag.
template <class T>
LiveEngine<T> empty_engine(const Axis& origin, const LiveOptions& options, std::vector<std::string> names) {
    add_once(names, std::string{holiday_name});
    LiveEngine<T> engine;
    engine.ledger = Ledger{origin, options, names};
    engine.timeline.base().judge = Judge{engine.ledger};
    engine.timeline.base().backlog = Backlog{engine.ledger};
    engine.now = origin.time(0);
    return engine;
}

/// An engine around a model whose history is not known.
template <class T>
LiveEngine<T> engine_around(AnyModel<T> model, const LiveOptions& options) {
    std::vector<std::string> names;
    for (const Need& need : model.needs()) names.push_back(need.name);
    LiveEngine<T> engine = empty_engine<T>(model.axis(), options, std::move(names));
    engine.timeline.base().model = std::move(model);
    engine.restart();
    return engine;
}

/// Fits a forecaster to readings, or to those before any trouble at their end. The engine stands where the fit ends.
template <class T>
LiveEngine<T> fitted_engine(const AnyForecaster<T>& forecaster, const Series<T>& readings, const LiveOptions& options,
                            std::span<const Override> overrides, const Execution& execution) {
    const LiveSpans spans{readings.axis(), options};
    const Slot size = std::ssize(readings);
    Slot known_shift = never;
    for (const Override& order : overrides) {
        const Slot from = checked_period(order, readings.axis(), size).from;
        if (order.kind == OverrideKind::confirm_shift && from >= size - spans.window)
            known_shift = std::min(known_shift, from);
    }
    const auto history = ReviewedHistory<T>::of(readings, spans, options.screen, known_shift);
    const Slot fitted = std::ssize(history.given);

    std::vector<std::string> names;
    for (const Column<T>& column : without_expected(readings).covariates()) names.emplace_back(column.name);
    LiveEngine<T> engine = empty_engine<T>(readings.axis().from(fitted), options, std::move(names));
    Ledger& ledger = engine.ledger;
    history.hand_over(ledger, engine.timeline.base().judge, /*is_whole=*/true);
    for (const Override& order : overrides)
        Overrides{ledger}.file(order, checked_period(order, ledger.axis, size - fitted));
    ledger.events[Event::old_override] = {};  // The fit follows them.

    // A model that reads an earlier weather forecast as an input could not be given one for its horizon.
    const Series<T> to_fit = with_overrides(history.to_fit, 0, ledger.rulings);
    AnyModel<T> model = forecaster.fit(to_fit, execution);
    if (!engine.can_serve(model)) model = forecaster.fit(without_expected(to_fit), execution);
    require(engine.can_serve(model),
            "the model reads a covariate that the history does not have; add it to the history");
    require(start_on(ledger.axis, model.axis(), "the fitted model") == 0,
            "the forecaster's model does not stand at the end of its history; make it from the whole history");
    engine.timeline.base().model = std::move(model);
    engine.schedule.readings = to_signed(count_present(to_fit.values()));
    engine.restart();
    return engine;
}

/// Teaches the screens of an engine around a bare model, from the readings before its origin.
template <class T>
void prime(LiveEngine<T>& engine, const Series<T>& before) {
    ReviewedHistory<T>::of(before, engine.ledger.spans, /*screen=*/false)
        .hand_over(engine.ledger, engine.timeline.base().judge, /*is_whole=*/false);
    engine.restart();
}

/// Whether a model keeps bad readings away itself, as `auto`, `meter` and any model that is fitted under `--clean` do.
template <class T>
bool screens_itself(const AnyModel<T>& model) noexcept {
    using M = AnyModel<T>;
    const auto looks_inside = [](const auto* wrapper) {
        return wrapper != nullptr && screens_itself(wrapper->model());
    };
    const auto& held = model.predictor();
    return held.template get_if<ScreenedPredictor<M>>() != nullptr ||
           looks_inside(held.template get_if<ZeroFloorPredictor<M>>()) ||
           looks_inside(held.template get_if<ConformalPredictor<M>>()) ||
           looks_inside(held.template get_if<SpecialDaysPredictor<M>>()) ||
           looks_inside(held.template get_if<TransformPredictor<M>>());
}

}  // namespace loadcast::detail
