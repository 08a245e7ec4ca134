#pragma once

/// @file
/// Loads a model that `save_model` wrote. The guide is docs/model_files.md.

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <istream>
#include <optional>
#include <string>
#include <string_view>

#include <loadcast/io/detail/model_file/file_frame.hpp>
#include <loadcast/io/detail/model_file/library_types.hpp>
#include <loadcast/io/detail/open_file.hpp>
#include <loadcast/io/save_model.hpp>

namespace loadcast {

/// The settings of `load_model`.
struct LoadOptions {
    /// Your own predictors, regressors and features, if the model has any. The library's types need not be added.
    SavedTypes types{};
    /// The axis of newer readings, from which the model learns of clock changes that came after it was saved.
    ///
    /// This matters only if the model's time zone was made from the UTC offsets in a file, because such a zone ends
    /// with that file. The later clock changes of this axis are taken over if its offset fits the model's zone, and are
    /// ignored otherwise. A model with a named time zone (see `zone_named`) does not need this.
    std::optional<Axis> clock{};
};

namespace detail {

/// Returns what `read()` builds from the state in a file. A part's constructor may refuse a damaged field with any
/// code, so every error becomes `bad_data`, except that an unknown part stays `unsupported`.
template <class Read>
auto as_file_errors(const Read& read) {
    try {
        return read();
    } catch (const Error& error) {
        if (error.code() == ErrorCode::unsupported) throw;
        fail(ErrorCode::bad_data, "the file holds no valid model: ", error.what());
    }
}

/// Builds the model from its state, with the time zone that `new_zone` gives for its saved axis.
template <class T>
AnyModel<T> read_state(ArchiveSource source, const std::function<Zone(const Axis&)>& new_zone) {
    return as_file_errors([&] {
        // The state begins with the axis. Every part of the model has a copy of its zone.
        const Axis saved = Archiver::read_first<Axis>(source);
        source.adjust_zone = [&saved, zone = new_zone(saved)](const Zone& own) {
            return own == saved.zone() ? zone : own;
        };
        return Archiver::read<AnyModel<T>>(source);
    });
}

/// Reads a model from a stream. `new_zone` is as for `read_state`.
template <class T>
AnyModel<T> read_model(std::istream& in, const SavedTypes& own_types,
                       const std::function<Zone(const Axis&)>& new_zone) {
    const ModelFile file = read_model_file(in);
    if (file.scalar_bytes == pool_file_scalar_bytes)
        fail(ErrorCode::bad_data, "the file holds a pool, and not the model of a series; read it with load_pool");
    if (file.scalar_bytes != sizeof(T)) {
        const char* const type = file.scalar_bytes == sizeof(float) ? "float" : "double";
        fail(ErrorCode::unsupported, "the model was fitted on ", type,
             " values, which is not the type asked for; load it with load_model<", type, ">");
    }
    const SavedTypes types = with_library_types<T>(own_types);
    return read_state<T>({file.bytes, file.version, makers_of(types)}, new_zone);
}

/// The zone of a saved axis, extended with the later clock changes of `LoadOptions::clock`.
inline Zone extended_zone(const Axis& saved, const LoadOptions& options) {
    return options.clock ? continued_zone(saved.zone(), saved.time(-1), *options.clock) : saved.zone();
}

/// Calls `read` on a file that must hold one model and nothing else.
template <class Read>
auto read_only_model(const std::filesystem::path& path, const Read& read) {
    return with_file(path, [&](std::istream& in) {
        auto model = read(in);
        if (in.peek() != std::istream::traits_type::eof())
            fail(ErrorCode::bad_data,
                 "the file goes on after the end of the model, so it has been altered or holds several models; "
                 "restore a backup, or read several models one by one from a stream");
        return model;
    });
}

}  // namespace detail

/// Reads a model of any kind that `save_model` wrote, and leaves the stream just after the model.
///
/// The model continues exactly as the saved one would have; on another processor or build, the last digits may differ.
/// `T` must be the type of the series that the model was fitted on. Open the stream in binary mode.
///
/// @throws Error with `ErrorCode::bad_data` if the bytes are not a model, or are cut short or damaged; with
/// `ErrorCode::unsupported` if the format is newer than this release, if `T` is the wrong type, or if the model has a
/// part of your own that is not in `LoadOptions::types`; or with `ErrorCode::io` if the stream fails.
template <std::floating_point T = double>
[[nodiscard]] AnyModel<T> load_model(std::istream& in, const LoadOptions& options = {}) {
    return detail::read_model<T>(in, options.types,
                                 [&](const Axis& saved) { return detail::extended_zone(saved, options); });
}

/// Reads a model of any kind from a file that `save_model` wrote. The file must hold one model and nothing else.
///
/// @throws Error as the overload for a stream does, with the path at the start of the message. A file that cannot be
/// opened gives `ErrorCode::io`, and one with further bytes after the model gives `ErrorCode::bad_data`.
template <std::floating_point T = double>
[[nodiscard]] AnyModel<T> load_model(const std::filesystem::path& path, const LoadOptions& options = {}) {
    return detail::read_only_model(path, [&](std::istream& in) { return load_model<T>(in, options); });
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
