// The sequence networks that release 1.1 adds.

#include <cmath>

#include <loadcast/features/sequence.hpp>
#include <loadcast/neural/sequence_kind.hpp>
#include <loadcast/neural/sequence_network.hpp>
#include <loadcast/presets/auto_sequence.hpp>

#include "../v1/expect.hpp"

namespace frozen {
namespace {

void sequence_networks_forecast() {
    const lc::Series series{std::vector<double>(200, 3), lc::Axis{lc::Instant{}, std::chrono::hours{1}}};
    const auto gives_3 = [&](const auto& forecaster) {
        return std::abs(forecaster.fit(series).predict(1).values()[0] - 3) < 1e-9;
    };
    for (const auto kind : {lc::SequenceKind::elman, lc::SequenceKind::jordan, lc::SequenceKind::gru,
                            lc::SequenceKind::cnn, lc::SequenceKind::recursive})
        expect(gives_3(lc::AutoSequence{.kind = kind, .units = 2, .batches = 3, .seed = 2}));
    expect(to_string(lc::SequenceKind::gru) == "gru");

    const lc::Sequence recent{.of = "load", .length = 6, .period = std::chrono::hours{2}};
    const lc::SequenceNetwork learner{.kind = lc::SequenceKind::recursive,
                                      .units = 2,
                                      .hidden = {3},
                                      .steps_per_day = 12,
                                      .loss = lc::Loss::huber(),
                                      .trainer = {.batches = 3},
                                      .members = 2,
                                      .seed = 2,
                                      .instruction_set = lc::InstructionSet::plain};
    expect(gives_3(lc::tabular({recent}, learner)));
    expect(learner.fit(lc::feature_table(series, {recent}), lc::Execution{}).summary().figure("networks") == 2);
}

}  // namespace
}  // namespace frozen

int main() {
    return frozen::run(frozen::sequence_networks_forecast);
}
