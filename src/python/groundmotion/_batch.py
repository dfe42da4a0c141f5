"""Turns a caller's keywords into the arrays that the C library reads."""

from __future__ import annotations

import math
import sys
from collections.abc import Mapping
from decimal import Decimal
from numbers import Real
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._catalog import input_kinds
from ._library import Floats

# These are the codes of NumPy's dtype.kind for booleans, signed and unsigned integers, and floats.
_NUMBER_KINDS = "biuf"


class Batch(NamedTuple):
    rows: int
    columns: dict[str, Floats]


def read_batch(keywords: Mapping[str, object]) -> Batch:
    """An input that is None is left out. If no input is an array, there is one row."""
    kinds = input_kinds()
    columns = {}
    for name, value in keywords.items():
        if name not in kinds:
            raise ValueError(f"There is no input {name!r}. The inputs are {', '.join(kinds)}.")
        if value is not None:
            columns[name] = _read_column(name, value)

    return Batch(_count_rows(columns), columns)


def _count_rows(columns: Mapping[str, Floats]) -> int:
    lengths = {name: len(values) for name, values in columns.items() if values.ndim == 1}
    if len(set(lengths.values())) > 1:
        found = ", ".join(f"{name} has {length}" for name, length in lengths.items())
        raise ValueError(f"The arrays differ in length: {found}. Give a plain number for a value that all rows share.")

    return max(lengths.values(), default=1)


def _read_column(name: str, value: Any) -> Floats:
    try:
        array = np.asarray(value)
    except ValueError as error:
        raise ValueError(f"{name} must be a number or an array of one dimension.") from error

    if array.ndim > 1:
        raise ValueError(f"{name} has the shape {array.shape}. Give a number or an array of one dimension.")

    # NumPy has dropped the mask, and left whatever lay under it.
    if isinstance(value, np.ma.MaskedArray):
        return _read_masked(name, array, is_masked=np.broadcast_to(value.mask, array.shape))

    return _read_numbers(name, array)


def _read_masked(name: str, array: NDArray[Any], is_masked: NDArray[np.bool_]) -> Floats:
    values = np.full(array.shape, math.nan)
    values[~is_masked] = _read_numbers(name, array[~is_masked])
    return values


def _read_numbers(name: str, array: NDArray[Any]) -> Floats:
    if array.dtype.kind == "O":
        numbers = [_read_object(name, item) for item in array.flat]
        return np.array(numbers, np.float64).reshape(array.shape)

    # NumPy would turn text, dates and complex numbers into floats without an error.
    if array.dtype.kind not in _NUMBER_KINDS:
        found = "text" if array.dtype.kind in "US" else array.dtype.name
        raise ValueError(f"{name} must hold real numbers, not {found}.")
    if array.dtype.kind == "b":
        _require_flag(name)

    values = np.asarray(array, np.float64, order="C")
    return values if values.flags.aligned else values.copy()


def _read_object(name: str, item: object) -> float:
    # A caller who has pandas's mark for a missing value has imported pandas already.
    pandas_missing = getattr(sys.modules.get("pandas"), "NA", None)
    if item is None or item is pandas_missing:
        return math.nan
    if not isinstance(item, (Real, Decimal, np.bool_)):
        raise ValueError(f"{name} must hold real numbers, not {type(item).__name__}.")
    if isinstance(item, (bool, np.bool_)):
        _require_flag(name)

    return float(item)


def _require_flag(name: str) -> None:
    if not input_kinds()[name].is_flag:
        raise ValueError(f"{name} must hold real numbers, not True or False.")
