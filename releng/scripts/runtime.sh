# Makes the Java runtimes that packages carry. Sourced by package.sh, after tools.sh.

# Without jdk.localedata, Java knows no numbers, dates or names of months but the English.
modules=java.se,jdk.unsupported,jdk.xml.dom,jdk.charsets,jdk.zipfs,jdk.localedata
windows_modules=$modules,jdk.crypto.ec,jdk.crypto.mscapi
windows_java=21.0.10

# usage: link_runtime JDK OUTPUT OPTION...
link_runtime() {
  "$1/bin/jlink" -J-XX:TieredStopAtLevel=1 --no-header-files --no-man-pages --output "$2" "${@:3}" >/dev/null
}

# usage: link_windows_runtime JDK WINDOWS_JDK OUTPUT. Both must be of one version.
link_windows_runtime() {
  link_runtime "$1" "$3" --module-path "$2/jmods" --add-modules "$windows_modules" --compress zip-6
}

# Fetches both JDKs from conda-forge and links the runtime, once for each version and list of modules.
fetch_windows_runtime() {
  local linked=$1 scratch status=0
  [ ! -d "$linked" ] || return 0
  command -v micromamba >/dev/null || return 1
  mkdir -p "$cache"
  scratch=$(mktemp -d "$cache/fetch.XXXXXX")
  local create=(micromamba create -y -q -c conda-forge --override-channels --no-deps "openjdk=$windows_java")
  "${create[@]}" -p "$scratch/windows" --platform win-64 >&2 && "${create[@]}" -p "$scratch/host" >&2 &&
    link_windows_runtime "$scratch/host/lib/jvm" "$scratch/windows/Library/lib/jvm" "$scratch/runtime" &&
    mv "$scratch/runtime" "$linked" || status=1
  rm -rf "$scratch"
  return $status
}

# Gives the Windows package its Java: the JDK that NIGHTLINE_WINDOWS_JDK names, or else conda-forge's.
add_windows_runtime() {
  local output=$1 named=${NIGHTLINE_WINDOWS_JDK:-} linked
  linked=$cache/windows-java-$windows_java-$(cksum <<<"$windows_modules" | cut -d' ' -f1)
  if [ -n "$named" ]; then
    [ -f "$named/bin/java.exe" ] || fail "NIGHTLINE_WINDOWS_JDK names $named, which has no bin/java.exe."
    # A JDK of another version than ours cannot be linked here, so it goes in whole.
    link_windows_runtime "$JAVA_HOME" "$named" "$output" 2>/dev/null || {
      rm -rf "$output"
      cp -R "$named" "$output"
      rm -rf "$output"/{jmods,include,lib/src.zip}
    }
  elif fetch_windows_runtime "$linked"; then
    # A zip holds no links, and jlink writes the modules' notices as links.
    cp -RL "$linked" "$output"
  else
    echo "The Windows package has no Java, so its users need their own. To include one, install micromamba," \
      "or set NIGHTLINE_WINDOWS_JDK to an unpacked JDK for Windows." >&2
  fi
}
