// SPDX-License-Identifier: GPL-2.0-or-later
/* The control block: a mailbox through which tests in the guest talk to the models. */

#include "qemu/osdep.h"
#include "qemu/bswap.h"
#include "qemu/cutils.h"
#include "qemu/timer.h"
#include "dma.h"
#include "soc.h"

REG32(MAGIC, 0x000)
REG32(DOORBELL, 0x004)
REG32(RESULT, 0x008)
REG32(REQUEST, 0x100)
REG32(REPLY, 0x400)

#define CONTROL_SIZE 0x1000
#define CONTROL_MAGIC 0x76627264
#define REQUEST_SIZE 0x200
#define MAX_PIXELS 64

static bool request_violations(const struct rk_request *request)
{
	g_string_printf(request->reply, "%u", rk_violation_count());
	return true;
}

bool rk_refuse(const struct rk_request *request, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	g_string_vprintf(request->reply, format, args);
	va_end(args);
	return false;
}

static bool request_snap(const struct rk_request *request)
{
	const char *name = request->args[0];
	GError *error = NULL;

	if (!g_regex_match_simple("^(?!\\.)[A-Za-z0-9_.+-]{1,100}\\z", name, G_REGEX_RAW, 0))
		return rk_refuse(request,
				 "a name is 1 to 100 of A-Za-z0-9_.+- with no leading dot");
	/* Pictures first: composing them can add violations. */
	if (rk_report_pictures(request->soc, name, &error) &&
	    rk_report_json(request->soc, name, &error))
		return true;
	g_string_assign(request->reply, error->message);
	g_error_free(error);
	return false;
}

static bool reply_crc(const struct rk_request *request, struct rk_picture *picture)
{
	g_string_printf(request->reply, "%08x", rk_picture_crc(picture));
	g_free(picture);
	return true;
}

static bool request_port_crc(const struct rk_request *request)
{
	const char *name = request->args[0];
	struct rk_source *port = rk_source_by_port(request->soc, name[0] - '0');

	if (!port || name[1])
		return rk_refuse(request, "there is no video port %s", name);
	if (!port->ops->running(port))
		return rk_refuse(request, "video port %s is not running", name);
	return reply_crc(request, port->ops->picture(port));
}

/* The picture of the output that the first argument names. NULL refuses the request. */
static struct rk_picture *lit_picture(const struct rk_request *request)
{
	struct rk_panel *panel = rk_panel_find(request->soc, request->args[0]);

	if (!panel)
		rk_refuse(request, "no output is called %s", request->args[0]);
	else if (rk_panel_dark_reason(panel))
		rk_refuse(request, "%s is dark: %s", panel->name, rk_panel_dark_reason(panel));
	else
		return rk_panel_picture(panel);
	return NULL;
}

static bool request_crc(const struct rk_request *request)
{
	struct rk_picture *picture = lit_picture(request);

	return picture && reply_crc(request, picture);
}

bool rk_parse_numbers(const struct rk_request *request, char **words, unsigned int *numbers)
{
	for (int i = 0; words[i]; i++)
		if (!g_ascii_isdigit(words[i][0]) || qemu_strtoui(words[i], NULL, 10, &numbers[i]))
			return rk_refuse(request, "%s is no position or count", words[i]);
	return true;
}

static bool request_pixel(const struct rk_request *request)
{
	g_autofree struct rk_picture *picture = lit_picture(request);
	const uint8_t *pixel;
	unsigned int at[2];

	if (!picture || !rk_parse_numbers(request, request->args + 1, at))
		return false;
	if (at[0] >= picture->width || at[1] >= picture->height)
		return rk_refuse(request, "the picture is %ux%u", picture->width, picture->height);
	pixel = picture->rgb + 3 * (at[1] * picture->width + at[0]);
	g_string_printf(request->reply, "%02x%02x%02x", pixel[0], pixel[1], pixel[2]);
	return true;
}

static bool journal_append(const struct rk_request *request, const char *text, const void *data,
			   size_t size)
{
	static FILE *journal;

	if (!journal) {
		g_autofree char *path = g_build_filename(request->soc->out_dir, "journal", NULL);

		journal = fopen(path, "wb");
	}
	if (!journal || fprintf(journal, "%s\n", text) < 0 ||
	    fwrite(data, 1, size, journal) != size || fflush(journal))
		return rk_refuse(request, "cannot write the journal: %s", strerror(errno));
	return true;
}

static bool request_note(const struct rk_request *request)
{
	g_autofree char *text = g_strjoinv(" ", request->args);

	return journal_append(request, text, "", 0);
}

static bool request_frame(const struct rk_request *request)
{
	g_autofree struct rk_picture *picture = lit_picture(request);
	g_autofree char *header = NULL;

	if (!picture)
		return false;
	header = g_strdup_printf("P6 %u %u 255", picture->width, picture->height);
	return journal_append(request, header, picture->rgb, rk_picture_size(picture));
}

static bool request_pins(const struct rk_request *request)
{
	unsigned int numbers[3];
	const char *failure;

	if (!request->soc->rgb)
		return rk_refuse(request, "this board has no parallel pins");
	if (!rk_parse_numbers(request, request->args, numbers))
		return false;
	if (!numbers[2] || numbers[2] > MAX_PIXELS)
		return rk_refuse(request, "the count is 1 to %d pixels", MAX_PIXELS);
	failure = rk_parallel_pins(request->soc->rgb, numbers[0], numbers[1], numbers[2],
				   request->reply);
	return failure ? rk_refuse(request, "%s", failure) : true;
}

static bool request_counter(const struct rk_request *request)
{
	uint64_t value;

	if (!rk_counter_find(request->soc, request->args[0], &value))
		return rk_refuse(request, "no counter is called %s", request->args[0]);
	g_string_printf(request->reply, "%" PRIu64, value);
	return true;
}

static bool request_fault(const struct rk_request *request)
{
	bool on = !strcmp(request->args[1], "on");

	if (!on && strcmp(request->args[1], "off"))
		return rk_refuse(request, "a fault is on or off, not %s", request->args[1]);
	if (!rk_fault_set(request->args[0], on))
		return rk_refuse(request, "no fault is called %s", request->args[0]);
	rk_soc_settle(request->soc);
	return true;
}

struct brief_fault {
	struct rk_soc *soc;
	QEMUTimer timer;
	char *name;
};

static void end_brief_fault(void *opaque)
{
	struct brief_fault *fault = opaque;

	rk_fault_set(fault->name, false);
	rk_soc_settle(fault->soc);
	g_free(fault->name);
	g_free(fault);
}

/* For a guest that cannot ask for its end, as during a suspend. */
static bool request_fault_for(const struct rk_request *request)
{
	struct brief_fault *fault;
	unsigned int ms;

	if (qemu_strtoui(request->args[1], NULL, 10, &ms))
		return rk_refuse(request, "%s is no number of milliseconds", request->args[1]);
	if (!rk_fault_set(request->args[0], true))
		return rk_refuse(request, "no fault is called %s", request->args[0]);

	fault = g_new(struct brief_fault, 1);
	*fault = (struct brief_fault){ .soc = request->soc, .name = g_strdup(request->args[0]) };
	timer_init_ms(&fault->timer, QEMU_CLOCK_VIRTUAL, end_brief_fault, fault);
	timer_mod(&fault->timer, qemu_clock_get_ms(QEMU_CLOCK_VIRTUAL) + ms);
	rk_soc_settle(request->soc);
	return true;
}

static bool request_clear_log(const struct rk_request *request)
{
	for (unsigned int i = 0; i < request->soc->panels->len; i++)
		rk_panel_clear_log(request->soc->panels->pdata[i]);
	return true;
}

static const struct rk_request_type requests[] = {
	{ "snap", 1, request_snap },
	{ "crc", 1, request_crc },
	{ "port-crc", 1, request_port_crc },
	{ "pixel", 3, request_pixel },
	{ "note", RK_ANY_ARG_COUNT, request_note },
	{ "frame", 1, request_frame },
	{ "pins", 3, request_pins },
	{ "counter", 1, request_counter },
	{ "violations", 0, request_violations },
	{ "fault", 2, request_fault },
	{ "fence", RK_ANY_ARG_COUNT, rk_dma_request_fence },
	{ "fault-for", 2, request_fault_for },
	{ "clear-log", 0, request_clear_log },
	{ }
};

static void add_request_types(GPtrArray *types, const struct rk_request_type *list)
{
	for (; list && list->name; list++)
		g_ptr_array_add(types, (void *)list);
}

static bool control_run(const struct rk_request *request, const char *name)
{
	g_autoptr(GPtrArray) types = g_ptr_array_new();
	const GPtrArray *kinds = request->soc->kinds;

	add_request_types(types, requests);
	for (unsigned int i = 0; i < kinds->len; i++)
		add_request_types(types, ((struct rk_output_kind *)kinds->pdata[i])->requests);

	for (unsigned int i = 0; name && i < types->len; i++) {
		const struct rk_request_type *type = types->pdata[i];

		if (strcmp(name, type->name))
			continue;
		if (type->arg_count == RK_ANY_ARG_COUNT ||
		    type->arg_count == g_strv_length(request->args))
			return type->run(request);
		return rk_refuse(request, "%s takes %u argument(s)", name, type->arg_count);
	}
	g_string_assign(request->reply, "the requests are");
	for (unsigned int i = 0; i < types->len; i++) {
		const struct rk_request_type *type = types->pdata[i];

		g_string_append_printf(request->reply, "%s %s", i ? "," : "", type->name);
	}
	return false;
}

static void control_ring(struct rk_block *block)
{
	char line[REQUEST_SIZE + 1] = { }, text[CONTROL_SIZE - A_REPLY] = { };
	struct rk_request request = { .soc = block->soc, .reply = g_string_new(NULL) };
	char **words;

	for (int i = 0; i < REQUEST_SIZE / 4; i++)
		stl_le_p(line + 4 * i, block->regs[R_REQUEST + i]);
	words = g_strsplit(line, " ", 0);
	request.args = words + 1;
	block->regs[R_RESULT] = !control_run(&request, words[0]);

	g_strlcpy(text, request.reply->str, sizeof(text));
	for (int i = 0; i < sizeof(text) / 4; i++)
		block->regs[R_REPLY + i] = ldl_le_p(text + 4 * i);
	g_strfreev(words);
	g_string_free(request.reply, true);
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
