#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <istream>
#include <optional>
#include <string>
#include <string_view>

#include <loadcast/io/detail/model_file/library_types.hpp>
#include <loadcast/io/detail/open_file.hpp>
#include <loadcast/io/save_model.hpp>

namespace loadcast {

/// The settings of `load_model`.
struct LoadOptions {
    SavedTypes types{};  ///< Your own, if the model has any.
    /// The axis of newer readings. A model whose zone came from a file's offsets knows no later clock change, and takes
    /// those of this axis over if the two are on the same clock. A named zone needs none of that.
    std::optional<Axis> clock{};
};

namespace detail {

struct ModelFile {
    std::uint32_t version;
    std::size_t scalar_bytes;
    std::string bytes;  ///< Of the state.
};

/// Up to `count` bytes. They are taken a part at a time, so that a wrong length cannot ask for much memory.
inline std::string read_bytes(std::istream& in, std::uint64_t count) {
    std::string bytes;
    while (bytes.size() < count && in) {
        const std::size_t had = bytes.size();
        bytes.resize(had + static_cast<std::size_t>(std::min<std::uint64_t>(count - had, 1U << 16U)));
        bytes.resize(had + static_cast<std::size_t>(in.read(&bytes[had], to_signed(bytes.size() - had)).gcount()));
    }
    if (in.bad()) fail(ErrorCode::io, "reading failed");
    return bytes;
}

inline ModelFile read_model_file(std::istream& in) {
    constexpr std::size_t header = 24;
    std::string bytes = read_bytes(in, header);
    if (bytes.empty()) fail(ErrorCode::bad_data, "the file is empty");
    if (!model_file_mark.starts_with(bytes.substr(0, model_file_mark.size())))
        fail(ErrorCode::bad_data, "this is not a loadcast model");
    if (bytes.size() < header) fail(ErrorCode::bad_data, "the file is cut short, within its header");
    const auto number = [&](std::size_t at, std::size_t count) {
        return from_bytes(std::string_view{bytes}.substr(at, count));
    };
    const std::uint64_t length = number(16, 8);
    bytes += read_bytes(in, length);
    const std::string checksum = read_bytes(in, 4);
    if (checksum.size() < 4)
        fail(ErrorCode::bad_data, "the file is cut short or altered: it has ", bytes.size() - header,
             " bytes of a model of ", length);
    if (from_bytes(checksum) != crc32(bytes))
        fail(ErrorCode::bad_data, "the file has been altered: its checksum is wrong");
    const auto version = static_cast<std::uint32_t>(number(8, 4));
    if (version == 0 || version > model_format_version) {
        fail(ErrorCode::unsupported, "the file has format version ", version, ", and this release reads up to ",
             model_format_version, "; use a newer one");
    }
    return {version, static_cast<std::size_t>(number(12, 4)), bytes.substr(header)};
}

template <class T>
AnyModel<T> read_state(const ArchiveSource& source) {
    try {
        return Archiver::read<AnyModel<T>>(source);
    } catch (const Error& error) {
        if (error.code() == ErrorCode::unsupported) throw;
        fail(ErrorCode::bad_data, "the file holds no valid model: ", error.what());
    }
}

}  // namespace detail

/// Reads a model that `save_model` wrote, whatever its kind, and leaves the stream just after it. It continues exactly
/// as the saved one would have. A file that is cut short, altered or from a newer release is refused with the reason.
template <std::floating_point T = double>
[[nodiscard]] AnyModel<T> load_model(std::istream& in, const LoadOptions& options = {}) {
    using namespace detail;
    const ModelFile file = read_model_file(in);
    if (file.scalar_bytes != sizeof(T)) {
        const char* const type = file.scalar_bytes == sizeof(float) ? "float" : "double";
        fail(ErrorCode::unsupported, "the model is for series of ", type, "; read it with load_model<", type, ">");
    }
    const SavedTypes types = with_library_types<T>(options.types);
    ArchiveSource source{file.bytes, file.version, makers_of(types)};
    AnyModel<T> model = read_state<T>(source);
    if (!options.clock) return model;
    source.adjust_zone = [last = model.axis().time(-1), clock = *options.clock](const Zone& zone) {
        return continued_zone(zone, last, clock);
    };
    return read_state<T>(source);
}

/// The same from a file, which must hold nothing else.
template <std::floating_point T = double>
[[nodiscard]] AnyModel<T> load_model(const std::filesystem::path& path, const LoadOptions& options = {}) {
    return detail::with_file(path, [&](std::istream& in) {
        AnyModel<T> model = load_model<T>(in, options);
        if (in.peek() != std::istream::traits_type::eof())
            detail::fail(ErrorCode::bad_data, "the file has been altered: it goes on after the model");
        return model;
    });
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
