# A rule for every declared step, and a target for every stage and paper.
#
# Source files are `ancient`: their content, hashed into the job's spec, decides a rerun and their times do not.

for step in plan.steps:

    rule:
        name:
            step.name
        input:
            spec=write_spec(plan, step),
            sources=ancient(plan.source_paths(step)),
            results=plan.result_paths(step),
        output:
            [for_report(path, step) for path in plan.output_paths(step)],
        log:
            f"logs/{step.name}.log",
        priority: step.priority
        threads: step.threads
        resources:
            mem_mb=step.mem_mb,
            runtime=step.minutes,
        params:
            fingerprint=fingerprint(plan, step),
            python=sys.executable,
            runner=plan.locate("scripts/run_step.py"),
        message:
            f"{step.name}: {step.purpose}"
        shell:
            "{params.python:q} {params.runner:q} {input.spec:q} {log:q} {threads}"


for target, paths in plan.targets().items():

    rule:
        name:
            target
        input:
            paths,


onstart:
    clear_leftovers(plan)


onerror:
    print(failures(), file=sys.stderr)
