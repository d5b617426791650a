import { createContext, use } from 'react';

/** How much larger everything is drawn in presentation mode. */
export const PRESENTATION_SCALE = 1.3;

export const TextScale = createContext(1);

export const useTextScale = (): number => use(TextScale);
