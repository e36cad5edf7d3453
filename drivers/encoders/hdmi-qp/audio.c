// SPDX-License-Identifier: GPL-2.0-only
/* Sound from I2S, as the kernel's hdmi-codec. A stream outlasts modesets and monitors. */

#include <linux/bitfield.h>
#include <linux/platform_device.h>

#include <sound/asoundef.h>
#include <sound/hdmi-codec.h>

#include "qp.h"

#define MAX_CHANNELS	8

struct qp_audio {
	struct platform_device *codec;

	/* Under socket.lock. */
	struct hdmi_codec_params params;
	bool playing;
	bool subframes;		/* the samples bring their own channel status */

	struct mutex lock;	/* guards the rest */
	hdmi_codec_plugged_cb report;
	struct device *listener;
	bool plugged;
};

/* For the monitor's audio clock. The transmitter measures the other figure, CTS, by itself. */
static unsigned int regeneration_n(struct qp *qp, unsigned int hz)
{
	static const unsigned int bases[] = { 32000, 44100, 48000 };
	static const u16 by_rate[QP_MAX_RATE + 1][ARRAY_SIZE(bases)] = {
		{ 4096, 6272, 6144 },
		{ 4224, 5292, 5760 },
		{ 4032, 5292, 6048 },
		{ 4032, 5292, 6048 },
		{ 4032, 3969, 6048 },
		{ 3456, 3969, 5184 },
		{ 3072, 3969, 4752 },
	};
	unsigned int i = ARRAY_SIZE(bases);

	while (i--)
		if (hz % bases[i] == 0)
			return hz / bases[i] * by_rate[qp->rate][i];

	return 128 * hz / 1000;
}

static void set_input(struct qp *qp, bool high_bit_rate)
{
	struct qp_audio *audio = qp->audio;
	u32 lines = GENMASK(DIV_ROUND_UP(audio->params.channels, 2) - 1, 0);
	u32 own = SAMPLES_OWN_STATUS | SAMPLES_OWN_PARITY;

	qp_write(qp, QP_RESET, UNIT_AUDIO);
	qp_write(qp, QP_AUDIO_FLUSH, 1);
	qp_update(qp, QP_AUDIO_INPUT, INPUT_KIND | INPUT_LINES | INPUT_HAS_STATUS | INPUT_PACKET,
		  FIELD_PREP(INPUT_KIND, INPUT_I2S) | INPUT_OUTLIVES_OVERFLOW |
		  FIELD_PREP(INPUT_LINES, lines) | FIELD_PREP(INPUT_HAS_STATUS, audio->subframes) |
		  FIELD_PREP(INPUT_PACKET, high_bit_rate ? PACKET_HIGH_BIT_RATE : 0));
	qp_update(qp, QP_SAMPLES, own, audio->subframes ? 0 : own);
}

void qp_audio_resume(struct qp *qp)
{
	struct hdmi_codec_params *params = &qp->audio->params;
	u8 frame[HDMI_INFOFRAME_SIZE(AUDIO)];
	ssize_t size;

	lockdep_assert_held(&qp->socket.lock);

	if (!qp->running)
		return;

	qp_core_send(qp->core, HDMI_INFOFRAME_TYPE_AUDIO, NULL, 0);
	qp_update(qp, QP_HALT, UNIT_AUDIO, UNIT_AUDIO);
	if (!qp->audio->playing || !qp->is_hdmi)
		return;

	qp_update(qp, QP_HALT, UNIT_AUDIO, 0);
	set_input(qp, qp->audio->subframes && params->channels == MAX_CHANNELS);
	qp_write_bytes(qp, QP_CHANNEL_STATUS, params->iec.status, 2);
	qp_write_bytes(qp, QP_CHANNEL_STATUS + 4, params->iec.status + 3, 4);
	qp_update(qp, QP_AUDIO_N, AUDIO_N, regeneration_n(qp, params->sample_rate));
	qp_update(qp, QP_AUDIO_CTS, CTS_FIXED, 0);

	size = hdmi_audio_infoframe_pack(&params->cea, frame, sizeof(frame));
	qp_core_send(qp->core, HDMI_INFOFRAME_TYPE_AUDIO, frame, max_t(ssize_t, size, 0));
}

static int codec_prepare(struct device *dev, void *data, struct hdmi_codec_daifmt *format,
			 struct hdmi_codec_params *params)
{
	struct qp *qp = data;

	if (format->fmt != HDMI_I2S || format->bit_clk_provider || format->frame_clk_provider) {
		dev_err(dev, "the sound card must send I2S, and make both of its clocks\n");
		return -EINVAL;
	}

	guard(mutex)(&qp->socket.lock);

	qp->audio->params = *params;
	qp->audio->subframes = format->bit_fmt == SNDRV_PCM_FORMAT_IEC958_SUBFRAME_LE;
	qp->audio->playing = true;
	qp_audio_resume(qp);
	return 0;
}

static void codec_shutdown(struct device *dev, void *data)
{
	struct qp *qp = data;

	guard(mutex)(&qp->socket.lock);

	qp->audio->playing = false;
	qp_audio_resume(qp);
}

static int codec_get_eld(struct device *dev, void *data, u8 *eld, size_t size)
{
	struct qp *qp = data;

	guard(mutex)(&qp->socket.lock);

	memcpy_and_pad(eld, size, qp->sink.eld, sizeof(qp->sink.eld), 0);
	return 0;
}

static int codec_listen(struct device *dev, void *data, hdmi_codec_plugged_cb report,
			struct device *listener)
{
	struct qp_audio *audio = ((struct qp *)data)->audio;

	guard(mutex)(&audio->lock);

	audio->report = report;
	audio->listener = listener;
	if (report)
		report(listener, audio->plugged);

	return 0;
}

void qp_audio_report(struct qp *qp, bool plugged)
{
	struct qp_audio *audio = qp->audio;

	guard(mutex)(&audio->lock);

	audio->plugged = plugged;
	if (audio->report)
		audio->report(audio->listener, plugged);
}

static const struct hdmi_codec_ops codec_ops = {
	.prepare = codec_prepare,
	.audio_shutdown = codec_shutdown,
	.get_eld = codec_get_eld,
	.hook_plugged_cb = codec_listen,
};

static void remove_codec(void *codec)
{
	platform_device_unregister(codec);
}

int devm_qp_add_audio(struct qp *qp)
{
	const struct hdmi_codec_pdata codec = {
		.ops = &codec_ops,
		.i2s = true,
		.max_i2s_channels = MAX_CHANNELS,
		.data = qp,
	};
	struct qp_audio *audio = devm_kzalloc(qp->dev, sizeof(*audio), GFP_KERNEL);

	if (!audio)
		return -ENOMEM;

	mutex_init(&audio->lock);
	qp->audio = audio;
	audio->codec = platform_device_register_data(qp->dev, HDMI_CODEC_DRV_NAME, PLATFORM_DEVID_AUTO,
						     &codec, sizeof(codec));

	return PTR_ERR_OR_ZERO(audio->codec) ?:
	       devm_add_action_or_reset(qp->dev, remove_codec, audio->codec);
}
