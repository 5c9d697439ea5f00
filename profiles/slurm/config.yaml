# snakemake --profile profiles/slurm, or trotos run --slurm. The rules declare their threads, memory and time.
# Add your site's names on the command line: --default-resources slurm_partition=NAME slurm_account=NAME
executor: slurm
jobs: 50
latency-wait: 60
