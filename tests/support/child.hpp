// Runs code in a process of its own, where it may change limits, users and streams, or die.
#pragma once

#include <sys/types.h>

#include <cstdint>
#include <functional>

namespace beatsynth::test {

enum class Ending : std::uint8_t { returned, threw_error, other };

/// `threw_error` is for beatsynth::Error alone.
Ending in_child(const std::function<void()>& work);

/// With a group of the same number, and as a member of `other_group`. Needs root.
void become_user(uid_t user, gid_t other_group);

}  // namespace beatsynth::test
