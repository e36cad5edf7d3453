/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKPANEL_COMMANDS_H
#define RKPANEL_COMMANDS_H

#include "command.h"

extern const struct command import_command;
extern const struct command check_command;
extern const struct command timing_command;
extern const struct command mcu_command;
extern const struct command overlay_command;
extern const struct command apply_command;
extern const struct command doctor_command;
extern const struct command dump_command;

#endif
