/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Random input for drivers/lib. The sanitizers watch memory and arithmetic, and each fuzzer what
 * must hold of the result. SEED in the environment chooses the input, and ALL_TESTS more of it.
 */

#ifndef RKDRM_TESTS_FUZZ_H
#define RKDRM_TESTS_FUZZ_H

#include <rkdrm/lib/timing.h>

#include "check.h"

#define ROUNDS		20000
#define ROUNDS_IN_FULL	1000000
#define TIMEOUT_S	1200

/* For references that cannot overflow. */
#define wide		unsigned __int128

static u64 generator, seed, round_number, outcomes[2];

/* SplitMix64. */
static inline u32 below(u64 limit)
{
	u64 bits = generator += 0x9e3779b97f4a7c15;

	bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
	bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
	return (bits ^ bits >> 31) % limit;
}

static inline u32 between(u32 least, u32 most)
{
	return least + below((u64)most - least + 1);
}

/* Often at an end or beside a power of two; otherwise of any magnitude. */
static inline u32 any(u32 least, u32 most)
{
	u32 value = below(8) ? below(1ULL << between(1, 32)) : (1ULL << below(33)) + below(3) - 1;

	if (!below(16))
		value = below(2) ? least + below(2) : most - below(2);

	return value < least || value > most ? between(least, most) : value;
}

/* Mostly up to @usual, so that the later checks are reached too. */
static inline u32 mostly(u32 least, u32 usual, u32 most)
{
	return below(8) ? between(least, usual) : any(least, most);
}

#define any_of(array)	((array)[below(ARRAY_SIZE(array))])

static inline struct rkdrm_axis any_axis(void)
{
	return (struct rkdrm_axis){
		mostly(0, 2048, 65535), mostly(0, 100, 65535), mostly(0, 40, 65535),
		mostly(0, 100, 65535),
	};
}

static inline struct rkdrm_timing any_timing(void)
{
	return (struct rkdrm_timing){ mostly(1, 200000000, ~0U), any_axis(), any_axis(), !below(4) };
}

#define HOLDS(condition) do {								\
	if (!(condition)) {								\
		printf("# SEED=%lu, round %lu, line %d: %s does not hold\n", seed,	\
		       round_number, __LINE__, #condition);				\
		fflush(stdout);								\
		abort();								\
	}										\
} while (0)

/* A refusal is -EINVAL with a reason that has not been cut short. */
static inline bool refused(int ret, const struct rkdrm_reason *why)
{
	HOLDS(!ret || (ret == -EINVAL && why->text[0]));
	HOLDS(strlen(why->text) < sizeof(why->text) - 1);
	return ret;
}

/* Only a test with a fixture can have more than the harness's 30 s, which a busy machine needs. */
FIXTURE(fuzz) { };
FIXTURE_SETUP(fuzz) { }
FIXTURE_TEARDOWN(fuzz) { }

/* A round returns whether its input was taken, and both must happen often. */
#define FUZZ(name)									\
	static bool once_##name(void);							\
	TEST_F_TIMEOUT(fuzz, name, TIMEOUT_S)						\
	{										\
		u64 rounds = getenv("ALL_TESTS") ? ROUNDS_IN_FULL : ROUNDS;		\
											\
		seed = strtoul(getenv("SEED") ?: "1", NULL, 10);			\
		for (generator = seed << 32; round_number < rounds; round_number++)	\
			outcomes[once_##name()]++;					\
		EXPECT_GT(outcomes[false], rounds / 100);				\
		EXPECT_GT(outcomes[true], rounds / 100);				\
	}										\
	static bool once_##name(void)

#endif
