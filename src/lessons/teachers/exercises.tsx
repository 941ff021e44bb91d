import type { ReactNode } from 'react';
import { nameToTex } from '../../engine/formula/symbols';
import type { Text } from '../../language/text';
import { resolve, initialSettings } from '../../models/fields';
import { absolute, hrefTo } from '../../ui/address';
import { Boundary } from '../../ui/Boundary';
import { Paragraphs, Prose } from '../../ui/Prose';
import { isReachable, QrCode } from '../../ui/QrCode';
import { useWords } from '../../ui/useWords';
import { useModel } from '../../views/load';
import { optionsOf } from '../draw';
import { roundedAnswer } from '../judge';
import type { Content, Goal, NumberQuestion, Question, Scene } from '../lesson';
import { BoardAnswer } from '../player/answers';
import { SceneLab } from '../player/SceneLab';
import { SceneView } from '../player/SceneView';
import { needsScreen } from './paper';

interface ItemProps {
  name: string;
  number: number;
  title: Text;
  content: Content;
  isClosing: boolean;
}

const ignore = (): void => {};

/** The scene as a still picture. */
function Picture({
  name,
  content,
  isDone,
}: Pick<ItemProps, 'name' | 'content'> & { isDone: boolean }): ReactNode {
  const { scene = {}, question } = content;
  const still = {
    ...scene,
    panels: scene.isHidden ? [] : scene.panels,
    controls: [],
    show: scene.show?.filter((part) => part === 'rule' && !scene.isHidden),
    reading: scene.isHidden || needsScreen(content) ? undefined : scene.reading,
    after: undefined,
  };
  return (
    <div className="exercise-figure">
      <Boundary retryOn={content}>
        <SceneLab content={content}>
          <SceneView name={name} scene={still} isDone={false}>
            {question.kind !== 'own' && (
              <BoardAnswer
                name={name}
                question={question}
                isDone={isDone}
                onRight={ignore}
                onWrong={ignore}
              />
            )}{' '}
          </SceneView>
        </SceneLab>
      </Boundary>
    </div>
  );
}

function NumberLine({
  question,
  children,
}: {
  question: NumberQuestion;
  children: ReactNode;
}): ReactNode {
  const { label = '', unit = '' } = question;
  return (
    <>
      <Prose text={label} /> {children} <Prose text={unit} />
    </>
  );
}

function RoomToAnswer({ question }: { question: Question }): ReactNode {
  switch (question.kind) {
    case 'predict':
    case 'choice':
      return (
        <ol type="A" className="exercise-options">
          {optionsOf(question).map(({ label }, i) => (
            <li key={i}>
              <Prose text={label} />
            </li>
          ))}
        </ol>
      );
    case 'number':
      return (
        <p className="exercise-working">
          <NumberLine question={question}>
            <span className="blank" />
          </NumberLine>
        </p>
      );
    case 'cobweb':
    case 'sketch':
      return null;
    default:
      return <p className="exercise-line" />;
  }
}

const isDrawing = ({ kind }: Question): boolean => kind === 'cobweb' || kind === 'sketch';

/** The way to a step, for a student who holds only the paper. */
function StepLink({ name }: { name: string }): ReactNode {
  const { t, language } = useWords();
  const [lesson, step] = name.split('/');
  const href = hrefTo(`/lessons/${lesson}`, { step, lang: language });
  const address = absolute(href);
  const isOnline = isReachable(address);
  return (
    <p className="exercise-link">
      {isOnline && <QrCode address={address} />}
      <span>
        {t(isOnline ? { pt: 'Abre', en: 'Open' } : { pt: 'Na Hidra, abre', en: 'In Hidra, open' })}{' '}
        <a href={href}>{isOnline ? address : href}</a>
      </span>
    </p>
  );
}

export function Exercise({ name, number, title, content, isClosing }: ItemProps): ReactNode {
  const { t } = useWords();
  const { say, change, scene, question } = content;
  const isOnScreen = needsScreen(content);
  const hasPicture = isDrawing(question) || !!(scene?.panels?.length && !scene.isHidden);
  return (
    <div className="exercise" data-kind={question.kind}>
      <div>
        <h2>
          {number}. {t(title)}{' '}
          {isOnScreen && (
            <span className="exercise-tag">{t({ pt: 'no ecrã', en: 'on screen' })}</span>
          )}
          {isClosing && (
            <span className="exercise-tag">{t({ pt: 'sem ajuda', en: 'unaided' })}</span>
          )}
          {(question.kind === 'predict' || question.kind === 'sketch') && (
            <span className="exercise-tag">{t({ pt: 'palpite', en: 'a guess' })}</span>
          )}
        </h2>
        <Paragraphs texts={change ? [change, ...say] : say} />
        <p className="exercise-prompt">
          <Prose text={question.prompt} />
        </p>
        {isOnScreen && <StepLink name={name} />}
        <RoomToAnswer question={question} />
      </div>
      {hasPicture && <Picture name={name} content={content} isDone={false} />}
    </div>
  );
}

function GoalValues({ scene, question }: { scene: Scene; question: Goal }): ReactNode {
  const { t, n } = useWords();
  const model = useModel(scene.model!)?.model;
  if (!model) return <span aria-busy="true" />;
  const settings = initialSettings(model.fields, scene.values);
  const said = Object.entries(question.solution).map(([name, value]) => {
    const field = model.fields.find((candidate) => candidate.name === name)!;
    const meaning = t(resolve(field.meaning, settings));
    if (field.type === 'choice')
      return `${meaning}: ${t(field.options.find(({ id }) => id === value)!.label)}`;
    const symbol = field.type === 'number' && (field.symbol ?? name);
    const numbers = [value as number]
      .flat()
      .map((each) => n(each, 3))
      .join('; ');
    return symbol ? `$${nameToTex(symbol)}$ = ${numbers}` : `${meaning}: ${numbers}`;
  });
  return <Prose text={`${t({ pt: 'Por exemplo,', en: 'For example,' })} ${said.join('; ')}`} />;
}

const isExact = ({ answer, tolerance }: NumberQuestion): boolean =>
  !tolerance || (tolerance <= 0.5 && Math.abs(answer - Math.round(answer)) < 1e-9);

function ShortAnswer({ content: { scene, question } }: { content: Content }): ReactNode {
  const { n } = useWords();
  switch (question.kind) {
    case 'predict':
    case 'choice': {
      const options = optionsOf(question);
      const index = options.findIndex(({ isRight }) => isRight);
      return (
        <>
          {String.fromCharCode(65 + index)}. <Prose text={options[index].label} />
        </>
      );
    }
    case 'number':
      return (
        <NumberLine question={question}>
          <data value={String(question.answer)}>{n(roundedAnswer(question), 12)}</data>
          {!isExact(question) && ` ± ${n(question.tolerance, 2)}`}
        </NumberLine>
      );
    case 'goal':
      return <GoalValues scene={scene!} question={question} />;
    default:
      return null;
  }
}

export function Solution({ name, number, title, content }: ItemProps): ReactNode {
  const { t } = useWords();
  return (
    <div className="exercise">
      <div>
        <h3>
          {number}. {t(title)}
        </h3>
        <p className="exercise-prompt">
          <ShortAnswer content={content} />
        </p>
        <Paragraphs texts={content.question.explanation} />
      </div>
      {isDrawing(content.question) && <Picture name={name} content={content} isDone />}
    </div>
  );
}
