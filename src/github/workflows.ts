export function isWorkflowPath(path: string): boolean {
  return /^\.github\/workflows\/[^/]+\.ya?ml$/.test(path);
}

/** Whether a workflow has a step or a job that runs this gate. */
export function runsGate(workflow: string): boolean {
  return /^[ \t-]*(?:uses|run):[^#\n]*agent-gate/m.test(workflow);
}
