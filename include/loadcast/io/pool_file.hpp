#pragma once

/// @file
/// Saves and loads a `Pool`, and lets `load_model` join a saved model to its pool. The guide is docs/fleets.md.

#include <loadcast/support/detail/hide_macros.hpp>

#include <filesystem>
#include <istream>
#include <memory>
#include <ostream>
#include <string>
#include <utility>

#include <loadcast/io/load_model.hpp>
#include <loadcast/presets/pool.hpp>

namespace loadcast {
namespace detail {

/// The whole contents of a pool's file.
inline std::string pool_bytes(const Pool& pool) {
    return framed(Archiver::write(*networks_of(pool)), pool_file_scalar_bytes);
}

/// Returns options with which a model gets its pool from `finder`.
inline LoadOptions with_pool_finder(PoolFinder finder, LoadOptions options) {
    set_regressor_maker(options.types, PoolRegressor::saved_as, [finder = std::move(finder)](Archive& io) {
        PoolRegressor regressor{Blank{}, finder};
        io(regressor);
        return AnyRegressor{std::in_place, std::move(regressor)};
    });
    return options;
}

}  // namespace detail

/// Writes a pool to a stream that is open in binary mode, and flushes it.
/// @throws Error with `ErrorCode::io` if the stream fails.
inline void save_pool(const Pool& pool, std::ostream& out) {
    detail::write_file_bytes(out, detail::pool_bytes(pool));
}

/// Writes a pool to a file, and replaces any earlier file atomically, as `save_model` does.
///
/// The models of an earlier pool cannot be loaded without it, so keep its file for as long as you keep theirs.
/// @throws Error with `ErrorCode::io` if the file cannot be written.
inline void save_pool(const Pool& pool, const std::filesystem::path& path) {
    detail::replace_file(path, detail::pool_bytes(pool));
}

/// Reads a pool that `save_pool` wrote, and leaves the stream just after it.
/// @throws Error with `ErrorCode::bad_data` if the bytes are not a pool, or are cut short or damaged; with
/// `ErrorCode::unsupported` if a newer release wrote them; or with `ErrorCode::io` if the stream fails.
[[nodiscard]] inline Pool load_pool(std::istream& in) {
    const detail::ModelFile file = detail::read_model_file(in);
    if (file.scalar_bytes != detail::pool_file_scalar_bytes)
        detail::fail(ErrorCode::bad_data, "the file holds the model of one series, and not a pool; use load_model");
    return Pool{std::make_shared<const detail::PoolNetworks>(detail::as_file_errors([&] {
        return detail::Archiver::read<detail::PoolNetworks>({file.bytes, file.version});
    }))};
}

/// Reads a pool from a file that `save_pool` wrote.
/// @throws Error as the overload for a stream does, with the path at the start of the message.
[[nodiscard]] inline Pool load_pool(const std::filesystem::path& path) {
    return detail::read_only_model(path, [](std::istream& in) { return load_pool(in); });
}

/// Returns options with which `load_model` and `load_live` can read the models that `pool` has fitted, as in
/// `load_model("meter.model", with_pool(pool))`. All other models load as before.
///
/// Loading the model of another pool throws `Error` with `ErrorCode::unsupported`, and so does loading a pool's model
/// without these options.
[[nodiscard]] inline LoadOptions with_pool(const Pool& pool, LoadOptions options = {}) {
    return detail::with_pool_finder([pool](const std::string& /*id*/) { return networks_of(pool); },
                                    std::move(options));
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
