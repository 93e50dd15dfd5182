# What the checks under every policy read and conclude.

assessment.gradient: {min: 0, estimate: true, means: "The largest gradient left when the assessment's search ended"}
assessment.hessian_positive: {type: flag, estimate: true, means: "Whether the assessment's Hessian is positive definite"}
assessment.ofl_mismatch: {unit: fraction, min: 0, estimate: true, means: "How far the F behind the assessment's OFL is from its nearest reference rate"}
assessment.draws: {means: "The assessment's draws of both ratios, which rules can count"}

check.impossible: {type: flag, means: Whether a value is beyond what any stock could have}
check.recent_catch: {unit: catch, min: 0, means: The largest of the recent catches}
f_spawning: {unit: per year, min: 0, means: "The F that the policy sets, of which a part acts before the fish spawn"}
clauses.f: {unit: per year, min: 0, means: "The F under which the spawning biomass is worked out, which is found so that it equals f_spawning"}
