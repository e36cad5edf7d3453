/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A kind of output. The SoC makes its blocks through this, and then talks to their panels. */
#ifndef RKDRM_OUTPUT_H
#define RKDRM_OUTPUT_H

#define RK_ANY_ARG_COUNT UINT_MAX

struct rk_soc;

/* What the guest asks through the control block. */
struct rk_request {
	struct rk_soc *soc;
	char **args;
	GString *reply;
};

struct rk_request_type {
	const char *name;
	unsigned int arg_count;
	bool (*run)(const struct rk_request *request);
};

struct rk_output_kind {
	/* Makes those that this SoC has, each with its rk_panel_init(). */
	void (*create)(struct rk_soc *soc);
	/* Both are optional, and end with no name. */
	const struct rk_request_type *requests;
	const char *const *faults;	/* for rk_fault_on() */
};

extern const struct rk_output_kind rk_dp_kind;
extern const struct rk_output_kind rk_dsi_kind, rk_edp_kind, rk_hdmi_kind, rk_lvds_kind,
				   rk_parallel_kind, rk_dsi2_kind;

/* Replies with the reason, and returns false. */
G_GNUC_PRINTF(2, 3) bool rk_refuse(const struct rk_request *request, const char *format, ...);
/* Refuses the request if one of the words is no number. */
bool rk_parse_numbers(const struct rk_request *request, char **words, unsigned int *numbers);

#endif
