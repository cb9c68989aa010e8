/** Where content comes from: a disk, a web server or memory. Paths use forward slashes. */
export interface Files {
  /** Resolves to undefined when there is no such file. */
  read(path: string): Promise<Uint8Array | undefined>;
}

export function memoryFiles(texts: Readonly<Record<string, string | Uint8Array>>, fallback?: Files): Files {
  const files = new Map(Object.entries(texts));
  return {
    async read(path) {
      const content = files.get(path) ?? (await fallback?.read(path));
      return typeof content === 'string' ? new TextEncoder().encode(content) : content;
    },
  };
}

export function folderOf(path: string): string {
  const slash = path.lastIndexOf('/');
  return slash < 0 ? '.' : path.slice(0, slash) || '/';
}

export function isAbsolute(path: string): boolean {
  return /^([a-z]:)?[\\/]/i.test(path);
}

/** `path` as seen from `folder`, without `.` and `..` where they can be removed. */
export function resolvePath(folder: string, path: string): string {
  const joined = (isAbsolute(path) ? path : `${folder}/${path}`).replaceAll('\\', '/');
  const parts: string[] = [];
  for (const part of joined.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return (joined.startsWith('/') ? '/' : '') + parts.join('/');
}

/** Whether a path written in a file stays in that file's folder or below it. */
export function staysInside(path: string): boolean {
  return !isAbsolute(path) && resolvePath('.', path).split('/')[0] !== '..';
}
