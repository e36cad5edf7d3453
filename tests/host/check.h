/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_TESTS_CHECK_H
#define RKDRM_TESTS_CHECK_H

#include <kselftest_harness.h>

/* Either way the harness has something to print: the words, or the text that lacks them. */
#define EXPECT_SAYS(reason, words) \
	EXPECT_STREQ(words, strstr((reason).text, words) ? (words) : (reason).text)

#endif
