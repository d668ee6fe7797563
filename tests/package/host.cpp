// host PLUGIN SCORE OUT: renders through the plug-in, and unloads it.
#include <dlfcn.h>

#include <cstdio>

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  void* const plugin = dlopen(argv[1], RTLD_NOW);
  if (plugin == nullptr) {
    std::puts(dlerror());
    return 1;
  }
  reinterpret_cast<void (*)(const char*, const char*)>(dlsym(plugin, "render"))(argv[2], argv[3]);
  return dlclose(plugin);
}
