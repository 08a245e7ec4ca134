/// @file
/// The functions of loadcast.h that report the state of a live model.

#include <utility>
#include <vector>

#include "handles.hpp"
#include "notices.hpp"
#include "view_list.hpp"

namespace capi {
namespace {

/// A health report, with what its pointers lead to.
class OwnedHealth : public loadcast_health {
public:
    explicit OwnedHealth(lc::Health health)
        : loadcast_health{}, notices_(std::move(health.warnings)), views_(notices_, view_of) {
        last_good = seconds_of(health.last_good);
        age_seconds = health.age.count();
        fitted_until = seconds_of(health.fitted_until);
        error = health.error;
        bias = health.bias;
        coverage = health.coverage;
        scored = health.scored;
        set_aside = health.set_aside;
        level = health.level;
        warnings = views_.pointers();
        warning_count = notices_.size();
    }

private:
    std::vector<lc::Notice> notices_;
    ViewList<loadcast_notice> views_;
};

}  // namespace
}  // namespace capi

int loadcast_live_health(const loadcast_live* live, loadcast_health** health, loadcast_error* error) {
    return capi::create(health, error, [&] { return capi::OwnedHealth{capi::non_null(live, "live")->live.health()}; });
}

void loadcast_health_free(loadcast_health* health) {
    delete static_cast<capi::OwnedHealth*>(health);
}

int loadcast_live_recent(const loadcast_live* live, loadcast_series** series, loadcast_error* error) {
    return capi::create(series, error, [&] { return loadcast_series{capi::non_null(live, "live")->live.recent()}; });
}
