# Writes the R reference values beside this script.
suppressMessages({ library(forecast); library(tseries); library(urca); library(jsonlite) })
setwd(dirname(normalizePath(sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)))))

d <- read.csv("../../../examples/data/roorkee_2003.csv")
load <- ts(d$load, frequency = 7)
versions <- c(list(R = as.character(getRversion())),
              sapply(c("forecast", "tseries", "urca"), function(p) as.character(packageVersion(p)), simplify = FALSE))
v <- function(x) I(as.numeric(x))                      # always a JSON array
columns <- function(x) lapply(as.data.frame(x), v)
save_json <- function(name, x)
  write_json(c(list(versions = versions), x), paste0(name, ".json"),
             auto_unbox = TRUE, digits = NA, na = "null", null = "null", pretty = FALSE)

gaps <- c(20, 45, 46, 47, 100, 150, 200, 201, 300, 360)
series <- list(roorkee = load, log_roorkee = log(load), diff_roorkee = diff(load),
               roorkee_missing = replace(load, gaps, NA), AirPassengers = AirPassengers,
               log_AirPassengers = log(AirPassengers), USAccDeaths = USAccDeaths, lh = lh)
input <- function(name) list(series = name, period = frequency(series[[name]]), y = v(series[[name]]))
each <- function(names, f) sapply(names, function(n) c(input(n), f(series[[n]])), simplify = FALSE)

# Correlograms, tests and transforms -------------------------------------------------------------
test <- function(t) list(lags = unname(t$parameter), statistic = unname(t$statistic), p = t$p.value)
ljung_box <- function(x, lag, fitdf) {
  t <- Box.test(x, lag, "Ljung-Box", fitdf)
  list(lag = lag, fitdf = fitdf, statistic = unname(t$statistic), df = unname(t$parameter),
       p = pchisq(unname(t$statistic), t$parameter, lower.tail = FALSE))
}
save_json("diagnostics", list(cases = each(
  c("roorkee", "diff_roorkee", "AirPassengers", "USAccDeaths", "lh"), function(x) suppressWarnings({
    seasonal <- frequency(x) > 1; positive <- all(x > 0); k <- trunc(3 * sqrt(length(x)) / 13)
    drift <- ur.df(x, "drift", lags = 1)
    list(acf = v(acf(x, 25, plot = FALSE)$acf[-1]), pacf = v(pacf(x, 25, plot = FALSE)$acf),
         ljung_box = list(ljung_box(x, 10, 0), ljung_box(x, 18, 4), ljung_box(x, 25, 2)),
         kpss_level = test(kpss.test(x, "Level")), kpss_trend = test(kpss.test(x, "Trend")),
         kpss_ndiffs = list(lags = k, statistic = ur.kpss(x, "mu", use.lag = k)@teststat),
         adf_trend = test(adf.test(x)), adf_drift = list(lags = 1, statistic = drift@teststat[1]),
         ndiffs = ndiffs(x), nsdiffs = if (seasonal) nsdiffs(x),
         seasonal_strength = if (seasonal) forecast:::seas.heuristic(x),
         guerrero_lambda = if (positive) BoxCox.lambda(x, "guerrero"),
         guerrero_lambda_tight = if (positive) optimize(forecast:::guer.cv, c(-1, 2), x = x, tol = 1e-12)$minimum)
  }))))

# ARIMA ------------------------------------------------------------------------------------------
arima_case <- function(name, order, seasonal = c(0, 0, 0), fixed, xreg = NULL, newxreg = NULL) {
  y <- series[[name]]; m <- frequency(y)
  run <- function(y, order, seasonal, ...) do.call(arima, list(
    y, order, list(order = seasonal, period = m), xreg = xreg, method = "ML", SSinit = "Rossignol2011",
    optim.control = list(reltol = 1e-14, maxit = 5000), ...))
  describe <- function(f) {
    p <- predict(f, 14, newxreg = newxreg)
    out <- list(coef = v(coef(f)), sigma2 = f$sigma2, loglik = f$loglik,
                forecast = v(p$pred), forecast_se = v(p$se), residuals = v(residuals(f)))
    if (order[2] + seasonal[2] > 0 && !anyNA(y)) {     # the same coefficients without the diffuse prior
      w <- y
      if (order[2]) w <- diff(w, differences = order[2])
      if (seasonal[2]) w <- diff(w, m, seasonal[2])
      g <- run(w, order * c(1, 0, 1), seasonal * c(1, 0, 1), include.mean = FALSE,
               fixed = coef(f), transform.pars = FALSE)
      out <- c(out, list(loglik_differenced = g$loglik, sigma2_differenced = g$sigma2))
    }
    out
  }
  f <- run(y, order, seasonal); stopifnot(f$code == 0)
  k <- length(coef(f)) + 1; n <- f$nobs
  c(input(name), list(
    order = v(order), seasonal = v(seasonal), names = I(names(coef(f))), nobs = n,
    xreg = if (!is.null(xreg)) columns(xreg), newxreg = if (!is.null(xreg)) columns(newxreg),
    fit = c(list(se = v(sqrt(diag(f$var.coef))), aic = f$aic, aicc = f$aic + 2 * k * (k + 1) / (n - k - 1),
                 bic = f$aic + k * (log(n) - 2)), describe(f)),
    fixed = describe(run(y, order, seasonal, fixed = fixed, transform.pars = FALSE))))
}
x <- as.matrix(d[c("temperature", "holiday")])
save_json("arima", list(ma_convention = "1 + theta B", cases = list(
  roorkee_011 = arima_case("roorkee", c(0, 1, 1), fixed = -0.8),
  log_roorkee_211_011 = arima_case("log_roorkee", c(2, 1, 1), c(0, 1, 1), c(0.2, -0.1, -0.8, -0.9)),
  roorkee_101_mean = arima_case("roorkee", c(1, 0, 1), fixed = c(0.9, -0.6, 440)),
  roorkee_101_xreg = arima_case("roorkee", c(1, 0, 1), fixed = c(0.9, -0.7, 350, 4, -5), xreg = x, newxreg = x[1:14, ]),
  roorkee_101_missing = arima_case("roorkee_missing", c(1, 0, 1), fixed = c(0.9, -0.6, 440)),
  roorkee_011_missing = arima_case("roorkee_missing", c(0, 1, 1), fixed = -0.8),
  airline = arima_case("log_AirPassengers", c(0, 1, 1), c(0, 1, 1), c(-0.4, -0.6)),
  USAccDeaths_011_011 = arima_case("USAccDeaths", c(0, 1, 1), c(0, 1, 1), c(-0.4, -0.6)),
  lh_101 = arima_case("lh", c(1, 0, 1), fixed = c(0.5, 0.2, 2.4)),
  lh_300 = arima_case("lh", c(3, 0, 0), fixed = c(0.6, -0.1, -0.2, 2.4)))))

choice <- function(f) list(order = v(f$arma[c(1, 6, 2)]), seasonal = v(f$arma[c(3, 7, 4)]),
                           names = I(names(coef(f))), coef = v(coef(f)), loglik = f$loglik, aicc = f$aicc)
save_json("auto_arima", list(cases = each(
  c("roorkee", "log_roorkee", "AirPassengers", "log_AirPassengers", "USAccDeaths", "lh"), function(x) list(
    default = choice(auto.arima(x)), stepwise = choice(auto.arima(x, approximation = FALSE)),
    exhaustive = choice(auto.arima(x, approximation = FALSE, stepwise = FALSE))))))

# Exponential smoothing --------------------------------------------------------------------------
ets_case <- function(x, model, damped = FALSE) {
  f <- ets(x, model, damped = damped); p <- forecast(f, 14, level = 95); s <- f$states[1, ]; n <- length(x)
  list(method = f$method, par = as.list(f$par[intersect(c("alpha", "beta", "gamma", "phi"), names(f$par))]),
       level0 = unname(s["l"]), trend0 = if ("b" %in% names(s)) unname(s["b"]),
       season0 = if ("s1" %in% names(s)) v(rev(s[grep("^s", names(s))])),   # first entry applies to y[1]
       converged = f$fit$fail == 0, npar = length(f$par) + 1, loglik = f$loglik,
       loglik_gaussian = f$loglik - n / 2 * (log(2 * pi / n) + 1), aic = f$aic, aicc = f$aicc, bic = f$bic,
       sigma2 = f$sigma2, fitted = v(fitted(f)), forecast = v(p$mean), lower95 = v(p$lower), upper95 = v(p$upper))
}
save_json("ets", list(cases = each(c("roorkee", "AirPassengers", "USAccDeaths", "lh"), function(x) list(
  models = c(list(ANN = ets_case(x, "ANN"), AAdN = ets_case(x, "AAN", TRUE)),
             if (frequency(x) > 1) list(AAA = ets_case(x, "AAA"), MAM = ets_case(x, "MAM")))))))

holt_winters <- function(x, kind) {
  m <- frequency(x); seasonal <- kind %in% c("additive", "multiplicative")
  a <- list(alpha = 0.2, beta = if (kind == "simple") FALSE else 0.05, gamma = if (seasonal) 0.1 else FALSE)
  if (seasonal) {
    l <- mean(x[1:m])
    a <- c(a, list(seasonal = kind, l.start = l, b.start = (mean(x[m + 1:m]) - l) / m,
                   s.start = if (kind == "additive") x[1:m] - l else x[1:m] / l))
  }
  f <- do.call(HoltWinters, c(list(x), a)); first <- f$fitted[1, ]
  list(alpha = a$alpha, beta = if (kind != "simple") a$beta, gamma = if (seasonal) a$gamma,
       first_fitted = length(x) - nrow(f$fitted) + 1, level0 = unname(first["level"]),
       trend0 = if (kind != "simple") unname(first["trend"]), season0 = if (seasonal) v(a$s.start),
       sse = f$SSE, fitted = v(f$fitted[, "xhat"]), forecast = v(predict(f, 14)))
}
seasonal_series <- c("roorkee", "AirPassengers", "USAccDeaths")
save_json("holt_winters", list(cases = each(seasonal_series, function(x) list(
  models = sapply(c("simple", "holt", "additive", "multiplicative"), holt_winters, x = x, simplify = FALSE)))))

# Decomposition ----------------------------------------------------------------------------------
classical <- function(x, type) {
  f <- decompose(x, type); list(figure = v(f$figure), trend = v(f$trend), remainder = v(f$random))
}
stl_case <- function(x, robust = FALSE, ...) {
  f <- stl(x, robust = robust, ...)
  c(list(window = as.list(f$win), degree = as.list(f$deg), jump = as.list(f$jump), inner = f$inner, outer = f$outer),
    columns(f$time.series), if (robust) list(weights = v(f$weights)))
}
save_json("decomposition", list(cases = each(seasonal_series, function(x) {
  exact <- function(...) stl_case(x, s.window = 11, t.window = 21, l.window = frequency(x) + 2 - (frequency(x) + 1) %% 2,
                                  s.jump = 1, t.jump = 1, l.jump = 1, ...)
  list(multiplicative = classical(x, "multiplicative"), additive = classical(x, "additive"),
       stl = list(degree0 = exact(s.degree = 0), degree1 = exact(s.degree = 1),
                  robust = exact(s.degree = 1, robust = TRUE), default_jumps = stl_case(x, s.window = 11)))
})))

# Regression -------------------------------------------------------------------------------------
lm_case <- function(formula, data, new) {
  f <- lm(formula, data); s <- summary(f); new <- data[new, ]
  p <- predict(f, new, interval = "prediction", se.fit = TRUE); ci <- predict(f, new, interval = "confidence")
  list(formula = paste(trimws(deparse(formula)), collapse = " "), y = v(model.response(f$model)),
       x = columns(model.matrix(f)[, -1]), names = I(names(coef(f))),
       coef = v(coef(f)), se = v(coef(s)[, 2]), t = v(coef(s)[, 3]), p = v(coef(s)[, 4]),
       r2 = s$r.squared, adjusted_r2 = s$adj.r.squared, sigma = s$sigma, df = f$df.residual,
       f = unname(s$fstatistic[1]), loglik = as.numeric(logLik(f)), aic = AIC(f), bic = BIC(f),
       predict = list(x = columns(model.matrix(formula, new)[, -1]), mean = v(p$fit[, 1]), se_mean = v(p$se.fit),
                      lower95 = v(p$fit[, 2]), upper95 = v(p$fit[, 3]),
                      mean_lower95 = v(ci[, 2]), mean_upper95 = v(ci[, 3])))
}
rows <- c(1, 32, 100, 155, 186, 298, 365)
save_json("regression", list(cases = list(
  weather = lm_case(load ~ temperature + humidity + wind + evaporation + rainfall + holiday, d, rows),
  cubic = lm_case(load ~ temperature + I(temperature^2) + I(temperature^3), d, rows),
  longley = lm_case(Employed ~ GNP.deflator + GNP + Unemployed + Armed.Forces + Population + Year, longley, c(1, 8, 16)))))

# TBATS and Theta --------------------------------------------------------------------------------
bands <- function(p) list(forecast = v(p$mean), lower95 = v(p$lower), upper95 = v(p$upper))
tbats_case <- function(y, periods, ...) {
  f <- tbats(as.numeric(y), seasonal.periods = periods, use.parallel = FALSE, ...)
  f$beta.v <- f$beta # Without this, forecast 8.20 leaves beta out of the prediction intervals.
  c(list(y = v(y), periods = v(periods), harmonics = v(f$k.vector), lambda = if (!is.null(f$lambda)) c(f$lambda),
         alpha = f$alpha, beta = f$beta, phi = f$damping.parameter, gamma1 = v(f$gamma.one.values),
         gamma2 = v(f$gamma.two.values), ar = v(f$ar.coefficients), ma = v(f$ma.coefficients), seeds = v(f$seed.states),
         sigma2 = f$variance, aic = f$AIC), bands(forecast(f, 30, level = 95)))
}
half_hours <- read.csv("../../../examples/data/england_wales_2000.csv")$load
save_json("tbats", list(cases = list(
  roorkee = tbats_case(load, 7), AirPassengers = tbats_case(AirPassengers, 12), USAccDeaths = tbats_case(USAccDeaths, 12),
  damped = tbats_case(AirPassengers, 12, use.trend = TRUE, use.damped.trend = TRUE), lh = tbats_case(lh, NULL),
  england_wales = tbats_case(colMeans(matrix(half_hours[1:1344], 2)), c(24, 168)))))

save_json("theta", list(cases = each(c("roorkee", "AirPassengers", "USAccDeaths", "lh"), function(x) {
  f <- thetaf(x, 30, level = 95)
  # thetaf does not return its smoothing, so that is repeated here. Its alpha tells whether the season was taken out.
  plain <- ses(x)$model
  seasonal <- plain$par[["alpha"]] != f$model$alpha
  parts <- if (seasonal) decompose(x, "multiplicative")
  smoothing <- if (seasonal) ses(seasadj(parts))$model else plain
  stopifnot(smoothing$par[["alpha"]] == f$model$alpha)
  c(list(alpha = unname(f$model$alpha), level0 = smoothing$par[["l"]], drift = unname(f$model$drift), indices = v(parts$figure),
         sse = sum(residuals(smoothing)^2), sigma2 = smoothing$sigma2), bands(f))
})))
