// SPDX-License-Identifier: GPL-2.0-or-later
/* The HDMI transmitter's registers, interrupts, DDC master and CEC. Transfers take no time. */

#include "qemu/osdep.h"
#include "hw/irq.h"
#include "hdmi.h"

#define DDC_EDID 0x50
#define DDC_SCDC 0x54
#define CEC_BROADCAST 15

static const struct {
	uint16_t reg;
	uint8_t value;
} reset_values[] = {
	{ R_PRODUCT_ID0, 0xa0 }, { R_PRODUCT_ID1, 0xc1 },
	{ R_CONFIG0_ID, 0xbf }, { R_CONFIG1_ID, 0x62 },	/* with CEC and I2S */
	{ R_IH_MUTE, 0x03 }, { R_VP_CONF, 0x24 }, { R_FC_INVIDCONF, 0x70 }, { R_FC_DATAUTO3, 0x3f },
	{ R_FC_PACKET_TX_EN, 0x1f }, { R_PHY_CONF0, 0x06 }, { R_PHY_POL0, 0xf3 },
	{ R_AUD_CONF0, 0x2f }, { R_AUD_CONF1, 0x18 }, { R_MC_SWRSTZ, 0xdf }, { R_CSC_SCALE, 0x01 },
	{ R_CSC_COEF, 0x20 }, { R_CSC_COEF + 10, 0x20 }, { R_CSC_COEF + 20, 0x20 },
	{ R_CEC_CTRL, 0x02 }, { R_CEC_ADDR + 1, 0x80 }, { R_DDC_INT, 0x40 },
};

void hdmi_update(struct hdmi *hdmi)
{
	uint32_t *regs = hdmi->block.regs;
	uint8_t status = hdmi_phy_status(hdmi), pending = 0;
	uint8_t raised = ~regs[R_PHY_MASK0] & ~(regs[R_PHY_POL0] ^ status);

	/* A level: the sticky bit comes back until its polarity is turned or it is masked. */
	regs[R_PHY_STAT0] = status;
	regs[R_PHY_INT0] = raised & ~0x0c;
	regs[R_IH_PHY] |= FIELD_EX8(raised, PHY_STAT0, HPD) | FIELD_EX8(raised, PHY_STAT0, LOCK) << 1 |
			  FIELD_EX8(raised, PHY_STAT0, RX_SENSE) << 2;
	for (int i = 0; i <= R_IH_LAST - R_IH_FIRST; i++)
		pending |= regs[R_IH_FIRST + i] & ~regs[R_IH_FIRST_MUTE + i];
	qemu_set_irq(hdmi->irq, pending && !HDMI_FIELD(hdmi, IH_MUTE, ALL));
	hdmi_video_update(hdmi);
}

bool hdmi_has_sfr_clock(const struct hdmi *hdmi)
{
	if (rk_clock_rate(hdmi->block.soc, hdmi->desc->sfr_clock))
		return true;
	rk_violation(hdmi->panel.name, "an I2C transfer without the SFR clock");
	return false;
}

static bool has_pad(const struct hdmi *hdmi, const struct rk_pad *pad)
{
	return pad->function && rk_pin_function(hdmi->block.soc, pad->pin) == pad->function;
}

static bool ddc_reaches_monitor(const struct hdmi *hdmi)
{
	const struct rk_grf_bits *inputs = &hdmi->desc->ddc_inputs;

	if (~rk_grf_read(hdmi->block.soc, inputs->reg) & inputs->mask) {
		rk_violation(hdmi->panel.name, "a DDC transfer while the GRF masks SCL and SDA");
		return false;
	}
	return has_pad(hdmi, &hdmi->desc->scl) && has_pad(hdmi, &hdmi->desc->sda);
}

/* Returns whether all of it was acknowledged. */
static bool ddc_transfer(struct hdmi *hdmi, uint8_t operation)
{
	const struct rk_i2c_device_ops *bus = &rk_monitor_ddc;
	struct rk_monitor *monitor = &hdmi->monitor;
	uint32_t *regs = hdmi->block.regs;

	if (operation == MASTER_READ_SEGMENT && !(bus->start(monitor, regs[R_DDC_SEGADDR], false) &&
						  bus->write(monitor, regs[R_DDC_SEGPTR])))
		return false;
	if (!bus->start(monitor, regs[R_DDC_SLAVE], false) ||
	    !bus->write(monitor, regs[R_DDC_ADDRESS]))
		return false;
	if (operation == MASTER_WRITE)
		return bus->write(monitor, regs[R_DDC_OUT]);
	if (!bus->start(monitor, regs[R_DDC_SLAVE], true))
		return false;
	regs[R_DDC_IN] = bus->read(monitor);
	return true;
}

static void ddc_operate(struct hdmi *hdmi, uint8_t operation)
{
	uint32_t *regs = hdmi->block.regs;
	bool done;

	if (operation != MASTER_READ && operation != MASTER_READ_SEGMENT &&
	    operation != MASTER_WRITE) {
		rk_not_modelled(hdmi->panel.name, "DDC operations of other than one byte");
		return;
	}
	if (!hdmi_has_sfr_clock(hdmi))
		return;
	if (regs[R_DDC_SLAVE] == DDC_SCDC && operation == MASTER_WRITE)
		hdmi_reached(&hdmi->cable, HDMI_STEP_SCDC);
	if (regs[R_DDC_SLAVE] == DDC_EDID && regs[R_DDC_ADDRESS] == RK_EDID_BLOCK / 2)
		hdmi_reached(&hdmi->cable, HDMI_STEP_EDID);

	done = ddc_reaches_monitor(hdmi) && ddc_transfer(hdmi, operation);
	rk_monitor_ddc.stop(&hdmi->monitor);
	if (done && !(regs[R_DDC_INT] & MASTER_DONE_MASKED))
		regs[R_IH_DDC] |= MASTER_DONE;
	if (!done && !(regs[R_DDC_CTLINT] & MASTER_NACK_MASKED))
		regs[R_IH_DDC] |= MASTER_ERROR;
}

static uint8_t cec_receive(struct hdmi *hdmi, const struct rk_cec_frame *frame)
{
	uint32_t *regs = hdmi->block.regs;

	if (!frame->size || regs[R_CEC_LOCK] ||
	    !((hdmi_reg16(hdmi, R_CEC_ADDR) | BIT(CEC_BROADCAST)) & BIT(frame->bytes[0] & 0xf)))
		return 0;
	for (int i = 0; i < frame->size; i++)
		regs[R_CEC_RX_DATA + i] = frame->bytes[i];
	regs[R_CEC_RX_CNT] = frame->size;
	regs[R_CEC_LOCK] = 1;
	return R_IH_CEC_RECEIVED_MASK;
}

/* Returns the events that come of it. */
static uint8_t cec_send(struct hdmi *hdmi)
{
	const uint32_t *regs = hdmi->block.regs;
	struct rk_cec_frame frame = { regs[R_CEC_TX_CNT] }, reply;

	if (HDMI_FIELD(hdmi, MC_CLKDIS, CEC) ||
	    !rk_clock_rate(hdmi->block.soc, hdmi->desc->cec_clock)) {
		rk_violation(hdmi->panel.name, "a CEC frame without the CEC clock");
		return 0;
	}
	if (!frame.size || frame.size > RK_CEC_FRAME) {
		rk_violation(hdmi->panel.name, "a CEC frame of %u bytes", frame.size);
		return 0;
	}
	if (!has_pad(hdmi, &hdmi->desc->cec[0]) && !has_pad(hdmi, &hdmi->desc->cec[1]))
		return R_IH_CEC_LINE_ERROR_MASK;
	for (int i = 0; i < frame.size; i++)
		frame.bytes[i] = regs[R_CEC_TX_DATA + i];
	if (!rk_monitor_cec(&hdmi->monitor, &frame, &reply))
		return R_IH_CEC_NACK_MASK;
	return R_IH_CEC_DONE_MASK | cec_receive(hdmi, &reply);
}

static void hdmi_write(struct rk_block *block, unsigned int reg, uint32_t word)
{
	struct hdmi *hdmi = container_of(block, struct hdmi, block);
	uint32_t *regs = block->regs;
	uint8_t value = word;

	switch (reg) {
	case R_DESIGN_ID ... R_CONFIG3_ID:
		break;
	case R_IH_FIRST ... R_IH_LAST:
		regs[reg] &= ~value;
		break;
	case R_FC_INVIDCONF ... R_FC_EXCTRLSPAC:
	case R_MC_SWRSTZ:
	case R_MC_CLKDIS:
		hdmi_video_write(hdmi, reg, value);
		break;
	case R_PHY_CONF0:
	case R_PHY_I2C_OPERATION:
	case R_MC_PHYRSTZ:
		hdmi_phy_write(hdmi, reg, value);
		break;
	case R_AUD_CONF0:
		regs[reg] = value & ~R_AUD_CONF0_RESET_MASK;
		break;
	case R_CEC_CTRL:
		regs[reg] = value & ~R_CEC_CTRL_SEND_MASK;
		if (value & R_CEC_CTRL_SEND_MASK)
			regs[R_IH_CEC] |= cec_send(hdmi) & ~regs[R_CEC_MASK];
		break;
	case R_DDC_OPERATION:
		if (value)
			ddc_operate(hdmi, value);
		break;
	default:
		regs[reg] = value;
	}
	hdmi_update(hdmi);
}

static void hdmi_reset(struct rk_block *block)
{
	struct hdmi *hdmi = container_of(block, struct hdmi, block);

	for (int i = 0; i < ARRAY_SIZE(reset_values); i++)
		block->regs[reset_values[i].reg] = reset_values[i].value;
	block->regs[R_DESIGN_ID] = hdmi->desc->version >> 8;
	block->regs[R_REVISION_ID] = hdmi->desc->version & 0xff;
	block->regs[R_CONFIG2_ID] = hdmi->desc->phy_type;
	memset(hdmi->phy, 0, sizeof(hdmi->phy));
}

static const struct rk_block_ops hdmi_ops = {
	.size = 0x20000,
	.write = hdmi_write,
	.reset = hdmi_reset,
};

static void hdmi_settle(struct rk_panel *panel)
{
	hdmi_update(container_of(panel, struct hdmi, panel));
}

static bool hdmi_set_wiring(struct rk_panel *panel, const char *word)
{
	struct hdmi *hdmi = container_of(panel, struct hdmi, panel);

	if (strcmp(word, "phy-supply"))
		return hdmi_cable_set_wiring(&hdmi->cable, word);
	hdmi->supply_switched = true;
	return true;
}

static const struct rk_panel_ops hdmi_panel_ops = {
	.settle = hdmi_settle,
	.frame = hdmi_video_frame,
	.report = hdmi_report,
	.picture = hdmi_video_picture,
	.set_wiring = hdmi_set_wiring,
};

void hdmi_init(struct hdmi *hdmi, struct rk_soc *soc, const struct hdmi_desc *desc)
{
	static const struct rk_panel_pins no_pins;

	hdmi->desc = desc;
	hdmi->irq = rk_soc_irq(soc, &desc->block);
	rk_block_init(&hdmi->block, soc, &desc->block, &hdmi_ops);
	if (desc->dma.name)
		rk_block_init(&hdmi->dma, soc, &desc->dma, &hdmi_dma_ops);
	rk_panel_init(&hdmi->panel, soc, desc->block.name, &no_pins, &hdmi_panel_ops);
	hdmi->panel.wiring = RK_WIRING_NO_SUPPLY | RK_WIRING_NO_ENABLE | RK_WIRING_NO_RESET |
			     RK_WIRING_NO_BACKLIGHT;
	rk_monitor_init(&hdmi->monitor);
	rk_i2c_attach(soc, desc->i2c, &rk_monitor_ddc, &hdmi->monitor);
	hdmi_cable_init(&hdmi->cable, &hdmi->panel, &hdmi->monitor);
}
