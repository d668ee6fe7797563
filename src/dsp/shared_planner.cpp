#include "dsp/shared_planner.hpp"

#include <dlfcn.h>
#include <fftw3.h>

namespace beatsynth {
namespace {

bool install_planner_lock() {
  fftwf_make_planner_thread_safe();
  // FFTW now calls into its thread library, which must stay when a plug-in with us is unloaded.
  Dl_info library{};
  if (::dladdr(reinterpret_cast<void*>(&fftwf_make_planner_thread_safe), &library) != 0)
    ::dlopen(library.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
  return true;
}

// On loading, since by our first plan the host may be in the middle of one that took no lock.
[[maybe_unused]] const bool shared_on_loading = (share_fftw_planner(), true);

}  // namespace

void share_fftw_planner() { [[maybe_unused]] static const bool installed = install_planner_lock(); }

}  // namespace beatsynth
