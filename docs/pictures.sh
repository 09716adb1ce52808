#!/usr/bin/env bash
# Remakes the manual's pictures from the real window. Run it as ./lab pictures.
# With a third argument it makes only those of the tutorial and of showing a desk, for which the screen must be 1366 by 768.
set -euo pipefail

declare -r program=$1 folder=$2
declare home
home=$(mktemp -d)
export HOME=$home XDG_CONFIG_HOME=$home/config XDG_DATA_HOME=$home/data XDG_RUNTIME_DIR=$home LC_ALL=C.UTF-8
mkdir -p "$XDG_CONFIG_HOME/Morpheme"
printf '[General]\ntourSeen=true\n[sound]\nmute=true\n' >"$XDG_CONFIG_HOME/Morpheme/morpheme.conf"
cd "$home"

"$program" run --minutes $((${#@} > 2 ? 0 : 10)) --save desk.yaml >/dev/null
"$program" run first-steps --minutes 0 --save one-word.yaml >/dev/null
"$program" desk.yaml &
declare window=$!
trap 'kill "$window"; rm -r "$home"' EXIT

press() { xdotool key --delay 250 "$@"; }
enter() { xdotool type "$1" && press Return; }
focus() { xdotool search --sync --onlyvisible --name "$1" windowfocus --sync; }
picture() { sleep 2 && import -window root -strip -define png:compression-level=9 "$folder/$1.png"; }

click() { xdotool mousemove "$1" "$2" click 1 sleep 0.5; }
part() { import -window root -crop "$2" +repage -strip -define png:compression-level=9 "$folder/tutorial/$1.png"; }

tutorial() {
    enter darwin
    sleep 0.3
    part learning 700x330+0+40
    sleep 9
    press ctrl+p
    part why 700x330+666+80
    press ctrl+p ctrl+Up ctrl+Up ctrl+Up ctrl+Up
    sleep 8
    press ctrl+p
    sleep 1
    part story 700x330+666+40
    press ctrl+Down ctrl+Down ctrl+Down ctrl+Down ctrl+shift+c
    sleep 1
    part chart 800x280+566+488
    press ctrl+shift+c ctrl+4
    click 1180 69
    press Down Down Down Down Right Return
    click 139 255
    sleep 1
    part rule 760x540+0+20
    press ctrl+1 ctrl+l ctrl+p
    xdotool mousemove 700 20 sleep 8
    part night 700x410+72+82
}

# Another window. It takes some settings, and then the file.
reopen() {
    kill "$window"
    wait "$window"
    rm -rf "$XDG_DATA_HOME"
    printf '[General]\ntourSeen=true\n[sound]\nmute=true\n%b\n' "$1" >"$XDG_CONFIG_HOME/Morpheme/morpheme.conf"
    "$program" "$2" &
    window=$!
    focus "– Morpheme"
    sleep 2
}

showing() {
    "$program" run rising-flood --set word=DEER --minutes 420 --save flood.yaml >/dev/null
    reopen '' flood.yaml
    press ctrl+shift+a
    sleep 4
    click 745 558
    sleep 30
    import -window root -crop 1366x250+0+518 +repage -strip "$folder/before-and-after.png"
    press F4
    sleep 2
    import -window root -resize 1000 -strip -colors 250 "$folder/present.png"
}

focus "– Morpheme"
sleep 2
press ctrl+p
if (($# > 2)); then
    tutorial
    showing
    exit
fi
enter morpheme
sleep 4
press ctrl+bracketleft
picture window

"$program" run desk.yaml --ticks 240 --size 720x400 --crop 190,70,144,80 --gif "$folder/desk.gif" >/dev/null

press ctrl+2 ctrl+shift+g
picture gait
press ctrl+3
picture letters
press ctrl+4
click 300 277
picture rules
press ctrl+6
sleep 3
click 240 690
picture grammar
"$program" map grammar --png map.png >/dev/null
convert map.png -resize 1000 -strip -colors 250 "$folder/map.png"
press ctrl+7
sleep 20
picture tank
press ctrl+8
sleep 30
picture spotlights

reopen '[genetics]\nviews=alleles,genotypes,muller,pedigree' default
press ctrl+9 alt+g a l ctrl+r
sleep 12
press ctrl+m
sleep 100
picture genetics

reopen '[genetics]\nviews=muller,speed\ncharts=2' one-word.yaml
press ctrl+9
for step in {10..22}; do
    press ctrl+r
    sleep 7
    import -window root "step-$step.png"
done
convert -delay 70 step-*.png -delay 400 step-22.png -resize 1000 +dither -colors 200 +remap -fuzz 2% -layers optimize "$folder/one-word.gif"
