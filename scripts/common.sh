# shellcheck shell=bash
# Installs packages and builds targets for scripts/run, scripts/test and .ci/run, which set $root
# to the top of the repository and then source this file.

build_dir=${root:?}/build
cores=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)
program_packages=(g++ cmake make pkg-config libsndfile1-dev libmpg123-dev
  libvorbis-dev libopus-dev libmp3lame-dev libebur128-dev
  libexpat1-dev libminizip-dev zlib1g-dev libsoxr-dev libfmt-dev libcli11-dev mpg123
  libfluidsynth3)

say() { printf 'beatsynth: %s\n' "$*" >&2; }

fail() {
  say "$@"
  exit 1
}

have() { command -v "$1" >/dev/null; }

has_apt() { have apt-get && have dpkg-query; }

# A tool counts wherever it came from; a library counts when dpkg has it.
is_installed() {
  case $1 in
    g++) have "${CXX:-c++}" || have c++ || have g++ || have clang++ ;;
    cmake | make | pkg-config | clang-format | clang-tidy | shellcheck) have "$1" ;;
    *) [[ $(dpkg-query -W -f '${db:Status-Status} ' "$1" 2>/dev/null) =~ (^| )installed ]] ;;
  esac
}

# Installs those of the given Debian packages that are missing. Does nothing without apt.
install_packages() {
  has_apt || return 0
  local package missing=()
  for package; do is_installed "$package" || missing+=("$package"); done
  ((${#missing[@]})) || return 0

  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  if ((EUID != 0)); then
    have sudo || fail "packages are missing; as root, run: apt-get install ${missing[*]}"
    apt=(sudo "${apt[@]}")
  fi
  say "installing missing packages: ${missing[*]}"
  # One unreachable source fails the update, although the others may hold all that is needed.
  "${apt[@]}" update || say "could not refresh the package lists; trying the present ones"
  "${apt[@]}" install -y --no-install-recommends --no-remove "${missing[@]}" ||
    fail "could not install the packages; as root, run: apt-get install ${missing[*]}"
}

# Shows a command's output only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1) && return
  printf '%s\n' "$output" >&2
  return 1
}

# Reads a build's output, passes it on, and shows how far the build is: as a bar on a terminal, and
# elsewhere as a line for each fifth. It says nothing when there is nothing to compile.
show_progress() {
  local line percent shown=-20 bar
  while IFS= read -r line; do
    printf '%s\n' "$line"
    [[ $line =~ ^\[\ *([0-9]+)%\].*(Building|Linking) ]] || continue
    percent=${BASH_REMATCH[1]}
    if [[ -t 2 ]]; then
      printf -v bar '%*s' $((percent * 40 / 100)) ''
      printf '\rbeatsynth: compiling [%-40s] %3d%%' "${bar// /#}" "$percent" >&2
      shown=$percent
    elif ((percent >= shown + 20)); then
      say "compiling, $percent%"
      shown=$percent
    fi
  done
  if [[ -t 2 ]] && ((shown >= 0)); then printf '\r\033[K' >&2; fi
}

# compile FOLDER TARGET: builds with progress in view, and shows the output only if that fails.
compile() {
  local output
  output=$(NINJA_STATUS='[%p] ' cmake --build "$1" --target "$2" --parallel "$cores" 2>&1 |
    show_progress) && return
  printf '%s\n' "$output" >&2
  fail "the build failed"
}

# Configures build/ unless it is ready and already has every given NAME=VALUE setting.
configure() {
  local cache=$build_dir/CMakeCache.txt ready=true setting
  # CMake refuses a cache that was made before the repository was moved or copied.
  if [[ -f $cache && ! $(sed -n 's/^CMAKE_HOME_DIRECTORY:INTERNAL=//p' "$cache") -ef $root ]]; then
    rm -rf "$cache" "$build_dir/CMakeFiles"
  fi
  [[ -f $cache && (-f $build_dir/Makefile || -f $build_dir/build.ninja) ]] || ready=false
  for setting; do
    grep -qsx "${setting%%=*}:[A-Z]*=${setting#*=}" "$cache" || ready=false
  done
  $ready && return

  say "building in $build_dir; the first time takes a minute or two"
  quietly cmake -S "$root" -B "$build_dir" "${@/#/-D}" && return
  rm -f "$cache" # Or the next run would take a half-configured folder for a ready one.
  fail "could not configure the build. It needs a C++20 compiler, CMake, make, pkg-config and the" \
    "development packages of libsndfile, libmpg123, libvorbis, libopus, LAME, libebur128, Expat," \
    "minizip, zlib, libsoxr, fmt, CLI11 and, for the tests, Catch2" \
    "(on Debian: ${program_packages[*]} catch2)"
}

# build TARGET [NAME=VALUE...]: brings TARGET up to date, one caller at a time. It leaves stdin and
# stdout alone, since they belong to the program.
build() {
  local target=$1 packages=("${program_packages[@]}")
  shift
  [[ " $* " != *" BEATSYNTH_TESTS=ON "* ]] || packages+=(catch2 python3-numpy jq)
  mkdir -p "$build_dir"
  (
    if have flock; then flock 9; fi
    install_packages "${packages[@]}"
    configure "$@"
    compile "$build_dir" "$target"
  ) 9>"$build_dir/.lock" </dev/null >&2
}

# Debian's Python packages are for its own Python, which need not be the first on the path.
system_python() {
  if has_apt; then echo /usr/bin/python3; else echo python3; fi
}
