#pragma once

/// @file
/// The future weather that `Live` forecasts with: for each interval, the newest forecast that passes the screen.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <loadcast/live/detail/judge.hpp>

namespace loadcast::detail {

/// The screened weather forecasts from now on.
class Outlook {
public:
    /// A value that was judged to be bad, although it was the newest for its interval.
    struct Rejection {
        Slot lead;
        double value;
    };

    Outlook() = default;

    explicit Outlook(const Ledger& ledger)
        : inputs_(ledger.inputs.size()),
          given_(inputs_.empty() ? 0 : to_size(ledger.spans.ahead)),
          minutes_(given_.size()) {
        for (Input& input : inputs_) input.values.resize(given_.size());
    }

    /// The values of a covariate from now on, up to the last that was given. It is not for the holiday flag.
    [[nodiscard]] std::span<const double> values(std::size_t input) const noexcept {
        return std::span{inputs_[input].values}.first(inputs_[input].size);
    }

    [[nodiscard]] const std::optional<Rejection>& rejection(std::size_t input) const noexcept {
        return inputs_[input].rejection;
    }

    /// Screens the forecasts that were issued by `now`. The judge must stand at that time.
    void refresh(const Ledger& ledger, const Judge& judge, Instant now) noexcept {
        const Slot first = judge.position;
        const std::size_t count = to_size(std::clamp<Slot>(ledger.expected_until - first, 0, std::ssize(given_)));
        for (std::size_t lead = 0; lead < count; ++lead)
            minutes_[lead] = ledger.journal.row(first + to_signed(lead)).minute;
        for (std::size_t i = 0; i < inputs_.size(); ++i) {
            inputs_[i].size = 0;
            inputs_[i].rejection.reset();
            if (ledger.inputs[i].kind == InputKind::holiday || !ledger.inputs[i].is_used) continue;
            std::fill_n(inputs_[i].values.begin(), count, missing<>);
            // Older issues come first, so that each can be compared with the good values of those before it.
            for (std::optional<Instant> issued = Instant::min(); issued;)
                issued = take_issue(ledger, judge, i, count, *issued, now);
        }
    }

private:
    struct Input {
        std::vector<double> values;
        std::size_t size = 0;
        std::optional<Rejection> rejection;
    };

    /// Lays the good values of one issue over the earlier ones. Returns the time of the next issue, if there is one.
    std::optional<Instant> take_issue(const Ledger& ledger, const Judge& judge, std::size_t input, std::size_t count,
                                      Instant issued, Instant now) noexcept {
        const auto issues_at = [&](std::size_t lead) -> const auto& {
            return ledger.journal.cell(judge.position + to_signed(lead), input).issues;
        };
        std::optional<Instant> next;
        std::size_t length = 0;
        for (std::size_t lead = 0; lead < count; ++lead) {
            given_[lead] = missing<>;
            for (const Issue& issue : issues_at(lead)) {
                if (!issue.present() || issue.issued < issued) break;
                if (issue.issued > issued && issue.issued <= now) next = std::min(issue.issued, next.value_or(now));
                if (issue.issued != issued) continue;
                given_[lead] = issue.value;
                length = lead + 1;
            }
        }
        Input& own = inputs_[input];
        own.size = std::max(own.size, length);
        judge.weather[input].screen_forecast(std::span{given_}.first(length), own.values, minutes_);
        for (std::size_t lead = 0; lead < length; ++lead) {
            if (!std::isnan(given_[lead])) {
                own.values[lead] = given_[lead];
                continue;
            }
            // NOLINTNEXTLINE(readability-qualified-auto): with MSVC, an array's iterator is not a pointer.
            const auto newest =
                std::ranges::find_if(issues_at(lead), [&](const Issue& issue) { return issue.issued <= now; });
            if (newest == issues_at(lead).end() || !newest->present() || newest->issued != issued) continue;
            if (!own.rejection) own.rejection = {to_signed(lead), newest->value};
            if (!ledger.options.screen) own.values[lead] = newest->value;
        }
        return next;
    }

    std::vector<Input> inputs_;
    std::vector<double> given_;  // One issue, while it is screened.
    std::vector<int> minutes_;   // The time of day of each lead.
};

}  // namespace loadcast::detail
