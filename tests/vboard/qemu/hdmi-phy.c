// SPDX-License-Identifier: GPL-2.0-or-later
/* The HDMI transmitter's PHY: its power, its registers behind an I2C master, and its PLL. */

#include "qemu/osdep.h"
#include "hdmi.h"

#define PHY_I2C_ADDRESS 0x69

/* No source names these fields. They are the reading that explains every entry of Linux's tables. */
REG8(MPLL, 0x06)
	FIELD(MPLL, OUTPUT_SHIFT, 0, 2)
	FIELD(MPLL, INPUT_DIVIDER, 2, 2)
	FIELD(MPLL, FACTOR_1, 4, 2)
	FIELD(MPLL, FACTOR_2, 6, 3)
	FIELD(MPLL, HDMI_2, 9, 1)
	FIELD(MPLL, CLOCK_DIVIDER, 11, 2)
REG8(DRIVERS, 0x09)

#define QUARTER_CLOCK 3
#define DRIVERS_ON 0x8009
/* The span that those tables give the loop. */
#define MIN_LOOP_HZ 148000000
#define MAX_LOOP_HZ 740000000
#define MAX_CHARACTER_HZ 600000000
/* Two PLLs that are set to one rate differ by less; no FIFO makes up for more. */
#define MAX_MISMATCH 20e-6

static uint64_t reference_hz(const struct hdmi *hdmi)
{
	const struct rk_grf_bits *select = &hdmi->desc->input.second_vop;
	struct rk_soc *soc = hdmi->block.soc;
	struct rk_source *port;

	if (hdmi->desc->ref_clock)
		return rk_clock_rate(soc, hdmi->desc->ref_clock);
	/* Linux has the PHY locked before the VOP latches its interface's enable. */
	port = rk_source_by_port(soc, !!(rk_grf_read(soc, select->reg) & select->mask));
	return port->ops->timing(port).pixel_hz;
}

static uint64_t loop_hz(const struct hdmi *hdmi)
{
	uint16_t mpll = hdmi->phy[R_MPLL];

	return reference_hz(hdmi) * (FIELD_EX16(mpll, MPLL, FACTOR_1) + 1) *
	       FIELD_EX16(mpll, MPLL, FACTOR_2) / (FIELD_EX16(mpll, MPLL, INPUT_DIVIDER) + 1);
}

static bool loop_in_range(const struct hdmi *hdmi)
{
	uint64_t hz = loop_hz(hdmi);

	return hz >= MIN_LOOP_HZ && hz <= MAX_LOOP_HZ;
}

static bool has_supply(const struct hdmi *hdmi)
{
	return !hdmi->supply_switched || rk_gpio_drives_high(hdmi->block.soc, hdmi->desc->supply);
}

bool hdmi_phy_on(const struct hdmi *hdmi)
{
	return HDMI_FIELD(hdmi, PHY_CONF0, TXPWRON) && !HDMI_FIELD(hdmi, PHY_CONF0, PDDQ) &&
	       HDMI_FIELD(hdmi, PHY_CONF0, SVSRET) && !HDMI_FIELD(hdmi, MC_PHYRSTZ, RESET);
}

const char *hdmi_phy_idle_reason(const struct hdmi *hdmi)
{
	if (!hdmi_phy_on(hdmi))
		return "the PHY is off";
	if (!has_supply(hdmi))
		return "the PHY's supply is off";
	if (!loop_in_range(hdmi) || rk_fault_on("hdmi-phy-no-lock"))
		return "the PHY's PLL is not locked";
	return NULL;
}

uint8_t hdmi_phy_status(const struct hdmi *hdmi)
{
	uint8_t status = hdmi_phy_idle_reason(hdmi) ? 0 : R_PHY_STAT0_LOCK_MASK;

	if (!HDMI_FIELD(hdmi, PHY_CONF0, SENSE) || !hdmi->panel.fitted)
		return status;
	return status | (rk_monitor_hpd(&hdmi->monitor) ? R_PHY_STAT0_HPD_MASK : 0) |
	       (rk_monitor_terminates(&hdmi->monitor) ? R_PHY_STAT0_RX_SENSE_MASK : 0);
}

static bool agree(uint64_t one, uint64_t other)
{
	return MAX(one, other) - MIN(one, other) <= other * MAX_MISMATCH;
}

bool hdmi_phy_serialize(const struct hdmi *hdmi, uint64_t pixel_hz, uint64_t character_hz,
			struct rk_tmds *tmds)
{
	const char *name = hdmi->panel.name;
	uint16_t mpll = hdmi->phy[R_MPLL];
	bool fast = character_hz > RK_TMDS_1_MAX_HZ;

	tmds->character_hz = loop_hz(hdmi) >> FIELD_EX16(mpll, MPLL, OUTPUT_SHIFT);
	tmds->quarter_clock = FIELD_EX16(mpll, MPLL, CLOCK_DIVIDER) == QUARTER_CLOCK;
	if (hdmi->desc->ref_clock && !agree(reference_hz(hdmi), pixel_hz))
		rk_violation(name, "the PHY's reference is %" PRIu64 " Hz, but the port sends %"
			     PRIu64 " pixels a second", reference_hz(hdmi), pixel_hz);
	else if (!agree(tmds->character_hz, character_hz))
		rk_violation(name,
			     "PLL setting %#06x sends %" PRIu64 " characters a second, but the stream has %" PRIu64,
			     mpll, tmds->character_hz, character_hz);
	else if (character_hz > MAX_CHARACTER_HZ)
		rk_violation(name, "%" PRIu64 " characters a second are too many", character_hz);
	else if (fast != tmds->quarter_clock || fast != FIELD_EX16(mpll, MPLL, HDMI_2))
		rk_violation(name, "PLL setting %#06x has the wrong clock ratio for %" PRIu64
			     " characters a second", mpll, character_hz);
	else if (~hdmi->phy[R_DRIVERS] & DRIVERS_ON || !HDMI_FIELD(hdmi, PHY_CONF0, DE_HIGH))
		rk_violation(name, "video while the PHY's drivers are off or its DE is inverted");
	else
		return true;
	return false;
}

static void phy_operate(struct hdmi *hdmi, uint8_t operation)
{
	uint32_t *regs = hdmi->block.regs, reg = regs[R_PHY_I2C_ADDRESS];

	if (!hdmi_has_sfr_clock(hdmi))
		return;
	if (regs[R_PHY_I2C_SLAVE] != PHY_I2C_ADDRESS || reg >= HDMI_PHY_REGS ||
	    HDMI_FIELD(hdmi, MC_PHYRSTZ, RESET)) {
		rk_violation(hdmi->panel.name, "no PHY answers for register %#x at %#x", reg,
			     regs[R_PHY_I2C_SLAVE]);
		regs[R_IH_PHY_I2C] |= MASTER_ERROR;
		return;
	}
	if (operation & MASTER_WRITE) {
		if (reg == R_MPLL && hdmi_phy_on(hdmi))
			rk_violation(hdmi->panel.name, "the PHY's PLL is set while it runs");
		hdmi->phy[reg] = regs[R_PHY_I2C_OUT_HIGH] << 8 | regs[R_PHY_I2C_OUT_LOW];
	} else {
		regs[R_PHY_I2C_IN_HIGH] = hdmi->phy[reg] >> 8;
		regs[R_PHY_I2C_IN_LOW] = hdmi->phy[reg] & 0xff;
	}
	regs[R_IH_PHY_I2C] |= MASTER_DONE;
}

static void phy_powered_up(struct hdmi *hdmi)
{
	hdmi_reached(&hdmi->cable, HDMI_STEP_PHY);
	if (!has_supply(hdmi))
		rk_violation(hdmi->panel.name, "the PHY is switched on without its supply");
	if (!loop_in_range(hdmi))
		rk_violation(hdmi->panel.name, "PLL setting %#06x cannot lock to %" PRIu64 " Hz",
			     hdmi->phy[R_MPLL], reference_hz(hdmi));
}

void hdmi_phy_write(struct hdmi *hdmi, unsigned int reg, uint8_t value)
{
	bool was_on = hdmi_phy_on(hdmi);

	if (reg != R_PHY_I2C_OPERATION)
		hdmi->block.regs[reg] = value;
	else if (value)
		phy_operate(hdmi, value);
	if (HDMI_FIELD(hdmi, MC_PHYRSTZ, RESET))
		memset(hdmi->phy, 0, sizeof(hdmi->phy));
	if (hdmi_phy_on(hdmi) && !was_on)
		phy_powered_up(hdmi);
}
