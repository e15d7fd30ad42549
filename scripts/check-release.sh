#!/usr/bin/env bash
# Does what an outsider would do with a release: from a fresh clone of what is committed, with an
# empty local Maven repository. Everything happens in a temporary folder.
#
# usage: scripts/check-release.sh [--url GIT_URL] [--jdk JAVA_HOME]... [--steps 'STEP...']
#                                 [--repository FOLDER]
#   --url         what to clone; by default this repository
#   --jdk         a further JDK on which the jar must run alone
#   --steps       some of: readme consumer jgrapht jar reproducible; by default all
#   --repository  a local Maven repository to use, and install into, instead of an empty one
set -euo pipefail

url=file://$(cd "$(dirname "$0")/.." && pwd)
javas=("${JAVA_HOME:+$JAVA_HOME/bin/}java")
steps='readme consumer jgrapht jar reproducible'
repository=

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

while [ $# -gt 0 ]; do
  [ $# -ge 2 ] || fail "$1 needs a value; see the head of $0"
  case $1 in
    --url) url=$2 ;;
    --jdk) javas+=("$2/bin/java") ;;
    --steps) steps=$2 ;;
    --repository) repository=$(realpath "$2") ;;
    *) fail "unknown option $1; see the head of $0" ;;
  esac
  shift 2
done

work=$(mktemp -d)
trap 'if [ $? -eq 0 ]; then rm -rf "$work"; else echo "the files are kept in $work" >&2; fi' EXIT
export MAVEN_OPTS="${MAVEN_OPTS:-} -Dmaven.repo.local=${repository:-$work/repository}"
unset CPGR_DATA
clone=$work/clone
git clone --quiet "$url" "$clone"
cd "$clone"

# logged NAME COMMAND...: runs a command, and shows its output only if it fails.
logged() {
  local log=$work/$1.log
  shift
  "$@" >"$log" 2>&1 || { tail -n 40 "$log" >&2; fail "$*"; }
}

# The first line of README.md that starts with the pattern, without a prompt.
readme_command() {
  grep -m1 -E "^([$] )?$1" "$clone/README.md" | sed 's/^\$ //' ||
    fail "README.md has no line that starts with $1"
}

install_once() {
  [ -f "$work/install.log" ] || logged install mvn -B -DskipTests install
}

step_readme() {
  local launch verify
  launch=$(readme_command '\./cpgr ')
  verify=$(readme_command 'mvn verify')
  logged launch bash -c "$launch"
  [ ! -d "$work/repository/org/apache/spark" ] || fail "the launcher's build fetched Spark"
  logged verify bash -c "$verify"
  [ -z "$(git status --porcelain)" ] || fail "the build changed the clone: $(git status --porcelain)"
}

# The version of the project, or of the plugin with this name, in the root pom.
version_of() {
  grep -A1 "<artifactId>$1</artifactId>" "$clone/pom.xml" | sed -n 's:.*<version>\(.*\)</version>.*:\1:p' | head -n1
}

write_consumer() {
  local snippet
  snippet=$(awk '/^```java/ && !seen { inside = seen = 1; next } /^```/ { inside = 0 } inside' README.md)
  [ -n "$snippet" ] || fail "README.md has no Java block"
  mkdir -p "$1/src/consumer"
  echo 'module consumer { requires org.cpgr.alg; }' >"$1/src/module-info.java"
  cat >"$1/src/consumer/Main.java" <<EOF
package consumer;
$(grep '^import ' <<<"$snippet")
public class Main {
  public static void main(String[] args) throws Exception {
$(grep -v '^import ' <<<"$snippet")
  }
}
EOF
  cat >"$1/pom.xml" <<EOF
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.cpgr</groupId>
      <artifactId>cpgr-algorithms</artifactId>
      <version>$(version_of cpgr-parent)</version>
    </dependency>
  </dependencies>
</project>
EOF
}

dependency_plugin() {
  echo "org.apache.maven.plugins:maven-dependency-plugin:$(version_of maven-dependency-plugin)"
}

# Writes the consumer, and copies what it depends on into its folder lib.
resolve_once() {
  [ ! -d "$work/consumer" ] || return 0
  install_once
  write_consumer "$work/consumer"
  logged resolve mvn -B -f "$work/consumer/pom.xml" -DoutputDirectory=lib "$(dependency_plugin):copy-dependencies"
}

step_consumer() {
  local project=$work/consumer javac=${javas[0]}c jar
  local allowed='^(cpgr-(core|jgrapht|algorithms)|fastutil-core|jgrapht-core|jheaps|apfloat|jspecify)-[0-9]'
  resolve_once
  for jar in "$project"/lib/*; do
    [[ ${jar##*/} =~ $allowed ]] || fail "cpgr-algorithms pulls in ${jar##*/}"
  done
  logged javac "$javac" -encoding UTF-8 -cp "$project/lib/*" -d "$project/plain" "$project/src/consumer/Main.java"
  logged class-path "${javas[0]}" -cp "$project/plain:$project/lib/*" consumer.Main
  logged javac "$javac" -encoding UTF-8 -p "$project/lib" -d "$project/modular" \
    "$project/src/module-info.java" "$project/src/consumer/Main.java"
  logged module-path "${javas[0]}" -p "$project/modular:$project/lib" -m consumer/consumer.Main
  cmp "$work/class-path.log" "$work/module-path.log" || fail "the two runs of the snippet differ"
}

# every_entry VERSION PATTERN: with that JGraphT, each door of the library must answer like the pattern.
every_entry() {
  local lib=$work/jgrapht-$1
  cp -r "$work/consumer/lib" "$lib"
  rm "$lib"/jgrapht-core-*.jar
  logged resolve mvn -B -f "$work/consumer/pom.xml" -Dartifact="org.jgrapht:jgrapht-core:$1" \
    -DoutputDirectory="$lib" "$(dependency_plugin):copy"
  logged entries "${javas[0]}" -cp "$lib/*" scripts/EveryEntry.java "$lib"/cpgr-algorithms-*.jar
  grep -q CpgrShortestPaths "$work/entries.log" || fail "no algorithm was tried on JGraphT $1"
  ! grep -v "$2" "$work/entries.log" || fail "the lines above, on JGraphT $1"
}

step_jgrapht() {
  local oldest=1.5.1 older
  grep -q "JGraphT $oldest or later" README.md || fail "README.md does not name JGraphT $oldest"
  resolve_once
  every_entry $oldest ': ok$'
  for older in 1.5.0 1.4.0; do
    every_entry $older "needs JGraphT $oldest or later"
  done
}

step_jar() {
  local java
  install_once
  mkdir "$work/alone"
  cp cpgr-cli/target/cpgr.jar "$work/alone"
  for java in "${javas[@]}"; do
    logged jar env -C "$work/alone" "$java" -jar cpgr.jar match staircase:64 --json
    grep -Eq '"size" *: *64\b' "$work/jar.log" || fail "$java: no perfect matching in $(cat "$work/jar.log")"
    ! grep -q WARNING "$work/jar.log" || fail "$java warns: $(cat "$work/jar.log")"
  done
}

checksums() {
  (cd "$1" && sha256sum ./*/target/*.jar | grep -v /original-)
}

# Two clean builds, in different folders and time zones.
step_reproducible() {
  local zone kind library
  for zone in UTC Asia/Tokyo; do
    git clone --quiet "$url" "$work/${zone#*/}"
    logged build env TZ=$zone mvn -B -f "$work/${zone#*/}/pom.xml" -DskipTests package
  done
  for library in cpgr-core cpgr-jgrapht algorithms cpgr-io cpgr-spark; do
    for kind in sources javadoc; do
      compgen -G "$work/UTC/$library/target/*-$kind.jar" >/dev/null || fail "$library has no $kind jar"
    done
  done
  diff <(checksums "$work/UTC") <(checksums "$work/Tokyo") || fail "the jars of two builds differ"
}

for step in $steps; do
  declare -F "step_$step" >/dev/null || fail "unknown step $step"
  "step_$step"
  echo "ok: $step"
done
