# What .ci/run and .ci/platforms share. It is read with `source`, in the top folder of the clone.

export CI=true
# CI machines reach only the package registries.
export ROWAN_SKIP_ELECTRON_DOWNLOAD=1

WINDOW_PACKAGES=(xvfb xauth xdotool libgtk-3-0 libnss3 libgbm1 libasound2 fonts-dejavu-core)

step() { printf '\n== %s (at %d s)\n' "$1" "$SECONDS"; }
as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }
is_installed() { [ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null)" = installed ]; }
apt_get() { as_root env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300 -y -qq "$@"; }

install_packages() {
  local package i missing=()
  for package in "$@"; do
    is_installed "$package" || is_installed "${package}t64" || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  apt_get update
  # Newer releases have renamed some libraries.
  for i in "${!missing[@]}"; do
    if apt-cache show "${missing[i]}t64" >/dev/null 2>&1; then missing[i]+=t64; fi
  done
  apt_get install --no-install-recommends "${missing[@]}"
}
