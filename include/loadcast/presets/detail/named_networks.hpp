#pragma once

/// @file
/// The names of the sequence networks and the papers' networks.

#include <cstddef>
#include <tuple>

#include <loadcast/presets/auto_sequence.hpp>
#include <loadcast/presets/detail/named_model.hpp>
#include <loadcast/presets/paper_networks.hpp>

namespace loadcast::detail {

/// Reads `ranked-mlp(units,inputs)`, with the optional words `pooled`, `relieff` and `pearson`.
inline RankedPerceptrons ranked_named(ModelName& name) {
    RankedPerceptrons networks{.per_weekday = !name.accept("pooled")};
    if (name.accept("relieff")) networks.inputs.ranking.method = Ranking::relieff;
    if (name.accept("pearson")) networks.inputs.ranking.method = Ranking::pearson;
    networks.hidden = name.number<std::size_t>().value_or(networks.hidden);
    if (const auto range = name.range()) std::tie(networks.inputs.min_inputs, networks.inputs.max_inputs) = *range;
    return networks;
}

/// Reads `gru(units,batches)` and its like.
inline AutoSequence sequence_named(SequenceKind kind, ModelName& name) {
    return {kind, name.number<std::size_t>().value_or(AutoSequence{}.units), name.number<std::size_t>()};
}

template <class T>
NamedModels<T> named_networks() {
    using Any = AnyForecaster<T>;
    using Name = ModelSettings&;
    return {
        {"elman(units,batches)", [](Name n) -> Any { return sequence_named(SequenceKind::elman, n); }},
        {"jordan(units,batches)", [](Name n) -> Any { return sequence_named(SequenceKind::jordan, n); }},
        {"gru(units,batches)", [](Name n) -> Any { return sequence_named(SequenceKind::gru, n); }},
        {"cnn(units,batches)", [](Name n) -> Any { return sequence_named(SequenceKind::cnn, n); }},
        {"recursive-net(units,batches)", [](Name n) -> Any { return sequence_named(SequenceKind::recursive, n); }},
        {"weather-mlp(units,gain)",
         [](Name n) -> Any {
             return WeatherPerceptron{n.number<std::size_t>().value_or(WeatherPerceptron{}.hidden),
                                      n.number<double>().value_or(1)};
         }},
        {"daily-mlp(units)", [](Name n) -> Any { return DailyPerceptron{n.number<std::size_t>()}; }},
        {"hourly-mlp(units)", [](Name n) -> Any { return HourlyPerceptron{n.number<std::size_t>()}; }},
        {"whole-day-mlp(units)", [](Name n) -> Any { return WholeDayPerceptron{n.number<std::size_t>()}; }},
        {"two-lag-mlp(units)",
         [](Name n) -> Any {
             return TwoLagPerceptron{{.max_units = n.number<std::size_t>().value_or(GrowthOptions{}.max_units)}};
         }},
        {"ranked-mlp(units,inputs)", [](Name n) -> Any { return ranked_named(n); }},
    };
}

}  // namespace loadcast::detail
