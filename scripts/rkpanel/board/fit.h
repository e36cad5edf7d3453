/* SPDX-License-Identifier: GPL-2.0-only */
/* Fitting a panel to an output of a board. */

#ifndef RKPANEL_BOARD_FIT_H
#define RKPANEL_BOARD_FIT_H

#include "board/board.h"

/* The command line. What is not given is NULL. */
struct fit_options {
	const char *output, *port;
	const char *reset_gpio, *enable_gpio, *te_gpio, *hpd_gpio;
	const char *supply, *backlight, *backlight_gpio;
	const char *spi;
	struct buffer to_keep_on, pin_groups, to_disable;	/* const char * */
	bool dual, same_board, force, logo;
};

/* A line of the result. */
struct fit_fact {
	const char *name;
	const char *value;
	const char *source;	/* of a wire, or NULL */
};

struct fit {
	const struct fit_options *options;
	struct board *board;
	struct panel *panel;

	const struct soc_output *output, *second_output;
	bool is_dual;
	struct dt_node *host;
	struct dt_node *second_host;	/* if it takes two */
	bool host_was_on;
	struct dt_node *port;		/* that feeds them, in the graph */

	const struct dt_node *old_panel;	/* lends its wiring, even out of the tree */
	bool old_panel_was_on;
	struct buffer followers;		/* struct dt_node *: whose "panel" was an old one */
	struct dt_node *node;			/* the new panel */

	struct buffer facts;
};

static inline bool is_none(const char *option)
{
	return option && !strcasecmp(option, "none");
}

/* fit.c */
int fit_panel(struct fit *fit);
void fit_tell(struct fit *fit, const char *name, const char *value, const char *source);
/* Whether rkdrm drives it from its node, rather than a driver of the kernel's. */
bool fit_is_described(const struct fit *fit);
/* As an mcu-panel is, which then needs no link. */
bool fit_is_child_of_rgb(const struct fit *fit);

/* vacate.c */
/* Of a sink that hangs straight on a VOP, as mainline has its RGB panels. */
int vacate_direct_link(struct fit *fit);
/* Of the hosts, and of the outputs that have the same pads. */
int vacate_hosts(struct fit *fit);
/* Once the new panel is in place. */
void vacate_finish(struct fit *fit);

/* route.c */
int route_hosts(struct fit *fit);

/* logo.c */
void logo_prepare(struct fit *fit);

/* hosts.c */
int host_set_pins(struct fit *fit);
int host_set_up(struct fit *fit);

/* spi.c */
struct dt_node *spi_add_panel(struct fit *fit);
/* Tells the check of the pins that --spi will give. */
void spi_announce_pins(struct fit *fit);
int spi_wire_panel(struct fit *fit);

/* wiring.c */
bool wiring_is_of_board(const struct dt_prop *prop);
/* Sets reset-gpios for the @option reset-gpio, and so on, unless @text is NULL or none. */
int wiring_set_pin(struct fit *fit, struct dt_node *node, const char *option, const char *text,
		   u32 flags);
/* @prop as it was in the user's file with --same-board, or else a warning. */
int wiring_take_from_file(struct fit *fit, struct dt_node *to, const struct dt_prop *prop);
int wiring_lend(struct fit *fit, const char *name, const struct dt_prop *prop);
int wiring_connect(struct fit *fit);
/* Adds where @prop leads to the result. */
void wiring_tell(struct fit *fit, const struct dt_prop *prop, const char *source);

#define FROM_OPTION	"option"
#define FROM_FILE	"file"
#define FROM_OLD_PANEL	"replaced panel"

/* supplies.c */
bool supply_is_property(const char *name);
int supplies_set(struct fit *fit);
int supplies_lend(struct fit *fit);
/* Warns of a rail of the PHYs that the kernel will switch off. */
void supplies_check_rails(const struct fit *fit);

#endif
