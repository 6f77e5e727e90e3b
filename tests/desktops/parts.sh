# The parts of build-aux/check-desktops. A check is a line that starts with "ok" or "FAIL".

report() {
  printf '%-4s  %s\n' "$1" "$2" | tee -a "$logs/results"
}

# run_checks LOG COMMAND…
# The command prints its checks' lines. One that breaks off, or prints none, has failed too.
run_checks() {
  local log=$1 lines=$logs/$1.results
  shift
  set +e
  (set -e && "$@") 2>"$logs/$log.log" | sed -u -E "s/^(ok  |FAIL)  /&$log: /" |
    tee -a "$lines" "$logs/results"
  local status=${PIPESTATUS[0]}
  set -e
  ((status == 0)) && [[ -s $lines ]] || report FAIL "$log: it broke off; see $log.log"
  rm "$lines"
}

# Sets $ready. No caller may test its status, as that would switch off `set -e` in it.
declare -A prepared=()
prepare() {
  if [[ ! -v prepared[$1] ]]; then
    echo "Preparing the chroot $1…"
    set +e
    (
      set -e
      prepare_chroot "$1"
      [[ $1 == debian13 ]] || enter "$1" tester online /work/checks/build
    ) &>"$logs/prepare-$1.log"
    prepared[$1]=$?
    set -e
    ((prepared[$1] == 0)) || report FAIL "$1: the chroot is not ready; see prepare-$1.log"
  fi
  ready=$((prepared[$1] == 0))
}

# on_desktop LOG CHROOT ARGUMENT…     (those of Python)
on_desktop() {
  prepare "$2"
  ((ready)) || return 0
  run_checks "$1" enter "$2" tester offline env --chdir=/work/checks \
    PYTHONPATH=/work/source/tests/support HP_APP=/work/source/build/src/app/hue-picker \
    timeout --foreground 20m python3 "${@:3}"
}

check_debian13() {
  prepare debian13
  ((ready)) || return 0
  run_checks debian13-install enter debian13 tester online /work/checks/readme install
  run_checks debian13 enter debian13 tester offline /work/checks/readme use "$@"
}

check_gnome() {
  on_desktop gnome gnome check_picking.py gnome
  on_desktop gnome-1.25 gnome check_picking.py gnome --scale 1.25
}

check_kde() {
  on_desktop kde kde check_picking.py kde
  on_desktop kde-no-opengl kde check_picking.py kde --no-opengl
}

check_orca() {
  local desktop=/work/source/tests/support/with_desktop.py
  on_desktop orca-debian13 gnome "$desktop" python3 check_speech.py
  on_desktop orca-debian12 kde "$desktop" python3 check_speech.py
}
