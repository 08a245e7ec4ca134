#include <loadcast/evaluate/predict_rows.hpp>
#include <loadcast/features/feature_table.hpp>
#include <loadcast/neural/sequence_network.hpp>

#include "common/instruction_sets.hpp"
#include "common/reference.hpp"

namespace test {

constexpr std::array sequence_kinds{lc::SequenceKind::elman, lc::SequenceKind::jordan, lc::SequenceKind::gru,
                                    lc::SequenceKind::cnn, lc::SequenceKind::recursive};

TEMPLATE_TEST_CASE("sequence networks give the outputs of PyTorch on every instruction set", "[neural]", float,
                   double) {
    using T = TestType;
    std::size_t kinds = 0;
    for_each_case("sequence_networks", [&](const std::string& name, const Json& expected) {
        const auto kind = *std::ranges::find(sequence_kinds, name, [](auto each) { return to_string(each); });
        const auto graph = lc::detail::SequenceGraphBuilder<T>::build({kind, 19, 2, 2, 3, {4}, 6});
        std::vector<T> weights(graph.weight_count());
        REQUIRE(graph.matrices().size() == expected["matrices"].size());
        for (std::size_t m = 0; m < graph.matrices().size(); ++m) {
            const auto& matrix = graph.matrices()[m];
            const Values values = numbers(expected["matrices"][m]);
            REQUIRE(values.size() == (matrix.inputs + (matrix.has_bias ? 1 : 0)) * matrix.units);
            const lc::detail::Rows<T> rows{&weights[matrix.offset], lc::detail::padded<T>(matrix.units)};
            for (std::size_t i = 0; i < values.size(); ++i)
                rows[i / matrix.units][i % matrix.units] = static_cast<T>(values[i]);
        }
        const auto sequences = lc::detail::to_vector<T>(numbers(expected["sequences"]));
        const auto others = lc::detail::to_vector<T>(numbers(expected["others"]));
        const std::array<std::size_t, 3> ends{2, 3, 6};
        for (const auto set : instruction_sets()) {
            INFO(to_string(set));
            // A workspace may hold anything, so nothing may depend on what was there.
            std::vector<T> values(lc::detail::GraphPass<T>::value_count(graph, 3, 6), lc::missing<T>);
            std::vector<T> slopes = values;
            const auto outputs = lc::detail::GraphPass<T>{graph, set, values.data(), slopes.data()}.forward(
                weights.data(), {sequences.data(), others.data(), ends});
            check_close(generate(6, [&](std::size_t row) { return double{*outputs[row]}; }),
                        numbers(expected["outputs"]), within<T>(2e-6, 1e-13));
        }
        ++kinds;
    });
    CHECK(kinds == sequence_kinds.size());
}

TEST_CASE("the gradient of each sequence network matches finite differences", "[neural]") {
    using lc::detail::SequenceShape;
    // The first shape has widths beyond a vector, and the second has no other inputs and no hidden layer.
    SequenceShape shape = GENERATE(SequenceShape{{}, 7, 2, 3, 9, {10, 2}, 3}, SequenceShape{{}, 1, 1, 0, 2, {}, 24});
    lc::detail::SequenceExamples<double> examples;
    for (std::size_t i = 0; i < 18; ++i) examples.starts.push_back(examples.starts.back() + 1 + i % 3);  // Two tiles.
    const std::size_t targets = examples.starts.back();
    examples.sequence_inputs = noise(18 * shape.sequence_inputs(), 1);
    examples.target_inputs = noise(targets * shape.target_inputs, 2);
    examples.targets = noise(targets, 3);
    examples.weights = counting(targets, 1);

    for (const auto kind : sequence_kinds) {
        shape.kind = kind;
        const auto graph = lc::detail::SequenceGraphBuilder<double>::build(shape);
        Values weights = noise(graph.weight_count(), 4, 0.5);  // The padding gets numbers too, and must not count.
        const auto objective_on = [&](lc::InstructionSet set) {
            return lc::detail::SequenceObjective<double>{graph, examples, lc::Loss::pinball(0.7, 0.5), set};
        };
        auto best = objective_on(lc::InstructionSet::best);
        const Values differences = generate(weights.size(), [&](std::size_t i) {
            constexpr double step = 1e-6;
            const double kept = std::exchange(weights[i], weights[i] + step);
            const double above = best.evaluate(weights);
            weights[i] = kept - step;
            const double below = best.evaluate(weights);
            weights[i] = kept;
            return (above - below) / (2 * step);
        });
        for (const auto set : instruction_sets()) {
            CAPTURE(to_string(kind), to_string(set), shape.steps);
            auto objective = objective_on(set);
            Values gradient(weights.size());
            objective.evaluate(weights, gradient, std::array<std::size_t, 2>{5, 1});  // This must leave no trace.
            CHECK(allocations_in([&] { objective.evaluate(weights, gradient); }) == 0);
            check_close(gradient, differences, 1e-8);
        }
    }
}

/// Each of 300 sequences has 6 random steps and `targets` rows. The target is the fourth step plus the row's own input.
static lc::Table<double> recall_table(std::uint64_t seed, std::size_t targets) {
    Texts names{"own"};
    for (std::size_t back = 6; back > 0; --back) names.push_back(lc::detail::text("x[sequence-", back, "]"));
    lc::Table<double> table{names};
    lc::detail::Random random{seed};
    for (std::size_t i = 0; i < 300; ++i) {
        Values row = noise(7, random.next());
        for (std::size_t k = 0; k < targets; ++k) {
            row[0] = random.uniform(-1, 1);
            table.add(row, row[4] + row[0], 1e-60);  // Only the ratios of the weights may matter.
        }
    }
    return table;
}

TEST_CASE("each sequence network learns to recall an earlier step", "[neural]") {
    const auto test = recall_table(2, 30);  // A sequence has more targets than go through the graph at once.
    for (const auto kind : sequence_kinds) {
        INFO(to_string(kind));
        const lc::SequenceNetwork learner{
            .kind = kind, .hidden = {}, .trainer = {.rate = 0.02, .batch_size = 16, .batches = 1500}};
        const auto regressor = learner.fit(recall_table(1, kind == lc::SequenceKind::gru ? 27 : 2));
        // Without the step, the error would reach 1.
        check_close(lc::predict_rows(regressor, test), values_in(test.targets()), 0.15);
    }
}

TEST_CASE("a sequence holds the means of the periods before the origin", "[neural]") {
    const lc::Series series{Values{1, 3, 5, gap, 10, 20, 7, 8}};
    const auto table = lc::feature_table(series, {lc::Sequence{.length = 2, .period = 2}}, {.horizon = 2, .every = 2});
    CHECK(table.names() == Texts{"load[sequence-2]", "load[sequence-1]"});
    check_close(table.inputs(), {2, 5, 2, 5, 5, 15, 5, 15});
    check_close(table.targets(), {10, 20, 7, 8});
    for (const lc::Sequence& wrong :
         {lc::Sequence{.length = 0}, lc::Sequence{.period = 0}, lc::Sequence{.length = 20'000, .period = 100'000}})
        check_error(lc::ErrorCode::invalid_argument, {"Sequence"}, [&] { return lc::feature_table(series, {wrong}); });
}

TEST_CASE("a sequence network refuses wrong settings and tables", "[neural]") {
    using enum lc::ErrorCode;
    const auto table = recall_table(1, 1);
    const auto refuses = [&](const lc::SequenceNetwork& learner, std::string_view word) {
        check_error(invalid_argument, {word}, [&] { return learner.fit(table); });
    };
    refuses({.units = 0}, "units");
    refuses({.units = 513}, "513");
    refuses({.hidden = {4, 0}}, "{4, 0}");
    refuses({.steps_per_day = 0}, "steps_per_day");
    refuses({.loss = lc::Loss::huber(0)}, "threshold");
    refuses({.trainer = {.batches = 0}}, "batches");
    refuses({.members = 0}, "members");

    const auto fit_columns = [](const Texts& names, std::size_t outputs = 1, std::size_t rows = 2) {
        lc::Table<double> own{names, outputs};
        for (std::size_t row = 0; row < rows; ++row) own.add(noise(names.size(), row), noise(outputs, row));
        return lc::SequenceNetwork{}.fit(own);
    };
    check_error(invalid_argument, {"add a Sequence"}, [&] { return fit_columns({"a", "b"}); });
    check_error(invalid_argument, {"incomplete"}, [&] { return fit_columns({"a[sequence-3]", "a[sequence-1]"}); });
    check_error(invalid_argument, {"incomplete"}, [&] { return fit_columns({"a[sequence-2]"}); });
    check_error(invalid_argument, {"same length"}, [&] {
        return fit_columns({"a[sequence-2]", "a[sequence-1]", "b[sequence-1]"});
    });
    check_error(invalid_argument, {"multi_output"}, [&] { return fit_columns({"a[sequence-1]"}, 2); });
    check_error(short_history, {"2 rows"}, [&] { return fit_columns({"a[sequence-1]"}, 1, 1); });
    check_error(diverged, {"rate"},
                [&] { return lc::SequenceNetwork{.trainer = {.rate = 1e6, .decay = 0}}.fit(table); });
}

}  // namespace test
