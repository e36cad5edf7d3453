// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/reason.h>

int rkdrm_refuse(struct rkdrm_reason *why, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(why->text, sizeof(why->text), format, args);
	va_end(args);

	return -EINVAL;
}
EXPORT_SYMBOL_GPL(rkdrm_refuse);

void rkdrm_note(struct rkdrm_reason *note, const char *format, ...)
{
	va_list args;

	if (rkdrm_noted(note))
		return;

	va_start(args, format);
	vsnprintf(note->text, sizeof(note->text), format, args);
	va_end(args);
}
EXPORT_SYMBOL_GPL(rkdrm_note);
