// SPDX-License-Identifier: GPL-2.0-only
/*
 * A client for each CRTC commits at random through a lease, and one more over the whole card.
 * Meanwhile they are killed, cables are pulled and the system sleeps. An era ends when a device
 * is unbound under them, and then each display must show the right picture again.
 */

#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/param.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include "stress.h"

#define COMMITS_PER_EVENT	400
#define LEAST_ERAS		1
#define STALL_NS		60000000000

struct client {
	pid_t pid;
	const struct display *display;
	uint64_t planes;
};

static struct client clients[MAX_CRTCS + 1];
static unsigned int client_count, births, pulled;
static unsigned long *tallies, kills, hotplugs, suspends, unbinds;
static int fd;

static int lease_for(const struct client *client)
{
	uint32_t objects[MAX_PLANES + 2], count = 0, lessee;

	objects[count++] = client->display->object.id;
	objects[count++] = rig.crtcs[client->display->home].id;
	for_each_plane(plane)
		if (client->planes >> plane->index & 1)
			objects[count++] = plane->object.id;

	return drmModeCreateLease(fd, objects, count, O_NONBLOCK, &lessee);
}

static void start(struct client *client)
{
	int file = client->display ? lease_for(client) : dup(fd);

	if (file < 0)
		fail("there is no lease: %m");

	births++;
	client->pid = fork();
	if (!client->pid) {
		prctl(PR_SET_PDEATHSIG, SIGKILL);
		close(fd);
		reseed(births);
		client_run(file, client->display, client->planes, tallies);
	}

	close(file);
}

static void stop(struct client *client)
{
	int status;

	if (!client->pid)
		return;

	kill(client->pid, SIGKILL);
	if (waitpid(client->pid, &status, 0) < 0 || status != SIGKILL)
		fail("a client has ended with status %#x", status);

	client->pid = 0;
	kills++;
}

static void deal(void)
{
	unsigned int first = below(rig.display_count);
	uint32_t taken = 0;

	client_count = 0;
	for (unsigned int i = 0; i < rig.display_count; i++) {
		const struct display *display = &rig.displays[(first + i) % rig.display_count];

		if (!(taken & 1 << display->home))
			clients[client_count++] = (struct client){ .display = display };
		taken |= 1 << display->home;
	}

	for_each_plane(plane) {
		first = below(client_count);
		for (unsigned int i = 0; i < client_count; i++) {
			struct client *client = &clients[(first + i) % client_count];

			if (plane->crtcs & 1 << client->display->home) {
				client->planes |= 1ULL << plane->index;
				break;
			}
		}
	}

	clients[client_count++] = (struct client){ .planes = ~0ULL };
}

static unsigned long commits(void)
{
	return __atomic_load_n(&tallies[COMMITS], __ATOMIC_RELAXED);
}

static void await_commits(unsigned long count)
{
	unsigned long goal = commits() + count;
	int64_t deadline = now_ns() + STALL_NS;
	int status;

	while (commits() < goal) {
		usleep(below(400 * MIN(count, 100)));
		if (waitpid(-1, &status, WNOHANG) > 0)
			fail("a client has ended with status %#x", status);
		if (now_ns() > deadline)
			fail("the commits have stopped");
	}
}

static void kill_client(void)
{
	struct client *client = &clients[below(client_count)];

	note("kill");
	stop(client);
	start(client);
}

static void move_cable(void)
{
	unsigned int cable;

	if (!cable_count())
		return;

	cable = below(cable_count());
	pulled ^= 1 << cable;
	note("cable %u %s", cable, pulled & 1 << cable ? "out" : "in");
	cable_set(cable, !(pulled & 1 << cable));
	hotplugs++;
}

static void sleep_and_wake(void)
{
	note("suspend");
	if (!suspend())
		fail("the system does not suspend: %m");
	suspends++;
}

static void unbind_under_clients(void)
{
	const struct part *part = &parts[below(part_count)];

	note("unbind %s", part->name);
	part_unbind(part);
	usleep(below(30000));
	unbinds++;

	/* The rest keep the old card while the new one comes. */
	for (unsigned int i = 0; i < client_count; i++)
		if (one_in(2))
			stop(&clients[i]);

	if (!parts_restore() || !(part_is_bound(master) || part_bind(master)))
		fail("%s does not come back", part->name);
}

static void (*const events[])(void) = {
	kill_client, kill_client, kill_client, move_cable, move_cable, move_cable, sleep_and_wake,
};

static void run_era(unsigned long commits_per_event)
{
	unsigned int first = below(ARRAY_SIZE(events)), step = between(1, ARRAY_SIZE(events) - 1);

	fd = rig_await();
	deal();
	for (unsigned int i = 0; i < client_count; i++)
		start(&clients[i]);

	/* Their number is prime, so each comes once. */
	for (unsigned int i = 0; i < ARRAY_SIZE(events); i++) {
		await_commits(1 + below(2 * commits_per_event));
		events[(first + i * step) % ARRAY_SIZE(events)]();
	}

	await_commits(commits_per_event);
	unbind_under_clients();

	close(fd);
	for (unsigned int i = 0; i < client_count; i++)
		stop(&clients[i]);
	for (pulled = 0; cable_set(pulled, true);)
		pulled++;
	pulled = 0;

	note("check after %lu commits", commits());
	displays_check();
	if (strcmp(model_ask("violations"), "0"))
		fail("the models have seen a violation");
}

void run_soak(unsigned long goal, char **words)
{
	unsigned long per_event = goal / LEAST_ERAS / (ARRAY_SIZE(events) + 1) + 1;

	tallies = mmap(NULL, TALLIES * sizeof(*tallies), PROT_READ | PROT_WRITE,
		       MAP_SHARED | MAP_ANONYMOUS, -1, 0);

	console_set(true);
	part_bind(master);

	while (commits() < goal)
		run_era(MIN(per_event, COMMITS_PER_EVENT));

	printf("soak commits=%lu modesets=%lu cursors=%lu captures=%lu refusals=%lu kills=%lu",
	       commits(), tallies[MODESETS], tallies[CURSORS], tallies[CAPTURES],
	       tallies[REFUSALS], kills);
	printf(" hotplugs=%lu suspends=%lu unbinds=%lu\n", hotplugs, suspends, unbinds);
}
