#!/usr/bin/python3
"""One peer's scores on one set, as JSON. The weather is the observed one unless --future gives forecasts of it.

The boosted peers train on up to four years, are fitted four times over the test days, and get the better of two
targets: the load, and the load over its level. LightGBM takes the one on which its median does better.
"""

import argparse
import json
from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd
from features import Table, known_features, known_with_forecast_weather, load_features, read

FITS = 4
DECILES = np.arange(1, 10) / 10
TREES = {"n_estimators": 1000, "learning_rate": 0.04, "max_depth": 6, "subsample": 0.8, "colsample_bytree": 0.8}


def xgboost_trees(x: np.ndarray, y: np.ndarray) -> Any:  # noqa: ANN401
    import xgboost

    return xgboost.XGBRegressor(**TREES, min_child_weight=10, tree_method="hist", n_jobs=1).fit(x, y)


def lightgbm_trees(level: float) -> Callable[[np.ndarray, np.ndarray], Any]:
    import lightgbm

    own = {"num_leaves": 64, "min_data_in_leaf": 10, "bagging_freq": 1, "num_threads": 1, "verbose": -1}
    return lambda x, y: lightgbm.train(TREES | own | {"objective": "quantile", "alpha": level}, lightgbm.Dataset(x, y))


def pinball_loss(actual: np.ndarray, deciles: np.ndarray) -> float:
    miss = actual[:, None] - deciles
    return float(np.nanmean(np.maximum(DECILES * miss, (DECILES - 1) * miss)))


class Contest:
    """The test rows of a table, and the boosted peers' forecasts of them."""

    def __init__(self, table: Table, first: pd.Timestamp, future: str) -> None:
        self.table = table
        self.load = table.data.load.to_numpy(float)
        self.tested = (table.local >= first).to_numpy()
        self.past = load_features(table)
        self.known = known_features(table)
        self.expected = known_with_forecast_weather(table, pd.read_csv(future)) if future else self.known

    def boosted(self, trees: Callable[[np.ndarray, np.ndarray], Any], relative: bool) -> np.ndarray:
        level = self.past[:, -1] if relative else np.ones(len(self.load))
        past = self.past / level[:, None]
        learn_from, forecast_from = np.c_[past, self.known], np.c_[past, self.expected]
        usable = np.isfinite(self.load) & np.isfinite(learn_from).all(axis=1)
        forecast = np.full(len(self.load), np.nan)
        for origins in np.array_split(np.unique(self.table.origin[self.tested]), FITS):
            train, test = usable & (self.table.row < origins[0]), np.isin(self.table.origin, origins)
            model = trees(learn_from[train], (self.load / level)[train])
            forecast[test] = model.predict(forecast_from[test]) * level[test]
        return forecast

    def scores(self, forecast: np.ndarray) -> dict[str, float]:
        error, load = np.abs(forecast - self.load)[self.tested], self.load[self.tested]
        return {"mape": 100 * np.nanmean(error[load > 0] / load[load > 0]), "mae": np.nanmean(error)}


def xgboost_scores(contest: Contest) -> dict[str, float]:
    both = [contest.scores(contest.boosted(xgboost_trees, relative)) for relative in (False, True)]
    return {name: min(scores[name] for scores in both) for name in both[0]}


def lightgbm_scores(contest: Contest) -> dict[str, float]:
    medians = {relative: contest.boosted(lightgbm_trees(0.5), relative) for relative in (False, True)}
    relative = min(medians, key=lambda choice: contest.scores(medians[choice])["mae"])
    quantiles = [medians[relative] if p == 0.5 else contest.boosted(lightgbm_trees(p), relative) for p in DECILES]
    loss = pinball_loss(contest.load[contest.tested], np.sort(np.column_stack(quantiles))[contest.tested])
    return contest.scores(medians[relative]) | {"pinball": loss}


def stacked_scores(contest: Contest) -> dict[str, float]:
    from stacked import stacked_forecast

    return contest.scores(stacked_forecast(contest.table, contest.tested, FITS))


def mstl_scores(contest: Contest) -> dict[str, float]:
    """Fitted anew at each origin, to the last eight weeks. It reads no weather."""
    from statsforecast.models import MSTL

    t = contest.table
    load = t.data.load.ffill().to_numpy(float)
    forecast = np.full(len(load), np.nan)
    for origin in np.unique(t.origin[contest.tested]):
        rows = np.flatnonzero(t.origin == origin)
        ahead = MSTL([t.per_day, 7 * t.per_day]).forecast(load[origin - 56 * t.per_day : origin], rows[-1] + 1 - origin)
        forecast[rows] = ahead["mean"][rows - origin]
    return contest.scores(forecast)


def main() -> None:
    peers = {"xgboost": xgboost_scores, "lightgbm": lightgbm_scores, "stacked": stacked_scores, "mstl": mstl_scores}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("peer", choices=peers)
    parser.add_argument("file")
    parser.add_argument("first", type=pd.Timestamp)
    parser.add_argument("last", type=pd.Timestamp)
    parser.add_argument("--gap-hours", type=int, default=0, help="how long before midnight a day is forecast")
    parser.add_argument("--step-ahead", action="store_true", help="forecast each row from the one before")
    parser.add_argument("--series", default="")
    parser.add_argument("--future", default="", help="a file with forecast temperatures")
    given = parser.parse_args()
    table = Table(read(given.file, given.first, given.last, given.series), given.gap_hours, given.step_ahead)
    print(json.dumps(peers[given.peer](Contest(table, given.first, given.future))))


if __name__ == "__main__":
    main()
