/** A function of the API, then its arguments. */
export type Call = [name: string, element?: string, value?: string];

const SCORE = /^(100|\d{1,2}(\.\d+)?)$/;

/** What Moodle accepts of each element that Hidra writes. */
const RULES: Record<string, RegExp> = {
  'cmi.suspend_data': /^[^]{0,4096}$/,
  'cmi.core.lesson_status': /^(incomplete|completed)$/,
  'cmi.core.score.raw': SCORE,
  'cmi.core.score.min': SCORE,
  'cmi.core.score.max': SCORE,
  'cmi.core.exit': /^suspend$/,
  'cmi.core.session_time': /^\d{2,4}:[0-5]\d:[0-5]\d$/,
  'cmi.interactions.n.id': /^[!-~]{1,255}$/,
  'cmi.interactions.n.type': /^(numeric|fill-in)$/,
  'cmi.interactions.n.student_response': /^[^]{0,255}$/,
  'cmi.interactions.n.result': /^(correct|wrong|unanticipated|neutral)$/,
};

/** How one visit's calls break Moodle's rules, given how many interactions it held before. */
export function moodleFaults(calls: readonly Call[], count = 0): string[] {
  const faults = calls[0]?.[0] === 'LMSInitialize' ? [] : ['not initialised first'];
  let isCommitted = true;
  for (const [i, [name, element = '', value]] of calls.entries()) {
    if (name === 'LMSCommit') isCommitted = true;
    if (name === 'LMSFinish' && i < calls.length - 1) faults.push('calls after the finish');
    if (name !== 'LMSSetValue') continue;
    isCommitted = false;
    const rule = RULES[element.replace(/\.\d+\./, '.n.')];
    if (typeof value !== 'string' || !rule?.test(value)) faults.push(`${element} = ${value}`);
    const index = Number(/\.(\d+)\./.exec(element)?.[1]);
    if (index > count) faults.push(`${element} is out of order`);
    if (index === count) count++;
  }
  return isCommitted ? faults : [...faults, 'values left uncommitted'];
}
