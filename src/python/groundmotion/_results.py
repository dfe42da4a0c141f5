"""What a predictor returns."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ._library import Floats


@dataclass(frozen=True, eq=False)
class Result:
    """Predictions, in arrays that are indexed [measure, scenario].

    Attributes:
        measures: The measures, as they were asked for.
        units: The unit of each measure's median: "g", "cm/s" or "cm". A model of V/H gives ratios.
        ln_median: The natural logarithm of the median.
        sigma: The total standard deviation of that logarithm, or None if the model has none. For a model whose
            distribution is "Normal", it is the standard deviation of the ratio itself.
        tau: The between-event part of sigma, or None if the model has none.
        phi: The within-event part of sigma, or None if the model has none.
    """

    measures: tuple[str, ...]
    units: tuple[str, ...]
    ln_median: Floats
    sigma: Floats | None = None
    tau: Floats | None = None
    phi: Floats | None = None

    @cached_property
    def median(self) -> Floats:
        """The median, in `units`. It is computed when it is first read."""
        return np.exp(self.ln_median)


@dataclass(frozen=True)
class Notice:
    """A doubt about one input, which does not prevent a prediction.

    Attributes:
        kind: "OutOfRange", "InconsistentGeometry", "SuspectValue" for a value that seems to be in another unit, or
            "NoEffect" for an input that counts only together with one that is unknown.
        input: The keyword, such as "rjb".
        rows: The number of scenarios that have this doubt.
        first_row: The first of those scenarios, counted from 0.
        message: The doubt in words, for that first scenario.
    """

    kind: str
    input: str
    rows: int
    first_row: int
    message: str
