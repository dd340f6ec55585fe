"""Runs the Dask recipe, whose path is the argument, on two local workers. DaskTests reads the files that this leaves."""
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

from distributed import LocalCluster

PARSE = ["parse", "-g", "asymmetry-english", "-f", "tsv"]

# The first worker to get the marked line says who it is, and hangs until it is killed.
STALLING = """
input=$(cat; echo .)
if [[ $input == *midway* ]] && mkdir stalled 2> /dev/null; then
    echo $PPID > stalled/new && mv stalled/new stalled/pid
    while kill -0 $PPID; do sleep 0.1; done
    exit 3
fi
printf %s "${input%.}" | tacit "$@"
"""


def recipe(corpus, output, *command):
    return subprocess.Popen([sys.executable, sys.argv[1], "--lines", "100", cluster.scheduler_address, corpus, output, *command])


if __name__ == "__main__":
    with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None, local_directory="dask", silence_logs=50,
                      scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"}) as cluster:
        print("whole", recipe("wide.txt", "whole.tsv", "tacit", *PARSE).wait())
        print("broken", recipe("corpus.txt", "kept.tsv", "tacit", "parse", "-g", "absent.cfg").wait())

        run, stalled = recipe("corpus.txt", "survived.tsv", "bash", "-c", STALLING, "bash", *PARSE), Path("stalled/pid")
        while not stalled.exists():
            assert run.poll() is None, "the run ended before a worker could be killed"
            time.sleep(0.05)
        [worker] = [nanny.pid for nanny in cluster.workers.values() if nanny.pid == int(stalled.read_text())]
        os.kill(worker, signal.SIGKILL)
        print("survived", run.wait())
