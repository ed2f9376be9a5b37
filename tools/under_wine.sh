#!/usr/bin/env bash
# Runs start.bat, the commands and the page's journeys under Windows' Python, on Linux.
#
#     tools/under_wine.sh [SCRATCH_FOLDER]
#
# It needs Debian's wine, wine64, binutils and curl, micromamba, and Chromium. It is not part of CI.
# PYTHON names a Linux Python with the project's dev extra; the default is the one in .venv.
set -euo pipefail
cd "$(dirname "$0")/.."
checkout=$PWD
python=${PYTHON:-$checkout/.venv/bin/python}
scratch=$(realpath "${1:-$(mktemp -d)}")
export WINEPREFIX=$scratch/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml="
unset PYTHONPATH

windows_path() { echo "Z:${1//\//\\}"; }
# Under Wine, Python can use a pipe as a standard stream, but not a redirected file.
windows() { echo | wine "$@" 2>&1 | cat; }

if [ ! -d "$scratch/python" ]; then
    micromamba create --quiet --yes --platform win-64 --prefix "$scratch/python" \
        --override-channels --channel conda-forge python=3.11
fi

if [ ! -d "$WINEPREFIX" ]; then
    windows wineboot --init
    windows winecfg -v win10
    # Wheels built with Rust call ProcessPrng, which Wine 8 lacks.
    printf 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng=advapi32.SystemFunction036\n' \
        >"$scratch/random.def"
    ld -m i386pep --shared -e 0 "$scratch/random.def" \
        -o "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll"
fi

# Windows' pip installs from this folder. Later NumPy calls functions that Wine 8 lacks.
if [ ! -d "$scratch/wheels" ]; then
    mapfile -t needed < <("$python" -c '
import tomllib
project = tomllib.load(open("pyproject.toml", "rb"))["project"]
print(*project["dependencies"], *project["optional-dependencies"]["pdf"], sep="\n")')
    "$python" -m pip download --quiet --only-binary :all: --platform win_amd64 \
        --python-version 3.11 --dest "$scratch/wheels" \
        "${needed[@]}" numpy==2.1.3 colorama hatchling editables
fi

# A name with spaces and brackets, as a second download gets.
copy="$scratch/is800 checker (1)"
mkdir -p "$copy"
git ls-files -z | xargs -0 cp --parents --target-directory="$copy"
cd "$copy"

echo "== With no Python, start.bat says what to install"
{ windows cmd /c '.\start.bat' || true; } | grep "needs Python 3.11"

echo "== With Python, it sets up its environment and serves the file that is dropped on it"
WINEPATH="$(windows_path "$scratch/python");$(windows_path "$scratch/python/Library/bin")"
PIP_FIND_LINKS=$(windows_path "$scratch/wheels")
export WINEPATH PIP_FIND_LINKS PIP_NO_INDEX=1 PIP_CONFIG_FILE=nul
log=$scratch/start.log
: >"$log"
windows cmd /c '.\start.bat' 'examples\slab-1500kN.yaml' --no-browser --port 0 >"$log" &
until address=$(grep -o 'http://127[^[:space:]]*' "$log"); do
    kill -0 $! 2>/dev/null || { cat "$log"; exit 1; }
    sleep 1
done
curl --silent --fail --noproxy '*' --data '{}' "${address/\?/api/served?}" | grep -o slab-1500kN.yaml
# This ends only the programs of this script's own Wine folder.
wineserver --kill
wait || true

echo "== The commands"
is800() { windows .venv/Scripts/is800.exe "$@" | tail -n 1; }
is800 check examples/grillage-2000kN.yaml --output report.pdf
is800 check examples/building --output results.xlsx
is800 fix examples/grillage-2900kN.yaml

echo "== The page, served from Windows' Python to this machine's Chromium"
cd "$checkout"
IS800_COMMAND="wine '$copy/.venv/Scripts/python.exe' -m checker" \
    "$python" -m pytest --tb=short tests/web/test_journeys.py tests/web/test_server.py
