#pragma once

/// @file
/// Finds the series of a fleet by name.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include <loadcast/core/named.hpp>

namespace loadcast::detail {

/// Maps the names in a list of `NamedSeries` or `Outcome`s to their positions. The list must outlive the index.
class NameIndex {
public:
    /// Throws if a name comes twice. `what` names the list in that message, such as "forecasts".
    template <class List>
    NameIndex(const List& list, std::string_view what) {
        for (const auto& entry : list) {
            if (positions_.try_emplace(name_of(entry), positions_.size()).second) continue;
            fail(ErrorCode::invalid_argument, "series ", in_quotes(name_of(entry)), " comes twice among the ", what,
                 "; give each series its own name, and list it once");
        }
    }

    [[nodiscard]] std::optional<std::size_t> find(std::string_view name) const {
        const auto found = positions_.find(name);
        return found == positions_.end() ? std::nullopt : std::optional{found->second};
    }

    /// Returns the position of a series that must be in the list. If it is not, the error says that the series has no
    /// `what`, and gives `advice`.
    [[nodiscard]] std::size_t at(std::string_view name, std::string_view what, std::string_view advice) const {
        if (const auto position = find(name)) return *position;
        fail(ErrorCode::bad_data, "series ", in_quotes(name), " has no ", what, "; ", advice);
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

    std::unordered_map<std::string_view, std::size_t> positions_;
};

}  // namespace loadcast::detail
