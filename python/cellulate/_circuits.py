"""Circuits and error models, which go in and out as Stim's objects."""

import os
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, TypeAlias

from ._bridge import FilePath, java, java_path

if TYPE_CHECKING:
    import stim

CircuitLike: TypeAlias = "stim.Circuit | stim.DetectorErrorModel | FilePath"

MODEL_KEEPS_ITS_NOISE = "an error model's noise cannot be replaced. Give its circuit."
_KIND_OF_FILE = {".stim": "circuit", ".dem": "model"}
_KIND_OF_STIMS = {"Circuit": "circuit", "DetectorErrorModel": "model"}


def _kind(source: object) -> str | None:
    if isinstance(source, str | os.PathLike):
        return _KIND_OF_FILE.get(os.path.splitext(source)[1].lower())
    # By name, since Stim need not be installed.
    kind = type(source)
    return _KIND_OF_STIMS.get(kind.__name__) if kind.__module__.startswith("stim") else None


def is_circuit_or_model(source: object) -> bool:
    return _kind(source) is not None


def is_model(source: object) -> bool:
    return _kind(source) == "model"


def circuit_or_model(source: object) -> Any:
    """Return Java's circuit or error model."""
    if not is_circuit_or_model(source):
        raise ValueError("the source must be a circuit, an error model, or a file of one.")
    reader = java("noise.ErrorModel") if is_model(source) else java("circuit.Circuit")
    if isinstance(source, str | os.PathLike):
        return reader.read(java_path(source))
    return reader.parse(str(source) if is_model(source) else "\n".join(_exact_lines(source)))


def _exact_lines(circuit: Any) -> Iterator[str]:
    """Yield a circuit's text with all the digits of its arguments. Stim itself prints six."""
    for instruction in circuit:
        if instruction.name == "REPEAT":
            whole = type(circuit)()
            whole.append(instruction)
            yield str(whole).partition("\n")[0]
            yield from _exact_lines(instruction.body_copy())
            yield "}"
        elif arguments := ", ".join(map(repr, instruction.gate_args_copy())):
            # The arguments are the last brackets, since a tag before them may have its own.
            start, _, rest = str(instruction).rpartition("(")
            yield f"{start}({arguments}){rest.partition(')')[2]}"
        else:
            yield str(instruction)


def noise_model(noise: str | None, p: float | None) -> Any:
    """Return Java's noise model, or None if neither its name nor its strength is given."""
    if noise is None and p is None:
        return None
    if noise is None or p is None:
        raise ValueError("give noise and p together, as in noise='si1000', p=0.001.")
    return java("circuit.NoiseModel").named(noise, float(p))


def write_circuit_or_model(out: FilePath, circuit: Any, model: Callable[[], Any]) -> None:
    """Write Java's circuit, which may be None, or its model, as the extension says."""
    if not is_circuit_or_model(out) or (circuit is None and not is_model(out)):
        raise ValueError("out must end in .dem, or for a circuit in .stim.")
    (model() if is_model(out) else circuit).write(java_path(out))
