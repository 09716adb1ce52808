#!/usr/bin/env bash
# Remakes the manual's pictures from the real window. Run it as ./lab pictures.
set -euo pipefail

declare -r program=$1 folder=$2
declare home
home=$(mktemp -d)
export HOME=$home XDG_CONFIG_HOME=$home/config XDG_DATA_HOME=$home/data XDG_RUNTIME_DIR=$home LC_ALL=C.UTF-8
mkdir -p "$XDG_CONFIG_HOME/Morpheme"
printf '[General]\ntourSeen=true\n[sound]\nmute=true\n' >"$XDG_CONFIG_HOME/Morpheme/morpheme.conf"
cd "$home"

"$program" run --minutes 10 --save desk.yaml >/dev/null
"$program" desk.yaml &
declare -r window=$!
trap 'kill "$window"; rm -r "$home"' EXIT

press() { xdotool key --delay 250 "$@"; }
enter() { xdotool type "$1" && press Return; }
focus() { xdotool search --sync --onlyvisible --name "$1" windowfocus --sync; }
picture() { sleep 2 && import -window root -strip -define png:compression-level=9 "$folder/$1.png"; }

focus "– Morpheme"
sleep 2
press ctrl+p
enter morpheme
sleep 4
press ctrl+bracketleft
picture window

press ctrl+plus ctrl+g
focus "Record a GIF Clip"
enter clip.gif
sleep 4
focus "– Morpheme"
press ctrl+g
until [[ -f clip.gif ]]; do sleep 1; done
# Smaller than recorded, so that the README loads quickly.
convert clip.gif -coalesce -resize 720 +dither -colors 160 +remap -fuzz 3% -layers optimize "$folder/desk.gif"

press ctrl+3
picture letters
press ctrl+4
picture rules
press ctrl+6
picture grammar
press ctrl+7
sleep 20
picture tank
press ctrl+8
sleep 30
picture spotlights
