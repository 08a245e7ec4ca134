/// @file
/// `loadcast models`: lists the names that `--model` accepts, and what each model is good for.

#include <iostream>
#include <string_view>

#include "commands.hpp"

namespace cli {
namespace {

// Each name is written as lc::forecaster_names gives it, and tests/cli/help.cpp fails if one is missing or unknown.
// That test and cmake/manual_page.cmake rely on the layout: only a model's line is indented.
constexpr std::string_view model_list = R"text(General-purpose models:
  auto                                    The default, and usually the most accurate; for a system, substation or feeder
  meter[window]                           A fast regression on the latest weeks; for thousands of meters
  pooled                                  Neural networks that learn from all series at once; for fleets and new meters
  ridge                                   The ridge regression of auto on its own; for a quicker, linear model
  mlp                                     The main neural networks of auto on their own; for non-linear effects
  boosted(trees)                          Gradient-boosted trees, as in LightGBM or XGBoost; for a year of data or more

Sequence networks:
  gru(units,batches)                      A recurrent network with gates; the sequence network to try first
  cnn(units,batches)                      Causal, dilated convolutions over the last week; a quick alternative to gru
  elman(units,batches)                    A simple recurrent network that feeds back its hidden state
  jordan(units,batches)                   A simple recurrent network that feeds back its output
  recursive-net(units,batches)            One set of weights up a tree of the hours and days of the last week

Simple benchmarks:
  naive                                   Repeats the last reading; the benchmark for the next step
  seasonal-naive[period]                  Repeats the last week, or another period; the benchmark for a day ahead
  similar-day(count)                      Averages past days of like type, season and weather; easy to explain
  ma(window)[period]                      Moving average of the last readings or periods; for steady but noisy load
  wma(window)[period]                     Weighted moving average; follows a change sooner than ma
  ema(window)[period]                     Exponential moving average; lets old readings fade out gradually
  dma(window)[period]                     A moving average of moving averages; for very noisy load

Exponential smoothing and decomposition:
  ses(alpha)                              Simple exponential smoothing; for load with no trend and no season
  holt(alpha,beta)                        Holt's method; for load with a trend but no season
  damped(alpha,beta,phi)                  Holt's method with a trend that levels off; safer for longer horizons
  holt-winters(alpha,beta,gamma)[period]  Holt-Winters smoothing; for load with a trend and one season
  ets(noise,trend,season)[period]         Chooses a form of exponential smoothing by AICc; for daily values
  dshw[short,long]                        Holt-Winters with daily and weekly seasons; for a few hours ahead
  tbats(harmonics)[periods]               Smoothing with several seasons and ARMA errors; for load without weather
  theta(alpha)[period]                    Simple smoothing with a drift; for short series of daily or weekly values
  decomposition                           Separate profiles for workdays and weekends; for calendar-driven load
  classical[period]                       Fixed seasonal indices on a straight trend; for a stable seasonal pattern
  stl[periods]                            STL decomposition with smoothing; for seasonal patterns that change slowly

ARIMA and regression:
  sarima(p,d,q)(P,D,Q)[period]            Seasonal ARIMA, also called arima; for daily values, if you know the orders
  sarimax(p,d,q)(P,D,Q)[period]           Seasonal ARIMA with all inputs as regressors; measures the effect of weather
  auto-sarima[period]                     Searches for the orders of sarima; for daily values, if you do not know them
  auto-sarimax[period]                    Searches for the orders of sarimax; for daily values with weather
  trend                                   A straight line through time; measures the growth of the load
  regression(degree)                      A polynomial in each input; measures the effect of temperature or holidays
  vanilla                                 Hong's (2010) regression on calendar and temperature; a standard benchmark

Neural networks from published papers, for reproducing their methods:
  weather-mlp(units,gain)                 Load from the weather and the day type alone (Santoso, 2004)
  daily-mlp(units)                        The next daily value from the previous one (Kumar, Raju and Venkatesh)
  hourly-mlp(units)                       The next hour from five lags, weekday and hour (Kumar, Raju and Venkatesh)
  whole-day-mlp(units)                    All of the next day from the last day (Kumar, Raju and Venkatesh)
  two-lag-mlp(units)                      Load from that of 1 and 7 days before (Ramakrishna, Boiroju and Reddy, 2011)
  ranked-mlp(units,inputs)                One network for each weekday, on the best-ranked inputs (Khan, 2018)

Every argument is optional, so --model sarima works as well as --model 'sarima(2,1,1)(0,1,1)[7]'. Quote a name that
has brackets. A value in square brackets is a length of time: steps (24), a duration (12h) or days (7d).
To find the best model for your data, compare a few with 'loadcast backtest'.
)text";

}  // namespace

ExitCode models(const Options& /*options*/) {
    std::cout << model_list;
    return success;
}

}  // namespace cli
