#!/bin/sh
# Installs what `npm run test:peers` needs and the machine lacks.
# Each word is COMMAND:PACKAGE, or one name for both the command and its Debian package.
set -eu
missing=""
for tool in bison flex gcc g++ clang chromium make cmake ninja:ninja-build automake valgrind git nvim:neovim wine script:bsdutils; do
  command -v "${tool%:*}" >/dev/null 2>&1 || missing="$missing ${tool#*:}"
done
[ -n "$missing" ] || exit 0
if ! command -v apt-get >/dev/null 2>&1; then
  echo "Please install:$missing" >&2
  exit 1
fi
sudo=""
[ "$(id -u)" = 0 ] || sudo=sudo
$sudo apt-get update -qq
# shellcheck disable=SC2086
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $missing
