import { createContext, use } from 'react';

/** How much larger than usual plots draw their type and marks. */
export const TextScale = createContext(1);

export const useTextScale = (): number => use(TextScale);
