// host PLUGIN SCORE OUT: renders through the plug-in, unloads it, and goes on using FFTW.
#include <dlfcn.h>
#include <fftw3.h>

#include <array>
#include <cstdio>

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  void* const plugin = dlopen(argv[1], RTLD_NOW);
  if (plugin == nullptr) {
    std::puts(dlerror());
    return 1;
  }
  reinterpret_cast<void (*)(const char*, const char*)>(dlsym(plugin, "render"))(argv[2], argv[3]);
  dlclose(plugin);

  std::array<float, 64> values{};
  fftwf_destroy_plan(
      fftwf_plan_r2r_1d(values.size(), values.data(), values.data(), FFTW_R2HC, FFTW_ESTIMATE));
}
