# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Shared by scripts/setup and scripts/vboard. A fresh Debian has no Python, so install it first.

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# start MODULE ARGUMENT...
start() {
	# pydoc3 comes with the whole standard library; python3-minimal lacks both.
	if [ ! -x /usr/bin/pydoc3 ]; then
		echo "setup: installing python3" >&2
		as_root apt-get -qq update >&2
		as_root env DEBIAN_FRONTEND=noninteractive \
			apt-get -qq --no-install-recommends install python3 >&2
	fi
	module=$1
	shift
	exec /usr/bin/python3 -I -c "
import sys
sys.path.insert(0, sys.argv.pop(1))
from virtboard.$module import main
sys.exit(main(sys.argv[1:]))" "${scripts:?}" "$@"
}
