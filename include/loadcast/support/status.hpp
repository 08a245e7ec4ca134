#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include <loadcast/support/error.hpp>

namespace loadcast {

/// Something a model has to say, in a form that needs no allocation. It is valid while the model lives.
struct Remark {
    std::string_view text{};
    std::string_view subject{};            ///< The covariate or member concerned, if any.
    std::optional<std::ptrdiff_t> slot{};  ///< When, counted from the model's origin.
};

/// The outcome of a call that does not throw.
struct [[nodiscard]] Status {
    ErrorCode code = ErrorCode::none;
    Remark cause{};

    [[nodiscard]] bool ok() const noexcept { return code == ErrorCode::none; }
};

/// The remarks on one forecast: the first of each kind and subject, up to a fixed number.
class Remarks {
public:
    static constexpr std::size_t capacity = 16;

    void add(const Remark& remark) noexcept {
        const auto same = [&](const Remark& r) { return r.text == remark.text && r.subject == remark.subject; };
        if (count_ < remarks_.size() && std::ranges::none_of(all(), same)) remarks_[count_++] = remark;
    }

    [[nodiscard]] std::span<const Remark> all() const noexcept { return {remarks_.data(), count_}; }

private:
    std::array<Remark, capacity> remarks_{};
    std::size_t count_ = 0;
};

}  // namespace loadcast
