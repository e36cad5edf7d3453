/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VBOARD_DEVMEM_H
#define VBOARD_DEVMEM_H

#include <err.h>
#include <fcntl.h>
#include <stdint.h>
#include <sys/mman.h>

#define DEVICE_SIZE	0x1000

struct device {
	int fd;
	uint32_t *registers;
};

static inline struct device device_map(unsigned long address)
{
	struct device device = { .fd = open("/dev/mem", O_RDWR | O_SYNC | O_CLOEXEC) };

	if (device.fd < 0)
		err(1, "/dev/mem");
	device.registers = mmap(NULL, DEVICE_SIZE, PROT_READ | PROT_WRITE, MAP_SHARED,
				device.fd, address);
	if (device.registers == MAP_FAILED)
		err(1, "cannot map %#lx", address);
	return device;
}

static inline uint32_t device_read(const struct device *device, unsigned int offset)
{
	return __atomic_load_n(&device->registers[offset / 4], __ATOMIC_RELAXED);
}

static inline void device_write(const struct device *device, unsigned int offset, uint32_t value)
{
	__atomic_store_n(&device->registers[offset / 4], value, __ATOMIC_RELAXED);
}

#endif
