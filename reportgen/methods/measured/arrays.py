"""The kinds of array that hold a station's data, and the unit of their times."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Whole = NDArray[np.int64]
Mask = NDArray[np.bool_]

SECOND = 1_000_000
"""Times are whole microseconds."""
DAY = 86_400 * SECOND
