/* SPDX-License-Identifier: GPL-2.0-only */
/* The little of the kernel that drivers/lib uses, and its equal on the host. */

#ifndef RKDRM_LIB_BASE_H
#define RKDRM_LIB_BASE_H

#ifdef __KERNEL__

#include <linux/errno.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/types.h>

#else

#include <errno.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

typedef uint8_t u8;
typedef uint32_t u32;
typedef uint64_t u64;

#define __printf(string, first)	__attribute__((__format__(printf, string, first)))
#define EXPORT_SYMBOL_GPL(symbol)
#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#endif
#define DIV_ROUND_UP(n, d)	(((n) + (d) - 1) / (d))

static inline u64 div64_u64(u64 dividend, u64 divisor)
{
	return dividend / divisor;
}

#endif

static inline u64 rkdrm_div_up(u64 dividend, u64 divisor)
{
	return div64_u64(dividend + divisor - 1, divisor);
}

static inline u64 rkdrm_div_closest(u64 dividend, u64 divisor)
{
	return div64_u64(dividend + divisor / 2, divisor);
}

#endif
