#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <filesystem>
#include <ostream>
#include <string>
#include <string_view>

#include <loadcast/core/archive.hpp>
#include <loadcast/core/fitted.hpp>
#include <loadcast/io/detail/model_file/replace_file.hpp>

namespace loadcast {

namespace detail {

inline constexpr std::string_view model_file_mark = "LOADCAST";

/// The mark, the version, the bytes of a reading, and the length of the state; then the state, and a checksum of all.
inline std::string framed(std::string_view state, std::size_t scalar_bytes) {
    std::string bytes{model_file_mark};
    put_bytes(bytes, model_format_version, 4);
    put_bytes(bytes, scalar_bytes, 4);
    put_bytes(bytes, state.size(), 8);
    bytes += state;
    put_bytes(bytes, crc32(bytes), 4);
    return bytes;
}

template <class P>
std::string model_bytes(const Fitted<P>& model) {
    static_assert(
        requires(P& predictor, Archive& io) { predictor.state(io); },
        "to be saved, a predictor needs `saved_as` and `state`; see Archive");
    return framed(Archiver::write(model), sizeof(typename P::Scalar));
}

}  // namespace detail

/// Writes a model whole, with its time axis and all that updates have taught it. `load_model` reads it back, in this
/// release or any later one. Other threads may predict from the model meanwhile.
template <class P>
void save_model(const Fitted<P>& model, std::ostream& out) {
    const std::string bytes = detail::model_bytes(model);
    if (!out.write(bytes.data(), std::ssize(bytes)).flush()) detail::fail(ErrorCode::io, "the model cannot be written");
}

/// The same to a file, atomically and durably: after a crash, a power cut or a full disk it holds either this model or
/// what it held before, and once the call has returned, this one.
template <class P>
void save_model(const Fitted<P>& model, const std::filesystem::path& path) {
    detail::replace_file(path, detail::model_bytes(model));
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
