# Makes chroots under $cache, and runs commands in them. build-aux/check-desktops reads this as root.

declare -A releases=([debian13]=trixie [gnome]=trixie [kde]=bookworm)

# The chroot debian13 has no entry: its user installs what the README's commands ask for.
desktop_packages="xdg-desktop-portal dbus-daemon libgl1-mesa-dri libegl-mesa0 wl-clipboard
  orca speech-dispatcher"
declare -A packages=(
  [gnome]="$desktop_packages gnome-shell xdg-desktop-portal-gnome xdg-desktop-portal-gtk
    python3-dbusmock xwayland dconf-service"
  [kde]="$desktop_packages kwin-wayland xdg-desktop-portal-kde qtwayland5 libcap2-bin"
)

# Sets $logs to an empty folder, and holds the cache until the script ends.
open_cache() {
  logs=$cache/logs
  umask 022
  mkdir -p "$cache"
  exec {lock}>"$cache/lock"
  flock --nonblock "$lock" || { echo "Another run is using $cache." >&2 && exit 1; }
  # Whoever has the tester's user id outside must not reach what the tester runs with sudo.
  install -d -m 700 "$cache/chroots" "$cache/work"
  rm -rf "$logs"
  install -d -o 1000 "$logs"
  touch "$logs/results"
}

find_mirror() {
  apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE) $(COMPONENT)' |
    awk '$2 ~ /^(bookworm|trixie|forky|sid|(old|un)?stable|testing)$/ && $3 == "main" { print $1 }' |
    sed -n 1p | grep . || { echo "apt uses no Debian mirror here." >&2 && return 1; }
}

# enter CHROOT root|tester online|offline COMMAND…
# Its mounts and processes end with it. /work is shared by the chroots of one release.
enter() {
  local name=$1 user=$2 network=$3 private=(--mount --pid --ipc)
  shift 3
  [[ $network == online ]] || private+=(--net)
  unshare "${private[@]}" --fork --kill-child "$top/tests/desktops/enter" \
    "$cache/chroots/$name" "$cache/work/${releases[$name]}" "$logs" "$user" "$@" </dev/null
}

# A chroot takes its name only when it is whole.
bootstrap() {
  local root=$cache/chroots/$1 mirror
  mirror=$(find_mirror)
  rm -rf --one-file-system "$root.partial"
  unshare --mount mmdebstrap --mode=root --variant=apt --include=git,sudo,passwd,ccache,ca-certificates \
    --dpkgopt=force-unsafe-io "${releases[$1]}" "$root.partial" "$mirror"
  printf '#!/bin/sh\nexit 101\n' | install -m 755 /dev/stdin "$root.partial/usr/sbin/policy-rc.d"
  echo 'tester ALL=(ALL) NOPASSWD: ALL' | install -m 440 /dev/stdin "$root.partial/etc/sudoers.d/tester"
  chroot "$root.partial" useradd --create-home --uid 1000 tester
  mkdir "$root.partial"/{work,logs}
  mv "$root.partial" "$root"
}

install_desktop() {
  local stamp=$cache/chroots/$1/desktop-packages
  [[ -f $stamp && $(<"$stamp") == "${packages[$1]}" ]] && return
  enter "$1" root online apt-get update -qq
  enter "$1" root online apt-get install -y -q --no-install-recommends ${packages[$1]}
  enter "$1" root offline dbus-uuidgen --ensure=/etc/machine-id
  # It asks for real-time scheduling, and would not start where that cannot be given.
  [[ $1 != kde ]] || enter kde root offline setcap = /usr/bin/kwin_wayland
  echo "${packages[$1]}" >"$stamp"
}

# Makes a chroot if need be, and puts the commit and these checks in its /work.
prepare_chroot() {
  local root=$cache/chroots/$1 work=$cache/work/${releases[$1]}
  [[ -d $root ]] || bootstrap "$1"
  cp -L --remove-destination /etc/hosts /etc/resolv.conf "$root/etc/"

  mkdir -p "$work"
  rm -rf "$work/checks"
  cp -r "$top/tests/desktops" "$work/checks"
  git -C "$top" bundle create --quiet "$work/commit.bundle" HEAD
  chown -R 1000 "$work/checks" "$work/commit.bundle"
  chown 1000 "$work"

  # An earlier run may have been interrupted while it was installing.
  enter "$1" root offline dpkg --configure -a || enter "$1" root online apt-get install -y -q -f
  [[ ! -v packages[$1] ]] || install_desktop "$1"
}
