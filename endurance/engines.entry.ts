import { loadCatalogue } from '../src/content/catalogue.ts';
import { createMatch } from '../src/core/create.ts';
import { hash } from '../src/core/snapshot.ts';
import { step } from '../src/core/step.ts';
import { cpuDriver, duel } from '../src/lab/duel.ts';

// Runs in a bare JavaScript engine, with `GIVEN` defined before it: the data files and the recorded matches.

const say = globalThis.print ?? console.log;
// A file's "bytes" are its text here, since the shells have no full TextDecoder.
const files = {
  read: async (path) => GIVEN.texts[path] && { text: GIVEN.texts[path], length: 1, *[Symbol.iterator]() {} },
};

loadCatalogue(files, 'data')
  .then(({ game, roster, diagnostics }) => {
    if (diagnostics.length > 0) throw new Error(JSON.stringify(diagnostics[0]));
    for (const { fighters, seed, inputs } of GIVEN.matches) {
      const setup = { rules: game.rules, characters: fighters.map((index) => roster[index].character), seed };
      const match = createMatch(setup);
      for (const [one, two] of inputs) {
        step(match, one, two);
        if (match.tick % 600 === 0) say(hash(match));
      }
      say(hash(match));
      if (fighters[0] === (fighters[1] + 1) % roster.length) say(hash(duel(setup, cpuDriver(5), cpuDriver(3))));
    }
  })
  .catch((error) => say(`failed: ${error} ${error.stack}`));
