"""Calls loadcast from Python, through its C interface. It needs only ctypes from the standard library.

Make a Library from the path of libloadcast_c.so, get a Model from its fit or load, and then call the model's update and
predict. As in loadcast.h, a time is in seconds since 1970 in UTC and NaN is a missing value.

Run as a program, this file fits a model to a made-up week and forecasts three hours: loadcast.py LIBRARY
"""

import ctypes as c
import math
import sys
import weakref
from collections.abc import Mapping, Sequence

# The error codes of loadcast.h that the Spark job reacts to.
INVALID_ARGUMENT, BAD_DATA, UNSUPPORTED = 1, 2, 7


class Report(c.Structure):
    """The C structure loadcast_error."""

    _fields_ = [("code", c.c_int), ("message", c.c_char * 508)]


class Covariate(c.Structure):
    """The C structure loadcast_covariate."""

    _fields_ = [("name", c.c_char_p), ("value", c.c_double)]


class Column(c.Structure):
    """The C structure loadcast_column."""

    _fields_ = [("name", c.c_char_p), ("values", c.POINTER(c.c_double)), ("count", c.c_size_t)]


class Request(c.Structure):
    """The C structure loadcast_request."""

    _fields_ = [
        ("horizon", c.c_size_t),
        ("values", c.POINTER(c.c_double)),
        ("future", c.POINTER(Column)),
        ("future_count", c.c_size_t),
        ("levels", c.POINTER(c.c_double)),
        ("level_count", c.c_size_t),
        ("quantiles", c.POINTER(c.c_double)),
    ]


class Error(Exception):
    """A call of the library failed. `code` is one of the error codes in loadcast.h."""

    def __init__(self, report: Report) -> None:
        super().__init__(report.message.decode(errors="replace"))
        self.code: int = report.code


def doubles(values: Sequence[float]) -> "c.Array[c.c_double]":
    """Copies numbers into a C array."""
    return (c.c_double * len(values))(*values)


class Library:
    """The shared library, loaded from a path."""

    def __init__(self, path: str) -> None:
        self.functions = c.CDLL(path)
        self.functions.loadcast_model_time.restype = c.c_int64
        self.functions.loadcast_model_note.restype = c.c_char_p

    def call(self, name: str, *arguments: object) -> None:
        """Calls the C function loadcast_NAME, and raises Error if it fails."""
        report = Report()
        if getattr(self.functions, "loadcast_" + name)(*arguments, c.byref(report)) != 0:
            raise Error(report)

    def create(self, name: str, *arguments: object) -> c.c_void_p:
        """Calls a C function that makes a handle, and returns the handle."""
        handle = c.c_void_p()
        self.call(name, *arguments, c.byref(handle))
        return handle

    def fit(
        self,
        name: str,
        load: Sequence[float],
        start: int,
        step_seconds: int,
        zone: str = "UTC",
        covariates: Mapping[str, Sequence[float]] | None = None,
    ) -> "Model":
        """Fits the model of that name, such as "auto", to readings whose first interval begins at `start`.

        Each covariate, such as "temperature", has one value for each reading.
        """
        size = c.c_size_t(len(load))
        series = self.create(
            "series_create", doubles(load), size, c.c_int64(start), c.c_int64(step_seconds), zone.encode()
        )
        try:
            for title, values in (covariates or {}).items():
                self.call("series_add_covariate", series, title.encode(), doubles(values), c.c_size_t(len(values)))
            return Model(self, self.create("model_fit", name.encode(), series, c.c_size_t(1)))
        finally:
            self.functions.loadcast_series_free(series)

    def load(self, path: str) -> "Model":
        """Loads a saved model."""
        return Model(self, self.create("model_load", path.encode()))


class Model:
    """A fitted model. Its C handle is freed when this object is collected."""

    def __init__(self, library: Library, handle: c.c_void_p) -> None:
        self.library, self.handle = library, handle
        weakref.finalize(self, library.functions.loadcast_model_free, handle)

    def time(self, lead: int = 0) -> int:
        """The time of the forecast value with that index. Lead 0 is also the time of the next reading."""
        return int(self.library.functions.loadcast_model_time(self.handle, c.c_size_t(lead)))

    def notes(self) -> list[str]:
        """The notes on anything unusual about the fit."""
        notes: list[str] = []
        while note := self.library.functions.loadcast_model_note(self.handle, c.c_size_t(len(notes))):
            notes.append(note.decode(errors="replace"))
        return notes

    def update(self, time: int, value: float, **covariates: float) -> None:
        """Takes in a new reading, as in update(time, 431.0, temperature=5.8). Give NaN for an unknown covariate."""
        given = (Covariate * len(covariates))(*(Covariate(name.encode(), x) for name, x in covariates.items()))
        self.library.call(
            "model_update", self.handle, c.c_int64(time), c.c_double(value), given, c.c_size_t(len(given))
        )

    def predict(self, horizon: int, levels: Sequence[float] = (), **future: Sequence[float]) -> list[list[float]]:
        """Forecasts `horizon` steps, as in predict(24, [0.05, 0.95], temperature=expected).

        The first list of the result is the forecast, and each further list is the quantile at one of the levels.
        """
        columns = (Column * len(future))(*(Column(name.encode(), doubles(x), len(x)) for name, x in future.items()))
        values, quantiles = doubles([0] * horizon), doubles([0] * horizon * len(levels))
        request = Request(horizon, values, columns, len(columns), doubles(levels), len(levels), quantiles)
        self.library.call("model_predict", self.handle, c.byref(request), None)
        return [values[:]] + [quantiles[i * horizon : (i + 1) * horizon] for i in range(len(levels))]

    def save(self, path: str) -> None:
        """Saves the model to a file, atomically."""
        self.library.call("model_save", self.handle, path.encode())


if __name__ == "__main__":
    week = [100 + 20 * math.sin(2 * math.pi * hour / 24) + hour % 5 for hour in range(168)]
    model = Library(sys.argv[1]).fit("holt-winters", week, start=1736118000, step_seconds=3600, zone="+01:00")
    model.update(model.time(), 103.0)
    for lead, (value, low, high) in enumerate(zip(*model.predict(3, [0.05, 0.95]), strict=True)):
        print(model.time(lead), f"{value:.1f} ({low:.1f} to {high:.1f})")
