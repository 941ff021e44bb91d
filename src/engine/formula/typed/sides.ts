import { namesIn, type Tree } from '../tree';
import { readExpression } from './expression';
import { refuse } from './fault';
import type { Headed } from './heads';
import { type Passage, spanOf } from './passage';
import { spellName } from './spelling';
import { tokenise } from './tokens';
import { isTooLarge, join, nameTree, replaceNames, shifted, termName, termOf } from './trees';
import type { Token, Vocabulary } from './vocabulary';

interface Helper {
  statement: Headed;
  inputs: readonly string[];
}

/** Reads the sides of statements, writing out the definitions that they use. */
export class Sides {
  /** Where each name was typed. */
  readonly uses = new Map<string, Token[]>();
  private readonly helpers = new Map<string, Helper>();
  private readonly bodies = new Map<string, Tree | undefined>();
  private readonly vocabulary: Vocabulary;

  constructor(vocabulary: Omit<Vocabulary, 'helpers' | 'inputs'>, definitions: readonly Headed[]) {
    for (const statement of definitions) {
      const { form, name, clock, inputs = [] } = statement.head;
      const isTimed = form === 'term' && clock === vocabulary.clock;
      // Below a name, any letter but the clock's is part of the name.
      const whole = form === 'term' && !isTimed && !inputs.length ? name + clock : name;
      if (this.helpers.has(whole) || vocabulary.variables.includes(whole)) {
        refuse('repeated-name', spanOf(statement.left!));
      }
      this.helpers.set(whole, { statement, inputs });
    }
    const helpers = new Map([...this.helpers].map(([name, { inputs }]) => [name, inputs.length]));
    this.vocabulary = { ...vocabulary, helpers, inputs: [] };
  }

  get unusedDefinitions(): Headed[] {
    return [...this.helpers].flatMap(([name, { statement }]) =>
      this.bodies.has(name) ? [] : statement,
    );
  }

  /** A variable with a step of its own comes back as a term; one without keeps its bare name. */
  read(side: Passage, { head }: Headed, owner?: string): Tree {
    const { clock, kind } = this.vocabulary;
    const inputs = owner ? this.helpers.get(owner)!.inputs.filter((name) => name !== clock) : [];
    const vocabulary = { ...this.vocabulary, inputs, head, clock: (!owner && head.clock) || clock };
    const tree = readExpression(tokenise(side, vocabulary), spanOf(side).end, {
      remarks: vocabulary.remarks,
      isCallable: ({ text, step }) =>
        step === undefined && !inputs.includes(text) && !!this.helpers.get(text)?.inputs.length,
      meaningOf: (token, values) => {
        const { text, step, isChange } = token;
        if (inputs.includes(text)) return nameTree(`${owner}#${text}`);
        const at = (steps?: number): Tree =>
          this.helpers.has(text)
            ? this.use(token, steps, values)
            : nameTree(steps === undefined ? text : termName(text, steps));
        if (!this.helpers.has(text)) this.uses.set(text, [...(this.uses.get(text) ?? []), token]);
        if (isChange) return join('-', at((step ?? 0) + 1), at(step ?? 0));
        return kind === 'map' && text === vocabulary.clock ? nameTree(clock!) : at(step);
      },
    });
    return isTooLarge(tree) ? refuse('too-complex', spanOf(side)) : tree;
  }

  private bodyOf(token: Token): Tree {
    const name = token.text;
    if (!this.bodies.has(name)) {
      const { statement } = this.helpers.get(name)!;
      this.bodies.set(name, undefined);
      this.bodies.set(name, this.read(statement.right, statement, name));
    }
    return this.bodies.get(name) ?? refuse('circular', token);
  }

  private use(token: Token, step: number | undefined, values?: Tree[]): Tree {
    const { variables, clock, kind } = this.vocabulary;
    const { inputs } = this.helpers.get(token.text)!;
    const body = this.bodyOf(token);
    if (values && values.length !== inputs.length) refuse('bad-arguments', token);
    const changes = namesIn(body).some((name) => termOf(name) || variables.includes(name));
    const isRetimed = kind === 'flow' ? !!step : false;
    if (changes && (isRetimed || (values && inputs.includes(clock!)))) {
      refuse(kind === 'flow' ? 'delay' : 'bad-index', token);
    }
    // With an index in place of inputs, a function of one value is taken at that time.
    const given =
      values ?? (step !== undefined && inputs.length === 1 ? [nameTree(clock!)] : undefined);
    const tree = replaceNames(body, (name) => {
      const [owner, input] = name === clock ? [token.text, name] : name.split('#');
      const place = owner === token.text ? inputs.indexOf(input) : -1;
      if (place >= 0) return given?.[place] ?? nameTree(spellName(input));
      const isTimed = step !== undefined && variables.includes(name);
      return isTimed ? nameTree(termName(name, 0)) : undefined;
    });
    return isTooLarge(tree) ? refuse('too-complex', token) : shifted(tree, step ?? 0, clock);
  }
}
