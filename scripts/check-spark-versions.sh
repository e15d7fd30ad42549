#!/usr/bin/env bash
# Runs the job's jar, as it is built, on other versions of Spark and checks every result: locally,
# on 127.0.0.1, and under Kryo. Then checks that the client of Spark Connect gets a clear refusal.
#
# usage: scripts/check-spark-versions.sh [--no-build] [SCALA:SPARK]...
#   by default 2.12:3.5.6 2.13:4.0.1, the versions that docs/spark.md names
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
target=$root/cpgr-spark/target
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

if [ "${1:-}" = --no-build ]; then
  shift
else
  mvn -B -q -f "$root/pom.xml" -pl cpgr-spark -am -Dquick -DskipTests package
fi
[ $# -gt 0 ] || set -- 2.12:3.5.6 2.13:4.0.1

work=$(mktemp -d)
trap 'if [ $? -eq 0 ]; then rm -rf "$work"; else echo "failed; the logs are in $work" >&2; fi' EXIT
export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1 SPARK_LOCAL_DIRS=$work

# What spark-submit would pass.
jvm=(-Xmx1g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC)
for package in java.lang java.lang.invoke java.net java.nio java.util jdk.internal.ref sun.nio.ch sun.util.calendar; do
  jvm+=("--add-opens=java.base/$package=ALL-UNNAMED")
done

# check ARTIFACT VERSION JAVA_ARGUMENT...: runs Java with that artifact of Spark and the job's jar.
check() {
  cat >"$work/pom.xml" <<EOF
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.cpgr</groupId>
  <artifactId>spark-version-check</artifactId>
  <version>0</version>
  <dependencies>
    <dependency><groupId>org.apache.spark</groupId><artifactId>$1</artifactId><version>$2</version></dependency>
  </dependencies>
</project>
EOF
  mvn -B -q -f "$work/pom.xml" org.apache.maven.plugins:maven-dependency-plugin:3.9.0:build-classpath \
    -Dmdep.outputFile="$work/class-path"
  timeout 600 "$java" "${jvm[@]}" -cp "$(cat "$work/class-path"):$target/cpgr-spark-job.jar:$target/test-classes" \
    "${@:3}" 2>"$work/$1-$2.log"
}

for version in "$@"; do
  check "spark-sql_${version%:*}" "${version#*:}" '-Dspark.master=local[2]' -Dspark.ui.enabled=false \
    -Dspark.driver.host=127.0.0.1 -Dspark.driver.bindAddress=127.0.0.1 \
    -Dspark.serializer=org.apache.spark.serializer.KryoSerializer "-Dspark.sql.warehouse.dir=$work/warehouse" \
    org.cpgr.spark.VersionCheck "$work/${version/:/-}"
done

built_for=$(sed -n 's:.*<spark.version>\(.*\)</spark.version>.*:\1:p' "$root/cpgr-spark/pom.xml")
check spark-connect-client-jvm_2.13 "$built_for" org.cpgr.spark.VersionCheck connect
