#pragma once

/// @file
/// The connection to the broker, which acknowledges a message only when the caller says so.
///
/// libmosquitto 2.0 writes the acknowledgement of a message before it calls the message callback, and has no call to
/// acknowledge by hand. But after `mosquitto_threaded_set`, it only queues each outgoing packet, until
/// `mosquitto_loop_write` is called. So `receive` only reads, `send` only writes, and the caller stores the messages in
/// between. `mosquitto_loop` and its relatives do both at once, and must not be used here.

#include <chrono>
#include <cstddef>
#include <fstream>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include <mosquitto.h>
#include <poll.h>

#include "log.hpp"
#include "options.hpp"

namespace service {

/// A message from the broker.
struct Delivery {
    std::string topic;    ///< The part after the prefix and its slash.
    std::string payload;  ///< It is empty if `size` is beyond the limit.
    std::size_t size;
    bool is_retained;  ///< Whether the broker sent it from its store, in answer to a subscription.
};

/// A client of MQTT 3.1.1 with a persistent session. It connects again by itself, and all its work is done on the
/// caller's thread.
class Connection {
public:
    /// Prepares the client. `topics` are the filters to subscribe to, without the prefix.
    Connection(Options options, std::vector<std::string> topics)
        : options_(std::move(options)), topics_(std::move(topics)) {
        mosquitto_lib_init();
        client_.reset(mosquitto_new(options_.client_id.c_str(), /*clean_session=*/false, this));
        if (!client_) throw std::runtime_error{"the MQTT client cannot be made; give --client-id as plain text"};
        mosquitto_threaded_set(client(), true);
        mosquitto_int_option(client(), MOSQ_OPT_TCP_NODELAY, 1);
        set_credentials();
        set_callbacks();
        const std::string last_will = R"({"online":false})";
        check(mosquitto_will_set(client(), full("status").c_str(), static_cast<int>(last_will.size()), last_will.data(),
                                 at_least_once, /*retain=*/true),
              "--prefix cannot start a topic");
    }
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;

    [[nodiscard]] bool is_online() const { return is_online_; }

    /// How often the broker has accepted the connection.
    [[nodiscard]] std::size_t connections() const { return connections_; }

    /// Waits at most `patience` for messages, and returns those that have come. None of them is acknowledged yet.
    /// @throws std::runtime_error if the first connection fails for a reason that waiting does not cure.
    std::vector<Delivery> receive(std::chrono::milliseconds patience) {
        if (!is_open_ && std::chrono::steady_clock::now() >= next_attempt_) open();
        const bool has_output = is_open_ && mosquitto_want_write(client());
        pollfd socket{is_open_ ? mosquitto_socket(client()) : -1,
                      static_cast<short>(has_output ? POLLIN | POLLOUT : POLLIN), 0};
        ::poll(&socket, 1, static_cast<int>(patience.count()));
        constexpr std::size_t max_batch = 100;
        for (bool has_more = true; has_more && is_open_ && deliveries_.size() < max_batch;) {
            const std::size_t before = deliveries_.size();
            watch(mosquitto_loop_read(client(), 1));
            has_more = deliveries_.size() > before;
        }
        return std::exchange(deliveries_, {});
    }

    /// Queues a retained message for `send`.
    void publish(const std::string& topic, const std::string& payload) {
        const int result = mosquitto_publish(client(), nullptr, full(topic).c_str(), static_cast<int>(payload.size()),
                                             payload.data(), at_least_once, /*retain=*/true);
        if (result != MOSQ_ERR_SUCCESS) log("cannot publish on " + full(topic) + ": " + mosquitto_strerror(result));
    }

    /// Sends what was published, and acknowledges all that `receive` has returned.
    void send() {
        if (is_open_) watch(mosquitto_loop_misc(client()));
        if (is_open_) watch(mosquitto_loop_write(client(), 1));
    }

private:
    // QoS 2 would be less safe: the library holds such a message in memory alone, after it has confirmed its receipt.
    static constexpr int at_least_once = 1;

    [[nodiscard]] mosquitto* client() const { return client_.get(); }
    [[nodiscard]] std::string full(const std::string& topic) const { return options_.prefix + '/' + topic; }
    [[nodiscard]] std::string address() const { return options_.host + ':' + std::to_string(options_.port); }

    static void check(int result, const std::string& failure) {
        if (result != MOSQ_ERR_SUCCESS) throw std::runtime_error{failure + ": " + mosquitto_strerror(result)};
    }

    void set_credentials() {
        const auto or_null = [](const std::string& text) { return text.empty() ? nullptr : text.c_str(); };
        if (!options_.ca_file.empty()) {
            const auto no_passphrase = [](char*, int, int, void*) { return 0; };  // OpenSSL would ask on the terminal.
            check(mosquitto_tls_set(client(), options_.ca_file.c_str(), nullptr, or_null(options_.cert_file),
                                    or_null(options_.key_file), no_passphrase),
                  "the files for TLS cannot be read");
        }
        std::string password;
        if (!options_.password_file.empty()) {
            std::ifstream file{options_.password_file};
            std::getline(file, password);
            if (password.ends_with('\r')) password.pop_back();
            if (password.empty())
                throw std::runtime_error{options_.password_file + " cannot be read, or has no password on line 1"};
        }
        check(mosquitto_username_pw_set(client(), or_null(options_.user), or_null(password)), "--user is not valid");
    }

    void set_callbacks() {
        mosquitto_connect_with_flags_callback_set(client(), [](mosquitto*, void* self, int refusal, int flags) {
            static_cast<Connection*>(self)->on_answer(refusal, /*has_session=*/(flags & 1) != 0);
        });
        mosquitto_subscribe_callback_set(client(), [](mosquitto*, void* self, int, int count, const int* granted) {
            static_cast<Connection*>(self)->on_subscribed({granted, granted + count});
        });
        mosquitto_message_callback_set(client(), [](mosquitto*, void* self, const mosquitto_message* message) {
            static_cast<Connection*>(self)->on_message(*message);
        });
        mosquitto_log_callback_set(client(), [](mosquitto*, void* self, int level, const char* text) {
            if (level == MOSQ_LOG_ERR) static_cast<Connection*>(self)->details_ += std::string{' '} + text;
        });
    }

    void open() {
        constexpr int keep_alive_seconds = 60;
        is_open_ = true;
        watch(mosquitto_connect(client(), options_.host.c_str(), options_.port, keep_alive_seconds));
    }

    void on_answer(int refusal, bool has_session) {
        if (refusal != 0) {
            constexpr int unavailable = 3;  // The only refusal of MQTT 3.1.1 that passes by itself.
            if (refusal != unavailable) details_ += std::string{' '} + mosquitto_connack_string(refusal);
            return;
        }
        if (!has_session)
            log("the broker has no session for " + options_.client_id + ", so it has kept no earlier messages");
        std::vector<std::string> filters;
        std::vector<char*> pointers;
        filters.reserve(topics_.size());
        pointers.reserve(topics_.size());
        for (const std::string& topic : topics_) pointers.push_back(filters.emplace_back(full(topic)).data());
        mosquitto_subscribe_multiple(client(), nullptr, static_cast<int>(pointers.size()), pointers.data(),
                                     at_least_once, 0, nullptr);
    }

    void on_subscribed(const std::vector<int>& granted) {
        for (std::size_t i = 0; i < granted.size() && i < topics_.size(); ++i) {
            if (granted[i] != at_least_once)
                log("the broker does not grant QoS 1 on " + full(topics_[i]) + ", so messages there can be lost; " +
                    "check the rights of this user");
        }
        is_online_ = true;
        ++connections_;
        last_failure_.clear();
        log("connected to " + address());
        publish("status", R"({"online":true})");
    }

    void on_message(const mosquitto_message& message) {
        const std::string topic = message.topic;
        if (!topic.starts_with(full(""))) return;  // The session has subscriptions from a run with another prefix.
        const auto size = static_cast<std::size_t>(message.payloadlen);
        std::string payload;
        if (size > 0 && size <= options_.max_bytes) payload.assign(static_cast<const char*>(message.payload), size);
        deliveries_.push_back({topic.substr(full("").size()), std::move(payload), size, message.retain});
    }

    /// Takes the result of a network call. After a failure, it has the connection opened again in a second.
    void watch(int result) {
        if (result == MOSQ_ERR_SUCCESS && mosquitto_socket(client()) >= 0) return;
        const std::string cause = mosquitto_strerror(result == MOSQ_ERR_SUCCESS ? MOSQ_ERR_CONN_LOST : result);
        const std::string failure = "no connection to " + address() + ": " + cause + details_;
        const bool is_setting = result == MOSQ_ERR_TLS || !details_.empty();
        if (is_setting && connections_ == 0)
            throw std::runtime_error{failure + " (check --host, --port, the certificates, the user and the password)"};
        if (std::exchange(last_failure_, failure) != failure) log(failure + " (trying again every second)");
        details_.clear();
        is_open_ = is_online_ = false;
        next_attempt_ = std::chrono::steady_clock::now() + std::chrono::seconds{1};
    }

    Options options_;
    std::vector<std::string> topics_;
    std::unique_ptr<mosquitto, void (*)(mosquitto*)> client_{nullptr, mosquitto_destroy};
    std::vector<Delivery> deliveries_;
    std::string details_;  // What the library and the broker have said about the present failure.
    std::string last_failure_;
    std::chrono::steady_clock::time_point next_attempt_;
    std::size_t connections_ = 0;
    bool is_open_ = false;
    bool is_online_ = false;
};

}  // namespace service
