"""Shots between NumPy and Java, as rows of packed bits."""

from typing import Any

import jpype
import numpy as np
from numpy.typing import NDArray

from ._bridge import java


def packed_rows(shots: NDArray[Any], detectors: int, bit_packed: bool) -> NDArray[np.uint8]:
    """Check one shot or a row for each of many, and return them packed as Stim packs them."""
    width = (detectors + 7) // 8 if bit_packed else detectors
    if shots.ndim not in (1, 2) or shots.shape[-1] != width:
        looks_packed = not bit_packed and shots.shape[-1:] == ((detectors + 7) // 8,)
        raise ValueError(
            f"a shot of {detectors} detectors has {width} {'bytes' if bit_packed else 'entries'}, "
            f"but these shots have the shape {shots.shape}."
            + (" If they are packed, pass bit_packed=True." if looks_packed else "")
        )
    rows = np.atleast_2d(shots)
    if not bit_packed:
        if rows.dtype != np.bool_ and not ((rows == 0) | (rows == 1)).all():
            raise ValueError("a shot must hold only zeros and ones.")
        rows = np.packbits(rows.astype(np.bool_, copy=False), axis=1, bitorder="little")
    if rows.dtype != np.uint8:
        raise ValueError(f"packed shots must have the type uint8, not {rows.dtype}.")
    return np.require(rows, np.uint8, ["C", "W"])


def unpacked(rows: NDArray[np.uint8], bits: int) -> NDArray[np.bool_]:
    return np.unpackbits(rows, axis=-1, bitorder="little")[..., :bits].astype(np.bool_)


def shared_buffer(array: NDArray[np.uint8]) -> Any:
    """Let Java use the memory of a contiguous array."""
    if array.size == 0:
        return java("java.nio.ByteBuffer").allocate(0)
    return jpype.nio.convertToDirectBuffer(array.reshape(-1))
