# SPDX-License-Identifier: GPL-2.0-only
"""The cache under interruption, parallel runs and moving package versions."""

import os
import time
from concurrent.futures import ThreadPoolExecutor
from unittest import mock

from support import Case
from virtboard import cache, debian, debug_kernel


class Cache(Case):
    def setUp(self):
        super().setUp()
        self.enterContext(mock.patch.dict(os.environ, RKDRM_CACHE=str(self.directory)))

    def test_interrupted_build_starts_afresh(self):
        def interrupted(entry):
            (entry / "half").touch()
            raise KeyboardInterrupt

        with self.assertRaises(KeyboardInterrupt):
            cache.entry("a", 1, interrupted)
        entry = cache.entry("a", 1, lambda entry: (entry / "whole").touch())
        self.assertEqual([path.name for path in cache.files_below(entry)], ["whole"])

    def test_parallel_runs_build_once(self):
        build = mock.Mock(side_effect=lambda entry: time.sleep(0.1))
        with ThreadPoolExecutor(4) as pool:
            entries = set(pool.map(lambda _: cache.entry("a", 1, build), range(4)))
        self.assertEqual((len(entries), build.call_count), (1, 1))

    def test_least_recently_used_goes(self):
        def use(inputs):
            time.sleep(0.02)
            return cache.entry("a", inputs, lambda entry: None, keep=2)

        entries = [use(1), use(2), use(1), use(3)]
        self.assertEqual([entry.exists() for entry in entries], [True, False, True, True])

    def test_versions_are_remembered_until_they_vanish(self):
        old, new = (debian.Pin("bookworm", "arm64", "a", version) for version in "12")
        resolve = mock.Mock(side_effect=[[old], [new]])
        download = self.enterContext(mock.patch.object(
            debian, "download", side_effect=[debian.DownloadError("404"), None]))
        for _ in range(2):
            debian.entry("a", "fetching a", 1, resolve, lambda downloads, entry: None)
        self.assertEqual([call.args[0] for call in download.call_args_list], [[old], [new]])

    def test_overruled_kernel_options_are_noticed(self):
        wanted = ["CONFIG_A=y", "CONFIG_B=y", "# CONFIG_C is not set", "# CONFIG_D is not set"]
        self.assertEqual(debug_kernel.unmet(wanted, "CONFIG_A=y\nCONFIG_B=m\nCONFIG_C=y\n"),
                         wanted[1:3])
