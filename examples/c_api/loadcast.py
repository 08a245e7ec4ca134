"""Calls loadcast from Python, through its C interface. It needs only ctypes from the standard library.

Make a Library from the path of libloadcast_c.so, get a Model from its fit or load, and then call the model's update and
predict. For a feed that can go wrong, get a Live from its fit_live or load_live instead. As in loadcast.h, a time is in
seconds since 1970 in UTC and NaN is a missing value. That header also has the rules of each call.

Run as a program, this file fits a model to a made-up week and forecasts three hours: loadcast.py LIBRARY
"""

import ctypes as c
import math
import sys
import weakref
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

T = TypeVar("T")

# The error codes of loadcast.h that the Spark job reacts to.
INVALID_ARGUMENT, BAD_DATA, SHORT_HISTORY, UNSUPPORTED = 1, 2, 3, 7

# More constants of loadcast.h, without their prefixes.
NO_TIME = -(2**63)
STEPS, SECONDS, DAYS = 1, 2, 3
POWER, ENERGY, REGISTER = 1, 2, 3
EXCLUDE, ACCEPT, RETRACT, ESTIMATED, HOLIDAY, SHUTDOWN, CONFIRM_SHIFT, REJECT_SHIFT, CANCEL = range(1, 10)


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


class Length(c.Structure):
    """The C structure loadcast_length."""

    _fields_ = [("count", c.c_int64), ("unit", c.c_int)]


class Options(c.Structure):
    """The C structure loadcast_live_options, as in Options(refit_every=(30, DAYS), samples=POWER)."""

    _fields_ = [
        ("struct_size", c.c_size_t),
        ("revise_within", Length),
        ("refit_every", Length),
        ("refit_history", Length),
        ("ahead", Length),
        ("no_screen", c.c_int),
        ("samples", c.c_int),
        ("sample_max_hold", c.c_int64),
        ("sample_min_present", c.c_double),
        ("samples_irregular", c.c_int),
        ("samples_kept", c.c_size_t),
    ]

    def __init__(self, **fields: float | tuple[int, int]) -> None:
        if unknown := fields.keys() - {field[0] for field in Options._fields_}:
            raise TypeError(f"there is no option named {', '.join(sorted(unknown))}; see loadcast_live_options")
        super().__init__(c.sizeof(self), **fields)


class Override(c.Structure):
    """The C structure loadcast_override, as in Override(SHUTDOWN, start, until, 0.1)."""

    _fields_ = [
        ("struct_size", c.c_size_t),
        ("kind", c.c_int),
        ("start", c.c_int64),
        ("until", c.c_int64),
        ("value", c.c_double),
    ]

    def __init__(self, kind: int, start: int, until: int = 0, value: float = 0) -> None:
        super().__init__(c.sizeof(self), kind, start, until, value)


class NoticeView(c.Structure):
    """The C structure loadcast_notice."""

    _fields_ = [("code", c.c_char_p), ("severity", c.c_int), ("time", c.c_int64), ("message", c.c_char_p)]


class HealthView(c.Structure):
    """The C structure loadcast_health."""

    _fields_ = [
        ("last_good", c.c_int64),
        ("age_seconds", c.c_int64),
        ("fitted_until", c.c_int64),
        ("error", c.c_double),
        ("bias", c.c_double),
        ("coverage", c.c_double),
        ("scored", c.c_size_t),
        ("set_aside", c.c_size_t),
        ("level", c.c_double),
        ("warnings", c.POINTER(c.POINTER(NoticeView))),
        ("warning_count", c.c_size_t),
    ]


class PeakView(c.Structure):
    """The C structure loadcast_peak."""

    _fields_ = [
        ("date", c.c_char_p),
        ("time", c.c_int64),
        ("chance", c.c_double),
        ("value", c.c_double),
        ("quantiles", c.POINTER(c.c_double)),
        ("whole_day", c.c_int),
    ]


class PeaksView(c.Structure):
    """The C structure loadcast_peaks."""

    _fields_ = [("days", c.POINTER(c.POINTER(PeakView))), ("day_count", c.c_size_t)]


class ExplanationView(c.Structure):
    """The C structure loadcast_explanation."""

    _fields_ = [
        ("horizon", c.c_size_t),
        ("recent_load", c.POINTER(c.c_double)),
        ("calendar", c.POINTER(c.c_double)),
        ("weather", c.POINTER(c.c_double)),
        ("other_inputs", c.POINTER(c.c_double)),
        ("member_count", c.c_size_t),
        ("member_names", c.POINTER(c.c_char_p)),
        ("member_weights", c.POINTER(c.POINTER(c.c_double))),
    ]


@dataclass(frozen=True)
class Notice:
    """A note with a stable code, such as "bad-load", and the severity "info" or "warning"."""

    code: str
    severity: str
    time: int | None
    message: str


@dataclass(frozen=True)
class Peak:
    """The peak of one day; see loadcast_peak."""

    date: str
    time: int
    chance: float
    value: float
    quantiles: list[float]
    whole_day: bool


@dataclass(frozen=True)
class Explanation:
    """The four parts of a forecast, and the name and the weights of each member; see loadcast_explanation."""

    recent_load: list[float]
    calendar: list[float]
    weather: list[float]
    other_inputs: list[float]
    members: list[tuple[str, list[float]]]


class Error(Exception):
    """A call of the library failed. `code` is one of the error codes in loadcast.h."""

    def __init__(self, report: Report) -> None:
        super().__init__(report.message.decode(errors="replace"))
        self.code: int = report.code


def doubles(values: Sequence[float]) -> "c.Array[c.c_double]":
    """Copies numbers into a C array."""
    return (c.c_double * len(values))(*values)


def columns_of(future: Mapping[str, Sequence[float]]) -> "c.Array[Column]":
    """Copies future covariates into a C array."""
    return (Column * len(future))(*(Column(name.encode(), doubles(x), len(x)) for name, x in future.items()))


def text_of(given: bytes) -> str:
    """Decodes a text of the library's."""
    return given.decode(errors="replace")


def notice_of(view: NoticeView) -> Notice:
    """Copies a notice of the library's."""
    time = None if view.time == NO_TIME else view.time
    return Notice(text_of(view.code), "warning" if view.severity else "info", time, text_of(view.message))


def listed(function: Callable[..., T], handle: c.c_void_p, *arguments: object) -> Iterator[T]:
    """Gives the results of a C function whose index counts up until the result is NULL."""
    index = 0
    while result := function(handle, c.c_size_t(index), *arguments):
        yield result
        index += 1


class Library:
    """The shared library, loaded from a path."""

    def __init__(self, path: str) -> None:
        self.functions = c.CDLL(path)
        for name in ("series_time", "model_time", "live_time", "live_now"):
            self.function(name).restype = c.c_int64
        for name in ("model_name", "model_note", "model_need", "live_name", "live_note", "live_need"):
            self.function(name).restype = c.c_char_p
        self.function("series_values").restype = c.POINTER(c.c_double)
        self.function("workspace_notice").restype = c.POINTER(NoticeView)

    def function(self, name: str) -> Any:  # noqa: ANN401
        """The C function loadcast_NAME."""
        return getattr(self.functions, "loadcast_" + name)

    def call(self, name: str, *arguments: object) -> None:
        """Calls the C function loadcast_NAME, and raises Error if it fails."""
        report = Report()
        if self.function(name)(*arguments, c.byref(report)) != 0:
            raise Error(report)

    def create(self, name: str, *arguments: object) -> c.c_void_p:
        """Calls a C function that makes a handle, and returns the handle."""
        handle = c.c_void_p()
        self.call(name, *arguments, c.byref(handle))
        return handle

    @contextmanager
    def temporary(self, kind: str, name: str, *arguments: object) -> Iterator[c.c_void_p]:
        """Makes a handle as `create` does, and frees it afterwards with loadcast_KIND_free."""
        handle = self.create(name, *arguments)
        try:
            yield handle
        finally:
            self.function(kind + "_free")(handle)

    def to_local(self, zone: str, times: Sequence[int]) -> list[int]:
        """Converts times to the local times of a zone, in seconds since its clock showed the start of 1970."""
        array = c.c_int64 * len(times)
        local = array()
        self.call("zone_to_local", zone.encode(), array(*times), c.c_size_t(len(times)), local)
        return local[:]

    def from_local(self, zone: str, local: Sequence[int]) -> tuple[list[int], list[int]]:
        """The first and the last occurrence of each local time. They differ in the hour that comes twice."""
        array = c.c_int64 * len(local)
        first, last = array(), array()
        self.call("zone_from_local", zone.encode(), array(*local), c.c_size_t(len(local)), first, last)
        return first[:], last[:]

    def series(
        self,
        load: Sequence[float],
        start: int,
        step_seconds: int,
        zone: str = "UTC",
        covariates: Mapping[str, Sequence[float]] | None = None,
    ) -> "Series":
        """Makes a series of readings whose first interval begins at `start`.

        Each covariate, such as "temperature", has one value for each reading.
        """
        grid = c.c_int64(start), c.c_int64(step_seconds), zone.encode()
        series = Series(self, self.create("series_create", doubles(load), c.c_size_t(len(load)), *grid))
        for title, values in (covariates or {}).items():
            series.call("add_covariate", title.encode(), doubles(values), c.c_size_t(len(values)))
        return series

    def fit(
        self,
        name: str,
        load: Sequence[float],
        start: int,
        step_seconds: int,
        zone: str = "UTC",
        covariates: Mapping[str, Sequence[float]] | None = None,
    ) -> "Model":
        """Fits the model of that name, such as "auto", to readings that are given as for `series`."""
        series = self.series(load, start, step_seconds, zone, covariates)
        return Model(self, self.create("model_fit", name.encode(), series.handle, c.c_size_t(1)))

    def load(self, path: str) -> "Model":
        """Loads a saved model."""
        return Model(self, self.create("model_load", path.encode()))

    def fit_live(
        self, name: str, history: "Series", options: Options | None = None, overrides: Sequence[Override] = ()
    ) -> "Live":
        """Fits a live model. Weather in the rows after the last reading is a forecast."""
        decisions = (Override * len(overrides))(*overrides), c.c_size_t(len(overrides))
        settings = c.byref(options or Options())
        return Live(self, self.create("live_fit", name.encode(), history.handle, settings, *decisions, c.c_size_t(1)))

    def load_live(self, path: str) -> "Live":
        """Loads a live model from the file of a live or a plain one."""
        return Live(self, self.create("live_load", path.encode()))

    def pool_sample(self) -> "PoolSample":
        """Makes an empty sample, on which a pool can be trained."""
        return PoolSample(self, self.create("pool_sample_create"))

    def pool_from_bytes(self, data: bytes) -> "Pool":
        """Loads a pool from what Pool.to_bytes gave, or from the contents of the command line's fleet.pool."""
        return Pool(self, self.create("pool_from_bytes", data, c.c_size_t(len(data))))


class Handle:
    """Owns a C handle, and frees it when this object is collected."""

    kind: str  # The handle's functions are named loadcast_KIND_NAME.

    def __init__(self, library: Library, handle: c.c_void_p) -> None:
        self.library, self.handle = library, handle
        weakref.finalize(self, self.function("free"), handle)

    def function(self, name: str) -> Any:  # noqa: ANN401
        """The C function loadcast_KIND_NAME."""
        return self.library.function(f"{self.kind}_{name}")

    def call(self, name: str, *arguments: object) -> None:
        """Calls that function on the handle, and raises Error if it fails."""
        self.library.call(f"{self.kind}_{name}", self.handle, *arguments)

    def create(self, name: str, *arguments: object) -> c.c_void_p:
        """The same for a function that makes another handle, which is returned."""
        return self.library.create(f"{self.kind}_{name}", self.handle, *arguments)


class Series(Handle):
    """Load readings at a regular step, with any covariates."""

    kind = "series"

    def time(self, index: int = 0) -> int:
        """The start of the interval with that index."""
        return int(self.function("time")(self.handle, c.c_size_t(index)))

    def add_holidays(self, code: str) -> None:
        """Marks the holidays of a built-in calendar, such as "DE-BY", and takes that calendar's weekend."""
        self.call("add_holidays", code.encode())

    def set_weekend(self, days: str) -> None:
        """Sets the days of the weekend, such as "fri,sat"."""
        self.call("set_weekend", days.encode())

    def values(self, name: str | None = None) -> list[float]:
        """The values of a covariate, or by default the load. The list is empty if there is no such covariate."""
        count = c.c_size_t()
        values = self.function("values")(self.handle, None if name is None else name.encode(), c.byref(count))
        return values[: count.value]


class PoolSample(Handle):
    """The series on which a pool is trained; see loadcast_pool_sample."""

    kind = "pool_sample"
    MAX_SERIES = 1000

    def add(self, name: str, history: Series) -> bool:
        """Offers a series. Returns False if there is no room for it, nor for any whose name has a higher CRC-32."""
        has_room = c.c_int()
        self.call("add", name.encode(), history.handle, c.byref(has_room))
        return bool(has_room.value)

    def train(self, mean: bool = False) -> "Pool":
        """Trains a pool, whose models forecast the mean or else the median."""
        return Pool(self.library, self.create("train", c.c_int(mean)))


class Pool(Handle):
    """One model for a whole fleet."""

    kind = "pool"

    def fit_live(self, history: Series, options: Options | None = None, overrides: Sequence[Override] = ()) -> "Live":
        """Makes the live model of a series, without training."""
        decisions = (Override * len(overrides))(*overrides), c.c_size_t(len(overrides))
        return Live(self.library, self.create("fit_live", history.handle, c.byref(options or Options()), *decisions))

    def live_from_bytes(self, data: bytes) -> "Live":
        """Loads a live model of this pool from the contents of its file."""
        return Live(self.library, self.create("live_from_bytes", data, c.c_size_t(len(data))))

    def to_bytes(self) -> bytes:
        """The bytes that Library.pool_from_bytes takes."""
        size = c.c_size_t()
        self.call("to_bytes", None, size, c.byref(size))
        buffer = c.create_string_buffer(size.value)
        self.call("to_bytes", buffer, size, c.byref(size))
        return buffer.raw


class AnyModel(Handle):
    """What a plain and a live model have in common."""

    def time(self, lead: int = 0) -> int:
        """The time of the forecast value with that index. Lead 0 is also the time of the next reading."""
        return int(self.function("time")(self.handle, c.c_size_t(lead)))

    def name(self) -> str:
        """A description of the fitted model."""
        return text_of(self.function("name")(self.handle))

    def notes(self) -> list[str]:
        """The notes on anything unusual about the fit."""
        return [text_of(note) for note in listed(self.function("note"), self.handle)]

    def needs(self) -> list[str]:
        """The names of the covariates that the model reads."""
        return [text_of(name) for name in listed(self.function("need"), self.handle, c.c_size_t(1), None)]

    def peaks(self, horizon: int, levels: Sequence[float] = (), **future: Sequence[float]) -> list[Peak]:
        """Forecasts the peak of each local day within `horizon` steps."""
        arguments = columns_of(future), c.c_size_t(len(future)), doubles(levels), c.c_size_t(len(levels))
        with self.library.temporary(
            "peaks", self.kind + "_peaks", self.handle, c.c_size_t(horizon), *arguments
        ) as made:
            peaks = c.cast(made, c.POINTER(PeaksView)).contents
            days = [day.contents for day in peaks.days[: peaks.day_count]]
            return [
                Peak(text_of(x.date), x.time, x.chance, x.value, x.quantiles[: len(levels)], bool(x.whole_day))
                for x in days
            ]

    def save(self, path: str) -> None:
        """Saves the model to a file, atomically."""
        self.call("save", path.encode())

    def _curves(
        self,
        name: str,
        horizon: int,
        levels: Sequence[float],
        future: Mapping[str, Sequence[float]],
        workspace: c.c_void_p | None,
    ) -> list[list[float]]:
        values, quantiles = doubles([0] * horizon), doubles([0] * horizon * len(levels))
        request = Request(horizon, values, columns_of(future), len(future), doubles(levels), len(levels), quantiles)
        self.call(name, c.byref(request), workspace)
        return [values[:]] + [quantiles[i * horizon : (i + 1) * horizon] for i in range(len(levels))]

    def _explanation(self, horizon: int, *arguments: object) -> Explanation:
        call = self.kind + "_explain", self.handle, c.c_size_t(horizon)
        with self.library.temporary("explanation", *call, *arguments) as made:
            x = c.cast(made, c.POINTER(ExplanationView)).contents
            members = [(text_of(x.member_names[i]), x.member_weights[i][:horizon]) for i in range(x.member_count)]
            return Explanation(
                x.recent_load[:horizon], x.calendar[:horizon], x.weather[:horizon], x.other_inputs[:horizon], members
            )


class Model(AnyModel):
    """A fitted model, which takes clean readings in order."""

    kind = "model"

    def update(self, time: int, value: float, **covariates: float) -> None:
        """Takes in a new reading, as in update(time, 431.0, temperature=5.8). Give NaN for an unknown covariate."""
        given = (Covariate * len(covariates))(*(Covariate(name.encode(), x) for name, x in covariates.items()))
        self.call("update", c.c_int64(time), c.c_double(value), given, c.c_size_t(len(given)))

    def predict(self, horizon: int, levels: Sequence[float] = (), **future: Sequence[float]) -> list[list[float]]:
        """Forecasts `horizon` steps, as in predict(24, [0.05, 0.95], temperature=expected).

        The first list of the result is the forecast, and each further list is the quantile at one of the levels.
        """
        return self._curves("predict", horizon, levels, future, None)

    def explain(self, horizon: int, series: Series) -> Explanation:
        """Splits a forecast into its parts. The series has the covariates of the last week and of the horizon."""
        return self._explanation(horizon, series.handle)

    def live(self) -> "Live":
        """Makes a live model around a copy of this one."""
        return Live(self.library, self.library.create("live_from_model", self.handle))


class Refit(Handle):
    """A job that fits a new model for a live one."""

    kind = "refit"

    def run(self, threads: int = 1) -> None:
        """Fits the model. This may run on another thread while the live model goes on taking readings."""
        self.call("run", c.c_size_t(threads))

    def history(self) -> Series:
        """The history that is fitted."""
        return Series(self.library, self.create("history"))


class Live(AnyModel):
    """A live model, which takes readings and weather in any order, and keeps faults from its model.

    The C calls release Python's global lock, so no thread may use this object while another changes it.
    """

    kind = "live"

    def set_load(self, time: int, value: float) -> None:
        """Files the load of the interval that starts at `time`. A time that is given again is a correction."""
        self.call("set_load", c.c_int64(time), c.c_double(value))

    def set_sample(self, time: int, value: float) -> None:
        """Files a sample of any time. The option `samples` says what it measures."""
        self.call("set_sample", c.c_int64(time), c.c_double(value))

    def set_observed(self, name: str, time: int, value: float) -> None:
        """Files the observation of a covariate for the interval that holds `time`."""
        self.call("set_observed", name.encode(), c.c_int64(time), c.c_double(value))

    def set_observed_series(self, name: str, series: Series) -> None:
        """Files observations at any step."""
        self.call("set_observed_series", name.encode(), series.handle)

    def set_expected(self, name: str, issued: int, first: int, values: Sequence[float]) -> None:
        """Files a forecast of a covariate, for consecutive intervals from the one that starts at `first`."""
        times = c.c_int64(issued), c.c_int64(first)
        self.call("set_expected", name.encode(), *times, doubles(values), c.c_size_t(len(values)))

    def set_expected_series(self, name: str, issued: int, series: Series) -> None:
        """Files a forecast of a covariate at any step."""
        self.call("set_expected_series", name.encode(), c.c_int64(issued), series.handle)

    def update(self, series: Series, now: int | None = None) -> None:
        """Files a whole export, and catches up to `now`, or by default to the end of the last load."""
        self.call("update", series.handle, c.c_int64(NO_TIME if now is None else now))

    def apply(self, decision: Override) -> None:
        """Applies an operator's decision, at the next catch_up."""
        self.call("apply", c.byref(decision))

    def catch_up(self, now: int) -> None:
        """Moves to the time `now`, and takes in what has been filed."""
        self.call("catch_up", c.c_int64(now))

    def now(self) -> int:
        """The time to which the model last caught up."""
        return int(self.function("now")(self.handle))

    def forecast(
        self, horizon: int, levels: Sequence[float] = (), **what_if: Sequence[float]
    ) -> tuple[list[list[float]], list[Notice]]:
        """Forecasts from now. It returns the curves, as Model.predict does, and the notes with the open warnings."""
        sizes = c.c_size_t(horizon), c.c_size_t(len(levels))
        with self.library.temporary("workspace", "live_workspace_create", self.handle, *sizes) as workspace:
            curves = self._curves("forecast", horizon, levels, what_if, workspace)
            notices = listed(self.library.function("workspace_notice"), workspace)
            return curves, [notice_of(notice.contents) for notice in notices]

    def explain(self, horizon: int) -> Explanation:
        """Splits the forecast from now into its parts."""
        return self._explanation(horizon)

    def health(self) -> dict[str, Any]:
        """The fields of loadcast_health by their names. "warnings" is a list of notices, and has no separate count."""
        with self.library.temporary("health", "live_health", self.handle) as made:
            view = c.cast(made, c.POINTER(HealthView)).contents
            health = {field[0]: getattr(view, field[0]) for field in HealthView._fields_}
            warnings = view.warnings[: health.pop("warning_count")]
            return health | {"warnings": [notice_of(warning.contents) for warning in warnings]}

    def recent(self) -> Series:
        """The latest weeks as the model got them, and then the weather forecast that is in use."""
        return Series(self.library, self.create("recent"))

    def copy(self) -> "Live":
        """Makes an independent copy."""
        return Live(self.library, self.create("copy"))

    def options(self) -> Options:
        """The settings in use."""
        options = Options()
        self.call("get_options", c.byref(options))
        return options

    def set_options(self, options: Options) -> None:
        """Replaces the settings."""
        self.call("set_options", c.byref(options))

    def set_forecaster(self, name: str) -> None:
        """Names the model that the refits fit."""
        self.call("set_forecaster", name.encode())

    def refit_due(self) -> bool:
        """Whether the time for a refit has come."""
        return bool(self.function("refit_due")(self.handle))

    def refit(self, threads: int = 1) -> bool:
        """Refits at once, and returns whether the new model has taken over."""
        took_over = c.c_int()
        self.call("refit", c.c_size_t(threads), c.byref(took_over))
        return bool(took_over.value)

    def start_refit(self) -> Refit:
        """Makes the job for a refit. Run it, and then give it to finish_refit."""
        return Refit(self.library, self.create("start_refit"))

    def finish_refit(self, job: Refit) -> bool:
        """Checks the model of a job, and returns whether it has taken over."""
        took_over = c.c_int()
        self.call("finish_refit", job.handle, c.byref(took_over))
        return bool(took_over.value)


if __name__ == "__main__":
    week = [100 + 20 * math.sin(2 * math.pi * hour / 24) + hour % 5 for hour in range(168)]
    model = Library(sys.argv[1]).fit("holt-winters", week, start=1736118000, step_seconds=3600, zone="+01:00")
    model.update(model.time(), 103.0)
    for lead, (value, low, high) in enumerate(zip(*model.predict(3, [0.05, 0.95]), strict=True)):
        print(model.time(lead), f"{value:.1f} ({low:.1f} to {high:.1f})")
