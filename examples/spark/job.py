"""Forecasts every series of a Parquet table on Spark, and writes the forecasts, failures and notes as more tables."""

import argparse
import dataclasses
import sys
from datetime import UTC, datetime
from pathlib import Path

import loadcast
import pandas as pd
from one_series import Settings, forecast, with_calendar
from pool import train_pool
from pyspark import SparkFiles
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as f
from readings import SESSION_OPTIONS, selected
from time_grid import DAY

EXAMPLE = """example:
  examples/spark/run readings.parquet forecasts failures --model meter --zone Europe/Berlin"""


def parse_origin(text: str) -> datetime:
    """Reads the value of --origin. The result has no zone if the text has no UTC offset."""
    try:
        return datetime.now(UTC) if text == "now" else datetime.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(
            f"'{text}' is not a valid time; write it as 2025-03-30, 2025-03-30T06:00, 2025-03-30T06:00+02:00 or now"
        ) from None


def is_pooled(model: str) -> bool:
    """Whether the name of a model asks for one pool, which is trained on all series."""
    return model.lower().replace(" ", "").startswith("pooled")


def parse_arguments() -> argparse.Namespace:
    """Reads the command line, and exits with a message if it is wrong."""
    parser = argparse.ArgumentParser(
        description=__doc__, epilog=EXAMPLE, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument(
        "readings", help="the table to read, with the columns series, time (a timestamp), load and any inputs"
    )
    parser.add_argument(
        "forecasts", help="the table to write, with the columns series, time, forecast, any quantiles and notes"
    )
    parser.add_argument("failures", help="the table of failed series to write, with the columns series, code and cause")
    parser.add_argument(
        "--library",
        required=True,
        type=Path,
        help="the path of libloadcast_c.so, built for the executors; examples/spark/run sets this",
    )
    parser.add_argument(
        "--model", default="meter", help="the model to fit; 'loadcast models' lists them (default: meter)"
    )
    parser.add_argument(
        "--point",
        choices=("median", "mean"),
        default="median",
        help="what to forecast; take the mean if the forecasts will be added up (default: median)",
    )
    parser.add_argument(
        "--horizon", type=int, help="the number of steps to forecast (default: 24 hours, or 7 steps for daily data)"
    )
    parser.add_argument("--zone", default="UTC", help="the time zone of the load, such as Europe/Berlin (default: UTC)")
    parser.add_argument(
        "--holidays", metavar="CODE", help="mark the holidays of this calendar; 'loadcast calendars' lists the codes"
    )
    parser.add_argument(
        "--weekend", metavar="DAYS", help="the weekend, such as fri,sat (default: that of --holidays, or else sat,sun)"
    )
    parser.add_argument(
        "--input",
        action="append",
        default=[],
        help="a column to use as an input, besides temperature and holiday; may be repeated",
    )
    parser.add_argument(
        "--quantiles",
        type=lambda text: [float(level) for level in text.split(",")],
        default=[],
        help="the levels of quantiles to add, such as 0.05,0.95",
    )
    parser.add_argument(
        "--origin",
        type=parse_origin,
        metavar="TIME",
        help="forecast from this time, such as 2025-03-30T06:00 or the word now, however old the last reading is; "
        "later readings are ignored (default: the end of each series's last reading)",
    )
    parser.add_argument(
        "--notes", help="a table of notes to write, with the columns series, code, severity, time and message"
    )
    parser.add_argument("--overwrite", action="store_true", help="replace the output tables if they exist")
    given = parser.parse_args()
    paths = [Path(path).resolve() for path in (given.readings, given.forecasts, given.failures, given.notes) if path]
    if any(a.is_relative_to(b) for i, a in enumerate(paths) for j, b in enumerate(paths) if i != j):
        parser.error("the paths of the tables overlap; give separate paths, none inside another")
    if given.horizon is not None and given.horizon < 1:
        parser.error(f"--horizon must be at least 1 step, but is {given.horizon}")
    if is_pooled(given.model) and "conformal" in given.model.lower():
        parser.error("the job cannot wrap a pool in conformal; use --model pooled, which has quantiles of its own")
    return given


def require_usable(library: loadcast.Library, settings: Settings) -> None:
    """Tries the settings on a made-up series, so that a wrong one stops the job before every series fails."""
    try:
        with_calendar(library.series([1], 0, 900), settings)
        model = library.fit(settings.model, [1, 2, 3] * 800, 0, 900, settings.zone)
        model.predict(1, settings.quantiles)
    except loadcast.Error as error:
        if error.code == loadcast.INVALID_ARGUMENT:
            sys.exit(f"error: {error}")
        if error.code == loadcast.UNSUPPORTED:
            sys.exit(f"error: {error}; for example, use --model 'meter(conformal)'")


def seconds_of(origin: datetime, library: loadcast.Library, zone: str) -> int:
    """A time in seconds since 1970. Without a UTC offset it is local; of a repeated time, the first is meant."""
    if origin.tzinfo:
        return int(origin.timestamp())
    first, _ = library.from_local(zone, [int(origin.replace(tzinfo=UTC).timestamp())])
    return first[0]


def outcomes(readings: DataFrame, library_name: str, settings: Settings, pool: bytes | None = None) -> DataFrame:
    """Gives the rows of each series's forecast and of its notes or, if the series failed, one row with the cause."""
    types = {"series": "string", "time": "long", **dict.fromkeys(settings.outputs, "double"), "notes": "string"}
    types |= {"code": "int", "cause": "string", "note_code": "string", "severity": "string", "message": "string"}
    shared_pool = readings.sparkSession.sparkContext.broadcast(pool)

    def forecast_group(key: tuple, rows: pd.DataFrame) -> pd.DataFrame:
        try:
            curves, notes = forecast(rows, SparkFiles.get(library_name), settings, shared_pool.value)
            records = curves.assign(notes="; ".join(note.message for note in notes) or None).to_dict("records")
            records += [
                {"note_code": note.code, "severity": note.severity, "time": note.time, "message": note.message}
                for note in notes
            ]
        except (loadcast.Error, ValueError) as error:
            records = [{"code": getattr(error, "code", loadcast.BAD_DATA), "cause": str(error)}]
        cells = [[record.get(name) for name in types] for record in records]
        return pd.DataFrame(cells, columns=list(types), dtype=object).assign(series=key[0])

    grouped = selected(readings, settings.inputs).groupBy("series")
    return grouped.applyInPandas(forecast_group, ", ".join(f"`{name}` {kind}" for name, kind in types.items()))


def note_on_early_ends(forecasts: DataFrame) -> str | None:
    """Tells how many forecasts start over a day before the latest one, because their readings end early."""
    starts = forecasts.groupBy("series").agg(f.min("time").alias("start")).groupBy("start").count().collect()
    latest = max((start for start, _ in starts), default=0)
    if early := sum(count for start, count in starts if start + DAY < latest):
        return (
            f"{early} series ended over a day before the latest one, so "
            f"{'its forecast is' if early == 1 else 'their forecasts are'} for an earlier time; give --origin to "
            "forecast all series from the same time"
        )
    return None


def write_tables(results: DataFrame, given: argparse.Namespace, settings: Settings) -> None:
    """Sorts the outcomes into the output tables, and prints a summary."""
    mode = "overwrite" if given.overwrite else "errorifexists"
    time = f.timestamp_seconds("time").alias("time")
    forecasts = results.where("forecast is not null")
    outputs = [f"`{name}`" for name in settings.outputs]
    forecasts.select("series", time, *outputs, "notes").write.parquet(given.forecasts, mode)
    failures = results.where("cause is not null").select("series", "code", "cause")
    failures.write.parquet(given.failures, mode)

    notes = results.where("message is not null")
    notes = notes.select("series", f.col("note_code").alias("code"), "severity", time, "message")
    if warned := notes.where("severity = 'warning'").select("series").distinct().count():
        where = given.notes or f"the column notes of {given.forecasts}"
        print(f"{warned} series had a warning; see {where}", file=sys.stderr)
    if settings.origin is None and (message := note_on_early_ends(forecasts)):
        print(f"warning: {message}", file=sys.stderr)
        row = None, "no-recent-load", "warning", None, message
        notes = notes.union(results.sparkSession.createDataFrame([row], notes.schema))
    if given.notes:
        notes.write.parquet(given.notes, mode)
    print(f"{failures.count()} series failed; any causes are in {given.failures}", file=sys.stderr)


def main() -> None:
    given = parse_arguments()
    # Spark would merge partitions that have few bytes, but their size says little about the time that their fits take.
    options = SESSION_OPTIONS | {"spark.sql.adaptive.coalescePartitions.enabled": "false"}
    spark = SparkSession.builder.appName("loadcast").config(map=options).getOrCreate()
    readings = spark.read.parquet(given.readings)
    if absent := {"series", "time", "load", *given.input} - set(readings.columns):
        sys.exit(
            f"error: {given.readings} has no column named {', '.join(sorted(absent))}; "
            f"its columns are {', '.join(readings.columns)}"
        )
    inputs = [name for name in readings.columns if name in ("temperature", "holiday", *given.input)]
    model = given.model + ("(point=mean)" if given.point == "mean" else "")
    settings = Settings(
        model, given.horizon, given.zone, inputs, given.quantiles, holidays=given.holidays, weekend=given.weekend
    )
    library_path = given.library.resolve()  # Spark ships the target of a link, under that name.
    library = loadcast.Library(str(library_path))
    require_usable(library, settings)
    if given.origin:
        settings = dataclasses.replace(settings, origin=seconds_of(given.origin, library, given.zone))
    spark.sparkContext.addFile(str(library_path))
    pool = train_pool(selected(readings, inputs), str(library_path), settings) if is_pooled(given.model) else None
    write_tables(outcomes(readings, library_path.name, settings, pool).persist(), given, settings)
    spark.stop()


if __name__ == "__main__":
    main()
