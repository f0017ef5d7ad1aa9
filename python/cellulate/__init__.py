"""A workbench for quantum error-correcting codes on surfaces.

>>> import cellulate
>>> code = cellulate.code("mixed-holes:2,2,3")
>>> code.n, code.k, code.distance
(804, 11, 6)

The work is done by the Java core, in this process. Bad input raises ValueError with the command
line's message, and Ctrl-C stops long work.
"""

from ._circuits import Analysis, analyze
from ._classification import Classification, Effect
from ._code import Code
from ._decoders import Correction, Decoder, sinter_decoders
from ._dies import DamagedChip, Yield, chip_yield, damaged_chip
from ._estimates import Estimate, estimate
from ._footprints import Footprint, footprint
from ._results import Distance, Logical, Parameters
from ._search import search_chip, search_hyperbolic
from ._sources import code, css, surface
from ._subsystem import SubsystemCode
from ._sweep import simulate

__all__ = [
    "Analysis",
    "Classification",
    "Code",
    "Correction",
    "DamagedChip",
    "Decoder",
    "Distance",
    "Effect",
    "Estimate",
    "Footprint",
    "Logical",
    "Parameters",
    "SubsystemCode",
    "Yield",
    "analyze",
    "chip_yield",
    "code",
    "css",
    "damaged_chip",
    "estimate",
    "footprint",
    "search_chip",
    "search_hyperbolic",
    "simulate",
    "sinter_decoders",
    "surface",
]
