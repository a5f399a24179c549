#!/usr/bin/env bash
#SBATCH --job-name=jusante
#SBATCH --ntasks-per-node=1
#SBATCH --requeue
#SBATCH --open-mode=append
#SBATCH --signal=B:USR1@120
#
# Runs a Jusante study to its end, however many allocations that takes. Shortly before the time limit, or when it is
# preempted, the run saves its policy and the job goes back into the queue; the next allocation resumes it.
set -u

# Submit as: JUSANTE=/path/to/jusante sbatch --nodes=4 --exclusive --mem=0 --time=4:00:00 jusante.sbatch CASE [FLAGS OF run]
jusante=${JUSANTE:-jusante}
arguments=("$@")

job_id=$SLURM_JOB_ID
if [[ -n ${SLURM_ARRAY_TASK_ID:-} ]]; then
  # The plain id of an array's last element names the whole array.
  job_id=${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID
  arguments=("${arguments[@]//%a/$SLURM_ARRAY_TASK_ID}")
fi

# Ends a job whose allocations are too short to get anywhere.
max_restarts=200

warned=false
step=''
trap 'warned=true; [[ -z $step ]] || kill -USR1 "$step"' USR1
# SLURM sends TERM to the ranks too, and this script must outlive them.
trap : TERM

run_step() {
  # srun does not inherit --cpus-per-task. --wait ends a frozen rank once the others have given up on it.
  srun --wait=60 ${SLURM_CPUS_PER_TASK:+"--cpus-per-task=$SLURM_CPUS_PER_TASK"} \
    "$jusante" run --mode auto --startup-wait 120 "${arguments[@]}" &
  step=$!
  # A signal interrupts wait.
  while kill -0 "$step" 2>/dev/null; do wait "$step"; done
  wait "$step"
}

should_requeue() {
  local status=$1 job
  # Finished, or failed in a way that another allocation would not mend.
  ((status > 3)) || return 1
  job=$(scontrol --oneliner show job "$job_id")
  # Not a job that was cancelled, or that SLURM is already requeueing.
  [[ $job == *' JobState=RUNNING '* ]] || return 1
  $warned || [[ $job == *' PreemptTime='[0-9]* ]] || return 1
  ((${SLURM_RESTART_COUNT:-0} < max_restarts))
}

# In a checkout, this builds Jusante once, before the ranks need it.
"$jusante" version || exit

if $warned; then status=5; else run_step; status=$?; fi
if should_requeue "$status"; then
  echo "Jusante has not finished: requeueing job $job_id."
  scontrol requeue "$job_id"
fi
exit "$status"
