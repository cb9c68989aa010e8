import { CHANGES_FILE, DATA_FOLDER } from '../../content/file-names.ts';

const RETRY_MS = 1000;

/** Calls `onChange` with the paths that change on a live server, or with none when anything may have changed. */
export function listenForChanges(onChange: (paths?: readonly string[]) => void, wasAway = false): void {
  const socket = new WebSocket(new URL(`${DATA_FOLDER}/${CHANGES_FILE}`, location.href).href.replace(/^http/, 'ws'));
  socket.addEventListener('open', () => wasAway && onChange());
  socket.addEventListener('message', ({ data }) => {
    const paths: string[] = JSON.parse(data);
    if (paths.length > 0) onChange(paths);
  });
  socket.addEventListener('close', () => setTimeout(() => listenForChanges(onChange, true), RETRY_MS));
}
