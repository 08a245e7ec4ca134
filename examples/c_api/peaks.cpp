/// @file
/// The functions of loadcast.h that forecast the daily peaks of a plain or a live model.

#include <list>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/evaluate/predict_peaks.hpp>

#include "handles.hpp"
#include "needed_covariates.hpp"
#include "view_list.hpp"

namespace capi {
namespace {

/// Peaks, with what their pointers lead to.
class OwnedPeaks : public loadcast_peaks {
public:
    OwnedPeaks(std::vector<lc::PeakForecast<double>> peaks, const lc::Axis& axis)
        : loadcast_peaks{}, peaks_(std::move(peaks)), views_(peaks_, [&](const lc::PeakForecast<double>& peak) {
              return loadcast_peak{.date = dates_.emplace_back(lc::to_string(peak.date)).c_str(),
                                   .time = seconds_of(axis.time(peak.lead)),
                                   .chance = peak.chance,
                                   .value = peak.value,
                                   .quantiles = peak.quantiles.data(),
                                   .whole_day = peak.whole_day ? 1 : 0};
          }) {
        days = views_.pointers();
        day_count = peaks_.size();
    }

private:
    std::vector<lc::PeakForecast<double>> peaks_;
    std::list<std::string> dates_;  ///< A list never moves its elements.
    ViewList<loadcast_peak> views_;
};

template <class Handle>
int create_peaks(const Handle* handle, std::size_t horizon, const loadcast_column* future, std::size_t future_count,
                 const double* levels, std::size_t level_count, loadcast_peaks** peaks, loadcast_error* error) {
    return create(peaks, error, [&] {
        const lc::AnyModel<double>& model = model_of(handle);
        std::vector<lc::Column<double>> buffer(model.needs().size());
        const auto columns = needed_future(model, checked_array(future, future_count, "future"), buffer);
        const auto wanted = checked_array(levels, level_count, "levels");
        return OwnedPeaks{lc::predict_peaks(model, horizon, {wanted.begin(), wanted.end()}, columns), model.axis()};
    });
}

}  // namespace
}  // namespace capi

int loadcast_model_peaks(const loadcast_model* model, size_t horizon, const loadcast_column* future,
                         size_t future_count, const double* levels, size_t level_count, loadcast_peaks** peaks,
                         loadcast_error* error) {
    return capi::create_peaks(model, horizon, future, future_count, levels, level_count, peaks, error);
}

int loadcast_live_peaks(const loadcast_live* live, size_t horizon, const loadcast_column* future, size_t future_count,
                        const double* levels, size_t level_count, loadcast_peaks** peaks, loadcast_error* error) {
    return capi::create_peaks(live, horizon, future, future_count, levels, level_count, peaks, error);
}

void loadcast_peaks_free(loadcast_peaks* peaks) {
    delete static_cast<capi::OwnedPeaks*>(peaks);
}
