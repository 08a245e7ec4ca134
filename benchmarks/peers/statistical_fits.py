"""One fit by a Python peer: statistical_fits.py PEER ROW HOURS_CSV PEAKS_CSV. Prints its CPU seconds and score."""

import itertools
import sys
import time
import warnings
from collections.abc import Callable

import numpy as np
import pandas as pd
from statsforecast.models import ARIMA, AutoARIMA, AutoETS
from statsmodels.tsa.exponential_smoothing.ets import ETSModel
from statsmodels.tsa.statespace.sarimax import SARIMAX

Order = tuple[int, int, int]


def statsmodels_sarima(y: np.ndarray, order: Order, seasonal: Order, period: int) -> float:
    """In the fastest form that keeps the exact likelihood."""
    model = SARIMAX(
        y, order=order, seasonal_order=(*seasonal, period), simple_differencing=True, concentrate_scale=True
    )
    return float(model.fit(disp=False, cov_type="none", low_memory=True).llf)


def statsforecast_sarima(y: np.ndarray, order: Order, seasonal: Order, period: int) -> float:
    return float(ARIMA(order=order, seasonal_order=seasonal, season_length=period).fit(y).model_["loglik"])


def statsmodels_ets(y: np.ndarray) -> float:
    """statsmodels has no automatic choice, so this tries the forms that the others do."""
    forms = itertools.product(["add", "mul"], [(None, False), ("add", False), ("add", True)], [None, "add", "mul"])
    return min(
        float(ETSModel(pd.Series(y), error, trend, damped, season, 24).fit(disp=False).aicc)
        for error, (trend, damped), season in forms
        if (error, season) != ("add", "mul")
    )


def statsforecast_ets(y: np.ndarray) -> float:
    """With the constants that its likelihood drops."""
    return float(AutoETS(season_length=24).fit(y).model_["aicc"] + len(y) * (np.log(2 * np.pi / len(y)) + 1))


def fits(peer: str, hours: np.ndarray, peaks: np.ndarray) -> dict[str, Callable[[], float]]:
    sarima = statsmodels_sarima if peer == "statsmodels" else statsforecast_sarima
    ets = statsmodels_ets if peer == "statsmodels" else statsforecast_ets
    return {
        "warm_up": lambda: sarima(peaks[:60], (1, 0, 1), (0, 1, 1), 7) + AutoETS().fit(peaks[:30]).model_["aicc"],
        "sarima7": lambda: sarima(np.log(peaks), (2, 1, 1), (0, 1, 1), 7),
        "sarima24": lambda: sarima(hours, (2, 1, 1), (1, 1, 1), 24),
        "sarima168": lambda: sarima(hours, (1, 0, 1), (0, 1, 1), 168),
        "auto_sarima": lambda: float(AutoARIMA(season_length=7, approximation=True).fit(peaks).model_["aicc"]),
        "ets": lambda: ets(hours),
    }


def main() -> None:
    warnings.simplefilter("ignore")
    peer, row = sys.argv[1:3]
    hours, peaks = (pd.read_csv(path).load.to_numpy(float) for path in sys.argv[3:5])
    known = fits(peer, hours, peaks)
    known["warm_up"]()
    start = time.process_time()
    score = known[row]()
    print(time.process_time() - start, score)


if __name__ == "__main__":
    main()
