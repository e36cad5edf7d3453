// SPDX-License-Identifier: GPL-2.0-or-later
/* The control block: a mailbox through which tests in the guest talk to the models. */

#include "qemu/osdep.h"
#include "qemu/bswap.h"
#include "soc.h"

REG32(MAGIC, 0x000)
REG32(DOORBELL, 0x004)
REG32(RESULT, 0x008)
REG32(REQUEST, 0x100)
REG32(REPLY, 0x400)

#define CONTROL_SIZE 0x1000
#define CONTROL_MAGIC 0x76627264
#define REQUEST_SIZE 0x200

static bool request_violations(struct rk_soc *soc, char **args,
			       GString *reply)
{
	g_string_printf(reply, "%u", rk_violation_count());
	return true;
}

static G_GNUC_PRINTF(2, 3)
bool refuse(GString *reply, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	g_string_vprintf(reply, format, args);
	va_end(args);
	return false;
}

static bool request_snap(struct rk_soc *soc, char **args, GString *reply)
{
	GError *error = NULL;

	if (!g_regex_match_simple("^(?!\\.)[A-Za-z0-9_.+-]{1,100}\\z", args[0], G_REGEX_RAW, 0))
		return refuse(reply, "a name is 1 to 100 of A-Za-z0-9_.+- with no leading dot");
	/* Pictures first: composing them can add violations. */
	if (rk_report_pictures(soc, args[0], &error) && rk_report_json(soc, args[0], &error))
		return true;
	g_string_assign(reply, error->message);
	g_error_free(error);
	return false;
}

static bool request_crc(struct rk_soc *soc, char **args, GString *reply)
{
	struct rk_dsi *dsi = rk_soc_output(soc, args[0]);
	struct rk_picture *picture;

	if (!dsi)
		return refuse(reply, "no output is called %s", args[0]);
	if (rk_panel_dark_reason(&dsi->panel))
		return refuse(reply, "%s is dark: %s", args[0], rk_panel_dark_reason(&dsi->panel));
	picture = rk_dsi_picture(dsi);
	g_string_printf(reply, "%08x", rk_picture_crc(picture));
	g_free(picture);
	return true;
}

static bool request_fault(struct rk_soc *soc, char **args, GString *reply)
{
	bool on = !strcmp(args[1], "on");

	if (!on && strcmp(args[1], "off"))
		return refuse(reply, "a fault is on or off, not %s", args[1]);
	if (!rk_fault_set(args[0], on))
		return refuse(reply, "no fault is called %s", args[0]);
	rk_soc_settle(soc);
	return true;
}

static bool request_clear_log(struct rk_soc *soc, char **args, GString *reply)
{
	for (int i = 0; i < RK_MAX_DSI_HOSTS; i++)
		rk_panel_clear_log(&soc->dsi[i].panel);
	return true;
}

static const struct {
	const char *name;
	unsigned int arg_count;
	bool (*run)(struct rk_soc *soc, char **args, GString *reply);
} requests[] = {
	{ "snap", 1, request_snap },
	{ "crc", 1, request_crc },
	{ "violations", 0, request_violations },
	{ "fault", 2, request_fault },
	{ "clear-log", 0, request_clear_log },
};

static bool control_run(struct rk_soc *soc, char **words, GString *reply)
{
	for (int i = 0; words[0] && i < ARRAY_SIZE(requests); i++) {
		if (strcmp(words[0], requests[i].name))
			continue;
		if (g_strv_length(words + 1) == requests[i].arg_count)
			return requests[i].run(soc, words + 1, reply);
		return refuse(reply, "%s takes %u argument(s)", words[0], requests[i].arg_count);
	}
	return refuse(reply, "the requests are snap, crc, violations, fault and clear-log");
}

static void control_ring(struct rk_block *block)
{
	char request[REQUEST_SIZE + 1] = { }, text[CONTROL_SIZE - A_REPLY] = { };
	GString *reply = g_string_new(NULL);
	char **words;

	for (int i = 0; i < REQUEST_SIZE / 4; i++)
		stl_le_p(request + 4 * i, block->regs[R_REQUEST + i]);
	words = g_strsplit(request, " ", 0);
	block->regs[R_RESULT] = !control_run(block->soc, words, reply);

	g_strlcpy(text, reply->str, sizeof(text));
	for (int i = 0; i < sizeof(text) / 4; i++)
		block->regs[R_REPLY + i] = ldl_le_p(text + 4 * i);
	g_strfreev(words);
	g_string_free(reply, true);
}

static void control_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	if (reg == R_DOORBELL && value == 1)
		control_ring(block);
	else if (reg >= R_REQUEST && reg < R_REQUEST + REQUEST_SIZE / 4)
		block->regs[reg] = value;
}

static void control_reset(struct rk_block *block)
{
	block->regs[R_MAGIC] = CONTROL_MAGIC;
}

static const struct rk_block_ops control_ops = {
	.size = CONTROL_SIZE,
	.write = control_write,
	.reset = control_reset,
};

void rk_control_init(struct rk_block *control, struct rk_soc *soc,
		     const struct rk_block_desc *desc)
{
	rk_block_init(control, soc, desc, &control_ops);
}
