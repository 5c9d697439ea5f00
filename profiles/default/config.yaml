cores: all
rerun-incomplete: true  # after a kill, rebuild what was being written
max-checksum-file-size: 4GB  # so that touching a large result reruns nothing
scheduler: greedy  # the solver costs more than it saves on a graph this small
