// The names that release 1.1 adds.

#include <loadcast/core/covariates.hpp>

#include "../v1/expect.hpp"

namespace frozen {
namespace {

void needs_under_qt() {
    expect(lc::Need{.name = "temperature", .lag = 2}.slots_read(lc::Axis{}, 24) == 22);
}

}  // namespace
}  // namespace frozen

int main() {
    return frozen::run(frozen::needs_under_qt);
}
