/* SPDX-License-Identifier: GPL-2.0-only */
/* How pixels lie on the wires from a video port. */

#ifndef RKDRM_LIB_PIXEL_BUS_H
#define RKDRM_LIB_PIXEL_BUS_H

#include <rkdrm/lib/base.h>

enum rkdrm_packing {
	RKDRM_PACK_888,
	RKDRM_PACK_666,
	RKDRM_PACK_565,
	RKDRM_PACK_3X8,
	RKDRM_PACK_3X6,
	RKDRM_PACK_2X8,
	RKDRM_PACK_4X8,
	RKDRM_PACK_BT656,
	RKDRM_PACK_BT1120,
	RKDRM_PACK_YUV420,	/* HDMI's: two pixels to a word */
	RKDRM_PACK_YUV422,
	RKDRM_PACK_YUV444,
	RKDRM_PACK_COUNT,
};

/* What the panel shows of a pixel, and so what to dither to. */
enum rkdrm_depth {
	RKDRM_DEPTH_888,
	RKDRM_DEPTH_666,
	RKDRM_DEPTH_565,
};

enum rkdrm_swap {
	RKDRM_SWAP_NONE,
	RKDRM_SWAP_RB,
	RKDRM_SWAP_RG,
	RKDRM_SWAP_GB,
};

struct rkdrm_pixel_bus {
	u32 format;		/* the MEDIA_BUS_FMT number */
	const char *name;
	enum rkdrm_packing packing;
	enum rkdrm_depth depth;
	/* The colours from the high pins down, or in time. For YUV, "BGR" puts Cr before Cb. */
	char order[4];
	bool luma_first;
	bool ten_bits;		/* the port does not dither down to 8 */
};

/*
 * Some numbers mean one thing in Rockchip's kernels and another in mainline;
 * @vendor says whose this is. An unknown one gives false, and plain RGB888.
 */
bool rkdrm_pixel_bus_find(struct rkdrm_pixel_bus *bus, u32 format, bool vendor);

/* Makes the bus to an HDMI or DisplayPort transmitter: @packing is 888, or one of the last three. */
void rkdrm_pixel_bus_for_link(struct rkdrm_pixel_bus *bus, enum rkdrm_packing packing,
			      bool ten_bits);

/* Exchanges two colours, for a board that has their wires crossed. */
void rkdrm_pixel_bus_exchange(struct rkdrm_pixel_bus *bus, enum rkdrm_swap swap);

/*
 * The port's swap that gives @bus its order. No source says in which order a
 * port does two, so for a rotation the windows swap red and blue first.
 */
enum rkdrm_swap rkdrm_pixel_bus_port_swap(const struct rkdrm_pixel_bus *bus);
bool rkdrm_pixel_bus_swaps_windows(const struct rkdrm_pixel_bus *bus);

/* Bus cycles for each pixel. */
u32 rkdrm_pixel_bus_cycles(const struct rkdrm_pixel_bus *bus);

static inline bool rkdrm_pixel_bus_is_yuv(const struct rkdrm_pixel_bus *bus)
{
	return bus->packing >= RKDRM_PACK_BT656;
}

static inline bool rkdrm_pixel_bus_is_serial(const struct rkdrm_pixel_bus *bus)
{
	return bus->packing >= RKDRM_PACK_3X8 && bus->packing <= RKDRM_PACK_4X8;
}

#endif
