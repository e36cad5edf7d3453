// SPDX-License-Identifier: GPL-2.0-only
/* The packets that tell a monitor what the picture is. */

#include <drm/display/drm_dsc.h>
#include <drm/display/drm_hdmi_helper.h>
#include <drm/drm_edid.h>

#include "qp.h"

#define AVI_VERSION		1	/* bytes of a packed infoframe */
#define AVI_CHECKSUM		3
#define AVI_VIC			7

/* The extended metadata that announces DSC fills six packets. */
#define COMPRESSION_PACKETS	6
#define PACKET_FIRST		BIT(7)
#define PACKET_LAST		BIT(6)
#define METADATA_SYNC		BIT(1)
#define METADATA_EACH_FRAME	BIT(2)
#define METADATA_NEW		BIT(7)

struct compression_metadata {
	u8 flags;
	u8 origin[4];
	__be16 length;
	struct drm_dsc_picture_parameter_set pps;
	__le16 front_porch, sync, back_porch, line_bytes;
	u8 padding[25];
} __packed;

static_assert(sizeof(struct compression_metadata) == COMPRESSION_PACKETS * QP_PACKET_BYTES);

void qp_read_bytes(struct qp *qp, u32 reg, u8 *bytes, size_t count)
{
	size_t at;

	for (at = 0; at < count; at += 4) {
		__le32 word = cpu_to_le32(qp_read(qp, reg + at));

		memcpy(bytes + at, &word, min(count - at, sizeof(word)));
	}
}

void qp_write_bytes(struct qp *qp, u32 reg, const u8 *bytes, size_t count)
{
	size_t at;

	for (at = 0; at < count; at += 4) {
		__le32 word = 0;

		memcpy(&word, bytes + at, min(count - at, sizeof(word)));
		qp_write(qp, reg + at, le32_to_cpu(word));
	}
}

/* The first byte of the header is the packet's type, which the transmitter knows. */
void qp_write_packet(struct qp *qp, u32 reg, u8 header1, u8 header2, const u8 *body)
{
	qp_write(qp, reg, header2 << 16 | header1 << 8);
	qp_write_bytes(qp, reg + 4, body, QP_PACKET_BYTES);
}

static void send(struct qp *qp, enum hdmi_infoframe_type type, const u8 *frame, ssize_t size)
{
	qp_core_send(qp->core, type, frame, qp->is_hdmi && size > 0 ? size : 0);
}

static void send_avi(struct qp *qp)
{
	static const enum hdmi_colorspace colorspaces[] = {
		[HDMI_RGB] = HDMI_COLORSPACE_RGB,
		[HDMI_YCBCR444] = HDMI_COLORSPACE_YUV444,
		[HDMI_YCBCR422] = HDMI_COLORSPACE_YUV422,
		[HDMI_YCBCR420] = HDMI_COLORSPACE_YUV420,
	};
	u8 bytes[HDMI_INFOFRAME_SIZE(AVI)];
	struct hdmi_avi_infoframe avi;
	ssize_t size;

	/* It fails only for an aspect ratio that it cannot name, and then names none. */
	drm_hdmi_avi_infoframe_from_display_mode(&avi, qp->socket.connector, &qp->mode);
	avi.colorspace = colorspaces[qp->plan.format];

	/* The port's RGB has the full range, whatever the mode. */
	if (qp->plan.format == HDMI_RGB)
		avi.quantization_range = HDMI_QUANTIZATION_RANGE_FULL;
	else
		avi.colorimetry = qp->output.route.bt601 ? HDMI_COLORIMETRY_ITU_601 :
							   HDMI_COLORIMETRY_ITU_709;

	size = hdmi_avi_infoframe_pack(&avi, bytes, sizeof(bytes));

	/* The kernel packs version 2, which has seven bits for the code. */
	if (size > 0 && avi.video_code & BIT(7)) {
		bytes[AVI_CHECKSUM] += bytes[AVI_VERSION] - 3 + bytes[AVI_VIC] - avi.video_code;
		bytes[AVI_VERSION] = 3;
		bytes[AVI_VIC] = avi.video_code;
	}

	send(qp, HDMI_INFOFRAME_TYPE_AVI, bytes, size);
}

/* HDMI 1.4's codes for its four 4K modes. */
static void send_vendor(struct qp *qp)
{
	u8 bytes[HDMI_INFOFRAME_HEADER_SIZE + QP_PACKET_BYTES - 1];
	struct hdmi_vendor_infoframe vendor;
	ssize_t size = 0;

	if (!drm_hdmi_vendor_infoframe_from_display_mode(&vendor, qp->socket.connector, &qp->mode) &&
	    vendor.vic)
		size = hdmi_vendor_infoframe_pack(&vendor, bytes, sizeof(bytes));

	send(qp, HDMI_INFOFRAME_TYPE_VENDOR, bytes, size);
}

static void send_hdr(struct qp *qp)
{
	ssize_t size = 0;

	memset(qp->hdr_frame, 0, sizeof(qp->hdr_frame));
	if (qp->has_hdr && qp->is_hdmi)
		size = hdmi_drm_infoframe_pack(&qp->hdr, qp->hdr_frame, sizeof(qp->hdr_frame));

	send(qp, HDMI_INFOFRAME_TYPE_DRM, qp->hdr_frame, size);
}

static void send_compression(struct qp *qp)
{
	const struct drm_display_mode *mode = &qp->mode;
	struct compression_metadata metadata = {
		.flags = METADATA_NEW | METADATA_EACH_FRAME | METADATA_SYNC,
		.length = cpu_to_be16(offsetof(struct compression_metadata, padding) -
				      offsetof(struct compression_metadata, pps)),
		.front_porch = cpu_to_le16(mode->hsync_start - mode->hdisplay),
		.sync = cpu_to_le16(mode->hsync_end - mode->hsync_start),
		.back_porch = cpu_to_le16(mode->htotal - mode->hsync_end),
		.line_bytes = cpu_to_le16(mode->hdisplay * qp->plan.compressed_bpp / 8),
	};
	unsigned int i;

	qp_update(qp, QP_SEND, SEND_COMPRESSION, 0);
	if (!qp->plan.compressed_bpp)
		return;

	memcpy(&metadata.pps, qp->output.route.pps, sizeof(qp->output.route.pps));
	for (i = 0; i < COMPRESSION_PACKETS; i++)
		qp_write_packet(qp, QP_PACKET_COMPRESSION(i),
				!i ? PACKET_FIRST : i == COMPRESSION_PACKETS - 1 ? PACKET_LAST : 0, i,
				(u8 *)&metadata + i * QP_PACKET_BYTES);
	qp_update(qp, QP_SEND, SEND_COMPRESSION, SEND_COMPRESSION);
}

void qp_send_packets(struct qp *qp)
{
	send_avi(qp);
	send_vendor(qp);
	send_hdr(qp);
	send_compression(qp);

	/* A bootloader may have told the monitor to go blank. */
	qp_write(qp, QP_MUTE, MUTE_CLEAR);
	qp_update(qp, QP_SEND, SEND_CONTROL, SEND_CONTROL);
}
