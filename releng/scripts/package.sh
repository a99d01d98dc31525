#!/usr/bin/env bash
# Makes the archives for Linux, Windows and macOS from the built products, and the SDK's. Maven runs it.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
. "$root/releng/scripts/tools.sh"
. "$root/releng/scripts/runtime.sh"
need_jdk
need_mingw
locate_product
launcher=$root/releng/product/launcher
built=$root/releng/product/target/products/nightline
packages=$root/releng/product/target/packages
rm -rf "$packages"
mkdir -p "$packages"

# Copies a built product to where it runs, and the manual and licences to the top of the package.
lay_out() {
  local from=$1 top=$2 inside=${3:-$2}
  mkdir -p "$inside" "$top/examples"
  cp -R "$from/plugins" "$from/configuration" "$inside"
  rm -rf "$inside/configuration/org.eclipse.osgi"
  add_launcher "$inside"
  cp -R "$root/docs" "$root/README.md" "$root/releng/product/NOTICES.md" "$top"
  # For those who correct a translation or add one.
  mkdir -p "$top/languages/menus/META-INF"
  cp "$root"/bundles/org.nightline.nl.*/languages/*.po "$top/languages"
  cp -R "$root/bundles/org.nightline.nl.ui/OSGI-INF" "$top/languages/menus"
  printf '%s\n' 'Manifest-Version: 1.0' 'Bundle-ManifestVersion: 2' 'Bundle-SymbolicName: my.menus' \
    'Fragment-Host: org.nightline.ui' >"$top/languages/menus/META-INF/MANIFEST.MF"
  cp -R "$root/examples/org.example.carbon" "$top/examples"
  "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 "$root/releng/scripts/Licences.java" "$inside/plugins" \
    "$root/releng/product/licences" "$top/licences"
  mkdir "$top/licences/liberation-sans"
  cp "$root/bundles/org.nightline.report/target/classes/liberation/LICENSE" "$top/licences/liberation-sans"
  if [ "$from" = "$product" ]; then
    link_runtime "$JAVA_HOME" "$inside/runtime" --generate-cds-archive --add-modules "$modules"
    archive_classes "$inside"
  fi
}

compress() {
  tar -cf - -C "$packages/$1" nightline | gzip -1 >"$packages/nightline-$1.tar.gz"
  rm -rf "${packages:?}/$1"
}

pack_linux() {
  lay_out "$built/linux/gtk/x86_64" "$packages/linux-x86_64/nightline"
  compress linux-x86_64
}

pack_windows() {
  local folder=$packages/windows-x86_64
  lay_out "$built/win32/win32/x86_64" "$folder/nightline"
  rm "$folder/nightline/nightline"
  cp "$launcher/nightline.cmd" "$folder/nightline"
  [ -d "$folder/nightline/runtime" ] || add_windows_runtime "$folder/nightline/runtime"
  mkdir "$folder/nightline/licences/mingw-w64"
  cp "$root/releng/product/licences/MinGW-w64.txt" "$folder/nightline/licences/mingw-w64"
  x86_64-w64-mingw32-windres -I "$launcher/windows" "$launcher/windows/nightline.rc" "$folder/resources.o"
  x86_64-w64-mingw32-gcc -municode -Os -s -Wall -Wextra -Werror -D__USE_MINGW_ANSI_STDIO=0 -Wl,--no-insert-timestamp \
    "$launcher/windows/nightline.c" "$folder/resources.o" -o "$folder/nightline/nightline.exe"
  "$JAVA_HOME/bin/jar" -c -0 -M -f "$packages/nightline-windows-x86_64.zip" -C "$folder" nightline
  rm -rf "$folder"
}

# The application holds the whole product, so that it can be moved alone. The links beside it serve the command line.
pack_macos() {
  local processor=$1 top=$packages/macos-$1/nightline
  local contents=$top/Nightline.app/Contents
  lay_out "$built/macosx/cocoa/$processor/Eclipse.app/Contents/Eclipse" "$top" "$contents/Eclipse"
  mkdir "$contents/MacOS" "$contents/Resources"
  cp "$launcher/macos/Nightline" "$contents/MacOS"
  cp "$launcher/macos/nightline.icns" "$contents/Resources"
  cp -R "$top/licences" "$top/NOTICES.md" "$contents/Resources"
  sed "s/@ARCHITECTURE@/${processor/aarch64/arm64}/" "$launcher/macos/Info.plist" >"$contents/Info.plist"
  ln -s Nightline.app/Contents/Eclipse/{nightline,plugins} "$top"
  compress "macos-$processor"
}

# Two halves of about the same length, side by side.
"$root/releng/scripts/sdk.sh" &
sdk=$!
trap 'wait' EXIT
pack_linux
pack_windows
pack_macos aarch64
pack_macos x86_64
# For the tests that drop it in.
"$root/examples/org.example.carbon/build" "$product" "$root/releng/product/target/example/dropins"
wait "$sdk"
