// How the library reports trouble. It never prints and never exits.
#pragma once

#include <functional>
#include <stdexcept>
#include <string>

namespace beatsynth {

/// A job that could not be done. The message names the file, the line and the cause.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An option that is out of range or conflicts with another, whatever the input holds.
class OptionError : public Error {
 public:
  using Error::Error;
};

/// Receives each warning of a job that goes on. An empty one ignores them.
using Warn = std::function<void(const std::string& message)>;

/// The default `Warn`.
inline void ignore_warning(const std::string& /*message*/) {}

/// Receives the share of a job that is done, from 0 to 1: on any thread, but one call at a time.
/// It may throw to cancel the job.
using Progress = std::function<void(double done)>;

}  // namespace beatsynth
