import { loadShipped } from '../roster.ts';
import type { Request } from './pool.ts';
import { localTasks } from './tasks.ts';

// One process of the pool. An error ends it, and the pool reports that.

const loading = loadShipped().then(({ ruleset, roster }) => localTasks(ruleset, roster));
process.on('message', async (request: Request) => {
  const tasks = await loading;
  process.send?.(await ('series' in request ? tasks.series(request.series) : tasks.combos(request.combos)));
});
