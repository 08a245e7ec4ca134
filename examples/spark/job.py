"""Forecasts every series of a Parquet table on Spark, and writes the forecasts and the failures as two more tables."""

import argparse
import sys
from pathlib import Path

import loadcast
import pandas as pd
from one_series import Settings, forecast
from pyspark import SparkFiles
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as f

EXAMPLE = """example:
  examples/spark/run readings.parquet forecasts failures --model meter --zone Europe/Berlin"""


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
        "--horizon", type=int, help="the number of steps to forecast (default: 24 hours, or 7 steps for daily data)"
    )
    parser.add_argument("--zone", default="UTC", help="the time zone of the load, such as Europe/Berlin (default: UTC)")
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
    parser.add_argument("--overwrite", action="store_true", help="replace the output tables if they exist")
    given = parser.parse_args()
    paths = [Path(path).resolve() for path in (given.readings, given.forecasts, given.failures)]
    if any(a.is_relative_to(b) for i, a in enumerate(paths) for j, b in enumerate(paths) if i != j):
        parser.error("the paths of the three tables overlap; give three separate paths, none inside another")
    if given.horizon is not None and given.horizon < 1:
        parser.error(f"--horizon must be at least 1 step, but is {given.horizon}")
    return given


def require_usable(library: Path, settings: Settings) -> None:
    """Tries the settings on a made-up series, so that a wrong model or zone stops the job before every series fails."""
    try:
        model = loadcast.Library(str(library)).fit(settings.model, [1, 2, 3] * 800, 0, 900, settings.zone)
        model.predict(1, settings.quantiles)
    except loadcast.Error as error:
        if error.code == loadcast.INVALID_ARGUMENT:
            sys.exit(f"error: {error}")
        if error.code == loadcast.UNSUPPORTED:
            sys.exit(f"error: {error}; for example, use --model 'meter(conformal)'")


def outcomes(readings: DataFrame, library_name: str, settings: Settings) -> DataFrame:
    """Gives the rows of each series's forecast or, if the series failed, one row with the cause."""
    numbers = [f.col(f"`{name}`").cast("double") for name in ("load", *settings.inputs)]
    # Times pass from Spark to pandas as Unix seconds, which neither converts to a time zone.
    seconds = f.unix_seconds(f.col("time").cast("timestamp")).alias("time")
    types = {"series": "string", "time": "long", **dict.fromkeys(settings.outputs, "double")}
    types |= {"notes": "string", "code": "int", "cause": "string"}

    def forecast_group(key: tuple, rows: pd.DataFrame) -> pd.DataFrame:
        try:
            result = forecast(rows, SparkFiles.get(library_name), settings)
        except (loadcast.Error, ValueError) as error:
            result = pd.DataFrame({"code": [getattr(error, "code", loadcast.BAD_DATA)], "cause": [str(error)]})
        empty_columns = dict.fromkeys(types.keys() - {"series", *result.columns})
        return result.assign(series=key[0], **empty_columns)

    grouped = readings.select(f.col("series").cast("string"), seconds, *numbers).groupBy("series")
    return grouped.applyInPandas(forecast_group, ", ".join(f"`{name}` {kind}" for name, kind in types.items()))


def main() -> None:
    given = parse_arguments()
    # Spark would merge partitions that have few bytes, but their size says little about the time that their fits take.
    options = {"spark.sql.session.timeZone": given.zone, "spark.sql.adaptive.coalescePartitions.enabled": "false"}
    spark = SparkSession.builder.appName("loadcast").config(map=options).getOrCreate()
    readings = spark.read.parquet(given.readings)
    if absent := {"series", "time", "load", *given.input} - set(readings.columns):
        sys.exit(
            f"error: {given.readings} has no column named {', '.join(sorted(absent))}; "
            f"its columns are {', '.join(readings.columns)}"
        )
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
    print(f"{failures.count()} series failed; any causes are in {given.failures}", file=sys.stderr)
    spark.stop()


if __name__ == "__main__":
    main()
