"""The functions of groundmotion.h. This is the only module that uses ctypes."""

from __future__ import annotations

import ctypes
import json
import os
import sys
import weakref
from collections.abc import Mapping, Sequence
from ctypes import POINTER, byref, c_char_p, c_int64, c_size_t, c_void_p
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

_OK = 0
_FAILED = 3
_OUTPUT_COUNT = 4
_FILE_NAMES = {"win32": "groundmotion.dll", "darwin": "libgroundmotion.dylib"}


class _Input(ctypes.Structure):
    _fields_ = [("name", c_char_p), ("values", c_void_p), ("count", c_size_t)]


def _load() -> ctypes.CDLL:
    path = Path(__file__).parent / "native" / _FILE_NAMES.get(sys.platform, "libgroundmotion.so")
    try:
        library = ctypes.CDLL(str(path))
    except OSError as error:
        raise ImportError(f"groundmotion cannot load its C library, which pip install builds: {error}") from error

    batch: list[Any] = [c_int64, c_size_t, POINTER(_Input), c_size_t]
    library.groundmotion_version.restype = c_char_p
    library.groundmotion_last_error.restype = c_char_p
    library.groundmotion_models.argtypes = [POINTER(POINTER(c_char_p)), POINTER(c_size_t)]
    library.groundmotion_inputs.argtypes = [POINTER(c_char_p)]
    library.groundmotion_describe.argtypes = [c_char_p, POINTER(c_char_p)]
    library.groundmotion_prepare.argtypes = [c_char_p, c_char_p, POINTER(c_int64)]
    library.groundmotion_predict.argtypes = [*batch, c_void_p, c_void_p, c_void_p, c_void_p, c_size_t]
    library.groundmotion_check.argtypes = [*batch, POINTER(c_char_p)]
    library.groundmotion_free.argtypes = [c_int64]
    return library


_c = _load()


def version() -> str:
    return str(_c.groundmotion_version(), "utf-8")


def model_ids() -> list[str]:
    ids = POINTER(c_char_p)()
    count = c_size_t()
    _require_success(_c.groundmotion_models(byref(ids), byref(count)))
    return [str(ids[index], "utf-8") for index in range(count.value)]


def inputs() -> Any:
    return _read_json(_c.groundmotion_inputs)


def describe(model: str) -> Any:
    return _read_json(_c.groundmotion_describe, _encode(model))


class Handle:
    """A predictor of the C library, which is freed with this object. Its inputs are contiguous, aligned arrays."""

    def __init__(self, definition: str, measures: Sequence[str]) -> None:
        number = c_int64()
        _require_success(_c.groundmotion_prepare(_encode(definition), _encode(",".join(measures)), byref(number)))
        self._number = number.value
        self._process = os.getpid()
        weakref.finalize(self, _free, self._number, self._process).atexit = False

    @property
    def is_inherited(self) -> bool:
        """Whether this process is a fork of the one that made the handle. The library then refuses the handle."""
        return self._process != os.getpid()

    def predict(self, rows: int, columns: Mapping[str, Floats], outputs: Sequence[Floats]) -> None:
        """Fills ln_median, and as many of sigma, tau and phi as there are further outputs."""
        addresses = [output.ctypes.data for output in outputs]
        unwanted = [None] * (_OUTPUT_COUNT - len(outputs))
        batch = (self._number, rows, _point_to(columns), len(columns))
        _require_success(_c.groundmotion_predict(*batch, *addresses, *unwanted, outputs[0].size))

    def check(self, rows: int, columns: Mapping[str, Floats]) -> Any:
        return _read_json(_c.groundmotion_check, self._number, rows, _point_to(columns), len(columns))


def _free(number: int, process: int) -> None:
    if process == os.getpid():
        _c.groundmotion_free(number)


def _point_to(columns: Mapping[str, Floats]) -> ctypes.Array[_Input]:
    entries = [_Input(name.encode(), values.ctypes.data, values.size) for name, values in columns.items()]
    return (_Input * len(entries))(*entries)


def _encode(text: str) -> bytes:
    # C would take a zero character for the end, and would use only the text before it.
    if "\0" in text:
        raise ValueError(f"{text!r} contains a zero character.")

    return text.encode()


def _read_json(function: Any, *arguments: object) -> Any:
    text = c_char_p()
    _require_success(function(*arguments, byref(text)))
    return json.loads(text.value or b"")


def _require_success(status: int) -> None:
    if status == _OK:
        return

    message = str(_c.groundmotion_last_error(), "utf-8", "replace")
    if status == _FAILED:
        raise RuntimeError(message)

    raise ValueError(message)
