# SPDX-License-Identifier: GPL-2.0-only
"""The eDP link fails, the log says how just once, and the picture comes back by itself."""

from edp import WITHOUT_TIMING, Edp, timed_panel
from harness import in_full, variants

RECOVERED = "works again"


class Faults(Edp):
    """`faults` maps each of the model's to the message that it must cause."""

    cost = 4
    node = WITHOUT_TIMING
    wiring = "size-1024x768"
    faults = {"aux-dead": "AUX channel", "no-training": "link training failed",
              "unplug-in-training": "HPD is low"}
    tolerated = (Edp.tolerated
                 + f"|AUX channel|link training failed|HPD|EDID|PLL|fell back|{RECOVERED}")

    @classmethod
    def setUpClass(cls):
        cls.script = """
            logged start
            endure() {
                blank 4
                fault $1 on
                blank 0
                sleep 1  # for a retry, which must not log again
                vboard-snap $1
                logged $1
                fault $1 off
                await_lit
                await 'works again'
                vboard-snap $1-over
                # The fault may have ended while a retry was trying the lesser links.
                logged $1-over | grep -v 'fell back'
            }
        """ + "".join(f"endure {name}\n" for name in cls.faults) + """
            blank 4; blank 0; await_lit
            vboard-snap kept
            sink lose-link
            await_lit
            vboard-snap retrained
            logged retrained

            fault unplug on
            await 'HPD is low'
            fault unplug off
            await_lit
            await 'works again'
            logged replugged

            rmmod rkdrm_edp
            fault bad-edid on
            modprobe rkdrm_edp
            await EDID
            sleep 1
            logged bad-edid
            fault bad-edid off
            await_edid
            await_lit
            bars eDP-1 bars
        """
        super().setUpClass()

    def test_one_message_no_hang_and_recovery(self):
        for name, message in self.faults.items():
            with self.subTest(name):
                self.assertFalse(self.panel(name)["lit"])
                self.assert_said(name, message)
                self.assert_lit(f"{name}-over")
                self.assert_said(f"{name}-over", RECOVERED)

    def test_a_lost_link_is_trained_again(self):
        before, after = self.panel("kept"), self.assert_link("retrained", 4, 2700)
        self.assertEqual([after[key] - before[key] for key in ("interruptions", "trainings")],
                         [1, 1])

    def test_a_lit_panel_is_unplugged_and_comes_back(self):
        self.assert_said("replugged", "HPD is low", RECOVERED)

    def test_a_corrupt_edid_is_told_once_and_read_again(self):
        self.assert_said("bad-edid", "EDID")
        self.assert_edid_mode("bars")


EVERY_FAULT = {"cost": 8, "faults": {**Faults.faults, "aux-stuck": "AUX channel",
                                     "aux-defer": "AUX channel", "pll-no-lock": "PLL"}}
variants(Faults, rk3399={"board": "rk3399"})
variants(Faults, **in_full(all_rk3288={"board": "rk3288", **EVERY_FAULT},
                           all_on_debug={"kernel": "debug", "cost": 25, **EVERY_FAULT},
                           all_rk3588={"board": "rk3588", **EVERY_FAULT},
                           all_on_gpio={"wiring": Faults.wiring + "+hpd-gpio", **EVERY_FAULT}))


class Miswired(Edp):
    """The tree does not suit the board."""

    script = "await 'rkdrm-edp.*\\(HPD\\|EDID\\)'; sleep 1; vboard-snap dark"

    def test_stays_dark(self):
        self.assertFalse(self.panel("dark")["lit"])


variants(Miswired, **in_full(
    no_force_hpd={"board": "rk3399", "node": timed_panel(), "wiring": "no-hpd",
                  "dtsi": "&edp { /delete-property/ force-hpd; };",
                  "messages": ["HPD is low.*force-hpd"]},
    beyond_the_sink={"wiring": "lanes-1", "script": "await 'no link'; vboard-snap dark",
                     "messages": ["even at 6 bits; the limit of the sink is 2160"]},
    beyond_the_board={"dtsi": "&edp { data-lanes = <0>; };",
                      "script": 'vboard-snap dark; [ -z "$(cat $CONNECTOR/modes)" ]',
                      "messages": ["the limit of this output is 2160, on 1 lane at 2700"]},
    no_mode={"node": WITHOUT_TIMING, "wiring": "no-edid", "messages": ["EDID"]}))
