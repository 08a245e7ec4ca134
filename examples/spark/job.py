"""Forecasts each series of a Parquet table with the columns series, time (a timestamp), load and any inputs."""

import argparse
import sys
from pathlib import Path

import loadcast
import pandas as pd
from one_series import Settings, forecast
from pyspark import SparkFiles
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as f


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("readings", help="the table to read")
    parser.add_argument("forecasts", help="the table to write: series, time, forecast, any quantiles, notes")
    parser.add_argument("failures", help="the table to write of the series that failed: series, code, cause")
    parser.add_argument("--library", required=True, type=Path, help="libloadcast_c.so, built for the executors")
    parser.add_argument("--model", default="meter", help="a name as on the command line. Default: meter")
    parser.add_argument("--horizon", type=int, help="in steps. Default: 24 hours, or seven steps for daily data")
    parser.add_argument("--zone", default="UTC", help="whose days and weeks the load follows. Default: UTC")
    parser.add_argument("--input", action="append", default=[], help="a column beyond temperature and holiday")
    parser.add_argument("--quantiles", type=lambda text: [float(level) for level in text.split(",")], default=[])
    parser.add_argument("--overwrite", action="store_true", help="replace the two tables if they exist")
    given = parser.parse_args()
    paths = [Path(path).resolve() for path in (given.readings, given.forecasts, given.failures)]
    if any(a.is_relative_to(b) for i, a in enumerate(paths) for j, b in enumerate(paths) if i != j):
        parser.error("the three tables need three separate paths")
    if given.horizon is not None and given.horizon < 1:
        parser.error("the horizon must be at least 1")
    return given


def require_usable(library: Path, settings: Settings) -> None:
    """A mistyped name or zone should stop the job, and not fail a million series one by one."""
    try:
        model = loadcast.Library(str(library)).fit(settings.model, [1, 2, 3] * 800, 0, 900, settings.zone)
        model.predict(1, settings.quantiles)
    except loadcast.Error as error:
        if error.code == loadcast.INVALID_ARGUMENT:
            sys.exit(f"error: {error}")
        if error.code == loadcast.UNSUPPORTED:
            sys.exit(f"error: {error}, as in --model 'meter(conformal)'")


def outcomes(readings: DataFrame, library_name: str, settings: Settings) -> DataFrame:
    """The rows of each series's forecast, or one row with the cause of its failure."""
    numbers = [f.col(f"`{name}`").cast("double") for name in ("load", *settings.inputs)]
    # Whole seconds pass between Spark and pandas untouched by either's time zone.
    seconds = f.unix_seconds(f.col("time").cast("timestamp")).alias("time")
    types = {"series": "string", "time": "long", **dict.fromkeys(settings.outputs, "double")}
    types |= {"notes": "string", "code": "int", "cause": "string"}

    def one(key: tuple, rows: pd.DataFrame) -> pd.DataFrame:
        try:
            result = forecast(rows, SparkFiles.get(library_name), settings)
        except (loadcast.Error, ValueError) as error:
            result = pd.DataFrame({"code": [getattr(error, "code", loadcast.BAD_DATA)], "cause": [str(error)]})
        return result.assign(series=key[0], **{name: None for name in types.keys() - {"series", *result.columns}})

    grouped = readings.select(f.col("series").cast("string"), seconds, *numbers).groupBy("series")
    return grouped.applyInPandas(one, ", ".join(f"`{name}` {kind}" for name, kind in types.items()))


def main() -> None:
    given = parse_arguments()
    # Spark merges small partitions by their bytes, which say little of the work in them.
    options = {"spark.sql.session.timeZone": given.zone, "spark.sql.adaptive.coalescePartitions.enabled": "false"}
    spark = SparkSession.builder.appName("loadcast").config(map=options).getOrCreate()
    readings = spark.read.parquet(given.readings)
    if absent := {"series", "time", "load", *given.input} - set(readings.columns):
        sys.exit(f"error: {given.readings} has no column named {', '.join(sorted(absent))}")
    inputs = [name for name in readings.columns if name in ("temperature", "holiday", *given.input)]
    settings = Settings(given.model, given.horizon, given.zone, inputs, given.quantiles)
    library = given.library.resolve()  # Spark ships the target of a link, under that name.
    require_usable(library, settings)
    spark.sparkContext.addFile(str(library))

    results = outcomes(readings, library.name, settings).persist()
    mode = "overwrite" if given.overwrite else "errorifexists"
    columns = [
        "series",
        f.timestamp_seconds("time").alias("time"),
        *(f"`{name}`" for name in settings.outputs),
        "notes",
    ]
    results.where("cause is null").select(columns).write.parquet(given.forecasts, mode)
    failures = results.where("cause is not null").select("series", "code", "cause")
    failures.write.parquet(given.failures, mode)
    print(f"{failures.count()} series failed", file=sys.stderr)
    spark.stop()


if __name__ == "__main__":
    main()
