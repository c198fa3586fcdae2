# shellcheck shell=bash
# Sourced by the scripts beside it: a scratch folder, and a standalone Spark on loopback.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
fpa=$root/fpa
"$fpa" --version
work=$(mktemp -d)
daemons=()

clean_up() {
  if [ ${#daemons[@]} -gt 0 ]; then kill "${daemons[@]}" || true; fi
  wait
  rm -rf "$work"
}
trap clean_up EXIT
cd "$work"
export SPARK_LOCAL_IP=127.0.0.1

# start_cluster JAVA [HOST]: a master and two workers, from the jars in SPARK_HOME. HOST is the second worker's.
start_cluster() {
  spark=("$1" "@$root/jobs/jvm.options" -Xmx1g "-Djava.io.tmpdir=$work" -Dspark.master.rest.enabled=false -cp "$SPARK_HOME/jars/*")
  "${spark[@]}" org.apache.spark.deploy.master.Master --host 127.0.0.1 --port 0 --webui-port 0 >master.log 2>&1 &
  daemons+=($!)
  await master.log 'Starting Spark master at'
  master=$(grep -o -m1 'spark://127.0.0.1:[0-9]*' master.log)
  local hosts=(127.0.0.1 "${2:-127.0.0.1}")
  for i in 1 2; do
    "${spark[@]}" org.apache.spark.deploy.worker.Worker "$master" --host "${hosts[i - 1]}" --webui-port 0 \
      --cores 2 --memory 3g --work-dir "$work/worker$i" >"worker$i.log" 2>&1 &
    daemons+=($!)
  done
  for i in 1 2; do await "worker$i.log" 'Successfully registered'; done
}

await() {
  for _ in $(seq 600); do
    if grep -qs "$2" "$1"; then return; fi
    sleep 0.2
  done
  echo "no '$2' in $1" >&2
  tail -n 20 "$1" >&2
  exit 1
}

disprove() {
  echo "$1" >&2
  exit 1
}
