"""Selects what the job needs from the table of readings, whatever the type of its column of times."""

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as f

# The options that the session must have. In UTC, Spark leaves local times as they are, and the library converts them
# later. Spark has no type for the nanoseconds that pandas writes by default, but can read them as integers.
SESSION_OPTIONS = {"spark.sql.session.timeZone": "UTC", "spark.sql.legacy.parquet.nanosAsLong": "true"}

# The text of a timestamp in which no zone follows the time of day.
WITHOUT_ZONE = r"^[^:]*(:\d+)*(\.\d*)?\s*$"


def parquet_type_of_time(readings: DataFrame) -> str:
    """The logical type of the column `time` in the table's first file, such as "TIMESTAMP(NANOS,true)".

    The file is opened through Spark's own Java classes, so that it may lie on any storage that Spark can read.
    """
    spark = readings.sparkSession
    java = spark._jvm.org.apache
    path = java.hadoop.fs.Path(spark._jvm.java.net.URI(readings.inputFiles()[0]))
    file = java.parquet.hadoop.util.HadoopInputFile.fromPath(path, spark._jsparkSession.sessionState().newHadoopConf())
    reader = java.parquet.hadoop.ParquetFileReader.open(file)
    try:
        schema = reader.getFileMetaData().getSchema()
        if not schema.containsField("time"):  # The column comes from the names of the folders.
            return ""
        return str(schema.getType(schema.getFieldIndex("time")).getLogicalTypeAnnotation())
    finally:
        reader.close()


def times_of(readings: DataFrame) -> tuple[Column, Column]:
    """The time of each row in seconds since 1970, and whether that is a local time."""
    kind = readings.schema["time"].dataType.simpleString()
    if kind == "bigint" and "NANOS" in (stored := parquet_type_of_time(readings)):
        return f.expr("time div 1000000000"), f.lit(stored == "TIMESTAMP(NANOS,false)")
    seconds = f.unix_seconds(f.col("time").cast("timestamp"))
    return seconds, f.col("time").rlike(WITHOUT_ZONE) if kind == "string" else f.lit(kind in ("timestamp_ntz", "date"))


def selected(readings: DataFrame, inputs: list[str]) -> DataFrame:
    """The columns series, time, load and the inputs. Times pass to pandas as seconds, which it cannot misread.

    A row with a local time also has its place in the table, as `_file` and `_row`, because only the order of the rows
    tells apart the two passes of the hour that comes twice. For other rows, those columns are null.
    """
    seconds, is_local = times_of(readings)
    return readings.select(
        f.col("series").cast("string"),
        seconds.alias("time"),
        *(f.col(f"`{name}`").cast("double") for name in ("load", *inputs)),
        f.when(is_local, readings.metadataColumn("_metadata").file_path).alias("_file"),
        f.when(is_local, readings.metadataColumn("_metadata").row_index).alias("_row"),
    )
