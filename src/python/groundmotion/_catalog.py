"""The models and the inputs, as the C library describes them."""

from __future__ import annotations

import os
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple, Union

from . import _library


@dataclass(frozen=True, eq=False, repr=False)
class Model:
    """What a model predicts and what it needs. Get one from `model` or `models`.

    A saved model is held, compared and pickled by its content, so it no longer needs its file.

    Attributes:
        id: The short name, such as "BA08-TR".
        name: The name in words.
        citation: The publication.
        remarks: What a user should know before relying on the model. It may be empty.
        component: The component of motion, such as "RotD50", "Vertical" or "VerticalToHorizontalRatio".
        tectonic_setting: "ShallowCrust", "SubductionInterface" or "SubductionSlab".
        distribution: "LogNormal", or "Normal" if a ratio itself is normal and sigma is that of the ratio.
        sigmas: Those of "sigma", "tau" and "phi" that the model has.
        required_inputs: The keywords without which the model refuses to predict.
        optional_inputs: The keywords that the model uses when they are given.
        measures: The tabulated measures, such as "PGA" and "SA(0.2)".
        periods: The tabulated periods in seconds. Any period from the first to the last can be predicted.
    """

    id: str
    name: str
    citation: str
    remarks: str
    component: str
    tectonic_setting: str
    distribution: str
    sigmas: tuple[str, ...]
    required_inputs: tuple[str, ...]
    optional_inputs: tuple[str, ...]
    measures: tuple[str, ...]
    periods: tuple[float, ...]
    _units: tuple[str, ...]
    _definition: str

    def __repr__(self) -> str:
        return f"<Model {self.id}: {self.name}>"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Model) and self._definition == other._definition

    def __hash__(self) -> int:
        return hash(self._definition)

    def __reduce__(self) -> tuple[Any, ...]:
        return model, (self._definition,)


ModelSource = Union[str, "os.PathLike[str]", Model]


class InputKind(NamedTuple):
    unit: str
    is_flag: bool


def models() -> list[Model]:
    """The built-in models."""
    return list(_built_in().values())


def model(source: ModelSource) -> Model:
    """Finds a model by its id, or reads the .json file that `groundmotion fit` or `groundmotion adjust` saved.

    OpenQuake's class name for a model, such as "ChiouYoungs2014", finds it too.

    Raises:
        ValueError: There is no such model, or its file cannot be read.
    """
    if isinstance(source, Model):
        return source

    text = os.fspath(source)
    if isinstance(source, os.PathLike) and not is_saved_model(text):
        raise ValueError(f"{text} is not a saved model, because its name does not end in .json.")

    # A file is read each time, because it may have changed.
    return _built_in().get(text) or _describe(text)


def inputs() -> dict[str, str]:
    """The keywords of `predict`, each with its unit. Note that z1pt0 is in m and z2pt5 is in km."""
    return {name: kind.unit for name, kind in input_kinds().items()}


def is_saved_model(text: str) -> bool:
    return text.lower().endswith(".json")


def unit_of(model: Model, measure: str) -> str:
    """The unit of a measure that the library has accepted for the model."""
    name = measure.strip().upper()
    if name in model.measures:
        return model._units[model.measures.index(name)]

    # Any other measure is a period. All periods have one unit, and they are listed last.
    return model._units[-1]


@lru_cache(maxsize=None)
def input_kinds() -> dict[str, InputKind]:
    return {entry["name"]: InputKind(entry["unit"], entry["flag"]) for entry in _library.inputs()}


@lru_cache(maxsize=None)
def _built_in() -> dict[str, Model]:
    return {model_id: _describe(model_id) for model_id in _library.model_ids()}


def _describe(source: str) -> Model:
    description = _library.describe(source)
    measures = description["measures"]
    return Model(
        id=description["id"],
        name=description["name"],
        citation=description["citation"],
        remarks=description["remarks"],
        component=description["component"],
        tectonic_setting=description["tectonic_setting"],
        distribution=description["distribution"],
        sigmas=tuple(description["sigmas"]),
        required_inputs=tuple(description["required"]),
        optional_inputs=tuple(description["optional"]),
        measures=tuple(measure["name"] for measure in measures),
        periods=tuple(float(measure["period"]) for measure in measures if measure["period"] is not None),
        _units=tuple(measure["unit"] for measure in measures),
        _definition=description["definition"],
    )
