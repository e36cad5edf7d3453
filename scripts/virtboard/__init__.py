# SPDX-License-Identifier: GPL-2.0-only
"""Everything between Debian's packages and a running virtual board.

    result = virtboard.run(virtboard.Options(out=Path("out"), command="vboard-snap boot"))
    assert result.snapshot("boot")["outputs"]["dsi0"]["lit"]
"""

from .host import Error
from .machine import CRASHED, TIMED_OUT, Result, run
from .options import Options

__all__ = ["CRASHED", "TIMED_OUT", "Error", "Options", "Result", "run"]
