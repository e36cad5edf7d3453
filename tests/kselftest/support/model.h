/* SPDX-License-Identifier: GPL-2.0-only */
/* The mailbox of a virtual board's hardware models. */

#ifndef RKDRM_TESTS_MODEL_H
#define RKDRM_TESTS_MODEL_H

#include <stdbool.h>
#include <stdint.h>

/* Is this a virtual board? Only there can a test see the panel. */
bool have_model(void);

/* The reply, which lasts until the next request, or NULL if the request fails. */
[[gnu::format(printf, 1, 2)]] const char *model_ask(const char *format, ...);

int64_t model_counter(const char *name);

/* The CRC of an output's picture, or -1 if it is dark. */
int64_t model_crc(const char *output);

#endif
