const PATHS = {
  play: 'M5 3l8 5-8 5z',
  pause: 'M5.5 3v10M10.5 3v10',
  first: 'M4 3v10M12.5 3.5L6.5 8l6 4.5z',
  previous: 'M10 3L5 8l5 5',
  next: 'M6 3l5 5-5 5',
  close: 'M4 4l8 8M12 4l-8 8',
  undo: 'M5.5 3L2.5 6l3 3M2.5 6H10a3.5 3.5 0 010 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 000 7h3',
  reset: 'M3 8a5 5 0 105-5 5 5 0 00-4 2M3.5 2v3.2h3.2',
  enlarge: 'M9.5 2.5h4v4M13.5 2.5L9 7M6.5 13.5h-4v-4M2.5 13.5L7 9',
  shrink: 'M13 7H9V3M9 7l4.5-4.5M3 9h4v4M7 9l-4.5 4.5',
  download: 'M8 2.5v8M4.5 7.5L8 11l3.5-3.5M3 13.5h10',
  link: 'M6.5 9.5l3-3M7 4.5l1-1a3 3 0 014.5 4.5l-1 1M9 11.5l-1 1A3 3 0 013.5 8l1-1',
  pin: 'M5.5 2.5h5M6.5 2.5v4L4 9.5h8L9.5 6.5v-4M8 9.5V14',
  present: 'M2 3h12v8H2zM8 11v2.5M5.5 13.5h5',
  theme: 'M8 2.5a5.5 5.5 0 100 11 5.5 5.5 0 000-11v11M8 5.5h4.5M8 8h5.5M8 10.5h4.5',
  help: 'M5.5 5.5a2.5 2.5 0 113.5 2.3C8.3 8.2 8 8.7 8 10M8 13v.1',
  plus: 'M8 3.5v9M3.5 8h9',
  minus: 'M3.5 8h9',
  check: 'M3 8.5l3.5 3.5L13 4.5',
  camera: 'M2 5h2.5l1-1.5h5l1 1.5H14v7.5H2zM8 6.5a2.1 2.1 0 100 4.2 2.1 2.1 0 000-4.2',
  edit: 'M3 13l.7-3L11 2.7 13.3 5 6 12.3z',
  fly: 'M2 4c3.5 0 3.5 8 6 8s2.5-8 6-8',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg className="icon line-art" viewBox="0 0 16 16" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
