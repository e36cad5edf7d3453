// SPDX-License-Identifier: GPL-2.0-only
/*
 * Training of HDMI 2.1's fixed-rate link. The monitor leads: through SCDC it asks for a
 * pattern or more equalisation on each lane, or for a lower rate, until it is content.
 */

#include <linux/bitfield.h>
#include <linux/delay.h>

#include <drm/display/drm_scdc_helper.h>

#include <rkdrm/hdptx.h>

#include "qp.h"

/* HDMI 2.1's part of SCDC. */
#define UPDATE_START		BIT(4)
#define UPDATE_REQUESTS		BIT(5)
#define SCDC_FRL_CONFIG		0x31
#define   CONFIG_RATE		GENMASK(3, 0)
#define   CONFIG_FFE_LEVELS	GENMASK(7, 4)
#define STATUS_READY		BIT(6)
#define SCDC_REQUESTS		0x41	/* four bits a lane */
#define   REQUEST_BITS		4
#define   REQUEST_MASK		0xf
#define   REQUEST_NYQUIST	0x3	/* a compliance test's pattern */
#define   REQUEST_MORE_FFE	0xe
#define   REQUEST_LOWER_RATE	0xf

#define MAX_LANES		4
#define POLL_US			1000
#define SETTLE_MS		50
#define READY_TIMEOUT_MS	400
#define TRAINING_TIMEOUT_MS	1000	/* for each rate */

enum outcome { GOING_ON, PASSED, TOO_FAST, FAILED };

struct training {
	struct qp *qp;
	struct i2c_adapter *ddc;
	unsigned int rate;
	u8 ffe[MAX_LANES];
	u16 patterns;
	const char *failure;
};

static enum outcome fail(struct training *training, const char *failure)
{
	training->failure = failure;
	return FAILED;
}

/* Returns those of @bits that the monitor has set by @deadline, or an error. */
static int await(struct training *training, u8 offset, u8 bits, unsigned long deadline)
{
	for (;; fsleep(POLL_US)) {
		bool late = time_after(jiffies, deadline);
		u8 value;

		if (drm_scdc_readb(training->ddc, offset, &value))
			return -EIO;
		if (value & bits || late)
			return value & bits;
	}
}

static enum outcome obey(struct training *training, u16 requests)
{
	struct qp *qp = training->qp;
	unsigned int lane;

	for (lane = 0; lane < qp_rates[training->rate].lanes; lane++) {
		unsigned int shift = lane * REQUEST_BITS, request = requests >> shift & REQUEST_MASK;

		if (request == REQUEST_LOWER_RATE)
			return TOO_FAST;

		if (request == REQUEST_MORE_FFE && training->ffe[lane] < RKDRM_HDPTX_MAX_FFE)
			rkdrm_hdptx_set_ffe(qp->phy, lane, ++training->ffe[lane]);

		if (request != REQUEST_MORE_FFE && request != REQUEST_NYQUIST)
			training->patterns = (training->patterns & ~(REQUEST_MASK << shift)) |
					     request << shift;
	}

	qp_write(qp, QP_PATTERNS, requests ? FIELD_PREP(PATTERNS, training->patterns) | PATTERNS_ON : 0);
	return GOING_ON;
}

static enum outcome take_turn(struct training *training, unsigned long deadline)
{
	int update = await(training, SCDC_UPDATE_0, UPDATE_START | UPDATE_REQUESTS, deadline);
	enum outcome outcome;
	__le16 requests;

	if (update < 0)
		return fail(training, "has stopped answering");

	if (update & UPDATE_REQUESTS) {
		if (drm_scdc_read(training->ddc, SCDC_REQUESTS, &requests, sizeof(requests)))
			return fail(training, "has stopped answering");

		outcome = obey(training, le16_to_cpu(requests));
	} else if (update) {
		qp_update(training->qp, QP_HALT, UNIT_VIDEO, 0);
		outcome = PASSED;
	} else {
		return fail(training, "does not finish training");
	}

	/* That hands the turn back. A request for a lower rate stands until there is one. */
	if (outcome != TOO_FAST)
		drm_scdc_writeb(training->ddc, SCDC_UPDATE_0,
				outcome == PASSED ? UPDATE_START : UPDATE_REQUESTS);

	return outcome;
}

static enum outcome train(struct training *training, bool is_first)
{
	struct i2c_adapter *ddc = training->ddc;
	enum outcome outcome = GOING_ON;
	struct qp *qp = training->qp;
	unsigned long deadline;

	if (qp_phy_on(qp, training->rate))
		return fail(training, NULL);

	qp_update(qp, QP_HALT, UNIT_VIDEO, UNIT_VIDEO);
	qp_write(qp, QP_RESET, UNIT_VIDEO);
	qp_set_up_stream(qp, training->rate);
	msleep(SETTLE_MS);

	if (is_first && (drm_scdc_writeb(ddc, SCDC_SOURCE_VERSION, 1) ||
			 await(training, SCDC_STATUS_FLAGS_0, STATUS_READY,
			       jiffies + msecs_to_jiffies(READY_TIMEOUT_MS)) <= 0))
		return fail(training, "does not get ready for training");

	drm_scdc_writeb(ddc, SCDC_FRL_CONFIG, FIELD_PREP(CONFIG_FFE_LEVELS, RKDRM_HDPTX_MAX_FFE) |
					      FIELD_PREP(CONFIG_RATE, training->rate));
	if (is_first)
		drm_scdc_writeb(ddc, SCDC_CONFIG_0, 0);
	else
		drm_scdc_writeb(ddc, SCDC_UPDATE_0, UPDATE_REQUESTS);

	deadline = jiffies + msecs_to_jiffies(TRAINING_TIMEOUT_MS);
	while (outcome == GOING_ON) {
		bool late = time_after(jiffies, deadline);

		outcome = take_turn(training, deadline);
		if (late && outcome == GOING_ON)
			outcome = fail(training, "does not finish training");
	}

	return outcome;
}

void qp_frl_leave(struct qp *qp)
{
	struct i2c_adapter *ddc = qp_core_ddc(qp->core);

	if (!drm_scdc_writeb(ddc, SCDC_FRL_CONFIG, 0))
		drm_scdc_writeb(ddc, SCDC_UPDATE_0, UPDATE_REQUESTS);
}

static void report(struct qp *qp, const struct training *training, enum outcome outcome)
{
	const struct qp_rate *rate = &qp_rates[training->rate];
	const char *name = qp->socket.connector->name;

	if (outcome == TOO_FAST)
		dev_warn(qp->dev, "%s: the link does not carry %u x %u Gbit/s, which %dx%d needs in this format; try a better cable\n",
			 name, rate->lanes, rate->gbps, qp->mode.hdisplay, qp->mode.vdisplay);
	else if (training->failure && training->failure != qp->frl_failure && qp_is_plugged(qp))
		dev_err(qp->dev, "%s: the monitor %s at %u x %u Gbit/s\n", name, training->failure,
			rate->lanes, rate->gbps);

	qp->frl_failure = training->failure;
}

/* From the top rate down, as Rockchip does; that leaves the most room for sound. */
int qp_frl_start(struct qp *qp)
{
	unsigned int rate, top = qp_top_rate(qp, qp->plan.compressed_bpp);
	enum outcome outcome = TOO_FAST;
	struct training training;

	if (top < qp->plan.least_rate || !qp_is_plugged(qp))
		return -ENOLINK;

	for (rate = top; rate >= qp->plan.least_rate && outcome == TOO_FAST; rate--) {
		training = (struct training){ .qp = qp, .ddc = qp_core_ddc(qp->core), .rate = rate };
		outcome = train(&training, rate == top);
		if (outcome == TOO_FAST)
			WRITE_ONCE(qp->rate_ceiling, rate - 1);
		if (outcome != PASSED)
			qp_phy_off(qp);
	}

	report(qp, &training, outcome);
	if (outcome != PASSED) {
		qp_frl_leave(qp);
		return -EIO;
	}

	qp->rate = training.rate;
	return 0;
}

int qp_frl_is_lost(struct qp *qp)
{
	struct i2c_adapter *ddc = qp_core_ddc(qp->core);
	u8 update, config;

	if (drm_scdc_readb(ddc, SCDC_UPDATE_0, &update) || drm_scdc_readb(ddc, SCDC_FRL_CONFIG, &config))
		return -EIO;

	return update & UPDATE_REQUESTS || FIELD_GET(CONFIG_RATE, config) != qp->rate;
}
