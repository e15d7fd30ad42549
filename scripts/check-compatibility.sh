#!/usr/bin/env bash
# Fails if the working tree breaks binary compatibility with an earlier commit. It compares what
# that commit exported: internal packages, and the command's classes, are free to change.
#
# usage: scripts/check-compatibility.sh [COMMIT...]
# Without a commit it checks against every release.
set -euo pipefail

releases=(aab3a6c 4e1f992)
japicmp_version=0.27.0
libraries=(cpgr-core cpgr-jgrapht algorithms cpgr-io cpgr-spark)

[ $# -gt 0 ] || set -- "${releases[@]}"
cd "$(dirname "$0")/.."
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
for commit in "$@"; do
  if ! git rev-parse --quiet --verify "$commit^{commit}" >/dev/null; then
    echo "$commit is not a commit of this clone; usage: $0 [COMMIT...]" >&2
    exit 2
  fi
done

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# build FOLDER LIBRARY...
build() {
  mvn -B -q -f "$1/pom.xml" -pl "$(IFS=,; echo "${*:2}")" -am -Dquick \
    -Dmaven.test.skip package dependency:build-classpath -Dmdep.outputFile=target/class-path
}

mkdir "$work/new"
git ls-files -z --cached --others --exclude-standard |
  tar -c --null --ignore-failed-read -T - | tar -x -C "$work/new"
build "$work/new" "${libraries[@]}"

cat >"$work/pom.xml" <<EOF
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.cpgr</groupId>
  <artifactId>compatibility-check</artifactId>
  <version>0</version>
  <dependencies>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>$japicmp_version</version>
    </dependency>
  </dependencies>
</project>
EOF
mvn -B -q -f "$work/pom.xml" org.apache.maven.plugins:maven-dependency-plugin:3.9.0:copy-dependencies \
  -DoutputDirectory=japicmp

# The packages that a jar exports to everyone, joined by ';'. The Spark jar is no module.
exported_by() {
  "${bin}jar" --describe-module --file "$1" |
    awk '$1 == "exports" { print $2 } /^No module descriptor/ { print "org.cpgr.spark" }' | paste -sd';'
}

# The types nested in one that is not public, joined by ';'. Those of an interface count as public
# in the class file, although no outsider can name them.
out_of_reach_in() {
  local classes hidden
  classes=$("${bin}jar" --list --file "$1" | sed -n 's/\.class$//p' | tr / .)
  hidden=$(grep -v '[$-]' <<<"$classes" | xargs "${bin}javap" -public -cp "$1" |
    sed -nE 's/^((final|abstract) )*(class|interface) ([[:alnum:]._]+).*/\4$/p')
  { echo none; grep -F "${hidden:-none}" <<<"$classes" || true; } | paste -sd';'
}

broken=0

# compare LIBRARY COMMIT
compare() {
  local library=$1 old new packages package verdict
  old=$(echo "$work/old/$library"/target/cpgr-*[0-9T].jar)
  new=$(echo "$work/new/$library"/target/cpgr-*[0-9T].jar)
  packages=$(exported_by "$old")
  verdict=compatible
  for package in ${packages//;/ }; do
    if [[ ";$(exported_by "$new");" != *";$package;"* ]]; then
      echo "$package is no longer exported"
      verdict=BROKEN
    fi
  done
  # A jar is on its own class path, for the internal types that exported classes extend.
  if ! "${bin}java" -cp "$work/japicmp/*" japicmp.JApiCmp --old "$old" --new "$new" \
    --old-classpath "$old:$(cat "$work/old/$library/target/class-path")" \
    --new-classpath "$new:$(cat "$work/new/$library/target/class-path")" \
    --include "$packages" --include-exclusively --exclude "$(out_of_reach_in "$old")" \
    --only-incompatible --error-on-binary-incompatibility >"$work/report" 2>&1; then
    cat "$work/report"
    verdict=BROKEN
  fi
  echo "$library against $2: $verdict"
  [ $verdict = compatible ] || broken=1
}

for commit in "$@"; do
  rm -rf "$work/old"
  mkdir "$work/old"
  git archive "$commit" | tar -x -C "$work/old"
  # A library that the earlier commit lacks cannot be broken.
  compared=()
  for library in "${libraries[@]}"; do
    [ ! -d "$work/old/$library/src/main" ] || compared+=("$library")
  done
  if [ ${#compared[@]} -eq 0 ]; then
    echo "$commit has no library to compare with" >&2
    exit 2
  fi
  build "$work/old" "${compared[@]}"
  for library in "${compared[@]}"; do
    compare "$library" "$commit"
  done
done
exit $broken
