// What belongs to the whole process: its standard streams, their terminal, and its signals.
#pragma once

#include <functional>
#include <thread>

#include "os/descriptor.hpp"

namespace beatsynth {

bool is_terminal(int descriptor);
/// The width of standard error's terminal, or 0 if it is not known.
int terminal_columns();
/// Whether this process is a background job of the shell.
bool runs_in_background();

/// Fills closed standard streams with unusable descriptors, so that no file takes their numbers.
void fill_closed_streams();

/// A signal that ends the program first removes its uncommitted files. Ctrl-C then waits for any
/// GracePeriod, and writes `text` to standard error while that is set; it must stay valid.
void clean_up_on_signals();
void set_text_on_interrupt(const char* text);

/// Starts a thread that blocks those signals, so that they cannot interrupt the main one's commit.
std::thread start_background_thread(std::function<void()> work);

/// Sends standard error nowhere while it lives, for libraries that print what they fail to find.
class QuietErrors {
 public:
  QuietErrors();
  QuietErrors(const QuietErrors&) = delete;
  QuietErrors& operator=(const QuietErrors&) = delete;
  ~QuietErrors();

 private:
  Descriptor saved_ = duplicate(standard_error);
};

}  // namespace beatsynth
