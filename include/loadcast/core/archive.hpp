#pragma once

/// @file
/// `Archive`, through which each part of a model saves and loads its members. You need it only to make a predictor, a
/// regressor or a feature of your own work with `save_model` and `load_model`.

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

/// The version of the model file format that this release writes. It reads all earlier versions too.
inline constexpr std::uint32_t model_format_version = 2;

class Archive;

namespace detail {

/// For each `saved_as` name, the function that reads a part of that type and wraps it in the type-erased class `Any`.
template <class Any>
using Makers = std::map<std::string, std::function<Any(Archive&)>, std::less<>>;

/// A variable whose address identifies the type `Any`, without run-time type information. It never changes, but is
/// not constant, because a linker may merge equal constants into one.
template <class Any>
inline char type_key = 0;

/// Everything that an `Archive` needs to load a model.
struct ArchiveSource {
    std::string_view bytes;  ///< The bytes of the state that have not been read yet.
    std::uint32_t version = model_format_version;
    std::map<const void*, const void*> makers{};     ///< Maps the `type_key` of each `Any` to its `Makers`.
    std::function<Zone(const Zone&)> adjust_zone{};  ///< If set, it replaces each time zone that is read.
};

struct Archiver;

}  // namespace detail

/// Saves the members of a model's part to a model file, or loads them from one.
///
/// You never make an archive; `save_model` and `load_model` pass one to the member `state` of each part. That one
/// function lists the fields for both directions, so saving and loading cannot disagree:
///
///     static constexpr std::string_view saved_as = "fading peak";
///     void state(auto& io) { io(fade, peak); }
///
/// `saved_as` is the name of the type in a model file. A predictor, a regressor or a feature needs one, because loading
/// finds its type by that name. To be loaded, your type must also be default-constructible, and be listed in
/// `LoadOptions::types`.
///
/// A field may be:
///
/// - a `bool`, a `float`, a `double` or a `std::string`;
/// - an integer from −2⁴⁰ to 2⁴⁰, or an enumeration with a value from 0 to 255;
/// - a `std::chrono` duration, time point, weekday or month;
/// - a `std::vector`, `std::array` or `std::optional` of fields;
/// - a type with a `state` of its own, such as an `Axis` or a model.
///
/// Fields are stored in order and without names, so a file can be loaded only by a `state` that lists the same fields
/// in the same order. While saving, `state` must not change the object, because other threads may be forecasting from
/// it. `docs/maintainers/model_file_format.md` gives the format byte by byte.
class Archive {
public:
    /// Whether the fields are being loaded and not saved. If so, `state` must rebuild the members that it derives from
    /// them.
    [[nodiscard]] bool loading() const noexcept { return loading_; }

    /// The format version of the file. A type whose fields have changed between versions tests it to read older files.
    [[nodiscard]] std::uint32_t version() const noexcept { return source_.version; }

    /// Saves the fields or loads them, in the order given.
    /// @throws Error with `ErrorCode::unsupported` if a field cannot be saved, or with `ErrorCode::bad_data` if the
    /// bytes being loaded run out or are not valid.
    template <class... Fields>
    void operator()(Fields&... fields) {
        (field(fields), ...);
    }

    /// Checks a condition on the fields, such as that two vectors have the same size or that an index is in range.
    ///
    /// Call it in `state` after the fields. The real-time calls check nothing, so this is what keeps a damaged file
    /// from crashing the program later.
    /// @throws Error if the condition is false: with `ErrorCode::bad_data` while loading, and with
    /// `ErrorCode::unsupported` while saving, so that no file is written that could not be loaded.
    LOADCAST_DETAIL_NOINLINE void require(bool holds) const {
        if (holds) return;
        if (loading_)
            detail::fail(
                ErrorCode::bad_data,
                "the saved state is damaged (inconsistent sizes or values); restore a backup, or fit the model again");
        refuse("a field is out of the range that the file format or an io.require in its state() allows");
    }

    /// The time axis of the model whose predictor is being saved or loaded. Its slot 0 is the forecast origin.
    [[nodiscard]] const Axis& origin() const noexcept { return scope_.origin; }

    /// The number of inputs in a row of the regressor that is being saved or loaded. Check its sizes against this.
    [[nodiscard]] std::size_t inputs() const noexcept { return scope_.inputs; }

    /// The number of outputs in a row of the regressor that is being saved or loaded.
    [[nodiscard]] std::size_t outputs() const noexcept { return scope_.outputs; }

    /// Saves or loads a predictor, and makes `origin` what its `state` gets from `origin()`. `Fitted` calls this for
    /// you.
    template <class P>
    void predictor(P& part, const Axis& origin) {
        require_name(part);
        within({origin, 0, 0}, part);
    }

    /// Saves or loads a regressor or a vector of regressors. The two sizes are what its `state` gets from `inputs()`
    /// and `outputs()`. Call it from a part that holds a regressor.
    template <class R>
    void regressor(R& part, std::size_t inputs, std::size_t outputs) {
        require_name(part);
        within({scope_.origin, inputs, outputs}, part);
    }

private:
    friend struct detail::Archiver;

    /// How deeply parts may be nested. Loading is recursive, so a damaged file could otherwise overflow the stack. The
    /// value is a judgement, far above the depth of any preset.
    static constexpr std::size_t max_depth = 100;

    /// The largest size of an integer in a file. No real count, slot or time in seconds is larger (2⁴⁰ seconds are some
    /// 35,000 years), and sums and small multiples of such numbers cannot overflow 64 bits.
    static constexpr std::int64_t max_integer = std::int64_t{1} << 40U;

    /// What the part being saved or loaded is told about its surroundings.
    struct Scope {
        Axis origin;              ///< The time axis of the enclosing model.
        std::size_t inputs = 0;   ///< The inputs in a row of the enclosing regressor.
        std::size_t outputs = 0;  ///< The outputs in a row of the enclosing regressor.
    };

    Archive() = default;
    explicit Archive(detail::ArchiveSource source) : source_(std::move(source)), loading_(true) {}

    /// Throws the error for a model that cannot be saved.
    template <class... Parts>
    [[noreturn]] static void refuse(const Parts&... cause) {
        detail::fail(ErrorCode::unsupported,
                     "this model cannot be saved, because its file could not be loaded again: ", cause...);
    }

    /// Refuses to save a part that loading could not find again. The library's compositions load their parts by name,
    /// so those need a `saved_as`. A part inside one of the user's own types is loaded as the type that it has there,
    /// and needs none.
    template <class Part>
    void require_name(const Part& /*part*/) const {
        constexpr bool is_named = requires { Part::saved_as; } || requires { Part::holds_any_kind; };
        if (!is_named && !loading_ && user_part_depth_ == 0)
            refuse("one of its predictors or regressors has no name; give that type a member saved_as (see Archive)");
    }

    template <class Part>
    void require_name(const std::vector<Part>& parts) const {
        if (!parts.empty()) require_name(parts.front());
    }

    /// Saves or loads a part that has a `saved_as`: first that name, and then the fields. While saving, it counts the
    /// depth that loading will reach, so that a model which is nested too deeply is refused now.
    template <class Part>
    void named(Part& part) {
        constexpr std::size_t is_user_part = requires { Part::loads_parts_by_name; } ? 0 : 1;
        name(Part::saved_as);
        const std::size_t is_found_by_name = !loading_ && user_part_depth_ == 0 ? 1 : 0;
        depth_ += is_found_by_name;
        if (depth_ > max_depth)
            refuse("its parts are nested more than ", max_depth, " deep; combine the models in fewer layers");
        user_part_depth_ += is_user_part;
        part.state(*this);
        user_part_depth_ -= is_user_part;
        depth_ -= is_found_by_name;
    }

    /// Saves the name of a type, or checks that the file has this name next.
    LOADCAST_DETAIL_NOINLINE void name(std::string_view kind) {
        std::string stored{kind};
        field(stored);
        require(stored == kind);
    }

    /// Saves or loads a part in another scope.
    template <class Part>
    void within(Scope scope, Part& part) {
        std::swap(scope, scope_);
        field(part);
        scope_ = std::move(scope);
    }

    /// Removes the next `count` bytes from the input, and returns them.
    std::string_view take(std::size_t count) {
        require(count <= source_.bytes.size());
        return std::exchange(source_.bytes, source_.bytes.substr(count)).substr(0, count);
    }

    /// Writes the lowest `bytes` bytes of `bits` and returns `bits`; or, while loading, returns the number that it
    /// reads.
    LOADCAST_DETAIL_NOINLINE std::uint64_t transfer(std::uint64_t bits, std::size_t bytes) {
        if (loading_) return detail::from_bytes(take(bytes));
        detail::put_bytes(written_, bits, bytes);
        return bits;
    }

    /// Assigns to a field, but only while loading. Saving must not write to a model that other threads may be reading.
    template <class Field>
    void set(Field& place, const Field& value) const {
        if (loading_) place = value;
    }

    /// Saves or loads the length of a string or a vector. Loading refuses a length that exceeds the bytes that are
    /// left, so that a damaged file cannot ask for much memory. Saving notes how long the output must become to pass
    /// that test.
    LOADCAST_DETAIL_NOINLINE std::size_t length(std::size_t count) {
        field(count);
        if (loading_) require(count <= source_.bytes.size());
        min_output_size_ = std::max(min_output_size_, written_.size() + count);
        return count;
    }

    LOADCAST_DETAIL_NOINLINE void field(bool& flag) {
        const std::uint64_t bits = transfer(flag ? 1 : 0, 1);
        require(bits <= 1);
        set(flag, bits == 1);
    }

    void field(float& number) {
        const auto bits = static_cast<std::uint32_t>(transfer(std::bit_cast<std::uint32_t>(number), 4));
        set(number, std::bit_cast<float>(bits));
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

    /// All axes of a composed model have the same time zone, so each zone is stored once and later referred to by its
    /// index.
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
        // The limit applies to the duration in seconds, so that converting it cannot overflow.
        constexpr std::int64_t most = max_integer / std::max<std::intmax_t>(1, Period::num / Period::den);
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
                refuse("a model file holds enumerations from 0 to 255, but one is ", number, "; save it as an integer");
            as_number(value, static_cast<int>(number), 0, 255);
        } else if constexpr (std::integral<Field>) {
            const auto whole = static_cast<std::int64_t>(transfer(static_cast<std::uint64_t>(value), 8));
            if (!loading_ && (std::cmp_less(value, -max_integer) || std::cmp_greater(value, max_integer)))
                refuse("a model file holds integers from -2^40 to 2^40, but one is ", value,
                       "; save it as two 32-bit halves");
            require(whole >= -max_integer && whole <= max_integer && std::in_range<Field>(whole));
            set(value, static_cast<Field>(whole));
        } else if constexpr (requires { value.state(*this); }) {
            if constexpr (requires { Field::saved_as; }) {
                named(value);
            } else {
                value.state(*this);
            }
        } else {
            detail::fail(ErrorCode::unsupported,
                         "this model cannot be saved, because the type of one of its parts or fields has no member "
                         "state(); add one that lists its fields (see Archive)");
        }
    }

    /// Saves or loads a value as an integer, which must lie from `least` to `most`.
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
    std::size_t depth_ = 0;            // How many parts that are found by name enclose the current field.
    std::size_t user_part_depth_ = 0;  // How many of the user's own parts enclose it, inside the innermost `Any`.
    std::size_t min_output_size_ = 0;  // The size that the output must reach to be loadable; see `length`.
};

#ifdef LOADCAST_COMPILED
extern template void Archive::field(Axis&);
extern template void Archive::field(Summary&);
extern template void Archive::field(std::vector<Need>&);
extern template void Archive::field(std::vector<double>&);
extern template void Archive::field(std::vector<std::string>&);
#endif

namespace detail {

/// The library's access to the private side of `Archive`: saving and loading a whole model, and its type-erased parts.
struct Archiver {
    /// Saves a part and returns its bytes. The `const_cast` is safe, because an archive that saves changes nothing.
    template <class Part>
    static std::string write(const Part& part) {
        Archive io;
        io(const_cast<Part&>(part));
        if (io.written_.size() < io.min_output_size_)
            Archive::refuse("it has a long vector of elements that have no fields; save the vector's size instead");
        return std::move(io.written_);
    }

    /// Loads a part, which must use up all the bytes.
    template <class Part>
    static Part read(const ArchiveSource& source) {
        Archive io{source};
        auto part = blank<Part>();
        io(part);
        io.require(io.source_.bytes.empty());
        return part;
    }

    /// Loads the part with which the bytes begin.
    template <class Part>
    static Part read_first(const ArchiveSource& source) {
        Archive io{source};
        auto part = blank<Part>();
        io(part);
        return part;
    }

    /// Saves the object that a type-erased `Any` holds, with the name by which `read_any` will find its type.
    template <class Held>
    static void write_held(Archive& io, const Held& held) {
        if constexpr (requires { Held::saved_as; }) {
            // What an `Any` holds is found by name when it is loaded, even inside a part of the user's.
            const std::size_t outside = std::exchange(io.user_part_depth_, 0);
            io(const_cast<Held&>(held));
            io.user_part_depth_ = outside;
        } else if constexpr (requires { held.saved_name(); }) {
            io.name(held.saved_name());
        } else {
            fail(ErrorCode::unsupported,
                 "this model cannot be saved, because one of its parts has no members saved_as and state(); add both "
                 "to that type (see Archive)");
        }
    }

    /// Loads the next part, whose type is looked up by its name in the file, and wraps it in an `Any`.
    template <class Any>
    static Any read_any(Archive& io) {
        // The name is only peeked at here. The part reads it again, as it does when its type is known.
        const std::string_view start = io.source_.bytes;
        std::string kind;
        io(kind);
        io.source_.bytes = start;
        const auto* const makers = static_cast<const Makers<Any>*>(io.source_.makers[&type_key<Any>]);
        if (makers == nullptr || !makers->contains(kind)) {
            fail(ErrorCode::unsupported, "the model has a part named ", in_quotes(kind),
                 ", which this program does not know; if it is a type of your own, add it to LoadOptions::types, and "
                 "otherwise use the release that saved the model or a newer one");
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
