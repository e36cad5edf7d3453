/* SPDX-License-Identifier: GPL-2.0-only */
/* DRM's debug log and debugfs, which need root. */

#ifndef RKDRM_TESTS_DEBUG_H
#define RKDRM_TESTS_DEBUG_H

#include <stdio.h>

/* Switches the KMS messages on. log_heard() ends that and returns them, or NULL without root. */
void log_listen(void);
const char *log_heard(void);

/* One of the card's files, or NULL. */
FILE *debugfs_open(int fd, const char *name);

#endif
