import type { ButtonHTMLAttributes, ReactNode } from 'react';
import type { Text } from '../language/text';
import { useWords } from './useWords';

const PATHS = {
  play: 'M7 4.5v11l9-5.5z',
  pause: 'M7 4.5v11M13 4.5v11',
  step: 'M5 5v10l7-5zM15 5v10',
  back: 'M15 5v10l-7-5zM5 5v10',
  undo: 'M7.5 4L4 7.5 7.5 11M4 7.5h7.8a4.2 4.2 0 0 1 0 8.5H8',
  redo: 'M12.5 4L16 7.5 12.5 11M16 7.5H8.2a4.2 4.2 0 0 0 0 8.5H12',
  pin: 'M7 3h6M8 3v5l-2.5 4h9L12 8V3M10 12v5.5',
  sound: 'M3 8v4h3l4 3.5v-11L6 8zM13 7.5a3.5 3.5 0 0 1 0 5M15.2 5.2a6.8 6.8 0 0 1 0 9.6',
  reset: 'M4.2 8A6.2 6.2 0 1 1 4 11.5M4 3.5V8h4.5',
  expand: 'M3.5 8V3.5H8M12 3.5h4.5V8M16.5 12v4.5H12M8 16.5H3.5V12',
  close: 'M5 5l10 10M15 5L5 15',
  download: 'M10 3v9.5M6 9l4 4 4-4M4 16.5h12',
  link: 'M8.5 11.5l3-3M9 6l1.5-1.5a3.5 3.5 0 0 1 5 5L14 11M11 14l-1.5 1.5a3.5 3.5 0 0 1-5-5L6 9',
  plus: 'M10 4.5v11M4.5 10h11',
  minus: 'M4.5 10h11',
  outside: 'M8.5 5h-4v10.5H15v-4M11.5 3.5h5v5M16.5 3.5l-7 7',
  moon: 'M16 12.3A6.6 6.6 0 0 1 7.7 4 6.6 6.6 0 1 0 16 12.3z',
  projector: 'M2.5 4h15M4 4v9h12V4M10 13v2M7 17.5l3-2.5 3 2.5',
  menu: 'M3.5 5.5h13M3.5 10h13M3.5 14.5h13',
  dice: 'M4 4h12v12H4zM7.3 7.3h.1M12.7 12.7h.1M10 10h.1',
  check: 'M4 10.5l4 4 8-9',
  home: 'M3 10l7-6.5 7 6.5M5 8.5v8h10v-8',
  grid: 'M3.5 4h5v4.5h-5zM11.5 4h5v4.5h-5zM3.5 11.5h5V16h-5zM11.5 11.5h5V16h-5z',
  phone: 'M6 2.5h8v15H6zM9.3 15h1.4',
  notes: 'M5 3h10v14H5zM7.7 7h4.6M7.7 10h4.6M7.7 13h2.5',
  book: 'M10 5.5C8.3 4.2 5.7 3.8 3 4v11c2.7-.2 5.3.2 7 1.5 1.7-1.3 4.3-1.7 7-1.5V4c-2.7-.2-5.3.2-7 1.5v11',
  help: 'M7 7a3 3 0 1 1 4.6 2.6c-1 .6-1.6 1.2-1.6 2.6M10 15.7h.1',
  pen: 'M3.5 16.5l1-4L13.5 3.5l3 3-9 9zM11.5 5.5l3 3',
  pointer: 'M10 7.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5M10 2.5v2M10 15.5v2M2.5 10h2M15.5 10h2',
  eraser: 'M8 16.5h8.5M8 16.5H6.5L3 13l9-9.5 5 5zM7 8.8l5 4.2',
  hand: 'M7 11V4.5M10 9.5v-7M13 9.5V4M16 6.5v6a5 5 0 0 1-9.2 2.7L3.5 10.5',
  person: 'M10 3.5a3 3 0 1 0 0 6 3 3 0 0 0 0-6zM4 16.5c.6-3 3-4.3 6-4.3s5.4 1.3 6 4.3',
  left: 'M12.5 4.5L7 10l5.5 5.5',
  right: 'M7.5 4.5L13 10l-5.5 5.5',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface IconButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  icon: IconName;
  label: Text;
  /** The start of the label, shown beside the icon in a panel with room for it. */
  word?: Text;
}

export function IconButton({ icon, label, word, ...rest }: IconButtonProps): ReactNode {
  const { t } = useWords();
  const name = t(label);
  return (
    <button type="button" className="icon-button" aria-label={name} title={name} {...rest}>
      <Icon name={icon} />
      {word && <span className="icon-word">{t(word)}</span>}
    </button>
  );
}
