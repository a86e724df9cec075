import { child, members, stringAt, stringItems } from "../syntax/node.js";
import { parseYaml } from "../syntax/yaml.js";

export function isWorkflowPath(path: string): boolean {
  return /^\.github\/workflows\/[^/]+\.ya?ml$/.test(path);
}

/** Whether a workflow runs this gate on changes, as opposed to auditing on a schedule. */
export async function gatesChanges(workflow: string): Promise<boolean> {
  if (workflow.length > 200_000 || !/^[ \t-]{0,40}(?:uses|run):[^#\n]*agent-gate/m.test(workflow)) return false;
  const on = child((await parseYaml(workflow)).root, "on");
  const events = [stringAt(on), ...stringItems(on).map(({ value }) => value), ...members(on).map(({ key }) => key)];
  return events.some((event) => /^(?:pull_request|pull_request_target|merge_group|push)$/.test(event ?? ""));
}
