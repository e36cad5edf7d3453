// SPDX-License-Identifier: GPL-2.0-only
/*
 * The transmitter makes 4:4:4 and 4:2:2 from the port's RGB, which leaves
 * planes and gamma as they are; only 4:2:0 is the port's work.
 */

#include "hdmi.h"

/* dw-hdmi converts to full-range YCbCr, and announces limited range. Call it after its set-up. */
void hdmi_correct_matrix(struct hdmi *hdmi)
{
	/* For Y, Cr and Cb: the shares of G, R and B in 16384ths, and an offset of 10 bits. */
	static const s16 bt601[] = {
		8260, 4207, 1604, 64,	-6026, 7196, -1170, 512,	-4768, -2428, 7196, 512,
	};
	static const s16 bt709[] = {
		10064, 2991, 1016, 64,	-6537, 7196, -659, 512,		-5547, -1649, 7196, 512,
	};
	const struct hdmi_signal *signal = &hdmi->socket.signal;
	unsigned int i;

	guard(mutex)(&hdmi->socket.lock);

	if (!hdmi->socket.on || (signal->format != HDMI_YCBCR444 && signal->format != HDMI_YCBCR422))
		return;

	for (i = 0; i < ARRAY_SIZE(bt709); i++) {
		u16 entry = (signal->bt601 ? bt601[i] : bt709[i]) & GENMASK(14, 0);

		hdmi_write(hdmi, HDMI_MATRIX(i) + 1, entry);
		hdmi_write(hdmi, HDMI_MATRIX(i), entry >> 8);
	}
}
