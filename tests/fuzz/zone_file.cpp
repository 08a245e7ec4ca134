// Fuzzes the parsers of zone files and POSIX rules. Any input must give either an Error or a zone that converts times
// in every year.

#include <cstdint>
#include <cstdlib>

#include <loadcast/time/zone_names.hpp>

namespace lc = loadcast;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) {  // NOLINT(readability-identifier-naming)
    using namespace std::chrono;
    const std::string bytes(data, data + size);
    try {
        const lc::Zone zone =
            bytes.starts_with("TZ") ? lc::parse_zone_file(bytes, "fuzzed") : lc::zone_named(bytes, "no folder");
        for (const year y : {1y, 1970y, 2025y, 2500y, 9999y}) {
            const lc::Instant time = sys_days{y / 3 / 30};
            if (abs(zone.to_last_instant(zone.to_local(time)) - time) > days{2}) std::abort();
        }
    } catch (const lc::Error&) {
        return 0;
    }
    return 0;
}
