#pragma once

/// @file
/// The names of `AutoLoad`, its day-ahead members, `AutoTrees`, `MeterLoad` and the pool of one series.

#include <loadcast/presets/auto_load.hpp>
#include <loadcast/presets/auto_trees.hpp>
#include <loadcast/presets/detail/named_model.hpp>
#include <loadcast/presets/meter_load.hpp>
#include <loadcast/presets/pool.hpp>

namespace loadcast::detail {

template <class T>
NamedModels<T> named_presets() {
    using Any = AnyForecaster<T>;
    using Name = ModelSettings&;
    return {
        {"auto",
         [](Name n) -> Any {
             const bool point_only = n.accept("point");
             return AutoLoad{.quantiles = n.take_quantiles() || !point_only, .point = n.take_point()};
         }},
        {"meter[window]",
         [](Name n) -> Any {
             return MeterLoad{n.period().value_or(MeterLoad{}.window), n.take_quantiles(), n.take_point()};
         }},
        {"pooled", [](Name n) -> Any { return pooled_as_named<T>(PoolOfOne{n.take_point()}, n.take_quantiles()); }},
        {"ridge", [](Name) -> Any { return AutoRidge{}; }},
        {"mlp", [](Name) -> Any { return AutoPerceptron{}; }},
        {"boosted(trees)",
         [](Name n) -> Any { return AutoTrees{n.number<std::size_t>().value_or(AutoTrees{}.trees)}; }},
    };
}

}  // namespace loadcast::detail
