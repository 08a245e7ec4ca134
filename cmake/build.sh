# shellcheck shell=bash
# Sourced by the run scripts: installs what is missing, and builds. Everything it prints goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build_dir=${LOADCAST_BUILD_DIR:-$root/build}

# What the command line needs.
program_packages=(g++ cmake make libeigen3-dev libcli11-dev libarchive-dev libpugixml-dev zlib1g-dev)

# Whether what a Debian package provides is here, however it was installed.
have() {
    local prefix probe
    case $1 in
        g++) command -v "${CXX:-c++}" >/dev/null; return ;;
        default-jre-headless) command -v java >/dev/null; return ;;
        mosquitto-clients) command -v mosquitto_pub >/dev/null; return ;;
        make) command -v make >/dev/null || command -v ninja >/dev/null; return ;;
        libeigen3-dev) probe=eigen3/Eigen/Core ;;
        libcli11-dev) probe=CLI/CLI.hpp ;;
        libarchive-dev) probe=archive.h ;;
        libpugixml-dev) probe=pugixml.hpp ;;
        zlib1g-dev) probe=zlib.h ;;
        catch2) probe=catch2 ;;
        nlohmann-json3-dev) probe=nlohmann/json.hpp ;;
        libbenchmark-dev) probe=benchmark/benchmark.h ;;
        libfann-dev) probe=floatfann.h ;;
        libmosquitto-dev) probe=mosquitto.h ;;
        *) command -v "$1" >/dev/null || [[ $(dpkg-query -W -f='${Status}' "$1" 2>/dev/null) == *' installed' ]]; return ;;
    esac
    local -a prefixes
    IFS=: read -ra prefixes <<<"/usr:/usr/local:/opt/homebrew:${CMAKE_PREFIX_PATH:-}"
    for prefix in "${prefixes[@]}"; do
        [[ -e $prefix/include/$probe ]] && return 0
    done
    return 1
}

# need PACKAGE...: installs those that are missing on Debian and Ubuntu, and names them elsewhere. On a terminal it asks first.
need() {
    local package
    local -a missing=() as_root=(env)
    for package in "$@"; do
        have "$package" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    ((EUID == 0)) || as_root=(sudo env)
    if ! command -v apt-get >/dev/null || ! command -v "${as_root[0]}" >/dev/null; then
        echo "Please install these, which go by their Debian names, and run this again: ${missing[*]}" >&2
        exit 1
    fi
    echo "These packages are missing: ${missing[*]}" >&2
    echo "They will be installed with: ${as_root[*]/#env/}apt-get install --no-install-recommends ${missing[*]}" >&2
    # Standard input may hold the user's data, so the answer comes from the terminal itself.
    if [[ -t 0 || -t 2 ]] && (: </dev/tty) 2>/dev/null; then
        local answer
        printf 'Install them? [y/N] ' >/dev/tty
        if ! read -r answer </dev/tty || [[ $answer != [yY]* ]]; then
            echo "Nothing was installed. Please install them yourself, and run this again." >&2
            exit 1
        fi
    fi
    {
        "${as_root[@]}" apt-get update -qq || echo "The package lists could not all be updated; trying with those at hand."
        "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
    } >&2 </dev/null
}

# configure [CMAKE_OPTION...]: configures the build folder, unless it has these options already.
configure() {
    local option configured=true
    local -a options=(-DLOADCAST_QUICK_BUILD=ON "$@") generator=()
    if [[ ! -e $build_dir/CMakeCache.txt && -z ${CMAKE_GENERATOR:-} ]] && command -v ninja >/dev/null; then generator=(-G Ninja); fi
    [[ -e $build_dir/Makefile || -e $build_dir/build.ninja ]] || configured=false
    # A target that was added since is unknown to the old makefiles.
    [[ -z $(find "$root"/{,*/}CMakeLists.txt -newer "$build_dir/CMakeFiles/cmake.check_cache" 2>&1) ]] || configured=false
    for option in "${options[@]}"; do
        grep -qsE "^$(sed -E 's/^-D([^=]*)=/\1:[A-Z]*=/; s/\+/\\+/g' <<<"$option")$" "$build_dir/CMakeCache.txt" || configured=false
    done
    $configured || cmake -S "$root" -B "$build_dir" ${generator[@]+"${generator[@]}"} "${options[@]}"
}

# build TARGET [CMAKE_OPTION...]: configures the build folder if needed, and builds one target in it.
build() {
    local target=$1
    shift
    need "${program_packages[@]}"
    mkdir -p "$build_dir"
    (
        # Scripts that start together take turns.
        if command -v flock >/dev/null; then flock 9; fi
        configure "$@"
        cmake --build "$build_dir" --target "$target" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}" |
            { grep --line-buffered -vE 'Built target|no work to do|Re-checking globbed' || true; }
    ) 9>"$build_dir/lock" >&2 </dev/null
}

# python_environment NAME REQUIREMENTS: prints the folder of a Python environment, and installs it if needed.
python_environment() {
    need python3-venv
    [[ -x $build_dir/$1/bin/pip ]] || /usr/bin/python3 -m venv "$build_dir/$1"
    "$build_dir/$1/bin/pip" install --quiet --requirement "$root/$2" >&2 || return
    echo "$build_dir/$1"
}

peer_environment() {
    python_environment peer-env benchmarks/peers/requirements.txt
}

spark_environment() {
    python_environment spark-env examples/spark/requirements.txt
}

# Debian's OpenBLAS takes a processor that is newer than itself for one of 2004, which would slow a benchmark's peers.
choose_openblas_kernels() {
    if grep -qsw avx512vl /proc/cpuinfo; then
        export OPENBLAS_CORETYPE=SkylakeX
    elif grep -qsw avx2 /proc/cpuinfo; then
        export OPENBLAS_CORETYPE=Haswell
    fi
}
