/* SPDX-License-Identifier: GPL-2.0-only */
/* The models' mailbox without a process in between, which would spoil a count of instructions. */

#ifndef RKDRM_METER_MODEL_H
#define RKDRM_METER_MODEL_H

#include <stdint.h>

/* Ends the program if there is no such counter. */
int64_t read_counter(const char *name);

/* The CRC of an output's picture, or -1 if it is dark. */
int64_t output_crc(const char *output);

#endif
