#include <algorithm>
#include <filesystem>
#include <utility>

#include "model_paths.hpp"
#include "pool_files.hpp"

namespace cli {
namespace {

std::filesystem::path pool_path(const std::string& folder, const std::string& stem = "fleet") {
    return path_of(folder) / (stem + ".pool");
}

bool is_present(const std::filesystem::path& path) {
    std::error_code ignored;
    return std::filesystem::status(path, ignored).type() != std::filesystem::file_type::not_found;
}

/// Makes a pool the one that serves new series in a folder.
void publish(const lc::Pool& pool, const std::string& folder) {
    std::optional<lc::Pool> earlier;
    try {
        if (has_pool(folder)) earlier = lc::load_pool(pool_path(folder));
    } catch (const lc::Error& error) {
        if (error.code() != lc::ErrorCode::bad_data) throw;  // A damaged pool is of no use to any model.
    }
    if (earlier && earlier->id() == pool.id()) return;
    if (earlier) lc::save_pool(*earlier, pool_path(folder, earlier->id()));
    std::error_code ignored;  // If the folder cannot be made, save_pool reports the cause.
    std::filesystem::create_directories(path_of(folder), ignored);
    lc::save_pool(pool, pool_path(folder));
}

}  // namespace

bool has_pool(const std::string& folder) {
    return is_folder(folder) && is_present(pool_path(folder));
}

PoolFiles::PoolFiles(std::optional<lc::Pool> trained, const Options& options)
    : options_(&options), for_fits_(options), pool_(std::move(trained)) {
    if (!pool_ && has_pool(options.resume_file)) pool_ = lc::load_pool(pool_path(options.resume_file));
    if (!pool_) return;
    if (options.refit && options.refit->count() > 0) {
        throw lc::Error(lc::ErrorCode::invalid_argument,
                        "--refit cannot be used with a pool, which learns from all series at once; to train it anew, "
                        "run --model pooled on the whole history, with --save and without --resume");
    }
    if (!options.resume_file.empty() && options.point.value_or(pool_->point()) != pool_->point()) {
        throw lc::Error(lc::ErrorCode::invalid_argument,
                        "--point differs from that of the saved pool; leave it out, or train the pool again with it");
    }
    if (!options.resume_file.empty()) {
        for_fits_.resume_file.clear();
        for_fits_.models = {"pooled"};
        for_fits_.point = pool_->point();
    }
    if (is_folder(options.save_file)) {
        publish(*pool_, options.save_file);
    } else if (!options.save_file.empty()) {
        throw lc::Error(lc::ErrorCode::invalid_argument,
                        "the models of a pool are saved in a folder, beside that pool; "
                        "give --save a folder, as in '" +
                            options.save_file + "/'");
    }
}

bool PoolFiles::serves_as_new(const std::string& series) const {
    return pool_ && !options_->resume_file.empty() && !is_present(model_path(options_->resume_file, series));
}

lc::LoadOptions PoolFiles::load_options() {
    return lc::detail::with_pool_finder([this](const std::string& id) { return networks_of(find(id)); }, {});
}

lc::Pool PoolFiles::find(const std::string& id) {
    if (pool_ && pool_->id() == id) return *pool_;
    const std::scoped_lock lock{mutex_};
    if (earlier_.contains(id)) return earlier_.at(id);
    const std::string& folder = options_->resume_file;
    const bool is_number = std::ranges::all_of(id, [](char c) { return c >= '0' && c <= '9'; });
    if (!is_number || !has_pool(folder) || !is_present(pool_path(folder, id))) {
        throw lc::Error(lc::ErrorCode::unsupported,
                        "the model belongs to the pool " + id +
                            ", which is not in the folder of --resume; give the whole folder that --save wrote, with "
                            "its .pool files, or delete this model to have it made anew");
    }
    const lc::Pool pool = lc::load_pool(pool_path(folder, id));
    if (is_folder(options_->save_file) && !is_present(pool_path(options_->save_file, id)))
        lc::save_pool(pool, pool_path(options_->save_file, id));
    return earlier_.emplace(id, pool).first->second;
}

}  // namespace cli
