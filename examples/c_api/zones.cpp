/// @file
/// The functions of loadcast.h that convert between times and the local times of a zone.

#include <cstdint>

#include "border.hpp"

int loadcast_zone_to_local(const char* zone, const int64_t* times, size_t count, int64_t* local,
                           loadcast_error* error) {
    return capi::guarded(error, [&] {
        const lc::Zone rules = capi::zone_or_none(zone);
        capi::checked_array(local, count, "local");
        for (const std::int64_t time : capi::checked_array(times, count, "times"))
            *local++ = rules.to_local(capi::checked_time(time, "a time")).time_since_epoch().count();
    });
}

int loadcast_zone_from_local(const char* zone, const int64_t* local, size_t count, int64_t* first, int64_t* last,
                             loadcast_error* error) {
    return capi::guarded(error, [&] {
        const lc::Zone rules = capi::zone_or_none(zone);
        capi::checked_array(first, count, "first");
        for (const std::int64_t seconds : capi::checked_array(local, count, "local")) {
            const lc::LocalTime time{capi::checked_time(seconds, "a local time").time_since_epoch()};
            *first++ = capi::seconds_of(rules.to_instant(time));
            if (last != nullptr) *last++ = capi::seconds_of(rules.to_last_instant(time));
        }
    });
}
