# SPDX-License-Identifier: GPL-2.0-only
"""Everything between Debian's packages and a running virtual board."""
