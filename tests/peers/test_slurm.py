"""A study on a real single-node Slurm, in a private network that has only loopback."""

import os
import shutil
import subprocess
import sys

import pytest

from simulated import simulate
from support import checksums

SLURM_CONF = """ClusterName=local
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket={d}/sock
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
StateSaveLocation={d}/state
SlurmdSpoolDir={d}/spool
SlurmctldPidFile={d}/ctld.pid
SlurmdPidFile={d}/d.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
JobAcctGatherType=jobacct_gather/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
ReturnToService=2
MinJobAge=43200
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=8000
PartitionName=main Nodes=localhost Default=YES State=UP
"""
# The plugin drops SLURM_* variables, so the config is mounted where Slurm looks. It also needs a second address.
CLUSTER = """set -e
d=$1; shift
ip link set lo up; ip addr add 127.0.0.2/8 dev lo; hostname localhost; mount --bind "$d/etc" /etc/slurm
mungekey -c -k "$d/key"
munged -F -f --key-file="$d/key" --socket="$d/sock" --pid-file="$d/munge.pid" --seed-file="$d/seed" &
sleep 1; slurmctld -D -c & slurmd -D -N localhost & sleep 4
"$@"
squeue --noheader --states=CD > "$d/completed"
"""
POLLING = "--slurm-status-command squeue --slurm-init-seconds-before-status-checks 2 --seconds-between-status-checks 2"


def test_slurm_gives_the_same_checksums_as_a_local_run(study, tmp_path):
    pytest.importorskip("snakemake_executor_plugin_slurm")
    if os.geteuid() or not all(map(shutil.which, ["slurmctld", "munged", "ip"])):
        pytest.skip("needs root and Debian's slurm-wlm, munge and iproute2")
    settings = {
        "surveys": [
            {"file": "a.csv", "scale": "ems98", "measure": "PGA", "unit": "g", "columns": {"damage": "grade_low"}}
        ],
        "hybrid": {"classes": ["RC3.1LL", "RC3.1LH"], "mapping": {"x": "RC3.1LL"}},
        "settings": {"analysis": {"jobs": 2}, "bootstrap": {"jobs": 2}},
    }
    local = checksums(study.write(settings, a=simulate(1, 12, 150).to_csv(index=False)).run().out)
    for name in ("etc", "state", "spool"):
        (tmp_path / name).mkdir()
    (tmp_path / "etc/slurm.conf").write_text(SLURM_CONF.format(d=tmp_path))
    run = [
        sys.executable,
        "-m",
        "trotos",
        "run",
        tmp_path / "study.yaml",
        "--out",
        tmp_path / "cluster",
        "--slurm",
        "--",
    ]
    options = [*POLLING.split(), "--slurm-no-account", "--default-resources", "slurm_partition=main"]
    # With a process namespace of their own, the daemons end when the script does.
    private = ["unshare", "--net", "--uts", "--mount", "--pid", "--mount-proc", "--kill-child"]
    done = subprocess.run(
        [*private, "bash", "-c", CLUSTER, "-", tmp_path, *run, *options], capture_output=True, text=True, timeout=900
    )
    assert done.returncode == 0, done.stderr[-4000:]
    assert len((tmp_path / "completed").read_text().splitlines()) == len(
        list((tmp_path / "cluster/logs").glob("*.log"))
    )
    assert checksums(tmp_path / "cluster") == local
