"""A workbench for quantum error-correcting codes on surfaces.

>>> import cellulate
>>> code = cellulate.code("mixed-holes:2,2,3")
>>> code.n, code.k, code.distance
(804, 11, 6)

The work is done by the Java core, in this process. Bad input raises ValueError with the command
line's message, and Ctrl-C stops long work.
"""

from . import _runtime
from ._analysis import Analysis, analyze
from ._annotation import Annotation, annotate
from ._classification import Classification, Effect
from ._code import Code
from ._curves import Threshold, plot, threshold
from ._decoders import Correction, Decoder, Gaps, sinter_decoders
from ._dies import DamagedChip, Yield, chip_yield, damaged_chip
from ._display import Figure
from ._estimates import Estimate, estimate
from ._export import export
from ._families import Family, families
from ._footprints import Footprint, Footprints, footprint
from ._operations import Operation
from ._parameters import Comparison, compare, params
from ._protocols import Protocol, protocol
from ._results import Distance, Logical, Parameters
from ._search import search_chip, search_hyperbolic, search_surface
from ._shot_files import Decoded, decode
from ._small_codes import Dephased, Level, Weight, dephase, spectrum, states, weights
from ._sources import code, css, surface
from ._studio import Studio, studio
from ._subsystem import SubsystemCode
from ._sweep import simulate

__all__ = [
    "Analysis",
    "Annotation",
    "Classification",
    "Code",
    "Comparison",
    "Correction",
    "DamagedChip",
    "Decoded",
    "Decoder",
    "Dephased",
    "Distance",
    "Effect",
    "Estimate",
    "Family",
    "Figure",
    "Footprint",
    "Footprints",
    "Gaps",
    "Level",
    "Logical",
    "Operation",
    "Parameters",
    "Protocol",
    "Studio",
    "SubsystemCode",
    "Threshold",
    "Weight",
    "Yield",
    "analyze",
    "annotate",
    "chip_yield",
    "code",
    "compare",
    "css",
    "damaged_chip",
    "decode",
    "dephase",
    "estimate",
    "export",
    "families",
    "footprint",
    "params",
    "plot",
    "protocol",
    "search_chip",
    "search_hyperbolic",
    "search_surface",
    "simulate",
    "sinter_decoders",
    "spectrum",
    "states",
    "studio",
    "surface",
    "threshold",
    "weights",
]


def __getattr__(name: str) -> str:
    # Found only when asked for, so that importing stays quick.
    if name == "__version__":
        return _runtime.version()
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
