/* Runs a command, and writes to descriptor 3 its elapsed and processor milliseconds and its peak memory in KiB.
   Measured from the benchmark's own large process, starting a child would cost more than a small build. */
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static double milliseconds(struct timeval time) { return time.tv_sec * 1e3 + time.tv_usec / 1e3; }

int main(int count, char **arguments) {
  struct rusage usage;
  int status;
  double start = now();
  if (count < 2) return 2;
  if (fork() == 0) {
    close(3);
    execvp(arguments[1], arguments + 1);
    _exit(127);
  }
  wait4(-1, &status, 0, &usage);
  dprintf(3, "%f %f %ld", now() - start, milliseconds(usage.ru_utime) + milliseconds(usage.ru_stime), usage.ru_maxrss);
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128;
}
