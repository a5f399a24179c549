"""Writes the Parquet files beside this script. Needs pyarrow; the tests use only the files."""

from datetime import date, datetime, timezone
from decimal import Decimal
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

HERE = Path(__file__).parent


def write(name: str, columns: dict[str, pa.Array], **options: object) -> None:
    pq.write_table(pa.table(columns), HERE / f"{name}.parquet", store_schema=False, **options)


def write_storage_forms() -> None:
    """Rows (i, i / 4) for i from 0 to 39, with a null in every fifth."""
    columns = {
        "id": pa.array(range(40), pa.int32()),
        "value": pa.array([None if i % 5 == 0 else i / 4 for i in range(40)]),
    }
    for codec in ("none", "snappy", "gzip", "brotli", "lz4", "zstd"):
        write(codec, columns, compression=codec)
    write("small-pages", columns, row_group_size=15, data_page_size=1, write_batch_size=8)
    write("checksums", columns, compression="none", use_dictionary=False, write_page_checksum=True)
    encodings = {"id": "DELTA_BINARY_PACKED", "value": "BYTE_STREAM_SPLIT"}
    write("version-2", columns, data_page_version="2.0", use_dictionary=False, column_encoding=encodings)


def write_types() -> None:
    """Every column has one value and one null."""
    decimal = [Decimal("-12.3"), None]
    day = datetime(1931, 3, 1)
    columns = {
        "nested": pa.array([{"a": 1, "b": [1, 2]}, None]),
        "int8": pa.array([-12, None], pa.int8()),
        "uint32": pa.array([4_000_000_000, None], pa.uint32()),
        "uint64": pa.array([10**19, None], pa.uint64()),
        "float16": pa.array([-12.5, None], pa.float32()).cast(pa.float16()),
        "float32": pa.array([-12.3, None], pa.float32()),
        "decimal9": pa.array(decimal, pa.decimal128(9, 2)),
        "decimal18": pa.array(decimal, pa.decimal128(18, 3)),
        "decimal38": pa.array(decimal, pa.decimal128(38, 20)),
        "digits": pa.array(["-12.3", None]),
        "date": pa.array([date(1931, 3, 1), None]),
        "millis": pa.array([day, None], pa.timestamp("ms")),
        "evening": pa.array([day.replace(hour=23), None], pa.timestamp("us")),
        "nanos": pa.array([day, None], pa.timestamp("ns")),
        "west": pa.array([day.replace(hour=3, tzinfo=timezone.utc), None]),
        "east": pa.array([day.replace(hour=23, tzinfo=timezone.utc), None]),
        "iso": pa.array(["1931-03-01", None]),
        "flag": pa.array([True, None]),
        "no_flags": pa.array([None, None], pa.bool_()),
        "nulls": pa.nulls(2),
    }
    write("types", columns, store_decimal_as_integer=True, write_statistics=False)
    write("int96", {"day": columns["nanos"]}, use_deprecated_int96_timestamps=True)


write_storage_forms()
write_types()
