import { counted } from '../../../format-number.ts';
import { findColmapFiles, openColmapFiles } from '../colmap/find.ts';
import type { ImportedProject } from './project.ts';
import { readSetFile } from './set-file.ts';
import type { StoredFile } from '../stored-file.ts';

/** A set file, or a COLMAP database, model or both, loose or in a zip. Null if the files are none of these. */
export function openProject(files: readonly StoredFile[]): ImportedProject | null {
  const [found, ...others] = findColmapFiles(files);
  if (!found) return files.length === 1 ? readSetFile(files[0]) : null;
  const project = openColmapFiles(found);
  if (others.length === 0) return project;
  const passed = `${counted(others.length, found.model ? 'smaller model' : 'other database')} not read; give one alone to use it.`;
  return { ...project, notes: [...project.notes, passed] };
}
