// The names that release 1.1 adds.

#include <loadcast/core/covariates.hpp>
#include <loadcast/core/predictor.hpp>

#include "../v1/expect.hpp"

namespace frozen {
namespace {

void needs_under_qt() {
    expect(lc::Need{.name = "temperature", .lag = 2}.slots_read(lc::Axis{}, 24) == 22);
}

void notes_carry_a_value() {
    const lc::Note note{.text = "it is negative", .subject = "load", .value = -3};
    expect(lc::describe(note, lc::Axis{}).find("-3") != std::string::npos);
}

}  // namespace
}  // namespace frozen

int main() {
    return frozen::run(frozen::needs_under_qt, frozen::notes_carry_a_value);
}
