/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A bootloader that leaves the displays running, and a film of what they show from then on. */
#ifndef RKDRM_BOOTLOADER_H
#define RKDRM_BOOTLOADER_H

#include "qapi/qmp/json-writer.h"

struct rk_block;
struct rk_panel;
struct rk_soc;

/* bootloader.c. Its file is "bootloader" in the output directory. */
void rk_bootloader_record(struct rk_soc *soc);
void rk_bootloader_note(const struct rk_block *block, uint64_t offset, bool write, uint32_t value);
/* Calls @done once it has made the recorded accesses again. */
void rk_bootloader_replay(struct rk_soc *soc, void (*done)(void));

/* diag.c */
void rk_violations_clear(void);

/* film.c */
void rk_film_start(struct rk_soc *soc);
void rk_film_frame(struct rk_soc *soc);
void rk_film_report(JSONWriter *json, const struct rk_panel *panel);

#endif
