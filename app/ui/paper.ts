import type { ReactNode } from 'react';
import { create } from 'zustand';

/** Pages to print, which cover the app until they are closed. */
export const usePaper = create<{ title: string; pages: ReactNode } | null>(() => null);

export const showPaper = (title: string, pages: ReactNode): void => usePaper.setState({ title, pages }, true);
