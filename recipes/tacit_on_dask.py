"""Runs tacit over the partitions of a corpus on a Dask cluster, and writes what a single process would."""
import argparse
import codecs
import io
import itertools
import subprocess
import sys
import tempfile
from collections import deque
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from distributed import Client, Future, KilledWorker

Run = subprocess.CompletedProcess[bytes]


def partitions(corpus: Path, size: int) -> Iterator[bytes]:
    """Whole lines, in order. UTF-16 becomes UTF-8, and any other bytes pass unchanged."""
    with corpus.open("rb") as file:
        wide = file.peek(2)[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
        lines = io.TextIOWrapper(file, "utf-16" if wide else "utf-8", errors="surrogateescape", newline="")
        while text := "".join(itertools.islice(lines, size)):
            yield text.encode("utf-8", "surrogateescape")


def analyse(command: list[str], partition: bytes) -> Run:
    """Runs on a worker. It changes nothing there, so Dask may run it again elsewhere."""
    run = subprocess.run(command, input=partition, capture_output=True)
    if run.returncode not in (0, 1):
        raise RuntimeError(f"{command[0]} ended with status {run.returncode}: {run.stderr.decode(errors='replace').strip()}")
    return run


def in_order(client: Client, command: list[str], parts: Iterator[bytes]) -> Iterator[Run]:
    """Keeps only a few partitions for each worker under way, so the corpus never has to fit in memory."""
    pending: deque[Future] = deque()
    for part in parts:
        pending.append(client.submit(analyse, command, part, pure=False, retries=2))
        while len(pending) > 2 * sum(client.nthreads().values()):
            yield pending.popleft().result()
    while pending:
        yield pending.popleft().result()


def join(runs: Iterator[Run], output: BinaryIO) -> int:
    """The first run had no input. It shows what every run starts with, such as TSV's header, which is kept once."""
    empty, status = next(runs), 0
    output.write(empty.stdout)
    sys.stderr.buffer.write(empty.stderr)
    for run in runs:
        if not run.stdout.startswith(empty.stdout):
            raise RuntimeError("this format gives one document, which cannot be made in parts")
        output.write(run.stdout.removeprefix(empty.stdout))
        sys.stderr.buffer.write(run.stderr.removeprefix(empty.stderr))
        status = max(status, run.returncode)
    return status


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, default=10_000, help="lines in a partition (default: %(default)s)")
    parser.add_argument("scheduler", help="the scheduler's address, such as tcp://127.0.0.1:8786")
    parser.add_argument("corpus", type=Path, help="an input on each line")
    parser.add_argument("output", type=Path, help="written whole or not at all")
    parser.add_argument("command", nargs=argparse.REMAINDER, help="what each worker runs, such as: tacit parse -f json")
    call = parser.parse_args()
    if call.lines < 1 or not call.command:
        parser.error("--lines must be 1 or more" if call.command else "the command is missing")
    try:
        output = call.output.resolve()
        if output.exists() and (not output.is_file() or output.samefile(call.corpus)):
            parser.error("the output must be an ordinary file, and not the corpus")
        with Client(call.scheduler) as client, tempfile.TemporaryDirectory(dir=output.parent) as folder:
            with open(Path(folder, "partial"), "wb") as partial:
                status = join(in_order(client, call.command, itertools.chain([b""], partitions(call.corpus, call.lines))), partial)
            Path(partial.name).replace(output)
        return status
    except (OSError, RuntimeError, UnicodeError, KilledWorker) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
