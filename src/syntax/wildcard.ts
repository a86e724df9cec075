/** Whether `text` is the `pieces` in order, with anything between them. One pass, no backtracking. */
export function matchesPieces(pieces: readonly string[], text: string): boolean {
  const first = pieces[0] ?? "";
  if (pieces.length < 2) return text === first;
  const last = pieces.at(-1) ?? "";
  const end = text.length - last.length;
  if (end < first.length || !text.startsWith(first) || !text.endsWith(last)) return false;
  let at = first.length;
  for (let index = 1; index < pieces.length - 1; index++) {
    const piece = pieces[index] as string;
    const found = text.indexOf(piece, at);
    if (found < 0 || found + piece.length > end) return false;
    at = found + piece.length;
  }
  return true;
}

/** `*` is any run of characters; everything else is literal. */
export function matchesWildcard(pattern: string, text: string): boolean {
  return matchesPieces(pattern.split("*"), text);
}

/**
 * Matches a sequence against steps, where a `null` step takes any run of elements.
 * Only the latest such step is ever retried, which bounds the work by steps times elements.
 */
export function matchesSteps<Step, Element>(
  steps: readonly (Step | null)[],
  elements: ArrayLike<Element>,
  accepts: (step: Step, element: Element) => boolean,
): boolean {
  let step = 0;
  let at = 0;
  let retryStep = -1;
  let retryAt = 0;
  while (at < elements.length) {
    const current = steps[step];
    if (current === null) {
      retryStep = ++step;
      retryAt = at;
    } else if (current !== undefined && accepts(current, elements[at] as Element)) {
      step++;
      at++;
    } else if (retryStep < 0) {
      return false;
    } else {
      step = retryStep;
      at = ++retryAt;
    }
  }
  while (steps[step] === null) step++;
  return step === steps.length;
}
