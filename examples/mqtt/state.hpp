#pragma once

/// @file
/// The state of the service: a `Live` that is saved now and then, and an inbox with every message since.
///
/// The messages are numbered, and the saved model has the number of its last one among its labels. So a crash between
/// saving the model and emptying the inbox does not apply a message twice.

#include <cstdint>
#include <filesystem>
#include <stdexcept>
#include <string>
#include <utility>

#include <loadcast/io/load_live.hpp>
#include <loadcast/io/read_series.hpp>
#include <loadcast/io/save_model.hpp>

#include "inbox.hpp"
#include "log.hpp"
#include "messages.hpp"

namespace service {

/// A `Live` that loses no message once `commit` has returned.
class State {
public:
    /// Resumes from the folder `options.state`, or fits `options.history` if the folder has no model.
    explicit State(const Options& options)
        : model_path_(std::filesystem::path{options.state} / "live.model"),
          inbox_(std::filesystem::path{options.state} / "inbox.jsonl"),
          live_(exists(model_path_) ? load() : fit(options)) {
        const std::string label = live_.model().summary().label(number_label);
        saved_ = taken_ = label.empty() ? 0 : std::stoull(label);
        wants_refit_ = !live_.model().summary().label(refit_label).empty();
        // The messages in the inbox were accepted under the earlier options, so the new ones apply only after them.
        replay(/*is_own=*/!label.empty());
        live_.set_options(live_options(options, live_.options()));
        wants_refit_ = wants_refit_ && live_.options().refit_every;
        // Options that the model cannot serve are refused now, and not with every forecast.
        if (!options.levels.empty() && !live_.model().has_quantiles())
            throw std::runtime_error{
                "the model gives no quantiles; leave out --quantiles, or use a model such as auto"};
        save();
    }

    [[nodiscard]] const lc::Live<>& live() const { return live_; }

    /// The number of messages that the saved model lacks.
    [[nodiscard]] std::uint64_t unsaved() const { return taken_ - saved_; }

    /// Whether a refit is due, or has been asked for and has not been finished.
    [[nodiscard]] bool wants_refit() const { return wants_refit_ || live_.refit_due(); }

    /// Files a message. If it throws as `file_message` does, nothing has changed.
    void take(const Message& message) {
        file(message);
        inbox_.add(text_of({{"number", ++taken_}, {"topic", message.topic}, {"body", message.body}}));
    }

    /// Takes in what has been filed, and moves the clock to `now`. It throws as `Live::catch_up` does.
    void catch_up(lc::Instant now) {
        if (now == live_.now()) return live_.catch_up(now);
        take({"clock", {{"time", now.time_since_epoch().count()}}});
    }

    /// Waits until all that was taken is on the disk.
    void commit() { inbox_.commit(); }

    /// Saves the model atomically, and empties the inbox.
    void save() {
        lc::Summary summary = live_.model().summary();
        std::erase_if(summary.labels,
                      [](const lc::Label& label) { return label.name == number_label || label.name == refit_label; });
        if (wants_refit_) summary.labels.push_back({refit_label, "yes"});
        summary.labels.push_back({number_label, std::to_string(taken_)});
        lc::save_model(lc::any_model(live_.model(), std::move(summary)), model_path_);
        saved_ = taken_;
        inbox_.clear();
    }

    /// Makes the job for a refit. It stays wanted until it is finished, so it starts again after a crash.
    [[nodiscard]] lc::Refit<> start_refit() {
        wants_refit_ = true;
        return live_.start_refit();
    }

    /// Ends a refit, and saves its outcome. Returns whether the new model has taken over.
    bool finish_refit(const lc::Refit<>& job) {
        const bool has_taken_over = live_.finish_refit(job);
        live_.catch_up(live_.now());
        wants_refit_ = false;
        save();
        return has_taken_over;
    }

private:
    static constexpr const char* number_label = "last-message";
    static constexpr const char* refit_label = "refit-wanted";

    static lc::LiveOptions live_options(const Options& options, lc::LiveOptions settings) {
        if (options.refit) settings.refit_every = options.refit->count() > 0 ? options.refit : std::nullopt;
        if (options.samples) settings.samples = lc::SampleOptions{.kind = *options.samples};
        return settings;
    }

    [[nodiscard]] lc::Live<> load() const {
        lc::Live<> live = lc::load_live(model_path_);
        if (live.axis().zone().known()) return live;
        throw std::runtime_error{model_path_.string() + " has no time zone; fit it again with --zone"};
    }

    [[nodiscard]] lc::Live<> fit(const Options& options) const {
        if (options.history.empty())
            throw std::runtime_error{model_path_.string() + " does not exist; give --history for the first start"};
        const auto read = lc::read_series(options.history, {.zone = lc::zone_named(options.zone)});
        const auto history = read.on(read.axis().with_weekend(lc::detail::parse_weekend(options.weekend)));
        log("fitting " + options.model + " to " + options.history);
        lc::Live<> live = lc::live_named(options.model, history, live_options(options, {}));
        for (const std::string& note : live.model().summary().notes) log("note: " + note);
        return live;
    }

    void file(const Message& message) {
        file_message(live_, message);
        wants_refit_ = wants_refit_ || message.topic == "refit";
    }

    /// Files the messages that the saved model lacks. A model that the service has not saved itself gets them all.
    void replay(bool is_own) {
        std::size_t count = 0;
        for (const std::string& line : inbox_.recover()) {
            const std::string place = "line " + std::to_string(++count) + " of " + inbox_.path().string();
            try {
                const Json entry = Json::parse(line);
                const auto number = entry.at("number").get<std::uint64_t>();
                if (number <= saved_) continue;
                if (is_own && number != taken_ + 1)
                    log("messages are missing before " + place + "; send the readings of that time again");
                taken_ = number;
                file({entry.at("topic").get<std::string>(), entry.at("body")});
            } catch (const std::exception& error) {
                log("skipped " + place + ": " + error.what());
            }
        }
        log("the model stands at " + text_of(live_.now(), live_.axis().zone()) + ", after " + std::to_string(count) +
            " messages from the inbox");
    }

    std::filesystem::path model_path_;
    Inbox inbox_;
    lc::Live<> live_;
    std::uint64_t taken_ = 0;
    std::uint64_t saved_ = 0;
    bool wants_refit_ = false;
};

}  // namespace service
