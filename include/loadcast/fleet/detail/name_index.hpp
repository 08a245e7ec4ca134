#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include <loadcast/core/named.hpp>

namespace loadcast::detail {

/// Finds named series or outcomes in a list, which must outlive it.
class NameIndex {
public:
    /// Refuses a name that comes twice.
    template <class List>
    NameIndex(const List& list, std::string_view what) {
        for (const auto& entry : list) {
            require(places_.try_emplace(name_of(entry), places_.size()).second, "series '", name_of(entry),
                    "' comes twice among the ", what);
        }
    }

    [[nodiscard]] std::optional<std::size_t> find(std::string_view name) const {
        const auto found = places_.find(name);
        return found == places_.end() ? std::nullopt : std::optional{found->second};
    }

    /// The place of a series that has to be there.
    [[nodiscard]] std::size_t at(std::string_view name, std::string_view what) const {
        if (const auto place = find(name)) return *place;
        fail(ErrorCode::bad_data, "series '", name, "' has no ", what);
    }

private:
    template <class T>
    static const std::string& name_of(const NamedSeries<T>& named) noexcept {
        return named.name;
    }

    template <class Value>
    static const std::string& name_of(const Outcome<Value>& outcome) noexcept {
        return outcome.name();
    }

    std::unordered_map<std::string_view, std::size_t> places_;
};

}  // namespace loadcast::detail
