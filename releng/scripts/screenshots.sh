#!/usr/bin/env bash
# Retakes the pictures in the README and the docs. The workbench tests photograph the real window.
# The report's picture needs poppler-utils and ImageMagick.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
# A home of its own leaves the example plug-in out.
./build -Dtest=LocateTest,TourTest,WorkTest,MorningTest,MetersTest,NrwTest,ProgrammeTest,DecisionTest,MapTest -DexcludedGroups=dropin -DfailIfNoTests=false -Dsurefire.failIfNoSpecifiedTests=false \
  -Dnightline.home="$PWD/tests/workbench/target/home"
shots=tests/workbench/target/screenshots
./nightline report --utility "Riverton (synthetic)" -o "$shots/report.pdf"
pdftoppm -png -r 70 -l 4 "$shots/report.pdf" "$shots/page"
convert "$shots"/page-0[134].png -bordercolor '#c8ced6' -border 3 +append "$shots/report.png"
for picture in docs/images/*.png; do
  cp "$shots/$(basename "$picture")" "$picture"
done
