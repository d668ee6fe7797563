// FFTW has one planner for the whole process, and a host may use it on threads of its own.
#pragma once

namespace beatsynth {

/// Has FFTW lock its planner for every caller. A program that has no other caller may define this
/// function itself, as ours does: the linker then leaves out FFTW's thread library.
void share_fftw_planner();

}  // namespace beatsynth
