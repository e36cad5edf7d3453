// SPDX-License-Identifier: GPL-2.0-or-later
/* The QP transmitter's registers, interrupts, hotplug, DDC and CEC. Transfers take no time. */

#include "qemu/osdep.h"
#include "qemu/bswap.h"
#include "hw/irq.h"
#include "hdmi-qp.h"

#define DDC_EDID 0x50
#define DDC_SCDC 0x54
#define DDC_MAX_HZ 100000

enum { OPERATION_WRITE = 1, OPERATION_READ = 2, OPERATION_READ_SEGMENT = 8 };

unsigned int hdmi_qp_grf(const struct hdmi_qp *qp, struct rk_grf_bits bits)
{
	return bits.mask ? (rk_grf_read(qp->block.soc, bits.reg) & bits.mask) >> ctz32(bits.mask) : 0;
}

static bool all_set(const struct hdmi_qp *qp, struct rk_grf_bits bits)
{
	return !(~rk_grf_read(qp->block.soc, bits.reg) & bits.mask);
}

static bool has_pad(const struct hdmi_qp *qp, const struct rk_pad *pad)
{
	return rk_pin_function(qp->block.soc, pad->pin) == pad->function;
}

static uint32_t *grf_word(const struct hdmi_qp *qp, struct rk_grf_reg reg)
{
	return &qp->block.soc->grf[reg.grf].regs[reg.offset / 4];
}

/* No driver takes the clearing bit back, so it acts once for each write. */
static void hpd_update(struct hdmi_qp *qp)
{
	const struct hdmi_qp_desc *desc = qp->desc;
	uint32_t *status = grf_word(qp, desc->hpd_status);
	bool level = qp->panel.fitted && rk_monitor_hpd(&qp->monitor) && has_pad(qp, &desc->hpd) &&
		     all_set(qp, desc->hpd_input);

	if (hdmi_qp_grf(qp, desc->hpd_clear))
		*status &= ~desc->hpd_pending;
	*grf_word(qp, desc->hpd_clear.reg) &= ~desc->hpd_clear.mask;

	if (rk_clock_rate(qp->block.soc, desc->hpd_clock) && level != !!(*status & desc->hpd_level))
		*status = (*status ^ desc->hpd_level) | desc->hpd_pending;
	qemu_set_irq(qp->hpd_irq, *status & desc->hpd_pending && !hdmi_qp_grf(qp, desc->hpd_mask));
}

static void update(struct hdmi_qp *qp)
{
	const uint32_t *regs = qp->block.regs;

	hpd_update(qp);
	qemu_set_irq(qp->main_irq, !!(regs[R_MAIN_STATUS] & regs[R_MAIN_MASK_N]));
	qemu_set_irq(qp->cec_irq, !!(regs[R_CEC_STATUS] & regs[R_CEC_MASK_N]));
	hdmi_qp_video_update(qp);
}

static bool has_time_base(const struct hdmi_qp *qp)
{
	uint64_t hz = rk_clock_rate(qp->block.soc, qp->desc->ref_clock);

	if (hz && ABS((int64_t)(hz - qp->block.regs[R_TIMER_BASE])) <= 1)
		return true;
	rk_violation(qp->panel.name, "the time base is set for %u Hz, and its clock has %" PRIu64,
		     qp->block.regs[R_TIMER_BASE], hz);
	return false;
}

static bool ddc_reaches_monitor(const struct hdmi_qp *qp)
{
	uint64_t period = QP_FIELD(qp, I2CM_SM_SCL, LOW) + QP_FIELD(qp, I2CM_SM_SCL, HIGH);

	if (!all_set(qp, qp->desc->ddc_inputs) || !all_set(qp, qp->desc->ddc_grant))
		rk_violation(qp->panel.name, "a DDC transfer while the GRF keeps the bus from it");
	/* Linux leaves the period as it is after reset, and no source has that. */
	else if (QP_FIELD(qp, I2CM_CONTROL, FAST) ||
		 (period && period * DDC_MAX_HZ < qp->block.regs[R_TIMER_BASE]))
		rk_violation(qp->panel.name, "DDC runs above 100 kHz");
	else
		return qp->panel.fitted && has_pad(qp, &qp->desc->scl) && has_pad(qp, &qp->desc->sda);
	return false;
}

/* Returns whether all of it was acknowledged. */
static bool ddc_transfer(struct hdmi_qp *qp, unsigned int operation)
{
	unsigned int count = QP_FIELD(qp, I2CM_CONTROL, MORE_BYTES) + 1;
	uint8_t slave = QP_FIELD(qp, I2CM_CONTROL, SLAVE);
	const struct rk_i2c_device_ops *bus = &rk_monitor_ddc;
	struct rk_monitor *monitor = &qp->monitor;
	uint32_t *regs = qp->block.regs;

	if (operation == OPERATION_READ_SEGMENT &&
	    !(bus->start(monitor, QP_FIELD(qp, I2CM_SEGMENT, SLAVE), false) &&
	      bus->write(monitor, QP_FIELD(qp, I2CM_SEGMENT, POINTER))))
		return false;
	if (!bus->start(monitor, slave, false) || !bus->write(monitor, QP_FIELD(qp, I2CM_CONTROL, ADDRESS)))
		return false;
	if (operation != OPERATION_WRITE && !bus->start(monitor, slave, true))
		return false;
	for (int i = 0; i < count; i++) {
		if (operation != OPERATION_WRITE)
			regs[R_I2CM_RDDATA + i / 4] = deposit32(regs[R_I2CM_RDDATA + i / 4], i % 4 * 8, 8,
								bus->read(monitor));
		else if (!bus->write(monitor, regs[R_I2CM_WRDATA + i / 4] >> i % 4 * 8))
			return false;
	}
	return true;
}

static void ddc_operate(struct hdmi_qp *qp, unsigned int operation)
{
	uint8_t slave = QP_FIELD(qp, I2CM_CONTROL, SLAVE);
	bool done;

	if (operation != OPERATION_WRITE && operation != OPERATION_READ &&
	    operation != OPERATION_READ_SEGMENT) {
		rk_not_modelled(qp->panel.name, "DDC reads without an offset");
		return;
	}
	if (!has_time_base(qp))
		return;
	if (slave == DDC_SCDC && operation == OPERATION_WRITE)
		hdmi_reached(&qp->cable, HDMI_STEP_SCDC);
	if (slave == DDC_EDID && QP_FIELD(qp, I2CM_CONTROL, ADDRESS) == RK_EDID_BLOCK / 2)
		hdmi_reached(&qp->cable, HDMI_STEP_EDID);

	done = ddc_reaches_monitor(qp) && ddc_transfer(qp, operation);
	rk_monitor_ddc.stop(&qp->monitor);
	qp->block.regs[R_MAIN_STATUS] |= done ? R_MAIN_STATUS_DONE_MASK : R_MAIN_STATUS_NACK_MASK;
}

static uint32_t cec_receive(struct hdmi_qp *qp, const struct rk_cec_frame *frame)
{
	uint32_t *regs = qp->block.regs;

	if (!frame->size || qp->cec_locked || !(regs[R_CEC_ADDR] & BIT(frame->bytes[0] & 0xf)))
		return 0;
	for (int i = 0; i < RK_CEC_FRAME / 4; i++)
		regs[R_CEC_RX_DATA + i] = ldl_le_p(frame->bytes + 4 * i);
	regs[R_CEC_RX_COUNT] = frame->size - 1;
	qp->cec_locked = true;
	return R_CEC_STATUS_EOM_MASK;
}

/* Returns the events that come of it. */
static uint32_t cec_send(struct hdmi_qp *qp)
{
	struct rk_cec_frame frame = { qp->block.regs[R_CEC_TX_COUNT] % RK_CEC_FRAME + 1 }, reply;

	if (QP_FIELD(qp, SWDISABLE, CEC))
		rk_violation(qp->panel.name, "a CEC frame while CEC is disabled");
	if (QP_FIELD(qp, SWDISABLE, CEC) || !has_time_base(qp))
		return 0;
	if (!has_pad(qp, &qp->desc->cec))
		return R_CEC_STATUS_LINE_ERROR_MASK;
	for (int i = 0; i < RK_CEC_FRAME / 4; i++)
		stl_le_p(frame.bytes + 4 * i, qp->block.regs[R_CEC_TX_DATA + i]);
	if (!rk_monitor_cec(&qp->monitor, &frame, &reply))
		return R_CEC_STATUS_NACK_MASK;
	return R_CEC_STATUS_DONE_MASK | cec_receive(qp, &reply);
}

/* Both of Linux's drivers keep away from the audio and video path until the PHY's PLL runs. */
static bool is_clocked(const struct hdmi_qp *qp, unsigned int reg)
{
	if (reg < R_AVP_FIRST || reg > R_AVP_LAST || qp->phy->hdmi_bps ||
	    rk_fault_on("hdmi-phy-no-lock"))
		return true;
	rk_violation(qp->panel.name, "access to 0x%03x without the PHY's clock", 4 * reg);
	return false;
}

static uint32_t qp_read(struct rk_block *block, unsigned int reg)
{
	return is_clocked(container_of(block, struct hdmi_qp, block), reg) ? block->regs[reg] : 0;
}

static void qp_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	struct hdmi_qp *qp = container_of(block, struct hdmi_qp, block);
	bool was_idle = !QP_FIELD(qp, I2CM_CONTROL, OPERATION);
	uint32_t *regs = block->regs;

	if (!is_clocked(qp, reg))
		return;
	switch (reg) {
	case R_SWRESET:
	case R_MAIN_STATUS:
	case R_CEC_STATUS:
		break;
	case R_MAIN_CLEAR:
		regs[R_MAIN_STATUS] &= ~value;
		break;
	case R_CEC_CLEAR:
		regs[R_CEC_STATUS] &= ~value;
		break;
	/* Linux's driver leaves the operation set after a fault, and has only this to end it. */
	case R_I2CM_RESET:
		regs[R_I2CM_CONTROL] &= ~R_I2CM_CONTROL_OPERATION_MASK;
		break;
	case R_I2CM_CONTROL:
		regs[reg] = value;
		if (was_idle && QP_FIELD(qp, I2CM_CONTROL, OPERATION))
			ddc_operate(qp, QP_FIELD(qp, I2CM_CONTROL, OPERATION));
		break;
	case R_CEC_LOCK:
		qp->cec_locked &= !(value & 1);
		break;
	case R_CEC_TX_CONTROL:
		regs[R_CEC_STATUS] |= value & 1 ? cec_send(qp) : 0;
		break;
	default:
		regs[reg] = value;
	}
	if (reg == R_LINK_CONFIG)
		hdmi_reached(&qp->cable, HDMI_STEP_COMPOSER);
	if (reg == R_FLT_CONFIG1 && value)
		hdmi_reached(&qp->cable, HDMI_STEP_PHY);
	if (reg == R_PKT_AVI)
		hdmi_reached(&qp->cable, HDMI_STEP_VIDEO);
	update(qp);
}

static const struct rk_block_ops qp_ops = {
	.size = 0x20000,
	.read = qp_read,
	.write = qp_write,
};

static void qp_settle(struct rk_panel *panel)
{
	update(container_of(panel, struct hdmi_qp, panel));
}

static bool qp_set_wiring(struct rk_panel *panel, const char *word)
{
	struct hdmi_qp *qp = container_of(panel, struct hdmi_qp, panel);

	if (strcmp(word, "frl-switch"))
		return hdmi_cable_set_wiring(&qp->cable, word);
	qp->has_frl_switch = true;
	return true;
}

static const struct rk_panel_ops qp_panel_ops = {
	.settle = qp_settle,
	.frame = hdmi_qp_video_frame,
	.report = hdmi_qp_report,
	.picture = hdmi_qp_video_picture,
	.set_wiring = qp_set_wiring,
};

void hdmi_qp_init(struct hdmi_qp *qp, struct rk_soc *soc, const struct hdmi_qp_desc *desc,
		  struct rk_hdptx *phy)
{
	static const struct rk_panel_pins no_pins;

	qp->desc = desc;
	qp->phy = phy;
	qp->main_irq = rk_soc_irq(soc, &desc->block);
	qp->cec_irq = rk_soc_irq(soc, &(struct rk_block_desc){ .irq = desc->cec_irq });
	qp->hpd_irq = rk_soc_irq(soc, &(struct rk_block_desc){ .irq = desc->hpd_irq });
	rk_block_init(&qp->block, soc, &desc->block, &qp_ops);
	if (desc->dma.name)
		rk_block_init(&qp->dma, soc, &desc->dma, &hdmi_dma_ops);
	rk_panel_init(&qp->panel, soc, desc->block.name, &no_pins, &qp_panel_ops);
	qp->panel.wiring = RK_WIRING_NO_SUPPLY | RK_WIRING_NO_ENABLE | RK_WIRING_NO_RESET |
			   RK_WIRING_NO_BACKLIGHT;
	rk_monitor_init(&qp->monitor);
	hdmi_cable_init(&qp->cable, &qp->panel, &qp->monitor);
}
