#!/usr/bin/env bash
# Builds, tests and installs the last commit on a minimal Debian, and opens its window under Wayland.
# Usage, as root: try_debian.sh bookworm|trixie FOLDER [COMPILER_PACKAGE]
# FOLDER gets two systems: one that builds, and one that has only the package. Both are kept, so a
# second call goes on from them.
set -euo pipefail

if [[ -z ${MORPHEME_OWN_MOUNTS-} ]]; then
    # What is mounted below then goes when this script ends, however it ends.
    MORPHEME_OWN_MOUNTS=1 exec unshare --mount --pid --fork --mount-proc "$0" "$@"
fi

declare -r suite=${1:?name a release} compiler=${3-g++}
declare folder source
folder=$(realpath -m "${2:?name a folder}")
source=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)

inside() {
    chroot "$folder/$1" env -i HOME=/root PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 \
        DEBIAN_FRONTEND=noninteractive CXX="${compiler/#clang/clang++}" bash -euo pipefail -c "$2"
}

if [[ ! -d $folder/user ]]; then
    mkdir -p "$folder"
    [[ -x $folder/builder/usr/bin/apt-get ]] || debootstrap --variant=minbase "$suite" "$folder/builder"
    cp -a "$folder/builder" "$folder/user"
fi
for system in builder user; do
    mount -t proc proc "$folder/$system/proc"
    mount -t sysfs -o ro sysfs "$folder/$system/sys"
    mount -t tmpfs tmpfs "$folder/$system/dev/shm"
    cp /etc/hosts /etc/resolv.conf "$folder/$system/etc/"
done

declare -r clone=/root/morpheme-$compiler
[[ -d $folder/builder$clone ]] || git clone -q "$source" "$folder/builder$clone"
git -C "$folder/builder$clone" pull -q --ff-only
if [[ $compiler != g++ ]]; then
    inside builder "apt-get update -qq; apt-get install -y -qq --no-install-recommends $compiler"
fi
inside builder "cd $clone; ./lab; ./lab test; ./lab package"

cp "$folder/builder$clone"/build/morpheme_*.deb "$folder/user/tmp/morpheme.deb"
# shellcheck disable=SC2016
inside user '
    apt-get update -qq
    apt-get install -y -qq --no-install-recommends --reinstall /tmp/morpheme.deb
    grep -q x-morpheme /usr/share/mime/types
    morpheme grow storm --png /tmp/storm.png
    apt-get install -y -qq --no-install-recommends weston
    export XDG_RUNTIME_DIR=$(mktemp -d) WAYLAND_DISPLAY=morpheme
    weston --backend=headless-backend.so --use-pixman --debug --width=1600 --height=1000 \
        --socket=$WAYLAND_DISPLAY 2>/tmp/weston.log &
    timeout 60 sh -c "until [ -S $XDG_RUNTIME_DIR/$WAYLAND_DISPLAY ]; do sleep 0.2; done"
    WAYLAND_DEBUG=client morpheme 2>/tmp/window.log &
    window=$!
    # The title has a seed once the desk runs, and each frame that is shown is a commit.
    timeout 120 sh -c "until grep -q \"set_title.*seed\" /tmp/window.log &&
        [ \$(grep -c \"wl_surface.*commit\" /tmp/window.log) -gt 100 ]; do sleep 0.5; done"
    cd /tmp && rm -f wayland-screenshot* && weston-screenshooter
    kill $window
    wait $window
'
echo "All is well on $suite with $compiler. The window is in $folder/user/tmp/wayland-screenshot*.png."
