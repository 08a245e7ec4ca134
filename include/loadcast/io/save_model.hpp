#pragma once

/// @file
/// Saves a fitted model to a file or a stream. The guide is docs/model_files.md.

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <cstddef>
#include <filesystem>
#include <ostream>
#include <string>
#include <string_view>

#include <loadcast/core/archive.hpp>
#include <loadcast/core/fitted.hpp>
#include <loadcast/io/detail/model_file/file_frame.hpp>
#include <loadcast/io/detail/model_file/replace_file.hpp>

namespace loadcast {

template <std::floating_point T>
class Live;

namespace detail {

/// The whole contents of a model's file.
template <class P>
std::string model_bytes(const Fitted<P>& model) {
    static_assert(
        requires(P& predictor, Archive& io) { predictor.state(io); },
        "this model cannot be saved, because its predictor has no member `state`; give the predictor `saved_as` and "
        "`state`, as the comment on loadcast::Archive shows");
    return framed(Archiver::write(model), sizeof(typename P::Scalar));
}

/// Writes the contents of a file to a stream, and flushes it.
inline void write_file_bytes(std::ostream& out, const std::string& bytes) {
    if (!out.write(bytes.data(), std::ssize(bytes)).flush())
        fail(ErrorCode::io,
             "the model cannot be written to the stream; check that the stream is open and that the disk is not full");
}

}  // namespace detail

/// Writes a model to a stream, so that `load_model` can read it back in this release or any later one.
///
/// The bytes hold the fitted parameters, the time axis, the summary and everything that updates have changed. They do
/// not hold the forecaster's settings or the history, so a loaded model can be updated but not fitted again. Open the
/// stream in binary mode; the call flushes it. Other threads may predict from the model during the call, but none may
/// update it.
///
/// @throws Error with `ErrorCode::unsupported`, before anything is written, if the model has a part that could not be
/// loaded again (see `Archive`), or with `ErrorCode::io` if the stream fails.
template <class P>
void save_model(const Fitted<P>& model, std::ostream& out) {
    detail::write_file_bytes(out, detail::model_bytes(model));
}

/// Writes a model to a file, and replaces any earlier file atomically.
///
/// After a crash, a power cut or a full disk, the file holds either this model or its earlier contents, never a
/// mixture. The call waits until the bytes are on the disk. It writes a temporary file, `<path>.part`, so it needs
/// permission to create files in the folder. Programs that save to the same path at the same time take turns.
///
/// @throws Error with `ErrorCode::unsupported`, before anything is written, if the model has a part that could not be
/// loaded again (see `Archive`), or with `ErrorCode::io` if the file cannot be written.
template <class P>
void save_model(const Fitted<P>& model, const std::filesystem::path& path) {
    detail::replace_file(path, detail::model_bytes(model));
}

/// Writes a `Live` to a stream, with all that it has been given. `load_live` reads it back, and `load_model` reads it
/// as an ordinary model. The rules are those for a model.
template <class T>
void save_model(const Live<T>& live, std::ostream& out) {
    save_model(live.model(), out);
}

/// Writes a `Live` to a file, and replaces any earlier file atomically. The rules are those for a model.
template <class T>
void save_model(const Live<T>& live, const std::filesystem::path& path) {
    save_model(live.model(), path);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
