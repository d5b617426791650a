/** `path` is the file's place in a chosen folder, or just its name. */
export type PathFile = { path: string; file: File };

export const withPaths = (files: Iterable<File>): PathFile[] =>
  [...files].map((file) => ({ path: file.webkitRelativePath || file.name, file }));

async function filesUnder(entry: FileSystemEntry): Promise<PathFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  let found: PathFile[] = [];
  // A reader gives a folder's entries a hundred at a time, and then none.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (entries.length === 0) return found;
    // A broken link in a folder is no reason to refuse the rest.
    found = found.concat(...(await Promise.all(entries.map((each) => filesUnder(each).catch(() => [])))));
  }
}

/** Every file of a drop, with those in its folders. The browser empties the transfer once the event is over. */
export async function droppedFiles({ files, items }: DataTransfer): Promise<PathFile[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return withPaths(files);
  return (await Promise.all(entries.map(filesUnder))).flat();
}
