import type { ReactNode } from 'react';
import { readDraft, RESERVED, withStartAsX0 } from '../../workbench/custom/draft';
import { readModel } from '../../workbench/custom/readModel';
import { typedModel } from '../../workbench/custom/typedModel';
import { TypedContext, TypedRule } from '../../workbench/custom/TypedRule';
import { VIEWS } from '../../workbench/custom/useTypedLab';
import type { Values } from './activity';
import { CUSTOM, Misfit, type Subject } from './model';

/** The model that `#/custom` shows at this address. */
export function typedSubject(address: Values): Subject {
  const draft = readDraft(new URLSearchParams(address));
  const known = [...draft.values.keys()];
  const { system, problem } = readModel(draft.text, {
    kind: draft.kind,
    known,
    reserved: RESERVED,
  });
  if (problem) throw new Misfit(problem.message);
  const model = typedModel(system, draft, true);
  const Rule = (): ReactNode => (
    <TypedContext value={system}>
      <TypedRule />
    </TypedContext>
  );
  return {
    loaded: { id: CUSTOM, model, view: { ...VIEWS[model.view], Rule } },
    queryOf: (values) => withStartAsX0(readDraft(new URLSearchParams(values)).query, system),
  };
}
