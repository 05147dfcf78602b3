// The memory of this process, by the kernel's account.
#pragma once

#include <fstream>
#include <string>

// Bytes above the level at its creation. Create it once the driver's own arrays are filled.
class MemoryGauge {
 public:
  double resident_bytes() const { return process_bytes("VmRSS:") - before_; }
  // The peak is the whole process's, so it is only good for the first operation.
  double peak_bytes() const { return process_bytes("VmHWM:") - before_; }

 private:
  static double process_bytes(const std::string& field) {
    std::ifstream status("/proc/self/status");
    for (std::string line; std::getline(status, line);) {
      if (line.starts_with(field)) return 1024 * std::stod(line.substr(field.size()));
    }
    return 0;
  }

  double before_ = process_bytes("VmRSS:");
};
