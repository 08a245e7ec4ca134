#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <chrono>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include <loadcast/core/covariates.hpp>
#include <loadcast/core/summary.hpp>
#include <loadcast/support/detail/blank.hpp>
#include <loadcast/support/detail/little_endian.hpp>
#include <loadcast/support/range.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast {

/// The version of the model files that this release writes. It reads all earlier ones too.
inline constexpr std::uint32_t model_format_version = 1;

class Archive;

namespace detail {

/// How to read each kind of thing that can stand behind a type-erased `Any`, into one.
template <class Any>
using Makers = std::map<std::string, std::function<Any(Archive&)>, std::less<>>;

/// Its address stands for a type.
template <class Any>
inline constexpr char type_key = 0;

/// What reading a model needs.
struct ArchiveSource {
    std::string_view bytes;
    std::uint32_t version = model_format_version;
    std::map<const void*, const void*> makers{};  ///< For the `type_key` of each `Any`, its `Makers`.
    std::function<Zone(const Zone&)> adjust_zone{};
};

struct Archiver;

}  // namespace detail

/// Writes a model's state, or reads it back. A type names its fields once, for both:
///
///     static constexpr std::string_view saved_as = "fading peak";
///     void state(auto& io) { io(fade, peak); }
///
/// A field is a number, an enumeration, a string, a time, a vector, array or optional of fields, or a type with a
/// `state` of its own, such as a model. `saved_as` is for predictors, regressors and features, which are found again by
/// it. To be read, a type must be default-constructible. docs/model_files.md gives the bytes.
class Archive {
public:
    /// Whether the fields are being read, so that what follows from them has to be rebuilt.
    [[nodiscard]] bool loading() const noexcept { return loading_; }

    /// That of the file, for a type whose fields have changed since.
    [[nodiscard]] std::uint32_t version() const noexcept { return source_.version; }

    /// Writes the fields, or reads them.
    template <class... Fields>
    void operator()(Fields&... fields) {
        (field(fields), ...);
    }

    /// Refuses to read fields that do not fit together, as sizes and indices must. It refuses to write them as well.
    LOADCAST_DETAIL_NOINLINE void require(bool holds) const {
        if (holds) return;
        if (loading_) detail::fail(ErrorCode::bad_data, "its parts do not fit together");
        refuse("a field is out of the range that its state requires");
    }

    /// The origin of the model that is being read or written.
    [[nodiscard]] const Axis& origin() const noexcept { return scope_.origin; }

    /// The columns that the regressor being read or written takes and gives.
    [[nodiscard]] std::size_t inputs() const noexcept { return scope_.inputs; }
    [[nodiscard]] std::size_t outputs() const noexcept { return scope_.outputs; }

    /// Takes a predictor at its origin.
    template <class P>
    void predictor(P& part, const Axis& origin) {
        require_name(part);
        within({origin, 0, 0}, part);
    }

    /// Takes a regressor, or a list of them, of this shape.
    template <class R>
    void regressor(R& part, std::size_t inputs, std::size_t outputs) {
        require_name(part);
        within({scope_.origin, inputs, outputs}, part);
    }

private:
    friend struct detail::Archiver;

    static constexpr std::size_t max_depth = 100;
    /// No count, slot or time in seconds is larger, so sums and small multiples of them cannot overflow.
    static constexpr std::int64_t max_whole = std::int64_t{1} << 40U;

    struct Scope {
        Axis origin;
        std::size_t inputs = 0;
        std::size_t outputs = 0;
    };

    Archive() = default;
    explicit Archive(detail::ArchiveSource source) : source_(std::move(source)), loading_(true) {}

    template <class... Parts>
    [[noreturn]] static void refuse(const Parts&... cause) {
        detail::fail(ErrorCode::unsupported, "this model cannot be saved, since its file would not load: ", cause...);
    }

    /// The library's compositions find their parts again by name. Within a part of the user's, that part's type
    /// decides.
    template <class Part>
    void require_name(const Part& /*part*/) const {
        constexpr bool is_named = requires { Part::saved_as; } || requires { Part::holds_any_kind; };
        if (!is_named && !loading_ && users_parts_ == 0) refuse("a part of it has no saved_as; see Archive");
    }

    template <class Part>
    void require_name(const std::vector<Part>& parts) const {
        if (!parts.empty()) require_name(parts.front());
    }

    /// Writes or reads a part that has a name.
    template <class Part>
    void named(Part& part) {
        constexpr std::size_t is_users = requires { Part::loads_parts_by_name; } ? 0 : 1;
        name(Part::saved_as);
        const std::size_t is_found_by_name = !loading_ && users_parts_ == 0 ? 1 : 0;
        depth_ += is_found_by_name;
        if (depth_ > max_depth) refuse("its parts are nested more than ", max_depth, " deep");
        users_parts_ += is_users;
        part.state(*this);
        users_parts_ -= is_users;
        depth_ -= is_found_by_name;
    }

    /// Writes a kind's name, or checks it.
    LOADCAST_DETAIL_NOINLINE void name(std::string_view kind) {
        std::string stored{kind};
        field(stored);
        require(stored == kind);
    }

    template <class Part>
    void within(Scope scope, Part& part) {
        std::swap(scope, scope_);
        field(part);
        scope_ = std::move(scope);
    }

    std::string_view take(std::size_t count) {
        require(count <= source_.bytes.size());
        return std::exchange(source_.bytes, source_.bytes.substr(count)).substr(0, count);
    }

    LOADCAST_DETAIL_NOINLINE std::uint64_t transfer(std::uint64_t bits, std::size_t bytes) {
        if (loading_) return detail::from_bytes(take(bytes));
        detail::put_bytes(written_, bits, bytes);
        return bits;
    }

    /// Saving never assigns to a field, since other threads may be predicting from it.
    template <class Field>
    void set(Field& place, const Field& value) const {
        if (loading_) place = value;
    }

    LOADCAST_DETAIL_NOINLINE std::size_t length(std::size_t count) {
        field(count);
        if (loading_) require(count <= source_.bytes.size());
        least_size_ = std::max(least_size_, written_.size() + count);
        return count;
    }

    LOADCAST_DETAIL_NOINLINE void field(bool& flag) {
        const std::uint64_t bits = transfer(flag ? 1 : 0, 1);
        require(bits <= 1);
        set(flag, bits == 1);
    }

    void field(float& number) {
        set(number,
            std::bit_cast<float>(static_cast<std::uint32_t>(transfer(std::bit_cast<std::uint32_t>(number), 4))));
    }
    LOADCAST_DETAIL_NOINLINE void field(double& number) {
        set(number, std::bit_cast<double>(transfer(std::bit_cast<std::uint64_t>(number), 8)));
    }

    LOADCAST_DETAIL_NOINLINE void field(std::string& text) {
        const std::size_t count = length(text.size());
        if (loading_) {
            text = take(count);
        } else {
            written_ += text;
        }
    }

    /// Every axis of a composition has the same zone, so each zone is stored once and then referred to by its number.
    LOADCAST_DETAIL_NOINLINE void field(Zone& zone) {
        auto index = loading_ ? 0 : detail::to_size(std::ranges::find(zones_, zone) - zones_.begin());
        field(index);
        require(index <= zones_.size());
        if (index == zones_.size()) {
            zone.state(*this);
            zones_.push_back(source_.adjust_zone ? source_.adjust_zone(zone) : zone);
        }
        set(zone, zones_[index]);
    }

    void field(std::chrono::weekday& day) { as_number(day, day.c_encoding(), 0U, 6U); }
    void field(std::chrono::month& month) { as_number(month, unsigned{month}, 1U, 12U); }

    template <class Rep, class Period>
    void field(std::chrono::duration<Rep, Period>& duration) {
        constexpr std::int64_t most = max_whole / std::max<std::intmax_t>(1, Period::num / Period::den);
        Rep count = duration.count();
        field(count);
        require(std::abs(static_cast<double>(count)) <= static_cast<double>(most));
        set(duration, std::chrono::duration<Rep, Period>{count});
    }

    template <class Clock, class Duration>
    void field(std::chrono::time_point<Clock, Duration>& time) {
        Duration since = time.time_since_epoch();
        field(since);
        set(time, std::chrono::time_point<Clock, Duration>{since});
    }

    template <class Element>
    void field(std::optional<Element>& maybe) {
        bool present = maybe.has_value();
        field(present);
        if (loading_) maybe = present ? std::optional<Element>{detail::blank<Element>()} : std::nullopt;
        if (maybe) field(*maybe);
    }

    template <class Element>
    LOADCAST_DETAIL_NOINLINE void field(std::vector<Element>& all) {
        const std::size_t count = length(all.size());
        if (loading_) all.clear();
        for (std::size_t i = 0; i < count; ++i) field(loading_ ? all.emplace_back(detail::blank<Element>()) : all[i]);
    }

    template <class Element, std::size_t Count>
    void field(std::array<Element, Count>& all) {
        for (Element& element : all) field(element);
    }

    template <class Field>
    LOADCAST_DETAIL_NOINLINE void field(Field& value) {
        if constexpr (std::is_enum_v<Field>) {
            const auto number = +static_cast<std::underlying_type_t<Field>>(value);
            if (!loading_ && (std::cmp_less(number, 0) || number > 255))
                refuse("an enumeration in a file runs from 0 to 255, but one is ", number);
            as_number(value, static_cast<int>(number), 0, 255);
        } else if constexpr (std::integral<Field>) {
            const auto whole = static_cast<std::int64_t>(transfer(static_cast<std::uint64_t>(value), 8));
            if (!loading_ && (std::cmp_less(value, -max_whole) || std::cmp_greater(value, max_whole)))
                refuse("a file holds whole numbers up to 2^40, but one is ", value);
            require(whole >= -max_whole && whole <= max_whole && std::in_range<Field>(whole));
            set(value, static_cast<Field>(whole));
        } else if constexpr (requires { value.state(*this); }) {
            if constexpr (requires { Field::saved_as; }) {
                named(value);
            } else {
                value.state(*this);
            }
        } else {
            detail::fail(ErrorCode::unsupported,
                         "a part of this model does not name its state, so it cannot be saved; see Archive");
        }
    }

    template <class Field, class Number>
    void as_number(Field& value, Number number, Number least, Number most) {
        field(number);
        require(number >= least && number <= most);
        set(value, static_cast<Field>(number));
    }

    detail::ArchiveSource source_;
    bool loading_ = false;
    std::string written_;
    std::vector<Zone> zones_;
    Scope scope_;
    std::size_t depth_ = 0;        // Of the parts that are found by name.
    std::size_t users_parts_ = 0;  // The user's own parts that have been entered since the last of those.
    std::size_t least_size_ = 0;   // A list is read only if at least one byte follows for each of its elements.
};

#ifdef LOADCAST_COMPILED
extern template void Archive::field(Axis&);
extern template void Archive::field(Summary&);
extern template void Archive::field(std::vector<Need>&);
extern template void Archive::field(std::vector<double>&);
extern template void Archive::field(std::vector<std::string>&);
#endif

namespace detail {

/// What the library does with an archive, beyond what a `state` does.
struct Archiver {
    /// An archive that saves changes nothing.
    template <class Part>
    static std::string write(const Part& part) {
        Archive io;
        io(const_cast<Part&>(part));
        if (io.written_.size() < io.least_size_) Archive::refuse("it has a long list of elements that have no fields");
        return std::move(io.written_);
    }

    /// Reads a part that takes up all the bytes.
    template <class Part>
    static Part read(const ArchiveSource& source) {
        Archive io{source};
        auto part = blank<Part>();
        io(part);
        io.require(io.source_.bytes.empty());
        return part;
    }

    /// Writes what an `Any` holds, which must say what kind it is.
    template <class Held>
    static void write_held(Archive& io, const Held& held) {
        if constexpr (requires { Held::saved_as; }) {
            const std::size_t outside =
                std::exchange(io.users_parts_, 0);  // It will be found by name, whatever holds it.
            io(const_cast<Held&>(held));
            io.users_parts_ = outside;
        } else if constexpr (requires { held.saved_name(); }) {
            io.name(held.saved_name());
        } else {
            fail(ErrorCode::unsupported,
                 "a part of this model has no saved_as and state, so it cannot be saved; see Archive");
        }
    }

    /// Reads whatever kind comes next as an `Any`.
    template <class Any>
    static Any read_any(Archive& io) {
        const std::string_view start = io.source_.bytes;
        std::string kind;
        io(kind);
        io.source_.bytes = start;
        const auto* const makers = static_cast<const Makers<Any>*>(io.source_.makers[&type_key<Any>]);
        if (makers == nullptr || !makers->contains(kind)) {
            fail(ErrorCode::unsupported, "the model has a part, ", in_quotes(kind),
                 ", that this program does not know; if it is your own, add it to LoadOptions::types");
        }
        io.require(++io.depth_ <= Archive::max_depth);
        Any any = makers->at(kind)(io);
        --io.depth_;
        return any;
    }
};

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
