import type { Content } from '../../../lab/replay/format.ts';
import { type Errand, type Reply, runErrand } from './errands.ts';

const reply = (message: Reply): void => postMessage(message);

addEventListener('message', ({ data: [errand, content] }: MessageEvent<[Errand, Content]>) => {
  runErrand(errand, content, (progress) => reply({ progress })).then(
    (result) => reply({ result }),
    (error: unknown) => reply({ error: String(error) }),
  );
});
