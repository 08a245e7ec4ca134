#pragma once

/// @file
/// The loop of the service: receive, store, acknowledge, and publish when there is news.

#include <chrono>
#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "connection.hpp"
#include "refitter.hpp"
#include "results.hpp"
#include "state.hpp"
#include "time_guard.hpp"

namespace service {

/// The whole service. Apart from a refit, it runs on the thread that calls `step`.
class Service {
public:
    /// Loads or fits the model. The broker is first contacted in `step`.
    explicit Service(const Options& options)
        : options_(options), connection_(options, incoming_topics()), state_(options), guard_(options) {}

    /// One turn of the loop, which waits for at most a tenth of a second.
    /// @throws std::exception if the state cannot be written. What was not stored has not been acknowledged either.
    void step() {
        const std::vector<Delivery> deliveries = connection_.receive(quiet);
        if (is_clock_due()) catch_up();
        for (const Delivery& delivery : deliveries) take(delivery);
        state_.commit();
        connection_.send();  // This acknowledges the messages, so it must follow the commit.

        if (std::exchange(connections_, connection_.connections()) != connection_.connections()) {
            news_since_.reset();  // The time without a connection does not count as waiting for the backlog.
            note_arrival();
        }
        // A refit waits for a backlog to arrive, so that it is fitted and checked on those readings too.
        if (is_up_to_date() && refitter_.tend(state_)) note_news();
        if (is_publishing_due()) publish();
        if (state_.unsaved() >= options_.save_every) state_.save();
    }

    /// Saves the model, so that its file is up to date without the inbox.
    void stop() { state_.save(); }

private:
    using Timer = std::chrono::steady_clock;

    /// A burst of messages is over after this silence.
    static constexpr std::chrono::milliseconds quiet{100};
    /// The longest wait for the end of a burst.
    static constexpr std::chrono::seconds max_delay{5};

    void note_news() {
        if (!news_since_) news_since_ = Timer::now();
    }

    void note_arrival() {
        last_arrival_ = Timer::now();
        note_news();
    }

    /// Whether the broker seems to have delivered all that it has, or has been waited for long enough.
    [[nodiscard]] bool is_up_to_date() const {
        if (!connection_.is_online()) return false;
        return Timer::now() - last_arrival_ >= quiet || (news_since_ && Timer::now() - *news_since_ >= max_delay);
    }

    [[nodiscard]] bool is_publishing_due() const {
        return news_since_ && is_up_to_date() &&
               (!last_publishing_ || Timer::now() - *last_publishing_ >= std::chrono::seconds{options_.publish_gap});
    }

    /// The computer's clock is followed at the start of each interval, and at least once a minute.
    [[nodiscard]] bool is_clock_due() const {
        if (options_.follows_clock_topic) return false;
        const lc::Instant now = guard_.now(state_.live());
        const lc::Instant next_interval = state_.live().axis().time(1);
        return std::chrono::abs(now - last_catch_up_) >= std::chrono::minutes{1} ||
               (last_catch_up_ < next_interval && next_interval <= now);
    }

    /// Moves the model to now. Returns why that cannot be done, or nothing if it has been.
    std::string catch_up() {
        note_news();
        last_catch_up_ = guard_.now(state_.live());
        try {
            state_.catch_up(last_catch_up_);
            return {};
        } catch (const lc::Error& error) {
            return error.what();
        }
    }

    void take(const Delivery& delivery) {
        note_arrival();
        const auto skip = [&](const std::string& cause) {
            skipped_ = {skipped_.count + 1, printable(options_.prefix + '/' + delivery.topic + ": " + cause)};
            log("skipped a message on " + skipped_.last);
        };
        if (delivery.size > options_.max_bytes)
            return skip("it has " + std::to_string(delivery.size) + " bytes, which is more than --max-bytes");
        if (delivery.is_retained && (delivery.topic == "override" || delivery.topic == "refit"))
            return skip("it is retained, and would be carried out at every connection; send it without that flag");
        try {
            const Message message{delivery.topic, parse_object(delivery.payload)};
            if (guard_.admits(message, state_.live())) state_.take(message);
        } catch (const std::invalid_argument& error) {
            skip(error.what());
        } catch (const lc::Error& error) {
            skip(error.what());
        }
    }

    /// Publishes the forecast and the health. If there is no forecast, the reason replaces the retained one.
    void publish() {
        std::string failure = catch_up();
        Json forecast;
        try {
            if (failure.empty()) forecast = forecast_json(state_.live(), options_);
        } catch (const lc::Error& error) {
            failure = error.what();
        }
        if (!failure.empty()) forecast = {{"failure", failure}};
        if (std::exchange(last_failure_, failure) != failure && !failure.empty()) log("no forecast: " + failure);
        connection_.publish("forecast", text_of(forecast));
        connection_.publish("health", text_of(health_json(state_.live(), skipped_, failure)));
        news_since_.reset();
        last_publishing_ = Timer::now();
    }

    Options options_;
    Connection connection_;
    State state_;
    TimeGuard guard_;
    Refitter refitter_;
    Skipped skipped_;
    std::string last_failure_;
    std::size_t connections_ = 0;
    lc::Instant last_catch_up_{};
    Timer::time_point last_arrival_;
    std::optional<Timer::time_point> news_since_;
    std::optional<Timer::time_point> last_publishing_;
};

}  // namespace service
