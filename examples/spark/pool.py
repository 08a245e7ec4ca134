"""Trains the pool of --model pooled on the driver, from the same sample of the fleet as the command line takes."""

import contextlib
from collections.abc import Iterator

import loadcast
import pandas as pd
from one_series import Settings, library, prepared
from pyspark.sql import DataFrame
from pyspark.sql import functions as f

# The driver fetches whole series, until it has about this many rows at a time. That bounds its memory.
ROWS_PER_FETCH = 2_000_000


def preferred_series(rows: DataFrame) -> Iterator[tuple[str, pd.DataFrame]]:
    """The names and rows of the series that a sample prefers, in that order. Spark's crc32 is the library's."""
    counts = rows.where(f.col("series").isNotNull()).groupBy("series").count()
    ranked = counts.orderBy(f.crc32(f.col("series").cast("binary")), "series").limit(loadcast.PoolSample.MAX_SERIES)
    fetches: dict[int, list[str]] = {}
    total = 0
    for name, count in ranked.collect():
        fetches.setdefault(total // ROWS_PER_FETCH, []).append(name)
        total += count
    for names in fetches.values():
        fetched = rows.where(f.col("series").isin(names)).toPandas().groupby("series")
        for name in names:
            yield name, fetched.get_group(name).reset_index(drop=True)


def train_pool(rows: DataFrame, library_path: str, settings: Settings) -> bytes | None:
    """The bytes of the pool, or None if there are too few readings. Each series's model then has a note that says so.

    `rows` are as readings.py selects them.
    """
    sample = library(library_path).pool_sample()
    for name, own in preferred_series(rows):
        with contextlib.suppress(loadcast.Error, ValueError):  # The series fails again when it is forecast.
            if not sample.add(name, prepared(own, library_path, settings).history):
                break
    try:
        return sample.train(mean="point=mean" in settings.model.lower().replace(" ", "")).to_bytes()
    except loadcast.Error as error:
        if error.code != loadcast.SHORT_HISTORY:
            raise
        return None
