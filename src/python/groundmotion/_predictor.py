"""Predictions for batches of scenarios."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _catalog
from ._batch import read_batch
from ._catalog import Model, ModelSource
from ._library import Floats, Handle
from ._results import Notice, Result

_FLOAT_BYTES = 8
_CACHE_LINE_BYTES = 64

# This many predictors are kept for `predict`. A large logic tree has about half as many branches.
_KEPT_PREDICTORS = 256


class Predictor:
    """A model that is prepared for some measures. Threads may share it, and it survives pickling and a fork.

    Args:
        model: An id such as "BA08-TR", the path of a saved model, or a `Model`.
        measures: One measure or several, such as "PGA", "PGV" and "SA(0.2)".

    Raises:
        ValueError: There is no such model, or it lacks a measure. Periods are interpolated but never extrapolated.
    """

    def __init__(self, model: ModelSource, measures: str | Iterable[str]) -> None:
        self._model = _catalog.model(model)
        self._measures = _read_measures(measures)
        self._handle = Handle(self._model._definition, self._measures)
        self._units = tuple(_catalog.unit_of(self._model, measure) for measure in self._measures)

    @property
    def model(self) -> Model:
        """The model's description."""
        return self._model

    @property
    def measures(self) -> tuple[str, ...]:
        """The measures, in the order of a result's first index."""
        return self._measures

    def predict(self, **inputs: ArrayLike | None) -> Result:
        """Predicts each measure for each scenario. The inputs are those of `groundmotion.predict`."""
        batch = read_batch(inputs)
        outputs = _allocate(1 + len(self._model.sigmas), len(self._measures), batch.rows)
        self._own_handle().predict(batch.rows, batch.columns, outputs)
        return Result(self._measures, self._units, *outputs)

    def check(self, **inputs: ArrayLike | None) -> list[Notice]:
        """Finds the inputs that `predict` accepts, but that are outside the model's range or look like mistakes."""
        batch = read_batch(inputs)
        entries = self._own_handle().check(batch.rows, batch.columns)
        return [
            Notice(entry["kind"], entry["input"], entry["rows"], entry["first_row"], entry["message"])
            for entry in entries
        ]

    def __repr__(self) -> str:
        return f"<Predictor {self._model.id}: {', '.join(self._measures)}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._model, self._measures)

    def _own_handle(self) -> Handle:
        # Two threads of a forked process may both prepare a handle here. Each then keeps its own alive for its call.
        handle = self._handle
        if handle.is_inherited:
            handle = Handle(self._model._definition, self._measures)
            self._handle = handle

        return handle


def predict(model: ModelSource, measures: str | Iterable[str], **inputs: ArrayLike | None) -> Result:
    """Predicts each measure for each scenario.

    Args:
        model: An id such as "BA08-TR", the path of a saved model, or a `Model`.
        measures: One measure or several, such as "PGA", "PGV" and "SA(0.2)".
        **inputs: The keywords that `groundmotion.inputs()` lists with their units, such as mag, rjb (km), vs30 (m/s),
            z1pt0 (m) and z2pt5 (km). Each is a number that all scenarios share, or an array with one value for each
            scenario. Arrays are matched by position. None, NaN and a masked value mean that the input is unknown.

    Raises:
        ValueError: The model or a measure does not exist, an input is impossible, or a required input is unknown.
    """
    return _prepare(_catalog.model(model), _read_measures(measures)).predict(**inputs)


@lru_cache(maxsize=_KEPT_PREDICTORS)
def _prepare(model: Model, measures: tuple[str, ...]) -> Predictor:
    return Predictor(model, measures)


def _read_measures(measures: str | Iterable[str]) -> tuple[str, ...]:
    names = tuple(measures) if isinstance(measures, Iterable) and not isinstance(measures, str) else (measures,)
    for name in names:
        # The C library takes the measures as one text, with commas between them.
        if not isinstance(name, str) or "," in name:
            raise ValueError(f'{name!r} is not an intensity measure. Write a list such as ["PGA", "SA(0.2)"].')

    return names


def _allocate(count: int, measures: int, rows: int) -> list[Floats]:
    """Makes `count` arrays in one block of memory, which starts at a cache line.

    An allocator gives several blocks of this size back to the system when they are freed, and each call would then
    spend more time on page faults than on predictions. It keeps a single block for the next call.
    """
    length = count * measures * rows
    block = np.empty(length + _CACHE_LINE_BYTES // _FLOAT_BYTES)
    start = -block.ctypes.data % _CACHE_LINE_BYTES // _FLOAT_BYTES
    return list(block[start:start + length].reshape(count, measures, rows))
