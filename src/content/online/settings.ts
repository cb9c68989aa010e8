import { accept, type Result, refuse } from '../../util/result.ts';
import { type Compile, compileHere, jobsOf } from '../compiled/job.ts';
import type { DataIndex } from '../data-index.ts';
import { DATA_FOLDER } from '../file-names.ts';
import { formatDiagnostic } from '../source/diagnostics.ts';
import type { Files } from '../source/files.ts';
import type { OnlineChoices } from './load.ts';

export interface OnlineSettings extends OnlineChoices {
  /** Whether the page's own server carries rooms. */
  readonly hasServerRooms: boolean;
}

/** The settings of the site with this index and these files, or their faults. */
export async function loadOnlineSettings(
  index: DataIndex,
  files: Files,
  compile: Compile = compileHere,
): Promise<Result<OnlineSettings>> {
  const { value, diagnostics } = await compile(jobsOf(index, DATA_FOLDER).online, files);
  if (value) return accept({ ...value, hasServerRooms: index.rooms ?? false });
  const faults = diagnostics.filter(({ severity }) => severity === 'error').map(formatDiagnostic);
  return refuse(["Online play is off until this site's settings are mended.", ...faults].join('\n\n'));
}
