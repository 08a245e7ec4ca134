#include <map>

#include <loadcast/core/archive.hpp>
#include <loadcast/prepare/detail/sample_buffer.hpp>

#include "common/random_cases.hpp"
#include "common/samples.hpp"

namespace test {

using Samples = std::vector<lc::Sample>;
using lc::SampleKind;
using lc::detail::SampleBuffer;

static lc::Sample sample_at(std::chrono::seconds after_start, double value) {
    return {hourly().time(0) + after_start, value};
}

static Samples samples_every(std::chrono::seconds spacing, const Values& values, lc::Instant start = hourly().time(0)) {
    Samples samples;
    for (const double value : values) samples.push_back({start + std::ssize(samples) * spacing, value});
    return samples;
}

static Values hourly_load(const Samples& samples, const lc::SampleOptions& options = {}) {
    return values_in(lc::from_samples(samples, hourly(), options).values());
}

/// Samples at uneven times, with outages, NaN, zeros and resets.
static Samples rough_feed(Choices& choose, SampleKind kind, lc::Instant time) {
    Samples samples;
    double total = 1000;
    for (int i = 0; i < 300; ++i) {
        time += std::chrono::seconds{choose.between(0, 12) > 0 ? 600 : choose.one_of({1, 77, 1200, 7000, 40'000})};
        total = choose.between(0, 80) == 0 ? 1 : total + choose.number(0, 2);
        const double value = kind == SampleKind::meter_register ? total : choose.number(-1, 9);
        samples.push_back({time, choose.between(0, 40) == 0 ? choose.one_of({gap, 0.0, 1e6}) : value});
    }
    return samples;
}

TEST_CASE("power is the mean over time, and a dead feed is a gap", "[prepare]") {
    // 4 for a quarter and 8 for three quarters make 7. The 2 holds through an hour without a sample.
    const Samples uneven{sample_at(60min, 2),  sample_at(15min, 5),  sample_at(0min, 4),  sample_at(15min, 8),
                         sample_at(210min, 6), sample_at(240min, 6), sample_at(241min, 6)};
    check_close(hourly_load(uneven), {7, 2, 2, 4});
    check_close(hourly_load(uneven, {.max_hold = 1h}), {7, gap, gap, gap});
    check_close(hourly_load({sample_at(0h, 1), sample_at(1h, 2), sample_at(6h, 3), sample_at(7h, 4)}),
                {1, 2, gap, gap, gap, gap, 3, 4});

    const Samples unavailable = samples_every(30min, {1, 1, 3, gap, 5, 5});
    check_close(hourly_load(unavailable), {1, gap, 5});
    check_close(hourly_load(unavailable, {.min_present = 0.5}), {1, 3, 5});
    CHECK(lc::from_samples(samples_every(30min, {1, 2, 2}, hourly().time(5) + 30min), hourly()).axis().label(0) ==
          "2025-01-06T06:00:00");
    CHECK(hourly_load({}).empty());
    CHECK(hourly_load({sample_at(0h, 1)}).empty());
}

TEST_CASE("the mean power equals that of a brute-force walk through every second", "[prepare]") {
    for_random_cases(
        [](Choices& choose) {
            Samples samples;
            Values each_second;
            while (each_second.size() < 5 * 3600) {
                samples.push_back(sample_at(std::chrono::seconds{each_second.size()}, choose.number(-5, 50)));
                each_second.insert(each_second.end(), choose.between(1, 5000), samples.back().value);
            }
            samples.push_back(sample_at(std::chrono::seconds{each_second.size()}, gap));
            Values means(5);
            for (std::size_t second = 0; second < 5 * 3600; ++second)
                means[second / 3600] += each_second[second] / 3600;
            check_close(lc::from_samples(samples, hourly()).first(5).values(), means, 1e-9);
        },
        20);
}

TEST_CASE("energy is summed, and lost samples never make the sum too small", "[prepare]") {
    const lc::SampleOptions energy{.kind = SampleKind::energy};
    Samples mixed = samples_every(1h, {5, 10, 20, 30}, hourly().time(-1));
    for (const lc::Sample& sample : samples_every(15min, counting(8), hourly().time(3))) mixed.push_back(sample);
    mixed.insert(mixed.end(), {sample_at(5h, 40), sample_at(6h, 50)});
    check_close(hourly_load(mixed, energy), {5, 10, 20, 30, 6, 22, gap});  // So far, these could be lone quarter hours.
    mixed.insert(mixed.end(), {sample_at(7h, 60), sample_at(8h, 70), sample_at(9h, 80)});
    check_close(hourly_load(mixed, energy), {5, 10, 20, 30, 6, 22, 40, 50, 60, 70, 80});
    // Each sample of 40 minutes that crosses the hour is halved.
    check_close(hourly_load(samples_every(40min, {2, 4, 8}), energy), {4, 10});

    Samples lossy = samples_every(5min, Values(48, 1.0));
    lossy.erase(lossy.begin() + 28);
    lossy.erase(lossy.begin() + 26);
    lossy.erase(lossy.begin() + 14);
    check_close(hourly_load(lossy, energy), {12, 12, gap, 12});
    check_close(hourly_load(lossy, {.kind = SampleKind::energy, .min_present = 1}), {12, gap, gap, 12});
    check_close(hourly_load(lossy, {.kind = SampleKind::energy, .steady_rate = false}), {12, 11, 10, 12});
}

TEST_CASE("a register gives its rise, and a fault in it gives a gap", "[prepare]") {
    const lc::SampleOptions meter{.kind = SampleKind::meter_register};
    const auto rises = [&](const Values& readings) { return hourly_load(samples_every(1h, readings), meter); };
    check_close(hourly_load(samples_every(40min, {100, 102, 106, 114}), meter), {4, 10});
    check_close(rises({900, 901, 903, 0.5, 1.5, 3.5}), {1, 2, gap, 1, 2});                          // A reset.
    check_close(rises({997, 999, 1, 3, 5}), {2, gap, 2, 2});                                        // A roll-over.
    check_close(rises({900, 901, 0, 0, 0, 0, 0, 907, 908}), {1, gap, gap, gap, gap, gap, gap, 1});  // Failed reads.
    check_close(rises({900, 901, 850, 903, 904}), {1, gap, gap, 1});                                // One low reading.
    check_close(rises({900, 901, 950, 903, 904}), {1, gap, gap, 1});                                // One high reading.
    check_close(rises({900, 901, 70'000, 70'001}), {1, gap, 1});                                    // Another meter.
    check_close(rises({900, 900, 900, 950, 950}), {0, 0, 50, 0});                                   // A real burst.
    check_close(hourly_load(samples_every(20min, {7, 8, 9, 10, 0, 12, 13, 14, 15, 16}), meter), {3, gap, 3});

    const Samples sparse{sample_at(0h, 10), sample_at(1h, 11), sample_at(3h, 15), sample_at(4h, 16)};
    check_close(hourly_load(sparse, meter), {1, 2, 2, 1});
    check_close(hourly_load(sparse, {.kind = SampleKind::meter_register, .max_hold = 1s}), {1, gap, gap, 1});
}

TEST_CASE("days of samples have 23 or 25 hours when the clocks change", "[prepare]") {
    const auto [date, hours] = GENERATE(std::pair{2025y / 3 / 29, 23.0}, std::pair{2025y / 10 / 25, 25.0});
    const lc::Axis daily{date, days{1}, berlin()};
    const auto count = static_cast<std::size_t>(48 + hours);
    const auto load = [&](const Samples& samples, SampleKind kind) {
        return values_in(lc::from_samples<float>(samples, daily, {kind}).values());
    };
    check_close(load(samples_every(1h, counting(count), daily.time(0)), SampleKind::power),
                {11.5, 24 + (hours - 1) / 2, 24 + hours + 11.5});
    check_close(load(samples_every(1h, Values(count, 1.0), daily.time(0)), SampleKind::energy), {24, hours, 24});
    check_close(load(samples_every(1h, counting(count + 1, 50), daily.time(0)), SampleKind::meter_register),
                {24, hours, 24});

    Samples midnights;
    for (lc::Slot day = 0; day < 4; ++day) midnights.push_back({daily.time(day), 100.0 + static_cast<double>(day)});
    check_close(load(midnights, SampleKind::meter_register), {1, 1, 1});
    check_close(load(midnights, SampleKind::energy), {100, 101, 102, 103});
}

TEST_CASE("bad samples and options are refused", "[prepare]") {
    using enum lc::ErrorCode;
    check_error(invalid_argument, {"timestamps"}, [] { return lc::from_samples({}, lc::Axis{}); });
    check_error(invalid_argument, {"max_hold is 0 s"}, [] { return hourly_load({}, {.max_hold = 0s}); });
    check_error(invalid_argument, {"min_present is 2"}, [] { return SampleBuffer{{.min_present = 2}, 9}; });
    check_error(invalid_argument, {"5000000"}, [] { return SampleBuffer{{}, 5'000'000}; });
    check_error(bad_data, {"2025-01-06T01:00:00", "infinite"},
                [] { return hourly_load({sample_at(1h, std::numeric_limits<double>::infinity())}); });
    check_error(bad_time, {"milliseconds"}, [] { return hourly_load({{lc::Instant::max(), 1}}); });
    check_error(bad_time, {"longer step"}, [] { return hourly_load({sample_at(0h, 1), sample_at(days{999'999}, 1)}); });
    CHECK_FALSE(SampleBuffer{{}, 9}.add(hourly(), {lc::Instant::min(), 1}));
    CHECK_FALSE(SampleBuffer{}.add(hourly(), sample_at(0h, 1)));
}

TEST_CASE("samples in any order, corrected and saved on the way, give the bits of from_samples", "[prepare]") {
    for_random_cases(
        [](Choices& choose) {
            const lc::SampleOptions options{
                .kind = choose.one_of({SampleKind::power, SampleKind::energy, SampleKind::meter_register}),
                .max_hold = choose.one_of<std::optional<std::chrono::seconds>>({std::nullopt, 30min}),
                .min_present = choose.one_of({0.0, 0.9}),
                .steady_rate = choose.one_of({true, false})};
            const lc::Axis axis{2025y / 10 / 25, choose.one_of({5min, 60min, 1440min}), berlin()};
            Samples feed = rough_feed(choose, options.kind, axis.time(0));
            for (std::size_t i = 0; i < feed.size(); i += 17)
                feed.insert(feed.begin() + lc::detail::to_signed(i), {feed[i].time, 5});
            // Either any order and room for all, or short delays and a buffer that keeps dropping samples.
            const bool drops = axis.step() < 24h && choose.one_of({true, false});
            const std::size_t block = drops ? 8 : feed.size();
            for (std::size_t i = 0; i < feed.size(); ++i)
                std::swap(feed[i], feed[choose.between(i - i % block, i + 1)]);

            SampleBuffer buffer{options, drops ? 20 + SampleBuffer::margin : feed.size()};
            std::map<lc::Slot, double> reported;
            for (const lc::Sample& sample : feed) {
                const auto range = buffer.add(axis, sample);
                if (!range) FAIL("a sample was too old");
                for (lc::Slot slot = range->first; slot < range->end; ++slot) reported[slot] = buffer.value(axis, slot);
                if (choose.between(0, 50) == 0)
                    buffer = lc::detail::Archiver::read<SampleBuffer>({lc::detail::Archiver::write(buffer)});
            }
            const auto series = lc::from_samples(feed, axis, options);
            const lc::Slot first = axis.first_slot(series.axis().time(0));
            Values live(series.size(), gap);
            for (const auto& [slot, value] : reported) {
                if (!std::isnan(value)) live.at(lc::detail::to_size(slot - first)) = value;
            }
            check_close(live, values_in(series.values()), 0);
        },
        200);
}

TEST_CASE("a sample buffer refuses what it can no longer compute, and never allocates", "[prepare]") {
    const SampleKind kind = GENERATE(SampleKind::power, SampleKind::energy, SampleKind::meter_register);
    const lc::Axis axis = hourly();
    const SampleBuffer empty{{.kind = kind, .min_present = 0}, 6 + SampleBuffer::margin};
    SampleBuffer buffer = empty;
    std::size_t refused = 0;
    const auto feed = [&](const Samples& samples) {
        refused = 0;
        CHECK(allocations_in([&] {
                  for (const lc::Sample& sample : samples) refused += buffer.add(axis, sample) ? 0U : 1U;
              }) == 0);
    };
    feed(samples_every(10min, counting(600, 100)));
    CHECK(refused == 0);
    CHECK_FALSE(buffer.add(axis, sample_at(90h, 1)));
    CHECK(std::isnan(buffer.value(axis, 90)));
    CHECK_FALSE(std::isnan(buffer.value(axis, 98)));

    // An hour with more samples than the capacity is a gap, and the hours after it recover.
    feed(samples_every(1min, counting(60, 700), axis.time(100)));
    CHECK(refused > 0);
    CHECK(std::isnan(buffer.value(axis, 100)));
    feed(samples_every(10min, counting(13, 760), axis.time(101)));
    CHECK(buffer.value(axis, 102) == (kind == SampleKind::power ? 768.5 : kind == SampleKind::energy ? 4611 : 6));

    const auto years_later = buffer.add(axis, {axis.time(50'000), 1}).value_or(SampleBuffer::Range{});
    CHECK(years_later.first == 50'000);
    CHECK(years_later.end == 50'001);
}

TEST_CASE("a damaged sample buffer does not load", "[prepare]") {
    using lc::detail::Archiver;
    const auto load = [](std::size_t capacity, const Samples& samples) {
        return Archiver::read<SampleBuffer>({Archiver::write(lc::SampleOptions{}) + Archiver::write(capacity) +
                                             Archiver::write(false) + Archiver::write(samples)});
    };
    CHECK(load(2, samples_every(1h, {3, 4})).value(hourly(), 0) == 3);
    check_error(lc::ErrorCode::bad_data, {"damaged"}, [&] { return load(1, samples_every(1h, {3, 4})); });
    check_error(lc::ErrorCode::bad_data, {"damaged"}, [&] { return load(2, samples_every(0h, {3, 4})); });
    check_error(lc::ErrorCode::bad_data, {"damaged"}, [&] { return load(SampleBuffer::max_capacity + 1, {}); });
}

}  // namespace test
