// Clocks with time limits.
#pragma once

#include <sys/time.h>

#include <algorithm>
#include <chrono>
#include <cstddef>

class Stopwatch {
 public:
  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
};

// Ends the process by SIGALRM unless destroyed in time: a call into a peer cannot be interrupted.
class Watchdog {
 public:
  explicit Watchdog(double seconds) { set_timer(seconds); }
  ~Watchdog() { set_timer(0); }
  Watchdog(const Watchdog&) = delete;
  Watchdog& operator=(const Watchdog&) = delete;

 private:
  static void set_timer(double seconds) {
    const auto microseconds = static_cast<long long>(seconds * 1e6);
    itimerval timer{};
    timer.it_value.tv_sec = microseconds / 1'000'000;
    timer.it_value.tv_usec = microseconds % 1'000'000;
    setitimer(ITIMER_REAL, &timer, nullptr);
  }
};

struct Timing {
  double seconds = 0;
  std::size_t done = 0;
  std::size_t planned = 0;
};

// Times one call that does `count` operations.
template <class Call>
Timing time_call(std::size_t count, double limit, Call call) {
  const Watchdog watchdog(limit);
  const Stopwatch stopwatch;
  call();
  return {stopwatch.seconds(), count, count};
}

// Times step(0), step(1), ... until `count` are done or the limit has passed.
template <class Step>
Timing time_loop(std::size_t count, double limit, Step step) {
  constexpr double grace_seconds = 10;
  const Watchdog watchdog(limit + grace_seconds);
  const Stopwatch stopwatch;
  std::size_t done = 0;
  while (done < count && stopwatch.seconds() < limit) {
    // Growing strides: slow steps stop on time, and fast ones do not pay for the clock.
    const std::size_t end = std::min(count, done + std::clamp<std::size_t>(done / 8, 1, 1024));
    for (; done < end; ++done) step(done);
  }
  return {stopwatch.seconds(), done, count};
}
