"""Our strongest peer on system load: a robust ridge for each time of day, with LightGBM on its residuals.

It works on the logarithm of the load. Its settings were chosen on the years before the test years of isone and
vic_elec.
"""

import lightgbm
import numpy as np
from features import Table, known_features, load_features

# Columns of load_features and known_features.
YESTERDAY, WEEK_MEAN = 0, 11
HINGED, NOW, SMOOTH, SMOOTH_YESTERDAY, NOW_YESTERDAY = [0, 4, 5, 6, 7, 8, 10, 13, 15], 0, 4, 10, 16
TREES = 600
SETTINGS = {
    "objective": "huber", "alpha": 0.05, "learning_rate": 0.04, "num_leaves": 31, "min_data_in_leaf": 20,
    "feature_fraction": 0.5, "bagging_fraction": 0.8, "bagging_freq": 1, "max_bin": 127, "force_col_wise": True,
    "num_threads": 1, "seed": 0, "verbose": -1,
}  # fmt: skip


def linear_inputs(t: Table, past: np.ndarray, known: np.ndarray, train: np.ndarray) -> np.ndarray:
    """Scaled, but a hinge that is seldom active is not blown up."""
    knots = np.quantile(known[train, NOW], [0.1, 0.3, 0.5, 0.7, 0.85, 0.95])
    hinges = np.hstack([np.maximum(known[:, HINGED] - knot, 0) for knot in knots])
    weekday, waves = np.eye(7)[t.local.dt.day_of_week], known[:, -6:]
    smooth, weekend = known[:, [SMOOTH]], weekday[:, 5:].sum(axis=1, keepdims=True)
    rest = np.c_[
        past, known[:, :-9], waves, weekday, weekday * (past[:, [YESTERDAY]] - past[:, [WEEK_MEAN]]),
        waves[:, :2] * smooth, waves[:, :2] * known[:, [SMOOTH_YESTERDAY]], weekend * smooth,
    ]  # fmt: skip
    return np.c_[hinges / np.maximum(hinges[train].std(axis=0), 3), rest / np.maximum(rest[train].std(axis=0), 1e-3)]


def ridge(x: np.ndarray, y: np.ndarray, train: np.ndarray) -> np.ndarray:
    x = np.c_[x - x[train].mean(axis=0), np.full(len(x), 100)]
    a, weights = x[train], np.ones(train.sum())
    for _ in range(3):
        coefficients = np.linalg.solve((a.T * weights) @ a + np.eye(a.shape[1]), (a.T * weights) @ y[train])
        errors = np.abs(y[train] - a @ coefficients)
        weights = np.minimum(1, 2 * np.median(errors) / (errors + 1e-12))
    return x @ coefficients


def stacked_forecast(t: Table, tested: np.ndarray, fits: int) -> np.ndarray:
    """The day-ahead forecasts of the tested rows."""
    t.data["load"] = t.data.load.where(t.data.load > 0)
    y, past, known = np.log(t.data.load.to_numpy(float)), np.log(load_features(t)), known_features(t)
    usable = np.isfinite(np.c_[y, past, known]).all(axis=1)
    changes = known[:, [NOW, SMOOTH]] - known[:, [NOW_YESTERDAY, SMOOTH_YESTERDAY]]

    forecast = np.full(len(y), np.nan)
    for origins in np.array_split(np.unique(t.origin[tested]), fits):
        train, test = usable & (t.row < origins[0]), np.isin(t.origin, origins)
        x, base = linear_inputs(t, past, known, train), np.full(len(y), np.nan)
        for slot in range(t.per_day):
            rows = t.slot == slot
            base[rows] = ridge(x[rows], y[rows], train[rows])
        x = np.c_[past - base[:, None], known, changes]
        trees = lightgbm.train(SETTINGS, lightgbm.Dataset(x[train], (y - base)[train]), TREES)
        forecast[test] = np.exp(base[test] + trees.predict(x[test], num_threads=1))
    return forecast
