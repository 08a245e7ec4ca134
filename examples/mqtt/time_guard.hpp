#pragma once

/// @file
/// Keeps wild timestamps from the model and from the service's clock.

#include <algorithm>
#include <chrono>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>

#include "messages.hpp"

namespace service {

/// Judges the times in messages. Readings and weather never move the clock. That is the computer's, or in a replay it
/// follows the messages on the topic `clock`.
class TimeGuard {
public:
    explicit TimeGuard(const Options& options)
        : follows_topic_(options.follows_clock_topic), max_ahead_(*options.max_ahead) {}

    /// The present time.
    [[nodiscard]] lc::Instant now(const lc::Live<>& live) const {
        return follows_topic_ ? live.now() : std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
    }

    /// Returns whether a message should be filed. It need not be if it repeats a time that the clock has passed.
    /// @throws std::invalid_argument if one of its times cannot be right.
    bool admits(const Message& message, const lc::Live<>& live) {
        const lc::Axis axis = live.axis();
        if (message.topic == "clock") return admits_tick(position_in(message.body, "time").time(axis), live);
        const lc::Instant present = now(live);
        const auto check = [&](const std::string& name, std::chrono::seconds ahead, const std::string& limit) {
            const lc::Instant time = position_in(message.body, name).time(axis);
            if (time <= present + ahead && time >= present - max_distance) return;
            throw std::invalid_argument{'"' + name + "\" is " + text_of(time, axis.zone()) + ", which is over " +
                                        (time > present ? limit + " after" : "three years before") + " now, " +
                                        text_of(present, axis.zone()) + "; check the clock of the sender"};
        };
        const auto check_past = [&](const std::string& name) {
            const bool is_duration = max_ahead_.unit() == lc::Extent::Unit::seconds;
            check(name,
                  is_duration ? std::chrono::seconds{max_ahead_.count()} : axis.slots_in(max_ahead_) * axis.step(),
                  "--max-ahead");
        };
        if (message.topic.starts_with("expected/")) {
            check_past("issued");
            check("time", axis.slots_in(live.options().ahead) * axis.step(), to_string(live.options().ahead));
        } else if (message.topic == "override") {
            check("from", max_distance, "three years");
            if (message.body.contains("until")) check("until", max_distance, "three years");
        } else if (message.topic != "refit") {
            check_past("time");
        }
        return true;
    }

private:
    /// By default a refit looks back no further.
    static constexpr std::chrono::days max_distance{3 * 365};

    /// A long jump counts only when the next message carries on from it.
    bool admits_tick(lc::Instant time, const lc::Live<>& live) {
        if (!follows_topic_)
            throw std::invalid_argument{"the service follows the computer's clock; give --clock topic for a replay"};
        if (time <= live.now()) return false;
        const auto max_jump = std::max<std::chrono::seconds>(std::chrono::days{1}, 2 * live.axis().step());
        const std::optional<lc::Instant> jump = std::exchange(jump_, {});
        if (time - live.now() <= max_jump || (jump && time > *jump && time - *jump <= max_jump)) return true;
        jump_ = time;
        const lc::Zone zone = live.axis().zone();
        throw std::invalid_argument{"the clock would jump from " + text_of(live.now(), zone) + " to " +
                                    text_of(time, zone) + "; it will follow if the next message carries on from there"};
    }

    bool follows_topic_;
    lc::Extent max_ahead_;
    std::optional<lc::Instant> jump_;
};

}  // namespace service
