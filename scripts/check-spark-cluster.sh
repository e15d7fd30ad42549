#!/usr/bin/env bash
# Starts a standalone Spark master and two workers from the Maven artifacts, all on 127.0.0.1.
# Runs betweenness there and locally, kills one worker during a further run, and compares the scores.
#
# usage: scripts/check-spark-cluster.sh [--no-build] [FILE.cpgr]
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
target=$root/cpgr-spark/target
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

if [ "${1:-}" = --no-build ]; then
  shift
else
  rm -rf "$target/spark-home"
  mvn -B -q -f "$root/pom.xml" -pl cpgr-spark -am -Dquick -DskipTests package \
    dependency:copy-dependencies -DincludeScope=provided -DoutputDirectory="$target/spark-home/jars"
  touch "$target/spark-home/RELEASE"
fi
if [ $# -gt 0 ] && [ ! -f "$1" ]; then
  echo "no such file: $1" >&2
  exit 2
fi

work=$(mktemp -d)
graph=${1:-$work/random.cpgr}

clean_up() {
  local status=$? running
  # Only this shell's own children. An executor exits when its worker is gone.
  mapfile -t running < <(jobs -pr)
  [ ${#running[@]} -eq 0 ] || kill "${running[@]}" 2>/dev/null || true
  wait 2>/dev/null
  if [ $status -eq 0 ]; then rm -rf "$work"; else echo "failed; the logs are in $work" >&2; fi
}
trap clean_up EXIT
trap 'exit 130' INT TERM

export SPARK_HOME=$target/spark-home SPARK_SCALA_VERSION=2.13 SPARK_CONF_DIR=$work
export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1 SPARK_LOCAL_DIRS=$work

# What the scripts of a Spark distribution would pass.
jvm=(-cp "$SPARK_HOME/jars/*" -Dspark.ui.enabled=false -Dspark.master.rest.enabled=false)
for package in java.lang java.lang.invoke java.nio java.util jdk.internal.ref sun.nio.ch sun.util.calendar; do
  jvm+=("--add-opens=java.base/$package=ALL-UNNAMED")
done
daemon=("$java" -Xmx256m -XX:TieredStopAtLevel=1 "${jvm[@]}")

# await PID LOG PATTERN: prints the first match in the log of a process, within ten minutes.
await() {
  local deadline=$((SECONDS + 600))
  until grep -s -o -m1 -E "$3" "$2"; do
    if ! kill -0 "$1" 2>/dev/null || [ $SECONDS -gt $deadline ]; then
      echo "'$3' never appeared in $2" >&2
      return 1
    fi
    sleep 0.1
  done
}

"${daemon[@]}" org.apache.spark.deploy.master.Master --host 127.0.0.1 --port 0 --webui-port 0 \
  >"$work/master.log" 2>&1 &
master=$(await $! "$work/master.log" 'spark://127\.0\.0\.1:[1-9][0-9]*')

workers=()
for i in 0 1; do
  "${daemon[@]}" org.apache.spark.deploy.worker.Worker --host 127.0.0.1 --port 0 --webui-port 0 \
    --cores 1 --memory 1g --work-dir "$work/worker$i" "$master" >"$work/worker$i.log" 2>&1 &
  workers+=($!)
done
for i in 0 1; do
  await "${workers[i]}" "$work/worker$i.log" 'Successfully registered' >/dev/null
done
echo "master $master has two workers"

"${JAVA_HOME:+$JAVA_HOME/bin/}jar" --create --file "$work/driver.jar" \
  -C "$target/test-classes" org/cpgr/spark/ClusterCheck.class
"$java" -Xmx2g "${jvm[@]}" org.apache.spark.deploy.SparkSubmit --master "$master" \
  --conf spark.driver.host=127.0.0.1 --conf spark.driver.bindAddress=127.0.0.1 \
  --conf spark.cores.max=2 --conf spark.scheduler.minRegisteredResourcesRatio=1 \
  --conf spark.serializer=org.apache.spark.serializer.KryoSerializer \
  --conf "spark.sql.warehouse.dir=$work/warehouse" \
  --jars "$target/cpgr-spark-job.jar" --class org.cpgr.spark.ClusterCheck \
  "$work/driver.jar" "$graph" >"$work/driver.out" 2>"$work/driver.log" &
driver=$!

await $driver "$work/driver.out" 'kill a worker now' >/dev/null
disown "${workers[0]}"
kill -KILL "${workers[0]}"

wait $driver
grep -v 'kill a worker now' "$work/driver.out"
