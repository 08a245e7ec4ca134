# One fit by R's forecast package: Rscript statistical_fits.R ROW HOURS_CSV PEAKS_CSV. Prints its CPU seconds and score.
suppressMessages(library(forecast))
args <- commandArgs(trailingOnly = TRUE)
hours <- read.csv(args[2])$load
peaks <- ts(read.csv(args[3])$load, frequency = 7)

fit <- switch(args[1],
  sarima7 = function() Arima(log(peaks), c(2, 1, 1), c(0, 1, 1))$loglik,
  sarima24 = function() Arima(ts(hours, frequency = 24), c(2, 1, 1), c(1, 1, 1))$loglik,
  sarima168 = function() Arima(ts(hours, frequency = 168), c(1, 0, 1), c(0, 1, 1))$loglik,
  auto_sarima = function() auto.arima(peaks)$aicc,
  # ets drops the constants of the likelihood.
  ets = function() ets(ts(hours, frequency = 24))$aicc + length(hours) * (log(2 * pi / length(hours)) + 1),
  # tbats drops them too, and does not count the variance as a parameter.
  tbats = function() tbats(hours, seasonal.periods = c(24, 168), use.parallel = FALSE)$AIC +
    length(hours) * (log(2 * pi / length(hours)) + 1) + 2,
  dshw = function() dshw(hours, 24, 168)$model$mse)
seconds <- system.time(score <- fit())
cat(seconds[["user.self"]] + seconds[["sys.self"]], format(score, digits = 12), "\n")
