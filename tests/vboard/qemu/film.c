// SPDX-License-Identifier: GPL-2.0-or-later
/* Saves each frame that differs from the one before, as film-N-OUTPUT.png, up to a limit. */

#include "qemu/osdep.h"
#include "bootloader.h"
#include "soc.h"

#define MAX_PICTURES 12
/* Composing is slow, and a write has shown by then. */
#define FRAMES_AFTER_WRITE 3

struct reel {
	uint64_t writes, frames;	/* when it last looked */
	unsigned int due, count;
	uint32_t crc;
};

static struct reel *reels;

static void look(struct rk_panel *panel, struct reel *reel)
{
	g_autofree struct rk_picture *picture = rk_panel_picture(panel);
	uint32_t crc = rk_picture_crc(picture);
	g_autofree char *path = NULL;
	GByteArray *png;

	if (reel->count && crc == reel->crc)
		return;

	path = g_strdup_printf("%s/film-%u-%s.png", panel->soc->out_dir, reel->count++, panel->name);
	png = rk_picture_png(picture);
	g_file_set_contents(path, (char *)png->data, png->len, NULL);
	g_byte_array_unref(png);
	reel->crc = crc;
}

void rk_film_start(struct rk_soc *soc)
{
	reels = g_new0(struct reel, soc->panels->len);
	rk_film_frame(soc);
}

void rk_film_frame(struct rk_soc *soc)
{
	uint64_t writes = 0;

	if (!reels)
		return;

	for (unsigned int i = 0; i < soc->blocks->len; i++)
		writes += ((struct rk_block *)soc->blocks->pdata[i])->writes;
	writes -= soc->control.writes;

	for (unsigned int i = 0; i < soc->panels->len; i++) {
		struct rk_panel *panel = soc->panels->pdata[i];
		struct reel *reel = &reels[i];

		if (!panel->fitted || panel->frames == reel->frames || reel->count == MAX_PICTURES)
			continue;
		/* The log of events has that. */
		if (!panel->signals[RK_SIGNAL_BACKLIGHT])
			continue;
		if (writes != reel->writes)
			reel->due = FRAMES_AFTER_WRITE;
		reel->writes = writes;
		reel->frames = panel->frames;
		if (reel->due) {
			reel->due--;
			look(panel, reel);
		}
	}
}

void rk_film_report(JSONWriter *json, const struct rk_panel *panel)
{
	unsigned int i;

	if (reels && g_ptr_array_find(panel->soc->panels, panel, &i))
		json_writer_uint64(json, "film", reels[i].count);
}
