"""The app, but no run ends until the file that GATE names exists."""

import os
import time
from pathlib import Path

from below2n.hosts.app import shell
from below2n.topics.base import runs


def gated_job(key, label, work, budget, job=runs.Job):
    def after_the_gate(run):
        while not Path(os.environ["GATE"]).exists():
            with run.waiting():
                run.watch(run)
                time.sleep(0.05)
        return work(run)

    return job(key, label, after_the_gate, budget)


if isinstance(runs.Job, type):  # the script is run again for every click
    runs.Job = gated_job
shell.run()
