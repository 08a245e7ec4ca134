#pragma once

/// @file
/// The tuned constants of `AutoLoad` and its members.
///
/// One configuration serves all data sets. It was chosen as a whole by backtests on the days before the test days of
/// docs/accuracy.md. For most single values, no comparison with other values is on record. So each comment says what
/// the value trades off, and ends with one of two marks:
///
/// - "Backtested": the project's history records that this choice did better than the one before it.
/// - "A judgement": no measurement of this value by itself is on record, so its comment is reasoning, not a finding.
///
/// After changing a value, run `benchmarks/accuracy` and update docs/auto_load.md.

#include <array>
#include <chrono>
#include <cstddef>

namespace loadcast::detail::auto_tuning {

// How much history each part needs. A day counts as a day's worth of readings that are present.

/// Inputs that look back a week make the first week useless for training. From this length on, at least 11 days are
/// left. A judgement.
inline constexpr std::size_t min_days_for_weekly_lags = 18;

/// From this length on, the history covers a season. That is taken as enough for the far-ahead network, for the
/// temperatures of the parts of the day, and for the full weight of the ridge regressions. A judgement.
inline constexpr std::size_t days_in_season = 90;

/// Inputs such as the time of year can only be learnt once the history has covered every date. This follows from the
/// calendar.
inline constexpr std::size_t days_in_year = 365;

/// Below this length the trained members are unsteady, so a seasonal average is blended in. A judgement.
inline constexpr std::size_t min_days_without_average = 45;

/// Networks gain from what the hours of a day have in common. At steps over an hour there is little of that, and on
/// fewer readings than this they learn the noise. The number is a judgement.
inline constexpr std::size_t min_readings_for_coarse_networks = 2000;

// How noisy the load is; see `noisiness_of`.

/// The roughness up to which load counts as smooth. Five system loads have 0.14 to 0.23, most buildings 0.3 to 0.8, and
/// homes 0.7 to 1.5.
inline constexpr double smooth_roughness = 0.2;

/// The most that noise multiplies the weight decay by. Backtested on buildings and homes: 3 did better than 1 and 8.
inline constexpr double max_decay_factor = 3;

// The weights of the members in the ensemble.

/// The lead times, in hours from the first step, at which weights are given. Between them, weights are interpolated.
/// They mark the end of the first hours, the end of the first day, early in the second day, and 2, 7 and 14 days. A
/// judgement.
inline constexpr std::array<int, 7> lead_hours{0, 3, 23, 30, 48, 7 * 24, 14 * 24};

/// A member's weight at each of `lead_hours`. The ensemble scales the weights at each lead time to a sum of 1.
using LeadWeights = std::array<double, lead_hours.size()>;

/// The share of `AutoFarAhead` with weather and a year of history. The day-ahead members get the rest. After the first
/// day they read their own forecasts in place of load, so their errors compound and their share falls. A judgement.
inline constexpr LeadWeights far_ahead_share{0, 0, 0, 0.4, 0.6, 0.85, 1};

/// Its share of the first day in the limit of pure noise; it is 0 for smooth load. Backtested: smooth load would gain
/// 0.3 % from a share too, but would follow a jump in load a day or two later.
inline constexpr double far_ahead_first_day_share_if_noisy = 0.2;

/// The share of `AutoFarAhead` with weather and less than a year of history. The members that read past load then rely
/// on it too much, so calendar and weather count for more on the first day. Backtested.
inline constexpr LeadWeights far_ahead_share_in_first_year{0, 0.2, 0.2, 0.4, 0.6, 0.85, 1};

/// The share of `AutoFarAhead` without weather, when it has only the calendar and recent load stays the best guide for
/// days. Backtested: the shares for weather made days two to seven worse.
inline constexpr LeadWeights far_ahead_share_without_weather{0, 0, 0, 0, 0.1, 0.25, 1};

/// The part of the day-ahead share that goes to `AutoTypicalDay`, for smooth load and in the limit of pure noise. In
/// between it is linear in the reciprocal of the noisiness. Backtested on system loads, buildings and homes.
inline constexpr double typical_day_share_if_smooth = 0.13;
inline constexpr double typical_day_share_if_noisy = 0.72;

/// The part of the remainder that goes to `AutoRidge`; `AutoPerceptron` gets the rest. The two kinds of model make
/// different errors, so they share almost evenly. Backtested.
inline constexpr double ridge_share = 0.55;

/// The part that goes to `AutoRidge` on less than a season. Each of its regressions gets only one row a day, while the
/// networks learn from all times of day. A judgement.
inline constexpr double ridge_share_in_first_season = 0.3;

/// The weight of `AutoNextHour`. The other trained members add up to 1, so it has three quarters of the first step, and
/// nothing from three hours on. Backtested: 3 replaced 1, in a change to this member that helped on every set tried.
inline constexpr LeadWeights next_hour_weight{3, 0, 0, 0, 0, 0, 0};

/// The weight of the seasonal average on a short history, beside the 1 of the trained members. It is meant to steady
/// them without hiding the effect of the weather. A judgement.
inline constexpr LeadWeights seasonal_average_weight{0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2};

// The training rows.

/// The load counts as well clear of zero, and is learnt as its logarithm, if its first percentile is above its mean
/// divided by this. Nearer to zero, the logarithm would magnify small errors. A judgement.
inline constexpr double max_mean_to_low_load = 10;

/// The age at which a training row has lost half its weight: four years. A shorter time follows changes in the
/// customers sooner, but leaves fewer holidays and heat waves to learn from. A judgement.
inline constexpr std::chrono::days row_half_life{1460};

/// With this many readings a day, the day-ahead members work relative to the last day's mean load. With fewer, that
/// mean is noisy, so they take the last week's. A judgement.
inline constexpr int min_readings_for_daily_level = 8;

/// `AutoTypicalDay` divides the load by its mean over this time, so that it can follow a site that grows or shrinks.
/// Backtested on buildings and homes, against no scaling.
inline constexpr std::chrono::days typical_day_scale_window{14};

/// The most training rows of `AutoNextHour`. It is half the default of `TableOptions`, to limit the cost of a member
/// that serves only three hours. A judgement.
inline constexpr std::size_t next_hour_max_rows = 50'000;

// Regularisation.

/// A penalty that falls as the history grows, since more rows need less regularisation:
///
///     penalty = clamp(most * (short_history_days / days)^penalty_exponent, least, most)
///
/// Here `days` is the length of the history. For noisy load it is then raised, up to `most_if_noisy`.
struct PenaltyRange {
    double least;          ///< The penalty on a long history.
    double most;           ///< The penalty on a history of up to `short_history_days`.
    double most_if_noisy;  ///< The limit for noisy load, which leaves a short history something to learn.
};

/// The length up to which a history gets the highest penalty. A judgement.
inline constexpr double short_history_days = 60;

/// How fast the penalty falls after that. With 1.5, it has fallen to a twentieth at about 15 months. A judgement.
inline constexpr double penalty_exponent = 1.5;

/// The penalty of the ridge regressions. It is fixed because cross-validation picks a different one for each time of
/// day by chance, which did worse. The two ends are a judgement.
inline constexpr PenaltyRange ridge_penalty{.least = 2, .most = 40, .most_if_noisy = 150};

/// The weight decay of the day-ahead and far-ahead networks; see `AdamW::decay`. A judgement.
inline constexpr PenaltyRange weight_decay{.least = 0.3, .most = 6, .most_if_noisy = 6};

/// The weight decay of the next-hour networks, whose target has little noise and can be fitted more closely. Backtested
/// together with `next_hour_weight`.
inline constexpr PenaltyRange next_hour_weight_decay{.least = 0.1, .most = 6, .most_if_noisy = 6};

// The ridge regressions.

/// Each part of the day of this length has its own regression. Shorter parts would cost more, and have fewer rows each
/// at steps of minutes. A judgement.
inline constexpr std::chrono::minutes ridge_day_part{30};

/// How far beyond its training range an input may go, as a share of that range; see `bounded`. It is half the default,
/// since a linear model extrapolates without limit. A judgement.
inline constexpr double ridge_input_margin = 0.25;

// The networks.

/// The size of a member's networks.
struct NetworkSize {
    std::size_t first_layer;   ///< The units in the first hidden layer.
    std::size_t second_layer;  ///< The units in the second hidden layer.
    std::size_t count;         ///< How many networks are trained from different seeds and averaged.
};

/// The networks of `AutoPerceptron`. Backtested: three of this size did better than two of 96 and 48 units, at the same
/// cost.
inline constexpr NetworkSize day_ahead_networks{.first_layer = 64, .second_layer = 32, .count = 3};

/// The networks of `AutoTypicalDay`. Backtested: larger ones, or a third, gained nothing.
inline constexpr NetworkSize typical_day_networks{.first_layer = 32, .second_layer = 16, .count = 2};

/// The networks of `AutoNextHour`. Two replaced one, backtested together with `next_hour_weight`. The layers are a
/// judgement.
inline constexpr NetworkSize next_hour_networks{.first_layer = 48, .second_layer = 24, .count = 2};

/// The network of `AutoFarAhead`. There is only one, since it is averaged with ridge regressions. A judgement.
inline constexpr NetworkSize far_ahead_network{.first_layer = 64, .second_layer = 32, .count = 1};

/// The error, in standard deviations of the target, beyond which the Huber loss grows linearly. It is so small that the
/// networks nearly minimise the absolute error, which MAE and MAPE measure and outliers disturb less. Backtested.
inline constexpr double huber_threshold = 0.02;

/// Training takes one AdamW step for each so many readings, so that its cost follows the data. A judgement.
inline constexpr std::size_t readings_per_batch = 10;

/// The fewest AdamW steps, so that a network on a few weeks of data is still trained. A judgement.
inline constexpr std::size_t min_batches = 300;

/// The most AdamW steps, which bounds the time of a fit. Four years of hourly readings reach it. A judgement.
inline constexpr std::size_t max_batches = 3500;

/// The next-hour networks take this many times the steps of the others. Backtested together with `next_hour_weight`.
inline constexpr std::size_t next_hour_batch_factor = 2;

/// The share of the training in which the learning rate rises to its peak; see `AdamW::warm_up`. A judgement.
inline constexpr double warm_up_share = 0.2;

// Learning between fits.

/// How fast a member's level follows its recent errors; see `AdaptOptions`.
struct LevelAdaptation {
    double drift;                 ///< The variance of the level's drift over that of the errors. More adapts faster.
    std::chrono::days half_life;  ///< The time in which a correction is expected to halve.
};

/// The day-ahead members read recent load, so they already follow its level, and only a slow correction of their bias
/// is needed. These values are also the defaults of `AdaptOptions`. A judgement.
inline constexpr LevelAdaptation day_ahead_adaptation{.drift = 0.08, .half_life = std::chrono::days{50}};

/// The inputs of `AutoTypicalDay` follow the load by themselves, so its correction is very slow. It is there because it
/// also moves those inputs to the new level after a jump. Backtested: that cut the errors of the next days by a
/// quarter.
inline constexpr LevelAdaptation typical_day_adaptation{.drift = 0.005, .half_life = std::chrono::days{50}};

/// The noisiness up to which it has that correction. On buildings and homes, it raised the errors in backtests. The
/// value lies between those and the system loads.
inline constexpr double max_noisiness_for_jumps = 1.5;

/// The far-ahead member reads no load, so this correction is its only way to follow growth or a jump in load. It is
/// therefore faster and lasts longer. A judgement.
inline constexpr LevelAdaptation far_ahead_adaptation{.drift = 1, .half_life = std::chrono::days{200}};

// The inputs.

/// The percentiles of the temperature at which a ridge regression's response to it may bend. They are evenly spaced,
/// and leave over a tenth of the readings beyond each end to fit the outer slopes. A judgement.
inline constexpr std::array<std::size_t, 5> temperature_knot_percentiles{12, 30, 48, 66, 84};

/// The percentiles for any other covariate. There are fewer, since each knot adds a coefficient. A judgement.
inline constexpr std::array<std::size_t, 2> covariate_knot_percentiles{30, 66};

/// Buildings store heat, so load follows the temperature with a delay. Three exponential averages, of these half-lives,
/// stand for the last hours, the last day and the last few days. A judgement.
inline constexpr std::chrono::hours fast_smoothing{3};
inline constexpr std::chrono::hours medium_smoothing{12};
inline constexpr std::chrono::hours slow_smoothing{48};

/// The most pairs of sine and cosine that tell a network the time of day. The eighth has a period of three hours, and
/// the network can form sharper shapes itself. A judgement.
inline constexpr std::size_t max_daily_harmonics = 8;

/// The pairs for `AutoTypicalDay`, whose other inputs already show the shape of the day. Backtested: 8 gained nothing.
inline constexpr std::size_t typical_day_harmonics = 4;

/// The pairs of sine and cosine for the time of year. Two allow a winter peak and a summer peak; more would fit the
/// accidents of the few years in a history. A judgement.
inline constexpr std::size_t yearly_harmonics = 2;

}  // namespace loadcast::detail::auto_tuning
