// SPDX-License-Identifier: GPL-2.0-only
/*
 * vboard-pointer FIFO
 *
 * Create an absolute pointing device and go into the background. Each line
 * "X Y" in the FIFO moves it there, in thousandths of the screen.
 */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/uinput.h>

#define RANGE	1000

static int add_axis(int device, unsigned int code)
{
	struct uinput_abs_setup axis = { .code = code, .absinfo.maximum = RANGE - 1 };

	return ioctl(device, UI_ABS_SETUP, &axis);
}

static int create_device(void)
{
	struct uinput_setup setup = { .id.bustype = BUS_VIRTUAL, .name = "vboard-pointer" };
	int device = open("/dev/uinput", O_WRONLY);

	if (device < 0 ||
	    ioctl(device, UI_SET_EVBIT, EV_KEY) || ioctl(device, UI_SET_KEYBIT, BTN_LEFT) ||
	    ioctl(device, UI_SET_EVBIT, EV_ABS) ||
	    add_axis(device, ABS_X) || add_axis(device, ABS_Y) ||
	    ioctl(device, UI_DEV_SETUP, &setup) || ioctl(device, UI_DEV_CREATE))
		err(1, "/dev/uinput");
	return device;
}

static void move(int device, unsigned int x, unsigned int y)
{
	struct input_event events[] = {
		{ .type = EV_ABS, .code = ABS_X, .value = x },
		{ .type = EV_ABS, .code = ABS_Y, .value = y },
		{ .type = EV_SYN, .code = SYN_REPORT },
	};

	if (write(device, events, sizeof(events)) < 0)
		err(1, "/dev/uinput");
}

int main(int argc, char **argv)
{
	unsigned int x, y;
	char line[80];
	FILE *moves;
	int device;

	if (argc != 2)
		errx(2, "usage: vboard-pointer FIFO");
	/* For writing too, so that the FIFO does not end when a writer closes it. */
	moves = fopen(argv[1], "r+");
	if (!moves)
		err(1, "%s", argv[1]);
	device = create_device();
	if (daemon(0, 1))
		err(1, "daemon");

	while (fgets(line, sizeof(line), moves)) {
		if (sscanf(line, "%u %u", &x, &y) == 2 && x < RANGE && y < RANGE)
			move(device, x, y);
		else
			warnx("a line must be \"X Y\", each from 0 to %d", RANGE - 1);
	}
	err(1, "%s", argv[1]);
}
