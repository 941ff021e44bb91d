import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { Button } from '../../ui/Button';
import { useWords } from '../../ui/useWords';
import { type Item, readFiles, readText } from './intake';

/** The ways in: files dropped anywhere on the page or chosen, and pasted text. */
export function Entry({ onRead }: { onRead: (items: Item[]) => void }): ReactNode {
  const { t } = useWords();
  const [text, setText] = useState('');
  const [reading, setReading] = useState(0);
  const chooser = useRef<HTMLInputElement>(null);

  async function open(files: File[]): Promise<void> {
    if (!files.length) return;
    setReading((count) => count + 1);
    onRead(await readFiles(files));
    setReading((count) => count - 1);
  }
  function read(): void {
    const items = readText(text);
    onRead(items);
    // A damaged code stays, to be mended.
    if (!items.some((item) => 'problem' in item)) setText('');
  }

  const receive = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') void open([...event.dataTransfer.files]);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'drop'] as const)
      addEventListener(type, (event) => receive(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);

  return (
    <div className="class-entry" aria-busy={reading > 0}>
      <textarea
        className="typed"
        rows={2}
        spellCheck={false}
        autoComplete="off"
        aria-label={t({ pt: 'Códigos dos alunos', en: 'Students’ codes' })}
        placeholder={t({
          pt: 'Largue aqui os ficheiros ou um zip, ou cole os códigos. Pode colar a conversa inteira.',
          en: 'Drop the files or a zip here, or paste the codes. A whole chat will do.',
        })}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <div className="buttons">
        <Button isPrimary label={{ pt: 'Ler os códigos', en: 'Read the codes' }} onClick={read} />
        <Button
          label={{ pt: 'Escolher ficheiros', en: 'Choose files' }}
          onClick={() => chooser.current!.click()}
        />
      </div>
      <input
        ref={chooser}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          void open([...(target.files ?? [])]);
          target.value = '';
        }}
      />
    </div>
  );
}
